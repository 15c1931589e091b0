import { rulesByName } from '../../edits/rows.ts';
import { bracketedIn, COUNT_IN_NAME, roomsCountedIn } from '../../evidence/counts.ts';
import { aboutRows, unvouchedLines } from '../suspects.ts';

/** "Office (x3)" has no quantity but the one in its name. */
export const countInName = aboutRows({
  name: 'count-in-name',
  suspects(table, inquiry) {
    // A bare number in brackets is doubted only where nothing else counts the rooms, and no "(1)" starts a series.
    const bracketsMayCount =
      inquiry.isGuessed &&
      !table.maps('quantity') &&
      !table.lines.some(({ label }) => roomsCountedIn(label) > 1 || bracketedIn(label) === 1);
    const countOf = bracketsMayCount ? bracketedIn : roomsCountedIn;
    return unvouchedLines(table, inquiry, (line) => countOf(line.label) > 1 && (line.shown.quantity ?? 1) === 1);
  },
  evidence: (n) => `${n('was', 'were')} counted once, although ${n('its name has', 'their names have')} a count.`,
  likely: {
    choice: 'each',
    evidence: (n) => `${n('was', 'were')} counted as often as the name says.`,
    when: ({ label }) => roomsCountedIn(label) > 1,
  },
  question: () => 'What does the count mean?',
  choices(table, rows) {
    const quantity = { ...table.columnOf('name')?.source, extract: COUNT_IN_NAME };
    const area = table.areaColumn?.source;
    const nothing = { value: '-' };
    const reading = (fields: object) => rulesByName(table, rows, 'line', { fields: { quantity, ...fields } });
    return [
      { id: 'one', text: 'Nothing: it is one room' },
      {
        id: 'each',
        text: 'That many rooms, each of this area',
        edits: reading({ unitArea: area, totalArea: nothing }),
      },
      {
        id: 'all',
        text: 'That many rooms, which share this area',
        edits: reading({ unitArea: nothing, totalArea: area }),
      },
    ];
  },
});
