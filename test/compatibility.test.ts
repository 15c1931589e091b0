import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseMatches, writeMatches } from '../src/compare/matching/settled.ts';
import * as library from '../src/index.ts';
import { FolderStore } from '../src/pipeline/folder-store.ts';
import { Results, revisionPrefix } from '../src/pipeline/results.ts';
import { submit } from '../src/pipeline/submit.ts';
import { folderWith, ufpor } from './support/cli.ts';
import { convertBytes, convertFile, fileOf, MODIFIED, temporaryFolder } from './support/convert.ts';
import { meshSpaces } from './support/ifc.ts';
import { MemoryStore } from './support/memory-store.ts';

// The files in test/frozen were written by a release and are never changed. A later version may add to what it reads.

describe.each(readdirSync('test/frozen'))('the files of format %s', (version) => {
  const at = (name: string) => `test/frozen/${version}/${name}`;
  const text = (name: string) => readFileSync(at(name), 'utf8');
  const { source, formatVersion, ...program } = JSON.parse(text('program.ufpor.json'));
  const report = JSON.parse(text('report.json'));
  const mapping = { name: 'mapping.yaml', text: text('mapping.yaml') };

  test('the mapping reads the same program, and its rooms keep their GlobalIds', async () => {
    const conversion = await convertFile(at(source.file), { mapping });
    expect(conversion).toMatchObject({ program, report: { status: report.status, totals: report.totals } });
    const idsIn = async (ifc: Buffer) => (await meshSpaces(ifc)).map(({ number, globalId }) => [number, globalId]);
    expect(await idsIn(fileOf(conversion, 'program.ifc'))).toEqual(await idsIn(readFileSync(at('program.ifc'))));
  });

  test.each(['program.ufpor.json', 'program.ifc'])('%s opens whole', async (name) => {
    const conversion = await convertFile(at(name));
    expect(conversion).toMatchObject({ program, report: { status: 'converted', totals: report.totals } });
    expect(library.diff(JSON.parse(text('program.ufpor.json')), conversion.program).changed).toEqual([]);
  });

  test('report.json opens whole, and the files beside it have its hashes', async () => {
    const names: string[] = [];
    const results = new Results(new FolderStore('test'), 'frozen/');
    expect(await results.each(version, ({ name }) => names.push(name))).toMatchObject(report);
    expect(names).toEqual(['program.ufpor.json', 'program.ifc', 'report.json']);
  });
});

describe('what format v2 added', () => {
  const at = (name: string) => `test/frozen/v2/${name}`;
  const text = (name: string) => readFileSync(at(name), 'utf8');

  test("the report's question can be answered, and the mapping's decision stays in force", async () => {
    const mapping = { name: 'mapping.yaml', text: text('mapping.yaml') };
    const [question] = JSON.parse(text('report.json')).questions;
    const answers = { [question.id]: question.choices.at(-1).id };
    const { report } = await convertFile(at('school.xlsx'), { mapping, answers, only: [] });
    // The offices are 12-14 m² each, and the archive is left out: 3×60 + 48 + 9 + 2×14 + 30 + 2×4.5.
    expect(report).toMatchObject({ status: 'converted', totals: { netArea: 304 } });
    expect(report.decisions.map(({ areaLeftOut }) => areaLeftOut)).toEqual([12, 0]);
  });

  test('a confirmed draft keeps its answers, and asks nothing', async () => {
    const mapping = { name: 'draft.yaml', text: text('draft.yaml') };
    const { report } = await convertFile(at('gym.csv'), { mapping, only: [] });
    expect(report).toMatchObject({ status: 'converted', totals: { areaUnit: 'm2', netArea: 288 + 2 * 24 + 9 } });
  });

  test('matches.json opens whole, and settles the doubt that it was written for', async () => {
    const matches = parseMatches('matches.json', text('matches.json'));
    expect(JSON.parse(writeMatches(matches)).matches).toEqual(JSON.parse(text('matches.json')).matches);
    const program = { name: 'school.json', bytes: readFileSync(at('program.ufpor.json')), modified: MODIFIED };
    const design = readFileSync(at('design.ifc'));
    expect((await library.check(program, design)).status).toBe('doubtful');
    expect((await library.check(program, design, { matches })).status).toBe('satisfied');
  });
});

describe('a newer version is named as such', () => {
  const newer = (name: string, from: string) =>
    readFileSync(`test/frozen/v1/${name}`, 'utf8').replace(from, from.replace('1', '9'));
  const MESSAGE = 'has format version 9; this ufpor knows only up to';
  const refused = {
    status: 'rejected',
    findings: [{ code: 'version-unknown', message: expect.stringContaining(MESSAGE) }],
  };

  test('of a mapping', async () => {
    const mapping = { name: 'm.yaml', text: `${newer('mapping.yaml', 'version: 1')}newKey: true` };
    expect((await convertFile('test/frozen/v1/clinic.csv', { mapping })).report).toMatchObject(refused);
  });

  test.each([
    ['program.ufpor.json', '"formatVersion": 1'],
    ['program.ifc', "'Format version',$,IFCREAL(1.)"],
  ])('of %s', async (name, version) => {
    expect((await convertBytes(newer(name, version), {}, name)).report).toMatchObject(refused);
  });

  test('of matches.json', () => {
    const text = readFileSync('test/frozen/v2/matches.json', 'utf8').replace(
      '"formatVersion": 1',
      '"formatVersion": 9',
    );
    expect(() => parseMatches('matches.json', text)).toThrow(MESSAGE);
  });

  test('of a program that is given to diff', () => {
    const program = JSON.parse(newer('program.ufpor.json', '"formatVersion": 1'));
    expect(() => library.diff(program, program)).toThrow(MESSAGE);
  });

  test('of the report that submit waits for', async () => {
    const store = new MemoryStore();
    const onWait = () => {
      const id = `${revisionPrefix(store.objects.get('inbox/acme/a.csv'))}abc`;
      store.put(
        `outputs/acme/a.csv/revisions/${id}/report.json`,
        Buffer.from(newer('report.json', '"formatVersion": 1')),
      );
    };
    const submission = { firm: 'acme', path: 'a.csv', bytes: Buffer.from('x'), patience: 60_000, onWait };
    await expect(submit(store, submission)).rejects.toThrow(MESSAGE);
  });
});

