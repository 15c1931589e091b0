import { enforceLimit } from '../findings/limits.ts';
import { asShown } from './as-shown.ts';
import type { Cell, Sheet, Workbook } from './workbook.ts';

/** Every reader fills one of these, so that the limits hold while reading, whatever the format. */
export class WorkbookBuilder {
  readonly workbook: Workbook = { sheets: [], remarks: [] };
  /** The tables of a database that lie in another file. */
  links: { table: string; source: string }[] = [];
  #cells = 0;

  addSheet(name: string, hidden = false): Sheet {
    const { sheets } = this.workbook;
    enforceLimit('sheets', sheets.length + 1);
    let free = name;
    for (let copy = 2; sheets.some((sheet) => sheet.name === free); copy++) free = `${name} (${copy})`;
    const sheet: Sheet = { name: free, hidden, rows: [], rowStates: new Map(), hiddenColumns: new Set(), merges: [] };
    sheets.push(sheet);
    return sheet;
  }

  put(sheet: Sheet, row: number, column: number, cell: Cell): void {
    if (typeof cell.value === 'string' && cell.value.trim() === '') return;
    enforceLimit('cells', ++this.#cells);
    const cells = sheet.rows[row] ?? [];
    cells[column] = asShown(cell, sheet.rows[row - 1]?.[column]);
    sheet.rows[row] = cells;
  }
}
