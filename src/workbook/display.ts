import { format, isDateFormat } from 'numfmt';
import { memoized } from '../support/memo.ts';
import type { Cell, Style } from './workbook.ts';

/** The text that the cell shows: `1.10` and `007`, not 1.1 and 7. */
export function displayedText({ value, style, text }: Cell): string {
  if (text !== undefined) return text;
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return (style?.format && formatted(style.format, value)) || general(value);
  if ('date' in value) return value.date.replace('T00:00:00', '');
  return 'error' in value ? value.error : `=${value.formula}`;
}

/** The error that a cell shows. An export to text has it as text. */
export function errorIn({ value }: Cell): string | undefined {
  if (typeof value === 'string') return /^#(REF!|DIV\/0!|VALUE!|NAME\?|N\/A|NUM!|NULL!)$/.exec(value)?.[0];
  return typeof value === 'object' && 'error' in value ? value.error : undefined;
}

/** Excel shows 15 digits. */
function general(value: number): string {
  const text = String(value);
  return text.length <= 15 || Number.isInteger(value) ? text : String(Number(value.toPrecision(15)));
}

const formatted = (pattern: string, value: number): string =>
  format(pattern, value, { throws: false, invalid: '', nbsp: false }).trim();

const showsDate = memoized(isDateFormat);
const DAY = 86_400_000;
const LAST_DAY = 2_958_465;

/** A stored number, which is a date if its format says so. */
export function numberCell(value: number, style: Style | undefined, from1904: boolean): Cell {
  const pattern = style?.format;
  const isDate = pattern !== undefined && showsDate(pattern);
  const serial = from1904 ? value + 1462 : value;
  if (!isDate || serial < 0 || serial > LAST_DAY) return { value, style };
  // Excel counts a 29 February 1900 that never was.
  const days = serial < 60 ? serial + 1 : serial;
  const time = Date.UTC(1899, 11, 30) + Math.round((days * DAY) / 1000) * 1000;
  return { value: { date: isoDate(new Date(time)) }, style, text: formatted(pattern, serial) || undefined };
}

export const isoDate = (date: Date): string => date.toISOString().slice(0, 19);
