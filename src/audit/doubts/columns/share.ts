import { sumBy } from '../../../support/collections.ts';
import { type DoubtKind, OTHER_COLUMNS } from '../../doubt.ts';
import { multiplyAreas, optionalSource } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { holdsAreas, isInTotals } from '../../evidence/figures.ts';

/** The shares of the whole program add up to it, give or take their rounding. */
const ROUNDING_OF_SHARES = 0.03;

const wholeOf = ({ values }: AuditedColumn): number => (values.some((value) => value > 1) ? 100 : 1);

/** A column says how much of each room counts. */
export const share: DoubtKind = {
  name: 'share',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const suspects = table.otherColumns.filter(mayWeigh);
      if (suspects.length === 0 || inquiry.totalsOfSheet.coverAll(table.lines)) return [];
      return inquiry
        .open(suspects, ({ subject }) => subject)
        .map((column) => {
          const whole = wholeOf(column);
          const source = optionalSource(column, { blank: whole });
          const edits = multiplyAreas(table, whole === 1 ? source : { divide: [source, whole] });
          return {
            cause: column.subject,
            evidence: `The areas were not multiplied by ${column.called}.`,
            question: 'Does only that part of each room count?',
            place: column.place,
            subjects: [column.subject],
            choices: [
              { id: 'no', text: 'No, all of it' },
              {
                id: 'yes',
                text: 'Yes, only that part',
                edits: isInTotals(table, column, 1 / whole) ? edits.slice(0, 1) : edits,
              },
            ],
          };
        });
    }),
};

function mayWeigh(column: AuditedColumn): boolean {
  if (!column.says('portion', 'grossing') || !column.isNumeric || holdsAreas(column)) return false;
  const [{ values }, whole] = [column, wholeOf(column)];
  const isBreakdown = Math.abs(sumBy(values, (value) => value) / whole - 1) < ROUNDING_OF_SHARES && column.filled === 1;
  const isPartial = values.every((value) => value <= whole) && values.some((value) => value > 0 && value < whole);
  // An efficiency never reaches the whole.
  return isPartial && (column.says('portion') ? !isBreakdown : values.includes(whole));
}
