import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import type { WorkbookBuilder } from './builder.ts';
import { countBiffCells } from './cell-count.ts';
import { isoDate, numberCell } from './display.ts';
import type { Cell, Sheet } from './workbook.ts';

XLSX.set_cptable(codePages);

/** An OLE container holds an `.xls`, an encrypted workbook or some other Office file. */
export function readCompoundFile(bytes: Buffer, builder: WorkbookBuilder): void {
  const container = XLSX.CFB.read(bytes, { type: 'buffer' });
  const stream = (name: string): { content: Uint8Array } | null => XLSX.CFB.find(container, name);
  if (stream('EncryptedPackage')) refuse('file-protected', {});
  const book = stream('Workbook') ?? stream('Book') ?? refuse('file-unsupported', { kind: 'another kind of document' });
  enforceLimit('cells', countBiffCells(Buffer.from(book.content)));
  readWithSheetJs(bytes, builder);
}

export function readWithSheetJs(data: Buffer | string, builder: WorkbookBuilder): Sheet[] {
  const book = readQuietly(data, {
    type: typeof data === 'string' ? 'string' : 'buffer',
    dense: true,
    // Text in HTML stays text: its numbers are read with everyone else's.
    raw: true,
    cellNF: true,
    cellStyles: true,
    cellHTML: false,
    UTC: true,
  });
  const from1904 = book.Workbook?.WBProps?.date1904 === true;
  return book.SheetNames.flatMap((name, index) => {
    const source = book.Sheets[name] ?? refuse('file-damaged', { reason: `its sheet "${name}" cannot be read` });
    if (source['!type'] === 'chart') return [];
    const sheet = builder.addSheet(name, Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
    copyLayout(source, sheet);
    const rows: (XLSX.CellObject | undefined)[][] = source['!data'] ?? [];
    rows.forEach((cells, row) => {
      cells?.forEach((each, column) => {
        const cell = each && cellOf(each, from1904);
        if (cell) builder.put(sheet, row, column, each.f ? { ...cell, formula: each.f } : cell);
      });
    });
    return [sheet];
  });
}

/** SheetJS remarks on number formats and records on the console. It is synchronous, so nothing else is silenced. */
function readQuietly(data: Buffer | string, options: XLSX.ParsingOptions): XLSX.WorkBook {
  const { error, log } = console;
  Object.assign(console, { error: () => {}, log: () => {} });
  try {
    return XLSX.read(data, options);
  } finally {
    Object.assign(console, { error, log });
  }
}

function copyLayout(source: XLSX.WorkSheet, sheet: Sheet): void {
  sheet.merges = (source['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  source['!rows']?.forEach((state, row) => {
    if (state?.hidden || state?.level) sheet.rowStates.set(row, { hidden: !!state.hidden, outlineLevel: state.level });
  });
  source['!cols']?.forEach((state, column) => {
    if (state?.hidden) sheet.hiddenColumns.add(column);
  });
}

function cellOf(
  { t: type, v: value, w: text, z: format, f: formula }: XLSX.CellObject,
  from1904: boolean,
): Cell | undefined {
  if (type === 'e') return { value: { error: text ?? '#VALUE!' } };
  if (value === undefined || type === 'z' || Number.isNaN(value)) return formula ? { value: { formula } } : undefined;
  if (value instanceof Date) return { value: { date: isoDate(value) } };
  if (typeof value !== 'number') return { value };
  const pattern = typeof format === 'string' && !/^(general|@)$/i.test(format) ? format : undefined;
  return numberCell(value, pattern ? { format: pattern } : undefined, from1904);
}
