import { groupBy } from '../../../support/collections.ts';
import { rulesByName } from '../../edits/rows.ts';
import { statementRole } from '../../evidence/statements.ts';
import { aboutRows, rowsReported, whatIsIt } from '../suspects.ts';

/** A row that reads like a total, an allowance or the gross area was counted as a room. */
export const totalOrRoom = aboutRows({
  name: 'total-or-room',
  reportedAs: 'total-as-room',
  suspects(table, inquiry) {
    const reported = rowsReported(table, inquiry, 'total-as-room');
    return table.lines.filter((line) => {
      if (reported.has(line)) return true;
      const role = !line.isRoomOnPurpose && line.hasFigures && statementRole(line, table);
      // A total that takes in an allowance is a gross area, and does not make a room of it.
      return !!role && (role !== 'total' || inquiry.totalsOfSheet.unvouched([line]).length > 0);
    });
  },
  evidence: (n) =>
    `${n('was counted as a room', 'were counted as rooms')}, although ${n('it reads like a total or an allowance', 'they read like totals or allowances')}.`,
  likely: {
    choice: 'total',
    evidence: (n) =>
      `${n('was taken for a total or an allowance', 'were taken for totals or allowances')}, and not counted.`,
  },
  question: whatIsIt,
  choices(table, rows, n) {
    const byRole = groupBy(rows, (row) => statementRole(row, table) ?? 'total');
    return [
      { id: 'room', text: n('A room', 'Rooms'), edits: rulesByName(table, rows, 'line') },
      {
        id: 'total',
        text: `${n('A total or an allowance', 'Totals and allowances')}, as named`,
        edits: [...byRole].flatMap(([role, some]) => rulesByName(table, some, role)),
      },
      { id: 'leave-out', text: 'Something else, to be left out', edits: rulesByName(table, rows, 'ignore') },
    ];
  },
});
