import { amountOf, type Grid, ownSpots, rowGrid, type Spot, textOf } from '../../mapping/layout/grid.ts';
import type { Range } from '../../support/address.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { convertUnit } from '../../support/units.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Attempt } from '../attempt.ts';
import type { FindTables, FoundTable } from './found-table.ts';
import { lookAlikeIn } from './look-alike.ts';
import { type Restatement, restatementFinder } from './restatement.ts';
import type { RoomTable } from './room-table.ts';
import { type Beside, otherHeaderOn, SEARCHED_ROWS, surroundings } from './surroundings.ts';

/** A table of rooms that the mapping does not read. */
export interface UnreadTable extends FoundTable {
  sheet: Sheet;
  /** In the program's unit, as are the areas of its lines. */
  area: number;
  /** Where it lies, if another table on its sheet is read. */
  beside?: Beside;
  /** The mapping's own table whose headers it has. */
  fits?: RoomTable;
  /** Set if it says again what was read, and so adds nothing. */
  restates?: Restatement;
}

export function unreadTables(attempt: Attempt, tables: RoomTable[], findTables: FindTables): UnreadTable[] {
  const { workbook, layout, ledger, model } = attempt;
  const blocks = groupBy(layout.blocks, ({ grid }) => grid.sheet);
  const restates = restatementFinder(attempt, tables);
  const isSource = (sheet: Sheet): boolean => [...(ledger.of(sheet)?.values() ?? [])].includes('line');

  const onSheet = (sheet: Sheet, range?: Range): (FoundTable & Pick<UnreadTable, 'fits'>)[] => {
    const alike = lookAlikeIn(sheet, range, tables, attempt.mapping);
    if (alike?.fits) return [alike];
    const found = speaksOfAreas(rowGrid(sheet, range)) ? findTables(sheet, range) : [];
    return found.length === 0 && alike ? [alike] : found;
  };
  const found = workbook.sheets.flatMap((sheet): Omit<UnreadTable, 'area'>[] => {
    const here = blocks.get(sheet);
    if (!here)
      return sheet.rows.length === 0 || isSource(sheet) ? [] : onSheet(sheet).map((each) => ({ ...each, sheet }));
    return surroundings(here, otherHeaderOn(sheet, tables)).flatMap((beside) =>
      onSheet(sheet, beside.range).map((each) => ({ ...each, sheet, beside, fits: undefined })),
    );
  });

  const { areaUnit } = model.program;
  return found.flatMap((table) => {
    const inUnit = (area: number): number => convertUnit(area, table.unit ?? areaUnit, areaUnit);
    const lines = table.lines.filter(({ area }) => area > 0).map(({ name, area }) => ({ name, area: inUnit(area) }));
    return lines.length === 0
      ? []
      : { ...table, lines, area: sumBy(lines, ({ area }) => area), restates: restates(lines) };
  });
}

/**
 * Whether a header or a figure speaks of an area. This is far quicker than looking for tables, which most sheets are
 * then spared.
 */
function speaksOfAreas(grid: Grid): boolean {
  const isAboutArea = memoized((text: string) => mentions(text, 'area') || !!unitInLabel(text, 'area'));
  const rows = grid.filled.slice(0, SEARCHED_ROWS).map((index) => ownSpots(grid.row(index)));
  const isText = (spot: Spot): boolean => typeof spot.cell.value === 'string' && !/^\d/.test(spot.cell.value);
  const isHeader = (spots: Spot[]): boolean =>
    spots.filter(isText).length * 2 > spots.length && spots.some((spot) => isText(spot) && isAboutArea(textOf(spot)));
  // A word such as "area" in a row of data says nothing about its columns.
  const firstData = rows.findIndex((spots) => spots.filter((spot) => !isText(spot)).length > 0 && spots.length > 1);
  const mayHead = (spots: Spot[], at: number): boolean => at <= firstData + 1 || spots.every(isText);
  const hasAreas = (spots: Spot[]): boolean =>
    spots.some((spot) => /^\d.{0,12}\p{L}/u.test(textOf(spot)) && amountOf(spot)?.unit);
  return firstData >= 0 && rows.some((spots, at) => (mayHead(spots, at) && isHeader(spots)) || hasAreas(spots));
}
