import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { check } from '../../src/index.ts';
import { folderWith, ufpor } from '../support/cli.ts';
import { MODIFIED, mapping } from '../support/convert.ts';
import { MemoryStore } from '../support/memory-store.ts';
import { pipelineOver } from '../support/pipeline.ts';
import { designOf, type TestSpace } from './design-model.ts';

const PROGRAM = 'Dept,Room,Area\nWork,=Office <b>,12\nWork,Sauna,10\nStaff,Kitchenette,8\nStaff,Store,4\n';
const MAPPING = mapping(`
  units: { area: m2 }
  tables: [{ holds: spaces, fields: { department: Dept, name: Room, unitArea: Area } }]`);
const SPACES: Record<string, TestSpace> = {
  1: { name: '=Office <b>', at: [10, 20], size: [3, 3, 3] },
  2: { name: 'Kitchen', at: [14, 20], size: [2, 4, 3] },
  3: { name: 'Store', at: [17, 20], size: [2, 2, 3] },
  4: { name: 'Corridor', at: [10, 25], size: [9, 2, 3] },
};

function project() {
  const path = folderWith({ 'rooms.csv': PROGRAM, 'mapping.yaml': MAPPING.text });
  const run = async (model: string, spaces: typeof SPACES, ...flags: string[]) => {
    writeFileSync(path(`${model}.ifc`), designOf(spaces));
    const given = [path('rooms.csv'), path(`${model}.ifc`), '--mapping', path('mapping.yaml'), '--out', path('out')];
    const read = (name: string) => readFileSync(path('out', 'rooms.csv', 'checks', model, name));
    return { ...(await ufpor(['check', ...given, ...flags])), read };
  };
  return { path, run };
}

const partsOf = (bcf: Uint8Array) => Object.entries(unzipSync(bcf)).map(([name, bytes]) => [name, strFromU8(bytes)]);

