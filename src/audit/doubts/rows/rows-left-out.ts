import { LARGEST_FACTOR } from '../../../program/grossing.ts';
import { isDerivedFigure } from '../../../values/rates.ts';
import { roomKindOf } from '../../../values/room-kinds.ts';
import type { Inquiry } from '../../doubt.ts';
import { countRows } from '../../edits/rows.ts';
import { isAnswerAt } from '../../evidence/on-purpose.ts';
import { isSameArea } from '../../evidence/restatement.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { type AuditedRow, runFrom } from '../../evidence/rows.ts';
import { aboutRows, whatIsIt } from '../suspects.ts';

/** A rule of a draft leaves out a row with an area, and no total shows that it should. */
export const rowsLeftOut = aboutRows({
  name: 'rows-left-out',
  suspects(table, inquiry) {
    const left = inquiry.isDrafted
      ? table.rows.filter(({ row, shown, role }) => role === 'ignore' && row.fate === 'ignored' && shown.area > 0)
      : [];
    const isGrossedUp = table.rows.some(({ row }) => row.fate === 'grossing');
    // What stands under another header is a table of its own, and is looked at as one.
    const ofOtherTables = new Set(
      table.rows
        .filter((row) => row.role === 'ignore' && row.isHeaderLike)
        .flatMap((row) => runFrom(row, 'next', ({ role }) => role === 'ignore')),
    );
    const net = left.length > 0 ? inquiry.model.sum('netArea', table.scenario) : 0;
    return left.filter((row) => {
      if (ofOtherTables.has(row) || row.row.spots.some((spot) => spot?.covered === 'down' && spot === row.lead))
        return false;
      if (isDecided(row, table, inquiry) || isInsideTotal(row, inquiry)) return false;
      if (row.says('gross', 'grossing') && !row.isProduct) return isGrossedUp && row.shown.area > LARGEST_FACTOR;
      if (isUnderHeadingAside(row) || isSameArea(row.shown.area, net)) return false;
      if (row.isProduct || row.shown.quantity !== undefined) return true;
      // Among lines that have quantities, a bare figure is a room only if it is called like one.
      return (
        !row.says('total', 'net') && !isDerivedFigure(row.label) && (!table.maps('quantity') || !!roomKindOf(row.label))
      );
    });
  },
  evidence: (n) => `${n('has a number', 'have numbers')} where the areas stand, and ${n('was', 'were')} left out.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'leave-out', text: 'No part of the program' },
    { id: 'room', text: n('A room', 'Rooms'), edits: countRows(table, rows, 'line') },
    { id: 'allowance', text: 'Part of the gross area only', edits: countRows(table, rows, 'allowance') },
  ],
});

/**
 * Whether somebody has decided that the row is left out: an answer made its rule, or the rule names it and the draft
 * was confirmed. A total that was left out together with its rows counts as decided too.
 */
function isDecided({ row }: AuditedRow, { index, table }: RoomTable, inquiry: Inquiry): boolean {
  const { rule } = row;
  if (rule?.is !== 'ignore' && rule?.is !== 'end') return !!rule && row.role === 'ignore';
  if (rule.when.struck) return true;
  const isByName = rule.when.label !== undefined || rule.when.tests.length > 0;
  return (
    (isByName && !inquiry.isGuessed) || isAnswerAt(inquiry.mapping, ['tables', index, 'rows', table.rows.indexOf(rule)])
  );
}

/** A total further down came out right without it. */
const isInsideTotal = (row: AuditedRow, { totalsOfSheet }: Inquiry): boolean =>
  runFrom(row, 'next', () => true).some((below) => totalsOfSheet.linesSummedBy(below.row) > 0);

const isUnderHeadingAside = (row: AuditedRow): boolean =>
  runFrom(row, 'previous', ({ role }) => role === 'ignore').some(
    (above) => !above.hasFigures && above.says('outdoor', 'plot', 'optional', 'dropped'),
  );
