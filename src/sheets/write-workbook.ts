import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import type ExcelJS from 'exceljs';
import WorkbookWriter from 'exceljs/lib/stream/xlsx/workbook-writer.js';
import type { Findings } from '../findings/findings.ts';
import { shorten } from '../support/text.ts';
import { fixZipTimes } from './zip-times.ts';

export type Value = string | number | boolean | undefined;

export interface Column {
  title: string;
  width?: number;
  /** The colour of its cells, as RRGGBB. */
  fill?: string;
  format?: string;
}

export interface Table {
  name: string;
  columns: Column[];
  rows: Iterable<Value[]>;
  tab?: string;
}

export interface Destination {
  file: string;
  timestamp: Date;
  findings: Findings;
}

export const EXCEL_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

/** The zip takes one piece for each turn of the event loop, and compresses it on another thread. The rest piles up. */
export const ROWS_PER_TURN = 20;

export const solid = (colour: string): ExcelJS.Fill => ({
  type: 'pattern',
  pattern: 'solid',
  fgColor: { argb: `FF${colour}` },
});

export const HEADER_STYLE: Partial<ExcelJS.Style> = {
  font: { name: 'Calibri', size: 11, bold: true },
  fill: solid('D9DEE3'),
  alignment: { vertical: 'middle' },
};

/** Text in the form in which Excel gives it back unchanged. A text cell is never a formula, whatever it starts with. */
export function cellText(text: string): string {
  return shorten(text, LONGEST_CELL).replace(/_(?=x[\da-fA-F]{4}_)|[^\t\n -~\x80-\ufffd]/g, escaped);
}

const escaped = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Streams a workbook into bytes that depend on nothing but its contents and the timestamp. */
export async function buildWorkbook(
  timestamp: Date,
  fill: (book: ExcelJS.stream.xlsx.WorkbookWriter) => Promise<void>,
): Promise<Buffer> {
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const book = new WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
    zip: { zlib: { level: 3 } },
  });
  Object.assign(book, { creator: 'ufpor', lastModifiedBy: 'ufpor', created: timestamp, modified: timestamp });
  await fill(book);
  await book.commit();
  return fixZipTimes(await bytes);
}

/** A table that outgrows a sheet goes on in another, and that is reported. */
export const writeTables = (
  tables: Table[],
  { file, timestamp, findings }: Destination,
  rowsPerSheet = EXCEL_ROWS,
): Promise<Buffer> =>
  buildWorkbook(timestamp, async (book) => {
    for (const table of tables) {
      let sheet = addSheet(book, table, table.name);
      const styles = table.columns.map(({ fill, format }) => ({
        ...(fill && { fill: solid(fill) }),
        ...(format && { numFmt: format }),
      }));
      let count = 0;
      for (const values of table.rows) {
        if (count > 0 && count % (rowsPerSheet - 1) === 0) {
          sheet.commit();
          sheet = addSheet(book, table, `${table.name} ${count / (rowsPerSheet - 1) + 1}`);
        }
        const row = sheet.addRow(values.map((value) => (typeof value === 'string' ? cellText(value) : value)));
        // exceljs looks a style up by its identity first, so cells share their column's.
        row.eachCell((cell, column) => {
          cell.style = styles[column - 1] ?? {};
        });
        row.commit();
        if (++count % ROWS_PER_TURN === 0) await setImmediate();
      }
      sheet.commit();
      if (count >= rowsPerSheet) findings.add('rows-overflow', {}, { file, name: table.name, rows: count + 1 });
    }
  });

export function addSheet(
  book: ExcelJS.stream.xlsx.WorkbookWriter,
  { columns, tab }: Omit<Table, 'rows' | 'name'>,
  name: string,
): ExcelJS.Worksheet {
  const properties = tab ? { tabColor: { argb: `FF${tab}` } } : {};
  const sheet = book.addWorksheet(name, { properties, views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map(({ title, width }) => ({ width: width ?? Math.min(40, Math.max(12, title.length + 3)) }));
  const header = sheet.addRow(columns.map(({ title }) => cellText(title)));
  header.eachCell((cell) => {
    cell.style = HEADER_STYLE;
  });
  header.commit();
  return sheet;
}
