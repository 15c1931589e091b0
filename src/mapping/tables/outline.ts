import { type Environment, PLACE_KINDS, type Sourced } from '../../program/schema.ts';
import { fold } from '../../support/text.ts';
import type { Row } from '../cells/row.ts';
import type { Entries } from './entries.ts';

type Name = Sourced<string>;
type Setting = (typeof PLACE_KINDS)[number] | 'zone';

const same = (a: Name | undefined, b: Name | undefined): boolean => !!a && !!b && fold(a.value) === fold(b.value);

/** Follows the headings down a table, and gives each row its department, place and zone. */
export class Outline {
  readonly #entries: Entries;
  #open: { level: number; name: Name }[] = [];
  /** The departments that the row of the outermost open heading names in its own columns. */
  #base: Name[] = [];
  readonly #set = new Map<Setting, Name>();

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  /** Opens a heading, and returns what it names. */
  enter(row: Row, name: Name): Environment | undefined {
    const setting = row.rule?.sets;
    if (setting) {
      this.#open = [];
      if (setting !== 'zone')
        for (const inner of PLACE_KINDS.slice(PLACE_KINDS.indexOf(setting))) this.#set.delete(inner);
      this.#set.set(setting, name);
      return setting === 'zone' ? this.zoneOf(row) : this.placeOf(row);
    }
    this.#closeFor(row);
    const columns = row.texts('department');
    if (this.#open.length === 0) this.#base = same(columns.at(-1), name) ? columns.slice(0, -1) : columns;
    this.#open.push({ level: row.level ?? 1, name });
    return this.#entries.path('department', [...this.#base, ...this.#open.map((heading) => heading.name)]);
  }

  /** Headings lie inside the departments that their own row names, and around those that only the lines name. */
  departmentsOf(row: Row): Name[] {
    this.#closeFor(row);
    const columns = row.texts('department');
    if (columns.length > 0 && !this.#base.every((name, at) => same(name, columns[at]))) this.#open = [];
    if (this.#open.length === 0) return columns;
    const headings = this.#open.map(({ name }) => name);
    const inner = columns.slice(this.#base.length).filter((name) => !headings.some((heading) => same(heading, name)));
    return [...this.#base, ...headings, ...inner];
  }

  #closeFor({ level = 1 }: Row): void {
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
  }

  placeOf(row: Row): Environment | undefined {
    let place: Environment | undefined;
    for (const kind of PLACE_KINDS) {
      const name = row.text(kind) ?? this.#set.get(kind);
      if (name) place = this.#entries.group(kind, name, place);
    }
    if (place?.kind === 'storey') place.elevation ??= row.figure('elevation')?.number;
    return place;
  }

  zoneOf(row: Row): Environment | undefined {
    const heading = this.#set.get('zone');
    return this.#entries.path('zone', [...(heading ? [heading] : []), ...row.texts('zone')]);
  }
}
