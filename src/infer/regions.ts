import { formGrid } from '../mapping/layout/forms.ts';
import {
  amountOf,
  type Grid,
  ownSpots,
  rowGrid,
  type Spot,
  type Spots,
  textOf,
  transposed,
} from '../mapping/layout/grid.ts';
import { columnLetters, EVERYWHERE, type Range } from '../support/address.ts';
import { maxBy, sumBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { fold } from '../support/text.ts';
import { placeholderIn } from '../values/amount.ts';
import { unitInLabel } from '../values/unit-names.ts';
import { type Concept, conceptsIn, mentions } from '../values/vocabulary.ts';
import { errorIn } from '../workbook/display.ts';
import type { Sheet } from '../workbook/workbook.ts';
import type { Region } from './column.ts';

const WEIGHTS: Partial<Record<Concept, number>> = {
  area: 3,
  name: 2,
  quantity: 1.5,
  total: 0.5,
  number: 0.5,
  department: 0.5,
  storey: 0.5,
  remark: 0.5,
  width: 1.5,
  length: 1.5,
};
const SEARCHED_ROWS = 80;

const isLabel = (spot: Spot): boolean =>
  typeof spot.cell.value === 'string' && spot.cell.value.length < 90 && !amountOf(spot);
const isYear = ({ cell }: Spot): boolean => /^(19|20)\d\d$/.test(String(cell.value));
/** An error stands where a number was meant, so its row is no header. */
const hasNumbers = (spots: Spots): boolean =>
  spots.some((spot) => spot && (amountOf(spot) ? !isYear(spot) : errorIn(spot.cell)));

/** How much a row looks like a header: the concepts that its cells name, one cell to a concept. */
function headerScore(spots: Spots): number {
  const cells = ownSpots(spots);
  const labels = spots.filter((spot): spot is Spot => !!spot && spot.covered !== 'across' && isLabel(spot));
  if (labels.length < 2 || cells.filter((spot) => !isYear(spot) && !isLabel(spot)).length * 3 > cells.length) return 0;
  const named = new Set<Concept>();
  for (const spot of labels.slice(0, 120)) {
    const concepts = conceptsIn(textOf(spot));
    if (unitInLabel(textOf(spot), 'area')) concepts.add('area');
    const best = maxBy(
      [...concepts].filter((concept) => WEIGHTS[concept] && !named.has(concept)),
      (concept) => WEIGHTS[concept] ?? 0,
    );
    if (best) named.add(best);
  }
  return (
    0.5 + Math.min(labels.length, 8) / 20 + sumBy(named, (concept) => WEIGHTS[concept]) - (hasNumbers(spots) ? 1 : 0)
  );
}

/** The tables of a grid, from the top. A header that differs from the one above starts another. */
function regionsOf(grid: Grid, layout: Region['layout'], filled = grid.filled): Region[] {
  const searched = filled
    .slice(0, SEARCHED_ROWS)
    .map((index, at) => ({ index, at, score: headerScore(grid.row(index)) }))
    .filter(({ at }) => at < filled.length - 1);
  const best = maxBy(searched, ({ score }) => score);
  const first = searched.find(({ score, at }) => score >= 5.5 && at < (best?.at ?? 0) - 3) ?? best;
  if (!first || first.score <= 0) return [];

  let [top, bottom] = [first.index, first.index];
  const sample = filled.slice(first.at + 1, first.at + 60).map((index) => grid.row(index));
  const holdsNumbers = memoized((column: number) => sample.some((spots) => amountOf(spots[column])));
  const heads = (index: number): Spot[] => (hasNumbers(grid.row(index)) ? [] : ownSpots(grid.row(index)));
  for (const index of layout === 'forms' ? [] : filled.slice(first.at + 1, first.at + 4)) {
    const isUnits = heads(index).some((spot) => holdsNumbers(spot.column) && !placeholderIn(textOf(spot)));
    const isHints = heads(index).length > 1 && heads(index).every((spot) => /^[([（]/.test(textOf(spot)));
    if (index > bottom + 2 || !(isUnits || isHints) || layout === 'columns') break;
    bottom = index;
  }
  const isHeading = (index: number): boolean =>
    heads(index).some(({ column }) => column > 0 && holdsNumbers(column)) &&
    !heads(index).some((spot) => /:\s*$/.test(textOf(spot)));
  while (top > first.index - 2 && layout === 'rows' && isHeading(top - 1)) top--;

  const own = Array.from({ length: bottom - top + 1 }, (_, offset) => keyOf(grid.row(top + offset)));
  const rows: Region['rows'] = [];
  const below = filled.filter((index) => index > bottom);
  for (const [at, index] of below.entries()) {
    const spots = grid.row(index);
    const mayBeHeader =
      layout === 'rows' && !hasNumbers(spots) && ownSpots(spots).some(({ column }) => holdsNumbers(column));
    if (mayBeHeader && own.includes(keyOf(spots))) continue;
    if (mayBeHeader && headerScore(spots) >= 5.5)
      return [{ grid, layout, top, bottom, rows }, ...regionsOf(grid, layout, below.slice(at))];
    rows.push({ index, spots });
  }
  return [{ grid, layout, top, bottom, rows }];
}

const keyOf = (spots: Spots): string =>
  ownSpots(spots)
    .map((spot) => `${spot.column} ${fold(textOf(spot))}`)
    .join();

/** The tables of a sheet as they stand: stacked, and side by side where the header of the names comes again. */
export function uprightRegions(sheet: Sheet, within?: Range): Region[] {
  const regions = regionsOf(rowGrid(sheet, within), 'rows');
  const [first] = regions;
  if (!first || within) return regions.slice(0, 1);
  const labels = ownSpots(first.grid.row(first.bottom));
  const lead = labels.find(
    (spot) =>
      mentions(textOf(spot), 'name') &&
      first.rows.some(({ spots }) => spots[spot.column] && !amountOf(spots[spot.column])),
  );
  const isText = (column: number): boolean =>
    first.rows.filter(({ spots }) => amountOf(spots[column])).length * 2 < first.rows.length;
  const twins = lead && isText(lead.column) ? labels.filter((spot) => fold(textOf(spot)) === fold(textOf(lead))) : [];
  if (lead && twins.length > 1) {
    const lefts = twins.map(({ column }) => column - (lead.column - (labels[0]?.column ?? 0)));
    return lefts.flatMap((left, at) => {
      const right = (lefts[at + 1] ?? Infinity) - 1;
      const range = `${columnLetters(left)}:${right === Infinity ? '' : columnLetters(right)}`;
      return regionsOf(rowGrid(sheet, { ...EVERYWHERE, left, right }), 'rows')
        .slice(0, 1)
        .map((region) => ({ ...region, range }));
    });
  }
  return regions.length === 1
    ? regions
    : regions.map((region, at) => ({ ...region, range: `${region.top + 1}:${regions[at + 1]?.top ?? ''}` }));
}

const LARGEST_REARRANGED = 2000;

/** The sheet read as a transposed table, and as forms. */
export function rearrangedRegions(sheet: Sheet): Region[] {
  const grid = rowGrid(sheet);
  if (grid.filled.length > LARGEST_REARRANGED) return [];
  const labels = grid.filled
    .flatMap((index) => ownSpots(grid.row(index)).slice(0, 1))
    .map((spot) => textOf(spot).split(':')[0] ?? '')
    .filter((text) => text.length < 30);
  const isArea = (text: string): boolean =>
    text.length < 30 && !/\d{2}/.test(text) && (mentions(text, 'area') || !!unitInLabel(text, 'area'));
  const start = labels.find((text) =>
    /^(room|space|raum)?.?(name|bezeichnung)$|^(room|space|raum|local|ruimte)$/.test(fold(text)),
  );
  const forms =
    start &&
    formGrid(
      grid,
      (text) => fold(text) === fold(start),
      (text) => fold(text) === fold(start) || isArea(text) || (text.length < 20 && mentions(text, 'quantity')),
    );
  const turned = regionsOf(transposed(grid), 'columns').slice(0, 1);
  const isForms = forms && (forms.filled.length > 2 || (turned[0]?.rows.length ?? 0) < 2 || labels.length > 12);
  return isForms
    ? [
        {
          grid: forms,
          layout: 'forms',
          top: 0,
          bottom: 0,
          rows: forms.filled.slice(1).map((index) => ({ index, spots: forms.row(index) })),
        },
      ]
    : turned;
}
