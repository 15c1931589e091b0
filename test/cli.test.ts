import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OFFLINE } from '../scripts/offline.ts';
import { OUTPUT_NAMES } from '../src/stages/outputs.ts';
import { folderWith, ufpor, ufporProcess } from './support/cli.ts';
import { mapping, temporaryFolder } from './support/convert.ts';

const PLAIN = mapping(`
  tables:
    - holds: spaces
      fields: { name: Room, unitArea: Area }
      rows: [{ when: { name: Total }, is: total }]`).text;

test('convert writes the results under the name of the file, and sums them up', async () => {
  const at = folderWith({});
  const { code, stdout } = await ufpor([
    'convert',
    'samples/law-office.xlsx',
    '--out',
    at(),
    '--scenario',
    'move-in',
    '--units',
    'm2',
  ]);
  expect(code).toBe(0);
  expect(stdout).toContain(
    'law-office.xlsx: converted (mapping "law-office")\n  92 rooms, 810.11 m² net, 1,246.3 m² gross, scenario Move-in',
  );
  const written = readdirSync(at('law-office.xlsx'));
  expect(written).toEqual(
    expect.arrayContaining(['program.ufpor.json', 'program.ifc', 'cobie.xlsx', 'scie.xlsx', 'report.json']),
  );
  expect(OUTPUT_NAMES).toEqual(expect.arrayContaining(written));
});

test('a total that disagrees exits 1, and names the cell and the cure', async () => {
  const at = folderWith({ 'rooms.csv': 'Room,Area\nOffice,12\nLab,30\nTotal,52\n', 'm.yaml': PLAIN });
  const { code, stdout } = await ufporProcess([
    'convert',
    at('rooms.csv'),
    '--mapping',
    at('m.yaml'),
    '--out',
    at('out'),
  ]);
  expect(code).toBe(1);
  expect(stdout).toContain(
    'rooms!B4: "Total" says 52 m², but rows 2-3 add up to 42 m².\n          → Correct this cell',
  );
});

test('a rejected file exits 2, leaves no older result, and does not stop the batch', async () => {
  const at = folderWith({ 'a.csv': 'Room,Area\nOffice,12\n', 'b.csv': 'Room,Area\nLab,30\n', 'm.yaml': PLAIN });
  const args = [
    'convert',
    at('a.csv'),
    at('missing.csv'),
    at('b.csv'),
    '--mappings',
    at(),
    '--out',
    at('out'),
    '--json',
  ];
  await ufpor(args);
  writeFileSync(at('a.csv'), '%PDF-1.7');
  const { code, stdout, stderr } = await ufpor(args);

  expect([code, stderr]).toEqual([2, '']);
  expect(JSON.parse(stdout).map(({ status, findings }) => status === 'converted' || findings[0].code)).toEqual([
    'file-unsupported',
    'file-unavailable',
    true,
  ]);
  expect([existsSync(at('out/a.csv/program.ifc')), existsSync(at('out/b.csv/program.ifc'))]).toEqual([false, true]);
});

test('a bad mapping is rejected with its line, and no stack trace', async () => {
  const at = folderWith({ 'rooms.csv': 'Room,Area\nOffice,12\n', 'm.yaml': PLAIN.replace('unitArea', 'unitAera') });
  const { code, stdout, stderr } = await ufpor([
    'convert',
    at('rooms.csv'),
    '--mapping',
    at('m.yaml'),
    '--out',
    at('out'),
  ]);
  expect([code, stderr]).toEqual([2, '']);
  expect(stdout).toContain('m.yaml, line 5: "unitAera" is not a key here. Did you mean "unitArea"?');
});

test('--only selects files, and SOURCE_DATE_EPOCH dates them', async () => {
  const at = folderWith({});
  await ufpor(['convert', 'samples/hospital.xlsx', '--out', at(), '--only', 'program.ifc', '--ifc-schema', 'IFC2X3'], {
    SOURCE_DATE_EPOCH: '1767225600',
  });
  expect(readdirSync(at('hospital.xlsx'))).toEqual(['program.ifc', 'report.json']);
  expect(readFileSync(at('hospital.xlsx/program.ifc'), 'utf8')).toMatch(
    /2026-01-01T00:00:00.*\nFILE_SCHEMA\(\('IFC2X3'\)\)/,
  );
});

