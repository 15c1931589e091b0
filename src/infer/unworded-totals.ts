import { ownSpots, textOf } from '../mapping/layout/grid.ts';
import { fold } from '../support/text.ts';
import type { Region } from './column.ts';
import { addsUpTo, type Row } from './rows.ts';

/**
 * The rows that may be subtotals although no word or formula says so. Each is the sum of the block above it, and
 * stands out from that: it has fewer cells, or is named after the block's heading or a text that the block shares.
 * `closeAll` says whether no block is left without one.
 */
export function unwordedTotals(rows: Row[], region: Region): { totals: Row[]; closeAll: boolean } {
  const spotsOf = ({ at }: Row) => ownSpots(region.rows[at]?.spots ?? []);
  const totals: Row[] = [];
  let [block, sum, heading, closeAll] = [[] as Row[], 0, '', true];

  const standsOut = (row: Row): boolean => {
    const name = fold(row.label);
    const says = (line: Row): boolean => spotsOf(line).some((spot) => fold(textOf(spot)) === name);
    return name === heading || block.every(says) || block.every((line) => spotsOf(line).length > spotsOf(row).length);
  };

  for (const row of rows) {
    const isLine = row.hasFigures && (row.role ?? 'line') === 'line';
    const isTotal = isLine && block.length > 1 && !row.isProduct && addsUpTo(sum, row) && standsOut(row);
    if (isLine && !isTotal) {
      block.push(row);
      sum += row.area ?? 0;
      continue;
    }
    if (isTotal) totals.push(row);
    else if (block.length > 0) closeAll = false;
    [block, sum, heading] = [[], 0, isTotal ? heading : fold(row.label)];
  }
  // A grand total may follow the last.
  return { totals, closeAll: closeAll && block.length <= 1 };
}
