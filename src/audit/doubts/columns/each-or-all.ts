import { type DoubtKind, isOpen } from '../../doubt.ts';
import { moveField, sourceIn } from '../../edits/fields.ts';

/** Beside a quantity, a lone column of areas may be that of one room or of all. */
export const eachOrAll: DoubtKind = {
  name: 'each-or-all',
  find: (inquiry) =>
    // A project in which every quantity is 1 confirms neither, so a confirmed draft is doubted too.
    (inquiry.mapping.drafted ? inquiry.tables : []).flatMap((table) => {
      const [quantity, column] = [table.columnOf('quantity'), table.areaColumn];
      const isEach = table.maps('unitArea');
      if (!quantity || !column || (isEach && table.maps('totalArea')) || column.says(isEach ? 'each' : 'total'))
        return [];
      // A standard that is looked up is that of one room, and so are the sides.
      if (Object(sourceIn(table, 'unitArea')).lookup || (!isEach && table.maps('width') && table.maps('length')))
        return [];
      if (inquiry.totalsOfSheet.coverAll(table.lines) || !isOpen(inquiry, column.subject)) return [];
      const each = { id: 'each', text: 'Of one room' };
      const all = { id: 'all', text: 'Of all rooms of the line' };
      return {
        evidence: `${column.called} was taken for the area of ${isEach ? 'one room' : 'all rooms of a line'}, with ${quantity.called} as their number.`,
        question: 'What is it the area of?',
        place: column.place,
        subjects: [column.subject],
        choices: isEach
          ? [each, { ...all, edits: moveField(table, 'unitArea', 'totalArea') }]
          : [all, { ...each, edits: moveField(table, 'totalArea', 'unitArea') }],
      };
    }),
};
