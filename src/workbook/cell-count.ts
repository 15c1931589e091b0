import { enforceLimit, LIMITS } from '../findings/limits.ts';
import { sumBy } from '../support/collections.ts';
import { biffRecords, xlsbRecords } from './binary/records.ts';
import type { ZipEntry } from './zip.ts';

// Counting cells is many times quicker than reading them, and SheetJS builds a whole workbook before we see any of it.

/** The shortest filled cell is `<c><v>1</v></c>`, so smaller parts need no count. */
export async function enforceXlsxLimit(parts: ZipEntry[]): Promise<void> {
  if (sumBy(parts, ({ size }) => size) < 15 * LIMITS.cells.most) return;
  let cells = 0;
  for (const part of parts) {
    for await (const chunk of part.chunks()) {
      cells += new TextDecoder().decode(chunk).match(/<\/(?:\w+:)?(?:v|is)>/g)?.length ?? 0;
      enforceLimit('cells', cells);
    }
  }
}

const BIFF_CELLS = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
const BIFF_NUMBER_RUN = 0xbd;

export function countBiffCells(stream: Buffer): number {
  let cells = 0;
  for (const { type, length } of biffRecords(stream)) {
    cells += type === BIFF_NUMBER_RUN ? length / 6 - 1 : Number(BIFF_CELLS.has(type));
  }
  return cells;
}

/** Record types 2 to 18 are filled cells, but for 12. */
export function countXlsbCells(part: Buffer): number {
  let cells = 0;
  for (const { type } of xlsbRecords(part)) {
    if (type >= 2 && type <= 18 && type !== 12) cells++;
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
