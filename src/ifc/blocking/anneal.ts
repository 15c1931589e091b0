import { medianOf, unique } from '../../support/collections.ts';
import { type Piece, SPOTS_BESIDE, type Standing, spotBeside } from './cost.ts';
import { jump, slide } from './moves.ts';
import { scatterOf } from './scatter.ts';

/** In a round, each piece tries one move. With this many, a plan can be melted and still sets well. */
export const FULL_ROUNDS = 1500;
/** How much worse a move may make things at the start, in sides of a usual piece. */
const FULL_HEAT = 4;
/** The shares of moves that go beside a neighbour or a room of the department, and that go anywhere close. The rest slide. */
const [BESIDE_SHARE, STEP_SHARE] = [0.45, 0.35];
/** For this share of the rounds departments may fall apart, which lets them pass one another. */
const LOOSE_SHARE = 0.35;
/** What a gap within a department costs in the end, where the length of a usual adjacency costs 1. */
const SCATTER_WEIGHT = 8;

type Random = () => number;

/** Park and Miller's generator from a fixed seed, so that a program always gets the same plan. */
function repeatableRandom(): Random {
  const [multiplier, modulus] = [48_271, 2_147_483_647];
  let state = 1;
  return () => {
    state = (state * multiplier) % modulus;
    return state / modulus;
  };
}

const oneOf = <T>(items: T[], random: Random): T | undefined => items[Math.floor(random() * items.length)];

/** A piece that this one should be near, or one of its own group. */
function anchorFor(piece: Piece, random: Random): Piece {
  const group = oneOf(piece.groups, random);
  const link = group && oneOf(group.links, random);
  return oneOf((link?.isNear ? link.other : group)?.pieces ?? [], random) ?? piece;
}

/**
 * Improves a plan by simulated annealing: it tries small moves, takes those that do little harm, and allows ever less harm.
 * With few rounds it starts cool, and only polishes the plan that it is given.
 */
export function anneal(pieces: Piece[], rounds: number): void {
  const random = repeatableRandom();
  const side = medianOf(pieces.map(({ width, length }) => Math.sqrt(width * length)));
  const heat = FULL_HEAT * side * Math.min(1, rounds / FULL_ROUNDS);
  const departments = unique(pieces.flatMap(({ groups }) => groups.slice(0, 1)));
  const lastLoose = Math.floor(rounds * LOOSE_SHARE);
  for (let round = 0; round < rounds; round++) {
    if (round === lastLoose + 1) for (const department of departments) department.scatter = scatterOf(department);
    const left = 1 - round / rounds;
    const scatterWeight = (SCATTER_WEIGHT * Math.max(0, round - lastLoose)) / (rounds - lastLoose);
    for (const piece of pieces) {
      const temper = { allowed: heat * left * left * random(), scatterWeight };
      const kind = random();
      if (kind < BESIDE_SHARE) {
        jump(piece, spotBeside(piece, anchorFor(piece, random), Math.floor(random() * SPOTS_BESIDE)), temper);
      } else if (kind < BESIDE_SHARE + STEP_SHARE) {
        jump(piece, spotAround(piece, random), temper);
      } else {
        slide(piece, Math.round(side * (random() - 0.5)), random() < 0.5, temper);
      }
    }
  }
}

/** Up to about two of its own sides away, and mostly nearer. */
function spotAround({ x, y, width, length }: Piece, random: Random): Standing {
  const reach = 2 * (width + length) * random();
  return { x: x + Math.round(reach * (random() - 0.5)), y: y + Math.round(reach * (random() - 0.5)) };
}
