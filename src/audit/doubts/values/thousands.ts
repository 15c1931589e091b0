import { type DoubtKind, isOpen } from '../../doubt.ts';
import { multiplyAreas } from '../../edits/fields.ts';

const IN_THOUSANDS = /(?<![\d.,])(1[ ,.]?|')?000|thousand/i;

/** The header of the areas says that they are thousands. */
export const thousands: DoubtKind = {
  name: 'thousands',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const column = table.areaColumn;
      if (!inquiry.isGuessed || !column || !IN_THOUSANDS.test(column.title) || !isOpen(inquiry, column.subject))
        return [];
      return {
        evidence: `${column.called} was read as it stands.`,
        question: 'Is it in thousands?',
        place: column.place,
        subjects: [column.subject],
        choices: [
          { id: 'no', text: 'No, as it stands' },
          { id: 'yes', text: 'Yes, in thousands', edits: multiplyAreas(table, 1000) },
        ],
      };
    }),
};
