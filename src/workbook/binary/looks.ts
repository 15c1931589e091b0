import type { Cell, RowState } from '../workbook.ts';
import { cellOfText, type StoredRun } from '../xlsx/strings.ts';
import { builtInFormat, type CellFormat, type Font, tellingFormat } from '../xlsx/styles.ts';

// SheetJS gives the values and formulas of `.xls` and `.xlsb`, but not how they look. That is read beside it.

/** From the character `at` on, a text has this font. */
export interface FontChange {
  at: number;
  font: Font | undefined;
}

export interface SheetLooks {
  hidden: boolean;
  /** By row and column, sparse as the cells are. */
  formats: (CellFormat | undefined)[][];
  fontChanges: (FontChange[] | undefined)[][];
  rowStates: Map<number, RowState>;
  hiddenColumns: Set<number>;
}

export interface BookLooks {
  /** In the order in which SheetJS lists them. */
  sheets: SheetLooks[];
  awaitsCalculation: boolean;
}

export const plainSheet = (hidden: boolean): SheetLooks => ({
  hidden,
  formats: [],
  fontChanges: [],
  rowStates: new Map(),
  hiddenColumns: new Set(),
});

export function setAt<T>(grid: (T | undefined)[][], row: number, column: number, value: T | undefined): void {
  if (value === undefined) return;
  grid[row] ??= [];
  grid[row][column] = value;
}

const STRUCK = 0x08;
/** Normal type weighs 400, and bold 700. */
const LEAST_BOLD_WEIGHT = 600;
const SUPERSCRIPT = 1;

/** Both formats have the same three fields. */
export const fontOf = (flags: number, weight: number, script: number): Font => ({
  bold: weight >= LEAST_BOLD_WEIGHT || undefined,
  struck: (flags & STRUCK) !== 0 || undefined,
  raised: script === SUPERSCRIPT,
});

export function formatOf({ raised, ...font }: Font = {}, numberFormat: number, indent: number): CellFormat {
  return {
    style: { ...font, indent: indent || undefined, format: tellingFormat(builtInFormat(numberFormat)) },
    raised,
  };
}

export function setRowState(sheet: SheetLooks, row: number, hidden: boolean, level: number): void {
  if (hidden || level) sheet.rowStates.set(row, { hidden, outlineLevel: level || undefined });
}

export function hideColumns(sheet: SheetLooks, first: number, last: number): void {
  for (let column = first; column <= last; column++) sheet.hiddenColumns.add(column);
}

export function textCell(text: string, changes: FontChange[] | undefined, format: CellFormat | undefined): Cell {
  const part = (from: number, to?: number): string => text.slice(from, to).replaceAll('\r\n', '\n');
  if (!changes?.[0]) return cellOfText(part(0), format);
  const runs: StoredRun[] = changes.map(({ at, font }, index) => ({ text: part(at, changes[index + 1]?.at), font }));
  return cellOfText([{ text: part(0, changes[0].at) }, ...runs], format);
}
