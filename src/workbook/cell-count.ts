import { enforceLimit, LIMITS } from '../findings/limits.ts';
import { sumBy } from '../support/collections.ts';
import { biffRecords, xlsbRecords } from './binary/records.ts';
import type { ZipEntry } from './zip.ts';

// Counting cells is many times quicker than reading them, and SheetJS builds a whole workbook before we see any of it.

const SHORTEST_CELL = '<c><v>1</v></c>'.length;

/** Parts that are too small to hold more cells than the limit need no count. */
export async function enforceXlsxLimit(parts: ZipEntry[]): Promise<void> {
  if (sumBy(parts, ({ size }) => size) < SHORTEST_CELL * LIMITS.cells.most) return;
  let cells = 0;
  for (const part of parts) {
    for await (const chunk of part.chunks()) {
      cells += new TextDecoder().decode(chunk).match(/<\/(?:\w+:)?(?:v|is)>/g)?.length ?? 0;
      enforceLimit('cells', cells);
    }
  }
}

/** The records Formula, RString, LabelSst, Number, Label, BoolErr and RK. */
const BIFF_CELLS = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
/** MulRk, which has six bytes for each number and six of its own. */
const BIFF_NUMBER_RUN = 0xbd;
const BYTES_PER_NUMBER = 6;

export function countBiffCells(stream: Buffer): number {
  let cells = 0;
  for (const { type, length } of biffRecords(stream)) {
    cells += type === BIFF_NUMBER_RUN ? length / BYTES_PER_NUMBER - 1 : Number(BIFF_CELLS.has(type));
  }
  return cells;
}

/** The record types of filled cells, among which is that of a blank one. */
const XLSB_CELLS = { first: 2, last: 18, blank: 12 };

export function countXlsbCells(part: Buffer): number {
  let cells = 0;
  for (const { type } of xlsbRecords(part)) {
    if (type >= XLSB_CELLS.first && type <= XLSB_CELLS.last && type !== XLSB_CELLS.blank) cells++;
  }
  return cells;
}

/** The parser builds a whole page before we see any of it, at some 500 bytes for a filled cell. */
export function enforceHtmlLimits(text: string): void {
  let [cells, filled] = [0, 0];
  for (const [, blank] of text.matchAll(/<t[dh](?:\s[^<>]*)?>(?=((?:\s|&nbsp;){0,64}<\/?t[dhr])?)/gi)) {
    enforceLimit('cells', ++cells);
    if (blank === undefined) enforceLimit('tableCells', ++filled);
  }
}
