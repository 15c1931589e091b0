import { appendRule } from '../../edits/rows.ts';
import { aboutRows, unvouchedLines } from '../suspects.ts';

/** In a column with a smaller share of totals, a blank is nothing unusual. */
const FEWEST_FILLED = 0.5;

/** A line's own total is left blank where the others have one, as for a room that is counted elsewhere. */
export const totalBlank = aboutRows({
  name: 'total-blank',
  suspects(table, inquiry) {
    const column = table.maps('unitArea') ? table.columnOf('totalArea') : undefined;
    const isDoubtful = inquiry.mapping.drafted || inquiry.hasMismatch;
    if (!column || !isDoubtful || column.filled < FEWEST_FILLED || column.filled === 1) return [];
    return unvouchedLines(table, inquiry, (line) => line.area > 0 && line.shown.total === undefined);
  },
  evidence: (n) =>
    `${n('has', 'have')} no total, unlike the other lines, and ${n('was', 'were')} counted all the same.`,
  question: () => 'Does a line without a total count?',
  choices: (table) => [
    { id: 'count', text: 'It counts' },
    {
      id: 'leave-out',
      text: 'Leave it out',
      edits: [appendRule(table, { when: { blank: 'totalArea', filled: 'unitArea' }, is: 'ignore' })],
    },
  ],
});
