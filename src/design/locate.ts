import { maxBy } from '../support/collections.ts';
import type { Extent, Space } from './design.ts';
import { indexByExtent } from './extent-index.ts';
import { distanceTo, middleOf } from './plan.ts';

/** In metres. A space that has only an outline is taken to be this high. */
const ASSUMED_HEIGHT = 2.4;
/** In metres. A recessed light, or a unit above a suspended ceiling, is no further over its room. */
const CEILING_VOID = 0.5;
/** In metres. The middle of what is set into a wall is no further from its room. */
const RECESS = 0.15;
/** In metres. The middle of a door or a window is no further from the rooms that it serves. */
const REVEAL = 0.45;

/** In metres. A lower shape is only an outline. */
const LEAST_HEIGHT = 0.01;

export const isFlat = ({ min, max }: Extent): boolean => (max[2] ?? 0) - (min[2] ?? 0) < LEAST_HEIGHT;

/** The levels of a space's floor and ceiling. */
export function floorAndCeilingOf({ extent, height }: Space): { floor: number; ceiling: number } {
  const floor = extent?.min[2] ?? 0;
  const hasBody = extent && !isFlat(extent);
  return { floor, ceiling: hasBody ? (extent.max[2] ?? 0) : floor + (height ?? ASSUMED_HEIGHT) };
}

export interface Locator {
  /** The smallest space whose footprint holds the middle of a shape, or else the one into whose wall or ceiling it is set. */
  around(shape: Extent): Space | undefined;
  /** The spaces on either side of a door or a window. */
  beside(shape: Extent): Space[];
}

export function spaceLocator(spaces: Space[]): Locator {
  const search = indexByExtent(spaces, ({ extent }) => extent);
  const within = (shape: Extent, reach: number, above: number): Space[] => {
    const middle = middleOf(shape);
    const [x, y, z] = middle;
    return search({ min: middle, max: middle }, reach).filter((space) => {
      const { floor, ceiling } = floorAndCeilingOf(space);
      return z >= floor && z <= ceiling + above && distanceTo([x, y], space.outline ?? []) <= reach;
    });
  };
  return {
    around(shape) {
      const [x, y] = middleOf(shape);
      const holding = within(shape, 0, 0);
      if (holding.length === 0) {
        const bySize = within(shape, RECESS, CEILING_VOID).sort((a, b) => (a.areaM2 ?? 0) - (b.areaM2 ?? 0));
        return maxBy(bySize, ({ outline = [] }) => -distanceTo([x, y], outline));
      }
      // A space that is drawn too high reaches into the storey above, whose own spaces come first.
      const highest = Math.max(...holding.map((space) => floorAndCeilingOf(space).floor));
      const onTop = holding.filter((space) => highest - floorAndCeilingOf(space).floor < ASSUMED_HEIGHT / 2);
      return maxBy(onTop, ({ areaM2 = 0 }) => -areaM2);
    },
    beside: (shape) => within(shape, REVEAL, 0),
  };
}
