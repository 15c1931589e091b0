import { type DoubtKind, OTHER_COLUMNS } from '../../doubt.ts';
import { optionalSource, setField } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';

/** A column of room numbers is filled in more than this share of the lines. */
const MOSTLY_FILLED = 0.7;

function numbersRooms(column: AuditedColumn): boolean {
  const isCalledSo = column.says('number') && column.says('name') && !column.says('quantity', 'people', 'dwelling');
  return isCalledSo && column.filled > MOSTLY_FILLED && new Set(column.texts).size === column.texts.length;
}

/** A column has room numbers, and the rooms got none. */
export const numberColumn: DoubtKind = {
  name: 'number-column',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables
      .filter((table) => inquiry.isDrafted && !table.maps('number'))
      .flatMap((table) =>
        inquiry
          .open(table.otherColumns.filter(numbersRooms), ({ subject }) => subject)
          .slice(0, 1)
          .map((column) => ({
            evidence: `${column.called} was kept as a property, and the rooms have no numbers.`,
            question: 'Does it hold the room numbers?',
            place: column.place,
            subjects: [column.subject],
            choices: [
              { id: 'no', text: 'No' },
              { id: 'yes', text: 'Yes', edits: [setField(table, 'number', optionalSource(column))] },
            ],
          })),
      ),
};
