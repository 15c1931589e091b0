import type { Extent, Space } from './design.ts';
import { indexByExtent } from './extent-index.ts';
import { floorAndCeilingOf } from './locate.ts';
import { distanceBetween, extentAround, gapsBetween } from './plan.ts';

export interface Nearest {
  from: Space;
  /** In metres. */
  distance: number;
}

type Placed = Space & { extent: Extent };

const isPlaced = (space: Space): space is Placed => !!space.extent && !!space.outline;

/** No two spaces are nearer than their boxes. */
const boxDistance = (a: Extent, b: Extent): number =>
  Math.hypot(
    ...gapsBetween(a, b)
      .slice(0, 2)
      .map((gap) => Math.max(0, gap)),
  );

function riseBetween(a: Space, b: Space): number {
  const [ofA, ofB] = [floorAndCeilingOf(a), floorAndCeilingOf(b)];
  return Math.max(0, ofA.floor - ofB.ceiling, ofB.floor - ofA.ceiling);
}

/** The shortest straight line from one of these spaces to one of those, among the ones that have a footprint. */
export function nearestBetween(some: Space[], others: Space[]): Nearest | undefined {
  const targets = others.filter(isPlaced);
  const all = extentAround(targets.map(({ extent }) => extent));
  if (!all) return undefined;
  const search = indexByExtent(targets, ({ extent }) => extent);
  // The likeliest come first, so that the search narrows at once.
  const sources = some
    .filter(isPlaced)
    .map((from) => ({ from, atLeast: boxDistance(from.extent, all) }))
    .sort((a, b) => a.atLeast - b.atLeast);

  let nearest: Nearest | undefined;
  let least = Infinity;
  for (const { from, atLeast } of sources) {
    if (atLeast >= least) break;
    for (const to of search(from.extent, least)) {
      const rise = riseBetween(from, to);
      if (to === from || Math.hypot(boxDistance(from.extent, to.extent), rise) >= least) continue;
      const distance = Math.hypot(distanceBetween(from.outline ?? [], to.outline ?? []), rise);
      if (distance < least) [least, nearest] = [distance, { from, distance }];
    }
  }
  return nearest;
}
