import { rulesByName } from '../../edits/rows.ts';
import { aboutRows } from '../suspects.ts';

/** A row with a name and no figures, in a table that has areas. */
export const noFigures = aboutRows({
  name: 'no-figures',
  suspects: ({ lines, areaColumn }, { model }) =>
    areaColumn && lines.some(({ area }) => area > 0)
      ? lines.filter(
          (row) => row.area === 0 && !row.hasFigures && !row.isRoomOnPurpose && row.line && model.isLine(row.line),
        )
      : [],
  evidence: (n) =>
    `${n('has', 'have')} no figures, and ${n('was counted as a room', 'were counted as rooms')} of unknown area.`,
  question: (n) => `What ${n('is it', 'are they')}?`,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    { id: 'heading', text: n('A heading', 'Headings'), edits: rulesByName(table, rows, 'heading') },
    { id: 'note', text: n('A note', 'Notes'), edits: rulesByName(table, rows, 'ignore') },
  ],
});
