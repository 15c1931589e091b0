import type { Edit } from '../../../mapping/edit/edit-mapping.ts';
import { type DoubtKind, type Inquiry, OTHER_COLUMNS } from '../../doubt.ts';
import { multiplyQuantity, optionalSource } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { holdsAreas, isInTotals, isWhole } from '../../evidence/figures.ts';
import type { RoomTable } from '../../evidence/room-table.ts';

/** A column says how often a whole line is built, as a number of floors does. */
export const multiplier: DoubtKind = {
  name: 'multiplier',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) =>
      inquiry
        .open(
          table.otherColumns.filter((column) => mayMultiply(column, table, inquiry)),
          ({ subject }) => subject,
        )
        .map((column) => ({
          cause: column.subject,
          evidence: `The rooms were not multiplied by ${column.called}.`,
          likely: column.says('repeats')
            ? { choice: 'yes', evidence: `The rooms were multiplied by ${column.called}.` }
            : undefined,
          question: 'Is each line built that many times?',
          place: column.place,
          subjects: [column.subject],
          choices: [
            { id: 'no', text: 'No, once' },
            { id: 'yes', text: 'Yes, that many times', edits: multiplyBy(table, column) },
          ],
        })),
    ),
};

function mayMultiply(column: AuditedColumn, table: RoomTable, { mapping, totalsOfSheet }: Inquiry): boolean {
  if (!column.isNumeric || !isWhole(column) || holdsAreas(column)) return false;
  if (isInTotals(table, column)) return true;
  // A total that was there before the column may be that of one floor.
  const isNew = mapping.drafted === 'confirmed';
  if (column.says('repeats')) return isNew || !totalsOfSheet.coverAll(table.lines);
  const countsOtherThings = column.says('people', 'item', 'other', 'existing', 'proposed', 'revised');
  return isNew && table.maps('quantity') && column.says('quantity', 'grossing') && !countsOtherThings;
}

function multiplyBy(table: RoomTable, column: AuditedColumn): Edit[] {
  const edits = multiplyQuantity(table, optionalSource(column, { blank: 1 }));
  return isInTotals(table, column) ? edits.slice(0, 1) : edits;
}
