import { contains } from '../../support/address.ts';
import { integers, sumBy } from '../../support/collections.ts';
import { formatRuns } from '../../support/text.ts';
import { FLOAT_ERROR } from '../../support/units.ts';
import { summedRanges } from '../../workbook/formula.ts';
import { placeOfFound } from '../cells/found.ts';
import { roundingOf } from '../cells/read-number.ts';
import { amountOf, type Spot } from '../layout/grid.ts';
import type { StatedFigure } from './state.ts';
import type { Scope, Tally } from './tally.ts';

const rowsNamed = (rows: number[]): string =>
  `${rows.length > 1 ? 'rows' : 'row'} ${formatRuns(rows.map((row) => row + 1))}`;

/** Why a total is off by `gap` (what the lines give less what it says), where the sheet shows it. */
export type CauseFinder = (scope: Scope, stated: StatedFigure, gap: number) => string | undefined;

/** Each search goes through the whole table, so a table full of wrong totals gets causes for the first few. */
const MOST_SEARCHES = 200;

export function causeFinder(tally: Tally, all: StatedFigure[]): CauseFinder {
  let searches = 0;
  return (scope, stated, gap) => (searches++ < MOST_SEARCHES ? causeOf(tally, scope, stated, gap, all) : undefined);
}

/** The rows that a rule ignores between these lines and their total, each with its figure in the total's column. */
function leftOutAmong(tally: Tally, [first]: Scope['lines'], total: Spot): { row: number; amount: number }[] {
  const start = first && tally.rowOf(first);
  if (start?.band.table.layout !== 'rows') return [];
  const { sheet } = start.band;
  const isLeftOut = (row: number): boolean => tally.context.ledger.of(sheet)?.get(row) === 'ignored';
  let top = start.index;
  while (isLeftOut(top - 1)) top--;
  return integers(top, total.row - 1).flatMap((row) => {
    const amount = isLeftOut(row) && amountOf(start.band.block.grid.row(row)[total.column])?.value;
    return amount ? { row, amount } : [];
  });
}

function causeOf(
  tally: Tally,
  { lines }: Scope,
  stated: StatedFigure,
  gap: number,
  all: StatedFigure[],
): string | undefined {
  const { figure, measure, scenario } = stated;
  const { cell, spot } = figure.found;
  if (!spot || measure === 'grossArea') return undefined;
  const explains = (amount: number): boolean =>
    amount !== 0 && Math.abs(amount - gap) <= roundingOf(figure) + FLOAT_ERROR;
  const ranges = summedRanges(cell.formula);
  const isSummed = (row: number): boolean => !!ranges?.some((range) => contains(range, { row, column: spot.column }));

  const members = lines.flatMap((line) => {
    const row = tally.rowOf(line);
    return row?.band.table.layout === 'rows' ? { row: row.index, amount: tally.sum(measure, scenario, [line]) } : [];
  });
  const missed = members.filter(({ row, amount }) => amount !== 0 && !isSummed(row));
  if (ranges && explains(sumBy(missed, ({ amount }) => amount)))
    return `Its formula leaves out ${rowsNamed(missed.map(({ row }) => row))}.`;

  const subtotals = all.flatMap((other) => {
    const at = other.figure.found.spot;
    const isAlike = other !== stated && other.measure === measure && other.scenario === scenario;
    return at && isAlike ? { row: at.row, amount: -(other.figure.number?.value ?? 0) } : [];
  });
  const included = subtotals.filter(({ row }) => (ranges ? isSummed(row) : row < spot.row));
  const twice = explains(sumBy(included, ({ amount }) => amount))
    ? included
    : included.filter(({ amount }) => explains(amount)).slice(0, 1);
  if (twice.length > 0) return `It counts the subtotal in ${rowsNamed(twice.map(({ row }) => row))} twice.`;

  const leftOut = leftOutAmong(tally, lines, spot);
  if (explains(-sumBy(leftOut, ({ amount }) => amount)))
    return `It includes ${rowsNamed(leftOut.map(({ row }) => row))}, which the mapping leaves out.`;

  const { sheet } = placeOfFound(figure.found);
  const earlier = tally.context.totals.findLast(
    (each) =>
      each.basis !== '' &&
      each.measure === measure &&
      each.scenario === scenario &&
      explains(each.computed - each.stated),
  );
  if (earlier)
    return `The difference is that of ${earlier.place.sheet === sheet ? '' : `${earlier.place.sheet}!`}${earlier.place.cell}.`;
  const alone = members.filter(({ amount }) => explains(amount));
  return alone.length === 1 ? `The difference is ${rowsNamed(alone.map(({ row }) => row))}.` : undefined;
}
