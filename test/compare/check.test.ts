import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type CheckOptions, type Compliance, check } from '../../src/index.ts';
import { ufpor } from '../support/cli.ts';
import { convertFile, fileOf, MODIFIED, mapping, temporaryFolder, xlsx } from '../support/convert.ts';
import { designOf, type TestSpace } from './design-model.ts';

const SHEETS = {
  Rooms: `
    No | Department | Room    | Qty | Area | Height | Lux | Step-free
    1  | Clinic     | Waiting | 1   | 20   |        |     | yes
    2  | Clinic     | Exam    | 1   | 16   | 2.8    | 500 |
    3  | Support    | Plant   | 1   | 12   |        |     |
       | Support    | Store   | 2   | 4    |        |     |`,
  Items: `
    Item  | In   | Count | Width | Length
    Couch | Exam | 2     | 0.7   | 1.9`,
  Links: `
    From    | To      | Relation | Metres
    Waiting | Exam    | near     |
    Exam    | Plant   | apart    |
    Plant   | Waiting | apart    | 10`,
  Needs: `
    Need          | Of
    Welcoming     |
    Calm colours  | Welcoming
    Easy to enter | Welcoming`,
  Verdicts: `
    About        | Verdict
    Calm colours | satisfied`,
};
const MAPPING = mapping(`
  units: { area: m2, length: m }
  tables:
    - holds: spaces
      fields: { number: No, department: Department, name: Room, quantity: Qty, unitArea: Area, height: Height }
      requires: { minimum: { illuminance: Lux }, exactly: { accessible: Step-free } }
    - { holds: items, fields: { name: Item, space: In, quantity: Count, width: Width, length: Length } }
    - { holds: adjacencies, fields: { from: From, to: To, relation: Relation, distance: Metres } }
    - { holds: needs, fields: { name: Need, parent: Of } }
    - { holds: assessments, fields: { need: About, verdict: Verdict, name: About } }`);

const couch = (length = 2) => ({ name: 'Couch:Standard:77', size: [length, 0.8, 0.6] as TestSpace['size'] });
const SPACES: Record<string, TestSpace> = {
  1: {
    name: 'Waiting',
    size: [5, 4, 3],
    bounds: ['DOOR 1', 'STAIR 1', 'RAMP 1'],
    properties: { Accessible: 'IFCBOOLEAN(.T.)' },
  },
  2: {
    name: 'Exam',
    at: [5.2, 0],
    size: [4, 4, 3],
    bounds: ['DOOR 1', 'WALL 2', 'SLAB 1'],
    properties: { Illuminance: 'IFCILLUMINANCEMEASURE(500.)' },
    items: [couch(), couch()],
  },
  3: { name: 'Plant', at: [20, 0], size: [3, 4, 3], bounds: ['WALL 3', 'SLAB 1'] },
  4: { name: 'Store 1', at: [30, 0], size: [2, 2, 3] },
  5: { name: 'Store 2', at: [33, 0], size: [2, 2, 3] },
};

type Edits = Record<string, Partial<TestSpace> | null>;
const designWith = (edits: Edits) =>
  designOf(
    Object.fromEntries(
      Object.keys({ ...SPACES, ...edits })
        .filter((key) => edits[key] !== null)
        .map((key) => [key, { ...SPACES[key], ...edits[key] }]),
    ),
  );
const checkAgainst = async (design: Uint8Array, sheets = {}, options: CheckOptions = {}) => {
  const program = { name: 'rooms.xlsx', bytes: await xlsx({ ...SHEETS, ...sheets }), modified: MODIFIED };
  return check(program, design, { mapping: MAPPING, ...options });
};
const those = ({ results }: Compliance, status: string) =>
  results.filter((each) => each.status === status).map(({ kind, subject }) => `${kind} ${subject}`);

test('a design that meets every need satisfies it, and leaves to a person what only one can judge', async () => {
  const compliance = await checkAgainst(designWith({}));
  expect(compliance).toMatchObject({ status: 'satisfied', findings: [], unprogrammed: [] });
  expect([...those(compliance, 'violated'), ...those(compliance, 'unknown')]).toEqual([]);
  expect(those(compliance, 'manual')).toEqual(['goal Test', 'statement Test']);
  expect(compliance.results.find(({ kind, subject }) => kind === 'property' && subject === '2')).toMatchObject({
    atBound: true,
    source: 'Rooms!G3',
    globalId: expect.stringMatching(/^\d{22}$/),
  });
  expect(compliance.departments).toEqual([
    { name: 'Clinic', programmed: 36, designed: 36 },
    { name: 'Support', programmed: 20, designed: 20 },
  ]);
});

