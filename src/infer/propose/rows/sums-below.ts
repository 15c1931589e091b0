import type { RowFacts } from '../../evidence/row.ts';
import { ratiosIn } from './grossing-steps.ts';
import type { Parse } from './parse.ts';
import { asSum, type Descent, RECOGNIZERS, type Recognition } from './recognizers.ts';
import { RunningSums } from './running-sums.ts';

/** Goes down the rows, and finds the totals under their lines, the grossing steps and the repeats. */
export function findSumsBelow(parse: Parse, groupAt: (at: number) => string): void {
  const sums = new RunningSums();
  const descent: Descent = { parse, sums, closed: 0 };
  let group = '';
  for (const row of parse.rows) {
    const role = parse.roleOf(row);
    if (row.afterGap || !row.hasFigures || role === 'heading' || role === 'total') sums.mark();
    if (role || (!row.hasFigures && ratiosIn(row).length === 0)) continue;
    const isOrdinary = row.isProduct && row.isNamed && !row.sums && descent.scope === undefined && !row.bold;
    const found = isOrdinary ? undefined : recognize(row, descent);
    if (found) record(row, found, descent);
    if (found || !row.hasFigures) continue;

    const next = groupAt(row.at);
    if (descent.scope !== undefined || (next && next !== group)) sums.mark();
    if (descent.scope !== undefined) descent.closed = sums.lines.length;
    parse.set(row, 'line');
    descent.scope = undefined;
    group = next || group;
    sums.add(row);
  }
}

function recognize(row: RowFacts, descent: Descent): Recognition | undefined {
  const { parse } = descent;
  const look = parse.looks.ofSum(row);
  const sum = asSum(row, descent, look);
  if (sum) parse.noteNearMiss(sum.evidence);
  if (sum && parse.isConvincedBy(sum.evidence)) return sum;
  for (const recognizer of RECOGNIZERS) {
    const found = recognizer(row, descent, look);
    if (found) return found;
  }
  return undefined;
}

function record(row: RowFacts, found: Recognition, descent: Descent): void {
  const { parse, sums } = descent;
  const { role, evidence, rows = [row], confirms = [], adds, scope = descent.scope } = found;
  for (const each of rows) parse.set(each, role, { evidence });
  for (const line of confirms) parse.confirmed.add(line);
  if (found.isWrongTotal) parse.wrongTotals.push(row);
  if (adds !== undefined) sums.grow(adds, role === 'repeat');
  descent.scope = scope;
}
