import { numberCell, serialOf } from '../display.ts';
import type { Cell, Style } from '../workbook.ts';

/** In XML and HTML, Excel writes its common formats by name. */
const NAMED_FORMATS = new Map([
  ['general', undefined],
  ['general number', undefined],
  ['@', undefined],
  ['fixed', '0.00'],
  ['standard', '#,##0.00'],
  ['currency', '#,##0.00'],
  ['euro currency', '#,##0.00'],
  ['percent', '0.00%'],
  ['scientific', '0.00E+00'],
  ['general date', 'yyyy-mm-dd hh:mm'],
  ['short date', 'yyyy-mm-dd'],
  ['medium date', 'dd-mmm-yy'],
  ['long date', 'dddd, mmmm d, yyyy'],
  ['short time', 'h:mm'],
  ['medium time', 'h:mm AM/PM'],
  ['long time', 'h:mm:ss AM/PM'],
  ['yes/no', '"Yes";"Yes";"No"'],
  ['true/false', '"True";"True";"False"'],
  ['on/off', '"On";"On";"Off"'],
]);

export const formatCodeOf = (written: string): string | undefined =>
  NAMED_FORMATS.has(written.toLowerCase()) ? NAMED_FORMATS.get(written.toLowerCase()) : written || undefined;

/** Excel shows no more. */
const MOST_DECIMALS = 15;

/** Whether a text is nothing but the number, rounded and with the marks of any country: `1.204,3` for 1204.25. */
export function showsNumber(text: string, value: number): boolean {
  if (!/^-?[\d.,' ]+$/.test(text)) return false;
  const digitsOf = (number: string): string => number.replace(/[^\d-]/g, '').replace(/^0+/, '');
  const decimals = Math.min(/[.,](\d*)$/.exec(text)?.[1]?.length ?? 0, MOST_DECIMALS);
  return [0, decimals].some((places) => digitsOf(value.toFixed(places)) === digitsOf(text));
}

/** A date that is stored as ISO 8601 text, if it is one. */
export function dateCell(stored: string, style: Style | undefined): Cell | undefined {
  const [, day, time = 'T00:00', seconds = ':00'] = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d)?(:\d\d)?/.exec(stored) ?? [];
  const date = `${day}${time}${seconds}`;
  const serial = serialOf(date);
  return day && !Number.isNaN(serial)
    ? { value: { date }, style, text: numberCell(serial, style, false).text }
    : undefined;
}
