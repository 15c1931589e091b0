import { LINE_FIGURES } from '../../../mapping/language/fields.ts';
import { type DoubtKind, isOpen } from '../../doubt.ts';
import { replaceFields } from '../../edits/fields.ts';

/** Fewer lines that differ are slips, which their own findings report. */
const FEWEST_LINES = 3;
const SMALLEST_SHARE = 0.2;

/** A total that is off by no more than these together was only rounded. */
const ROUNDING = { units: 1, onePartIn: 100 };

/** In many lines the total is not the quantity times the area of one room. */
export const totalsDiffer: DoubtKind = {
  name: 'totals-differ',
  find: (inquiry) =>
    (inquiry.hasMismatch ? inquiry.tables : []).flatMap((table) => {
      const [quantity, each, total] = LINE_FIGURES.map((field) => table.columnOf(field));
      const differing = table.lines.filter(
        ({ area, shown }) => Math.abs((shown.total ?? area) - area) > ROUNDING.units + area / ROUNDING.onePartIn,
      );
      const isSystematic = differing.length >= Math.max(FEWEST_LINES, table.lines.length * SMALLEST_SHARE);
      if (!quantity || !each || !total || !isSystematic || !isOpen(inquiry, total.subject)) return [];
      return {
        evidence: `In many lines ${total.called} is not ${quantity.called} times ${each.called}. That product was counted.`,
        question: 'Which is right?',
        place: total.place,
        subjects: [total.subject],
        choices: [
          { id: 'product', text: 'The product' },
          {
            id: 'total',
            text: 'The total, for as many rooms as the quantity says',
            edits: replaceFields(table, { unitArea: undefined }),
          },
          {
            id: 'total-each',
            text: 'The total, for as many rooms as fit into it',
            edits: replaceFields(table, { quantity: undefined }),
          },
        ],
      };
    }),
};
