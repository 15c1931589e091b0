import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import { append, groupBy, sumBy } from '../../support/collections.ts';
import { BLOCK_GAP, type Box, metreOf, pack, ROOM_GAP, shift } from './boxes.ts';
import type { Group, Piece } from './cost.ts';
import { Floor } from './floor.ts';
import type { Storey } from './stack.ts';

/** The search's lengths are this many to the program's unit. */
export const STEPS = 1000;
/** Enough pieces for a department to take any shape. More would only slow the search. */
const MOST_LOOSE_PIECES = 12;
/** The pull on a piece at the edge of its storey, where that of a usual adjacency is 1. */
const GRAVITY = 0.1;

/** The ids of the entries that adjacencies name and that a room is a part of. */
export type Ends = Map<Room, string[]>;

const radiusOf = (pieces: Pick<Piece, 'width' | 'length'>[]): number =>
  Math.sqrt(sumBy(pieces, ({ width, length }) => width * length)) / 2;

function join(pieces: Piece[]): Group {
  const radius = radiusOf(pieces);
  const z = sumBy(pieces, (piece) => piece.z) / pieces.length;
  const group: Group = { pieces, links: [], cohesion: 0, radius, z, scatter: 0, placed: 0, x: 0, y: 0 };
  for (const piece of pieces) piece.groups.push(group);
  return group;
}

/** Parts a department's boxes into those that move as one. The rooms of a line always do. */
function partsOf(boxes: Box[], ends: Ends): Box[][] {
  const alike = [...groupBy(boxes, ({ room }) => ends.get(room)?.join('\n')).values()];
  if (alike.length === 1) return alike;
  return alike.flatMap((own) => {
    const lines = [...groupBy(own, ({ room }) => room.line).values()];
    const linesEach = Math.ceil(lines.length / MOST_LOOSE_PIECES);
    return [...groupBy(lines.entries(), ([index]) => Math.floor(index / linesEach)).values()].map((part) =>
      part.flatMap(([, line]) => line),
    );
  });
}

function piecesOn(model: Model, storey: Storey, ends: Ends): Piece[] {
  const metre = metreOf(model);
  const departments = storey.departments.map((own) => {
    const parts = partsOf(own, ends);
    const gap = (parts.length === 1 && own.length > 1 ? BLOCK_GAP : ROOM_GAP) * metre;
    return parts.map((boxes) => {
      const { width, length } = pack(boxes, ROOM_GAP * metre);
      shift(boxes, Math.round((gap / 2) * STEPS) / STEPS, Math.round((gap / 2) * STEPS) / STEPS);
      return { boxes, x: 0, y: 0, width: Math.ceil((width + gap) * STEPS), length: Math.ceil((length + gap) * STEPS) };
    });
  });
  const floor = new Floor<Piece>(departments.flat());
  const gravity = GRAVITY / (2 * radiusOf(departments.flat()));
  return departments.flatMap((parts) => {
    const pieces = parts.map(
      (part): Piece => ({ ...part, floor, z: storey.z * STEPS, groups: [], gravity, isPlaced: false }),
    );
    return join(pieces).pieces;
  });
}

/** The pieces of some storeys of one building, and the group that each end of an adjacency has among them. */
export function piecesOf(model: Model, storeys: Storey[], ends: Ends): { pieces: Piece[]; groups: Map<string, Group> } {
  const pieces = storeys.flatMap((storey) => piecesOn(model, storey, ends));
  const members = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const room = piece.boxes[0]?.room;
    for (const id of (room && ends.get(room)) ?? []) append(members, id, piece);
  }
  return { pieces, groups: new Map([...members].map(([id, own]) => [id, join(own)])) };
}
