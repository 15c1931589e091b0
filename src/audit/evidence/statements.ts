import type { Role } from '../../mapping/cells/row.ts';
import { ownSpots, textOf } from '../../mapping/layout/grid.ts';
import { GROSSING } from '../../program/grossing.ts';
import type { RoomTable } from './room-table.ts';
import type { AuditedRow } from './rows.ts';

/** Words of grossing that no room is called by, unlike "plant" or "walls". */
const ONLY_GROSSING = /circulation|allowance|contingency|verkehr|zuschlag|toeslag/i;

/** What a row would be by its words, if they are those of a total or of grossing, and its figures are not a room's. */
export function statementRole(row: AuditedRow, table: RoomTable): Role | undefined {
  if (!row.isProduct && row.says('carried')) return 'ignore';
  if (!row.says('total', 'net', 'gross', 'grossing')) return undefined;
  const hasPercentage = ownSpots(row.row.spots).some(
    (spot) => /\d ?%/.test(textOf(spot)) && (spot === row.lead || row.row.band.isMapped(spot.column)),
  );
  if (row.says('grossing') && hasPercentage) return 'markup';
  if (row.isProduct) return undefined;
  // A room may have one of these words in its name, but it stands among rooms and has their cells.
  const lacksQuantity = !!table.columnOf('quantity') && row.shown.quantity === undefined;
  const standsApart = lacksQuantity || row.isBold || followsStatement(row, table);
  if (row.says('grossing') && standsApart && GROSSING.factor.isPlausible(row.shown.area)) return 'factor';
  if (row.says('gross') && (standsApart || row.says('total', 'area'))) return 'gross';
  if (row.says('total') || (row.says('net') && (standsApart || row.says('area')))) return 'total';
  const isLikeRoom = row.shown.quantity !== undefined || !!row.line?.number || row.says('indoor');
  const isAllowance = (followsStatement(row, table) && !isLikeRoom) || (lacksQuantity && ONLY_GROSSING.test(row.label));
  return row.says('grossing') && isAllowance && row.shown.area > 0 ? 'allowance' : undefined;
}

function followsStatement({ previous }: AuditedRow, table: RoomTable): boolean {
  if (!previous) return false;
  return previous.role === 'line'
    ? !!statementRole(previous, table)
    : !['heading', 'ignore', 'part'].includes(previous.role);
}

/** How many times a row's area is the total right above it; 0 if it is no multiple of one. */
export function timesTheTotal({ previous, shown }: AuditedRow): number {
  const each = (previous?.role === 'total' || previous?.role === 'gross') && previous.shown.area;
  const times = each ? Math.round(shown.area / each) : 0;
  return each && Math.abs(times * each - shown.area) <= shown.rounding * times ? times : 0;
}
