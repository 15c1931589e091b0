import { type DoubtKind, isOpen } from '../../doubt.ts';
import { refineField, sourceIn } from '../../edits/fields.ts';
import { inflect, listed } from '../../wording.ts';
import { labelsOf } from '../suspects.ts';

/** A line has an area, and nothing in the column of quantities. */
export const quantityBlank: DoubtKind = {
  name: 'quantity-blank',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const column = table.columnOf('quantity');
      const isReported = inquiry.findings.has('quantity-missing');
      const isGuessed = inquiry.isGuessed && Object(sourceIn(table, 'quantity')).blank === 1;
      if (!column || !(isReported || isGuessed)) return [];
      const blank = table.lines.filter(
        (line) => line.area > 0 && !column.textIn(line) && line.shown.total === undefined,
      );
      const rows = isReported ? blank : inquiry.totalsOfSheet.unvouched(blank);
      const [first] = rows;
      if (!first || !isOpen(inquiry, column.subject)) return [];
      const n = inflect(labelsOf(rows));
      return {
        evidence: `${listed(labelsOf(rows))} ${n('has', 'have')} an area but no quantity, and ${n('was', 'were')} counted once.`,
        question: `What does a blank in ${column.called} mean?`,
        place: first.place,
        subjects: [column.subject],
        reportedAs: isReported ? 'quantity-missing' : undefined,
        choices: [
          { id: 'one', text: 'One room', edits: isReported ? [refineField(table, 'quantity', { blank: 1 })] : [] },
          { id: 'none', text: 'No room', edits: [refineField(table, 'quantity', { blank: 0 })] },
        ],
      };
    }),
};
