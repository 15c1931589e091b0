import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { FolderStore } from '../src/pipeline/folder-store.ts';
import { Results, revisionPrefix } from '../src/pipeline/results.ts';
import { submit } from '../src/pipeline/submit.ts';
import { ufpor } from './support/cli.ts';
import { convertBytes, convertFile, fileOf } from './support/convert.ts';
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
  ['inspect', '--json'],
  ['diff', `${READING} --json`],
  ['check', `${READING} --out --tolerance --json --answer`],
  ['watch', '--once'],
  ['submit', '--bucket --firm --out --wait'],
])('%s has the flags that were released', async (command, flags) => {
  const { stdout } = await ufpor([command, '--help']);
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags.split(' ')));
});
