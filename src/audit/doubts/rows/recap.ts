import { groupBy, sumBy, unique } from '../../../support/collections.ts';
import { fold } from '../../../support/text.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { namedBlocksOf } from '../../evidence/blocks.ts';
import { isSameArea } from '../../evidence/restatement.ts';
import { type AuditedRow, runFrom } from '../../evidence/rows.ts';
import { aboutRows, withArea } from '../suspects.ts';

/** An overview of the departments stands in the columns of the rooms. */
export const recap = aboutRows({
  name: 'recap',
  suspects(table) {
    const blocks = groupBy(namedBlocksOf(table), ({ name }) => fold(name));
    const repeatsBlock = (line: AuditedRow): boolean =>
      !!blocks.get(fold(line.label))?.some(
        ({ lines }) =>
          !lines.includes(line) &&
          isSameArea(
            sumBy(lines, ({ area }) => area),
            line.shown.total ?? line.shown.each ?? 0,
          ),
      );
    const found = blocks.size > 1 ? table.lines.filter((line) => !line.isRoomOnPurpose && repeatsBlock(line)) : [];
    return found.filter(({ previous, next }) => found.some((other) => other === previous || other === next));
  },
  subjectOf: withArea,
  evidence: () => 'were counted as rooms, although they have the names and the sums of departments.',
  likely: { choice: 'leave-out', isSure: true, evidence: () => 'were left out, as an overview of the departments.' },
  question: () => 'Are they an overview?',
  choices: (table, rows) => [
    { id: 'rooms', text: 'No, they are rooms' },
    {
      id: 'leave-out',
      text: 'Yes, leave it out',
      edits: rulesByPosition(table, unique(rows.flatMap(withItsFrame)), 'ignore'),
    },
  ],
});

/** The overview's own title, header and total go with it. */
function withItsFrame(row: AuditedRow): AuditedRow[] {
  const above = runFrom(row, 'previous', (each) => each.area === 0 && each.role !== 'total' && !each.next?.followsGap);
  const below = runFrom(row, 'next', (each) => !each.followsGap && each.says('total'));
  return [...above.reverse(), row, ...below];
}
