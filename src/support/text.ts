import { distance } from 'fastest-levenshtein';
import { maxBy } from './collections.ts';

const ODD_SPACING = /[^\S ]| {2}/;
/** What takes more than a change of case to fold. */
const NOT_PLAIN = /[^ -~]| {2}/;

/** One line, with single spaces. */
export const squeeze = (text: string): string => (ODD_SPACING.test(text) ? text.replace(/\s+/g, ' ') : text).trim();

/** The form in which labels are compared: no case, accents, surplus spacing or trailing colon. */
export function fold(text: string): string {
  const folded = foldKeepingColon(text);
  return folded.endsWith(':') ? folded.slice(0, -1).trimEnd() : folded;
}

export function foldKeepingColon(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.trim().toLowerCase();
  const plain = text
    .replace(/[\u200b-\u200d\u00ad\ufeff]/g, '')
    .replace(/[‘’]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  return squeeze(plain).toLowerCase();
}

/** `AreaSF` and `area_sf`, as databases name their columns, as `Area SF`. */
export const inSeparateWords = (text: string): string => text.replace(/(?<=\p{Ll}{2})(?=\p{Lu})|_/gu, ' ');

/** Cuts to a length in UTF-16 units, which is how Excel counts, without splitting a character. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Comparing takes the square of the length, and no word that someone mistypes is longer. */
const LONGEST_COMPARED = 100;
/** Two swapped letters count as two slips, but are likelier than any other two. */
const SWAP_DISCOUNT = 0.5;
/** A choice is near enough with this many slips, or with one in so many letters. */
const SLIPS = { always: 2, lettersForOne: 3 };
/** A shorter word is part of too many others to suggest one. */
const SHORTEST_PART = 3;

/** The choice that a misspelt word most likely means. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const wanted = fold(word).slice(0, LONGEST_COMPARED);
  const letters = (text: string): string => [...text].sort().join('');
  const gap = (choice: string): number => {
    const text = fold(choice).slice(0, LONGEST_COMPARED);
    const hasSameLetters = text.length === wanted.length && letters(text) === letters(wanted);
    return distance(wanted, text) - (hasSameLetters ? SWAP_DISCOUNT : 0);
  };
  const best = maxBy(choices, (choice) => -gap(choice));
  if (best === undefined) return undefined;
  const contains = wanted.length >= SHORTEST_PART && fold(best).includes(wanted);
  return contains || gap(best) <= Math.max(SLIPS.always, wanted.length / SLIPS.lettersForOne) ? best : undefined;
}

export function didYouMean(word: string, choices: Iterable<string>): string {
  const choice = nearest(word, choices);
  return choice === undefined ? '' : ` Did you mean "${squeeze(choice)}"?`;
}

export const quoted = (texts: readonly string[]): string => texts.map((text) => `"${text}"`).join(', ');

export const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** `unitArea` as `Unit area`. */
export const inWords = (key: string): string =>
  capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `1,234.567`. `Intl` would take longer to load than a small file does to read. */
export const formatNumber = (value: number): string =>
  String(Number(value.toFixed(3))).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

/** Ascending numbers as `2-5, 8`. */
export function formatRuns(numbers: readonly number[]): string {
  const runs: { from: number; to: number }[] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && number >= run.from && number <= run.to + 1) run.to = Math.max(run.to, number);
    else runs.push({ from: number, to: number });
  }
  return runs.map(({ from, to }) => (from === to ? `${from}` : `${from}-${to}`)).join(', ');
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
