import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import type { Plan } from './plan.ts';

/** A cell that spans columns is followed by empty ones. `unit` shows after the number. */
export type Cell = { value?: string | number; formula?: string; unit?: string; span?: number };
export type Row = { cells: Cell[]; isBold?: boolean };
export type Page = { name: string; rows: Row[] };

function textOf({ value = '', unit }: Cell, decimal = '.'): string {
  if (typeof value === 'string') return value;
  return String(value).replace('.', decimal) + (unit ? ` ${unit}` : '');
}

async function xlsx(pages: Page[], plan: Plan) {
  const book = new ExcelJS.Workbook();
  for (const { name, rows } of pages) {
    const sheet = book.addWorksheet(name, { views: [{ rightToLeft: plan.isStyled && plan.language === 'Arabic' }] });
    for (const [y, { cells, isBold }] of rows.entries()) {
      for (const [x, cell] of cells.entries()) {
        const { value, formula, unit, span = 1 } = cell;
        if (value === undefined) continue;
        const target = sheet.getCell(y + 1, x + 1);
        // A unit is typed into a plain sheet, but is a number format where there are styles or formulas.
        if (unit && !plan.isStyled && !plan.hasFormulas) target.value = textOf(cell);
        else target.value = formula && plan.hasFormulas ? { formula, result: value } : value;
        if (unit && typeof target.value !== 'string') target.numFmt = `0.00 "${unit}"`;
        if (isBold && plan.isStyled) target.font = { bold: true };
        if (span > 1) sheet.mergeCells(y + 1, x + 1, y + 1, x + span);
      }
    }
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** As a spreadsheet saves it, with every row as wide as the widest. */
const delimited = (delimiter: string, decimal: string) => (pages: Page[]) => {
  const rows = pages.flatMap((page) => page.rows);
  const length = Math.max(...rows.map((row) => row.cells.length));
  const texts = rows.map(({ cells }) => Array.from({ length }, (_, x) => textOf(cells[x] ?? {}, decimal)));
  return Buffer.from(Papa.unparse(texts, { delimiter }));
};

/** No text of ours holds a character that HTML would need escaped. */
function html(pages: Page[], plan: Plan) {
  const rowOf = ({ cells, isBold }: Row) => {
    const tag = isBold && plan.isStyled ? 'th' : 'td';
    const shown = cells.filter((_, x) => !cells.slice(0, x).some(({ span = 1 }, from) => from + span > x));
    const tags = shown.map(
      (cell) => `<${tag}${cell.span > 1 ? ` colspan="${cell.span}"` : ''}>${textOf(cell)}</${tag}>`,
    );
    return `<tr>${tags.join('') || '<td></td>'}</tr>`;
  };
  const heading = (name: string) => (pages.length > 1 ? `<h2>${name}</h2>` : '');
  const tables = pages.map(({ name, rows }) => `${heading(name)}<table>\n${rows.map(rowOf).join('\n')}\n</table>`);
  return Buffer.from(`<!doctype html><html><meta charset="utf-8"><body>\n${tables.join('\n')}\n</body></html>`);
}

const FORMATS = {
  xlsx: { extension: 'xlsx', write: xlsx },
  comma: { extension: 'csv', write: delimited(',', '.') },
  semicolon: { extension: 'csv', write: delimited(';', ',') },
  tab: { extension: 'tsv', write: delimited('\t', '.') },
  html: { extension: 'html', write: html },
};

export async function fileOf(plan: Plan, pages: Page[]): Promise<{ name: string; bytes: Buffer }> {
  const { extension, write } = FORMATS[plan.format];
  return { name: `${plan.program}.${extension}`, bytes: await write(pages, plan) };
}
