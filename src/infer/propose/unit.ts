import { ownSpots, textOf } from '../../mapping/layout/grid.ts';
import { medianOf, unique } from '../../support/collections.ts';
import { type AreaUnit, convertUnit, isAreaUnit } from '../../support/units.ts';
import { sizeFitOf } from '../../values/room-sizes.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { type Frame, SAMPLED_ROWS } from '../evidence/frame.ts';
import type { RowFacts } from '../evidence/row.ts';
import type { FigureColumns } from './figures.ts';
import type { Parse } from './rows/parse.ts';

export interface UnitGuess {
  area: AreaUnit;
  isStated: boolean;
  /** From -1 to 1: how well the sizes of the known kinds of room suit it. */
  fit: number;
}

/** A note that names the unit is looked for in this many rows, down to just under the header. */
const ROWS_ABOVE = 30;
const ROWS_BELOW = 2;

const LONGEST_NOTE = 200;
/** Few programs have a quarter of their rooms above 100 m². */
const LARGE_ROOM = 100;
/** With this many rooms of known kinds, their sizes decide even if they fit both units alike. */
const FEWEST_KNOWN = 4;
/** A note that would make the usual room smaller than this, in m², is about something else. */
const SMALLEST_USUAL_ROOM = 2;

/** The unit in the header or the cells, else the only one that the sheet's other text names, else by the rooms' sizes. */
export function guessUnit(
  { grid, main }: Frame,
  { unitArea, totalArea }: FigureColumns,
  parse: Parse,
  lines: RowFacts[],
): UnitGuess {
  const rooms = lines.slice(0, SAMPLED_ROWS).flatMap(({ label, each, area, quantity }) => {
    const size = each ?? (area ?? 0) / (quantity || 1);
    return size > 0 ? { name: label, size } : [];
  });
  const fits = sizeFitOf(rooms);
  const guess = (area: AreaUnit, isStated: boolean): UnitGuess => ({
    area,
    isStated,
    fit: fits.known > 0 ? 2 * fits[area] - 1 : 0,
  });
  const column = [totalArea, unitArea].find((each) => each?.hasAreaUnit);
  if (column) return guess(column.unit === 'ft2' ? 'ft2' : 'm2', true);

  const above = grid.filled
    .filter((index) => index <= main + ROWS_BELOW)
    .slice(-ROWS_ABOVE)
    .map((index) => grid.row(index));
  const others = parse.rows
    .filter((row) => parse.roleOf(row) !== 'line')
    .slice(-SAMPLED_ROWS)
    .map(({ spots }) => spots);
  const named = [...above, ...others]
    .flatMap(ownSpots)
    .map((spot) => unitInLabel(textOf(spot).slice(0, LONGEST_NOTE), 'area'));
  const [only, ...more] = unique(named).filter(isAreaUnit);
  const median = medianOf(rooms.map(({ size }) => size));
  if (only && more.length === 0 && convertUnit(median, only, 'm2') > SMALLEST_USUAL_ROOM) return guess(only, true);

  // Most of the world measures in metres, so square feet must fit better.
  if (fits.known >= FEWEST_KNOWN || fits.m2 !== fits.ft2) return guess(fits.m2 >= fits.ft2 ? 'm2' : 'ft2', false);
  return guess(
    medianOf(rooms.map(({ size }) => size).filter((size) => size >= median)) >= LARGE_ROOM ? 'ft2' : 'm2',
    false,
  );
}
