// What the search moves, and what it tries to make small. Lengths are whole thousandths of the program's unit, so that
// touching is exact, and only arithmetic and square roots are used, which give the same result on every machine.

import type { Box, Rectangle } from './boxes.ts';
import type { Floor } from './floor.ts';

export interface Standing {
  x: number;
  y: number;
}

/** One room, or several that move as one, with the gap around them. */
export interface Piece extends Rectangle {
  boxes: Box[];
  floor: Floor<Piece>;
  z: number;
  /** Its department on its storey first, then each end of an adjacency that it is a part of. */
  groups: Group[];
  /** How hard it is drawn to the middle of the building, which keeps plans compact and storeys over one another. */
  gravity: number;
  isPlaced: boolean;
}

export interface Group {
  pieces: Piece[];
  links: Link[];
  /** How hard a piece is drawn to the group's centre, for each unit of its distance from there. */
  cohesion: number;
  /** Half the side of a square of its area. */
  radius: number;
  z: number;
  /** Of a department, as it was last measured. */
  scatter: number;
  /** The number of its pieces that have a place, and the mean of their centres. */
  placed: number;
  x: number;
  y: number;
}

/** An adjacency, seen from one end. */
export interface Link {
  other: Group;
  isNear: boolean;
  weight: number;
  /** Between the centres. Nothing is gained by being nearer than this, or further apart. */
  enough: number;
}

/** What it costs to put a piece that has been lifted at a place. */
export function costAt(piece: Piece, left: number, front: number): number {
  const x = left + piece.width / 2;
  const y = front + piece.length / 2;
  let cost = piece.gravity * (x * x + y * y);
  for (const group of piece.groups) {
    const share = 1 / (group.placed + 1);
    const offX = x - group.x;
    const offY = y - group.y;
    cost += group.cohesion * (1 - share) * (offX * offX + offY * offY);
    const centreX = group.x + share * offX;
    const centreY = group.y + share * offY;
    for (const { other, isNear, weight, enough } of group.links) {
      if (other.placed === 0) continue;
      const dx = centreX - other.x;
      const dy = centreY - other.y;
      const dz = group.z - other.z;
      const beyond = Math.sqrt(dx * dx + dy * dy + dz * dz) - enough;
      cost += weight * Math.max(0, isNear ? beyond : -beyond);
    }
  }
  return cost;
}

/** Takes a piece out of its groups' centres. It keeps its place on the floor. */
export function lift(piece: Piece): void {
  for (const group of piece.groups) {
    if (--group.placed === 0) continue;
    group.x -= (piece.x + piece.width / 2 - group.x) / group.placed;
    group.y -= (piece.y + piece.length / 2 - group.y) / group.placed;
  }
}

/** Counts a lifted piece in its groups' centres, at a place. */
export function drop(piece: Piece, x: number, y: number): void {
  piece.x = x;
  piece.y = y;
  for (const group of piece.groups) {
    group.placed++;
    group.x += (x + piece.width / 2 - group.x) / group.placed;
    group.y += (y + piece.length / 2 - group.y) / group.placed;
  }
}

/** Four sides, and on each either end in line. */
export const SPOTS_BESIDE = 8;

/** One of the places at which a piece touches another. */
export function spotBeside(piece: Piece, anchor: Piece, spot: number): Standing {
  const [isAcross, isAfter, isAtEnd] = [spot % 2 === 0, spot % 4 < 2, spot < 4];
  const touching = (start: number, size: number, own: number): number => (isAfter ? start + size : start - own);
  const inLine = (start: number, size: number, own: number): number => (isAtEnd ? start + size - own : start);
  return {
    x: (isAcross ? touching : inLine)(anchor.x, anchor.width, piece.width),
    y: (isAcross ? inLine : touching)(anchor.y, anchor.length, piece.length),
  };
}
