import { sumBy } from '../support/collections.ts';
import { mentions } from '../values/vocabulary.ts';
import { addsUpTo, type Row, strangeWordsIn } from './rows.ts';

const isDashed = ({ label }: Row): boolean => /^[-–•·*] ?\S/.test(label);

/** Rows under a line, set in or without a total of their own, that add up to it. */
export function findParts(rows: Row[], hasTotals: boolean): void {
  const isUnder = (whole: Row, next: Row | undefined): next is Row =>
    !!next?.area && (isDashed(next) || next.indent > whole.indent || (hasTotals && next.stated === undefined));
  for (const whole of rows) {
    if (!whole.isProduct || whole.role || !whole.stated || !isUnder(whole, rows[whole.at + 1]) || isDashed(whole))
      continue;
    const parts: Row[] = [];
    for (let next = rows[whole.at + 1]; isUnder(whole, next); next = rows[next.at + 1]) parts.push(next);
    const sum = sumBy(parts, ({ area }) => area);
    if (addsUpTo(sum, whole) || sum === whole.each) for (const part of parts) part.role = 'part';
  }
}

/** Finds the headings that carry the total of the lines under them. Going up, inner ones are found before outer ones. */
export function findTotalsAbove(rows: Row[], hasProducts: boolean, codeAt: (at: number) => string | undefined): void {
  const valued = rows.filter((row) => row.hasFigures && !row.role);
  const boldLines = valued.filter(({ bold }) => bold).length * 2 > valued.length;
  const depthOf = ({ at }: Row): number =>
    codeAt(at)
      ?.replace(/([.-]0+)+$|\.$/, '')
      .split(/[.-]/).length ?? 0;
  const isSummary = (row: Row): boolean =>
    !row.isProduct &&
    (row.sums === 'above' ||
      (mentions(row.label, 'total') && (hasProducts || row.bold || strangeWordsIn(row.label) < 2)));
  const standsOut = (row: Row, next: Row): boolean =>
    row.sums === 'below' ||
    !row.isNamed ||
    (row.bold && !boldLines && !next.bold) ||
    row.indent < next.indent ||
    (hasProducts && !row.isProduct) ||
    (depthOf(row) > 0 && depthOf(row) < depthOf(next)) ||
    (isCapitals(row) && !isCapitals(next));

  const spans = new Map<Row, number>();
  for (let at = valued.length - 1; at >= 0; at--) {
    const [row, next] = [valued[at] as Row, valued[at + 1]];
    if (row.sums === 'below' && !row.isProduct) row.role = 'heading';
    if (!next || !row.stated || !row.label || (row.isProduct && row.sums !== 'below') || row.sums === 'above') continue;
    if (!standsOut(row, next) && next.role !== 'heading') continue;
    const end = endOfSum(valued, at, isSummary);
    // One equal line is no evidence, unless the row is plainly of another kind.
    const isPlain =
      row.sums === 'below' ||
      !row.isNamed ||
      row.bold ||
      row.indent < next.indent ||
      depthOf(row) < depthOf(next) ||
      (hasProducts && next.isProduct && spans.size > 0);
    const after = end === undefined ? undefined : valued[end + 1];
    const endsWell =
      !after ||
      after.role === 'heading' ||
      after.afterGap ||
      !after.isProduct === hasProducts ||
      isSummary(after) ||
      after.at > (valued[end ?? 0]?.at ?? 0) + 1 ||
      after.bold ||
      (after.indent <= row.indent && row.indent < next.indent);
    if (
      end === undefined ||
      !endsWell ||
      (end === at + 1 && !isPlain) ||
      (isSummary(row) && at > 0 && row.sums !== 'below')
    )
      continue;
    row.role = 'heading';
    spans.set(row, end);
  }
  const mayBeChance = (!valued[0] || !spans.has(valued[0])) && tile(valued, spans, isSummary) === 'weak';

  // A row that stands where the headings do is one, even if its total is wrong.
  const columns = new Set([...spans.keys()].map((row) => (row.isNamed ? undefined : row.lead?.column)));
  for (const row of valued) {
    if (row.lead && !row.isNamed && !row.isProduct && !isSummary(row) && columns.has(row.lead.column))
      row.role = 'heading';
  }

  const open: number[] = [];
  for (const [at, row] of valued.entries()) {
    while ((open.at(-1) ?? Infinity) < at) open.pop();
    const end = spans.get(row);
    if (row.role === 'heading') row.level = open.length + 1;
    else if (open.length > 0 && !mayBeChance) row.isConfirmed = true;
    if (end !== undefined) open.push(end);
  }
}

const isCapitals = ({ label }: Row): boolean =>
  label.length > 4 && label === label.toUpperCase() && label !== label.toLowerCase();

/** The last row of the run of lines under `at` that adds up to it, with the lines of no area that follow. */
function endOfSum(rows: Row[], at: number, isSummary: (row: Row) => boolean): number | undefined {
  const head = rows[at] as Row;
  let [sum, end] = [0, undefined as number | undefined];
  for (let next = at + 1; next < rows.length && sum <= (head.stated ?? 0) + 1; next++) {
    const row = rows[next] as Row;
    if (row.role === 'heading' || isSummary(row)) continue;
    if (end !== undefined && row.area) break;
    sum += row.area ?? 0;
    if (addsUpTo(sum, head, next - at)) end = next;
  }
  return end;
}

/**
 * Without formatting, headings show only in that they and their lines fill the table from top to bottom. A few rooms of
 * round sizes can do that by chance, and then confirm nothing.
 */
function tile(rows: Row[], spans: Map<Row, number>, isSummary: (row: Row) => boolean): 'none' | 'weak' | 'strong' {
  const found = new Map<Row, number>();
  let [at, evidence] = [0, 0];
  for (let row = rows[at]; row && !isSummary(row); row = rows[at]) {
    const end = row.stated && !row.isProduct ? endOfSum(rows, at, isSummary) : undefined;
    if (end === undefined) return 'none';
    found.set(row, end);
    evidence += new Set(rows.slice(at + 1, end + 1).map(({ area }) => area)).size - 1;
    at = end + 1;
  }
  if (at < 4 || at < 2.5 * found.size) return 'none';
  for (const [row, end] of found) {
    row.role = 'heading';
    spans.set(row, end);
  }
  return evidence > 3 || rows.some(({ isProduct }) => isProduct) ? 'strong' : 'weak';
}
