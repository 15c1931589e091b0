import type { Role } from '../../mapping/cells/row.ts';
import { ownSpots, textOf } from '../../mapping/layout/grid.ts';
import { GROSSING } from '../../program/grossing.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import type { RoomTable } from './room-table.ts';
import type { AuditedRow } from './rows.ts';

/** Words of grossing that no room is called by, unlike "plant" or "walls". */
const ONLY_GROSSING = /circulation|allowance|contingency|verkehr|zuschlag|toeslag/i;

/** What a row would be by its words, if they are those of a total or of grossing, and its figures are not a room's. */
export const statementRole = (row: AuditedRow, table: RoomTable): Role | undefined => statementsIn(table).get(row);

/** A row's role depends on that of the row above, so they are found from the top, each once. */
const statementsIn = memoizedWeakly((table: RoomTable) => {
  const roles = new Map<AuditedRow, Role>();
  for (const row of table.rows) {
    const { previous } = row;
    const followsStatement =
      !!previous && (previous.role === 'line' ? roles.has(previous) : !OPENING.includes(previous.role));
    const role = roleByWords(row, table, followsStatement);
    if (role) roles.set(row, role);
  }
  return roles;
});

const OPENING: Role[] = ['heading', 'ignore', 'part'];

function roleByWords(row: AuditedRow, table: RoomTable, followsStatement: boolean): Role | undefined {
  if (row.says('carried') && !row.isProduct) return 'ignore';
  if (!row.says('total', 'net', 'gross', 'grossing')) return undefined;
  const hasPercentage = ownSpots(row.row.spots).some(
    (spot) => /\d ?%/.test(textOf(spot)) && (spot === row.lead || row.row.band.isMapped(spot.column)),
  );
  if (row.says('grossing') && hasPercentage) return 'markup';
  if (row.isProduct) return undefined;
  // A room may have one of these words in its name, but it stands among rooms and has their cells.
  const lacksQuantity = !!table.columnOf('quantity') && row.shown.quantity === undefined;
  const standsApart = lacksQuantity || row.isBold || followsStatement;
  if (row.says('grossing') && standsApart && GROSSING.factor.isPlausible(row.shown.area)) return 'factor';
  if (row.says('gross') && (standsApart || row.says('total', 'area'))) return 'gross';
  if (row.says('total') || (row.says('net') && (standsApart || row.says('area')))) return 'total';
  const isLikeRoom = row.shown.quantity !== undefined || !!row.line?.number || row.says('indoor');
  const isAllowance = (followsStatement && !isLikeRoom) || (lacksQuantity && ONLY_GROSSING.test(row.label));
  return row.says('grossing') && isAllowance && row.shown.area > 0 ? 'allowance' : undefined;
}

/** How many times a row's area is the total right above it; 0 if it is no multiple of one. */
export function timesTheTotal({ previous, shown }: AuditedRow): number {
  const each = (previous?.role === 'total' || previous?.role === 'gross') && previous.shown.area;
  const times = each ? Math.round(shown.area / each) : 0;
  return each && Math.abs(times * each - shown.area) <= shown.rounding * times ? times : 0;
}
