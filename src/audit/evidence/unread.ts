import { literalPattern } from '../../mapping/language/pattern.ts';
import type { Block } from '../../mapping/layout/blocks.ts';
import { amountOf, type Grid, ownSpots, rowGrid, type Spot, textOf } from '../../mapping/layout/grid.ts';
import { columnLetters, EVERYWHERE, type Range } from '../../support/address.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { convertUnit } from '../../support/units.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Attempt } from '../attempt.ts';
import type { FindTables, FoundTable } from './found-table.ts';
import { lookAlikeIn } from './look-alike.ts';
import { type Restatement, restatementFinder } from './restatement.ts';
import type { RoomTable } from './room-table.ts';

/** Such a table that the mapping does not read. */
export interface UnreadTable extends FoundTable {
  sheet: Sheet;
  /** In the program's unit, as are the areas of its lines. */
  area: number;
  /** Where other parts of its sheet are read: on which side of the table there it lies. */
  beside?: { side: Direction; block: Block; range: Range };
  /** The mapping's own table whose headers it has. */
  fits?: RoomTable;
  /** Set if it says again what was read, and so adds nothing. */
  restates?: Restatement;
}

type Direction = 'above' | 'below' | 'left' | 'right';

/** A header is looked for this far down. */
const SEARCHED_ROWS = 200;

export function unreadTables(attempt: Attempt, tables: RoomTable[], findTables: FindTables): UnreadTable[] {
  const { workbook, layout, ledger, model } = attempt;
  const blocks = groupBy(layout.blocks, ({ grid }) => grid.sheet);
  const restates = restatementFinder(attempt, tables);
  const isSource = (sheet: Sheet): boolean => [...(ledger.of(sheet)?.values() ?? [])].includes('line');

  const onSheet = (sheet: Sheet, range?: Range): (FoundTable & Pick<UnreadTable, 'fits'>)[] => {
    const alike = lookAlikeIn(sheet, range, tables, attempt.mapping);
    if (alike?.fits) return [alike];
    const found = speaksOfAreas(rowGrid(sheet, range)) ? findTables(sheet, range) : [];
    return found.length === 0 && alike ? [alike] : found;
  };
  const found = workbook.sheets.flatMap((sheet): Omit<UnreadTable, 'area'>[] => {
    const here = blocks.get(sheet);
    if (!here)
      return sheet.rows.length === 0 || isSource(sheet) ? [] : onSheet(sheet).map((each) => ({ ...each, sheet }));
    return surroundings(here, otherHeaderOn(sheet, tables)).flatMap((beside) =>
      onSheet(sheet, beside.range).map((each) => ({ ...each, sheet, beside, fits: undefined })),
    );
  });

  const { areaUnit } = model.program;
  return found.flatMap((table) => {
    const inUnit = (area: number): number => convertUnit(area, table.unit ?? areaUnit, areaUnit);
    const lines = table.lines.filter(({ area }) => area > 0).map(({ name, area }) => ({ name, area: inUnit(area) }));
    return lines.length === 0
      ? []
      : { ...table, lines, area: sumBy(lines, ({ area }) => area), restates: restates(lines) };
  });
}

/** Far quicker than looking for tables, and it spares most sheets that. */
function speaksOfAreas(grid: Grid): boolean {
  const isAboutArea = memoized((text: string) => mentions(text, 'area') || !!unitInLabel(text, 'area'));
  const rows = grid.filled.slice(0, SEARCHED_ROWS).map((index) => ownSpots(grid.row(index)));
  const isText = (spot: Spot): boolean => typeof spot.cell.value === 'string' && !/^\d/.test(spot.cell.value);
  const isHeader = (spots: Spot[]): boolean =>
    spots.filter(isText).length * 2 > spots.length && spots.some((spot) => isText(spot) && isAboutArea(textOf(spot)));
  // A word such as "area" in a row of data says nothing about its columns.
  const firstData = rows.findIndex((spots) => spots.filter((spot) => !isText(spot)).length > 0 && spots.length > 1);
  const mayHead = (spots: Spot[], at: number): boolean => at <= firstData + 1 || spots.every(isText);
  const hasAreas = (spots: Spot[]): boolean =>
    spots.some((spot) => /^\d.{0,12}\p{L}/u.test(textOf(spot)) && amountOf(spot)?.unit);
  return firstData >= 0 && rows.some((spots, at) => (mayHead(spots, at) && isHeader(spots)) || hasAreas(spots));
}

