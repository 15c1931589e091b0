import { medianOf } from '../../../support/collections.ts';
import { type Choice, type DoubtKind, type Inquiry, OTHER_COLUMNS } from '../../doubt.ts';
import { plainSource, replaceFields } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { factorsOf, holdsAreas, repeatsAreas } from '../../evidence/figures.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { columnId } from '../../wording.ts';

/** Another column could as well hold the programmed areas. */
export const areaColumn: DoubtKind = {
  name: 'area-column',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const own = table.areaColumn;
      if (!own || inquiry.findings.has('column-ambiguous')) return [];
      const suspects = table.otherColumns.filter(
        (column) => isRival(column, own, table.columnOf('unitArea'), inquiry) && !repeatsAreas(table, column),
      );
      const rivals = inquiry.open(suspects, ({ subject }) => subject);
      const [rival] = rivals;
      if (!rival) return [];
      return {
        evidence: `The areas were read from ${own.called}, not from ${rival.called}.`,
        question: 'Which column has the programmed areas?',
        place: own.place,
        subjects: [own, ...suspects].map(({ subject }) => subject),
        choices: [{ id: columnId(own), text: own.called }, ...readingsOf(table, rivals)],
      };
    }),
};

/** A rival has at least this share of the number of figures in the column that was read, and of their size. */
const SMALLEST_RIVAL = 0.3;

function isRival(
  column: AuditedColumn,
  own: AuditedColumn,
  each: AuditedColumn | undefined,
  { mapping }: Inquiry,
): boolean {
  const isLesser =
    (column.isHidden && !own.isHidden) ||
    column.says('gross', 'bound') ||
    (column.says('existing') && !own.says('existing'));
  if (!holdsAreas(column) || isLesser || column.values.filter(Boolean).length < own.values.length * SMALLEST_RIVAL)
    return false;
  // Figures of another order of size are rates or parts, unless the header says that they are the plan.
  const isAlike = [own, ...(each ? [each] : [])].some(
    ({ values }) => medianOf(column.values) > medianOf(values) * SMALLEST_RIVAL,
  );
  if (!isAlike && !column.says('proposed', 'revised')) return false;
  // Nothing tells which columns the author of a mapping has seen, so only one that seems to be newer is doubted.
  return !!mapping.drafted || own.isHidden || (column.says('proposed', 'revised') && !own.says('proposed', 'revised'));
}

/** The readings that take the areas from these columns, each with the quantities that go with it. */
export function readingsOf(table: RoomTable, columns: AuditedColumn[]): Choice[] {
  const products = new Map(columns.map((column) => [column, factorsOf(table, column)]));
  const factors = new Set([...products.values()].flatMap((product) => [product?.quantity, product?.each]));
  return columns
    .filter((column) => !factors.has(column))
    .flatMap((column): Choice[] => {
      const [id, source] = [columnId(column), plainSource(column)];
      const { quantity, each } = products.get(column) ?? {};
      if (quantity && each) {
        const fields = { quantity: plainSource(quantity), unitArea: plainSource(each), totalArea: source };
        return [{ id, text: column.called, edits: replaceFields(table, fields) }];
      }
      const asEach = replaceFields(table, { unitArea: source, totalArea: undefined });
      if (!table.maps('quantity')) return [{ id, text: column.called, edits: asEach }];
      return [
        { id, text: `${column.called}, for one room`, edits: asEach },
        {
          id: `${id}-all`,
          text: `${column.called}, for all rooms of a line`,
          edits: replaceFields(table, { unitArea: undefined, totalArea: source }),
        },
      ];
    });
}
