import type { Model } from '../../program/model.ts';
import { append, groupBy, sumBy } from '../../support/collections.ts';
import { BLOCK_GAP, metreOf, shift } from './boxes.ts';
import type { Group, Piece } from './cost.ts';
import { type Adjacency, link, type Pair } from './links.ts';
import { type Ends, piecesOf, STEPS } from './pieces.ts';
import { search } from './search.ts';
import type { Storey } from './stack.ts';

/** The moves that an attempt at a whole program may try, which take about a quarter of a second. A large one gets fewer rounds. */
const MOST_MOVES = 180_000;
/** Weighing this many links takes as long as the rest of a move. */
const LINKS_PER_MOVE = 25;

/**
 * Lays out the storeys that adjacencies speak of, and returns them. A building's storeys are laid out together, so that
 * neighbours on different storeys stand over one another.
 */
export function arrange(model: Model, buildings: Storey[][]): Set<Storey> {
  const needs = model.program.needs.filter((need) => need.kind === 'adjacency');
  if (needs.length === 0) return new Set();
  const ends = endsOf(model, needs);
  const needsBySubject = groupBy(needs, ({ subject }) => subject);
  const related = buildings
    .map((storeys) => storeys.filter(({ boxes }) => boxes.some(({ room }) => ends.has(room))))
    .filter((storeys) => storeys.length > 0);

  const plans = related.map((storeys) => {
    const { pieces, groups } = piecesOf(model, storeys, ends);
    const scale = { side: sideOf(pieces), clearance: BLOCK_GAP * metreOf(model) * STEPS, steps: STEPS };
    link(pairsAmong(groups, needsBySubject), pieces.length, scale);
    return pieces;
  });
  const linksOf = ({ groups }: Piece): number => sumBy(groups, ({ links }) => links.length);
  const movesPerRound = sumBy(plans.flat(), (piece) => 1 + linksOf(piece) / LINKS_PER_MOVE);
  for (const pieces of plans) {
    const rounds = Math.floor(MOST_MOVES / movesPerRound);
    const spots = search(pieces, rounds);
    const left = spots.reduce((least, { x }) => Math.min(least, x), Infinity);
    const front = spots.reduce((least, { y }) => Math.min(least, y), Infinity);
    for (const [index, { x, y }] of spots.entries())
      shift(pieces[index]?.boxes ?? [], (x - left) / STEPS, (y - front) / STEPS);
  }
  return new Set(related.flat());
}

function endsOf(model: Model, needs: Adjacency[]): Ends {
  const ids = new Set<string>();
  for (const { subject, target } of needs) ids.add(subject).add(target);
  const ends: Ends = new Map();
  for (const id of ids) for (const room of model.roomsOf(id)) append(ends, room, id);
  return ends;
}

/** The adjacencies that have both ends in one building. */
function pairsAmong(groups: Map<string, Group>, needsBySubject: Map<string, Adjacency[]>): Pair[] {
  const pairs: Pair[] = [];
  for (const [id, from] of groups) {
    for (const need of needsBySubject.get(id) ?? []) {
      const to = groups.get(need.target);
      if (to && to !== from) pairs.push({ need, from, to });
    }
  }
  return pairs;
}

function sideOf(pieces: Piece[]): number {
  const floors = [...groupBy(pieces, ({ floor }) => floor).values()];
  const areas = floors.map((own) => sumBy(own, ({ width, length }) => width * length));
  return Math.sqrt(areas.reduce((most, area) => Math.max(most, area), 0));
}
