import { append, sumBy, unique } from '../support/collections.ts';
import { memoized, memoizedWeakly } from '../support/memo.ts';
import type { Design, Passage, Space } from './design.ts';
import { indexByExtent } from './extent-index.ts';
import { type Strip, stripsBetween, THICKEST_WALL } from './facing.ts';
import { floorAndCeilingOf, isFlat } from './locate.ts';
import { frameOf, isInside, JUST_INSIDE, lengthOf, middleOf, pointBeside, pointInside } from './plan.ts';

/** A `side` is where two footprints meet with no room for a wall. The model does not say whether there is one. */
export type Shared = 'door' | 'opening' | 'wall' | 'side';

/** The closest tie first. */
export const SHARED: Shared[] = ['door', 'opening', 'wall', 'side'];

/** In metres. Spaces that face each other for less meet at a corner. */
const SHORTEST_WALL = 0.5;
/** In metres. No wall is thinner. */
const THINNEST_WALL = 0.02;
/** In metres. One can walk under this. Spaces of two storeys that overlap by less are only drawn too high. */
const HEADROOM = 1.8;
/** In metres. An opening that starts higher above the floor is a hatch or a window. */
const HIGHEST_THRESHOLD = 0.4;
/** In metres: how far the middle of a door may be outside its wall. */
const DOOR_OFFSET = 0.25;

/** Two spaces are on one level if their heights overlap by this share of the lower one's. */
const LEAST_OVERLAP = { onOneStorey: 1 / 4, otherwise: 3 / 4 };

const hasBoundaries = ({ boundaries }: Space): boolean =>
  boundaries.some(({ kind }) => kind === 'door' || kind === 'opening' || kind === 'wall');

/** Whether the model tells, for every pair of the one and the other, if they are neighbours. */
export function areNeighboursKnown(some: Space[], others: Space[]): boolean {
  const isDrawn = ({ outline }: Space): boolean => !!outline;
  // A space without a footprint can be judged only by boundaries, which the other must then have too.
  const canJudge = (these: Space[], those: Space[]): boolean =>
    these.every(isDrawn) ||
    (these.every((space) => isDrawn(space) || hasBoundaries(space)) && those.every(hasBoundaries));
  return canJudge(some, others) && canJudge(others, some);
}

function areLevel(a: Space, b: Space): boolean {
  const isOneStorey = a.storey && b.storey ? Math.abs(a.storey.elevation - b.storey.elevation) < HEADROOM : undefined;
  if (!a.extent || !b.extent) return isOneStorey ?? true;
  if (isOneStorey !== undefined && (isFlat(a.extent) || isFlat(b.extent))) return isOneStorey;
  const [ofA, ofB] = [floorAndCeilingOf(a), floorAndCeilingOf(b)];
  const overlap = Math.min(ofA.ceiling, ofB.ceiling) - Math.max(ofA.floor, ofB.floor);
  const lowest = Math.min(ofA.ceiling - ofA.floor, ofB.ceiling - ofB.floor);
  return overlap >= Math.min(HEADROOM, lowest * (isOneStorey ? LEAST_OVERLAP.onOneStorey : LEAST_OVERLAP.otherwise));
}

function liesIn(inner: Space, outer: Space): boolean {
  const point = pointInside(inner.outline ?? []);
  return inner.partOf === outer || (!!point && isInside(point, outer.outline ?? []));
}

/** Whether a third space, such as a shaft, fills a strip. One that holds either side too, as a flat does, is not between. */
function isFilledBy({ middle, width }: Strip, { outline = [] }: Space): boolean {
  const holds = (across: number): boolean => isInside(pointBeside(middle, lengthOf(middle) / 2, across), outline);
  const side = width / 2 + JUST_INSIDE;
  return holds(0) && !holds(side) && !holds(-side);
}

