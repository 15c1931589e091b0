import { expect, test } from 'vitest';
import { nearestBetween } from '../../src/design/distance.ts';
import { neighboursIn } from '../../src/design/neighbours.ts';
import { readDesign } from '../../src/design/read-design.ts';
import { type Corner, Drawing, rectangle } from '../support/drawing.ts';

const turned = (corners: Corner[], angle: number): Corner[] =>
  corners.map(([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]);

type Thing = [entity: string, corners: Corner[], level?: number, height?: number];
const NEXT_DOOR: Thing = ['SPACE', rectangle(4.2, 0, 4, 4)];
const IN_THE_WALL = rectangle(4, 1, 0.2, 0.9);

async function beside(things: Thing[], angle = 0) {
  const d = new Drawing();
  for (const [entity, corners, level, height] of [['SPACE', rectangle(0, 0, 4, 4), 0, 4] as Thing, ...things]) {
    const product = { level, shapes: d.body(turned(corners, angle), height) };
    if (entity === 'SPACE') d.space('Room', product);
    else d.element(entity, 'Element', product);
  }
  return readDesign(d.bytes());
}

test.each<[string, Thing[], string | undefined]>([
  ['a wall', [NEXT_DOOR], 'wall'],
  ['a door', [NEXT_DOOR, ['DOOR', IN_THE_WALL, 0, 2.1]], 'door'],
  ['an opening', [NEXT_DOOR, ['OPENINGELEMENT', IN_THE_WALL, 0, 2.1]], 'opening'],
  ['a hatch', [NEXT_DOOR, ['OPENINGELEMENT', IN_THE_WALL, 1, 1]], 'wall'],
  ['a door in another wall', [NEXT_DOOR, ['DOOR', rectangle(3, 4, 0.9, 0.2), 0, 2.1]], 'wall'],
  ['a door upstairs', [NEXT_DOOR, ['DOOR', IN_THE_WALL, 3, 2.1]], 'wall'],
  ['no gap', [['SPACE', rectangle(4, 0, 4, 4)]], 'side'],
  ['a corridor', [['SPACE', rectangle(5.2, 0, 4, 4)]], undefined],
  [
    'a shaft',
    [
      ['SPACE', rectangle(4.7, 0, 4, 4)],
      ['SPACE', rectangle(4.1, 0, 0.5, 4)],
    ],
    undefined,
  ],
  ['a corner', [['SPACE', rectangle(4.2, 3.9, 4, 4)]], undefined],
  ['a storey, though the lower is drawn too high', [['SPACE', rectangle(4.2, 0, 4, 4), 3]], undefined],
])('rooms with %s between them, however they are turned', async (_, things, shared) => {
  for (const angle of [0, 0.6]) {
    const design = await beside(things, angle);
    const [a, b] = design.spaces;
    expect([neighboursIn(design)(a).get(b), neighboursIn(design)(b).get(a)]).toEqual([shared, shared]);
  }
});

test('a distance is between footprints, not their boxes', async () => {
  const { spaces } = await beside(
    [
      [
        'SPACE',
        [
          [7, 0],
          [8, 0],
          [8, 9],
          [0, 9],
          [0, 8],
          [7, 8],
        ],
      ],
      ['SPACE', rectangle(20, 0, 1, 1)],
    ],
    0.6,
  );
  expect(nearestBetween(spaces.slice(0, 1), spaces)?.distance).toBeCloseTo(3, 3);
});
