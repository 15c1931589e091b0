import { LINE_FIGURES } from '../../mapping/language/fields.ts';
import { type Grid, ownSpots, rowGrid } from '../../mapping/layout/grid.ts';
import { findMatrix, type Matrix } from '../../mapping/layout/matrix.ts';
import type { Range } from '../../support/address.ts';
import { sumBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Column } from '../evidence/column.ts';
import { describeColumns } from '../evidence/describe-columns.ts';
import { type Frame, hasHeader, sampledPositions, shareOf } from '../evidence/frame.ts';
import { isCalledQuantity } from '../evidence/meaning.ts';
import { describeRows, type RowFacts } from '../evidence/row.ts';
import { type Features, scoreOf, THRESHOLDS } from '../weights.ts';
import { derivedColumns } from './derived-columns.ts';
import { signsOfQuantity } from './figure-signs.ts';
import { areaColumnOf, type FigureColumns, findGrossingColumns, proposeFigures } from './figures.ts';
import { proposeFrames } from './frames.ts';
import { type Labels, proposeLabels } from './labels.ts';
import { lookedUpColumns } from './lookups.ts';
import type { Parse } from './rows/parse.ts';
import { proposeRoles } from './rows/roles.ts';
import { scenariosBeside } from './scenarios.ts';
import { signsOfTable, withLabels } from './table-signs.ts';
import { guessUnit, type UnitGuess } from './unit.ts';
import { rearrangedFrames, splitFrames, tablesSideBySide } from './views.ts';

/** One reading of one table. */
export interface ProposedTable {
  frame: Frame;
  columns: Column[];
  labels: Labels;
  figures: FigureColumns;
  /** The figures of the other scenarios. */
  scenarios: FigureColumns[];
  grossing?: { factor: Column; gross: Column };
  matrix?: Matrix;
  parse: Parse;
  lines: RowFacts[];
  /** The first row of the sheet that is no longer part of it. */
  end: number;
  netArea: number;
  unit: UnitGuess;
  features: Features;
  score: number;
}

/** The readings of one table, the best first. */
export type Readings = [ProposedTable, ...ProposedTable[]];

/** A sheet is searched for this many tables at most. */
const MOST_TABLES = 12;

/** The tables of a sheet. `sheets` are those that it may look values up in. */
export function tablesOn(sheet: Sheet, sheets: Sheet[], range?: Range): Readings[] {
  const grid = rowGrid(sheet, range);
  const upright = tablesIn(grid, grid.filled, sheets, { left: MOST_TABLES }, !range);
  if (range || upright.some(([{ score }]) => score >= THRESHOLDS.strongTable)) return upright;
  const turned = sorted(
    [...rearrangedFrames(sheet), ...splitFrames(sheet)].flatMap((frame) => readFrame(frame, sheets)),
  ).filter(({ netArea }) => netArea > 0);
  const [best] = turned;
  return best && upright.every(([{ score }]) => score < best.score) ? [turned as Readings] : upright;
}

const sorted = (tables: ProposedTable[]): ProposedTable[] =>
  tables.filter(({ score }) => score >= THRESHOLDS.program).sort((a, b) => b.score - a.score);

/** The best table among these rows, and then those above and below it. */
function tablesIn(
  grid: Grid,
  filled: number[],
  sheets: Sheet[],
  budget: { left: number },
  maySplit = false,
  cutAt?: number,
): Readings[] {
  if (filled.length < 2 || budget.left-- <= 0) return [];
  const frames = proposeFrames(grid, 'rows', filled);
  const parts = maySplit && frames[0] ? tablesSideBySide(frames[0]) : [];
  if (parts.length > 0) {
    return parts.flatMap(({ grid: part, range }) => {
      const readings = sorted(
        proposeFrames(part, 'rows', part.filled).flatMap((frame) => readFrame({ ...frame, range }, sheets)),
      );
      return readings.length > 0 ? [readings as Readings] : [];
    });
  }
  const cut = (frame: Frame): Frame =>
    cutAt === undefined
      ? frame
      : { ...frame, isCut: true, rows: [...frame.rows, { index: cutAt, spots: grid.row(cutAt) }] };
  const all = sorted(frames.flatMap((frame) => readFrame(cut(frame), sheets)));
  const [best] = all;
  if (!best) return [];
  const start = Math.min(best.frame.top, best.frame.rows[0]?.index ?? Infinity);
  const overlapping = all.filter(
    ({ lines, end }) => end > (best.lines[0]?.index ?? 0) && (lines[0]?.index ?? 0) < best.end,
  );
  return [
    ...tablesIn(grid, best.netArea > 0 ? filled.filter((index) => index < start) : [], sheets, budget, false, start),
    overlapping as Readings,
    ...tablesIn(
      grid,
      filled.filter((index) => index >= best.end),
      sheets,
      budget,
      false,
      cutAt,
    ),
  ];
}

