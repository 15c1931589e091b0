import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { refuse } from '../../findings/refusal.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { isoDate, numberCell } from '../display.ts';
import type { Cell, Sheet } from '../workbook.ts';
import { dropPlaceholderResults } from '../xlsx/placeholders.ts';
import { type CellFormat, tellingFormat } from '../xlsx/styles.ts';
import { type BookLooks, type FontChange, plainSheet, type SheetLooks, textCell } from './looks.ts';

/** Joins the values that SheetJS read with their looks. */
export function copyBook(book: WorkBook, looks: BookLooks, builder: WorkbookBuilder): Sheet[] {
  const from1904 = book.Workbook?.WBProps?.date1904 === true;
  const sheets = book.SheetNames.flatMap((name, index) => {
    const source = book.Sheets[name] ?? refuse('file-damaged', { reason: `its sheet "${name}" cannot be read` });
    if (source['!type'] === 'chart') return [];
    return [copySheet(name, source, looks.sheets[index] ?? plainSheet(false), { builder, from1904 })];
  });
  if (looks.awaitsCalculation) dropPlaceholderResults(sheets);
  return sheets;
}

function copySheet(
  name: string,
  source: WorkSheet,
  looks: SheetLooks,
  { builder, from1904 }: { builder: WorkbookBuilder; from1904: boolean },
): Sheet {
  const sheet = builder.addSheet(name, looks.hidden);
  sheet.merges = (source['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  sheet.hiddenColumns = looks.hiddenColumns;
  const rows: ((CellObject | undefined)[] | undefined)[] = source['!data'] ?? [];
  for (const row of Object.keys(rows).map(Number)) {
    rows[row]?.forEach((each, column) => {
      if (!each) return;
      const format = withCode(looks.formats[row]?.[column], each.z);
      const cell = cellOf(each, format, looks.fontChanges[row]?.[column], from1904);
      if (cell) builder.put(sheet, row, column, each.f ? { ...cell, formula: each.f } : cell);
    });
    const state = looks.rowStates.get(row);
    if (state && sheet.rows[row]) sheet.rowStates.set(row, state);
  }
  return sheet;
}

/** SheetJS knows a workbook's own number formats. All cells of a format have the same, so they share the style. */
function withCode(format: CellFormat | undefined, code: CellObject['z']): CellFormat | undefined {
  const own = typeof code === 'string' ? tellingFormat(code) : undefined;
  if (own === undefined) return format;
  if (!format) return { style: { format: own } };
  format.style.format = own;
  return format;
}

function cellOf(
  { t: type, v: value, w: text, f: formula }: CellObject,
  format: CellFormat | undefined,
  fontChanges: FontChange[] | undefined,
  from1904: boolean,
): Cell | undefined {
  const style = format?.style;
  if (type === 'e') return { value: { error: text ?? '#VALUE!' }, style };
  if (value === undefined || type === 'z' || Number.isNaN(value))
    return formula ? { value: { formula }, style } : undefined;
  if (value instanceof Date) return { value: { date: isoDate(value) }, style };
  if (typeof value === 'string') return textCell(value, fontChanges, format);
  return typeof value === 'number' ? numberCell(value, style, from1904) : { value, style };
}
