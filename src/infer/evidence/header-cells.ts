import { amountOf, type Grid, ownSpots, type Spot, type Spots, textOf } from '../../mapping/layout/grid.ts';
import { memoized, memoizedWeakly } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { placeholderIn } from '../../values/amount.ts';
import { looksLikeDate } from '../../values/date.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { errorIn } from '../../workbook/display.ts';
import { shareOf } from './frame.ts';

// What the cells of a row that may be a header are like.

/** A longer text is a sentence, and heads no column. */
const LONGEST_LABEL = 90;

export const isYear = ({ cell }: Spot): boolean => /^(19|20)\d\d$/.test(String(cell.value));

/** "12 m" and "3 x" are numbers, but "1室面積" and "2nd floor" are words. */
const LONGEST_SUFFIX = 2;

/** An error stands where a number was meant. */
export const isNumber = memoizedWeakly((spot: Spot): boolean => {
  const amount = amountOf(spot);

  return (!!amount && (amount.suffix?.length ?? 0) <= LONGEST_SUFFIX) || !!errorIn(spot.cell);
});

/** Several years in a row are the titles of columns, and not figures. */
export const isFigureAmong = (spot: Spot, row: Spot[]): boolean =>
  isNumber(spot) && !(isYear(spot) && row.filter(isYear).length > 1);

export const isLabel = (spot: Spot): boolean =>
  typeof spot.cell.value === 'string' &&
  spot.cell.value.length < LONGEST_LABEL &&
  !isNumber(spot) &&
  !placeholderIn(spot.cell.value) &&
  !looksLikeDate(spot.cell.value);

/** "CRA01 | Conference room" has no number, and is an entry all the same. */
export const isCodedRoom = ([code, name]: Spot[]): boolean =>
  /^\p{Lu}{2,}-?\d+$/u.test(textOf(code)) && !!roomKindOf(textOf(name));

/** A row that numbers the columns: (1), (2), (3). */
export const numbersColumns = (spots: Spot[]): boolean =>
  spots.length > 2 && spots.every((spot, nth) => textOf(spot).replace(/[()]/g, '').trim() === String(nth + 1));

/** How many rows under a header show which columns hold numbers. */
const ROWS_LOOKED_AT = 25;

/** A column holds numbers if more than this share of its cells do. The others may be headers and remarks. */
const FEWEST_NUMBERS = 0.3;

/** Tells whether a column holds numbers in the rows under the filled row `at`. */
export function numbersUnder(grid: Grid, filled: number[], at: number): (column: number) => boolean {
  const below = filled.slice(at + 1, at + ROWS_LOOKED_AT).map((index) => grid.row(index));
  return memoized((column: number) => {
    const spots = below.filter((row) => row[column] && !row[column].covered && !numbersColumns(ownSpots(row)));
    return shareOf(spots, (row) => row[column] && isNumber(row[column])) > FEWEST_NUMBERS;
  });
}

/** Cells further to the right are not looked at. */
export const WIDEST_HEADER = 120;

export const rowKey = (spots: Spots): string =>
  ownSpots(spots)
    .map((spot) => `${spot.column} ${fold(textOf(spot))}`)
    .join();
