import type { Field } from '../../../mapping/language/fields.ts';
import { integers, keysOf } from '../../../support/collections.ts';
import { fold } from '../../../support/text.ts';
import type { DoubtKind } from '../../doubt.ts';
import { setField, sourceIn, spelledOut } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { called, columnId } from '../../wording.ts';

/** A header of the mapping stands over several columns, as when a second scenario was added. */
export const repeatedHeader: DoubtKind = {
  name: 'repeated-header',
  find: ({ tables, findings }) =>
    (findings.has('column-ambiguous') ? tables : []).flatMap((table) => {
      const repeated = keysOf(table.table.fields)
        .map((field) => ({ field, columns: twinsOf(table, field) }))
        .filter(({ columns }) => columns.length > 1);
      const leading = repeated.at(-1)?.columns ?? [];
      const [first, second] = leading;
      if (!first || !second) return [];
      return {
        evidence: `More than one column is headed ${called(first.title)}, and the first was read.`,
        question: 'Which has the program?',
        place: second.place,
        subjects: [],
        reportedAs: 'column-ambiguous',
        choices: integers(0, leading.length - 1).map((nth) => ({
          id: columnId(leading[nth] ?? first),
          text: (leading[nth] ?? first).called,
          edits: repeated.map(({ field, columns }) => {
            const { header, under, ...refinements } = spelledOut(sourceIn(table, field));
            return setField(table, field, { ...(columns[nth] ?? columns[0])?.source, ...refinements });
          }),
        })),
      };
    }),
};

function twinsOf(table: RoomTable, field: Field): AuditedColumn[] {
  const own = table.columnOf(field);
  return table.columns.filter(({ title, band }) => band === own?.band && fold(title) === fold(own.title));
}
