import { sheetPattern } from '../../../mapping/edit/written-places.ts';
import type { DoubtKind } from '../../doubt.ts';
import { called, listed, slug } from '../../wording.ts';

/** The mapping reads one of several sheets, and more than one is filled in. */
export const sheetChoice: DoubtKind = {
  name: 'sheet-choice',
  find: ({ layout, mapping }) =>
    layout.alternatives.map((sheets) => {
      const names = sheets.map(({ name }) => name);
      const block = layout.blocks.find(({ grid }) => grid.sheet === sheets[0]);
      const index = block ? mapping.tables.indexOf(block.table) : 0;
      return {
        evidence: `The mapping reads one of the sheets ${listed(names)}, and took the first.`,
        question: 'Which is in use?',
        place: { sheet: names[0] },
        subjects: names,
        reportedAs: 'sheet-assumed',
        isAboutProject: true,
        choices: sheets.map((sheet) => ({
          id: slug(sheet.name),
          text: called(sheet.name),
          edits: [{ set: ['tables', index, 'sheets'], to: sheetPattern(sheet) }],
        })),
      };
    }),
};
