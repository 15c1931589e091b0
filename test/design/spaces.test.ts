import { expect, test } from 'vitest';
import { readDesign } from '../../src/design/read-design.ts';
import { type Corner, Drawing, rectangle } from '../support/drawing.ts';

async function spacesOf(draw: (d: Drawing) => unknown, d = new Drawing()) {
  draw(d);
  return (await readDesign(d.bytes())).spaces;
}
const ROOM = rectangle(0, 0, 4, 3);
const WALLS: Corner[][] = [
  [ROOM[0], ROOM[1]],
  [ROOM[2], ROOM[3]],
  [ROOM[2], ROOM[1]],
  [ROOM[3], ROOM[0]],
];

test.each<[string, (d: Drawing) => string[], number | undefined]>([
  ['a round body', (d) => d.body(d.circle(2)), 4 * Math.PI],
  ['solids side by side', (d) => [d.shape('Body', d.solid(ROOM), d.solid(rectangle(4, 0, 1, 1)))], 13],
  ['solids that overlap', (d) => [d.shape('Body', d.solid(ROOM), d.solid(rectangle(3, 0, 2, 3), 5))], 15],
  ['a body given twice', (d) => [...d.body(ROOM), ...d.body(ROOM)], 12],
  ['a clearance beside its body', (d) => [d.shape('Clearance', d.solid(rectangle(0, 0, 9, 9))), ...d.body(ROOM)], 12],
  ['coordinates on a map grid', (d) => d.body(rectangle(512_345.1, 5_412_345.7, 4, 3)), 12],
  ['only an outline', (d) => d.outline(d.loop(ROOM)), 12],
  ['a round outline', (d) => d.outline(d.circle(2)), 4 * Math.PI],
  ['an outline round a column', (d) => d.outline(d.loop(ROOM), d.loop(rectangle(1, 1, 1, 1))), 11],
  ['an outline of loose lines', (d) => d.outline(...WALLS.map((wall) => d.line(wall))), 12],
  ['an outline that does not close', (d) => d.outline(...WALLS.slice(2).map((wall) => d.line(wall))), undefined],
])('measures a space with %s', async (_, shapes, area) => {
  const [{ areaM2 }] = await spacesOf((d) => d.space('Room', { shapes: shapes(d) }));
  expect(areaM2).toEqual(area && expect.closeTo(area, 2));
});

test('an outline in millimetres has its area and its level, and no height', async () => {
  const draw = (d: Drawing) => d.space('Room', { level: 3000, shapes: d.outline(d.loop(rectangle(0, 0, 4000, 3000))) });
  const [{ areaM2, height, extent }] = await spacesOf(draw, new Drawing('.MILLI.'));
  expect([areaM2, height, extent?.min[2]]).toEqual([12, undefined, expect.closeTo(3)]);
});

const FOOTPRINT = 'its measured footprint, since the stored NetFloorArea of';
test.each([
  ['IFCAREAMEASURE(8.5)', 8.5, 'Data.NetFloorArea'],
  ['IFCAREAMEASURE(15.5)', 15.5, 'Data.NetFloorArea'],
  ["IFCLABEL('11,5 m2')", 11.5, 'Data.NetFloorArea'],
  ['IFCAREAMEASURE(129.167)', 12, `${FOOTPRINT} 129.17 m² is 10.8 times that, as if left in square feet`],
  ['IFCAREAMEASURE(6.)', 12, `${FOOTPRINT} 6 m² is 2 times too small for that`],
  ['IFCREAL(12000000.)', 12, `${FOOTPRINT} 12,000,000 has no unit, as if left in square millimetres`],
])('a room of 12 m² that stores %s has %d', async (value, areaM2, areaFrom) => {
  const [space] = await spacesOf((d) => d.give(d.space('Room', { shapes: d.body(ROOM) }), 'NetFloorArea', value));
  expect(space).toMatchObject({ areaM2, areaFrom });
});

