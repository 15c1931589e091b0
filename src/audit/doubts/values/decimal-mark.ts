import { otherMark } from '../../../values/decimal-mark.ts';
import type { DoubtKind } from '../../doubt.ts';

const MEANINGS = {
  '.': { id: 'point', text: 'A point: 1.250 is one and a quarter' },
  ',': { id: 'comma', text: 'A comma: 1,250 is one and a quarter' },
};

/** Numbers such as 1,250 may have decimals or thousands. */
export const decimalMark: DoubtKind = {
  name: 'decimal-mark',
  find({ findings }) {
    const found = findings.first('number-ambiguous');
    if (!found) return [];
    const [, text = ''] = found.message.split('"');
    // The sign in the number was taken to group thousands.
    const taken = text.includes(',') ? '.' : ',';
    return [
      {
        evidence: `The sign in "${text}" was taken to group thousands.`,
        question: 'What stands before the decimals in this file?',
        place: { sheet: found.sheet, cell: found.cell },
        subjects: [],
        reportedAs: 'number-ambiguous',
        choices: [taken, otherMark(taken)].map((mark) => ({
          ...MEANINGS[mark as '.' | ','],
          edits: [{ set: ['decimal'], to: mark }],
        })),
      },
    ];
  },
};
