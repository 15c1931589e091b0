import { groupBy } from '../../../support/collections.ts';
import { repeatLines } from '../../edits/rows.ts';
import { storeysIn } from '../../evidence/counts.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import type { AuditedRow } from '../../evidence/rows.ts';
import { aboutRows, unvouchedLines } from '../suspects.ts';

const storeyCounter = (table: RoomTable): ((line: AuditedRow) => number) => {
  const column = table.columnOf('storey');
  return (line) => (column ? storeysIn(column.textIn(line)) : 1);
};

/** A line stands on the storeys "2-8". */
export const storeyRange = aboutRows({
  name: 'storey-range',
  suspects(table, inquiry) {
    const storeysOf = storeyCounter(table);
    return unvouchedLines(table, inquiry, (line) => storeysOf(line) > 1);
  },
  evidence: (n) => `${n('stands', 'stand')} on several storeys, and ${n('was', 'were')} counted once.`,
  question: () => 'Are the figures those of one storey?',
  choices: (table, rows) => [
    { id: 'all', text: 'No, of all of them together' },
    {
      id: 'each',
      text: 'Yes, of each storey',
      edits: [...groupBy(rows, storeyCounter(table))].flatMap(([times, lines]) => repeatLines(table, lines, times)),
    },
  ],
});