test.each([
  ['Height', "IFCLABEL('2400')", 2.4, 2.4],
  ['Height', 'IFCLENGTHMEASURE(7.874)', 2.4, 2.4],
  ['ClearHeight', "IFCLABEL('2400 mm')", 3, 2.4],
  ['FinishCeilingHeight', 'IFCLENGTHMEASURE(2.6)', 6, 2.6],
  ['Height', "IFCLABEL('2400')", undefined, undefined],
])('a %s of %s in a body of %s m is %s', async (name, value, body, height) => {
  const [space] = await spacesOf((d) =>
    d.give(d.space('Room', { shapes: body ? d.body(ROOM, body) : undefined }), name, value),
  );
  expect(space.height).toBe(height);
});

test('a space knows its storey, its building, its flat and its whole', async () => {
  const spaces = await spacesOf((d) => {
    const storey = d.storey('First', 3.5);
    d.aggregate(d.rooted('BUILDING', "'East',$,$,$,$,$,.ELEMENT.,$,$,$"), storey);
    const [flat, kitchen] = [d.space('Flat', { composition: 'COMPLEX' }), d.space('Kitchen')];
    d.aggregate(flat, kitchen);
    d.aggregate(kitchen, d.space('Nook', { composition: 'PARTIAL' }));
    d.aggregate(storey, flat);
    d.contain(storey, d.space('Lab', { shapes: d.body(ROOM) }));
    d.space('Bench', { composition: 'PARTIAL', shapes: d.body(rectangle(0, 0, 2, 1)) });
  });
  expect(spaces.map(({ storey }) => storey)).toEqual(
    Array(5).fill({ name: 'First', elevation: 3.5, building: 'East' }),
  );
  expect(spaces.map(({ partOf }) => partOf?.name)).toEqual([undefined, undefined, 'Kitchen', undefined, 'Lab']);
  expect(spaces[1].groups).toEqual(['First', 'East', 'Flat']);
});

test('spaces that are parts of each other do not lead in a circle', async () => {
  const spaces = await spacesOf((d) => {
    const [a, b] = [d.space('A'), d.space('B')];
    d.aggregate(a, b);
    d.aggregate(b, a);
  });
  expect(spaces.map(({ partOf }) => partOf?.name)).toEqual(['B', undefined]);
});

test('an area that is only measured is no room', async () => {
  const spaces = await spacesOf((d) => {
    for (const name of ['Rentable area', 'Gross Building', 'BGF EG', 'Waiting area', 'Gross anatomy']) d.space(name);
    d.space('Level 1', { kind: 'GFA' });
    d.give(d.space('Office'), 'Category', "IFCLABEL('Areas')");
  });
  expect(spaces.filter(({ isAreaPlan }) => !isAreaPlan).map(({ name }) => name)).toEqual([
    'Waiting area',
    'Gross anatomy',
  ]);
});

test.each([
  ['K\xfcche \x96 Nord', 'Küche – Nord'],
  ['K\xc3\xbcche', 'Küche'],
  ['K\\X2\\00fc\\X0\\che', 'Küche'],
  ['K\\x2\\00FC\\x0\\che', 'Küche'],
  ['K\\X\\fcche', 'Küche'],
  ['K\\S\\|che', 'Küche'],
  ["Chef''s caf\xe9", "Chef's café"],
  ["\\S\\'' 5", '§ 5'],
  ['Bath\\WC', 'Bath\\WC'],
  ['Bath\\\\WC', 'Bath\\WC'],
])('reads the name %s', async (written, name) => {
  expect((await spacesOf((d) => d.space(written)))[0].name).toBe(name);
});

test.each(['IFC4X3_DEV_1a2b', 'IFC4x3_TC1', 'IFC4 ADD2', 'IFC4_ADD2_TC1'])('reads the schema %s', async (schema) => {
  const d = new Drawing();
  d.space('Room');
  expect((await readDesign(d.bytes(schema))).spaces).toMatchObject([{ name: 'Room' }]);
});

test('reads a set of property sets', async () => {
  const d = new Drawing();
  d.give(d.space('Room'), 'NetFloorArea', 'IFCAREAMEASURE(9.)');
  const text = d.text().replace(/(RELDEFINESBYPROPERTIES.*),(#\d+)\);/, '$1,IFCPROPERTYSETDEFINITIONSET(($2)));');
  expect((await readDesign(Buffer.from(text))).spaces).toMatchObject([{ areaM2: 9 }]);
});
