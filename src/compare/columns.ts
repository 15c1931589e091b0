import { formatScalar } from '../program/describe-need.ts';
import type { Model } from '../program/model.ts';
import type { Entry, Environment, Property, Sourced } from '../program/schema.ts';
import { withValue } from '../program/sourced.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { tidy } from '../support/units.ts';

/** Fewer numbers in a row may be chance. */
const SHORTEST_COUNT = 3;

/** The folded headers of the columns that only count the lines, 1, 2, 3, and so change with their order. */
export function countingColumns(model: Model): Set<string> {
  const cells = model.lines().flatMap(({ properties = [] }) => properties);
  const counts = (column: Property[]): boolean =>
    column.length >= SHORTEST_COUNT && column.every(({ value }, index) => Number(value) === index + 1);
  return new Set(
    [...groupBy(cells, ({ name }) => fold(name))].flatMap(([name, column]) => (counts(column) ? name : [])),
  );
}

export interface ColumnValue {
  /** The header, after the name of the type, item or need if it is in the row of one. */
  about: string;
  given: Sourced<string | number>;
}

/** What the columns that the mapping does not name hold for an environment, or for the project. */
export function columnValuesOf(model: Model, entry: Environment | undefined, ignored: Set<string>): ColumnValue[] {
  const needs = entry ? model.needsOf(entry) : model.projectNeeds();
  const types = [entry?.type, ...needs.map((need) => (need.kind === 'quantity' ? need.type : undefined))];
  const others: (Entry | undefined)[] = [...new Set(types)].map((id) => model.get('types', id));
  const cellOf = (about: string, property: Property): ColumnValue => ({
    about,
    given: withValue(plainValue(property), property),
  });
  const own = (entry?.properties ?? []).filter(({ name }) => !ignored.has(fold(name)));
  return [
    ...own.map((property) => cellOf(property.name, property)),
    ...[...others, ...needs.filter(({ kind }) => kind !== 'adjacency')].flatMap(
      (other) => other?.properties?.map((property) => cellOf(`${other.name.value}: ${property.name}`, property)) ?? [],
    ),
  ];
}

export const plainValue = ({ value }: Property): string | number =>
  typeof value === 'number' ? tidy(value) : formatScalar(value);
