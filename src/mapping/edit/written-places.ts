import { columnLetters, type Range } from '../../support/address.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { literalPattern } from '../language/pattern.ts';

/** A range as a mapping writes it: `E:`, `A:D`, `1:9` or `12:`. */
export function writtenRange({ top, left, bottom, right }: Range): string {
  const corner = (column: number, row: number): string =>
    (Number.isFinite(column) ? columnLetters(column) : '') + (Number.isFinite(row) ? row + 1 : '');
  const isWholeColumns = top === 0 && bottom === Infinity;
  const isWholeRows = left === 0 && right === Infinity;
  return `${corner(isWholeRows && !isWholeColumns ? Infinity : left, isWholeColumns ? Infinity : top)}:${corner(right, bottom)}`;
}

export const sheetPattern = ({ name }: Sheet): string => literalPattern(name);
