import { contains, EVERYWHERE, formatCell, type Place, type Position, type Range } from '../../support/address.ts';
import { append, filledIndexes } from '../../support/collections.ts';
import { memoized, memoizedWeakly } from '../../support/memo.ts';
import { type Amount, parseAmount } from '../../values/amount.ts';
import type { DecimalMark } from '../../values/decimal-mark.ts';
import { displayedText } from '../../workbook/display.ts';
import type { Cell, Sheet } from '../../workbook/workbook.ts';

/** A cell with its address on the sheet. */
export interface Spot extends Position {
  cell: Cell;
  /** Set where a merge brings the cell here from the left or from above. */
  covered?: 'across' | 'down';
  /** The cell that it is a part of, where one was split. */
  home?: Position;
  /** In a form, the cells listed under a label. */
  list?: Spot[];
}

export type Spots = (Spot | undefined)[];

/** A table's cells with one entry to a row, whichever way the sheet lays them out. */
export interface Grid {
  sheet: Sheet;
  /** The rows that have a cell of their own, ascending. */
  filled: number[];
  row(index: number): Spots;
}

export const textOf = (spot: Spot | undefined): string => (spot ? displayedText(spot.cell) : '');

/** The number in a cell, without a finding if there is none. */
export function amountOf(spot: Spot | undefined, mark: DecimalMark = '.'): Amount | undefined {
  if (!spot || spot.covered) return undefined;
  const { value, style } = spot.cell;
  if (typeof value === 'string') return parseAmount(value.trim(), mark);
  if (typeof value !== 'number') return undefined;
  const shown = style?.format && /["%\\]/.test(style.format) ? parseAmount(textOf(spot), '.') : undefined;
  return { value, step: 0, unit: shown?.unit, suffix: shown?.suffix };
}

export const placeOfSpot = (sheet: Sheet, spot: (Position & Pick<Spot, 'home'>) | undefined): Place => ({
  sheet: sheet.name,
  cell: spot && formatCell(spot.home ?? spot),
});

export const ownSpots = (spots: Spots): Spot[] => spots.filter((spot): spot is Spot => !!spot && !spot.covered);

const LETTER = /\p{L}/u;

export const firstText = (spots: Spots): Spot | undefined =>
  spots.find((spot) => typeof spot?.cell.value === 'string' && !spot.covered && LETTER.test(spot.cell.value));

/** A banner merged across the whole sheet need not be followed to its end. */
const WIDEST_MERGE = 256;

export const rowGrid = (sheet: Sheet, range?: Range): Grid => (range ? gridWithin(sheet, range) : wholeGrid(sheet));

/** Inference, every mapping that is tried and the one that is applied all share it. */
const wholeGrid = memoizedWeakly((sheet: Sheet) => gridWithin(sheet, EVERYWHERE));

function gridWithin(sheet: Sheet, range: Range): Grid {
  const merges = new Map<number, Range[]>();
  for (const merge of sheet.merges.filter(({ top, left }) => sheet.rows[top]?.[left])) {
    for (let row = merge.top; row <= Math.min(merge.bottom, sheet.rows.length - 1); row++) {
      if (sheet.rows[row]) append(merges, row, merge);
    }
  }
  const filled = filledIndexes(sheet.rows).filter(
    (row) => range === EVERYWHERE || sheet.rows[row]?.some((cell, column) => cell && contains(range, { row, column })),
  );

  const row = memoized((index: number): Spots => {
    const spots: Spots = (sheet.rows[index] ?? []).map((cell, column) => {
      const spot = cell && { cell, row: index, column };
      return spot && contains(range, spot) ? spot : undefined;
    });
    while (spots.length > 0 && !spots.at(-1)) spots.pop();
    for (const { top, left, right } of merges.get(index) ?? []) {
      const cell = sheet.rows[top]?.[left];
      for (
        let column = Math.max(left, range.left);
        cell && column <= Math.min(right, range.right, left + WIDEST_MERGE);
        column++
      ) {
        if (column > left || index > top)
          spots[column] = { cell, row: top, column: left, covered: column > left ? 'across' : 'down' };
      }
    }
    return spots;
  });
  return { sheet, filled, row };
}

export function gridOf(sheet: Sheet, rows: Spots[]): Grid {
  const filled = filledIndexes(rows).filter((index) => ownSpots(rows[index] ?? []).length > 0);
  return { sheet, filled, row: (index) => rows[index] ?? [] };
}

/** For tables with an entry in each column. */
export function transposed(grid: Grid): Grid {
  const rows: Spots[] = [];
  for (const index of grid.filled) {
    grid.row(index).forEach((spot, column) => {
      if (!spot) return;
      const turned = rows[column] ?? [];
      turned[index] = spot.covered ? { ...spot, covered: spot.row === index ? 'down' : 'across' } : spot;
      rows[column] = turned;
    });
  }
  return gridOf(grid.sheet, rows);
}