test('the workbook, the plan and the BCF show what was found', async () => {
  const { run } = project();
  const { read } = await run('a', SPACES);
  const book = await new ExcelJS.Workbook().xlsx.load(read('compliance.xlsx'));
  const rows = (sheet: string, columns: number) =>
    book
      .getWorksheet(sheet)
      .getSheetValues()
      .slice(2)
      .map((row) => Array.from({ length: columns }, (_, at) => row[at + 1] ?? '').join('|'));
  expect(rows('Rooms', 11)).toEqual([
    'Work||=Office <b>||12|9|-3|-0.25|Violated|1|=Office <b>',
    'Work||Sauna||10|0|-10|-1|Missing||',
    'Staff||Kitchenette||8||||Match in doubt|2|Kitchen',
    'Staff||Store||4|4|0|0|Satisfied|3|Store',
  ]);
  expect(rows('Departments', 5)).toEqual(['Work|22|9|-13|-0.5909', 'Staff|12|||']);
  expect(rows('Not in the program', 3)).toEqual(['4|Corridor|18']);

  const page = read('compliance.html').toString();
  const shapes = [...page.matchAll(/<path d="([^"]+)" fill="#(\w+)"><title>(\d)/g)];
  expect(shapes.map(([, , colour, number]) => `${number} ${colour}`)).toEqual([
    '4 EEF0F2',
    '1 F5A9A9',
    '2 FFD978',
    '3 BFE5C6',
  ]);
  // North is up, so the office lies 4 m under the corridor's top edge.
  expect(shapes[1][1].match(/[\d.]+,[\d.]+/g).sort()).toEqual(['0,4', '0,7', '3,4', '3,7']);
  expect(page).not.toContain('<b>');

  const { results } = JSON.parse(read('compliance.json').toString());
  const violated = results.filter(({ status }) => status === 'violated');
  expect(violated.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual(['count Sauna', 'area 1', 'area Work']);
  const [missing, small, department] = violated;
  const parts = new Map(partsOf(read('compliance.bcf')));
  expect([...parts.keys()]).toEqual([
    'bcf.version',
    `${missing.id}/markup.bcf`,
    ...[small, department].flatMap(({ id }) => [`${id}/markup.bcf`, `${id}/viewpoint.bcfv`]),
  ]);
  expect(parts.get(`${small.id}/markup.bcf`)).toContain(
    '<Title>1 =Office &lt;b&gt;: the area must be 11.4 m² to 12.6 m²; it is 9 m²',
  );
  const view = parts.get(`${small.id}/viewpoint.bcfv`);
  expect(view).toContain(`<Selection><Component IfcGuid="${small.globalId}"/></Selection>`);
  // The middle of the office is (11.5, 21.5, 1.5), and the camera 1.5 × √27 m from it.
  expect(view).toContain('<CameraViewPoint><X>11.500</X><Y>16.823</Y><Z>7.735</Z>');

  const next = await run('b', { 7: SPACES[4], 8: SPACES[3], 9: { ...SPACES[1], size: [2, 3, 3] } });
  expect(partsOf(next.read('compliance.bcf')).map(([name]) => name)).toEqual(expect.arrayContaining([...parts.keys()]));
});

test('a doubt is settled by the flag that is printed, and that holds for the next model', async () => {
  const { path, run } = project();
  const sound = {
    ...SPACES,
    1: { ...SPACES[1], size: [4, 3, 3] },
    5: { name: 'Sauna', at: [0, 0], size: [5, 2, 3] },
  } as typeof SPACES;
  const first = await run('a', sound);
  expect(first).toMatchObject({ code: 1, stdout: expect.stringContaining('a.ifc: doubtful') });
  const [, said] = /If it is: --match "(.+)"/.exec(first.stdout);
  expect((await run('a', sound, '--match', said)).code).toBe(0);
  expect((await run('b', { 0: SPACES[4], ...sound })).code).toBe(0);

  expect((await run('b', sound, '--match', 'kitchenette=none')).stdout).toContain(
    'Kitchenette: the program has 1 room, and the model 0',
  );
  expect((await run('b', sound, '--match', 'Staff/Kitchenette=2')).code).toBe(0);
  expect(JSON.parse(readFileSync(path('out', 'rooms.csv', 'matches.json'), 'utf8')).matches).toMatchObject([
    { same: true },
  ]);
});

test.each(['Pantry=2', 'Kitchenette=9', 'Kitchenette'])(
  'the match %s is wrong usage, and writes nothing',
  async (said) => {
    const { path, run } = project();
    const { code, stdout } = await run('a', SPACES, '--match', said, '--json');
    expect([code, JSON.parse(stdout).findings[0].code, existsSync(path('out'))]).toEqual([2, 'match-unknown', false]);
  },
);

test('the library takes a result of one check as a match of the next', async () => {
  const program = { name: 'rooms.csv', bytes: Buffer.from(PROGRAM), modified: MODIFIED };
  const { rooms } = await check(program, designOf(SPACES), { mapping: MAPPING });
  const matches = rooms.filter(({ doubt }) => doubt).map(({ room, space }) => ({ room, space, same: true }));
  expect((await check(program, designOf(SPACES), { mapping: MAPPING, matches })).rooms[2].status).toBe('satisfied');
});

test('in a bucket, matches.json beside the models has them checked again, and a broken one is named', async () => {
  const { put, json, names } = pipelineOver(new MemoryStore());
  await put('mappings/acme/m.yaml', MAPPING.text);
  await put('inbox/acme/rooms.csv', PROGRAM);
  await put('designs/acme/rooms.csv/a.ifc', designOf(SPACES).toString());
  const checks = 'outputs/acme/rooms.csv/checks/';
  const { room, space } = (await json(`${checks}a/compliance.json`)).rooms[2];
  await put(
    'designs/acme/rooms.csv/matches.json',
    JSON.stringify({ formatVersion: 1, matches: [{ room, space, same: true }] }),
  );
  expect((await json(`${checks}a/compliance.json`)).rooms[2].status).toBe('satisfied');
  expect(await names(checks)).toEqual(
    ['bcf', 'html', 'json', 'xlsx'].map((ending) => `a/compliance.${ending}`).concat('a/told.txt'),
  );

  await put('designs/acme/rooms.csv/matches.json', '{');
  expect((await json(`${checks}a/compliance.json`)).findings).toMatchObject([{ code: 'matches-invalid' }]);
  expect(await names(checks)).toEqual(['a/compliance.html', 'a/compliance.json', 'a/told.txt']);
});
