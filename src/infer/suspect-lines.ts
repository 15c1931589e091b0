import { ownSpots, textOf } from '../mapping/layout/grid.ts';
import { getOrAdd, unique } from '../support/collections.ts';
import { mentions } from '../values/vocabulary.ts';
import { addsUpTo, type Row } from './rows.ts';
import type { Table } from './table.ts';
import { unwordedTotals } from './unworded-totals.ts';

/** "3 x Office", "Office (x3)" and "Office (3x)", but not "Office 10 x 12". */
const COUNT_IN_NAME = /^\d+ ?[x×] \p{L}|\p{L}[ (]+[x×] ?\d+\)?$|\(\d+ ?[x×]\)/iu;

/** The lines that may not be what they were counted as, each group with the end of a sentence about it. */
export function suspectLines(table: Table, isConfirmed: boolean): [lines: Row[], text: string][] {
  const { region, rows, lines } = table;
  const { quantity, totalArea } = table.figures;
  const unconfirmed = isConfirmed ? [] : lines;
  const isDropped = ({ at }: Row): boolean =>
    ownSpots(region.rows[at]?.spots ?? []).some((spot) => textOf(spot).length < 60 && saysDropped(textOf(spot)));
  const known = new Map<string, boolean>();
  const saysDropped = (text: string): boolean =>
    getOrAdd(known, text, () => /\p{L}{2}/u.test(text) && mentions(text, 'dropped'));
  const isNamedAsTotal = ({ isProduct, label, area, isConfirmed: isSummed }: Row): boolean =>
    !isProduct &&
    !!area &&
    ((!isSummed && mentions(label, 'total')) ||
      (!!quantity && /circulation|allowance|contingency|verkehr/i.test(label)));
  const sums = isConfirmed
    ? []
    : [...lines.filter((line) => isSumOfNeighbours(line, rows)), ...unwordedTotals(rows, region).totals];

  return [
    [lines.filter(({ hasFigures }) => !hasFigures), 'has no figures, and was counted as a room of unknown area.'],
    [lines.filter(({ isNamed }) => !isNamed), 'has no name of its own, and was counted as a room.'],
    [
      unconfirmed.filter((line) => quantity && !totalArea && line.area && line.quantity === undefined),
      'has no quantity, and was counted once.',
    ],
    [
      unconfirmed.filter((line) => line.quantity === undefined && COUNT_IN_NAME.test(line.label)),
      'was counted once, although its name has a count.',
    ],
    [
      unconfirmed.filter(({ label }) => mentions(label, 'thereof')),
      'was added to the total, although its name suggests a part of another row.',
    ],
    [unconfirmed.filter(isDropped), 'was counted as a room, although its row suggests that it was dropped.'],
    [lines.filter(isNamedAsTotal), 'was counted as a room, although its name suggests a total or an allowance.'],
    [
      lines.filter((line) => isMultipleOf(rows[line.at - 1], line)),
      'was counted as a room, although it is a multiple of the total above it.',
    ],
    [unique(sums), 'was counted as a room, although it is the sum of the rows beside it.'],
  ];
}

/** Three or more lines in a row that add up to the next are rarely chance, if their areas differ. */
function isSumOfNeighbours({ area, at }: Row, rows: Row[]): boolean {
  return [-1, 1].some((step) => {
    const seen = new Set<number>();
    let [sum, next] = [0, at + step];
    for (; area && rows[next]?.role === 'line' && sum < area - 0.001 && Math.abs(next - at) < 200; next += step) {
      sum += rows[next]?.area ?? 0;
      seen.add(rows[next]?.area ?? 0);
    }
    return seen.size >= 3 && Math.abs(sum - (area ?? 0)) < 0.001 && rows[next]?.role !== 'line';
  });
}

/** "Net for 3 wards" under "Net for one ward". */
function isMultipleOf(total: Row | undefined, line: Row): boolean {
  const each = (total?.role === 'total' || total?.role === 'gross') && total.stated;
  const times = each ? Math.round((line.stated ?? 0) / each) : 0;
  return !!each && times > 1 && !line.isProduct && addsUpTo(times * each, line, times);
}
