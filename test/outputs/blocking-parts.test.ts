import { describe, expect, test } from 'vitest';
import { blockOut } from '../../src/ifc/blocking/block-out.ts';
import { pack } from '../../src/ifc/blocking/boxes.ts';
import { costAt, drop, type Group, lift, type Piece, spotBeside } from '../../src/ifc/blocking/cost.ts';
import { Floor } from '../../src/ifc/blocking/floor.ts';
import { grow } from '../../src/ifc/blocking/grow.ts';
import { type Adjacency, link } from '../../src/ifc/blocking/links.ts';
import { jump, slide } from '../../src/ifc/blocking/moves.ts';
import { piecesOf } from '../../src/ifc/blocking/pieces.ts';
import { scatterOf } from '../../src/ifc/blocking/scatter.ts';
import {
  adjacency,
  type Brief,
  building,
  type Draft,
  department,
  modelFrom,
  room,
  storey,
} from '../support/programs.ts';

// The steps of the layout, each on a case that is small enough to work out on paper.

type Place = [x: number, y: number, width: number, length: number];

function groupOf(pieces: Piece[], rest: Partial<Group> = {}): Group {
  const group = { pieces, links: [], cohesion: 0, radius: 0, z: 0, scatter: 0, placed: 0, x: 0, y: 0, ...rest };
  for (const piece of pieces) piece.groups.push(group);
  return group;
}

function loose(...places: Place[]): Piece[] {
  const shapes = places.map(([x, y, width, length]) => ({ x, y, width, length }));
  const floor = new Floor<Piece>(shapes);
  return shapes.map((shape) => ({ ...shape, boxes: [], floor, z: 0, groups: [], gravity: 0, isPlaced: false }));
}

function standing(pieces: Piece[]): Piece[] {
  for (const piece of pieces) {
    drop(piece, piece.x, piece.y);
    piece.floor.add(piece);
  }
  return pieces;
}

const spotsOf = (pieces: { x: number; y: number }[]) => pieces.map(({ x, y }) => `${x},${y}`).join(' ');

