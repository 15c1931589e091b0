import { type DoubtKind, EVERYTHING, type Inquiry, isOpen } from '../../doubt.ts';
import { replaceFields, sourceIn } from '../../edits/fields.ts';
import { holdsAreas } from '../../evidence/figures.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { unitEvidenceOf } from '../../evidence/units.ts';
import { readingsOf } from './area-column.ts';

/** A draft found no column that is plainly called the programmed area. */
export const areaSource: DoubtKind = {
  name: 'area-source',
  find: (inquiry) =>
    (inquiry.isGuessed ? inquiry.tables : []).flatMap((table) => {
      const evidence = weaknessOf(table, inquiry);
      if (!evidence || !isOpen(inquiry, EVERYTHING)) return [];
      const numeric = table.otherColumns.filter(({ isNumeric }) => isNumeric);
      const nothing = { unitArea: undefined, totalArea: undefined, width: undefined, length: undefined };
      const hasAreas = table.lines.some(({ area }) => area > 0);
      return {
        evidence,
        question: 'Is that right?',
        place: (table.areaColumn ?? table.columnOf('width') ?? table.columnOf('name'))?.place ?? {},
        subjects: [EVERYTHING],
        choices: [
          { id: 'yes', text: 'Yes' },
          ...(hasAreas
            ? [{ id: 'none', text: 'No, the list has no areas', edits: replaceFields(table, nothing) }]
            : []),
          ...readingsOf(table, numeric).map((choice) => ({ ...choice, text: `No, the areas are in ${choice.text}` })),
        ],
      };
    }),
};

function weaknessOf(table: RoomTable, { totalsOfSheet, workbook }: Inquiry): string | undefined {
  const { areaColumn: column, lines } = table;
  const { lookup } = Object(sourceIn(table, 'unitArea'));
  if (lookup) return undefined;
  if (!lines.some(({ area }) => area > 0))
    return `No areas were found, and the rooms were read from ${table.columnOf('name')?.called}.`;
  if (!column) return totalsOfSheet.coverAll(lines) ? undefined : 'Each area was taken as width times length.';
  const each = table.columnOf('unitArea');
  const isCalledArea =
    holdsAreas(column) || (!!each && holdsAreas(each)) || unitEvidenceOf(table, lines, workbook).notes.length > 0;
  return column.says('bound', 'existing') || !isCalledArea
    ? `${column.called} was taken for the programmed area.`
    : undefined;
}
