import { literalPattern } from '../../mapping/language/pattern.ts';
import { readHeader } from '../../mapping/layout/header.ts';
import { wantedColumn } from '../../mapping/layout/wanted.ts';
import { columnLetters } from '../../support/address.ts';
import type { Column, DraftSource } from '../evidence/column.ts';
import type { Frame } from '../evidence/frame.ts';

/** A longer text is an instruction, which the next project may reword. */
const LONGEST_HEADER = 100;

/** The plainest source that finds this column and no other, and the rows of the header that it names. */
export function draftSourceOf(frame: Frame, column: Column): { source: DraftSource; rows: number[] } {
  const { index, heads, heading, derivation } = column;
  if (derivation) {
    const parts = derivation.from.map((each) => draftSourceOf(frame, each));
    return { source: derivation.source(parts.map(({ source }) => source)), rows: parts.flatMap(({ rows }) => rows) };
  }
  const { grid, top, bottom, main, headingsAbove } = frame;
  const named = heads
    .filter(({ text }) => /\p{L}|#/u.test(text) && !/^[([/]/.test(text) && text.length < LONGEST_HEADER)
    .filter(({ text, row }) => (text !== heading || heads.length === 1) && (headingsAbove === 0 || row >= main));
  const plain = named.map(({ text, row }) => ({ header: literalPattern(text), under: undefined, row }));
  const qualified = heading ? plain.map((each) => ({ ...each, under: literalPattern(heading) })) : [];
  const finds = ({ header, under }: { header: string; under?: string }): boolean => {
    const wanted = wantedColumn({ header: [header], under: under ? [under] : undefined });
    return (
      readHeader(grid, top, bottom - top + 1, [wanted])
        .columns.get(wanted.key)
        ?.join() === String(index)
    );
  };
  const found = [...plain, ...qualified].find(finds);
  if (!found) return { source: { column: columnLetters(index) }, rows: [] };
  return { source: { header: found.header, ...(found.under && { under: found.under }) }, rows: [found.row] };
}

/** `{ header: Qty }` is written `Qty`. */
export const shortest = (source: DraftSource): unknown => (Object.keys(source).length === 1 && source.header) || source;
