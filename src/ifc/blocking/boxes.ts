import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import { sumBy } from '../../support/collections.ts';
import { convertUnit, tidy, unitOf } from '../../support/units.ts';

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  length: number;
}

export interface Box extends Rectangle {
  room: Room;
  height: number;
}

/** In metres: the side of a room without an area, and the height of one without a height. */
const [NOMINAL_SIDE, USUAL_HEIGHT] = [1, 3];
/** In metres: a wall between rooms, and a corridor between departments. */
export const [ROOM_GAP, BLOCK_GAP] = [0.3, 3];
/** Rows are seldom full, so they may be a little longer than the side of a square. */
const ROW_SLACK = 1.2;

/** Not 0, since V8 would rebuild every box when the first gets a position that is no integer. */
const UNPLACED = Number.NaN;

/** Rounds up to a thousandth, which keeps the file short and the boxes apart. */
export const up = (value: number): number => Math.ceil(value * 1000) / 1000;

/** A metre in the program's unit of length. */
export const metreOf = ({ program }: Model): number => convertUnit(1, 'm', unitOf('length', program.areaUnit));

export function boxOf(model: Model, room: Room, metre: number): Box {
  const { width, length } = room.line;
  const area = room.area || (NOMINAL_SIDE * metre) ** 2;
  const side =
    width?.value && length?.value
      ? Math.sqrt((area * width.value) / length.value)
      : (room.area && width?.value) || Math.sqrt(area);
  return {
    room,
    x: UNPLACED,
    y: UNPLACED,
    width: tidy(side),
    length: tidy(area / side),
    height: model.heightOf(room.line) ?? up(USUAL_HEIGHT * metre),
  };
}

/** Lays rectangles out in rows, the longest first, and returns the nearly square extent. */
export function pack(rectangles: Rectangle[], gap: number): Rectangle {
  const limit = ROW_SLACK * Math.sqrt(sumBy(rectangles, ({ width, length }) => (width + gap) * (length + gap)));
  const extent = { x: 0, y: 0, width: 0, length: 0 };
  let x = 0;
  let y = 0;
  for (const rectangle of rectangles.toSorted((a, b) => b.length - a.length)) {
    const isRowFull = x > 0 && x + rectangle.width > limit;
    if (isRowFull) {
      x = 0;
      y = up(extent.length + gap);
    }
    rectangle.x = x;
    rectangle.y = y;
    extent.width = Math.max(extent.width, x + rectangle.width);
    extent.length = Math.max(extent.length, y + rectangle.length);
    x = up(x + rectangle.width + gap);
  }
  return extent;
}

export function shift(boxes: Box[], x: number, y: number): void {
  for (const box of boxes) {
    box.x = tidy(x + box.x);
    box.y = tidy(y + box.y);
  }
}
