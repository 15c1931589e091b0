import { marksAmong } from '../../mapping/cells/notation.ts';
import { amountOf, type Spot, textOf } from '../../mapping/layout/grid.ts';
import { integers } from '../../support/collections.ts';
import { squeeze } from '../../support/text.ts';
import type { Amount } from '../../values/amount.ts';
import type { DecimalMark } from '../../values/decimal-mark.ts';
import { Column, type ColumnCells, type Heads, unitIn } from './column.ts';
import { type Frame, hasHeader, SAMPLED_ROWS, shareOf } from './frame.ts';

const MOST_COLUMNS = 300;

/** A column gives its neighbour's unit if this share of its cells are names of units. */
const MOSTLY_UNITS = 0.8;

export function describeColumns(frame: Frame): Column[] {
  const { grid, layout, top, bottom, rows } = frame;
  const header = hasHeader(frame) ? integers(top, bottom).map((index) => grid.row(index)) : [];
  const sample = rows.slice(0, SAMPLED_ROWS).map(({ spots }) => spots);
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...[...header, ...sample].map(({ length }) => length)));
  const [sheetMark] = marksAmong(sample.flatMap((spots) => spots.slice(0, width).map((spot) => spot?.cell)));

  const columns = integers(0, width - 1).flatMap((index) => {
    const [mark = sheetMark] = marksAmong(sample.map((spots) => spots[index]?.cell));
    const column = new Column(index, headsOf(frame, index), cellsOf(frame, index, mark), rows.length);
    column.isHidden = layout === 'rows' && grid.sheet.hiddenColumns.has(index);
    return column.heads.length + column.texts.length > 0 ? column : [];
  });
  for (const [at, column] of columns.entries()) {
    const next = columns[at + 1];
    const units = next?.index === column.index + 1 && !next.isNumeric ? next.texts.map(unitIn) : [];
    if (!column.isNumeric || column.unit || shareOf(units, Boolean) < MOSTLY_UNITS) continue;
    column.unit = units.find((_, nth) => next?.texts[nth] && units[nth]);
    column.unitColumn = next;
  }
  return columns;
}

function cellsOf({ rows }: Frame, index: number, mark: DecimalMark | undefined): ColumnCells {
  const spotAt = (at: number): Spot | undefined => {
    const spot = rows[at]?.spots[index];
    return spot?.covered === 'across' ? undefined : spot;
  };
  const typed = new Map<string, Amount | undefined>();
  return {
    textAt: (at) => textOf(spotAt(at)).trim(),
    amountAt(at) {
      const spot = spotAt(at);
      const value = spot?.covered ? undefined : spot?.cell.value;
      if (typeof value !== 'string') return amountOf(spot);
      if (!typed.has(value)) typed.set(value, amountOf(spot, mark));
      return typed.get(value);
    },
  };
}

function headsOf(frame: Frame, index: number): Heads {
  const rows = hasHeader(frame) ? integers(frame.top, frame.bottom) : [];
  const heads = rows.flatMap((row) => {
    const spot = frame.grid.row(row)[index];
    // A row that numbers the columns says nothing about them.
    return spot && !spot.covered && !/^\(?\d{1,2}\)?$/.test(textOf(spot)) ? { text: squeeze(textOf(spot)), row } : [];
  });
  const spanning = rows.slice(0, -1).flatMap((row) => {
    const spots = frame.grid.row(row);
    const spot = spots.slice(0, index + 1).findLast(Boolean);
    const spans = spot && (spots[index] || !spot.covered) && spot.covered !== 'down';
    return spans && heads.some((head) => head.row > row) ? squeeze(textOf(spot)) : [];
  });
  // A text that spans no other column is only the first line of this one's header.
  const [upper, next] = [frame.grid.row(heads[0]?.row ?? -1), index + 1];
  const isOwn = heads[0]?.text === spanning.at(-1) && heads.length > 1 && !!upper[next] && !upper[next]?.covered;
  return { heads, heading: isOwn ? undefined : spanning.at(-1) };
}