/** In a long table, fewer readings of the columns are worth going through all the rows. */
const LONG_TABLE = 1000;
const MOST_FIGURES = 8;

/** A matrix of adjacencies has a column of names, and one for each of two rooms. */
const NARROWEST_MATRIX = 3;

/** Every reading of one frame: each likely choice of its figures, with each way to decide its rows. */
function readFrame(frame: Frame, sheets: Sheet[]): ProposedTable[] {
  const { grid, rows, layout, main } = frame;
  if (rows.length === 0) return [];
  const mayBeMatrix =
    layout === 'rows' && ownSpots(grid.row(main)).length >= Math.max(NARROWEST_MATRIX, rows.length / 2);
  const matrix = mayBeMatrix ? findMatrix(grid, undefined, false) : undefined;
  const own = describeColumns(frame).filter(({ index }) => !matrix?.columns.includes(index));
  const columns = [
    ...own,
    ...derivedColumns(frame, own),
    ...(layout === 'rows' ? lookedUpColumns(frame, own, sheets) : []),
  ];

  const proposals = proposeFigures(columns, rows.length);
  const top = scoreOf(proposals[0]?.features ?? {});
  const margin = rows.length > LONG_TABLE ? THRESHOLDS.rival : THRESHOLDS.fallback;
  const tried = proposals
    .filter(({ features }) => scoreOf(features) >= top - margin)
    .filter((each, at) => at === 0 || rows.length <= LONG_TABLE || !isPartOf(each, proposals[0]))
    .slice(0, MOST_FIGURES);
  const quantity = columns.find(isCalledQuantity);
  const bare: FigureColumns[] = proposals.some(({ features }) => features.areaUnit || features.areaWord)
    ? []
    : [{ quantity, features: { noAreas: true, areasFilled: 1, ...(quantity && signsOfQuantity(quantity)) } }];

  const sampled = sampledPositions(rows.length);
  const labelsFor = memoized((telling: Column | undefined) =>
    proposeLabels(
      columns,
      sampled.filter((at) => !telling || telling.amountAt(at)?.value),
    ),
  );
  return [...tried, ...bare].flatMap((proposed) => {
    const labels = labelsFor(proposed.unitArea ?? proposed.totalArea ?? proposed.quantity);
    const figures = labels && withLabels(proposed, labels, !!matrix);
    if (!labels || !figures) return [];
    const scenarios = scenariosBeside(figures, proposals);
    const grossing = findGrossingColumns(columns, figures, rows.length);
    const numbered =
      labels.number === figures.quantity || labels.number === areaColumnOf(figures)
        ? { ...labels, number: undefined, repeats: false }
        : labels;
    const described = describeRows(frame, numbered, figures, scenarios);
    return proposeRoles(described, { frame, labels: numbered, figures, gross: grossing?.gross }).flatMap(
      ({ parse, nextTable, features: ofRows }) => {
        const { lines } = parse;
        const valued = lines.filter(({ area }) => area).length;
        // A title block has a number or two as well.
        if (lines.length === 0 || (areaColumnOf(figures) && valued < (hasHeader(frame) ? 1 : 2))) return [];
        const unit = guessUnit(frame, figures, parse, lines);
        const features = {
          ...figures.features,
          ...ofRows,
          ...signsOfTable(frame, numbered, lines, columns),
          usualSizes: unit.fit,
          roomsWithoutArea: !!areaColumnOf(figures) && shareOf(lines, ({ area }) => area === undefined),
        };
        const end = nextTable === undefined ? Infinity : (rows[nextTable]?.index ?? Infinity);
        const netArea = sumBy(lines, ({ area }) => area);
        return {
          frame,
          columns,
          labels: numbered,
          figures,
          scenarios,
          grossing,
          matrix,
          parse,
          lines,
          end,
          netArea,
          unit,
          features,
          score: scoreOf(features),
        };
      },
    );
  });
}

/** It reads some of the columns of a product that holds, and reads them alike, so it finds the same areas. */
function isPartOf(part: FigureColumns, whole: FigureColumns | undefined): boolean {
  return !!whole?.features.productHolds && LINE_FIGURES.every((field) => !part[field] || part[field] === whole[field]);
}
