import { maxBy, sumBy } from '../support/collections.ts';
import type { Extent, Ring } from './design.ts';

export type Point = [x: number, y: number];
export type Edge = [from: Point, to: Point];

export const edgesOf = (rings: Ring[]): Edge[] =>
  rings.flatMap((ring) => ring.map((point, at): Edge => [point, ring[(at + 1) % ring.length] ?? point]));

export const lengthOf = ([[ax, ay], [bx, by]]: Edge): number => Math.hypot(bx - ax, by - ay);

export const middleOf = ({ min, max }: Extent): [x: number, y: number, z: number] => {
  const [x = 0, y = 0, z = 0] = min.map((start, axis) => (start + (max[axis] ?? 0)) / 2);
  return [x, y, z];
};

/** Along each axis. It is negative where the two overlap. */
export const gapsBetween = (a: Extent, b: Extent): number[] =>
  a.min.map((start, axis) => Math.max(start - (b.max[axis] ?? 0), (b.min[axis] ?? 0) - (a.max[axis] ?? 0)));

export function extentAround(extents: Extent[]): Extent | undefined {
  if (extents.length <= 1) return extents[0];
  return {
    min: [0, 1, 2].map((axis) => extents.reduce((least, { min }) => Math.min(least, min[axis] ?? 0), Infinity)),
    max: [0, 1, 2].map((axis) => extents.reduce((most, { max }) => Math.max(most, max[axis] ?? 0), -Infinity)),
  };
}

/** Places points by how far they are along an edge, and how far to its right. */
export function frameOf(edge: Edge): (point: Point) => [along: number, across: number] {
  const [[ax, ay], [bx, by]] = edge;
  const length = lengthOf(edge) || 1;
  const [cos, sin] = [(bx - ax) / length, (by - ay) / length];
  return ([x, y]) => [(x - ax) * cos + (y - ay) * sin, (x - ax) * sin - (y - ay) * cos];
}

export function isInside([x, y]: Point, rings: Ring[]): boolean {
  const crossed = edgesOf(rings).filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
  );
  return crossed.length % 2 === 1;
}

function distanceToEdge([x, y]: Point, [[ax, ay], [bx, by]]: Edge): number {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - ax - share * dx, y - ay - share * dy);
}

/** It is 0 for a point inside. */
export const distanceTo = (point: Point, rings: Ring[]): number =>
  isInside(point, rings)
    ? 0
    : edgesOf(rings).reduce((least, edge) => Math.min(least, distanceToEdge(point, edge)), Infinity);

function straddles(edge: Edge, [from, to]: Edge): boolean {
  const place = frameOf(edge);
  return place(from)[1] * place(to)[1] < 0;
}

/** The shortest way from one footprint to another, as the crow flies. */
export function distanceBetween(a: Ring[], b: Ring[]): number {
  const isWithin = (inner: Ring[], outer: Ring[]): boolean => inner.some(([first]) => first && isInside(first, outer));
  if (isWithin(a, b) || isWithin(b, a)) return 0;
  let least = Infinity;
  const others = edgesOf(b);
  for (const edge of edgesOf(a))
    for (const other of others) {
      if (straddles(edge, other) && straddles(other, edge)) return 0;
      least = Math.min(least, distanceToEdge(edge[0], other), distanceToEdge(other[0], edge));
    }
  return least;
}

/** A point just inside a footprint. Its middle may be outside, as that of an L is. */
export function pointInside(rings: Ring[]): Point | undefined {
  const longest = maxBy(edgesOf(rings), lengthOf);
  return longest && pointBeside(longest, lengthOf(longest) / 2, -JUST_INSIDE);
}

/** In metres: clear of an outline, and within the narrowest space. */
export const JUST_INSIDE = 0.1;

/** The point that lies so far along an edge, and so far to its right. */
export function pointBeside(edge: Edge, along: number, across: number): Point {
  const [[ax, ay], [bx, by]] = edge;
  const [cos, sin] = [(bx - ax) / lengthOf(edge), (by - ay) / lengthOf(edge)];
  return [ax + along * cos + across * sin, ay + along * sin - across * cos];
}

/** A room with a pier or a duct in a corner still has a width and a length. */
const LEAST_FILL_OF_RECTANGLE = 0.95;

/** The sides of a footprint that is a rectangle, however it is turned, the shorter first. */
export function sidesOf(rings: Ring[]): number[] | undefined {
  const longest = maxBy(edgesOf(rings), lengthOf);
  if (!longest) return undefined;
  const placed = rings.map((ring) => ring.map(frameOf(longest)));
  const [a = 0, b = 0] = [0, 1].map((axis) => {
    const values = placed.flat().map((point) => point[axis] ?? 0);
    return Math.max(...values) - Math.min(...values);
  });
  const area = Math.abs(sumBy(edgesOf(placed), ([[ax, ay], [bx, by]]) => ax * by - bx * ay)) / 2;
  return area >= LEAST_FILL_OF_RECTANGLE * a * b ? [Math.min(a, b), Math.max(a, b)] : undefined;
}
