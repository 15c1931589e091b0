import ExcelJS from 'exceljs';
import { HEADER_STYLE, solid } from '../../src/sheets/write-workbook.ts';
import { fixZipTimes } from './zip-times.ts';

/** A formula with the result that Excel would store for it. */
export const formula = (text: string, result: number): ExcelJS.CellValue => ({ formula: text, result });

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

const LOOKS: Record<string, Partial<ExcelJS.Style>> = {
  title: { font: { name: 'Calibri', size: 14, bold: true } },
  header: { ...HEADER_STYLE, alignment: { horizontal: 'center', vertical: 'middle', wrapText: true } },
  heading: { font: HEADER_STYLE.font, fill: solid('EEF1F4') },
  total: { font: HEADER_STYLE.font, border: { top: { style: 'thin' } } },
  plain: {},
};

export class SampleSheet {
  readonly sheet: ExcelJS.Worksheet;

  constructor(book: ExcelJS.Workbook, name: string, widths: number[]) {
    this.sheet = book.addWorksheet(name, { pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0 } });
    this.sheet.columns = widths.map((width) => ({ width }));
  }

  /** The number that the next row will have. */
  get next(): number {
    return this.sheet.rowCount + 1;
  }

  add(values: ExcelJS.CellValue[], look: keyof typeof LOOKS = 'plain', numFmt = '#,##0'): number {
    const row = this.sheet.addRow(values);
    row.eachCell({ includeEmpty: true }, (cell) => {
      cell.style = { ...LOOKS[look], numFmt: cell.value instanceof Date ? 'd mmmm yyyy' : numFmt };
    });
    return row.number;
  }

  merge(...ranges: string[]): void {
    for (const range of ranges) this.sheet.mergeCells(range);
  }
}

export async function sampleWorkbook(fill: (book: ExcelJS.Workbook) => void): Promise<Buffer> {
  const book = new ExcelJS.Workbook();
  const date = new Date('2026-01-15T09:00:00Z');
  Object.assign(book, { creator: 'ufpor', created: date, modified: date });
  fill(book);
  return fixZipTimes(Buffer.from(await book.xlsx.writeBuffer()));
}
