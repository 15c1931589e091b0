import type { Sheet, Workbook } from '../../workbook/workbook.ts';
import { anyHeader } from '../language/pattern.ts';
import { ownSpots, rowGrid, type Spot, textOf } from './grid.ts';
import { selectSheets } from './locate.ts';

/** A plain list that a mapping consults, but whose rows are no entries. */
export interface SideTable {
  sheet: Sheet;
  top: number;
  /** The filled rows below the header. */
  rows: number[];
  /** The cell that a row has under a header, if the header is there. */
  column(headers: string[]): (row: number) => Spot | undefined;
}

/** Titles and notes above a header rarely take more rows. */
const LOWEST_HEADER = 30;

/** The lists on these sheets that have the header. */
export function sideTables(workbook: Workbook, sheets: string[] | undefined, header: string[]): SideTable[] {
  return selectSheets(workbook, { sheets }).flatMap((sheet) => {
    const grid = rowGrid(sheet);
    const among = (row: number, headers: string[]): Spot | undefined => {
      const isHeader = anyHeader(headers);
      return ownSpots(grid.row(row)).find((spot) => isHeader(textOf(spot)));
    };
    const top = grid.filled.slice(0, LOWEST_HEADER).find((row) => among(row, header));
    if (top === undefined) return [];
    const column: SideTable['column'] = (headers) => {
      const at = among(top, headers)?.column;
      return (row) => (at === undefined ? undefined : grid.row(row)[at]);
    };
    return { sheet, top, rows: grid.filled.filter((row) => row > top), column };
  });
}
