import type { Location } from '../../program/locations.ts';
import type { Model } from '../../program/model.ts';
import { groupBy } from '../../support/collections.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { arrange } from './arrange.ts';
import { BLOCK_GAP, type Box, boxOf, metreOf, pack, ROOM_GAP, shift, up } from './boxes.ts';
import { type Storey, stack } from './stack.ts';

export type { Box };

export interface StoreyPlan {
  x: number;
  y: number;
  z: number;
  boxes: Box[];
}

/** In metres. */
const BUILDING_GAP = 12;

const largest = <T>(items: T[], sizeOf: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, sizeOf(item)), 0);

/** The model and the room lists both need the plans, so they are made once. */
export const blockOut: (model: Model) => Map<Location, StoreyPlan> = memoizedWeakly(plansOf);

/** A blocking diagram: a box of the programmed area for each room, with its department and its neighbours on its storey. */
function plansOf(model: Model): Map<Location, StoreyPlan> {
  const metre = metreOf(model);
  const storeyOf = (location: Location): Storey => {
    const rooms = groupBy(location.rooms, ({ line }) => model.departmentOf(line));
    const departments = [...rooms.values()].map((own) => own.map((room) => boxOf(model, room, metre)));
    const boxes = departments.flat();
    return { location, boxes, departments, height: largest(boxes, ({ height }) => height), z: 0 };
  };
  const locations = model.locations.filter(({ kind }) => kind === 'storey');
  const buildings = [...groupBy(locations, ({ parent }) => parent).values()].map((own) =>
    stack(own.map(storeyOf), metre),
  );
  const arranged = arrange(model, buildings);

  const plans = new Map<Location, StoreyPlan>();
  let x = 0;
  for (const storeys of buildings) {
    const placed: { z: number; top: number; far: number }[] = [];
    let [width, roof] = [0, -Infinity];
    for (const storey of storeys) {
      const { location, boxes, z, height } = storey;
      if (!arranged.has(storey)) packByDepartment(storey, metre);
      const top = z + height;
      // Rooms taller than their storey would reach into the next, so that one moves aside.
      const inTheWay = z < roof ? placed.filter((each) => each.z < top && z < each.top) : [];
      const y = up(largest(inTheWay, ({ far }) => far));
      roof = Math.max(roof, top);
      placed.push({ z, top, far: y + largest(boxes, (box) => box.y + box.length) + BLOCK_GAP * metre });
      plans.set(location, { x, y, z, boxes });
      width = Math.max(
        width,
        largest(boxes, (box) => box.x + box.width),
      );
    }
    x = up(x + width + BUILDING_GAP * metre);
  }
  return plans;
}

/** The plan of a storey that no adjacency speaks of: a block for each department. */
function packByDepartment({ departments }: Storey, metre: number): void {
  const blocks = departments.map((own) => ({ boxes: own, ...pack(own, ROOM_GAP * metre) }));
  pack(blocks, BLOCK_GAP * metre);
  for (const block of blocks) shift(block.boxes, block.x, block.y);
}
