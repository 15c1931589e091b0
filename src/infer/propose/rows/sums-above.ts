import { sumBy } from '../../../support/collections.ts';
import { mentions } from '../../../values/vocabulary.ts';
import { addsUpTo, type RowFacts } from '../../evidence/row.ts';
import type { Parse } from './parse.ts';

const isDashed = ({ label }: RowFacts): boolean => /^[-–•·*] ?\S/.test(label);

/** Rows under a line, set in or without a total of their own, that add up to it. */
export function findParts(parse: Parse, hasTotals: boolean): void {
  const { rows } = parse;
  const isUnder = (whole: RowFacts, next: RowFacts | undefined): next is RowFacts =>
    !!next?.area && (isDashed(next) || next.indent > whole.indent || (hasTotals && next.stated === undefined));
  for (const whole of rows) {
    const mayHaveParts = whole.isProduct && !!whole.stated && isUnder(whole, rows[whole.at + 1]);
    if (!mayHaveParts || parse.roleOf(whole) || isDashed(whole)) continue;
    const parts: RowFacts[] = [];
    for (let next = rows[whole.at + 1]; isUnder(whole, next); next = rows[next.at + 1]) parts.push(next);
    const sum = sumBy(parts, ({ area }) => area);
    if (addsUpTo(sum, whole) || sum === whole.each) for (const part of parts) parse.set(part, 'part');
  }
}

/** A plain row is tried against this many lines at most. */
const LONGEST_PLAIN_BLOCK = 60;

/** A row that looks more like a sum than this ends the block above it. */
const LOOKS_UNLIKE_LINE = -2;
/** A sum that stops in the middle of a block proves this much less. */
const WEIGHT_OF_PARTIAL_BLOCK = 0.5;

/** Finds the rows that carry the sum of the lines under them. Going up, inner ones are found before outer ones. */
export function findSumsAbove(parse: Parse): void {
  const { looks } = parse;
  const valued = parse.rows.filter((row) => row.hasFigures && !parse.roleOf(row));
  /** For each sum that is found, the position of its last line among the valued rows. */
  const ends = new Map<RowFacts, number>();
  const closes = new Map<RowFacts, boolean>();
  const isTotalBelow = (row: RowFacts): boolean => {
    if (!closes.has(row))
      closes.set(
        row,
        !row.isProduct &&
          !ends.has(row) &&
          (row.sums === 'above' || mentions(row.label, 'total')) &&
          looks.ofSum(row) > 0,
      );
    return closes.get(row) === true;
  };

  for (let at = valued.length - 2; at >= 0; at--) {
    const row = valued[at] as RowFacts;
    const next = valued[at + 1] as RowFacts;
    const isCandidate = row.stated && row.label && row.sums !== 'above' && (!row.isProduct || row.sums === 'below');
    if (!isCandidate || (next.area ?? 0) > (row.stated ?? 0) + 1) continue;
    const look = looks.ofSum(row, next);
    const run = runUnder(
      valued,
      at,
      look > 0 ? Infinity : LONGEST_PLAIN_BLOCK,
      (each) => ends.has(each) || isTotalBelow(each),
    );
    if (!run) continue;
    const [last, after] = [valued[run.end] as RowFacts, valued[run.end + 1]];
    const isSetApart = !after || after.afterGap || after.at > last.at + 1 || after.indent < last.indent;
    const endsBlock =
      isSetApart || ends.has(after) || (after.stated ?? 0) > run.sum || looks.ofSum(after) > LOOKS_UNLIKE_LINE;
    // A total under its own lines may equal those of the next block too.
    const closesBlock =
      at > 0 &&
      isTotalBelow(row) &&
      parse.rows[row.at - 1]?.hasFigures &&
      !valued.slice(0, at).some((each) => mentions(each.label, 'total'));
    if ((!endsBlock && look <= 0) || (closesBlock && row.sums !== 'below')) continue;
    const evidence =
      look + looks.evidenceOf(row, run.sum, run.count, run.distinct) * (endsBlock ? 1 : WEIGHT_OF_PARTIAL_BLOCK);
    parse.noteNearMiss(evidence);
    if (!parse.isConvincedBy(evidence)) continue;
    ends.set(row, run.end);
    parse.set(row, 'heading', { evidence });
  }
  dropStrayTotals(parse, valued, ends);
  addLookAlikes(parse, valued, ends);
  levelSums(parse, valued, ends);
}