describe('the plan', () => {
  /** Each room as `name x,y,z width×length×height`. */
  const planOf = (brief: Brief) =>
    [...blockOut(modelFrom(brief)).values()].flatMap((plan) =>
      plan.boxes.map(({ room: { line }, x, y, width, length, height }) => {
        const [at, size] = [
          [plan.x + x, plan.y + y, plan.z],
          [width, length, height],
        ].map((all) => all.map((each) => Number(each.toFixed(2))));
        return `${line.id} ${at.join()} ${size.join('×')}`;
      }),
    );

  test.each<[number | undefined, Draft, string]>([
    [16, {}, '4×4×3'],
    [16, { width: 8, height: 5 }, '8×2×5'],
    [16, { length: 8, height: 0 }, '4×4×3'],
    [36, { width: 8, length: 2 }, '12×3×3'],
    [undefined, { width: 8 }, '1×1×3'],
  ])('has a room of %s m² with %j as a box of %s', (area, rest, size) => {
    expect(planOf({ environments: [room('A', area, rest)] })).toEqual([`A 0,0,0 ${size}`]);
  });

  test('has walls of 0.3 m, corridors of 3 m, and 12 m between buildings', () => {
    const environments = [
      ...['East', 'West'].map((id) => building(id)),
      ...['One', 'Two'].map((id) => department(id, { place: 'East' })),
      room('A', 100, { parent: 'One' }),
      room('B', 4, { parent: 'Two', quantity: 4 }),
      room('C', 9, { place: 'West' }),
    ];
    expect(planOf({ environments })).toEqual([
      'A 0,0,0 10×10×3',
      ...['13,0', '15.3,0', '13,2.3', '15.3,2.3'].map((at) => `B ${at},0 2×2×3`),
      'C 29.3,0,0 3×3×3',
    ]);
  });

  test('has the same sizes in feet', () => {
    const environments = [
      ...['East', 'West'].map((id) => building(id)),
      ...['Basement', 'Ground', 'First'].map((id) => storey(id, { parent: 'East' })),
      ...['One', 'Two'].map((id) => department(id, { place: 'Ground' })),
      room('A', undefined, { place: 'Basement', quantity: 2 }),
      room('B', 100, { parent: 'One' }),
      room('C', 100, { parent: 'Two' }),
      room('D', 100, { place: 'First' }),
      room('E', 100, { place: 'West' }),
    ];
    expect(planOf({ areaUnit: 'ft2', environments })).toEqual([
      'A 0,0,-13.12 3.28×3.28×9.84',
      'A 0,4.27,-13.12 3.28×3.28×9.84',
      'B 0,0,0 10×10×9.84',
      'C 19.84,0,0 10×10×9.84',
      'D 0,0,13.12 10×10×9.84',
      'E 69.21,0,0 10×10×9.84',
    ]);
  });

  test.each<[string, [name: string, elevation: number | undefined, height: number][], string[]]>([
    [
      'under the ground',
      [
        ['B1', undefined, 3],
        ['B2', undefined, 5],
      ],
      ['B2 0,-10', 'B1 0,-4'],
    ],
    [
      'by elevation against their names',
      [
        ['L1', 9, 3],
        ['L2', 5, 3],
        ['L3', undefined, 3],
      ],
      ['L2 0,5', 'L1 0,9', 'L3 0,13'],
    ],
    [
      'around one that tells no level',
      [
        ['L2', undefined, 3],
        ['Podium', undefined, 2],
        ['L1', undefined, 3],
      ],
      ['L1 0,0', 'Podium 0,4', 'L2 0,7'],
    ],
    [
      'halfway where there is no room',
      [
        ['L1', 2, 3],
        ['L2', undefined, 1],
        ['L3', 6, 3],
      ],
      ['L1 0,2', 'L2 5,4', 'L3 0,6'],
    ],
    [
      'aside of a tall room, but on one that only touches',
      [
        ['L1', 0, 8],
        ['L2', 2, 2],
        ['L3', 4, 3],
        ['L4', 5, 1],
        ['L5', 8, 3],
      ],
      ['L1 0,0', 'L2 5,2', 'L3 5,4', 'L4 10,5', 'L5 0,8'],
    ],
  ])('stacks storeys %s', (_, storeys, expected) => {
    const environments = storeys.flatMap(([name, elevation, height]) => [
      storey(`On ${name}`, { name, elevation }),
      room(name, 4, { place: `On ${name}`, height }),
    ]);
    expect(planOf({ environments }).map((line) => line.replace(/ 0,(\S+) .*/, ' $1'))).toEqual(expected);
  });

  test('starts at the corner where adjacencies lay it out, and packs the storeys that they do not speak of', () => {
    const environments = [
      ...['East', 'West'].map((id) => building(id)),
      ...['Ground', 'First'].map((id) => storey(id, { parent: 'East' })),
      ...['A', 'B'].map((id) => room(id, 16, { place: 'Ground' })),
      room('C', 16, { place: 'First' }),
      room('D', 16, { place: 'West' }),
    ];
    const plan = planOf({ environments, needs: [adjacency('A', 'near', 'B'), adjacency('A', 'near', 'D')] });
    const [first, second] = plan
      .slice(0, 2)
      .map((line) => line.split(' ')[1])
      .sort();
    expect(first).toBe('0.15,0.15,0');
    expect(['4.45,0.15,0', '0.15,4.45,0']).toContain(second);
    expect(plan[2]).toBe('C 0,0,4 4×4×3');
  });
});

test('rectangles are packed in rows, the longest first', () => {
  // With their gaps they cover 25 + 12 + 12 + 20 = 69, so a row may be 1.2 × √69 = 9.97 wide.
  const shapes = loose([0, 0, 3, 2], [0, 0, 4, 4], [0, 0, 2, 3], [0, 0, 9, 1]);
  expect(pack(shapes, 1)).toEqual({ x: 0, y: 0, width: 9, length: 9 });
  expect(spotsOf(shapes)).toBe('0,5 0,0 5,0 0,8');
  const wide = loose([0, 0, 50, 1]);
  expect([pack(wide, 1).length, spotsOf(wide)]).toEqual([1, '0,0']);
});

