import type { OpenDoubt } from '../../src/audit/audit.ts';
import type { Evidence } from '../../src/audit/evidence/evidence.ts';
import type { AuditedRow } from '../../src/audit/evidence/rows.ts';
import { isUpright } from '../../src/correct/pointed.ts';
import { doubtSubjectsOf } from '../../src/correct/settles.ts';
import { ownSpots } from '../../src/mapping/layout/grid.ts';
import { type Place, parseRange } from '../../src/support/address.ts';
import type { Cells } from './view.ts';

/** More would not be looked at. */
const MOST_LIT = 500;

export const cellsAt = ({ sheet, cell }: Place): Cells[] =>
  sheet !== undefined && cell ? [{ sheet, ...parseRange(cell) }] : [];

/** The cell that a doubt names, and the rows and columns that are its subjects. */
export function cellsInDoubt({ place, subjects }: OpenDoubt, { tables }: Evidence): Cells[] {
  const meant = new Set(subjects);
  const lit = tables.flatMap((table) => {
    const columns = table.columns.filter((column) => {
      const { sheet, cell } = column.place;
      return meant.has(column.subject) || (sheet === place.sheet && cell === place.cell && column.title !== '');
    });
    const marking = table.columns.filter(({ subject }) => subjects.some((each) => each.startsWith(`${subject}: `)));
    const isMeant = (row: AuditedRow): boolean =>
      [...doubtSubjectsOf([row])].some((subject) => meant.has(subject)) ||
      marking.some((column) => meant.has(`${column.subject}: ${column.textIn(row)}`));
    const wholeColumns = (isUpright(table) ? columns : []).map(({ band, index }) => ({
      sheet: band.sheet.name,
      top: band.header.top,
      bottom: band.rows.at(-1)?.index ?? band.header.bottom,
      left: index,
      right: index,
    }));
    return [...wholeColumns, ...table.rows.filter(isMeant).slice(0, MOST_LIT).map(cellsOfRow)];
  });
  return [...cellsAt(place), ...lit];
}

function cellsOfRow({ row, sheet }: AuditedRow): Cells {
  const spots = ownSpots(row.spots).map((spot) => spot.home ?? spot);
  const [rows, columns] = [spots.map((spot) => spot.row), spots.map((spot) => spot.column)];
  return {
    sheet: sheet.name,
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}