/** The lines under `at` that add up to it, with the lines of no area that follow. */
function runUnder(rows: RowFacts[], at: number, longest: number, isSum: (row: RowFacts) => boolean) {
  const head = rows[at] as RowFacts;
  const areas = new Set<number>();
  let [sum, count] = [0, 0];
  let found: { end: number; sum: number; count: number; distinct: number } | undefined;
  for (let next = at + 1; next < rows.length && count < longest && sum <= (head.stated ?? 0) + 1; next++) {
    const row = rows[next] as RowFacts;
    if (isSum(row)) continue;
    if (found && row.area) break;
    sum += row.area ?? 0;
    if (row.area) {
      count++;
      areas.add(row.area);
    }
    if (addsUpTo(sum, head, count)) found = { end: next, sum, count, distinct: areas.size };
  }
  return found;
}

/** Where most rows called "total" stand under their lines, one that also equals the next block is not above it. */
function dropStrayTotals(parse: Parse, valued: RowFacts[], ends: Map<RowFacts, number>): void {
  const worded = valued.filter((row) => !row.isProduct && mentions(row.label, 'total'));
  const above = worded.filter((row) => ends.has(row));
  if (above.length * 2 > worded.length) return;
  for (const row of above.filter(({ sums }) => sums !== 'below')) {
    if (row === valued[0]) continue;
    ends.delete(row);
    parse.verdicts[row.at] = undefined;
  }
}

/** A row must look at least this much like a sum to be a heading with a wrong total. */
const LOOKS_LIKE_HEADING = -0.6;

/** A row that looks just like the headings is one, even if its total is wrong. */
function addLookAlikes(parse: Parse, valued: RowFacts[], ends: Map<RowFacts, number>): void {
  const lookOf = ({ isNamed, lead, bold, indent }: RowFacts): string => [isNamed, lead?.column, bold, indent].join();
  const known = new Set([...ends.keys()].map(lookOf));
  for (const [at, row] of valued.entries()) {
    const next = valued[at + 1];
    if (!next || ends.has(row) || row.isProduct || !row.label || mentions(row.label, 'total')) continue;
    const isAlike = row.sums === 'below' || (known.has(lookOf(row)) && lookOf(next) !== lookOf(row));
    if (
      !isAlike ||
      !parse.strategy.wrongTotals ||
      parse.looks.ofSum(row, next) < LOOKS_LIKE_HEADING ||
      row.indent > next.indent
    )
      continue;
    parse.set(row, 'heading');
    parse.wrongTotals.push(row);
  }
}

/** Gives each sum its depth among the others, and confirms the lines under it. */
function levelSums(parse: Parse, valued: RowFacts[], ends: Map<RowFacts, number>): void {
  const open: number[] = [];
  for (const [at, row] of valued.entries()) {
    while ((open.at(-1) ?? Infinity) < at) open.pop();
    const verdict = parse.verdicts[row.at];
    const end = ends.get(row);
    // "Total" names no department.
    const isWorded = end !== undefined && mentions(row.label, 'total');
    if (verdict && isWorded) Object.assign(verdict, { role: 'total', of: 'below' });
    else if (verdict?.role === 'heading') verdict.level = open.length + 1;
    else if (open.length > 0) parse.confirmed.add(row);
    if (end !== undefined && !isWorded) open.push(end);
    if (isWorded) for (const line of valued.slice(at + 1, end + 1)) parse.confirmed.add(line);
  }
}