/** The row from which the last table on a sheet leaves out what stands under another header. */
function otherHeaderOn(sheet: Sheet, tables: RoomTable[]): number | undefined {
  const ended = tables.flatMap(({ rows }) =>
    rows.filter((row) => row.role === 'ignore' && row.sheet === sheet && row.isHeaderLike),
  );
  return ended.findLast((row) => row.next?.role === 'ignore')?.row.index;
}

/** The parts of a sheet around the tables that are read on it. */
function surroundings(blocks: Block[], otherHeader = Infinity): NonNullable<UnreadTable['beside']>[] {
  const block = blocks.find(({ table }) => table.holds === 'spaces');
  if (!block || blocks.some(({ table }) => table.layout !== 'rows')) return [];
  const headers = blocks.flatMap((each) => each.headers);
  const columns = headers.flatMap((header) => [...header.columns.values()].flatMap((found) => found.slice(0, 1)));
  const top = Math.min(...headers.map((header) => header.top));
  const isNextRead = headers.some((header) => header.top >= otherHeader - 1);
  const bottom = Math.min(
    isNextRead ? Infinity : otherHeader - 1,
    Math.max(...blocks.map(({ table }) => table.range?.bottom ?? Infinity)),
  );
  const ranges: Partial<Record<Direction, Range>> = {
    above: top > 1 ? { ...EVERYWHERE, bottom: top - 1 } : undefined,
    below: bottom < Infinity ? { ...EVERYWHERE, top: bottom + 1 } : undefined,
    ...(columns.length > 0 && besideColumns(block, Math.min(...columns), Math.max(...columns))),
  };
  return Object.entries(ranges).flatMap(([side, range]) => (range ? { side: side as Direction, block, range } : []));
}

/**
 * Further columns mostly belong to the same table. They are another if a column of names comes again, with one of
 * areas after it.
 */
function besideColumns({ grid: { sheet } }: Block, first: number, last: number): Partial<Record<Direction, Range>> {
  const grid = rowGrid(sheet);
  const isName = memoized(
    (text: string) => mentions(text, 'name') && !mentions(text, 'area') && !mentions(text, 'number'),
  );
  const isArea = memoized((text: string) => !!unitInLabel(text, 'area') || mentions(text, 'area'));
  const isEmpty = (column: number): boolean =>
    grid.filled.slice(0, SEARCHED_ROWS).every((index) => !sheet.rows[index]?.[column]);
  const sides: Partial<Record<Direction, Range>> = {};
  for (const index of grid.filled.slice(0, SEARCHED_ROWS)) {
    const labels = ownSpots(grid.row(index)).filter(({ cell }) => typeof cell.value === 'string');
    const startOfTable = (some: typeof labels): number | undefined =>
      some.find((spot, at) => isName(textOf(spot)) && some.slice(at + 1).some((next) => isArea(textOf(next))))?.column;
    const right = startOfTable(labels.filter(({ column }) => column > last));
    const left = startOfTable(labels.filter(({ column }) => column < first));
    if (right !== undefined) sides.right ??= { ...EVERYWHERE, left: lastGap(last, right, isEmpty) ?? right };
    if (left !== undefined && lastGap(left, first, isEmpty) !== undefined)
      sides.left ??= { ...EVERYWHERE, right: first - 1 };
  }
  return sides;
}

function lastGap(after: number, before: number, isEmpty: (column: number) => boolean): number | undefined {
  for (let column = before - 1; column > after; column--) if (isEmpty(column)) return column + 1;
  return undefined;
}

/** A range as a mapping writes it: `E:`, `A:D`, `1:9` or `12:`. */
export function writtenRange({ top, left, bottom, right }: Range): string {
  const corner = (column: number, row: number): string =>
    (Number.isFinite(column) ? columnLetters(column) : '') + (Number.isFinite(row) ? row + 1 : '');
  const isWholeColumns = top === 0 && bottom === Infinity;
  const isWholeRows = left === 0 && right === Infinity;
  return `${corner(isWholeRows && !isWholeColumns ? Infinity : left, isWholeColumns ? Infinity : top)}:${corner(right, bottom)}`;
}

export const sheetPattern = ({ name }: Sheet): string => literalPattern(name);
