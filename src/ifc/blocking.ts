import type { Location } from '../program/locations.ts';
import type { Model } from '../program/model.ts';
import type { Room } from '../program/rooms.ts';
import { groupBy, sumBy } from '../support/collections.ts';
import { convertUnit, tidy, unitOf } from '../support/units.ts';

interface Rectangle {
  x: number;
  y: number;
  width: number;
  length: number;
}

export interface Box extends Rectangle {
  room: Room;
  height: number;
}

export interface StoreyPlan {
  x: number;
  y: number;
  z: number;
  boxes: Box[];
}

/** In metres. */
const [NOMINAL_SIDE, USUAL_HEIGHT, ROOM_GAP, BLOCK_GAP] = [1, 3, 0.3, 3];

const up = (value: number): number => Math.ceil(value * 1000) / 1000;

/** Lays rectangles out in rows, the longest first, and returns the nearly square extent. */
function pack(rectangles: Rectangle[], gap: number): Rectangle {
  const limit = 1.2 * Math.sqrt(sumBy(rectangles, ({ width, length }) => (width + gap) * (length + gap)));
  const extent = { x: 0, y: 0, width: 0, length: 0 };
  let [x, y] = [0, 0];
  for (const rectangle of rectangles.toSorted((a, b) => b.length - a.length)) {
    if (x > 0 && x + rectangle.width > limit) [x, y] = [0, up(extent.length + gap)];
    [rectangle.x, rectangle.y] = [x, y];
    extent.width = Math.max(extent.width, x + rectangle.width);
    extent.length = Math.max(extent.length, y + rectangle.length);
    x = up(x + rectangle.width + gap);
  }
  return extent;
}

/** A blocking diagram: a box of the programmed area for each room, in a block for each department on its storey. */
export function blockOut(model: Model): Map<Location, StoreyPlan> {
  const metre = convertUnit(1, 'm', unitOf('length', model.program.areaUnit));
  const boxOf = (room: Room): Box => {
    const { width, length } = room.line;
    const area = room.area || (NOMINAL_SIDE * metre) ** 2;
    const side =
      width?.value && length?.value
        ? Math.sqrt((area * width.value) / length.value)
        : (room.area && width?.value) || Math.sqrt(area);
    return {
      room,
      x: 0,
      y: 0,
      width: tidy(side),
      length: tidy(area / side),
      height: Math.max(0, model.heightOf(room.line) ?? 0) || up(USUAL_HEIGHT * metre),
    };
  };

  const plans = new Map<Location, StoreyPlan>();
  let x = 0;
  for (const storeys of groupBy(
    model.locations.filter(({ kind }) => kind === 'storey'),
    ({ parent }) => parent,
  ).values()) {
    const placed: { z: number; top: number; far: number }[] = [];
    let [width, roof] = [0, -Infinity];
    for (const storey of storeys) {
      const departments = [...groupBy(storey.rooms.map(boxOf), ({ room }) => model.departmentOf(room.line)).values()];
      const blocks = departments.map((boxes) => ({ boxes, ...pack(boxes, ROOM_GAP * metre) }));
      const extent = pack(blocks, BLOCK_GAP * metre);
      for (const block of blocks) {
        for (const box of block.boxes) {
          box.x = tidy(block.x + box.x);
          box.y = tidy(block.y + box.y);
        }
      }
      const boxes = blocks.flatMap((block) => block.boxes);

      const z = storey.environment?.elevation?.value ?? up(Math.max(0, roof + metre));
      const top = boxes.reduce((highest, { height }) => Math.max(highest, z + height), z);
      // Rooms taller than their storey would reach into the next, so that one moves aside.
      const inTheWay = z < roof ? placed.filter((each) => each.z < top && z < each.top) : [];
      const y = up(inTheWay.reduce((far, each) => Math.max(far, each.far), 0));
      roof = Math.max(roof, top);
      placed.push({ z, top, far: y + extent.length + BLOCK_GAP * metre });
      plans.set(storey, { x, y, z, boxes });
      width = Math.max(width, extent.width);
    }
    x = up(x + width + 4 * BLOCK_GAP * metre);
  }
  return plans;
}
