import { append, sumBy } from '../../support/collections.ts';
import type { Rectangle } from './boxes.ts';

/** So that one huge hall among small rooms covers a bounded number of cells. */
const MOST_CELLS_ACROSS = 16;
/** Cells this many rows apart share a key. That costs only time, and keeps the keys small integers. */
const ROWS = 4096;

/** The rectangles that stand on one storey, in a grid of cells, to tell quickly whether a place is free. */
export class Floor<T extends Rectangle> {
  readonly #cells = new Map<number, T[]>();
  readonly #side: number;

  /** It starts empty; the rectangles only set the size of its cells. */
  constructor(rectangles: Rectangle[]) {
    const usual = Math.sqrt(sumBy(rectangles, ({ width, length }) => width * length) / rectangles.length);
    const longest = rectangles.reduce((most, { width, length }) => Math.max(most, width, length), 0);
    this.#side = Math.max(2 * usual, longest / MOST_CELLS_ACROSS);
  }

  add(rectangle: T): void {
    for (const key of this.#keysOf(rectangle)) append(this.#cells, key, rectangle);
  }

  /** Takes note that a rectangle has left a place for the one that it has now. */
  move(rectangle: T, { x, y }: Pick<Rectangle, 'x' | 'y'>): void {
    for (const key of this.#keysOf({ x, y, width: rectangle.width, length: rectangle.length })) {
      const cell = this.#cells.get(key);
      cell?.splice(cell.indexOf(rectangle), 1);
    }
    this.add(rectangle);
  }

  /** What the rectangle would overlap at a place, other than itself and one that is about to leave. */
  obstacleAt(rectangle: T, x: number, y: number, leaving?: T): T | undefined {
    const right = x + rectangle.width;
    const far = y + rectangle.length;
    // This is where the search spends its time, so it makes no list of keys.
    for (let column = this.#cellOf(x); column <= this.#cellOf(right); column++) {
      for (let row = this.#cellOf(y); row <= this.#cellOf(far); row++) {
        const cell = this.#cells.get(column * ROWS + row);
        if (!cell) continue;
        for (const other of cell) {
          const overlaps = other.x < right && x < other.x + other.width && other.y < far && y < other.y + other.length;
          if (overlaps && other !== rectangle && other !== leaving) return other;
        }
      }
    }
    return undefined;
  }

  #cellOf(coordinate: number): number {
    return Math.floor(coordinate / this.#side);
  }

  #keysOf({ x, y, width, length }: Rectangle): number[] {
    const keys: number[] = [];
    for (let column = this.#cellOf(x); column <= this.#cellOf(x + width); column++) {
      for (let row = this.#cellOf(y); row <= this.#cellOf(y + length); row++) keys.push(column * ROWS + row);
    }
    return keys;
  }
}
