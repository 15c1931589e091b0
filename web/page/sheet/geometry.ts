import type { Position, Range } from '../../../src/support/address.ts';
import type { SheetView } from '../../engine/view.ts';

/** In pixels. */
export const [ROW_HEIGHT, HEAD_HEIGHT, MARGIN_WIDTH] = [26, 44, 116];
const [CHARACTER_WIDTH, NARROWEST, USUAL_WIDTH] = [7, 92, 80];
/** Blank rows and columns after the last filled one. */
const SPARE = 3;

export interface Selection {
  anchor: Position;
  focus: Position;
}

export const rangeOf = ({ anchor, focus }: Selection): Range => ({
  top: Math.min(anchor.row, focus.row),
  bottom: Math.max(anchor.row, focus.row),
  left: Math.min(anchor.column, focus.column),
  right: Math.max(anchor.column, focus.column),
});

/** Where the cells of a sheet are on the page. All rows have one height. */
export class Geometry {
  readonly rows: number;
  readonly columns: number;
  readonly #lefts = [MARGIN_WIDTH];

  constructor({ rowCount, columnCount, widths }: Pick<SheetView, 'rowCount' | 'columnCount' | 'widths'>) {
    this.rows = rowCount + SPARE;
    this.columns = columnCount + SPARE;
    for (let column = 0; column < this.columns; column++) {
      const width = Math.max(NARROWEST, (widths[column] ?? 0) * CHARACTER_WIDTH + 2 * CHARACTER_WIDTH);
      this.#lefts.push(this.left(column) + (widths[column] ? width : USUAL_WIDTH));
    }
  }

  left(column: number): number {
    return this.#lefts[Math.min(column, this.#lefts.length - 1)] ?? 0;
  }

  top(row: number): number {
    return HEAD_HEIGHT + Math.min(row, this.rows) * ROW_HEIGHT;
  }

  box({ top, left, bottom, right }: Range): { top: number; left: number; width: number; height: number } {
    const [x, y] = [this.left(left), this.top(top)];
    return { top: y, left: x, width: this.left(right + 1) - x, height: this.top(bottom + 1) - y };
  }

  at(x: number, y: number): Position {
    return this.within({
      row: Math.floor((y - HEAD_HEIGHT) / ROW_HEIGHT),
      column: this.#lefts.findLastIndex((left) => left <= x),
    });
  }

  within({ row, column }: Position): Position {
    return { row: Math.max(0, Math.min(row, this.rows - 1)), column: Math.max(0, Math.min(column, this.columns - 1)) };
  }
}