test.each([
  [['convert'], 'missing required argument'],
  [['convert', 'a', '--only', 'cobie.xls'], 'Did you mean "cobie.xlsx"?'],
  [['convert', 'a', '--units', 'acres'], 'm2, ft2'],
  [['convert', 'a/x.csv', 'b/x.csv'], 'overwrite each other'],
  [['covert'], 'Did you mean convert?'],
  [['inspect', 'nothing.xlsx'], 'nothing.xlsx does not exist'],
])('wrong usage exits 2: %j', async (args, message) => {
  expect(await ufpor(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('help exits 0 and lists the exit codes', async () => {
  expect(await ufpor(['convert', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 needs review'),
  });
});

test('an outage exits 3 without a stack trace', async () => {
  // Nothing listens on this endpoint.
  const { code, stderr } = await ufporProcess(
    ['submit', 'samples/hospital.xlsx', '--bucket', 'down', '--firm', 'acme'],
    OFFLINE,
  );
  expect([code, stderr]).toEqual([3, expect.stringContaining('ECONNREFUSED')]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('inspect shows cells as a table and as JSON', async () => {
  const table = await ufpor(['inspect', 'samples/hospital.xlsx']);
  expect(table.stdout).toMatch(
    /Sheet "Surgery": 23 filled rows.*\n +A +B +C +D +E\n1 +Hospital space program +\(bold\)/,
  );
  const [summary] = JSON.parse((await ufpor(['inspect', 'samples/hospital.xlsx', '--json'])).stdout).sheets;
  expect(summary).toMatchObject({
    name: 'Summary',
    hidden: false,
    merges: ['A1:D1', 'B6:C6', 'A6:A7'],
    cells: { B4: { date: '2010-06-29T00:00:00' }, B13: 3994 },
  });
});

test('watch --once runs the pipeline on a folder', async () => {
  const at = folderWith({});
  cpSync('samples/hospital.xlsx', at('inbox/acme/2026/hospital.xlsx'));
  const { code, stdout } = await ufpor(['watch', at(), '--once']);
  expect(code).toBe(0);
  expect(stdout).toContain(at('outputs/acme/2026/hospital.xlsx/latest/'));
  expect(JSON.parse(readFileSync(at('outputs/acme/2026/hospital.xlsx/latest/report.json'), 'utf8')).totals.rooms).toBe(
    102,
  );
});

test('results that would take the place of their own input are refused as out-unavailable', async () => {
  const folder = temporaryFolder();
  const input = join(folder, 'rooms.csv');
  writeFileSync(input, 'Room,Area (m²)\nOffice,12\nStore,6\n');
  const { code, stderr } = await ufpor(['convert', input, '--out', folder]);
  expect([code, readFileSync(input, 'utf8')]).toEqual([2, expect.stringContaining('Office,12')]);
  expect(stderr).toContain(`The results cannot be written to ${input}: a file has that name.`);
});

test('a draft that was edited where it lies is kept when the file is converted again', async () => {
  const at = folderWith({ 'rooms.csv': 'Room,Area (m²)\nOffice,12\n' });
  const convert = () => ufpor(['convert', at('rooms.csv'), '--out', at('out'), '--only', 'mapping.yaml']);
  await convert();
  expect((await convert()).stderr).toBe('');
  writeFileSync(at('out/rooms.csv/mapping.yaml'), PLAIN);
  const [, kept] = /is kept as (.+\.yaml)\./.exec((await convert()).stderr);
  expect(readFileSync(kept, 'utf8')).toBe(PLAIN);
});

test('a terminal is shown which file of a batch is at which step', async () => {
  const at = folderWith({ 'a.csv': 'Room,Area (m²)\nOffice,12\n', 'b.csv': '%PDF-1.7' });
  const { stderr } = await ufpor(['convert', at('b.csv'), at('a.csv'), '--out', at('out'), '--only', 'program.ifc'], {
    NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true',
  });
  expect(stderr.split('\r\x1b[K').filter(Boolean)).toEqual([
    '[1/2] b.csv: reading',
    '[2/2] a.csv: reading',
    '[2/2] a.csv: writing program.ifc',
  ]);
});

test('watch tells how a design was judged', async () => {
  const at = folderWith({});
  cpSync('test/frozen/v2/program.ufpor.json', at('inbox/acme/school.json'));
  cpSync('test/frozen/v2/design.ifc', at('designs/acme/school.json/plan.ifc'));
  cpSync('test/frozen/v2/matches.json', at('designs/acme/school.json/matches.json'));
  const { stdout } = await ufpor(['watch', at(), '--once']);
  expect(stdout).toMatch(/^designs\/acme\/school.json\/plan.ifc: satisfied\n +0 violated/m);
});
