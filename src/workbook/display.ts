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

/** Excel shows no more. */
const MOST_DIGITS = 15;

function general(value: number): string {
  const text = String(value);
  return text.length <= MOST_DIGITS || Number.isInteger(value) ? text : String(Number(value.toPrecision(MOST_DIGITS)));
}

const formatted = (pattern: string, value: number): string =>
  format(pattern, value, { throws: false, invalid: '', nbsp: false }).trim();

const showsDate = memoized(isDateFormat);
const DAY = 86_400_000;
/** Excel stores a date as the number of days since this one. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** 31 December 9999. */
const LAST_DAY = 2_958_465;
/** Workbooks from old Macs count from 1904. */
const DAYS_TO_1904 = 1462;
/** Excel counts a 29 February 1900 that never was, so the days before it are one off. */
const FALSE_LEAP_DAY = 60;

/** The number that Excel stores for a date in ISO 8601 without a zone. */
export const serialOf = (date: string): number => (Date.parse(`${date}Z`) - DAY_ZERO) / DAY;

/** A stored number, which is a date if its format says so. */
export function numberCell(value: number, style: Style | undefined, from1904: boolean): Cell {
  const pattern = style?.format;
  const isDate = pattern !== undefined && showsDate(pattern);
  const serial = from1904 ? value + DAYS_TO_1904 : value;
  if (!isDate || serial < 0 || serial > LAST_DAY) return { value, style };
  const days = serial < FALSE_LEAP_DAY ? serial + 1 : serial;
  const time = DAY_ZERO + Math.round((days * DAY) / 1000) * 1000;
  return { value: { date: isoDate(new Date(time)) }, style, text: formatted(pattern, serial) || undefined };
}

export const isoDate = (date: Date): string => date.toISOString().slice(0, 19);
