import type { FindTables } from '../audit/evidence/unread.ts';
import { placeOfSpot } from '../mapping/layout/grid.ts';
import { draftFields, draftRowRules, withOneScenario } from './draft-table.ts';
import { uprightRegions } from './regions.ts';
import { readRegion } from './table.ts';

/** The tables of rooms in a part of a sheet, for the audit to tell what a mapping does not read. */
export const findTables: FindTables = (sheet, range) =>
  uprightRegions(sheet, range).flatMap((region) => {
    const table = readRegion(region);
    if (!table) return [];
    const draft = withOneScenario(draftFields(table, false), table);
    return {
      place: placeOfSpot(sheet, table.lines[0]?.lead),
      lines: table.lines.map(({ label, area = 0 }) => ({ name: label, area })),
      unit: table.unit.isStated ? table.unit.area : undefined,
      written: { ...draft, rows: draftRowRules([table], draft) },
    };
  });
