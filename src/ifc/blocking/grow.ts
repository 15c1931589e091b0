import { append } from '../../support/collections.ts';
import { costAt, drop, type Group, type Piece, SPOTS_BESIDE, spotBeside } from './cost.ts';

/** How many of its neighbours, and of the latest pieces, a piece is tried beside. The latest are at the edge. */
const [NEIGHBOURS_TRIED, LATEST_TRIED] = [6, 4];

const nearGroupsOf = ({ links }: Group): Group[] =>
  links
    .filter(({ isNear }) => isNear)
    .sort((a, b) => b.weight - a.weight)
    .map(({ other }) => other);

/** Depth first along the strongest adjacencies, so that each item comes soon after one that it should be near. */
function inChains<T>(items: T[], neighboursOf: (item: T) => T[]): T[] {
  const open = new Set(items);
  const ordered: T[] = [];
  const next = items.toReversed();
  for (let item = next.pop(); item; item = next.pop()) {
    if (!open.delete(item)) continue;
    ordered.push(item);
    for (const other of neighboursOf(item).toReversed()) if (open.has(other)) next.push(other);
  }
  return ordered;
}

/** Gives every piece a first place: department by department, each piece at the cheapest free spot beside another. */
export function grow(pieces: Piece[]): void {
  const nearGroups = new Map(
    [...new Set(pieces.flatMap(({ groups }) => groups))].map((each) => [each, nearGroupsOf(each)]),
  );
  const neighboursOf = ({ groups }: Piece): Piece[] =>
    groups.flatMap((group) => nearGroups.get(group) ?? []).flatMap((other) => other.pieces.slice(0, 1));
  const departmentsOf = (some: Piece[]): Group[] => [...new Set(some.flatMap(({ groups }) => groups.slice(0, 1)))];
  const departments = inChains(departmentsOf(pieces), (each) => departmentsOf(each.pieces.flatMap(neighboursOf)));

  const placed = new Map<Piece['floor'], Piece[]>();
  const rightmost = new Map<Piece['floor'], Piece>();
  for (const department of departments) {
    for (const piece of inChains(department.pieces, neighboursOf)) {
      const { floor } = piece;
      const earlier = placed.get(floor) ?? [];
      const edge = rightmost.get(floor);
      const neighbours = neighboursOf(piece).filter(({ isPlaced }) => isPlaced);
      place(piece, [...neighbours.slice(0, NEIGHBOURS_TRIED), ...sampleOf(earlier)], edge);
      append(placed, floor, piece);
      if (!edge || piece.x + piece.width > edge.x + edge.width) rightmost.set(floor, piece);
    }
  }
}

/** The latest pieces, and then ever fewer of the earlier ones, which lets a plan grow on every side. */
function sampleOf(pieces: Piece[]): Piece[] {
  const sample: Piece[] = [];
  for (let back = 1; back <= pieces.length; back += Math.ceil(back / LATEST_TRIED)) {
    sample.push(pieces[pieces.length - back] as Piece);
  }
  return sample;
}

/** Beyond the rightmost piece there is always room. */
function place(piece: Piece, anchors: Piece[], rightmost: Piece | undefined): void {
  let best = rightmost
    ? { x: rightmost.x + rightmost.width, y: rightmost.y }
    : { x: -Math.round(piece.width / 2), y: -Math.round(piece.length / 2) };
  let least = costAt(piece, best.x, best.y);
  for (const anchor of anchors) {
    for (let spot = 0; spot < SPOTS_BESIDE; spot++) {
      const { x, y } = spotBeside(piece, anchor, spot);
      const cost = piece.floor.obstacleAt(piece, x, y) ? Infinity : costAt(piece, x, y);
      if (cost < least) [best, least] = [{ x, y }, cost];
    }
  }
  drop(piece, best.x, best.y);
  piece.floor.add(piece);
  piece.isPlaced = true;
}
