import { columnLetters } from '../support/address.ts';
import { fold } from '../support/text.ts';
import { mentions } from '../values/vocabulary.ts';
import { type Column, isNumeric } from './column.ts';
import { areaColumn, type Figures, isArea } from './figures.ts';
import { type DraftRule, draftRules } from './rules.ts';
import { type DraftSource, shortest, sourceOf } from './sources.ts';
import { isScenario, type Table } from './table.ts';

export type Draft = Record<string, unknown>;

export interface TableDraft extends Draft {
  fields: Draft;
  scenarios?: Record<string, Draft>;
}

export const scenarioName = (figures: Figures): string => {
  const column = areaColumn(figures);
  return (column?.heading ?? column?.title ?? '').replace(/\s*\(.*/, '').slice(0, 60) || 'Program';
};

/** The scenarios of a table from left to right, if it has several that can be told apart by name. */
export function scenariosOf({ figures, rivals }: Table): Figures[] {
  const all = [figures, ...rivals.filter(isScenario)].sort(
    (a, b) => (areaColumn(a)?.index ?? 0) - (areaColumn(b)?.index ?? 0),
  );
  return all.length > 1 && new Set(all.map((each) => fold(scenarioName(each)))).size === all.length ? all : [];
}

/** The fields of a table, and the height of its header where the fields do not give it. */
export function draftFields(table: Table, isOneOfSeveral: boolean): TableDraft {
  const { region, labels, figures, columns, lines, sides } = table;
  const rows: number[] = [];
  const from = (column: Column | undefined, more: DraftSource = {}) => {
    if (!column) return undefined;
    const { source, row } = sourceOf(region, column);
    if (row !== undefined) rows.push(row);
    return shortest({ ...source, ...more });
  };
  const hasBlanks = (column: Column): boolean => lines.some(({ at }) => !column.texts[at]);
  const filledDown = (column: Column | undefined) =>
    from(
      column,
      column && lines.filter(({ at }) => !column.texts[at]).length * 4 > lines.length ? { fill: 'down' } : {},
    );
  const figuresOf = ({ quantity, unitArea, totalArea, isOnePerRow }: Figures): Draft => {
    const isLeftOut = (at: number): boolean => !quantity?.texts[at] && !totalArea?.amounts[at]?.value;
    const blankMeans = (column: Column): DraftSource => {
      if (!totalArea) return { blank: 1 };
      return lines.every(({ at }) => column.texts[at] || isLeftOut(at)) ? { blank: 0 } : {};
    };
    return {
      quantity: isOnePerRow
        ? { value: 1 }
        : from(quantity, quantity && hasBlanks(quantity) ? blankMeans(quantity) : {}),
      unitArea: from(unitArea),
      totalArea: from(totalArea),
    };
  };

  const isUnnamed = lines.some(({ isNamed }) => !isNamed);
  const fallback = labels.fallback && { ...sourceOf(region, labels.fallback).source, blank: 'Unnamed' };
  const sheet = isOneOfSeveral && region.layout !== 'forms' && !region.range ? { sheetName: true } : undefined;
  const isStorey = mentions(region.grid.sheet.name, 'storey');
  const departments = [...(sheet && !isStorey ? [sheet] : []), ...labels.department.map(filledDown)];
  const scenarios = scenariosOf(table);
  const measure = (concept: 'height' | 'people'): Column | undefined =>
    columns.find(
      (column) =>
        column.says.has(concept) &&
        column.words === 0 &&
        isNumeric(column) &&
        column !== figures.quantity &&
        !isArea(column) &&
        column.title.split(' ').length <= 4 &&
        !/door|window/i.test(column.title),
    );

  const fields = {
    number: labels.number === figures.quantity ? undefined : from(labels.number),
    name: from(labels.name, isUnnamed ? { blank: fallback ?? 'Unnamed' } : {}),
    building: filledDown(labels.building),
    storey: filledDown(labels.storey) ?? (isStorey ? sheet : undefined),
    department: departments.length > 1 ? departments : departments[0],
    ...(scenarios.length > 0
      ? {}
      : { ...figuresOf(figures), factor: from(table.grossing?.factor), grossArea: from(table.grossing?.gross) }),
    width: from(sides?.[0]),
    length: from(sides?.[1]),
    height: measure('height')?.unit || sides ? from(measure('height')) : undefined,
    description: from(labels.description),
    near: neighbours(table, from),
  };
  const perScenario =
    scenarios.length > 0
      ? Object.fromEntries(scenarios.map((each) => [scenarioName(each), figuresOf(each)]))
      : undefined;
  const top = rows.length > 0 ? Math.min(...rows) : (region.grid.filled[0] ?? 0);
  const headerRows =
    region.layout === 'rows' && (rows.length === 0 || Math.max(...rows) < region.bottom)
      ? Math.min(20, region.bottom - top + 1)
      : undefined;
  return {
    layout: region.layout === 'rows' ? undefined : region.layout,
    range: region.range,
    headerRows,
    distinct: labels.repeats && !areaColumn(figures) ? 'number' : undefined,
    otherColumns: table.matrix || (labels.repeats && !areaColumn(figures)) ? 'ignore' : undefined,
    fields,
    scenarios: perScenario,
  };
}

type From = (column: Column | undefined, more?: DraftSource) => unknown;

/** A column of adjacencies, if all that it lists are the numbers or names of lines. */
function neighbours({ columns, labels, lines }: Table, from: From): unknown {
  for (const column of columns.filter(({ says }) => says.has('near') && !says.has('department'))) {
    const known = new Set(lines.flatMap(({ at, label }) => [label, labels.number?.texts[at] ?? '']).map(fold));
    const texts = lines.flatMap(({ at }) => column.texts[at] ?? []);
    const resolves = (separator: RegExp): boolean =>
      texts.length > 0 && texts.every((text) => text.split(separator).every((each) => known.has(fold(each))));
    if (resolves(/[,;\n]/)) return from(column);
    if (resolves(/\./)) return from(column, { separator: '.' });
  }
  return undefined;
}

/** The rules of tables that share their fields. */
export function draftRowRules(tables: Table[], { fields, scenarios = {}, distinct }: TableDraft): Draft[] | undefined {
  const [first] = tables as [Table];
  const given = [fields, ...Object.values(scenarios)];
  const mapped = ['name', 'number', 'quantity', 'unitArea', 'totalArea'].filter((field) =>
    given.some((each) => each[field]),
  );
  const written = ({ when, is, level = 1, example }: DraftRule): Draft => {
    const field = example.inText === 'area' ? (first.figures.totalArea ? 'totalArea' : 'unitArea') : example.inText;
    const inText = field && {
      [field]: { column: columnLetters(example.lead?.column ?? 0), extract: '/[:=] ?(\\d[^:=]*)$/' },
    };
    const condition = Object.entries(when).flatMap(([key, value]) =>
      !Array.isArray(value) ? [[key, value]] : value.length > 0 ? [[key, value.length > 1 ? value : value[0]]] : [],
    );
    return {
      when: Object.fromEntries(condition),
      is,
      level: is === 'heading' && level > 1 ? level : undefined,
      of: inText && 'table',
      fields: inText,
    };
  };
  const isStruck = tables.some(({ region }) =>
    region.rows.some(({ spots }) => spots.some((spot) => spot?.cell.style?.struck)),
  );
  const rules = [
    ...(isStruck ? [{ when: { struck: true }, is: 'ignore' }] : []),
    ...(distinct ? [{ when: { blank: 'number' }, is: 'ignore' }] : []),
    ...draftRules(tables, mapped).map(written),
  ];
  return rules.length > 0 ? rules : undefined;
}

export const withOneScenario = ({ scenarios, ...draft }: TableDraft, { figures }: Table): TableDraft => ({
  ...draft,
  fields: { ...draft.fields, ...scenarios?.[scenarioName(figures)] },
});
