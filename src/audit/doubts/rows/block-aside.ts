import type { DoubtKind } from '../../doubt.ts';
import { leaveOutBlock } from '../../edits/rows.ts';
import { blocksAside } from '../../evidence/blocks.ts';
import { called, listed } from '../../wording.ts';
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