function leadsThrough(passage: Passage, { middle, width }: Strip, floor: number): boolean {
  const [x, y] = middleOf(passage);
  const [along, across] = frameOf(middle)([x, y]);
  const [bottom = 0, top = 0] = [passage.min[2], passage.max[2]];
  const isWalkable = bottom <= floor + HIGHEST_THRESHOLD && top >= floor + HEADROOM - HIGHEST_THRESHOLD;
  const isAlong = along >= -THINNEST_WALL && along <= lengthOf(middle) + THINNEST_WALL;
  return isWalkable && isAlong && Math.abs(across) <= Math.abs(width) / 2 + DOOR_OFFSET;
}

function sharedByShape(a: Space, b: Space, around: Space[], passages: Passage[]): Shared | undefined {
  const isClear = (strip: Strip): boolean =>
    strip.width < THINNEST_WALL || !around.some((third) => third !== b && isFilledBy(strip, third));
  const strips = stripsBetween(a.outline ?? [], b.outline ?? []).filter(isClear);
  if (sumBy(strips, ({ middle }) => lengthOf(middle)) < SHORTEST_WALL)
    return liesIn(a, b) || liesIn(b, a) ? 'side' : undefined;
  const floor = Math.max(floorAndCeilingOf(a).floor, floorAndCeilingOf(b).floor);
  const ways = passages.filter((passage) => strips.some((strip) => leadsThrough(passage, strip, floor)));
  const way = SHARED.find((kind) => ways.some((passage) => passage.kind === kind));
  return way ?? (strips.some(({ width }) => width < THINNEST_WALL) ? 'side' : 'wall');
}

/** An outer wall bounds many spaces that are far apart, so one that is shared counts only where the shapes agree. */
function sharedByBoundaries(a: Space, b: Space, byShape: Shared | undefined): Shared | undefined {
  const elements = new Set(b.boundaries.map(({ element }) => element));
  const shares = (kind: Shared): boolean =>
    a.boundaries.some((each) => each.kind === kind && each.element && elements.has(each.element));
  const hasOpenSide = ({ boundaries }: Space): boolean =>
    boundaries.some(({ kind, element }) => kind === 'opening' && !element);
  if (shares('door')) return 'door';
  if (!byShape && a.outline && b.outline) return undefined;
  if (shares('opening') || (byShape === 'side' && hasOpenSide(a) && hasOpenSide(b))) return 'opening';
  if (shares('wall')) return 'wall';
  // Exporters often leave out the boundary of an open side or a door, so there the shapes are believed.
  return byShape === 'wall' ? undefined : byShape;
}

/** Returns a function that gives the neighbours of a space, and what it shares with each. A slab does not count. */
export const neighboursIn: (design: Design) => (space: Space) => Map<Space, Shared> = memoizedWeakly(
  ({ spaces, passages = [] }: Design) => {
    const spacesNear = indexByExtent(spaces, ({ extent }) => extent);
    const passagesNear = indexByExtent(passages, (passage) => passage);
    const bounded = new Map<number, Space[]>();
    for (const space of spaces)
      for (const { element, kind } of space.boundaries)
        if (element && kind !== 'other') append(bounded, element, space);

    return memoized((space: Space) => {
      const isBeside = (other: Space): boolean => other !== space && !other.isAreaPlan && areLevel(space, other);
      const around = space.extent ? spacesNear(space.extent, THICKEST_WALL).filter(isBeside) : [];
      const ways = space.extent ? passagesNear(space.extent, THICKEST_WALL) : [];
      const byShape = new Map(around.map((other) => [other, sharedByShape(space, other, around, ways)]));
      const byElement = space.boundaries.flatMap(({ element }) => bounded.get(element ?? 0) ?? []);

      const neighbours = new Map<Space, Shared>();
      for (const other of unique([...around, ...unique(byElement).filter(isBeside)])) {
        const areBounded = hasBoundaries(space) && hasBoundaries(other);
        const shared = areBounded ? sharedByBoundaries(space, other, byShape.get(other)) : byShape.get(other);
        if (shared) neighbours.set(other, shared);
      }
      return neighbours;
    });
  },
);
