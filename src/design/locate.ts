import { append, integers } from '../support/collections.ts';
import type { Extent, Space } from './design.ts';

/** In metres. Spaces are filed by the squares of the plan that they touch, so a point is held against few of them. */
const SQUARE = 10;
const MOST_SQUARES = 400;

const squareAt = (coordinate = 0): number => Math.floor(coordinate / SQUARE);

/** Returns a function that finds the smallest space around the middle of a shape. */
export function spaceLocator(spaces: Space[]): (shape: Extent) => Space | undefined {
  const bySquare = new Map<string, Space[]>();
  const vast: Space[] = [];
  for (const space of spaces) {
    if (!space.extent) continue;
    const [[left = 0, front = 0], [right = 0, back = 0]] = [
      space.extent.min.map(squareAt),
      space.extent.max.map(squareAt),
    ];
    if ((right - left + 1) * (back - front + 1) > MOST_SQUARES) vast.push(space);
    else
      for (const x of integers(left, right))
        for (const y of integers(front, back)) append(bySquare, `${x} ${y}`, space);
  }
  return ({ min, max }) => {
    const middle = min.map((start, axis) => (start + (max[axis] ?? 0)) / 2);
    const holds = ({ extent }: Space): boolean =>
      middle.every((at, axis) => at >= (extent?.min[axis] ?? 0) && at <= (extent?.max[axis] ?? 0));
    const near = bySquare.get(`${squareAt(middle[0])} ${squareAt(middle[1])}`) ?? [];
    return [...near, ...vast].filter(holds).sort((a, b) => (a.areaM2 ?? 0) - (b.areaM2 ?? 0))[0];
  };
}
