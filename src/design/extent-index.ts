import Flatbush from 'flatbush';
import type { Extent } from './design.ts';

/** Finds the things whose boxes come within `reach` of a box in plan, in the order in which they were given. */
export type ExtentSearch<T> = (around: Extent, reach: number) => T[];

export function indexByExtent<T>(things: T[], extentOf: (thing: T) => Extent | undefined): ExtentSearch<T> {
  const placed = things.filter(extentOf);
  if (placed.length === 0) return () => [];
  const index = new Flatbush(placed.length);
  for (const extent of placed.map(extentOf))
    index.add(extent?.min[0] ?? 0, extent?.min[1] ?? 0, extent?.max[0], extent?.max[1]);
  index.finish();
  return ({ min: [left = 0, front = 0], max: [right = 0, back = 0] }, reach) =>
    index
      .search(left - reach, front - reach, right + reach, back + reach)
      .sort((a, b) => a - b)
      .map((at) => placed[at] as T);
}
