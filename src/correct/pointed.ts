import type { AuditedColumn } from '../audit/evidence/columns.ts';
import type { RoomTable } from '../audit/evidence/room-table.ts';
import type { AuditedRow } from '../audit/evidence/rows.ts';
import type { Position, Range } from '../support/address.ts';
import { maxBy } from '../support/collections.ts';
import type { PointedSheet } from './correction.ts';

/** A table of rooms, as far as it lies on one sheet. */
export interface Pointed {
  table: RoomTable;
  rows: AuditedRow[];
  /** The row and the column of the table that the cell is in. In a turned table they are not those of the sheet. */
  row: AuditedRow | undefined;
  column: AuditedColumn | undefined;
}

export const isUpright = ({ table }: RoomTable): boolean => table.layout === 'rows' && !table.split;

export const tablesOnSheet = ({ evidence, sheet }: PointedSheet): RoomTable[] =>
  evidence?.tables.filter(({ rows }) => rows.some((row) => row.sheet === sheet)) ?? [];

/** The table that a cell is in, or else the nearest on its sheet. */
export function pointedAt(subject: PointedSheet, cell: Position): Pointed | undefined {
  const found = tablesOnSheet(subject).map((table) => {
    const rows = table.rows.filter(({ sheet }) => sheet === subject.sheet);
    return { table, rows, ...(isUpright(table) ? inUpright(table, rows, cell) : inTurned(table, rows, cell)) };
  });
  return maxBy(found, ({ distance }) => -distance);
}

type Hit = Pick<Pointed, 'row' | 'column'> & { distance: number };

/** Being beside a table counts for more than any number of rows above or below it. */
const BESIDE = 2 ** 21;

/** A cell in the header is nearer to its table than to any other, but is in none of its rows. */
const IN_HEADER = 0.5;

function inUpright(table: RoomTable, rows: AuditedRow[], cell: Position): Hit {
  const gapTo = ({ row: { index, band } }: AuditedRow): number => {
    const { left, right } = table.table.range ?? band.block;
    const isWithin = cell.column >= Math.max(left, band.block.left) && cell.column <= Math.min(right, band.block.right);
    const isInHeader = cell.row >= band.header.top && cell.row <= band.header.bottom;
    return Math.min(Math.abs(index - cell.row), isInHeader ? IN_HEADER : Infinity) + (isWithin ? 0 : BESIDE);
  };
  const nearest = maxBy(rows, (row) => -gapTo(row)) as AuditedRow;
  const distance = gapTo(nearest);
  return {
    row: distance === 0 ? nearest : undefined,
    column: table.columns.find((column) => column.indexIn(nearest.row.band) === cell.column),
    distance,
  };
}

function inTurned(table: RoomTable, rows: AuditedRow[], cell: Position): Hit {
  for (const row of rows) {
    const { spots, band } = row.row;
    const isHere = (spot: (typeof spots)[number]): boolean =>
      (spot?.home ?? spot)?.row === cell.row && (spot?.home ?? spot)?.column === cell.column;
    const index = Math.max(spots.findIndex(isHere), band.header.spots.findIndex(isHere));
    if (index < 0) continue;
    const column = table.columns.find((each) => each.indexIn(band) === index);
    return { row: spots.some(isHere) ? row : undefined, column, distance: 0 };
  }
  return { row: undefined, column: undefined, distance: BESIDE };
}

/** The rows of the table that a selection takes in. */
export function rowsWithin({ table, rows, row }: Pointed, { top, bottom }: Range): AuditedRow[] {
  if (!isUpright(table)) return row ? [row] : [];
  return rows.filter((each) => each.row.index >= top && each.row.index <= bottom);
}
