import { isJust } from '../../../values/vocabulary.ts';
import { type DoubtKind, OTHER_COLUMNS } from '../../doubt.ts';
import { optionalSource, setField } from '../../edits/fields.ts';
import type { RoomTable } from '../../evidence/room-table.ts';

const GROUPS = ['department', 'storey'] as const;

const hasGroups = ({ lines }: RoomTable, field: (typeof GROUPS)[number]): boolean =>
  lines.some(({ line }) => (field === 'storey' ? line?.place : (line?.parent ?? line?.zone)));

/** A column is headed like departments or storeys, and the rooms got none. */
export const groupingColumn: DoubtKind = {
  name: 'grouping-column',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) =>
      GROUPS.flatMap((field) => {
        const named = table.otherColumns.filter(
          (column) => isJust(column.title, field) && new Set(column.texts).size > 1,
        );
        const isUnwanted = table.table.otherColumns === 'ignore';
        const [column] = inquiry.open(isUnwanted || hasGroups(table, field) ? [] : named, ({ subject }) => subject);
        if (!column) return [];
        const source = optionalSource(column, column.filled < 1 ? { fill: 'down' } : {});
        return {
          cause: column.subject,
          evidence: `${column.called} was kept as a property, and the rooms have no ${field}.`,
          question: `Does it name their ${field}s?`,
          place: column.place,
          subjects: [column.subject],
          choices: [
            { id: 'no', text: 'No' },
            { id: 'yes', text: 'Yes', edits: [setField(table, field, source)] },
          ],
        };
      }),
    ),
};