describe('pieces', () => {
  function piecesWith(environments: Draft[], ends: Record<string, string[]>, areaUnit: 'm2' | 'ft2' = 'm2') {
    const model = modelFrom({ environments, areaUnit });
    const [[location, { boxes }]] = blockOut(model);
    const departments = [...Map.groupBy(boxes, ({ room: { line } }) => line.parent).values()];
    const endsOfRooms = new Map(
      model.rooms.filter(({ line }) => ends[line.id]).map((each) => [each, ends[each.line.id]]),
    );
    return piecesOf(model, [{ location, boxes, departments, height: 3, z: 4 }], endsOfRooms);
  }

  test('are the rooms that adjacencies tell apart, or a whole department with its corridor', () => {
    const environments = [
      ...['One', 'Two', 'Three'].map((id) => department(id)),
      room('A', 1.7 ** 2, { parent: 'One' }),
      room('B', 0.7 * 3.7, { parent: 'One', width: 0.7 }),
      room('C', 4, { parent: 'Two', quantity: 2 }),
      room('D', 0.49, { parent: 'Three' }),
    ];
    const { pieces, groups } = piecesWith(environments, { A: ['A', 'One'], B: ['One'] });
    const sizes = [
      [2000, 2000],
      [1000, 4000],
      [5000, 7300],
      [1000, 1000],
    ];
    expect(pieces.map(({ width, length }) => [width, length])).toEqual(sizes);
    expect(spotsOf(pieces.flatMap(({ boxes }) => boxes))).toBe('0.15,0.15 0.15,0.15 1.5,1.5 1.5,3.8 0.15,0.15');
    expect(pieces[0]).toMatchObject({ z: 4000, isPlaced: false });
    expect(pieces[0].gravity * Math.sqrt(45.5e6)).toBeCloseTo(0.1, 9);
    expect(pieces.map((piece) => piece.groups.length)).toEqual([3, 2, 1, 1]);
    expect(
      [...groups].map(([id, { pieces: own, radius, z, links }]) => [id, own.length, Math.round(radius), z, links]),
    ).toEqual([
      ['A', 1, 1000, 4000, []],
      ['One', 2, 1414, 4000, []],
    ]);
  });

  test('are at most twelve for the rooms of a department that no adjacency names', () => {
    const environments = Array.from({ length: 26 }, (_, at) => room(`R${at}`, 100));
    const { pieces } = piecesWith(environments, { R0: ['R0'] }, 'ft2');
    expect(pieces.map(({ boxes }) => boxes.length)).toEqual([1, ...Array(8).fill(3), 1]);
    // 10 ft and a wall of 0.984 ft, and three rooms in two rows.
    expect([pieces[0].width, pieces[1].length]).toEqual([10_985, 21_970]);
  });
});

describe('a floor', () => {
  test.each([
    [8, 20, false],
    [9, 20, true],
    [13, 20, true],
    [14, 20, false],
    [10, 17, false],
    [10, 18, true],
    [10, 25, true],
    [10, 26, false],
  ])('tells whether a piece of 2 × 3 at %i,%i overlaps one of 4 × 6 at 10,20', (x, y, overlaps) => {
    const [fixed, moving] = standing(loose([10, 20, 4, 6], [-50, -50, 2, 3]));
    expect(moving.floor.obstacleAt(moving, x, y)).toBe(overlaps ? fixed : undefined);
    expect(moving.floor.obstacleAt(moving, x, y, fixed)).toBeUndefined();
  });

  test('finds a hall from every cell that it covers, also after it has moved', () => {
    const [hall, bay] = standing(
      loose([-20, -20, 40, 40], ...Array.from({ length: 99 }, (_, at): Place => [100 + at, 0, 1, 1])),
    );
    const corners = (offset: number) =>
      [-20, 19].flatMap((x) => [-20, 19].map((y) => bay.floor.obstacleAt(bay, x, y + offset) === hall));
    expect(corners(0)).toEqual([true, true, true, true]);
    hall.y += 500;
    hall.floor.move(hall, { x: -20, y: -20 });
    expect([...corners(0), ...corners(500)]).toEqual([...Array(4).fill(false), ...Array(4).fill(true)]);
    expect(hall.floor.obstacleAt(hall, -20, 480)).toBeUndefined();
  });
});

