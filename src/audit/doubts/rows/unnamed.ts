import { refineField } from '../../edits/fields.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { aboutRows, whatIsIt, withArea } from '../suspects.ts';

/** A draft gave a row without a name one, and so counted it. */
export const unnamedCounted = aboutRows({
  name: 'unnamed-counted',
  suspects: ({ rows, lines }, { isGuessed }) => {
    // A heading with an area and no rooms under it counts as a room.
    const counted = [...lines, ...rows.filter((row) => row.role === 'heading' && !row.label && row.shown.area)];
    return isGuessed ? counted.filter(({ isNamed }) => !isNamed) : [];
  },
  subjectOf: withArea,
  evidence: (n) => `${n('has', 'have')} no name, and ${n('was counted as a room', 'were counted as rooms')}.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    { id: 'total', text: n('A total', 'Totals'), edits: rulesByPosition(table, rows, 'total') },
    { id: 'leave-out', text: 'Something else, to be left out', edits: rulesByPosition(table, rows, 'ignore') },
  ],
});

/** A row has figures and no name, so it was not counted. */
export const unnamedLeftOut = aboutRows({
  name: 'unnamed-left-out',
  reportedAs: 'row-unread',
  suspects: ({ rows }) => rows.filter(({ row, isNamed }) => row.fate === 'unread' && !isNamed),
  evidence: (n) => `${n('has', 'have')} figures but no name, and ${n('was', 'were')} left out.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    {
      id: 'leave-out',
      text: `No ${n('room', 'rooms')}, to be left out`,
      edits: rulesByPosition(table, rows, 'ignore'),
    },
    { id: 'room', text: n('A room', 'Rooms'), edits: [refineField(table, 'name', { blank: 'Unnamed' })] },
    { id: 'same-name', text: 'More of the room above', edits: [refineField(table, 'name', { fill: 'down' })] },
  ],
});
