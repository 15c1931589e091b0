import { filledIndexes, getOrAdd, groupBy } from '../support/collections.ts';
import { formatRuns } from '../support/text.ts';
import type { Sheet, Workbook } from '../workbook/workbook.ts';

/**
 * What became of a row. `title` is a row that gave a fact or stands above a header, `note` one in a table with neither
 * name nor figures, and `unread` one that could not be used and has a finding.
 */
const ROW_FATES = ['line', 'heading', 'total', 'grossing', 'header', 'title', 'ignored', 'unread', 'note'] as const;
export type RowFate = (typeof ROW_FATES)[number];

/** Accounts for every filled row. Where tables share a row, the fate that is first in the list holds. */
export class Ledger {
  readonly #sheets = new Map<Sheet, Map<number, RowFate>>();

  record(sheet: Sheet, row: number, fate: RowFate): void {
    if (!sheet.rows[row]) return;
    const rows = getOrAdd(this.#sheets, sheet, () => new Map<number, RowFate>());
    const known = rows.get(row);
    if (!known || ROW_FATES.indexOf(fate) < ROW_FATES.indexOf(known)) rows.set(row, fate);
  }

  /** For each sheet, its rows by fate: `{ line: "2-14, 16" }`. All rows of a sheet that was not read are ignored. */
  summary({ sheets }: Workbook): { name: string; rows: Record<string, string> }[] {
    return sheets.map((sheet) => {
      const fates = groupBy(filledIndexes(sheet.rows), (row) => this.of(sheet)?.get(row) ?? 'ignored');
      return {
        name: sheet.name,
        rows: Object.fromEntries([...fates].map(([fate, rows]) => [fate, formatRuns(rows.map((row) => row + 1))])),
      };
    });
  }

  of(sheet: Sheet): Map<number, RowFate> | undefined {
    return this.#sheets.get(sheet);
  }
}
