import type { DoubtKind, Inquiry } from '../../doubt.ts';
import { leaveOutBlock } from '../../edits/rows.ts';
import { blocksAside } from '../../evidence/blocks.ts';
import { type AuditedRow, runFrom } from '../../evidence/rows.ts';
import { called, inflect, listed } from '../../wording.ts';
import { labelsOf } from '../suspects.ts';

/** A heading, a total or a department names a block of outdoor, optional or dropped spaces. */
export const blockAside: DoubtKind = {
  name: 'block-aside',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const suspects = blocksAside(table).filter(({ lines }) => inquiry.totalsOfSheet.unvouched(lines).length > 0);
      return inquiry
        .open(suspects, ({ name }) => name)
        .map((block) => ({
          cause: block.name,
          evidence: `${listed(labelsOf(block.lines))} of ${called(block.name)} went into the total, although that name suggests ${block.suggests}.`,
          likely: {
            choice: 'leave-out',
            evidence: `${listed(labelsOf(block.lines))} of ${called(block.name)} ${inflect(labelsOf(block.lines))('was', 'were')} left out, since that name suggests ${block.suggests}.`,
            isSure: isBelowTotal(block.lines[0], inquiry),
          },
          question: 'Does this block count?',
          place: block.lines[0]?.place ?? {},
          subjects: [block.name],
          choices: [
            { id: 'count', text: 'It counts' },
            { id: 'leave-out', text: 'Leave it out', edits: leaveOutBlock(table, block) },
          ],
        }));
    }),
};

/** A total of all the lines above has closed the program before it. */
function isBelowTotal(line: AuditedRow | undefined, { totalsOfSheet }: Inquiry): boolean {
  const above = line ? runFrom(line, 'previous', () => true) : [];
  // One that stands in another column than the areas was not recomputed.
  const isLastTotal = (row: AuditedRow): boolean =>
    row.says('total') &&
    row.role === 'ignore' &&
    above.slice(0, above.indexOf(row)).every(({ role }) => role !== 'line');
  const count = above.filter(({ role }) => role === 'line').length;
  return count > 0 && above.some((row) => totalsOfSheet.linesSummedBy(row.row) >= count || isLastTotal(row));
}
