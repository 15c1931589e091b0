import { columnIndex } from '../../support/address.ts';
import { keysOf } from '../../support/collections.ts';
import type { Path } from '../language/explain-issue.ts';
import { FIGURES, type Field, HOLDINGS } from '../language/fields.ts';
import type { Mapping } from '../language/parse-mapping.ts';
import { anyHeader, headerMatcher, type Matcher } from '../language/pattern.ts';
import type { Fields, Rule, Table } from '../language/schema.ts';
import { type Source, sourcesIn } from '../language/source.ts';

/** A column that a table finds by its header. */
export interface Wanted {
  key: string;
  label: string;
  /** In order of preference. */
  headers: Matcher[];
  under?: Matcher;
  /** For a column that a condition names by its letters, as `$A`. */
  at?: number;
  /** For a figure: the heading of its scenario, and those of the others, whose columns it must not take. */
  scenario?: { own: Matcher; others: Matcher };
  optional: boolean;
  path: Path;
}

export const wantedKey = ({ header, under }: Source, scenario?: string): string =>
  JSON.stringify([header, under, under ? null : scenario]);

export function wantedColumn(source: Source): Wanted {
  const { header = [], under, optional = false } = source;
  const label = `"${header.join('" or "')}"${under ? ` under "${under[0]}"` : ''}`;
  return {
    key: wantedKey(source),
    label,
    headers: header.map(headerMatcher),
    under: under && anyHeader(under),
    optional,
    path: [],
  };
}

function columnByLetters(name: string): Wanted | undefined {
  const letters = /^\$([A-Z]{1,3})$/.exec(name)?.[1];
  if (!letters) return undefined;
  return { ...wantedColumn({ header: [name], optional: true }), headers: [], at: columnIndex(letters) };
}

export const isFigure = (field: string): field is keyof typeof FIGURES => Object.hasOwn(FIGURES, field);

/** The sources of a field for one kind of row in one scenario. */
export function sourcesOf(table: Table, field: Field, scenario?: string, rule?: Rule): Source[] | undefined {
  return (
    rule?.fields?.[field] ??
    (scenario === undefined ? undefined : table.scenarios[scenario]?.[field]) ??
    table.fields[field]
  );
}

/** A name in a condition is a field if the table maps one of that name, and else a header. */
export const mappedField = (table: Table, name: string): Field | undefined =>
  [table.fields, ...Object.values(table.scenarios)].flatMap((fields) => keysOf(fields)).find((field) => field === name);

const namesIn = ({ when }: Rule): { name: string; optional?: boolean }[] => [
  ...[...(when.blank ?? []), ...(when.filled ?? [])].map((name) => ({ name })),
  ...when.tests.map(([name, test]) => ({ name, optional: !Array.isArray(test) && test.optional })),
];

export function wantedBy(table: Table, { scenarios }: Pick<Mapping, 'scenarios'>): Wanted[] {
  const wanted = new Map<string, Wanted>();
  const headingsOf = (pick: (name: string) => boolean): Matcher =>
    anyHeader((scenarios ?? []).filter(({ name }) => pick(name)).flatMap(({ name, under }) => under ?? name));

  const want = (sources: Source | Source[] | undefined, path: Path, scenario?: string): void => {
    for (const source of sourcesIn(sources)) {
      const key = wantedKey(source, scenario);
      if (!source.header || wanted.get(key)?.optional === false) continue;
      const column = { ...wantedColumn(source), key, path };
      wanted.set(key, column);
      if (scenario === undefined || source.under || !scenarios) continue;
      column.label += ` for "${scenario}"`;
      column.scenario = {
        own: headingsOf((name) => name === scenario),
        others: headingsOf((name) => name !== scenario),
      };
    }
  };

  const wantFields = (sourcesFor: (field: Field, scenario?: string) => Fields[Field], path: Path): void => {
    for (const field of HOLDINGS[table.holds]) {
      for (const scenario of isFigure(field) ? scenarioNames({ scenarios }) : [undefined]) {
        want(sourcesFor(field, scenario), [...path, 'fields', field], scenario);
      }
    }
  };

  wantFields((field, scenario) => sourcesOf(table, field, scenario), []);
  for (const [bound, sources] of Object.entries(table.requires)) {
    for (const [property, source] of Object.entries(sources ?? {})) want(source, ['requires', bound, property]);
  }
  for (const [index, rule] of table.rows.entries()) {
    wantFields((field) => rule.fields?.[field], ['rows', index]);
    for (const { name, optional } of namesIn(rule).filter((each) => !mappedField(table, each.name))) {
      const column = columnByLetters(name);
      if (column) wanted.set(column.key, column);
      else want({ header: [name], optional }, ['rows', index]);
    }
  }
  return [...wanted.values()];
}

export const DEFAULT_SCENARIO = 'Program';

export const scenarioNames = ({ scenarios }: Pick<Mapping, 'scenarios'>): string[] =>
  scenarios?.map(({ name }) => name) ?? [DEFAULT_SCENARIO];
