import { rulesByPosition } from '../../edits/rows.ts';
import { timesTheTotal } from '../../evidence/statements.ts';
import { aboutRows, whatIsIt, withArea } from '../suspects.ts';

/** "Net for 3 wards" stands under "Net for one ward". */
export const multipleOfTotal = aboutRows({
  name: 'multiple-of-total',
  suspects: ({ lines }) =>
    lines.filter(
      (line) => line.previous?.role !== 'line' && !line.isProduct && !line.isRoomOnPurpose && timesTheTotal(line) > 1,
    ),
  subjectOf: withArea,
  evidence: (n) =>
    `${n('was counted as a room', 'were counted as rooms')}, although the area is a multiple of the total above.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    {
      id: 'repeat',
      text: 'The rooms above, built that many times',
      edits: rows.flatMap((row) => rulesByPosition(table, [row], 'repeat', { fields: { repeat: timesTheTotal(row) } })),
    },
    { id: 'leave-out', text: 'Something else, to be left out', edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
