import type { FindTables } from '../audit/evidence/found-table.ts';
import { placeOfSpot } from '../mapping/layout/grid.ts';
import { draftFields } from './draft/fields.ts';
import { draftRules } from './draft/rules.ts';
import { hasHeader } from './evidence/frame.ts';
import { type ProposedTable, tablesOn } from './propose/tables.ts';
import { THRESHOLDS } from './weights.ts';

/** Its figures are called areas, and it is no list of walls, windows or equipment. */
function holdsRooms({ features, frame, lines }: ProposedTable): boolean {
  const isCalledArea = features.areaUnit || features.areaWord || features.areaHeading;
  const namesRooms = Number(features.namesRooms) > THRESHOLDS.knownRooms;
  const isOfOtherThings =
    features.ofSurface ||
    features.rate ||
    features.listsItems ||
    Number(features.namesSurfaces) > THRESHOLDS.knownSurfaces;
  const isTitleBlock = !hasHeader(frame) && (lines.length < 2 || !namesRooms);
  return !!isCalledArea && !isOfOtherThings && !isTitleBlock && frame.layout === 'rows';
}

/** The tables of rooms in a part of a sheet, for the audit to tell what a mapping does not read. */
export const findTables: FindTables = (sheet, range) =>
  tablesOn(sheet, [], range).flatMap(([table]) => {
    if (!holdsRooms(table)) return [];
    const draft = draftFields(table, false, false);
    const start = hasHeader(table.frame) ? undefined : `${table.frame.top + 1}:`;
    return {
      place: placeOfSpot(sheet, table.lines[0]?.lead),
      lines: table.lines.map(({ label, area = 0 }) => ({ name: label, area })),
      unit: table.unit.isStated ? table.unit.area : undefined,
      written: { ...draft, range: draft.range ?? (range ? undefined : start), rows: draftRules([table], draft) },
    };
  });