describe('the cost of a place', () => {
  // The piece is 2 × 4, so at 5,6 its centre is 6,8.
  const costWith = (group: Partial<Group>, gravity = 0) => {
    const [piece] = loose([0, 0, 2, 4]);
    groupOf([piece], group);
    return costAt({ ...piece, gravity }, 5, 6);
  };

  test('grows with the square of the distance from the middle, and from the rest of the group', () => {
    expect(costWith({}, 2)).toBe(2 * (36 + 64));
    expect(costWith({ cohesion: 2, placed: 3, x: 3, y: 4 })).toBe(2 * 0.75 * (9 + 16));
  });

  test.each([
    [true, 3, 1, 8],
    [true, 9, 1, 0],
    [false, 10, 1, 6],
    [false, 3, 1, 0],
    [true, 3, 0, 0],
  ])('of a link of weight 2 over 7: near %s, enough at %i, with %i placed, is %i', (isNear, enough, placed, cost) => {
    // With the piece the group's centre is 4,6,7, which is 2,3,6 from the other's.
    const other = groupOf([], { placed, x: 2, y: 3, z: 1 });
    expect(costWith({ placed: 1, x: 2, y: 4, z: 7, links: [{ other, isNear, weight: 2, enough }] })).toBe(cost);
  });
});

test("a group's centre is the mean of its placed pieces", () => {
  const pieces = loose([0, 0, 2, 4], [3, 6, 2, 4], [9, 15, 2, 4]);
  const group = groupOf(pieces);
  standing(pieces);
  const centres = [spotsOf([group])];
  for (const piece of pieces) {
    lift(piece);
    centres.push(spotsOf([group]));
  }
  expect([centres, group.placed]).toEqual([['5,9', '7,12.5', '10,17', '10,17'], 0]);
});

test('a piece touches another in eight places', () => {
  const [piece, anchor] = loose([0, 0, 2, 3], [10, 20, 5, 7]);
  const spots = Array.from({ length: 8 }, (_, spot) => spotBeside(piece, anchor, spot));
  expect(spotsOf(spots)).toBe('15,24 13,27 8,24 13,17 15,20 10,27 8,20 10,17');
});

test.each<[Place[], number]>([
  [
    [
      [0, 0, 2, 3],
      [2, 1, 2, 3],
    ],
    0,
  ],
  [
    [
      [1, 1, 2, 3],
      [7, 9, 4, 5],
    ],
    4 + 5,
  ],
  [
    [
      [7, 9, 4, 5],
      [1, 1, 2, 3],
    ],
    4 + 5,
  ],
  [
    [
      [0, 0, 1, 1],
      [20, 0, 1, 1],
      [3, 0, 1, 1],
      [-4, 0, 1, 1],
    ],
    2 + 3 + 16,
  ],
  [Array.from({ length: 32 }, (_, at) => [2 * at, 0, 1, 1]), 31],
  [Array.from({ length: 33 }, (_, at) => [2 * at, 0, 1, 1]), 0],
])('the scatter of a department is the length of the bridges that join it: case %#', (places, scatter) => {
  expect(scatterOf(groupOf(loose(...places)))).toBe(scatter);
});

