import { groupBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { Row } from './row.ts';
import { shownIn } from './shown.ts';

/**
 * A total of nothing but rows that are left out goes with them, and so do the grossing rows that each block has under
 * its total. Otherwise leaving out a block would make its total look wrong.
 */
export function leaveOutIdleTotals(rows: Row[]): void {
  if (!rows.some(({ role }) => role === 'ignore')) return;
  const wordsOf = (row: Row): string => fold(row.label?.value ?? '').replace(/[\d.,]+/g, '');
  const statements = groupBy(
    rows.filter(({ role }) => !['line', 'part', 'heading', 'ignore'].includes(role)),
    wordsOf,
  );
  let leftOut: Row[] = [];
  let followsIdleTotal = false;
  for (const row of rows) {
    if (row.role === 'ignore') {
      leftOut.push(row);
      followsIdleTotal = false;
    } else if (row.role === 'total' && sumsUp(row, leftOut)) {
      row.role = 'ignore';
      followsIdleTotal = true;
    } else if (followsIdleTotal && row.role !== 'total' && (statements.get(wordsOf(row))?.length ?? 0) > 1) {
      row.role = 'ignore';
    } else {
      [leftOut, followsIdleTotal] = [[], false];
    }
  }
}

function sumsUp(total: Row, rows: Row[]): boolean {
  if (rows.length === 0) return false;
  const { area, each, total: stated = each ?? area, rounding } = shownIn(total);
  let sum = 0;
  // The subtotal of the last block, or the total of several.
  for (const row of rows.toReversed()) {
    sum += shownIn(row).area;
    if (stated > 0 && Math.abs(sum - stated) <= rounding) return true;
  }
  return false;
}
