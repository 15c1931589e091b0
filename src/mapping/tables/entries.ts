import type { Findings } from '../../findings/findings.ts';
import { containment } from '../../program/containment.ts';
import type { Class, Entry, Environment, Program, Sourced, Type } from '../../program/schema.ts';
import { placeOf } from '../../program/sourced.ts';
import { isFunctional, type Tree } from '../../program/tree.ts';
import { append, getOrAdd, listOf } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { didYouMean, fold } from '../../support/text.ts';

type WithoutId<E> = E extends unknown ? Omit<E, 'id'> : never;
type Of<C extends Class> = Program[C][number];

const NOUNS: Record<Class, string> = {
  types: 'type',
  environments: 'space',
  people: 'group of people',
  activities: 'activity',
  needs: 'need',
  assessments: 'assessment',
};

/** Each hint compares with every name, so a sheet full of wrong references gets hints only for the first. */
const MOST_HINTS = 50;

/** The ways in which a text can name an entry, from the best: by its id, its number, its name, or its path. */
const RANKS = [0, 1, 2, 3];

/** Adds entries to the program under provisional ids, and finds them by what cells call them. */
export class Entries {
  readonly #tree: Tree;
  readonly #findings: Findings;
  /** By kind, parent and name. */
  readonly #groups = memoized((_: string) => memoized((_?: Environment) => new Map<string, Environment>()));
  readonly #fold = memoized(fold);
  readonly #indexes = new Map<Class, { size: number; byText: Map<string, Entry[]> }>();
  /** Records that a type requires another, unless that would make it a part of itself. */
  readonly contain: (holder: string | undefined, held: string) => boolean = containment();
  #count = 0;
  #hints = 0;

  constructor(tree: Tree, findings: Findings) {
    this.#tree = tree;
    this.#findings = findings;
  }

  add<C extends Class, D extends WithoutId<Of<C>>>(className: C, draft: D): D & Of<C> {
    return this.#tree.add(className, { id: `#${++this.#count}`, ...draft } as D & Of<C>);
  }

  /** The department, place or zone of this name under a parent, made when it is first named. */
  group(kind: Environment['kind'], name: Sourced<string>, parent?: Environment): Environment {
    const create = (): Environment => this.add('environments', { kind, name, parent: parent?.id });
    return getOrAdd(this.#groups(kind)(parent), this.#fold(name.value), create);
  }

  path(kind: Environment['kind'], names: Sourced<string>[]): Environment | undefined {
    return names.reduce((parent: Environment | undefined, name) => this.group(kind, name, parent), undefined);
  }

  /** The entries that have this id, else this number, else this name or `department/name`. */
  matching<C extends Class>(className: C, text: string): Of<C>[] {
    const all: Entry[] = this.#tree.program[className];
    const index = getOrAdd(this.#indexes, className, () => ({ size: 0, byText: new Map<string, Entry[]>() }));
    for (; index.size < all.length; index.size++) {
      const entry = all[index.size] as Entry;
      const parent = this.#tree.entry(entry.parent);
      const texts = [
        entry.key?.value,
        'number' in entry ? entry.number?.value : undefined,
        entry.name.value,
        parent && `${parent.name.value}/${entry.name.value}`,
      ];
      for (const [rank, each] of texts.entries()) if (each) append(index.byText, `${rank} ${fold(each)}`, entry);
    }
    const folded = fold(text);
    return RANKS.map((rank) => index.byText.get(`${rank} ${folded}`)).find(Boolean) ?? [];
  }

  /**
   * The entry that a cell names. Of several, a space is preferred to a place, and then one in the same group as `from`.
   * It is reported if none is left, or more than one.
   */
  resolve<C extends Class>(className: C, reference: Sourced<string>, from?: Entry): Of<C> | undefined {
    const text = reference.value;
    const preferences = [
      (entry: Entry) => className !== 'environments' || isFunctional(entry as Environment),
      (entry: Entry) => className !== 'environments' || (entry as Environment).kind !== 'department',
      (entry: Entry) => entry !== from,
      (entry: Entry) => from?.parent !== undefined && entry.parent === from.parent,
    ];
    const found = preferences.reduce(
      (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
      this.matching(className, text),
    );
    if (found.length === 1) return found[0];
    if (found.length > 1) this.#findings.add('reference-ambiguous', placeOf(reference), { text, count: found.length });
    else this.reportUnknown(reference, NOUNS[className], this.#tree.program[className]);
    return undefined;
  }

  reportUnknown(reference: Sourced<string>, what: string, choices: Entry[]): void {
    const hint =
      this.#hints++ < MOST_HINTS
        ? didYouMean(
            reference.value,
            choices.map(({ name }) => name.value),
          )
        : '';
    this.#findings.add('reference-unknown', placeOf(reference), { text: reference.value, what, hint });
  }

  resolveAll(className: Class, references: Sourced<string>[], from?: Entry): string[] | undefined {
    const ids = new Set(references.flatMap((reference) => listOf(this.resolve(className, reference, from)?.id)));
    return ids.size > 0 ? [...ids] : undefined;
  }

  /** The type with this id or name, made if there is none. */
  type(draft: WithoutId<Type>): Type {
    const [known] = this.matching('types', (draft.key ?? draft.name).value).filter(({ key }) => !draft.key || key);
    return known ?? this.add('types', draft);
  }

  /** Makes an entry a part of the one that a cell names. */
  adopt(className: Class, entry: Entry, reference: Sourced<string>): void {
    const parent = this.resolve(className, reference, entry);
    if (!parent) return;
    if (!this.#tree.pathTo<Entry>(parent).includes(entry)) this.#tree.move(entry, parent);
    else this.#findings.add('reference-cycle', placeOf(reference), { name: entry.name.value });
  }
}
