import type { Group, Piece } from './cost.ts';

/** Measuring takes the square of this many steps. A department of more pieces is held together by its cohesion alone. */
const MOST_MEASURED = 32;

/** Kept between calls, since the search makes very many. */
const shortest = new Float64Array(MOST_MEASURED);
const JOINED = -1;

const gapBetween = (a: Piece, b: Piece): number =>
  Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width) + Math.max(0, a.y - b.y - b.length, b.y - a.y - a.length);

/** The length of the shortest bridges that would join all of a department's pieces, by Prim's method. It is 0 if they touch. */
export function scatterOf({ pieces }: Group): number {
  if (pieces.length > MOST_MEASURED) return 0;
  shortest.fill(Infinity, 0, pieces.length);
  let [total, latest] = [0, 0];
  for (let joined = 1; joined < pieces.length; joined++) {
    const from = pieces[latest] as Piece;
    shortest[latest] = JOINED;
    let least = Infinity;
    for (let index = 1; index < pieces.length; index++) {
      const known = shortest[index] as number;
      if (known === JOINED) continue;
      const gap = Math.min(known, gapBetween(from, pieces[index] as Piece));
      shortest[index] = gap;
      if (gap >= least) continue;
      least = gap;
      latest = index;
    }
    total += least;
  }
  return total;
}
