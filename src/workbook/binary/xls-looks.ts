import type { CellFormat, Font } from '../xlsx/styles.ts';
import {
  type BookLooks,
  type FontChange,
  fontOf,
  formatOf,
  hideColumns,
  plainSheet,
  type SheetLooks,
  setAt,
  setRowState,
} from './looks.ts';
import { BIFF_HEADER, type BinaryRecord, biffRecords } from './records.ts';
import { inlineFontChanges, sharedFontChanges } from './xls-strings.ts';

/** Record types, by their names in [MS-XLS]. */
const RECORD = {
  Formula: 0x06,
  EOF: 0x0a,
  Font: 0x31,
  Continue: 0x3c,
  Uncalced: 0x5e,
  ColInfo: 0x7d,
  BoundSheet: 0x85,
  MulRk: 0xbd,
  RString: 0xd6,
  XF: 0xe0,
  SST: 0xfc,
  LabelSst: 0xfd,
  Number: 0x203,
  Label: 0x204,
  BoolErr: 0x205,
  Row: 0x208,
  RK: 0x27e,
  BOF: 0x809,
} as const;

const SINGLE_CELLS = new Set<number>([
  RECORD.Formula,
  RECORD.RString,
  RECORD.LabelSst,
  RECORD.Number,
  RECORD.Label,
  RECORD.BoolErr,
  RECORD.RK,
]);

const EXCEL_95 = 0x500;
const LAST_COLUMN = 255;
/** Cells count the fonts without this number. */
const OMITTED_FONT = 4;
const ROW_FLAGS = { level: 0x07, hidden: 0x20, ownHeight: 0x40 };
const CALCULATE_ON_LOAD = 0x03;

// The other numbers in this file are where a field starts in its record, as [MS-XLS] has them.

/** What the start of the stream holds for all sheets. */
interface Globals {
  isExcel97: boolean;
  fontAt(index: number): Font | undefined;
  formats: CellFormat[];
  strings: Map<number, FontChange[]>;
  /** By where they start in the stream. */
  sheets: Map<number, SheetLooks>;
}

export function xlsLooks(stream: Uint8Array): BookLooks {
  const globals = readGlobals(stream);
  let sheet: SheetLooks | undefined;
  let awaitsCalculation = false;
  // A chart on a sheet has its own beginning and end, and cells of its own between them.
  let depth = 0;
  for (const record of biffRecords(stream)) {
    const { type } = record;
    if (type === RECORD.BOF && depth++ === 0) sheet = globals.sheets.get(record.start - BIFF_HEADER);
    if (type === RECORD.EOF) depth--;
    if (!sheet || depth !== 1) continue;
    readSheetRecord(record, sheet, globals);
    const asksToCalculate = type === RECORD.Formula && (record.short(14) & CALCULATE_ON_LOAD) !== 0;
    awaitsCalculation ||= asksToCalculate || type === RECORD.Uncalced;
  }
  return { sheets: [...globals.sheets].sort(([a], [b]) => a - b).map(([, each]) => each), awaitsCalculation };
}

function readGlobals(stream: Uint8Array): Globals {
  const fonts: Font[] = [];
  const fontAt = (index: number): Font | undefined => fonts[index < OMITTED_FONT ? index : index - 1];
  const formats: CellFormat[] = [];
  const sheets = new Map<number, SheetLooks>();
  const stringRecords: BinaryRecord[] = [];
  let isExcel97 = true;
  let type = 0;
  for (const record of biffRecords(stream)) {
    if (record.type !== RECORD.Continue) type = record.type;
    if (type === RECORD.EOF) break;
    if (type === RECORD.SST) stringRecords.push(record);
    if (type === RECORD.BOF) isExcel97 = record.short(0) !== EXCEL_95;
    if (type === RECORD.Font) fonts.push(fontOf(record.short(2), record.short(6), record.short(8)));
    if (type === RECORD.BoundSheet) sheets.set(record.long(0), plainSheet((record.byte(4) & 0x03) !== 0));
    if (type !== RECORD.XF) continue;
    const indent = isExcel97 ? record.byte(8) & 0x0f : 0;
    formats.push(formatOf(fontAt(record.short(0)), record.short(2), indent));
  }
  return { isExcel97, fontAt, formats, strings: sharedFontChanges(stringRecords, fontAt), sheets };
}

function readSheetRecord(record: BinaryRecord, sheet: SheetLooks, globals: Globals): void {
  const { type } = record;
  const [row, column] = [record.short(0), record.short(2)];
  if (SINGLE_CELLS.has(type)) setAt(sheet.formats, row, column, globals.formats[record.short(4)]);
  if (type === RECORD.LabelSst) {
    setAt(sheet.fontChanges, row, column, globals.strings.get(record.long(6)));
  } else if (type === RECORD.RString) {
    setAt(sheet.fontChanges, row, column, inlineFontChanges(record, globals.isExcel97, globals.fontAt));
  } else if (type === RECORD.MulRk) {
    // Each number has two bytes of format and four of value.
    for (let at = 4, next = column; at + 6 <= record.length; at += 6) {
      setAt(sheet.formats, row, next++, globals.formats[record.short(at)]);
    }
  } else if (type === RECORD.Row) {
    const flags = record.short(12);
    const hasNoHeight = record.short(6) === 0 && (flags & ROW_FLAGS.ownHeight) !== 0;
    setRowState(sheet, row, (flags & ROW_FLAGS.hidden) !== 0 || hasNoHeight, flags & ROW_FLAGS.level);
  } else if (type === RECORD.ColInfo) {
    const [first, last, width, flags] = [record.short(0), record.short(2), record.short(4), record.short(8)];
    if (flags & 1 || width === 0) hideColumns(sheet, first, Math.min(last, LAST_COLUMN));
  }
}