describe('links', () => {
  const SCALE = { side: 100, clearance: 30, steps: 10 };
  const single = () => groupOf(loose([0, 0, 6, 8]), { radius: 3 });
  const four = () => groupOf(loose(...Array(4).fill([0, 0, 1, 1])), { radius: 7 });
  const pairOf = (need: Draft, from = single(), to = single()) => ({
    need: { strength: 'preferred', relation: 'near', ...need } as unknown as Adjacency,
    from,
    to,
  });
  const wishesOf = ({ links }: Group) =>
    links.map(({ isNear, weight, enough }) => [isNear, weight, Number(enough.toFixed(1))]);

  test.each<[string, ReturnType<typeof pairOf>, unknown[]]>([
    ['two rooms', pairOf({}), [[true, 1, 0]]],
    ['a stated distance', pairOf({ distance: { value: 5 } }), [[true, 3, 0]]],
    ['a room and a group', pairOf({}, single(), four()), [[true, 2, 0]]],
    ['a group and a room', pairOf({}, four()), [[true, 2, 0]]],
    ['two groups', pairOf({}, four(), four()), [[true, 2, 14]]],
    [
      'rooms apart',
      pairOf({ relation: 'apart' }),
      [
        [false, 1, 75],
        [false, 20, 5 + 5 + 30],
      ],
    ],
    [
      'a group far apart',
      pairOf({ relation: 'apart', distance: { value: 5 } }, four()),
      [
        [false, 2, 75],
        [false, 20, 9.9 + 5 + 50],
      ],
    ],
  ])('of %s', (_, pair, expected) => {
    link([pair], 9, SCALE);
    expect([wishesOf(pair.from), wishesOf(pair.to)]).toEqual([expected, expected]);
    expect([pair.from.links[0].other === pair.to, pair.to.links[0].other === pair.from]).toEqual([true, true]);
  });

  test('weigh as stated, against their mean, and less where there are more pairs than pieces', () => {
    const pairs = [{ strength: 'required' }, { strength: 'optional' }, {}, { weight: { value: 4.5 } }].map((need) =>
      pairOf(need),
    );
    link(pairs, 2, SCALE);
    expect(pairs.map(({ from }) => from.links[0].weight)).toEqual([0.5, 0.125, 0.25, 1.125]);
  });
});

