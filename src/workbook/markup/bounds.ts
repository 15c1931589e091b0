import { refuse } from '../../findings/refusal.ts';
import type { Sheet } from '../workbook.ts';

/** The size of Excel's grid, which `review.xlsx` has to fit. */
const ROWS = 1_048_576;
export const COLUMNS = 16_384;

export function enforceGrid(sheet: Sheet, row: number, column: number): void {
  if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS)
    refuse('file-damaged', { reason: `the sheet "${sheet.name}" has a cell outside the sheet` });
}

/** Merges the cells that one cell spans, as far as the grid goes. */
export function addMerge(sheet: Sheet, top: number, left: number, height: number, width: number): void {
  if (height === 1 && width === 1) return;
  sheet.merges.push({
    top,
    left,
    bottom: Math.min(top + height, ROWS) - 1,
    right: Math.min(left + width, COLUMNS) - 1,
  });
}

/** The columns that a repeated column definition covers. */
export function* columnsFrom(first: number, count: number): Iterable<number> {
  for (let column = first; column < Math.min(first + count, COLUMNS); column++) yield column;
}
