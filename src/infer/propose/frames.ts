import { amountOf, firstText, type Grid, ownSpots, type Spot, type Spots, textOf } from '../../mapping/layout/grid.ts';
import { groupBy, integers, maxBy } from '../../support/collections.ts';
import { memoized, memoizedWeakly } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { placeholderIn } from '../../values/amount.ts';
import { looksLikeDate } from '../../values/date.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { unitInLabel, unitNamed } from '../../values/unit-names.ts';
import { type Concept, conceptsIn, isJust } from '../../values/vocabulary.ts';
import { errorIn } from '../../workbook/display.ts';
import { type Frame, SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import { HEADER, THRESHOLDS, weigh } from '../weights.ts';

const SEARCHED_ROWS = 80;
const MOST_HEADERS = 3;
/** How many rows under a header show which columns hold numbers. */
const ROWS_LOOKED_AT = 25;
const LONGEST_LABEL = 90;
const WIDEST_HEADER = 120;
const MORE_COLUMNS: Concept[] = ['total', 'number', 'department', 'storey', 'remark', 'width', 'length'];

const isYear = ({ cell }: Spot): boolean => /^(19|20)\d\d$/.test(String(cell.value));

/** An error stands where a number was meant. */
const isNumber = memoizedWeakly((spot: Spot): boolean => {
  const amount = amountOf(spot);
  // "1室面積" and "2nd floor" are words.
  return (!!amount && (amount.suffix?.length ?? 0) < 3) || !!errorIn(spot.cell);
});

const isLabel = (spot: Spot): boolean =>
  typeof spot.cell.value === 'string' &&
  spot.cell.value.length < LONGEST_LABEL &&
  !isNumber(spot) &&
  !placeholderIn(spot.cell.value) &&
  !looksLikeDate(spot.cell.value);

/** "CRA01 | Conference room" has no number, and is an entry all the same. */
const isCodedRoom = ([code, name]: Spot[]): boolean =>
  /^\p{Lu}{2,}-?\d+$/u.test(textOf(code)) && !!roomKindOf(textOf(name));

/** The likeliest headers among these rows, each with the rows under it, and last the rows without any header. */
export function proposeFrames(grid: Grid, layout: Frame['layout'], filled: number[]): Frame[] {
  const seen = new Set<string>();
  const scored = filled.slice(0, Math.min(SEARCHED_ROWS, filled.length - 1)).flatMap((index, at) => {
    const score = headerScore(grid.row(index), numbersUnder(grid, filled, at));
    if (score < THRESHOLDS.header || seen.has(headerKey(grid.row(index)))) return [];
    seen.add(headerKey(grid.row(index)));
    return { at, score };
  });
  const best = scored.toSorted((a, b) => b.score - a.score).slice(0, MOST_HEADERS);
  const start = Math.max(0, ...scored.map(({ at }) => afterPreamble(grid, filled, at) ?? 0));
  if (start > 0) return proposeFrames(grid, layout, filled.slice(start));
  const frames = best.map(({ at }) => frameAt(grid, layout, filled, at));
  const distinct = frames.filter(
    (frame, nth) => frames.findIndex(({ top, bottom }) => top === frame.top && bottom === frame.bottom) === nth,
  );
  const hasPlainHeader = (best[0]?.score ?? 0) >= HEADER.saysName + HEADER.overNumbers;
  return layout !== 'rows' || hasPlainHeader ? distinct : [...distinct, withoutHeader(grid, filled)];
}

function numbersUnder(grid: Grid, filled: number[], at: number): (column: number) => boolean {
  const below = filled.slice(at + 1, at + ROWS_LOOKED_AT).map((index) => grid.row(index));
  return memoized((column: number) => {
    const spots = below.filter((row) => row[column] && !row[column].covered && !numbersColumns(ownSpots(row)));
    return shareOf(spots, (row) => row[column] && isNumber(row[column])) > 0.3;
  });
}

function headerScore(spots: Spots, holdsNumbers: (column: number) => boolean): number {
  const cells = ownSpots(spots).slice(0, WIDEST_HEADER);
  const labels = spots
    .slice(0, WIDEST_HEADER)
    .filter((spot): spot is Spot => !!spot && spot.covered !== 'across' && isLabel(spot));
  const numbers = shareOf(cells, (spot) => isNumber(spot) && !(isYear(spot) && cells.filter(isYear).length > 1));
  if (labels.length === 0 || numbers > 0.5 || isCodedRoom(cells)) return 0;
  const overNumbers = labels.some(({ column }) => column > 0 && holdsNumbers(column));
  if (labels.length < 2 && !overNumbers) return 0;
  const concepts = labels.map((spot) => conceptsIn(textOf(spot)));
  const areaAt = labels.findLastIndex((spot, at) => concepts[at]?.has('area') || unitInLabel(textOf(spot), 'area'));
  const says = (concept: Concept): boolean => concepts.some((each, at) => at !== areaAt && each.has(concept));
  return weigh(HEADER, {
    saysArea: areaAt >= 0,
    saysName: says('name'),
    saysQuantity: says('quantity'),
    saysMore: Math.min(4, MORE_COLUMNS.filter(says).length),
    overNumbers,
    bold: labels.every(({ cell }) => cell.style?.bold),
    holdsNumbers: Math.min(1, 2 * numbers),
    namesRooms: shareOf(labels, (spot) => conceptsIn(textOf(spot)).size === 0 && roomKindOf(textOf(spot))),
  });
}

const keyOf = (spots: Spots): string =>
  ownSpots(spots)
    .map((spot) => `${spot.column} ${fold(textOf(spot))}`)
    .join();

/** A first cell without a known word may be the title of a block, and so does not make another header. */
function headerKey(spots: Spots): string {
  const [first, ...rest] = ownSpots(spots);
  return keyOf(rest.length > 1 && conceptsIn(textOf(first)).size === 0 ? rest : spots);
}

const LONGEST_PREAMBLE = 6;

/** Some templates explain their columns under the header, and then give the header again. */
function afterPreamble(grid: Grid, filled: number[], at: number): number | undefined {
  const key = keyOf(grid.row(filled[at] ?? 0));
  const next = filled.slice(at + 1, at + 1 + LONGEST_PREAMBLE).map((index) => grid.row(index));
  const again = next.findIndex((spots) => keyOf(spots) === key);
  const explains = next.slice(0, again).some((spots) => ownSpots(spots).some((spot) => /:/.test(textOf(spot))));
  return again > 0 &&
    explains &&
    !next.slice(0, again).some((spots) => ownSpots(spots).some((spot) => typeof spot.cell.value === 'number'))
    ? at + 1 + again
    : undefined;
}

function frameAt(grid: Grid, layout: Frame['layout'], filled: number[], at: number): Frame {
  const main = filled[at] ?? 0;
  const holdsNumbers = numbersUnder(grid, filled, at);
  let [top, bottom] = [main, main];
  for (const index of layout === 'rows' ? filled.slice(at + 1, at + 4) : []) {
    if (index > bottom + 2 || !continuesHeader(ownSpots(grid.row(index)), holdsNumbers)) break;
    bottom = index;
  }
  const spansColumns = (index: number): boolean => {
    const spots = ownSpots(grid.row(index));
    const isFact = spots.some((spot) => /:\s*$/.test(textOf(spot)) || (isNumber(spot) && !isYear(spot)));
    return filled.includes(index) && !isFact && spots.some(({ column }) => column > 0 && holdsNumbers(column));
  };
  while (layout === 'rows' && top > main - 2 && spansColumns(top - 1)) top--;

  if (top < main && holdsOnlyUnits(grid, main)) return frameAt(grid, layout, filled, at - 1);

  const own = new Set(integers(main, bottom).map((index) => keyOf(grid.row(index))));
  const lead = firstText(grid.row(main));
  const mayRepeat = (spots: Spots): boolean =>
    !spots.some((spot) => typeof spot?.cell.value === 'number' && spot.cell.value > WIDEST_HEADER);
  const isRepeat = (spots: Spots): boolean =>
    layout === 'rows' &&
    mayRepeat(spots) &&
    (bottom > main || textOf(spots[lead?.column ?? 0]) === textOf(lead)) &&
    own.has(keyOf(spots));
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
    return hasOtherTitle && rest.length === heads.length && keyOf(rest) === keyOf(heads);
  });
}

