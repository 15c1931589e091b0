import type ExcelJS from 'exceljs';
import type { Findings } from '../findings/findings.ts';
import { columnLetters, GRID } from '../support/address.ts';
import { cellText } from './cell-text.ts';
import { type OutputValue, RowWriter } from './row-writer.ts';
import { type Book, buildWorkbook } from './streamed-book.ts';

export interface OutputColumn {
  title: string;
  width?: number;
  /** The colour of its cells, as RRGGBB. */
  fill?: string;
  format?: string;
  /** The range that its cells' drop-down offers, by its name or its address. */
  choices?: string;
  /** So many of its first rows are a range that has its title as a name. */
  namedRows?: number;
}

export interface OutputSheet {
  name: string;
  columns: OutputColumn[];
  rows: Iterable<OutputValue[]>;
  tab?: string;
}

export interface Destination {
  file: string;
  timestamp: Date;
  findings: Findings;
}

/** Drop-downs go on for this many empty rows. Some readers make an object for each cell that has one, so not for all. */
const SPARE_ROWS = 5000;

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

/** A table that outgrows a sheet goes on in another, and that is reported. */
export const writeTables = (
  tables: OutputSheet[],
  { file, timestamp, findings }: Destination,
  rowsPerSheet: number = GRID.rows,
): Promise<Buffer> =>
  buildWorkbook(timestamp, (book) => {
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
          writer.flush();
          addDropDowns(sheet, table.columns, rowsPerSheet);
          sheet.commit();
          sheet = addSheet(book, table, `${table.name} ${count / (rowsPerSheet - 1) + 1}`);
          writer = new RowWriter(sheet);
        }
        writer.startRow(index + 1);
        for (let column = 0; column < values.length; column++) {
          const value = values[column];
          if (value !== undefined) writer.addCell(column, value, styles[column] ?? '');
        }
        writer.endRow();
        count++;
      }
      writer.flush();
      addDropDowns(sheet, table.columns, Math.min(rowsPerSheet, 1 + count + SPARE_ROWS));
      nameRanges(book, table);
      sheet.commit();
      if (count >= rowsPerSheet) findings.add('rows-overflow', {}, { file, name: table.name, rows: count + 1 });
    }
  });

/** One rule for each column. It only warns, since "n/a", lists of names and regional terms are allowed too. */
function addDropDowns(sheet: ExcelJS.Worksheet, columns: OutputColumn[], lastRow: number): void {
  // exceljs has this member, but does not declare it.
  const { dataValidations } = sheet as unknown as {
    dataValidations: { add(range: string, rule: ExcelJS.DataValidation): void };
  };
  for (const [index, { choices }] of columns.entries()) {
    if (!choices) continue;
    const letters = columnLetters(index);
    dataValidations.add(`${letters}2:${letters}${lastRow}`, {
      type: 'list',
      formulae: [choices],
      allowBlank: true,
      showErrorMessage: true,
      errorStyle: 'warning',
      error: 'This value is not in the list.',
    });
  }
}

function nameRanges(book: Book, { name, columns }: OutputSheet): void {
  for (const [index, { title, namedRows }] of columns.entries()) {
    const letters = columnLetters(index);
    if (namedRows) book.definedNames.add(`'${name}'!$${letters}$2:$${letters}$${namedRows + 1}`, title);
  }
}

export function addSheet(
  book: Book,
  { columns, tab }: Omit<OutputSheet, 'rows' | 'name'>,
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
