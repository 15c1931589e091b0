import type { Block } from '../../mapping/layout/blocks.ts';
import { ownSpots, rowGrid, textOf } from '../../mapping/layout/grid.ts';
import { EVERYWHERE, type Range } from '../../support/address.ts';
import { memoized } from '../../support/memo.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { RoomTable } from './room-table.ts';

/** A part of a sheet on one side of a block that is read. */
export interface Beside {
  side: Direction;
  block: Block;
  range: Range;
}

type Direction = 'above' | 'below' | 'left' | 'right';

/** A header is looked for this far down. */
export const SEARCHED_ROWS = 200;

/** The row from which the last table on a sheet leaves out what stands under another header. */
export function otherHeaderOn(sheet: Sheet, tables: RoomTable[]): number | undefined {
  const ended = tables.flatMap(({ rows }) =>
    rows.filter((row) => row.role === 'ignore' && row.sheet === sheet && row.isHeaderLike),
  );
  return ended.findLast((row) => row.next?.role === 'ignore')?.row.index;
}

/** The parts of a sheet around the tables that are read on it. */
export function surroundings(blocks: Block[], otherHeader = Infinity): Beside[] {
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
