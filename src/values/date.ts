import { fold } from '../support/text.ts';

const MONTHS = [
  'jan|ene|gen',
  'feb|fev',
  'maa?r|mrz|mrt',
  'apr|avr|abr',
  'ma[yijg]|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|aou|ago',
  'se[pt]',
  'o[ck]t|out|ott',
  'nov',
  'de[cz]|dic',
].map((names) => new RegExp(`^(?:${names})`));

/** A year of two digits is from 1970 to 2069, as in most programs. */
const FIRST_SHORT_YEAR = 70;
/** Other numbers of four digits are no years in a room program. */
const YEARS = { from: 1900, until: 2200 };

const monthNamed = (word: string): number => MONTHS.findIndex((form) => form.test(word)) + 1;

/** The ISO date of `2010-06-29`, `29.06.2010`, `June 29, 2010` or `2010年6月29日`. `01/02/2024` has two, so none is given. */
export function parseDate(text: string): string | undefined {
  const folded = fold(text)
    .replace(/[t ]\d\d?:\d\d.*$/, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b| (de|of)(?= )/g, '');
  const parts = folded.match(/\d+|[a-z]+/g) ?? [];
  if (parts.length !== 3) return undefined;
  const [a = 0, b = 0, c = 0] = parts.map((part) => (/\d/.test(part) ? Number(part) : monthNamed(part)));
  if (parts[0]?.length === 4 && a > MONTHS.length) return isoOf(a, b, c);
  const named = parts.findIndex((part) => /[a-z]/.test(part));
  const hasShortYear = named >= 0 && parts[2]?.length === 2;
  const year = hasShortYear ? c + (c < FIRST_SHORT_YEAR ? 2000 : 1900) : c;
  const isMonthFirst = named === 0 || (named < 0 && b > MONTHS.length);
  if (isMonthFirst) return isoOf(year, a, b);
  // Only those who put the day first write a date with dots.
  const isDayFirst = named === 1 || a > MONTHS.length || a === b || folded.includes('.');
  return isDayFirst ? isoOf(year, b, a) : undefined;
}

function isoOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const isLikelyYear = year >= YEARS.from && year < YEARS.until;
  const exists = isLikelyYear && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** Also true of `12-Aug` and `01/02/2024`, which name no single day. */
export function looksLikeDate(text: string): boolean {
  const [, after, before] = /^(?:\d\d?[-. ]+([a-z]{3})|([a-z]{3})[-. ]+\d\d)$/.exec(fold(text)) ?? [];
  return monthNamed(after ?? before ?? '') > 0 || /^\d\d?\/\d\d?\/\d{2,4}$/.test(text.trim()) || !!parseDate(text);
}
