import { type DoubtKind, isOpen } from '../../doubt.ts';
import { refineField } from '../../edits/fields.ts';
import { inflect, listed } from '../../wording.ts';
import { labelsOf } from '../suspects.ts';

/** A department or a storey is named only in its first row, and the mapping does not fill it down. */
export const groupBlank: DoubtKind = {
  name: 'group-blank',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) =>
      (['department', 'storey'] as const).flatMap((field) => {
        const [source, ...inner] = table.table.fields[field] ?? [];
        const column = table.columnOf(field);
        if (!column || source?.fill || source?.blank || inner.length > 0 || column.filled === 1) return [];
        const blank = table.lines.filter(
          (row) => !column.textIn(row) && !(field === 'storey' ? row.line?.place : row.line?.parent),
        );
        const isNamedOnce = column.texts.length > 0 && new Set(column.texts).size === column.texts.length;
        const [first] = blank;
        if (!first || !isNamedOnce || !isOpen(inquiry, column.subject)) return [];
        const n = inflect(labelsOf(blank));
        return {
          cause: field,
          evidence: `${listed(labelsOf(blank))} ${n('has', 'have')} nothing in ${column.called}, and so no ${field}.`,
          question: 'What does a blank there mean?',
          place: first.place,
          subjects: [column.subject],
          choices: [
            { id: 'none', text: `No ${field}` },
            { id: 'same', text: 'The same as above', edits: [refineField(table, field, { fill: 'down' })] },
          ],
        };
      }),
    ),
};