test.each<[string, Edits, string[]]>([
  ['a missing room', { 5: null }, ['count Store', 'area Support']],
  ['a small room', { 2: { size: [4, 3.7, 3] } }, ['area 2']],
  ['a small room and department', { 2: { size: [4, 3, 3] } }, ['area 2', 'area Clinic']],
  ['a low room', { 2: { size: [4, 4, 2.5] } }, ['height 2']],
  ['a dark room', { 2: { properties: { Illuminance: 'IFCILLUMINANCEMEASURE(300.)' } } }, ['property 2']],
  ['a missing item', { 2: { items: [couch()] } }, ['item 2']],
  ['a short item', { 2: { items: [couch(), couch(1.5)] } }, ['item 2']],
  ['neighbours that share only a slab', { 1: { bounds: ['WALL 1', 'SLAB 1'] } }, ['adjacency 1']],
  ['a shared wall where none may be', { 3: { at: [9.4, 0], bounds: ['WALL 2'] } }, ['adjacency 2', 'adjacency 3']],
  ['a room that is too near', { 3: { at: [12, 0] } }, ['adjacency 3']],
  ['a stair without a ramp', { 1: { bounds: ['DOOR 1', 'STAIR 1'] } }, ['access 1']],
  ['nothing in a space that the program lacks', { 9: { name: 'Corridor', at: [0, 9], size: [9, 2, 3] } }, []],
])('finds %s, and nothing else', async (_, edits, violated) => {
  const compliance = await checkAgainst(designWith(edits));
  expect(those(compliance, 'violated').toSorted()).toEqual(violated.toSorted());
  expect(compliance.unprogrammed.map(({ name }) => name)).toEqual(edits[9] ? ['Corridor'] : []);
});

test('what the model does not say is unknown', async () => {
  const compliance = await checkAgainst(designWith({ 2: { properties: {}, items: [], bounds: [] } }));
  expect(those(compliance, 'unknown').toSorted()).toEqual(['item 2', 'property 2']);
  expect(those(compliance, 'violated')).toEqual([]);
});

test.each([
  ['satisfied', []],
  ['violated', ['goal Test', 'statement Test']],
])('a goal follows its parts, one of them judged %s', async (verdict, violated) => {
  const compliance = await checkAgainst(designWith({}), { Verdicts: `${SHEETS.Verdicts}\nEasy to enter | ${verdict}` });
  expect([those(compliance, 'violated'), those(compliance, 'manual')]).toEqual([violated, []]);
});

test('a stored area counts before the footprint, and the result says which was used', async () => {
  const design = designWith({ 1: { properties: { ...SPACES[1].properties, Area: 'IFCAREAMEASURE(18.5)' } } });
  const areas = (await checkAgainst(design)).results.filter(({ kind }) => kind === 'area');
  expect(areas.slice(0, 2).map(({ found, status }) => [found, status])).toEqual([
    ['18.5 m², by Other.Area', 'violated'],
    ['16 m², by its measured footprint', 'satisfied'],
  ]);
  expect((await checkAgainst(design, {}, { tolerance: 0.1 })).status).toBe('satisfied');
});

test('two lines of one name share the spaces of that name', async () => {
  const Rooms = `${SHEETS.Rooms}\n | Clinic | Store | 1 | 4 | | |`;
  const design = designWith({ 6: { name: 'Store 3', at: [36, 0], size: [2, 2, 3] } });
  expect(await checkAgainst(design, { Rooms })).toMatchObject({ status: 'satisfied', unprogrammed: [] });
});

test.each<[string, (text: string) => string]>([
  ['* for $', (text) => text.replace(/^#\d+=IFCSPACE.*/gm, (line) => line.replaceAll('$', '*'))],
  ['names in mixed case', (text) => text.replaceAll('=IFCSPACE', '=IfcSpace')],
  ["its schema's edition", (text) => text.replace("'IFC4'", "'IFC4_ADD2'")],
  ['a comment first', (text) => `/* It's an export */\n${text}`],
])('an export that writes %s is read alike', async (_, rewrite) => {
  const design = designWith({});
  expect(await checkAgainst(Buffer.from(rewrite(design.toString())))).toEqual(await checkAgainst(design));
});

test('a file that is no IFC model is rejected', async () => {
  expect(await checkAgainst(Buffer.from('Room,Area'))).toMatchObject({
    status: 'rejected',
    findings: [{ code: 'design-unsupported' }],
  });
});

describe.each(readdirSync('samples'))('%s', (name) => {
  test('is met in counts and areas by its own program.ifc', async () => {
    const path = join('samples', name);
    const design = fileOf(await convertFile(path, { only: ['program.ifc'] }), 'program.ifc');
    const { results, unprogrammed } = await check({ name, bytes: readFileSync(path), modified: MODIFIED }, design);
    const measured = results.filter(({ kind }) => ['count', 'area', 'match'].includes(kind));
    expect(measured.length).toBeGreaterThan(5);
    expect([...measured.filter(({ status }) => status !== 'satisfied'), ...unprogrammed]).toEqual([]);
  });
});

test('the command line writes the results, names the violation and its cell, and exits by the outcome', async () => {
  const folder = temporaryFolder();
  const [program, yaml, design] = ['rooms.xlsx', 'rooms.yaml', 'plan.ifc'].map((name) => join(folder, name));
  writeFileSync(program, await xlsx(SHEETS));
  writeFileSync(yaml, MAPPING.text);
  const run = (bytes: Uint8Array) => {
    writeFileSync(design, bytes);
    return ufpor(['check', program, design, '--mapping', yaml, '--out', join(folder, 'out')]);
  };
  const low = await run(designWith({ 2: { size: [4, 4, 2.5] }, 9: { name: '<b>Hall', size: [1, 1, 1], at: [0, 9] } }));
  expect(low).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('at least 2.8 m; it is 2.5 m, by its measured height. (Rooms!F3)'),
  });
  expect(readFileSync(join(folder, 'out/rooms.xlsx/checks/plan/compliance.html'), 'utf8')).toContain('&lt;b&gt;Hall');
  expect((await run(designWith({}))).code).toBe(0);
  expect((await run(Buffer.from('no model'))).code).toBe(2);
});
