import { enforceLimit } from '../findings/limits.ts';
import { getOrAdd, mapKeys, sumBy } from '../support/collections.ts';
import { grossUp } from './grossing.ts';
import { CLASSES, type Class, type Entry, type Environment, type Figures, type Program } from './schema.ts';

const FUNCTIONAL: Environment['kind'][] = ['department', 'suite', 'space', 'part'];

export const entriesOf = (program: Program): Entry[] => ([] as Entry[]).concat(...CLASSES.map((name) => program[name]));

export const isFunctional = ({ kind }: Environment): boolean => FUNCTIONAL.includes(kind);

export function figuresOf({ figures }: { figures?: Figures[] }, scenario: string): Figures | undefined {
  return figures?.[0]?.scenario === scenario ? figures[0] : figures?.find((each) => each.scenario === scenario);
}

export function figuresToFill(owner: { figures?: Figures[] }, scenario: string): Figures {
  const known = figuresOf(owner, scenario);
  if (known) return known;
  const figures = { scenario, quantity: undefined, unitArea: undefined };
  owner.figures = owner.figures?.concat(figures) ?? [figures];
  return figures;
}

/** A program's entries by id, and its functional hierarchy with the sums over it. */
export class Tree {
  readonly program: Program;
  readonly #byId = mapKeys(CLASSES, () => new Map<string, Entry>());
  readonly #children = new Map<string | undefined, Set<Environment>>();

  constructor(program: Program) {
    this.program = program;
    for (const className of CLASSES) for (const entry of program[className]) this.#index(className, entry);
  }

  #index(className: Class, entry: Entry): void {
    this.#byId[className].set(entry.id, entry);
    const environment = this.get('environments', entry.id);
    if (environment && isFunctional(environment)) this.childrenOf(entry.parent).add(environment);
  }

  add<C extends Class, E extends Program[C][number]>(className: C, entry: E): E {
    (this.program[className] as Entry[]).push(entry);
    this.#index(className, entry);
    enforceLimit('nesting', this.pathTo(entry).length);
    return entry;
  }

  move(entry: Entry, parent: Entry): void {
    const environment = this.get('environments', entry.id);
    if (environment && this.childrenOf(entry.parent).delete(environment)) this.childrenOf(parent.id).add(environment);
    entry.parent = parent.id;
  }

  get<C extends Class>(className: C, id: string | undefined): Program[C][number] | undefined {
    return id === undefined ? undefined : this.#byId[className].get(id);
  }

  entry(id: string | undefined): Entry | undefined {
    if (id === undefined) return undefined;
    const { environments, types, people, activities, needs, assessments } = this.#byId;
    return (
      environments.get(id) ??
      types.get(id) ??
      people.get(id) ??
      activities.get(id) ??
      needs.get(id) ??
      assessments.get(id)
    );
  }

  /** Departments and lines directly under an environment, or under the project if none is given. */
  childrenOf(id: string | undefined): Set<Environment> {
    return getOrAdd(this.#children, id, () => new Set());
  }

  /** From the outermost in. */
  ancestorsOf<E extends Entry>(entry: E): E[] {
    return this.pathTo(this.entry(entry.parent) as E | undefined, 2);
  }

  /** An entry after its ancestors. */
  pathTo<E extends Entry>(entry: E | undefined, depth = 1): E[] {
    if (!entry) return [];
    enforceLimit('nesting', depth);
    if (entry.parent === undefined) return [entry];
    const path = this.pathTo(this.entry(entry.parent) as E | undefined, depth + 1);
    path.push(entry);
    return path;
  }

  isGroup({ id }: Environment): boolean {
    return (this.#children.get(id)?.size ?? 0) > 0;
  }

  /** A line is what rooms derive from: a space or part, or a department that has an area and nothing in it. */
  isLine(environment: Environment): boolean {
    if (!isFunctional(environment) || this.isGroup(environment)) return false;
    const { kind, figures = [] } = environment;
    return kind === 'space' || kind === 'part' || figures.some(({ unitArea }) => unitArea);
  }

  lines(): Environment[] {
    return this.program.environments.filter((environment) => this.isLine(environment));
  }

  /** A link that the environment has itself or from the nearest group around it. */
  inherited(environment: Environment, link: 'place' | 'zone'): Environment | undefined {
    const id = environment[link];
    if (id !== undefined) return this.get('environments', id);
    const parent = this.get('environments', environment.parent);
    return parent && this.inherited(parent, link);
  }

  /** How often the groups around an environment repeat it. */
  copiesOf(environment: Environment, scenario: string): number {
    const parent = this.get('environments', environment.parent);
    return parent ? (figuresOf(parent, scenario)?.quantity?.value ?? 1) * this.copiesOf(parent, scenario) : 1;
  }

  /** What an environment adds to the project: its sum, as often as it is repeated. */
  total(measure: SumOf, scenario: string, environment?: Environment): number {
    return this.sum(measure, scenario, environment) * (environment ? this.copiesOf(environment, scenario) : 1);
  }

  /** A sum over an environment and all in it, or over the project. A line of unknown quantity is one room of no area. */
  sum(measure: SumOf, scenario: string, environment?: Environment): number {
    const own = figuresOf(environment ?? this.program.project, scenario);
    const repeat = own?.quantity?.value ?? 1;
    const steps = measure === 'grossArea' ? own?.grossing : undefined;
    if (!environment || this.isGroup(environment)) {
      let inside = 0;
      for (const child of this.childrenOf(environment?.id)) inside += this.sum(measure, scenario, child);
      return grossUp(repeat * (measure === 'headCount' ? inside || (own?.headCount?.value ?? 0) : inside), steps);
    }
    if (measure === 'headCount') return own?.headCount?.value ?? 0;
    if (measure === 'quantity') return this.isLine(environment) ? repeat : 0;
    return grossUp((own?.quantity?.value ?? 0) * (own?.unitArea?.value ?? 0), steps);
  }
}

export type SumOf = 'quantity' | 'headCount' | 'netArea' | 'grossArea';

/** How many cells of unmapped columns the program carries, by which a writer guesses its size. */
export const countProperties = ({ environments }: Program): number =>
  sumBy(environments, ({ properties }) => properties?.length);
