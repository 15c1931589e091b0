import type { DoubtKind } from '../../doubt.ts';
import { changeSheets, keepApart } from '../../edits/sheets.ts';
import { isLeftOutOnPurpose } from '../../evidence/on-purpose.ts';
import type { UnreadTable } from '../../evidence/unread.ts';
import { called, listed } from '../../wording.ts';

const WHERE = { above: 'above', below: 'below', left: 'to the left of', right: 'to the right of' };

const firstName = ({ lines }: UnreadTable): string => lines[0]?.name ?? '';

/** A second table stands on a sheet that is read. */
export const tableUnread: DoubtKind = {
  name: 'table-unread',
  find(inquiry) {
    const suspects = inquiry.unread.filter(
      (table) => table.beside && !table.restates && !isLeftOutOnPurpose(inquiry, table),
    );
    return inquiry
      .open(suspects, firstName, ({ area }) => area)
      .map((table) => {
        const { sheet, place, lines, beside } = table;
        const names = listed(lines.map(({ name }) => name));
        return {
          cause: `${place.cell} ${sheet.name}`,
          evidence: `On ${called(sheet.name)}, a table with ${names} stands ${WHERE[beside?.side ?? 'below']} the one that was read, and was left out.`,
          question: 'Does it belong to the program?',
          place,
          subjects: [firstName(table)],
          choices: [
            { id: 'leave-out', text: 'No, leave it out' },
            {
              id: 'add',
              text: 'Yes, add it',
              edits: [...keepApart(inquiry.mapping, table), ...changeSheets(inquiry, { read: [table] })],
            },
          ],
        };
      });
  },
};
