import { expect, test } from 'vitest';
import { spaceLocator } from '../../src/design/locate.ts';

const space = (name: string, min: number[], max: number[]) => ({
  name,
  extent: { min, max },
  outline: [
    [
      [min[0], min[1]],
      [max[0], min[1]],
      [max[0], max[1]],
      [min[0], max[1]],
    ],
  ],
  areaM2: (max[0] - min[0]) * (max[1] - min[1]),
});
const { around } = spaceLocator([
  space('Site', [-900, -900, 0], [900, 900, 3]),
  space('Hall', [-12, -3, 0], [25, 14, 3]),
  space('Booth', [9, 9, 0], [11, 11, 3]),
]);

test.each([
  [[10.5, 9.5, 1], 'Booth'],
  [[-11, -2, 1], 'Hall'],
  [[500, 0, 1], 'Site'],
  [[10, 10, 3.2], 'Booth'],
  [[10, 10, 4], undefined],
])('an item at %j stands in the smallest space around it: %s', (point, name) => {
  expect(around({ min: point, max: point })?.name).toBe(name);
});
