import { groupBy } from '../../../support/collections.ts';
import { fold } from '../../../support/text.ts';
import { type DoubtKind, EVERYTHING, isOpen } from '../../doubt.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { called } from '../../wording.ts';

/** A draft adds up several tables of one sheet. */
export const tablesAdded: DoubtKind = {
  name: 'tables-added',
  find(inquiry) {
    if (!inquiry.isGuessed) return [];
    const bySheet = groupBy(
      inquiry.tables.filter(({ sheets }) => sheets.size === 1),
      ({ lines }) => lines[0]?.sheet,
    );
    return [...bySheet].flatMap(([sheet, tables]) => {
      const isSummed = inquiry.totalsOfSheet.areCountedElsewhere(tables.flatMap(({ lines }) => lines));
      if (!sheet || tables.length < 2 || isSummed || listOtherRooms(tables) || !isOpen(inquiry, EVERYTHING)) return [];
      const alone = tables.map((table, at) => ({
        id: `only-${at + 1}`,
        text: `Only the table that starts with ${called(table.lines[0]?.label ?? '')} in ${table.lines[0]?.place.cell}`,
        edits: tables
          .filter((other) => other !== table)
          .toReversed()
          .map(({ index }) => ({ remove: ['tables', index] })),
      }));
      return {
        cause: sheet.name,
        evidence: `The tables on ${called(sheet.name)} were added up, and no total says that they belong together.`,
        question: 'Do they?',
        place: tables[1]?.lines[0]?.place ?? {},
        subjects: [EVERYTHING],
        choices: [{ id: 'all', text: 'Yes, add them up' }, ...alone],
      };
    });
  },
};

/** Parts of one list may share a few names, such as "Store". */
const MOSTLY_DISTINCT = 0.8;

/** Tables with the same header and different rooms are parts of one list. */
function listOtherRooms(tables: RoomTable[]): boolean {
  const headers = new Set(tables.map(({ areaColumn }) => fold(areaColumn?.title ?? '')));
  const names = tables.flatMap(({ lines }) => [...new Set(lines.map(({ label }) => fold(label)))]);
  return headers.size === 1 && !headers.has('') && new Set(names).size > MOSTLY_DISTINCT * names.length;
}
