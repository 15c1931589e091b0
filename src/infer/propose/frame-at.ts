import { firstText, type Grid, ownSpots, type Spot, type Spots, textOf } from '../../mapping/layout/grid.ts';
import { integers } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { unitNamed } from '../../values/unit-names.ts';
import { conceptsIn, isJust } from '../../values/vocabulary.ts';
import { type Frame, SAMPLED_ROWS } from '../evidence/frame.ts';
import {
  isCodedRoom,
  isFigureAmong,
  isLabel,
  isNumber,
  isYear,
  numbersColumns,
  numbersUnder,
  rowKey,
  WIDEST_HEADER,
} from '../evidence/header-cells.ts';

/** How many rows a header may have above and below its main one. */
const HEADER_REACH = { above: 2, below: 3 };

/** The frame whose main header row is the filled row `at`: how tall the header is, and which rows belong to it. */
export function frameAt(grid: Grid, layout: Frame['layout'], filled: number[], at: number): Frame {
  const main = filled[at] ?? 0;
  const holdsNumbers = numbersUnder(grid, filled, at);
  let [top, bottom] = [main, main];
  for (const index of layout === 'rows' ? filled.slice(at + 1, at + 1 + HEADER_REACH.below) : []) {
    const blankRows = index - bottom - 1;
    if (blankRows > 1 || !continuesHeader(ownSpots(grid.row(index)), holdsNumbers)) break;
    bottom = index;
  }
  const spansColumns = (index: number): boolean => {
    const spots = ownSpots(grid.row(index));
    const isFact = spots.some((spot) => /:\s*$/.test(textOf(spot)) || (isNumber(spot) && !isYear(spot)));
    const namesProject = spots.length === 2 && isJust(textOf(spots[0]), 'project');
    return (
      filled.includes(index) &&
      !isFact &&
      !namesProject &&
      spots.some(({ column }) => column > 0 && holdsNumbers(column))
    );
  };
  while (layout === 'rows' && top > main - HEADER_REACH.above && spansColumns(top - 1)) top--;

  if (top < main && holdsOnlyUnits(grid, main)) return frameAt(grid, layout, filled, at - 1);

  const own = new Set(integers(main, bottom).map((index) => rowKey(grid.row(index))));
  const lead = firstText(grid.row(main));
  // A header has no larger numbers than those of its columns, and this is quicker to see than its texts.
  const mayRepeat = (spots: Spots): boolean =>
    !spots.some((spot) => typeof spot?.cell.value === 'number' && spot.cell.value > WIDEST_HEADER);
  const isRepeat = (spots: Spots): boolean =>
    layout === 'rows' &&
    mayRepeat(spots) &&
    (bottom > main || textOf(spots[lead?.column ?? 0]) === textOf(lead)) &&
    own.has(rowKey(spots));
  const below = filled.filter((index) => index > bottom);
  const repeats = new Set(below.filter((index) => isRepeat(grid.row(index))));
  const above = headingsOver(grid, filled.slice(0, at), below, repeats);
  const headingInHeader = layout === 'rows' && bottom === main && isTitledAnew(grid, main, below);
  const first = headingInHeader ? [...above, main] : above;
  const rows = [...first, ...below.filter((index) => !repeats.has(index))].map((index) => ({
    index,
    spots: grid.row(index),
  }));
  return { grid, layout, top, bottom, main, rows, headingsAbove: above.length, headingInHeader };
}

/** A row of units belongs to the row of words above it, which reaches further to the left. */
function holdsOnlyUnits(grid: Grid, index: number): boolean {
  const [spots, [above]] = [ownSpots(grid.row(index)), ownSpots(grid.row(index - 1))];
  const isUnit = (text: string): boolean => !/\p{L}/u.test(text) || !!unitNamed(fold(text).replace(/[()[\]]/g, ''));
  return !!above && above.column < (spots[0]?.column ?? 0) && spots.map(textOf).every(isUnit);
}

/** Whether the header comes again with another first cell, which then is the title of each block. */
function isTitledAnew(grid: Grid, main: number, below: number[]): boolean {
  // A block's number may stand before its title.
  const wordsIn = (index: number): Spot[] =>
    ownSpots(grid.row(index)).filter((spot, nth) => nth > 0 || !isNumber(spot));
  const [title, ...heads] = wordsIn(main);
  if (!title || heads.length === 0 || isJust(textOf(title), 'name')) return false;
  return below.slice(0, SAMPLED_ROWS).some((index) => {
    const [other, ...rest] = wordsIn(index);
    const hasOtherTitle = other?.column === title.column && textOf(other) !== textOf(title);
    return hasOtherTitle && rest.length === heads.length && rowKey(rest) === rowKey(heads);
  });
}

/** A row of units, of hints in brackets, or of the columns' numbers. */
function continuesHeader(spots: Spot[], holdsNumbers: (column: number) => boolean): boolean {
  if (numbersColumns(spots)) return true;
  if (spots.some((spot) => isFigureAmong(spot, spots))) return false;
  if (spots.length > 1 && spots.every((spot) => /^[([（]/.test(textOf(spot)))) return true;
  const heads = spots.filter((spot) => spot.column > 0 && holdsNumbers(spot.column) && (isLabel(spot) || isYear(spot)));
  const strange = spots.filter((spot) => !heads.includes(spot) && conceptsIn(textOf(spot)).size === 0);
  const isEntry = strange.some((spot) => roomKindOf(textOf(spot)) || (spot === spots[0] && /\d/.test(textOf(spot))));
  return heads.length > 0 && !isEntry && !isCodedRoom(spots);
}

const MOST_HEADINGS_ABOVE = 3;

/** Where the header comes again under each heading, the first heading stands above the first header. */
function headingsOver(grid: Grid, above: number[], below: number[], repeats: Set<number>): number[] {
  const lookOf = (index: number): string => {
    const spots = ownSpots(grid.row(index));
    return spots.some(isNumber) && spots.length > 2 ? '' : `${spots.length} ${spots[0]?.column}`;
  };
  const looks = [...repeats].map((index) => {
    const before = below.slice(0, below.indexOf(index)).slice(-MOST_HEADINGS_ABOVE).reverse();
    const end = before.findIndex((each) => repeats.has(each) || ownSpots(grid.row(each)).slice(1).some(isNumber));
    return before.slice(0, end < 0 ? undefined : end).map(lookOf);
  });
  const candidates = above.slice(-MOST_HEADINGS_ABOVE).reverse();
  const end = candidates.findIndex((index, nth) => !looks.some((look) => look[nth] === lookOf(index)));
  return candidates.slice(0, end < 0 ? undefined : end).reverse();
}
