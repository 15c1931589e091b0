import { groupBy } from '../../../support/collections.ts';
import { fold } from '../../../support/text.ts';
import { mentions } from '../../../values/vocabulary.ts';
import type { DoubtKind } from '../../doubt.ts';
import { leaveOutBlock } from '../../edits/rows.ts';
import { type NamedBlock, namedBlocksOf } from '../../evidence/blocks.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { runFrom } from '../../evidence/rows.ts';
import { called, listed, slug } from '../../wording.ts';

const LONGEST_NAME = 60;

const isVersion = (name: string): boolean =>
  name.length < LONGEST_NAME &&
  (['alternative', 'existing', 'proposed'] as const).some((concept) => mentions(name, concept));

/** Blocks under headings or labels such as "Option B" or "Proposed" were added up. */
export const options: DoubtKind = {
  name: 'options',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) =>
      rivalsIn(table).flatMap((blocks) => {
        const names = blocks.map(({ name }) => name);
        const likeliest = names.find((name) => mentions(name, 'proposed')) ?? names[0] ?? '';
        const isSummed = inquiry.totalsOfSheet.areAddedUp(blocks.map(({ lines }) => lines));
        if (isSummed || inquiry.open(names, (name) => name).length === 0) return [];
        return {
          cause: blocks[0]?.column?.subject,
          evidence: `${listed(names)} were added up, although they seem to be alternatives.`,
          likely: {
            choice: `only-${slug(likeliest)}`,
            evidence: `${listed(names)} seem to be alternatives, and only ${called(likeliest)} was counted.`,
          },
          question: 'Which of them counts?',
          place: blocks[1]?.lines[0]?.place ?? {},
          subjects: names,
          choices: [
            { id: 'all', text: 'All of them, added up' },
            ...blocks.map((kept) => ({
              id: `only-${slug(kept.name)}`,
              text: `Only ${called(kept.name)}`,
              edits: blocks
                .filter((block) => block !== kept)
                .flatMap((block) => leaveOutBlock(table, block, { isAboutProject: true })),
            })),
          ],
        };
      }),
    ),
};

function rivalsIn(table: RoomTable): NamedBlock[][] {
  // A heading such as "Option A" may have departments under it, and reaches to the next option.
  const headed = table.rows
    .filter((row) => row.area === 0 && row.role !== 'total' && !row.isProduct && isVersion(row.label))
    .map((heading, at, all) => {
      const isDepartment = !runFrom(heading, 'next', ({ role }) => role === 'heading').length;
      const rows = runFrom(heading, 'next', (row) => row !== all[at + 1] && !(isDepartment && row.role === 'heading'));
      return { name: heading.label, heading, lines: rows.filter(({ area }) => area > 0) };
    });
  const labelled = namedBlocksOf(table).filter(({ column, name }) => column && isVersion(name));
  return [headed.filter(({ lines }) => lines.length > 0), ...groupBy(labelled, ({ column }) => column).values()].filter(
    areRivals,
  );
}

function areRivals(blocks: NamedBlock[]): boolean {
  const [first, ...others] = blocks;
  if (!first || others.every(({ name }) => name === first.name)) return false;
  if (blocks.every(({ name }) => mentions(name, 'alternative'))) return true;
  // Existing and new rooms add up, unless they are the same rooms.
  const names = new Set(first.lines.map(({ label }) => fold(label)));
  const again = new Set(
    others.flatMap(({ lines }) => lines.map(({ label }) => fold(label))).filter((name) => names.has(name)),
  );
  return again.size * 2 > names.size;
}
