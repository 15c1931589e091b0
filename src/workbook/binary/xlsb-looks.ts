import { enforceLimit } from '../../findings/limits.ts';
import { GRID } from '../../support/address.ts';
import { collectingLinks, linksPathOf, type Relationship } from '../xlsx/relationships.ts';
import { type CellFormat, type Font, MOST_STYLES } from '../xlsx/styles.ts';
import { parseWholeXml } from '../xml.ts';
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
import { type BinaryRecord, xlsbRecords } from './records.ts';

/** Record types, by their names in [MS-XLSB] without `Brt`. A short cell has no column: it follows the one before. */
const RECORD = {
  RowHdr: 0,
  CellBlank: 1,
  CellIsst: 7,
  ShortBlank: 12,
  ShortIsst: 18,
  SSTItem: 19,
  Font: 43,
  XF: 47,
  ColInfo: 60,
  CellRString: 62,
  BundleSh: 156,
  CalcProp: 157,
  BeginCellXFs: 617,
  EndCellXFs: 618,
} as const;

const LAST_COLUMN = GRID.columns - 1;
const ROW_FLAGS = { level: 0x07, hidden: 0x10, ownHeight: 0x20 };
const FORMAT_INDEX = 0xffffff;
const CALCULATE_ON_LOAD = 0x01;

// The other numbers in this file are where a field starts in its record, as [MS-XLSB] has them.

/** The content of a part, which is empty if the part is missing. */
export type PartAt = (path: string | undefined) => Uint8Array;

interface Shared {
  fonts: Font[];
  formats: CellFormat[];
  strings: Map<number, FontChange[]>;
}

export function relationshipsOfPart(partAt: PartAt, path: string): Relationship[] {
  const links: Relationship[] = [];
  const part = partAt(linksPathOf(path));
  if (part.length > 0) parseWholeXml(part, collectingLinks(path, links));
  return links;
}

export function xlsbLooks(partAt: PartAt, main: string): BookLooks {
  const links = relationshipsOfPart(partAt, main);
  const partOfType = (type: string): Uint8Array => partAt(links.find((link) => link.type === type)?.path);
  const { fonts, formats } = readStyles(partOfType('styles'));
  const shared = { fonts, formats, strings: readStrings(partOfType('sharedStrings'), fonts) };
  const looks: BookLooks = { sheets: [], awaitsCalculation: false };
  for (const record of xlsbRecords(partAt(main))) {
    if (record.type === RECORD.CalcProp) looks.awaitsCalculation = (record.short(24) & CALCULATE_ON_LOAD) !== 0;
    if (record.type !== RECORD.BundleSh) continue;
    const sheet = plainSheet(record.long(0) !== 0);
    enforceLimit('sheets', looks.sheets.push(sheet));
    const id = textAt(record, 8);
    readSheet(partAt(links.find((link) => link.id === id)?.path), sheet, shared);
  }
  return looks;
}

function textAt(record: BinaryRecord, at: number): string {
  const length = Math.min(record.long(at), record.length);
  return Array.from({ length }, (_, index) => String.fromCharCode(record.short(at + 4 + 2 * index))).join('');
}

function readStyles(part: Uint8Array): Omit<Shared, 'strings'> {
  const fonts: Font[] = [];
  const formats: CellFormat[] = [];
  let isForCells = false;
  for (const record of xlsbRecords(part)) {
    const { type } = record;
    if (type === RECORD.EndCellXFs || fonts.length + formats.length > MOST_STYLES) break;
    isForCells ||= type === RECORD.BeginCellXFs;
    if (type === RECORD.Font) fonts.push(fontOf(record.short(2), record.short(4), record.short(6)));
    if (type === RECORD.XF && isForCells)
      formats.push(formatOf(fonts[record.short(4)], record.short(2), record.byte(11)));
  }
  return { fonts, formats };
}

function readStrings(part: Uint8Array, fonts: Font[]): Map<number, FontChange[]> {
  const strings = new Map<number, FontChange[]>();
  let index = 0;
  for (const record of xlsbRecords(part)) {
    if (record.type !== RECORD.SSTItem) continue;
    const changes = fontChangesAt(record, 0, fonts);
    if (changes) strings.set(index, changes);
    enforceLimit('cells', ++index);
  }
  return strings;
}

/** A rich text is a flag, the counted characters, and the counted changes of font. */
function fontChangesAt(record: BinaryRecord, at: number, fonts: Font[]): FontChange[] | undefined {
  if ((record.byte(at) & 1) === 0) return undefined;
  const countAt = at + 5 + 2 * record.long(at + 1);
  const length = Math.min(record.long(countAt), (record.length - countAt) / 4 - 1);
  return Array.from({ length }, (_, index) => {
    const changeAt = countAt + 4 + 4 * index;
    return { at: record.short(changeAt), font: fonts[record.short(changeAt + 2)] };
  });
}

function readSheet(part: Uint8Array, sheet: SheetLooks, { fonts, formats, strings }: Shared): void {
  let [row, column] = [0, -1];
  for (const record of xlsbRecords(part)) {
    const { type } = record;
    if (type === RECORD.RowHdr) {
      [row, column] = [record.long(0), -1];
      const flags = record.byte(11);
      const hasNoHeight = record.short(8) === 0 && (flags & ROW_FLAGS.ownHeight) !== 0;
      setRowState(sheet, row, (flags & ROW_FLAGS.hidden) !== 0 || hasNoHeight, flags & ROW_FLAGS.level);
    } else if (type === RECORD.ColInfo) {
      const [first, last, width, flags] = [record.long(0), record.long(4), record.long(8), record.short(16)];
      if (flags & 1 || width === 0) hideColumns(sheet, first, Math.min(last, LAST_COLUMN));
    } else if (type <= RECORD.ShortIsst || type === RECORD.CellRString) {
      const isShort = type >= RECORD.ShortBlank && type <= RECORD.ShortIsst;
      column = isShort ? column + 1 : record.long(0);
      if (type === RECORD.CellBlank || type === RECORD.ShortBlank) continue;
      const valueAt = isShort ? 4 : 8;
      setAt(sheet.formats, row, column, formats[record.long(valueAt - 4) & FORMAT_INDEX]);
      const isShared = type === RECORD.CellIsst || type === RECORD.ShortIsst;
      if (isShared) setAt(sheet.fontChanges, row, column, strings.get(record.long(valueAt)));
      if (type === RECORD.CellRString) setAt(sheet.fontChanges, row, column, fontChangesAt(record, valueAt, fonts));
    }
  }
}
