import type { NeedOf } from '../../program/schema.ts';
import { sumBy } from '../../support/collections.ts';
import type { Group, Link } from './cost.ts';

export type Adjacency = NeedOf<'adjacency'>;

const STRENGTH_WEIGHTS = { required: 2, preferred: 1, optional: 0.5 };
/** The gap between rooms that are to be apart outweighs every other wish, however many there are. */
const CLEARANCE_WEIGHT = 20;
/** A stated greatest distance is checked in the design, so it should hold here first. */
const DISTANCE_WEIGHT = 3;
/** Rooms that are to be apart repel each other up to this share of the storey's side, which is more than rooms usually are. */
const APART_SHARE = 0.75;
/** Where pieces have more adjacencies than this, each counts for less, so that they cannot tear departments up. */
const USUAL_LINKS = 2;

export interface Scale {
  /** The side of a square as large as the largest storey. */
  side: number;
  /** The least gap between rooms that are to be apart. */
  clearance: number;
  /** How many of the search's lengths make one of the program's. */
  steps: number;
}

export interface Pair {
  need: Adjacency;
  from: Group;
  to: Group;
}

const statedWeight = ({ need }: Pair): number => STRENGTH_WEIGHTS[need.strength] * (need.weight?.value ?? 1);

/** How far from its centre a group's corners may be. */
function reachOf({ pieces: [first], pieces, radius }: Group): number {
  if (!first || pieces.length > 1) return radius * Math.SQRT2;
  return Math.sqrt(first.width * first.width + first.length * first.length) / 2;
}

/** What a pair asks of the distance between its ends. */
function wishesOf({ need, from, to }: Pair, weight: number, scale: Scale): Omit<Link, 'other'>[] {
  if (need.relation === 'apart') {
    const gap = Math.max(scale.clearance, (need.distance?.value ?? 0) * scale.steps);
    return [
      { isNear: false, weight, enough: APART_SHARE * scale.side },
      { isNear: false, weight: CLEARANCE_WEIGHT, enough: reachOf(from) + reachOf(to) + gap },
    ];
  }
  // Two departments are to stand side by side, not to mingle.
  const enough = from.pieces.length > 1 && to.pieces.length > 1 ? from.radius + to.radius : 0;
  return [{ isNear: true, weight: need.distance ? weight * DISTANCE_WEIGHT : weight, enough }];
}

/** Gives both ends of each pair their links. */
export function link(pairs: Pair[], pieceCount: number, scale: Scale): void {
  const meanWeight = sumBy(pairs, statedWeight) / pairs.length || 1;
  const thinning = Math.min(1, (USUAL_LINKS * pieceCount) / (2 * pairs.length));
  for (const pair of pairs) {
    const { from, to } = pair;
    // The pull on a group is shared among its pieces.
    const bulk = Math.sqrt(Math.max(from.pieces.length, to.pieces.length));
    const pull = (statedWeight(pair) / meanWeight) * thinning * bulk;
    for (const { isNear, weight, enough } of wishesOf(pair, pull, scale)) {
      from.links.push({ other: to, isNear, weight, enough });
      to.links.push({ other: from, isNear, weight, enough });
    }
  }
}
