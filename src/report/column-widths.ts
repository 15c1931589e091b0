import { filledIndexes } from '../support/collections.ts';
import { displayedText } from '../workbook/display.ts';
import type { Sheet } from '../workbook/workbook.ts';

/** A stray cell far to the right is not worth a width for every column before it. */
const SIZED_COLUMNS = 500;

/** The later rows of a sheet look like these. */
const MEASURED_ROWS = 500;
/** In characters. */
const WIDTHS = { blank: 4, least: 10, most: 45, margin: 3 };

/** Widths for the first rows' text. A cell that is alone in its row can run over its neighbours. */
export function widthsOf(sheet: Sheet, filled: number[]): number[] {
  const widths: number[] = [];
  for (const index of filled.slice(0, MEASURED_ROWS)) {
    const columns = filledIndexes(sheet.rows[index]).filter((column) => column < SIZED_COLUMNS);
    for (const column of columns) {
      const cell = sheet.rows[index]?.[column];
      const length = cell && columns.length > 1 ? displayedText(cell).length : 0;
      widths[column] = Math.max(widths[column] ?? WIDTHS.least, Math.min(WIDTHS.most, length + WIDTHS.margin));
    }
  }
  return Array.from(widths, (width) => width ?? WIDTHS.blank);
}
