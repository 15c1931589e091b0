import { sourcesIn } from '../../mapping/language/source.ts';
import { ownSpots, placeOfSpot, rowGrid, textOf } from '../../mapping/layout/grid.ts';
import { sourcesOf } from '../../mapping/layout/wanted.ts';
import { namedUnit } from '../../mapping/named-units.ts';
import { figuresOf } from '../../program/tree.ts';
import type { Place } from '../../support/address.ts';
import { medianOf, unique } from '../../support/collections.ts';
import { shorten, squeeze } from '../../support/text.ts';
import { AREA_UNITS, type AreaUnit, isAreaUnit, tidy } from '../../support/units.ts';
import { parseAmount } from '../../values/amount.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import type { Sheet, Workbook } from '../../workbook/workbook.ts';
import type { RoomTable } from './room-table.ts';
import type { AuditedRow } from './rows.ts';

interface UnitNote {
  text: string;
  unit: AreaUnit;
  place: Place;
}

/** What some lines of one table show about their unit. */
export interface UnitEvidence {
  /** The header, the cells or the field itself name it, so no note is needed. */
  inColumns: boolean;
  /** The texts that name a unit: those around the table, or else those on sheets of notes. */
  notes: UnitNote[];
  /** Some sheets name only one unit, and others only the other, or none. */
  isBySheet: boolean;
  /** The median area of a room, as the sheet writes it. */
  usualRoom: number;
}

/** A note is near the top of its sheet, or among the last rows that are no lines. */
const SEARCHED_ROWS = 60;
const LONGEST_NOTE = 200;

/** A mapping keeps the usual room only to compare orders of size. */
const DIGITS_OF_USUAL_ROOM = 2;

export function unitEvidenceOf(table: RoomTable, lines: AuditedRow[], workbook: Workbook): UnitEvidence {
  const { scenario } = table;
  const fields = ['unitArea', 'totalArea', 'width', 'length'] as const;
  const sources = fields.flatMap((field) => [...sourcesIn(sourcesOf(table.table, field, scenario))]);
  const isNamed = (field: (typeof fields)[number]): boolean => {
    const column = table.columnOf(field);
    const isLength = !!column && (!!unitInLabel(column.title, 'length') || column.amounts.some(({ unit }) => unit));
    return !!column?.unit || (isLength && (field === 'width' || field === 'length'));
  };
  const inColumns =
    sources.some(({ unit, lookup }) => unit ?? unitInLabel(lookup?.take[0] ?? '', 'area')) || fields.some(isNamed);
  if (inColumns) return { inColumns, notes: [], isBySheet: false, usualRoom: 0 };

  const mapping = lines[0]?.row.context.mapping;
  const pointedAt = mapping && namedUnit(mapping, workbook, 'area', AREA_UNITS);
  if (pointedAt) return { inColumns, notes: [pointedAt], isBySheet: false, usualRoom: 0 };

  const sheets = [...new Set(lines.map(({ sheet }) => sheet))];
  const around = sheets.flatMap((sheet) =>
    notesOn(sheet, new Set(table.sheets.get(sheet)?.map(({ row }) => row.index))),
  );
  const elsewhere = workbook.sheets.filter((sheet) => !table.sheets.has(sheet) && sheet.rows.length <= SEARCHED_ROWS);
  const nearest = around.length > 0 ? around : elsewhere.flatMap((sheet) => notesOn(sheet, new Set()));
  // Where the cell that should name the unit does not, a stray mention of one is no evidence.
  const notes = mapping?.units?.from?.area ? [] : nearest;
  const sizes = lines.map(({ line }) => line && figuresOf(line, scenario)?.unitArea?.value);
  const named = sheets.map(({ name }) =>
    unique(around.filter(({ place }) => place.sheet === name).map(({ unit }) => unit)).join(),
  );
  const isBySheet = unique(named).length > 1;
  return { inColumns, notes, isBySheet, usualRoom: tidy(Number(medianOf(sizes).toPrecision(DIGITS_OF_USUAL_ROOM))) };
}

function notesOn(sheet: Sheet, lines: Set<number>): UnitNote[] {
  const grid = rowGrid(sheet);
  const others = grid.filled.filter((index) => !lines.has(index));
  const searched = new Set([...others.slice(0, SEARCHED_ROWS), ...others.slice(-SEARCHED_ROWS)]);
  return [...searched].flatMap((index) =>
    ownSpots(grid.row(index)).flatMap((spot) => {
      const text = shorten(squeeze(textOf(spot)), LONGEST_NOTE);
      // A text that names both, as a conversion rate does, says nothing about the table.
      const [unit, ...more] = new Set(
        text
          .split(/[,;=/()]| (?:to|or) /)
          .map((part) => unitInLabel(part, 'area') ?? parseAmount(part.trim(), '.')?.unit)
          .filter(Boolean),
      );
      return isAreaUnit(unit) && more.length === 0 ? { text, unit, place: placeOfSpot(sheet, spot) } : [];
    }),
  );
}
