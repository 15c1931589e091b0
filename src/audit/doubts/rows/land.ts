import { rulesByName } from '../../edits/rows.ts';
import { aboutRows, countOrLeaveOut, doesItCount, unvouchedLines } from '../suspects.ts';

/** The area of the site stands among the rooms. */
export const land = aboutRows({
  name: 'land',
  suspects: (table, inquiry) => unvouchedLines(table, inquiry, (line) => line.area > 0 && line.says('plot')),
  evidence: (n) => `${n('was counted as a room', 'were counted as rooms')}, although the name suggests land.`,
  likely: { choice: 'leave-out', evidence: (n) => `${n('was', 'were')} left out, since the name suggests land.` },
  question: doesItCount,
  choices: (table, rows, n) => countOrLeaveOut(n, rulesByName(table, rows, 'ignore')),
});
