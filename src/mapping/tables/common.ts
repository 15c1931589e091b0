import type { Class, Entry, Figures, Sourced } from '../../program/schema.ts';
import { byDefault, placeOf } from '../../program/sourced.ts';
import { figuresToFill } from '../../program/tree.ts';
import { fold } from '../../support/text.ts';
import type { Row } from '../cells/row.ts';
import type { Field } from '../language/fields.ts';

export type Common = Pick<Entry, 'name' | 'key' | 'description' | 'category' | 'classification' | 'properties'>;

/** What entries of every class have. */
export const commonOf = (row: Row): Common => ({
  name: (row.role === 'heading' ? row.label : row.text('name')) ?? byDefault('Unnamed'),
  key: row.text('id'),
  description: row.text('description'),
  category: row.text('category'),
  classification: row.text('classification'),
  properties: row.properties(),
});

export const dimensionsOf = (row: Row): Record<'width' | 'length' | 'height', Sourced<number> | undefined> => ({
  width: row.size('width')?.number,
  length: row.size('length')?.number,
  height: row.size('height')?.number,
});

export function readFigures(
  row: Row,
  owner: { figures?: Figures[] },
  fields: ('unitArea' | 'headCount' | 'cost')[],
): void {
  for (const scenario of row.context.scenarios) {
    for (const field of fields) {
      const number = row.size(field, scenario)?.number;
      if (number) figuresToFill(owner, scenario)[field] = number;
    }
  }
}

/** A list of entries of a class. A name with a comma in it is one entry. */
export function referencesIn(row: Row, field: Field, className: Class): Sourced<string>[] {
  const list = row.list(field, /[,;\n]/, (text) => row.context.entries.matching(className, text).length > 0);
  return list.filter(({ value }) => !/^(-+|n\/a|none)$/i.test(value));
}

/** Makes an entry for each line and heading, and nests them by their levels or their `parent` field. */
export function readTree<E extends Entry>(rows: Row[], className: Class, create: (row: Row) => E): void {
  const open: { level: number; entry: E }[] = [];
  const seen = new Set<string>();
  for (const row of rows.filter(({ level }) => level !== undefined)) {
    const { context, level = 1, band } = row;
    const key = band.table.distinct && row.text(band.table.distinct)?.value;
    if (key && seen.has(fold(key))) continue;
    if (key) seen.add(fold(key));
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const entry = create(row);
    entry.parent = open.at(-1)?.entry.id;
    open.push({ level, entry });
    const parent = row.text('parent');
    if (parent) context.defer('links', () => context.entries.adopt(className, entry, parent));
  }
}

/** Reports where a further row of one entry says something else than the first. */
export function reportConflict(
  row: Row,
  name: string,
  field: string,
  first?: Sourced<string | number>,
  other?: Sourced<string | number>,
): void {
  if (!first || !other || fold(String(first.value)) === fold(String(other.value))) return;
  const details = { first: first.value, other: other.value, firstCell: placeOf(first).cell ?? 'the mapping' };
  if (field === 'name') row.context.findings.add('name-conflict', placeOf(other), { ...details, key: name });
  else row.context.findings.add('value-conflict', placeOf(other), { ...details, name, field });
}
