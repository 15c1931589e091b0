import { ownSpots } from '../../mapping/layout/grid.ts';
import { formatCell } from '../../support/address.ts';
import { fold } from '../../support/text.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Column, DraftSource } from '../evidence/column.ts';
import { hasHeader, SAMPLED_ROWS } from '../evidence/frame.ts';
import { isCalledArea, isWidthTimesLength } from '../evidence/meaning.ts';
import { areaColumnOf, type FigureColumns } from '../propose/figures.ts';
import { scenarioName } from '../propose/scenarios.ts';
import type { ProposedTable } from '../propose/tables.ts';
import { draftSourceOf, shortest } from './sources.ts';

export type Draft = Record<string, unknown>;

export interface TableDraft extends Draft {
  fields: Draft;
  scenarios?: Record<string, Draft>;
}

type From = (column: Column | undefined, more?: DraftSource) => unknown;

/** The most that a mapping allows for `headerRows`. */
const TALLEST_HEADER = 20;

/** The scenarios of a table from left to right, if it has several. */
export const scenariosOf = ({ figures, scenarios }: ProposedTable): FigureColumns[] =>
  scenarios.length > 0
    ? [figures, ...scenarios].sort((a, b) => (areaColumnOf(a)?.index ?? 0) - (areaColumnOf(b)?.index ?? 0))
    : [];

/** The keys of a table but for its sheets and its rules. */
export function draftFields(table: ProposedTable, isOneOfSeveral: boolean, withScenarios = true): TableDraft {
  const { frame, labels, figures, lines, grossing, matrix } = table;
  const headerRows: number[] = [];
  const from: From = (column, more = {}) => {
    if (!column) return undefined;
    const { source, rows } = draftSourceOf(frame, column);
    headerRows.push(...rows);
    return shortest({ ...source, ...more });
  };
  const scenarios = withScenarios ? scenariosOf(table) : [];
  const fallback = labels.fallback && { ...draftSourceOf(frame, labels.fallback).source, blank: 'Unnamed' };
  const sides = sidesOf(figures);
  const height = roomHeightsOf(table);
  const fields = {
    number: from(labels.number),
    name: from(
      labels.name,
      lines.some(({ isNamed, area }) => !isNamed && area) ? { blank: fallback ?? 'Unnamed' } : {},
    ),
    ...groupsOf(table, from, isOneOfSeveral),
    ...(scenarios.length === 0 && {
      ...figuresOf(table, figures, from),
      factor: from(grossing?.factor),
      grossArea: from(grossing?.gross),
    }),
    width: from(sides?.[0]),
    length: from(sides?.[1]),
    height: height?.unit || sides ? from(height) : undefined,
    description: from(labels.description),
    near: neighboursOf(table, from),
  };
  const perScenario = scenarios.map((each) => [scenarioName(each), figuresOf(table, each, from)]);
  const isItemized = labels.repeats && !areaColumnOf(figures);
  const spansRows = !!labels.number && lines.filter(({ continues }) => continues).length > 1;
  return {
    layout: frame.layout === 'rows' ? undefined : frame.layout,
    range: frame.range,
    split: frame.split,
    headerRows: headerRowsOf(table, headerRows),
    headingsAbove: frame.headingsAbove || undefined,
    headingInHeader: frame.headingInHeader || undefined,
    nesting: nestsByIndent(table) ? 'indent' : undefined,
    distinct: isItemized || spansRows ? 'number' : undefined,
    otherColumns: matrix || isItemized ? 'ignore' : undefined,
    fields,
    scenarios: perScenario.length > 0 ? Object.fromEntries(perScenario) : undefined,
  };
}

/** The height of the header, where the rows that its fields name do not give it. */
function headerRowsOf({ frame }: ProposedTable, named: number[]): number | undefined {
  if (!hasHeader(frame)) return 0;
  if (frame.layout !== 'rows' || Math.max(...named) >= frame.bottom) return undefined;
  return Math.min(TALLEST_HEADER, frame.bottom - (named.length > 0 ? Math.min(...named) : frame.top) + 1);
}

/**
 * Whether the indent tells the hierarchy: each heading has its rooms set in under it, and some later room is not set
 * in, and so belongs to no heading.
 */
export function nestsByIndent({ parse, lines }: ProposedTable): boolean {
  const headings = parse.rows.filter((row) => parse.roleOf(row) === 'heading');
  const areOutdented =
    headings.length > 0 && headings.every(({ at, indent }) => (parse.rows[at + 1]?.indent ?? 0) > indent);
  return (
    areOutdented && lines.some(({ indent, at }) => indent <= (headings[0]?.indent ?? 0) && at > (headings[0]?.at ?? 0))
  );
}

