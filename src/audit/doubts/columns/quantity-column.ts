import { type DoubtKind, OTHER_COLUMNS } from '../../doubt.ts';
import { plainSource, replaceFields } from '../../edits/fields.ts';
import { factorsOf, followsFrom, holdsAreas } from '../../evidence/figures.ts';
import { columnId } from '../../wording.ts';

/** A second column of quantities claims to be the newer one. */
export const quantityColumn: DoubtKind = {
  name: 'quantity-column',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const own = table.columnOf('quantity');
      if (!own || !table.maps('unitArea')) return [];
      if (own.says('proposed', 'revised') || inquiry.findings.has('column-ambiguous')) return [];
      const isCalledNewer = (column: typeof own): boolean =>
        column.says('quantity') && column.says('proposed', 'revised') && !column.says('people', 'item', 'area');
      const isCopy = (column: typeof own): boolean => followsFrom(table, column, (line) => own.valueIn(line), 1);
      const newer = table.otherColumns.filter((column) => column.isNumeric && isCalledNewer(column) && !isCopy(column));
      // One with areas of its own is asked about with those.
      const hasOwnAreas = (column: typeof own): boolean =>
        table.otherColumns.some((other) => holdsAreas(other) && factorsOf(table, other)?.quantity === column);
      return inquiry
        .open(
          newer.filter((column) => !hasOwnAreas(column)),
          ({ subject }) => subject,
        )
        .slice(0, 1)
        .map((rival) => ({
          evidence: `The quantities were read from ${own.called}, not from ${rival.called}.`,
          question: 'Which column counts?',
          place: rival.place,
          subjects: [rival.subject],
          choices: [
            { id: columnId(own), text: own.called },
            {
              id: columnId(rival),
              text: rival.called,
              edits: replaceFields(table, { quantity: plainSource(rival), totalArea: undefined }),
            },
          ],
        }));
    }),
};
