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

/** "NUF 1" and "NUF 2" are classes of one kind of area, which "Inside" and "Outside" are not. */
const areNumberedAlike = (sources: { header?: unknown }[]): boolean =>
  sources.every(({ header }) => typeof header === 'string') &&
  new Set(sources.map(({ header }) => String(header).replace(/\d/g, ''))).size === 1;

function weaknessOf(table: RoomTable, { totalsOfSheet, workbook }: Inquiry): string | undefined {
  const { areaColumn: column, lines } = table;
  const { lookup, add } = Object(sourceIn(table, 'unitArea'));
  if (lookup) return undefined;
  if (!lines.some(({ area }) => area > 0))
    return `No areas were found, and the rooms were read from ${table.columnOf('name')?.called}.`;
  if (!column && totalsOfSheet.coverAll(lines)) return undefined;
  if (add) return areNumberedAlike(add) ? undefined : 'The areas of several columns were added up.';
  if (!column) return 'Each area was taken as width times length.';
  const each = table.columnOf('unitArea');
  const isCalledArea =
    holdsAreas(column) || (!!each && holdsAreas(each)) || unitEvidenceOf(table, lines, workbook).notes.length > 0;
  return column.says('bound', 'existing') || !isCalledArea
    ? `${column.called} was taken for the programmed area.`
    : undefined;
}