/** The columns of width and length, where the areas are their product. */
const sidesOf = ({ unitArea }: FigureColumns): Column[] | undefined =>
  unitArea && isWidthTimesLength(unitArea) ? unitArea.derivation?.from : undefined;

function figuresOf({ lines }: ProposedTable, figures: FigureColumns, from: From): Draft {
  const { quantity, unitArea, totalArea } = figures;
  const blank = quantity ? lines.filter(({ at }) => !quantity.textAt(at)) : [];
  const meansNone = blank.every(({ at }) => !totalArea?.amountAt(at)?.value);
  const blankMeans = blank.length === 0 ? {} : !totalArea ? { blank: 1 } : meansNone ? { blank: 0 } : {};
  // A unit that stands in a cell of its own is no part of the header or the figure.
  const withUnit = (column: Column | undefined): unknown =>
    from(column, column?.unitColumn && column.hasAreaUnit ? { unit: column.unit } : {});
  return {
    quantity: from(quantity, blankMeans),
    unitArea: sidesOf(figures) ? undefined : withUnit(unitArea),
    totalArea: withUnit(totalArea),
  };
}

/** A column of groups with a larger share of blanks names each group only where it starts. */
const MOST_BLANKS = 0.25;

function groupsOf({ frame, labels, lines }: ProposedTable, from: From, isOneOfSeveral: boolean): Draft {
  const isSparse = (column: Column): boolean =>
    lines.filter(({ at }) => !column.textAt(at)).length > lines.length * MOST_BLANKS;
  const filledDown = (column: Column | undefined): unknown =>
    from(column, column && isSparse(column) ? { fill: 'down' } : {});
  const sheet = isOneOfSeveral && frame.layout !== 'forms' && !frame.range ? { sheetName: true } : undefined;
  const isStorey = mentions(frame.grid.sheet.name, 'storey');

  const departments = [
    ...(sheet && !isStorey ? [sheet] : []),
    ...titleOver(frame, labels),
    ...labels.department.map(filledDown),
  ];
  return {
    building: filledDown(labels.building),
    storey: filledDown(labels.storey) ?? (isStorey ? sheet : undefined),
    department: departments.length > 1 ? departments : departments[0],
  };
}

/** Tables side by side are told apart by the title over each, or by the word that heads its names. */
function titleOver(frame: ProposedTable['frame'], { name }: ProposedTable['labels']): DraftSource[] {
  if (!frame.range) return [];
  if (ownSpots(frame.grid.row(frame.top - 1)).length === 1) return [{ title: 1 }];
  if (name.says('name') || frame.headingInHeader) return [];
  return [{ cell: formatCell({ row: frame.main, column: name.index }) }];
}

/** A title of more words is about the height of something in the room. */
const MOST_WORDS_FOR_HEIGHT = 4;

function roomHeightsOf({ columns, figures }: ProposedTable): Column | undefined {
  const holdsLengths = (column: Column): boolean =>
    column.words === 0 && column.isNumeric && column !== figures.quantity && !isCalledArea(column);
  const isOfRoom = ({ title }: Column): boolean =>
    title.split(' ').length <= MOST_WORDS_FOR_HEIGHT && !/door|window/i.test(title);
  return columns.find((column) => column.says('height') && holdsLengths(column) && isOfRoom(column));
}

/** One reference that leads nowhere is an error, so more lines than usual are checked. */
const MOST_LINES_CHECKED = 10 * SAMPLED_ROWS;

/** A column of adjacencies, if all that it lists are the numbers or names of lines. */
function neighboursOf({ columns, lines }: ProposedTable, from: From): unknown {
  for (const column of columns.filter((each) => each.says('near') && !each.says('department'))) {
    const known = new Set(lines.flatMap(({ label, number }) => [label, number]).map(fold));
    const texts = lines.slice(0, MOST_LINES_CHECKED).flatMap(({ at }) => column.textAt(at) || []);
    const resolves = (separator: RegExp): boolean =>
      texts.length > 0 && texts.every((text) => text.split(separator).every((each) => known.has(fold(each))));
    if (resolves(/[,;\n]/)) return from(column);
    if (resolves(/\./)) return from(column, { separator: '.' });
  }
  return undefined;
}
