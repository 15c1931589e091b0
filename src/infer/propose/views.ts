import { formGrid } from '../../mapping/layout/forms.ts';
import { amountOf, type Grid, ownSpots, rowGrid, type Spot, textOf, transposed } from '../../mapping/layout/grid.ts';
import { SPLITS, splitGrid, splitText } from '../../mapping/layout/split.ts';
import { columnLetters, EVERYWHERE } from '../../support/address.ts';
import { fold } from '../../support/text.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { isJust, mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { type Frame, mostOf, SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import { proposeFrames } from './frames.ts';

// Other ways to look at a sheet than as one upright table.

const isAboutArea = (text: string): boolean => mentions(text, 'area') || !!unitInLabel(text, 'area');

/** So many rows show whether a column holds texts. */
const ROWS_LOOKED_AT = 50;
/** A column of texts has a smaller share of numbers. */
const MOST_NUMBERS = 0.5;

/** The parts of a sheet whose header has the names twice, each time with areas after them. */
export function tablesSideBySide({ grid, main, rows }: Frame): { grid: Grid; range: string }[] {
  const labels = ownSpots(grid.row(main));
  const isText = (column: number): boolean => {
    const spots = rows.slice(0, ROWS_LOOKED_AT).flatMap((row) => row.spots[column] ?? []);
    return spots.length > 0 && shareOf(spots, amountOf) < MOST_NUMBERS;
  };
  const isSetApart = (column: number): boolean =>
    !grid.row(main)[column - 1] && rows.every(({ spots }) => !spots[column - 1]);
  const figureAfter = ({ column }: Spot): string =>
    fold(textOf(labels.find((spot) => spot.column > column && !isText(spot.column))));
  const texts = labels.filter(({ column }) => isText(column));
  const first = texts.find((spot) => mentions(textOf(spot), 'name')) ?? texts[0];
  const isTwin = (spot: Spot): boolean =>
    !!first &&
    (fold(textOf(spot)) === fold(textOf(first)) ||
      (isSetApart(spot.column) && (mentions(textOf(spot), 'name') || figureAfter(spot) === figureAfter(first))));
  const leads = texts.filter((spot) => spot.column >= (first?.column ?? 0) && isTwin(spot));
  const hasFigures = (from: number, to = Infinity): boolean =>
    labels.some(({ column }) => column > from && column < to && !isText(column));
  if (!first || leads.length < 2 || !leads.every(({ column }, at) => hasFigures(column, leads[at + 1]?.column)))
    return [];

  const offset = first.column - (labels[0]?.column ?? 0);
  const lefts = leads.map((spot) => (spot !== first && isSetApart(spot.column) ? spot.column : spot.column - offset));
  return lefts.map((left, at) => {
    const right = (lefts[at + 1] ?? Infinity) - 1;
    const range = `${columnLetters(left)}:${right === Infinity ? '' : columnLetters(right)}`;
    return { grid: rowGrid(grid.sheet, { ...EVERYWHERE, left, right }), range };
  });
}

/** A sheet of more rows is an upright table. */
const LARGEST_REARRANGED = 2000;
const LONGEST_FORM_LABEL = 30;

/** The sheet read as a transposed table, and as room data sheets. */
export function rearrangedFrames(sheet: Sheet): Frame[] {
  const grid = rowGrid(sheet);
  if (grid.filled.length > LARGEST_REARRANGED || grid.filled.some((index) => index > LARGEST_REARRANGED * 2)) return [];
  const labels = grid.filled
    .flatMap((index) => ownSpots(grid.row(index)).slice(0, 1))
    .map((spot) => textOf(spot).split(':')[0] ?? '')
    .filter((text) => text.length < LONGEST_FORM_LABEL);
  const start = labels.find((text) => isJust(text, 'name') || /^(room|space) ?name$/i.test(text.trim()));
  const isStart = (text: string): boolean => fold(text) === fold(start ?? '');
  const isFigure = (text: string): boolean =>
    text.length < LONGEST_FORM_LABEL && !/\d{2}/.test(text) && (isAboutArea(text) || mentions(text, 'quantity'));
  const forms = start ? formGrid(grid, isStart, (text) => isStart(text) || isFigure(text)) : undefined;
  const turned = transposed(grid);
  const rows = forms?.filled.slice(1).map((index) => ({ index, spots: forms.row(index) })) ?? [];
  return [
    ...(forms ? [{ grid: forms, layout: 'forms' as const, top: 0, bottom: 0, main: 0, rows, headingsAbove: 0 }] : []),
    ...proposeFrames(turned, 'columns', turned.filled).slice(0, 1),
  ];
}

/** In a pasted table, this share of the rows have a single cell. */
const MOSTLY_ONE_CELL = 0.9;

/** A table that was pasted into one column, or a list with the area at the end of each line. */
export function splitFrames(sheet: Sheet): Frame[] {
  const grid = rowGrid(sheet);
  const rows = grid.filled.slice(0, SAMPLED_ROWS).map((index) => ownSpots(grid.row(index)));
  if (shareOf(rows, (spots) => spots.length === 1) < MOSTLY_ONE_CELL) return [];
  return SPLITS.filter((split) => mostOf(rows, ([spot]) => splitText(textOf(spot), split).length > 1)).flatMap(
    (split) => {
      const fields = splitGrid(grid, split);
      return proposeFrames(fields, 'rows', fields.filled).map((frame) => ({ ...frame, split }));
    },
  );
}
