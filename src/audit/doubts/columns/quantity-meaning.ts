import { medianOf } from '../../../support/collections.ts';
import { type DoubtKind, isOpen } from '../../doubt.ts';
import { replaceFields } from '../../edits/fields.ts';

/** Most kinds of room come once or twice. Larger numbers are more often people or places. */
const LARGEST_USUAL_QUANTITY = 3;

/** A draft counts rooms by a column that multiplies the areas, but is not called a quantity. */
export const quantityMeaning: DoubtKind = {
  name: 'quantity-meaning',
  find: (inquiry) =>
    (inquiry.isGuessed ? inquiry.tables : []).flatMap((table) => {
      const column = table.columnOf('quantity');
      const hasBothAreas = table.maps('unitArea') && table.maps('totalArea');
      if (!column || !hasBothAreas) return [];
      if (column.title === '' || column.says('quantity', 'number', 'name', 'dwelling')) return [];
      if (medianOf(column.values) <= LARGEST_USUAL_QUANTITY || !isOpen(inquiry, column.subject)) return [];
      return {
        evidence: `${column.called} was taken for the number of rooms.`,
        question: 'What does it count?',
        place: column.place,
        subjects: [column.subject],
        choices: [
          { id: 'rooms', text: 'Rooms' },
          {
            id: 'other',
            text: 'Something else: each line is one room',
            edits: replaceFields(table, { quantity: undefined, unitArea: undefined }),
          },
        ],
      };
    }),
};
