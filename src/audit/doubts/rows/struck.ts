import { appendRule } from '../../edits/rows.ts';
import { aboutRows, rowsReported } from '../suspects.ts';

/** A room is struck through. */
export const struck = aboutRows({
  name: 'struck',
  reportedAs: 'row-struck',
  suspects: (table, inquiry) => [...rowsReported(table, inquiry, 'row-struck')],
  evidence: (n) => `${n('is', 'are')} struck through, and ${n('was', 'were')} counted.`,
  question: () => 'Do such rooms count?',
  choices: (table) => [
    { id: 'count', text: 'They count', edits: [appendRule(table, { when: { struck: true }, is: 'line' })] },
    { id: 'leave-out', text: 'Leave them out', edits: [appendRule(table, { when: { struck: true }, is: 'ignore' })] },
  ],
});
