import type { Cell, Style } from './workbook.ts';

/** A stretch of a cell's text with one formatting. */
export interface Run {
  text: string;
  struck?: boolean;
  raised?: boolean;
}

/** The cell as its author means it: struck text is deleted, and a raised footnote mark is no part of the value. */
export function cellOfRuns(runs: Run[], style?: Style): Cell {
  const isVisible = ({ text }: Run): boolean => text.trim() !== '';
  const kept = runs.filter((run) => !run.struck || !isVisible(run));
  // Where all is struck, the text stays, so that a finding can name what was deleted.
  const struck = runs.some(isVisible) && !kept.some(isVisible);
  const shown = struck ? runs : kept;
  const isAllRaised = shown.every((run) => run.raised || !isVisible(run));
  let value = '';
  for (const { text, raised } of shown) value += raised && !isAllRaised ? raisedText(text, value) : text;
  const own = struck === !!style?.struck ? style : { ...style, struck: struck || undefined };
  const cell = { value: shown.length < runs.length ? value.replace(/ {2,}/g, ' ').trim() : value, style: own };
  const typed = shown.map(({ text }) => text).join('');
  return typed.length > value.length && /\p{L}/u.test(value) ? { ...cell, withMarks: typed } : cell;
}

const EXPONENTS: Record<string, string> = { 2: '²', 3: '³' };
const ENDS_IN_LENGTH = /(^|[^\p{L}])([cm]?m|м|ft|in|yd)\.?$/iu;
const FOOTNOTE_MARK = /^\(?([\d*†‡§]{1,3}|[a-z])(, ?(\d{1,2}|[a-z]))*\)?$/i;
/** "1er", "2e" and "No" are written with raised letters. */
const ORDINAL_ENDING = /^[eo]$/i;

function raisedText(text: string, before: string): string {
  const mark = text.trim();
  const exponent = ENDS_IN_LENGTH.test(before) ? EXPONENTS[mark] : undefined;
  if (exponent) return text.replace(mark, exponent);
  return FOOTNOTE_MARK.test(mark) && !ORDINAL_ENDING.test(mark) ? text.replace(mark, '') : text;
}