const numbersColumns = (spots: Spot[]): boolean =>
  spots.length > 2 && spots.every((spot, nth) => textOf(spot).replace(/[()]/g, '').trim() === String(nth + 1));

/** A row of units, of hints in brackets, or of the columns' numbers. */
function continuesHeader(spots: Spot[], holdsNumbers: (column: number) => boolean): boolean {
  if (numbersColumns(spots)) return true;
  if (spots.some((spot) => isNumber(spot) && !(isYear(spot) && spots.filter(isYear).length > 1))) return false;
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

/** The list starts at the heading over its first row of a name and a number. */
function withoutHeader(grid: Grid, filled: number[]): Frame {
  const shapeOf = (index: number): string => {
    const spots = ownSpots(grid.row(index));
    const figure = spots.findLast(isNumber);
    const isEntry = figure && spots.some(isLabel) && !spots.some((spot) => /:\s*$/.test(textOf(spot)));
    return isEntry ? `${figure.column} ${amountOf(figure)?.unit}` : '';
  };
  // A title block has numbers too, but elsewhere than most rows, or apart from them.
  const shapes = filled.slice(0, SEARCHED_ROWS).map(shapeOf);
  const [usual] =
    maxBy(
      groupBy(shapes.filter(Boolean), (shape) => shape),
      ([, alike]) => alike.length,
    ) ?? [];
  const isAmongEntries = (at: number): boolean =>
    shapes[at + 1] !== '' && (filled[at + 1] ?? 0) - (filled[at] ?? 0) === 1;
  const first = Math.max(
    0,
    shapes.findIndex(
      (shape, at) =>
        shape !== '' &&
        (shape === usual || (isAmongEntries(at) && shapes[at + 1] === usual)) &&
        (isAmongEntries(at) || !/undefined/.test(shape) || shapes.length < 4),
    ),
  );
  const hasHeadings = filled
    .slice(first)
    .some((index, at, rest) => ownSpots(grid.row(index)).length === 1 && at < rest.length - 1);
  const start = first > 0 && hasHeadings && ownSpots(grid.row(filled[first - 1] ?? 0)).length === 1 ? first - 1 : first;
  const rows = filled.slice(start).map((index) => ({ index, spots: grid.row(index) }));
  const top = rows[0]?.index ?? 0;
  return { grid, layout: 'rows', top, bottom: top - 1, main: top, rows, headingsAbove: 0 };
}
