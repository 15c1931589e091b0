import { repeatLines } from '../../edits/rows.ts';
import { roomsCountedIn } from '../../evidence/counts.ts';
import { runFrom } from '../../evidence/rows.ts';
import { aboutRows } from '../suspects.ts';

/** "Typical floor (x5)" stands over rooms that were counted once. */
export const countInHeading = aboutRows({
  name: 'count-in-heading',
  suspects: (table, { totalsOfSheet }) =>
    table.rows.filter((row) => {
      if (row.role !== 'heading' || roomsCountedIn(row.label) < 2 || row.row.maps('repeat', table.scenario))
        return false;
      const lines = runFrom(row, 'next').filter(({ isRoomOnPurpose }) => !isRoomOnPurpose);
      return totalsOfSheet.unvouched(lines).length > 0 && !table.rows.some(({ role }) => role === 'repeat');
    }),
  evidence: (n) => `${n('has', 'have')} a count, but the rooms under ${n('it', 'them')} were counted once.`,
  likely: {
    choice: 'repeat',
    evidence: (n) =>
      `${n('has', 'have')} a count, and the rooms under ${n('it', 'them')} were counted that many times.`,
  },
  question: () => 'Are they built that many times?',
  choices: (table, rows) => [
    { id: 'once', text: 'No, once' },
    {
      id: 'repeat',
      text: 'Yes, that many times',
      edits: rows.flatMap((row) => repeatLines(table, runFrom(row, 'next'), roomsCountedIn(row.label))),
    },
  ],
});