describe('a move', () => {
  const ANY = { allowed: Infinity, scatterWeight: 0 };

  test.each([
    [1, true, '11,10'],
    [-1, false, '10,9'],
    [5, true, '13,10'],
    [-5, true, '7,10'],
    [5, false, '10,12'],
    [-5, false, '10,8'],
  ])('slides by %i (across: %s) until it touches, to %s', (distance, isAcross, expected) => {
    const [piece] = standing(loose([10, 10, 2, 3], [15, 10, 4, 3], [3, 10, 4, 3], [10, 15, 2, 4], [10, 4, 2, 4]));
    slide(piece, distance, isAcross, ANY);
    expect(spotsOf([piece])).toBe(expected);
  });

  test('does not slide into one piece to stop at another', () => {
    const [piece] = standing(loose([0, 0, 2, 2], [6, 0, 2, 2], [3, 0, 2, 2]));
    slide(piece, 6, true, ANY);
    expect(spotsOf([piece])).toBe('0,0');
  });

  test.each<[string, Place[], string]>([
    [
      'to a free place',
      [
        [0, 0, 2, 2],
        [30, 30, 2, 2],
      ],
      '20,20 30,30',
    ],
    [
      'in exchange',
      [
        [0, 0, 2, 2],
        [20, 20, 4, 4],
      ],
      '20,20 0,0',
    ],
    [
      'into the corner that is free across',
      [
        [0, 0, 2, 2],
        [20, 20, 4, 5],
        [2, 0, 1, 1],
      ],
      '20,20 -2,0 2,0',
    ],
    [
      'into the corner that is free along',
      [
        [0, 0, 2, 2],
        [20, 20, 4, 5],
        [0, 2, 1, 1],
      ],
      '20,20 0,-3 0,2',
    ],
    [
      'into the last corner',
      [
        [0, 0, 4, 5],
        [20, 20, 2, 2],
        [22, 20, 1, 1],
        [20, 22, 1, 1],
      ],
      '18,17 0,0 22,20 20,22',
    ],
    [
      'nowhere if the other does not fit',
      [
        [0, 0, 2, 2],
        [20, 20, 4, 4],
        [2, 0, 1, 2],
        [-1, 0, 1, 2],
      ],
      '0,0 20,20 2,0 -1,0',
    ],
    [
      'nowhere if the two would overlap across',
      [
        [18, 20, 2, 2],
        [20, 20, 4, 2],
      ],
      '18,20 20,20',
    ],
    [
      'nowhere if the two would overlap along',
      [
        [20, 18, 2, 2],
        [20, 20, 2, 4],
      ],
      '20,18 20,20',
    ],
    [
      'past its equal on the right',
      [
        [18, 20, 2, 2],
        [20, 20, 2, 2],
      ],
      '20,20 18,20',
    ],
    [
      'past its equal on the left',
      [
        [22, 20, 2, 2],
        [20, 20, 2, 2],
      ],
      '20,20 22,20',
    ],
    [
      'past its equal behind',
      [
        [20, 18, 2, 2],
        [20, 20, 2, 2],
      ],
      '20,20 20,18',
    ],
    [
      'past its equal in front',
      [
        [20, 22, 2, 2],
        [20, 20, 2, 2],
      ],
      '20,20 20,22',
    ],
  ])('jumps %s', (_, places, expected) => {
    const pieces = standing(loose(...places));
    jump(pieces[0], { x: 20, y: 20 }, ANY);
    expect(spotsOf(pieces)).toBe(expected);
    expect(pieces[1].floor.obstacleAt(pieces[1], pieces[0].x, pieces[0].y)).toBe(pieces[0]);
  });

  // From -3,-1 to -6,-1 the pull of the middle grows from 4 to 25, and the gap of weight 2 from 1 to 4: 27 in all.
  test.each([
    [27, '-3,-1', 1],
    [28, '-6,-1', 4],
  ])('that costs 27 where %i is too much ends at %s', (allowed, spot, scatter) => {
    const pieces = loose([-3, -1, 2, 2], [0, -1, 2, 2]);
    const group = groupOf(pieces, { scatter: 1 });
    standing(pieces)[0].gravity = 1;
    jump(pieces[0], { x: -6, y: -1 }, { allowed, scatterWeight: 2 });
    expect([spotsOf([pieces[0]]), group.scatter, group.placed]).toEqual([spot, scatter, 2]);
  });

  test('that exchanges rooms of two departments measures both', () => {
    const pieces = loose([0, 0, 2, 2], [10, 0, 2, 2], [2, 0, 2, 2], [13, 0, 2, 2]);
    const groups = [groupOf([pieces[0], pieces[2]]), groupOf([pieces[1], pieces[3]], { scatter: 1 })];
    jump(standing(pieces)[0], pieces[1], { allowed: 17, scatterWeight: 1 });
    expect(groups.map(({ scatter }) => scatter)).toEqual([6, 11]);
  });
});

describe('the first plan', () => {
  const tie = (from: Group, other: Group, weight: number, isNear = true) =>
    from.links.push({ other, isNear, weight, enough: 0 });

  test('starts in the middle, and follows the strongest adjacencies', () => {
    // With no pull at all, each piece goes to the right of the last, which shows their order.
    const pieces = loose(...Array(5).fill([0, 0, 2, 4]));
    const [a, b, c, d, e] = pieces.map((piece) => groupOf([piece]));
    const unplaced = (group: Group) => ({ ...group, placed: 0 });
    tie(a, unplaced(c), 1);
    tie(a, unplaced(b), 9, false);
    tie(a, unplaced(d), 2);
    tie(d, unplaced(e), 1);
    grow(pieces);
    expect(spotsOf(pieces)).toBe('-1,-2 7,-2 5,-2 1,-2 3,-2');
    expect(pieces.every(({ isPlaced }) => isPlaced)).toBe(true);
  });

  test('puts each piece at the cheapest free place', () => {
    const pieces = loose(...Array(9).fill([0, 0, 2, 2])).map((piece) => ({ ...piece, gravity: 1 }));
    groupOf(pieces);
    grow(pieces);
    expect(spotsOf(pieces.slice(0, 5))).toBe('-1,-1 1,-1 -1,1 -3,-1 -1,-3');
    expect(spotsOf(pieces.slice(5)).split(' ').sort()).toEqual(['-3,-3', '-3,1', '1,-3', '1,1']);
  });
});
