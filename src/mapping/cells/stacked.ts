import { integers } from '../../support/collections.ts';
import { stackedFigures } from '../../values/amount.ts';
import { placeOfSpot, type Spot, textOf } from '../layout/grid.ts';
import { Row } from './row.ts';

/**
 * A row with several areas in one cell, one under another, becomes a row for each. Its other cells are split at their
 * line breaks too.
 */
export function unstack(row: Row, areaColumns: number[]): Row[] {
  const isStacked = (spot: Spot | undefined): boolean =>
    typeof spot?.cell.value === 'string' && !spot.covered && !!stackedFigures(spot.cell.value);
  const stacked = row.role === 'line' ? areaColumns.map((column) => row.spots[column]).find(isStacked) : undefined;
  if (!stacked) return [row];

  const { band, index, spots, context } = row;
  const count = stackedFigures(textOf(stacked))?.length ?? 1;
  const [quantities, totals] = [band.columnsOf(['quantity']), band.columnsOf(['totalArea'])];
  // One area for each room beside several totals, or the like, cannot be dealt out. The figures are then added.
  if (areaColumns.some((column) => spots[column] && !isStacked(spots[column]) && !totals.includes(column)))
    return [row];
  context.findings.add('figures-stacked', placeOfSpot(band.sheet, stacked), { count });

  const nthOf = (nth: number, spot: Spot, column: number): Spot | undefined => {
    const lines = textOf(spot)
      .trim()
      .split(/\s*\n\s*/);
    if (lines.length === count) return { ...spot, cell: { value: lines[nth] ?? '', style: spot.cell.style } };
    if (totals.includes(column)) return undefined;
    return quantities.includes(column) && lines[0] === String(count) ? { ...spot, cell: { value: 1 } } : spot;
  };
  return integers(0, count - 1).map((nth) => {
    const own = new Row(
      band,
      index,
      spots.map((spot, column) => spot && nthOf(nth, spot, column)),
    );
    own.rule = row.rule;
    return own;
  });
}
