import { sumBy, unique } from '../../support/collections.ts';
import { anneal, FULL_ROUNDS } from './anneal.ts';
import type { Piece, Standing } from './cost.ts';
import { grow } from './grow.ts';
import { scatterOf } from './scatter.ts';

/**
 * For each attempt, the pull on a piece at the edge of its department, where that of a usual adjacency is 1. Departments
 * start compact, and may stretch further while the adjacencies between them are not met.
 */
const COHESIONS = [1.2, 0.6, 0.6, 0.5, 0.5, 0.4, 0.4, 0.3];
/** A plan will do once neighbours stand at this share of the usual distance: a little under the half that is promised. */
const GOOD_ENOUGH = 0.47;
/** How much a gap within a department counts against a plan, beside the distance between neighbours. */
const SCATTER_FAULT = 0.3;
/** Slivers between the rooms of a department are no reason to try again. */
const FORGIVEN = 0.008;
/** All attempts together may take this many times the rounds that one may. */
const MOST_EFFORT = 4;
/** A few pieces have few arrangements, and need no more rounds than this for each. */
const ROUNDS_PER_PIECE = 30;

type Point = Standing & { z: number };

function distanceBetween(a: Point, b: Point): number {
  const [dx, dy, dz] = [a.x - b.x, a.y - b.y, a.z - b.z];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** The mean distance between neighbours, and the worst gaps in a department, as a share of that between any two pieces. */
function faultOf(pieces: Piece[]): number {
  const centres = pieces.map(({ x, y, z, width, length }) => ({ x: x + width / 2, y: y + length / 2, z }));
  const total = sumBy(centres, (a) => sumBy(centres, (b) => distanceBetween(a, b)));
  const usual = total / (pieces.length * (pieces.length - 1));
  const nearDistances = unique(pieces.flatMap(({ groups }) => groups)).flatMap((group) =>
    group.links.filter(({ isNear }) => isNear).map(({ other }) => distanceBetween(group, other)),
  );
  const near = sumBy(nearDistances, (distance) => distance) / Math.max(1, nearDistances.length);
  const departments = unique(pieces.flatMap(({ groups }) => groups.slice(0, 1)));
  // Once neighbours are near enough, only a whole department makes a plan better.
  return Math.max(GOOD_ENOUGH, near / usual) + (SCATTER_FAULT * Math.max(...departments.map(scatterOf))) / usual;
}

/** Finds a place for each piece of a building, in at most so many rounds of moves to an attempt. */
export function search(pieces: Piece[], mostRounds: number): Standing[] {
  const rounds = Math.min(mostRounds, FULL_ROUNDS, ROUNDS_PER_PIECE * pieces.length);
  // A search that was cut short is not worth repeating.
  const attempts =
    rounds < mostRounds ? Math.min(COHESIONS.length, Math.floor((MOST_EFFORT * mostRounds) / rounds)) : 1;
  const groups = unique(pieces.flatMap((piece) => piece.groups));
  let best: { spots: Standing[]; fault: number } | undefined;
  for (const [attempt, cohesion] of COHESIONS.slice(0, attempts).entries()) {
    for (const group of groups) group.cohesion = cohesion / (2 * group.radius);
    if (attempt === 0) grow(pieces);
    anneal(pieces, rounds);
    const fault = attempts > 1 && pieces.length > 1 ? faultOf(pieces) : 0;
    if (!best || fault < best.fault) best = { spots: pieces.map(({ x, y }) => ({ x, y })), fault };
    if (fault <= GOOD_ENOUGH + FORGIVEN) break;
  }
  return best?.spots ?? [];
}