test('the library exports what was released, and nothing by accident', () => {
  expect(Object.keys(library).sort()).toEqual(['check', 'convert', 'diff']);
});

const READING = '--mapping --infer --mappings --scenario --units --project-id';

test.each([
  ['convert', `${READING} --out --ifc-schema --only --json --answer`],
  ['suggest', '--mapping --mappings --explain'],
  ['open', '--port --no-browser'],
  ['erase', '--bucket --firm --yes'],
  ['inspect', '--json'],
  ['diff', `${READING} --json`],
  ['check', `${READING} --out --tolerance --json --answer --match --matches`],
  ['watch', '--once --open --port --no-browser'],
  ['submit', '--bucket --firm --out --wait --answer'],
])('%s has the flags that were released', async (command, flags) => {
  const { stdout } = await ufpor([command, '--help']);
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags.split(' ')));
});

describe('a program that was written against release 1.0', () => {
  const at = (name: string) => `test/frozen/v1/${name}`;
  const open = (name: string) => ({ name, bytes: readFileSync(at(name)), modified: MODIFIED });
  const mapping = { name: 'mapping.yaml', text: readFileSync(at('mapping.yaml'), 'utf8') };
  const SQUARE_FOOT = 0.3048 ** 2;
  /** The clinic has 62.5 m² today, and 84.5 m² in 2030. */
  const todayInFeet = { scenario: 'Today', areaUnit: 'ft2', netArea: expect.closeTo(62.5 / SQUARE_FOOT, 2) };

  test('can give the library every option that it had, and gets Buffers', async () => {
    const reading = { mapping, mappings: [], infer: false, scenario: 'Today', units: 'ft2', projectId: 'P1' } as const;
    const today = await library.convert(open('clinic.csv'), { ...reading, ifcSchema: 'IFC2X3', only: ['program.ifc'] });
    expect(today).toMatchObject({ report: { totals: todayInFeet }, program: { project: { id: 'P1' } } });
    const [ifc] = today.files;
    expect(ifc.bytes.toString()).toContain("FILE_SCHEMA(('IFC2X3'))");

    const later = await library.convert(open('clinic.csv'), { ...reading, scenario: '2030', only: [] });
    expect(library.diff(today.program, later.program).netAreaChange).toBeCloseTo(22 / SQUARE_FOOT, 2);

    expect(await library.check(open('clinic.csv'), ifc.bytes, { ...reading, tolerance: 0.1 })).toMatchObject({
      formatVersion: 1,
      areaUnit: 'ft2',
      results: expect.arrayContaining([expect.objectContaining({ kind: 'count', subject: 'C1', status: 'satisfied' })]),
      departments: [{ name: 'Consulting', designed: expect.closeTo(50.5 / SQUARE_FOOT, 1) }, { name: 'Public' }],
      unprogrammed: [],
    });
  });

  test('can give convert every flag that it had, and finds its JSON and its files', async () => {
    const out = temporaryFolder();
    const flags = '--scenario Today --units ft2 --project-id P1 --ifc-schema IFC4X3 --only program.ifc --json';
    const args = ['convert', at('clinic.csv'), '--mapping', at('mapping.yaml'), '--out', out, ...flags.split(' ')];
    const { code, stdout } = await ufpor(args);
    expect([code, JSON.parse(stdout)]).toMatchObject([0, { status: 'converted', totals: todayInFeet }]);
    const oldKeys = Object.keys(JSON.parse(readFileSync(at('report.json'), 'utf8')));
    expect(Object.keys(JSON.parse(stdout))).toEqual(expect.arrayContaining(oldKeys));
    expect(readdirSync(join(out, 'clinic.csv'))).toEqual(['program.ifc', 'report.json']);
  });

  test.each([
    [0, 'convert 12.csv --out out --only report.json --infer'],
    [1, 'convert wrong-total.csv --out out --only report.json'],
    [2, 'convert empty.csv --out out'],
    [2, 'convert 12.csv --no-such-flag'],
    [0, 'inspect 12.csv --json'],
    [0, 'suggest 12.csv'],
    [0, 'diff 12.csv 12.csv --json'],
    [1, 'diff 12.csv 13.csv --json'],
    [0, 'check 13.csv 12.ifc --out out --tolerance 10'],
    [1, 'check 13.csv 12.ifc --out out'],
    [2, 'check 13.csv 12.csv --out out'],
  ])('gets the exit code %i from %s', async (code, command) => {
    const rooms = (office: number) => `Room,Area (m²)\nOffice,${office}\nLab,30\n`;
    const inFolder = folderWith({
      '12.csv': rooms(12),
      '13.csv': rooms(13),
      '12.ifc': String(fileOf(await convertBytes(rooms(12), { only: ['program.ifc'] }, '12.csv'), 'program.ifc')),
      'wrong-total.csv': `${rooms(12)}Total,52\n`,
      'empty.csv': '',
    });
    const args = command.split(' ').map((word) => (/^out$|\.(csv|ifc)$/.test(word) ? inFolder(word) : word));
    expect(await ufpor(args)).toMatchObject({ code });
  });
});
