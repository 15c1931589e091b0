import { expect, test } from 'vitest';
import { checkAdjacency } from '../../src/compare/checks/adjacency.ts';
import { readDesign } from '../../src/design/read-design.ts';
import { check } from '../../src/index.ts';
import { Model } from '../../src/program/model.ts';
import { convertBytes, MODIFIED, mapping, xlsx } from '../support/convert.ts';
import { Drawing, rectangle } from '../support/drawing.ts';

const lux = (value?: number) => (value ? `IFCILLUMINANCEMEASURE(${value}.)` : '$');
const bounded = (lower?: number, upper?: number) => ['Illuminance', `${lux(upper)},${lux(lower)},$`, 'BOUNDEDVALUE'];
const covering = (...values: string[]) => [
  'FloorCovering',
  `(${values.map((each) => `IFCLABEL('${each}')`)})`,
  'ENUMERATEDVALUE',
];

test.each([
  [covering('Carpet', 'Vinyl'), 'satisfied', 'Carpet, Vinyl'],
  [covering('Carpet', 'Tile'), 'violated', 'Carpet, Tile'],
  [bounded(500, 750), 'satisfied', '500 lux to 750 lux'],
  [bounded(300, 750), 'violated', '300 lux to 750 lux'],
  [bounded(500), 'satisfied', 'at least 500 lux'],
  [bounded(undefined, 750), 'unknown', 'at most 750 lux'],
  [bounded(undefined, 400), 'violated', 'at most 400 lux'],
])('where vinyl and 500 lux are asked for, %j is %s', async ([name, values, kind], status, found) => {
  const d = new Drawing();
  d.give(d.space('Office'), name, values, kind);
  const bytes = await xlsx('Room | Area | Lux | Floor\nOffice | 12 | 500 | Vinyl');
  const { results } = await check({ name: 'rooms.xlsx', bytes, modified: MODIFIED }, d.bytes(), {
    mapping: mapping(`
      tables:
        - holds: spaces
          fields: { name: Room, unitArea: Area }
          requires: { minimum: { illuminance: Lux }, exactly: { floorCovering: Floor } }`),
  });
  expect(results.filter((each) => each.kind === 'property' && each.found)).toMatchObject([{ status, found }]);
});

test.each([
  ['near', '', 4.2, 'satisfied'],
  ['near', '', 9, 'unknown'],
  ['apart', '', 4.2, 'violated'],
  ['apart', '', 9, 'unknown'],
  ['near', '3', 6, 'satisfied'],
  ['near', '3', 9, 'unknown'],
  ['apart', '3', 6, 'violated'],
  ['apart', '3', 9, 'unknown'],
])('with one store in doubt, "%s %s" and the other at %d m is %s', async (relation, metres, x, status) => {
  const sheets = {
    Rooms: 'Room | Qty | Area\nLab | 1 | 16\nStore | 2 | 16',
    Links: `From | To | Relation | Metres\nLab | Store | ${relation} | ${metres}`,
  };
  const { program } = await convertBytes(await xlsx(sheets), {
    only: ['program.ufpor.json'],
    mapping: mapping(`
      units: { area: m2, length: m }
      tables:
        - { holds: spaces, fields: { name: Room, quantity: Qty, unitArea: Area } }
        - { holds: adjacencies, fields: { from: From, to: To, relation: Relation, distance: Metres } }`),
  });
  const model = new Model(program);
  const d = new Drawing();
  for (const left of [0, x]) d.space('Room', { shapes: d.body(rectangle(left, 0, 4, 4)) });
  const design = await readDesign(d.bytes());
  const spaces = new Map(design.spaces.map((space, at) => [model.rooms[at], space]));
  const checking = { model, design, spaces, doubtful: new Map([[model.rooms[2], {}]]) };
  const need = program.needs.find(({ kind }) => kind === 'adjacency');
  expect(checkAdjacency(checking, need)).toMatchObject([{ status }]);
});
