import { groupBy } from '../../../support/collections.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { aboutRows, withArea } from '../suspects.ts';

/** One room has several rows, as in a list of finishes. */
export const listedTwice = aboutRows({
  name: 'listed-twice',
  suspects(table, { totalsOfSheet }) {
    const numbered = table.maps('number') ? table.lines.filter(({ line, area }) => line?.number && area > 0) : [];
    const byNumber = groupBy(numbered, ({ line }) => line?.number?.value);
    const sharing = numbered.filter(({ line }) => byNumber.get(line?.number?.value)?.length !== 1);
    const alike = groupBy(sharing, ({ line, label, area, sheet }) =>
      [sheet.name, line?.number?.value, label, area].join('\n'),
    );
    return totalsOfSheet.unvouched([...alike.values()].flatMap((rows) => rows.slice(1)));
  },
  subjectOf: withArea,
  evidence: (n) => `${n('was', 'were')} counted again, although an earlier row has the same number, name and area.`,
  question: () => 'Is it the same room?',
  choices: (table, rows) => [
    { id: 'count', text: 'No, each row is a room' },
    { id: 'once', text: 'Yes, count it once', edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
