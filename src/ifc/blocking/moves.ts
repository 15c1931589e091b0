// The moves of the search. None makes an overlap.

import { costAt, drop, type Group, lift, type Piece, type Standing } from './cost.ts';
import { scatterOf } from './scatter.ts';

export interface Temper {
  /** How much worse the move may make the plan. */
  allowed: number;
  /** What a gap within a department costs, for each unit of its length. */
  scatterWeight: number;
}

/** Moves a piece along one axis, at most until it touches another. */
export function slide(piece: Piece, distance: number, isAcross: boolean, temper: Temper): void {
  const to = isAcross ? { x: piece.x + distance, y: piece.y } : { x: piece.x, y: piece.y + distance };
  const other = piece.floor.obstacleAt(piece, to.x, to.y);
  if (other) {
    if (isAcross) to.x = distance > 0 ? other.x - piece.width : other.x + other.width;
    else to.y = distance > 0 ? other.y - piece.length : other.y + other.length;
    const isStuck = to.x === piece.x && to.y === piece.y;
    if (isStuck || piece.floor.obstacleAt(piece, to.x, to.y)) return;
  }
  attempt([moveOf(piece, to)], temper);
}

/** Moves a piece to a free place, or else exchanges it with the one that is there. */
export function jump(piece: Piece, to: Standing, temper: Temper): void {
  const other = piece.floor.obstacleAt(piece, to.x, to.y);
  if (!other) attempt([moveOf(piece, to)], temper);
  // The larger is the likelier not to fit, so it is tried first.
  else if (piece.width * piece.length > other.width * other.length) swap(piece, other, temper);
  else swap(other, piece, temper);
}

function swap(a: Piece, b: Piece, temper: Temper): void {
  const toA = spotInstead(a, b);
  const toB = toA && spotInstead(b, a);
  if (!toA || !toB) return;
  const meetAcross = toA.x < toB.x + b.width && toB.x < toA.x + a.width;
  const meetAlong = toA.y < toB.y + b.length && toB.y < toA.y + a.length;
  if (!(meetAcross && meetAlong)) attempt([moveOf(a, toA), moveOf(b, toB)], temper);
}

/** A free place for a piece in a corner of the place that another leaves. */
function spotInstead(piece: Piece, leaving: Piece): Standing | undefined {
  for (let corner = 0; corner < 4; corner++) {
    const x = leaving.x + (corner % 2 === 0 ? 0 : leaving.width - piece.width);
    const y = leaving.y + (corner < 2 ? 0 : leaving.length - piece.length);
    if (!piece.floor.obstacleAt(piece, x, y, leaving)) return { x, y };
  }
  return undefined;
}

interface Move {
  piece: Piece;
  from: Standing;
  to: Standing;
}

const moveOf = (piece: Piece, to: Standing): Move => ({ piece, from: { x: piece.x, y: piece.y }, to });

/** Makes the moves, and takes them back if they cost too much. */
function attempt(moves: Move[], { allowed, scatterWeight }: Temper): void {
  let change = 0;
  for (const { piece, from, to } of moves) {
    lift(piece);
    change += costAt(piece, to.x, to.y) - costAt(piece, from.x, from.y);
    drop(piece, to.x, to.y);
  }
  // Scatter is slow to measure, so it is first taken to vanish, which rules most moves out.
  const departments = scatterWeight > 0 ? departmentsOf(moves) : [];
  for (const { scatter } of departments) change -= scatterWeight * scatter;
  const scatters = change < allowed ? departments.map(scatterOf) : [];
  for (const scatter of scatters) change += scatterWeight * scatter;

  if (change < allowed) {
    for (const { piece, from } of moves) piece.floor.move(piece, from);
    for (const [index, department] of departments.entries()) department.scatter = scatters[index] ?? 0;
    return;
  }
  for (const { piece, from } of moves) {
    lift(piece);
    drop(piece, from.x, from.y);
  }
}

function departmentsOf([first, second]: Move[]): Group[] {
  const [one, other] = [first?.piece.groups[0], second?.piece.groups[0]];
  if (!one) return [];
  return other && other !== one ? [one, other] : [one];
}
