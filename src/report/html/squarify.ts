import { sumBy } from '../../support/collections.ts';

export interface Tile {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Cuts a box into near-square tiles in proportion to positive areas, which come largest first. */
export function squarify<T extends { area: number }>(items: T[], box: Tile): [T, Tile][] {
  const tiles: [T, Tile][] = [];
  const scale = (box.width * box.height) / sumBy(items, ({ area }) => area);
  let { x, y, width, height } = box;
  for (let start = 0, end = 1; start < items.length; start = end++) {
    const side = Math.min(width, height);
    const depthOf = (strip: T[]): number => (sumBy(strip, ({ area }) => area) * scale) / side;
    const worst = (strip: T[]): number => {
      const square = depthOf(strip) ** 2 / scale;
      return Math.max((strip[0]?.area ?? 0) / square, square / (strip.at(-1)?.area ?? 0));
    };
    while (end < items.length && worst(items.slice(start, end + 1)) <= worst(items.slice(start, end))) end++;
    const strip = items.slice(start, end);
    const [depth, isUpright] = [depthOf(strip), width >= height];
    let along = 0;
    for (const item of strip) {
      const length = (item.area * scale) / depth;
      tiles.push([
        item,
        isUpright
          ? { x, y: y + along, width: depth, height: length }
          : { x: x + along, y, width: length, height: depth },
      ]);
      along += length;
    }
    if (isUpright) [x, width] = [x + depth, width - depth];
    else [y, height] = [y + depth, height - depth];
  }
  return tiles;
}
