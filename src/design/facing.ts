import type { Ring } from './design.ts';
import { type Edge, edgesOf, frameOf, lengthOf, pointBeside } from './plan.ts';

/** In metres: spaces on the two sides of a wall are no further apart, and a corridor is wider. */
export const THICKEST_WALL = 0.8;
/** In metres: spaces that are drawn carelessly overlap by up to this much. */
const DEEPEST_OVERLAP = 0.3;
/** The tangent of 15 degrees. The two faces of a wall may taper, and those of a curved one are cut at other points. */
const MOST_SKEW = 0.27;

/** In metres. Edges that overlap by less only meet at their ends. */
const SHORTEST_STRIP = 1e-6;

/** A stretch along which two footprints face each other. */
export interface Strip {
  /** The line midway between them, with the first to its left. */
  middle: Edge;
  width: number;
}

export function stripsBetween(a: Ring[], b: Ring[]): Strip[] {
  const strips: Strip[] = [];
  const others = edgesOf(b);
  for (const edge of edgesOf(a)) {
    const [place, length] = [frameOf(edge), lengthOf(edge)];
    for (const [from, to] of others) {
      // Both have their space to the left, so an edge that faces this one runs the other way.
      const [[end, gapAtEnd], [start, gapAtStart]] = [place(from), place(to)];
      const [first, last] = [Math.max(start, 0), Math.min(end, length)];
      const skew = (gapAtEnd - gapAtStart) / (end - start);
      if (last - first < SHORTEST_STRIP || Math.abs(skew) > MOST_SKEW) continue;
      const gapAt = (along: number): number => gapAtStart + skew * (along - start);
      const width = gapAt((first + last) / 2);
      if (width > THICKEST_WALL || width < -DEEPEST_OVERLAP) continue;
      strips.push({
        width,
        middle: [pointBeside(edge, first, gapAt(first) / 2), pointBeside(edge, last, gapAt(last) / 2)],
      });
    }
  }
  return strips;
}
