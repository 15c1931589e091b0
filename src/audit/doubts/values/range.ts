import { LINE_FIGURES } from '../../../mapping/language/fields.ts';
import { amountOf } from '../../../mapping/layout/grid.ts';
import type { DoubtKind } from '../../doubt.ts';
import { refineField } from '../../edits/fields.ts';

const PICKS = { low: 'The lower end', middle: 'The middle', high: 'The upper end' };

/** An area or a quantity is given as a range, such as 14-16. */
export const range: DoubtKind = {
  name: 'range',
  find: ({ tables, findings }) =>
    (findings.has('range-assumed') ? tables : []).flatMap((table) => {
      const ranged = LINE_FIGURES.flatMap((field) => {
        const column = table.columnOf(field);
        const line = column && table.lines.find((each) => amountOf(column.spotIn(each))?.upTo !== undefined);
        return column && line
          ? { field, text: column.textIn(line), place: line.row.placeOfField(field, table.scenario) }
          : [];
      });
      const [first] = ranged;
      if (!first) return [];
      return {
        evidence: `Of ranges such as "${first.text}", the lower end was counted.`,
        question: 'Which number counts?',
        place: first.place,
        subjects: [],
        reportedAs: 'range-assumed',
        choices: Object.entries(PICKS).map(([pick, text]) => ({
          id: pick,
          text,
          edits: ranged.map(({ field }) => refineField(table, field, { pick })),
        })),
      };
    }),
};
