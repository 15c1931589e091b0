import { refuse } from '../../findings/refusal.ts';
import { GRID } from '../../support/address.ts';
import type { Sheet } from '../workbook.ts';

/** A cell outside Excel's grid is refused, since `review.xlsx` has to hold it. */
export function enforceGrid(sheet: Sheet, row: number, column: number): void {
  if (row < 0 || row >= GRID.rows || column < 0 || column >= GRID.columns)
    refuse('file-damaged', { reason: `the sheet "${sheet.name}" has a cell outside the sheet` });
}

/** Merges the cells that one cell spans, as far as the grid goes. */
export function addMerge(sheet: Sheet, top: number, left: number, height: number, width: number): void {
  if (height === 1 && width === 1) return;
  sheet.merges.push({
    top,
    left,
    bottom: Math.min(top + height, GRID.rows) - 1,
    right: Math.min(left + width, GRID.columns) - 1,
  });
}

/** The columns that a repeated column definition covers. */
export function* columnsFrom(first: number, count: number): Iterable<number> {
  for (let column = first; column < Math.min(first + count, GRID.columns); column++) yield column;
}
