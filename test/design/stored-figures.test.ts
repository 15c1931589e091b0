import { expect, test } from 'vitest';
import { readDesign } from '../../src/design/read-design.ts';
import { Drawing, rectangle } from '../support/drawing.ts';

test.each([
  ['NetFloorArea', '1,200 SF', { areaM2: 111.483648 }],
  ['NetFloorArea', '1,200.5 sq ft', { areaM2: 111.53009952 }],
  ['NetFloorArea', '1.200,5 m2', { areaM2: 1200.5 }],
  ['NetFloorArea', '12,500 m2', { areaM2: 12.5 }],
  ['NetFloorArea', '12.500 m2', { areaM2: 12.5 }],
  ['NetFloorArea', '120,5 SF', { areaM2: 11.19481632 }],
  ['Height', '2,700 mm', { height: 2.7 }],
  ['Height', '2.700 m', { height: 2.7 }],
])('a space without a shape whose %s is the text "%s" has %o', async (name, text, figure) => {
  const d = new Drawing();
  d.give(d.space('Room'), name, `IFCLABEL('${text}')`);
  expect((await readDesign(d.bytes())).spaces).toMatchObject([figure]);
});

test('a space that is drawn only in the parts of its parts has their area', async () => {
  const d = new Drawing();
  const [whole, half] = [d.space('Studio'), d.space('Half', { composition: 'PARTIAL' })];
  const part = (x: number) => d.space('Bay', { composition: 'PARTIAL', shapes: d.body(rectangle(x, 0, 2, 3)) });
  d.aggregate(whole, half, part(0));
  d.aggregate(half, part(2), part(4));
  expect((await readDesign(d.bytes())).spaces.map(({ areaM2 }) => areaM2)).toEqual([18, 12, 6, 6, 6]);
});
