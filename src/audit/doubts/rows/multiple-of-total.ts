import { rulesByPosition } from '../../edits/rows.ts';
import type { AuditedRow } from '../../evidence/rows.ts';
import { aboutRows, withArea } from '../suspects.ts';

function timesOf({ previous, shown }: AuditedRow): number {
  const each = (previous?.role === 'total' || previous?.role === 'gross') && previous.shown.area;
  const times = each ? Math.round(shown.area / each) : 0;
  return each && Math.abs(times * each - shown.area) <= shown.rounding * times ? times : 0;
}

/** "Net for 3 wards" stands under "Net for one ward". */
export const multipleOfTotal = aboutRows({
  name: 'multiple-of-total',
  suspects: ({ lines }) =>
    lines.filter(
      (line) => line.previous?.role !== 'line' && !line.isProduct && !line.isRoomOnPurpose && timesOf(line) > 1,
    ),
  subjectOf: withArea,
  evidence: (n) =>
    `${n('was counted as a room', 'were counted as rooms')}, although the area is a multiple of the total above.`,
  question: (n) => `What ${n('is it', 'are they')}?`,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    {
      id: 'repeat',
      text: 'The rooms above, built that many times',
      edits: rows.flatMap((row) => rulesByPosition(table, [row], 'repeat', { fields: { repeat: timesOf(row) } })),
    },
    { id: 'leave-out', text: 'Something else, to be left out', edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
