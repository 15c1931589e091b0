import { PassThrough } from 'node:stream';
import type ExcelJS from 'exceljs';
import WorkbookWriter from 'exceljs/lib/stream/xlsx/workbook-writer.js';
import type { Findings } from '../findings/findings.ts';
import { cellText } from './cell-text.ts';
import { RowWriter, type Value } from './row-writer.ts';
import { fixZipTimes } from './zip-times.ts';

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

/** Streams a workbook into bytes that depend on nothing but its contents and the timestamp. */
export async function buildWorkbook(
  timestamp: Date,
  fill: (book: ExcelJS.stream.xlsx.WorkbookWriter) => Promise<void>,
): Promise<Buffer> {
  const stream = new PassThrough();
  const pieces: Promise<Buffer[]> = stream.toArray();
  const book = new WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
    zip: { zlib: { level: 3 } },
  });
  Object.assign(book, { creator: 'ufpor', lastModifiedBy: 'ufpor', created: timestamp, modified: timestamp });
  await fill(book);
  await book.commit();
  return fixZipTimes(Buffer.concat(await pieces));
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
      let writer = new RowWriter(sheet);
      const styles = table.columns.map(({ fill, format }) =>
        writer.styleOf({ ...(fill && { fill: solid(fill) }), ...(format && { numFmt: format }) }),
      );
      let count = 0;
      for (const values of table.rows) {
        const index = count % (rowsPerSheet - 1);
        if (count > 0 && index === 0) {
          await writer.flush();
          sheet.commit();
          sheet = addSheet(book, table, `${table.name} ${count / (rowsPerSheet - 1) + 1}`);
          writer = new RowWriter(sheet);
        }
        writer.startRow(index + 1);
        for (const [column, value] of values.entries()) {
          if (value !== undefined) writer.addCell(column, value, styles[column] ?? '');
        }
        if (writer.endRow()) await writer.flush();
        count++;
      }
      await writer.flush();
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
