import { keepingRecent } from './memo.ts';

/** Rows and columns count from 0 in code, and as in Excel in all text. */
export interface Position {
  row: number;
  column: number;
}

export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Where a value or a finding sits, as the user would look it up. */
export interface Place {
  sheet?: string;
  cell?: string;
}

/** The size of Excel's grid. */
export const GRID = { rows: 1_048_576, columns: 16_384 } as const;

export const EVERYWHERE: Range = { top: 0, left: 0, bottom: Infinity, right: Infinity };

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** The column of `AB` or `AB12`. */
export function columnIndex(letters: string): number {
  let column = 0;
  for (let index = 0; index < letters.length && letters.charCodeAt(index) > 64; index++) {
    column = column * 26 + (letters.charCodeAt(index) & 31);
  }
  return column - 1;
}

export const formatCell = ({ row, column }: Position): string => `${columnLetters(column)}${row + 1}`;

export const formatRange = ({ top, left, bottom, right }: Range): string =>
  `${formatCell({ row: top, column: left })}:${formatCell({ row: bottom, column: right })}`;

export const RANGE_FORM: RegExp = /^([A-Z]{0,3})(\d{0,7})(?::([A-Z]{0,3})(\d{0,7}))?$/i;

/** Reads `B2`, `B2:D9`, `B:D`, `2:9` and `B2:`. What is left out is open. */
export function parseRange(text: string): Range {
  const [, left = '', top = '', right = left, bottom = top] = RANGE_FORM.exec(text.replaceAll('$', '')) ?? [];
  return {
    top: top ? Number(top) - 1 : 0,
    left: left ? columnIndex(left) : 0,
    bottom: bottom ? Number(bottom) - 1 : Infinity,
    right: right ? columnIndex(right) : Infinity,
  };
}

export const contains = (range: Range, { row, column }: Position): boolean =>
  row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;

export const overlaps = (one: Range, other: Range): boolean =>
  one.top <= other.bottom && one.bottom >= other.top && one.left <= other.right && one.right >= other.left;

/** `Rooms!B4` or `'Ground floor'!B4`, as Excel writes it. */
export const formatReference = (sheet: string, cell: string): string => prefixOf(sheet) + cell;

const prefixOf = keepingRecent((sheet: string) =>
  /^[A-Za-z_]\w*$/.test(sheet) ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`,
);

const REFERENCE: RegExp = /(?:'((?:[^']|'')*)'|(\w+))!([A-Z]+\d+)/;

export function parseReference(reference: string | undefined): Place {
  const match = REFERENCE.exec(reference ?? '');
  return match ? { sheet: match[2] ?? match[1]?.replaceAll("''", "'"), cell: match[3] } : {};
}
