import { amountOf, type Grid, ownSpots, type Spot, type Spots, textOf } from '../../mapping/layout/grid.ts';
import { groupBy, maxBy } from '../../support/collections.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { type Concept, conceptsIn } from '../../values/vocabulary.ts';
import { type Frame, shareOf } from '../evidence/frame.ts';
import {
  isCodedRoom,
  isFigureAmong,
  isLabel,
  isNumber,
  numbersUnder,
  rowKey,
  WIDEST_HEADER,
} from '../evidence/header-cells.ts';
import { HEADER, MOST_COUNTED, THRESHOLDS, weigh } from '../weights.ts';
import { frameAt } from './frame-at.ts';

/** A header is looked for among this many filled rows. */
const SEARCHED_ROWS = 80;
/** Each header that is proposed is a whole reading of the table. */
const MOST_HEADERS = 3;
const MORE_COLUMNS: Concept[] = ['total', 'number', 'department', 'storey', 'remark', 'width', 'length'];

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

/** A row with a larger share of numbers is no header. */
const MOST_NUMBERS = 0.5;

function headerScore(spots: Spots, holdsNumbers: (column: number) => boolean): number {
  const cells = ownSpots(spots).slice(0, WIDEST_HEADER);
  const labels = spots
    .slice(0, WIDEST_HEADER)
    .filter((spot): spot is Spot => !!spot && spot.covered !== 'across' && isLabel(spot));
  const numbers = shareOf(cells, (spot) => isFigureAmong(spot, cells));
  if (labels.length === 0 || numbers > MOST_NUMBERS || isCodedRoom(cells)) return 0;
  const overNumbers = labels.some(({ column }) => column > 0 && holdsNumbers(column));
  if (labels.length < 2 && !overNumbers) return 0;
  const concepts = labels.map((spot) => conceptsIn(textOf(spot)));
  const areaAt = labels.findLastIndex((spot, at) => concepts[at]?.has('area') || unitInLabel(textOf(spot), 'area'));
  const says = (concept: Concept): boolean => concepts.some((each, at) => at !== areaAt && each.has(concept));
  return weigh(HEADER, {
    saysArea: areaAt >= 0,
    saysName: says('name'),
    saysQuantity: says('quantity'),
    saysMore: Math.min(MOST_COUNTED.saysMore, MORE_COLUMNS.filter(says).length),
    overNumbers,
    bold: labels.every(({ cell }) => cell.style?.bold),
    holdsNumbers: Math.min(1, numbers / MOST_NUMBERS),
    namesRooms: shareOf(labels, (spot) => conceptsIn(textOf(spot)).size === 0 && roomKindOf(textOf(spot))),
  });
}

/** A first cell without a known word may be the title of a block, and so does not make another header. */
function headerKey(spots: Spots): string {
  const [first, ...rest] = ownSpots(spots);
  return rowKey(rest.length > 1 && conceptsIn(textOf(first)).size === 0 ? rest : spots);
}

const LONGEST_PREAMBLE = 6;

/** Some templates explain their columns under the header, and then give the header again. */
function afterPreamble(grid: Grid, filled: number[], at: number): number | undefined {
  const key = rowKey(grid.row(filled[at] ?? 0));
  const next = filled.slice(at + 1, at + 1 + LONGEST_PREAMBLE).map((index) => grid.row(index));
  const again = next.findIndex((spots) => rowKey(spots) === key);
  if (again <= 0) return undefined;
  const between = next.slice(0, again).flatMap(ownSpots);
  const explains = between.some((spot) => /:/.test(textOf(spot)));
  const hasNumbers = between.some((spot) => typeof spot.cell.value === 'number');
  return explains && !hasNumbers ? at + 1 + again : undefined;
}

/** A shorter list has no room for a title block. */
const FEWEST_ROWS_WITH_TITLE = 4;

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
  const startsList = (shape: string, at: number): boolean => {
    if (shape === '') return false;
    const isUsual = shape === usual || (isAmongEntries(at) && shapes[at + 1] === usual);
    const hasUnit = !/undefined/.test(shape);
    return isUsual && (isAmongEntries(at) || hasUnit || shapes.length < FEWEST_ROWS_WITH_TITLE);
  };
  const first = Math.max(0, shapes.findIndex(startsList));
  const hasHeadings = filled
    .slice(first)
    .some((index, at, rest) => ownSpots(grid.row(index)).length === 1 && at < rest.length - 1);
  const start = first > 0 && hasHeadings && ownSpots(grid.row(filled[first - 1] ?? 0)).length === 1 ? first - 1 : first;
  const rows = filled.slice(start).map((index) => ({ index, spots: grid.row(index) }));
  const top = rows[0]?.index ?? 0;
  return { grid, layout: 'rows', top, bottom: top - 1, main: top, rows, headingsAbove: 0 };
}
