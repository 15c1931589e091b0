import { rulesByName } from '../../edits/rows.ts';
import { aboutRows, unvouchedLines } from '../suspects.ts';

/** "Of which stage" is within the room above it. */
export const thereof = aboutRows({
  name: 'thereof',
  suspects: (table, inquiry) => unvouchedLines(table, inquiry, (line) => line.area > 0 && line.says('thereof')),
  evidence: (n) =>
    `${n('was', 'were')} added to the total, although ${n('it reads like a part', 'they read like parts')} of the row above.`,
  likely: {
    choice: 'leave-out',
    evidence: (n) => `${n('was', 'were')} left out, as ${n('a part', 'parts')} of the row above.`,
  },
  question: (n) => `${n('Is its', 'Is their')} area in that row already?`,
  choices: (table, rows, n) => [
    { id: 'count', text: `No, ${n('it counts', 'they count')}` },
    { id: 'leave-out', text: `Yes, leave ${n('it', 'them')} out`, edits: rulesByName(table, rows, 'ignore') },
  ],
});
