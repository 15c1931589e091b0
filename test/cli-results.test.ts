import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ufpor } from './support/cli.ts';

/** Every file below the folder, with its content, and every folder. */
const contents = (folder: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [relative(folder, path), entry.isFile() ? readFileSync(path, 'base64') : 'folder'];
    }),
  );

async function converted() {
  const at = folderWith({ 'rooms.csv': 'Room,Area (m²)\nOffice,12\n', 'broken.yaml': 'tables: [' });
  const results = (...names: string[]) => at('out/rooms.csv', ...names);
  const convert = (args: string[] = [], env = {}) =>
    ufpor(['convert', at('rooms.csv'), '--out', at('out'), ...args], env);
  await convert(['--only', 'program.ifc,rooms.xlsx,mapping.yaml,report.html']);
  writeFileSync(at('rooms.csv'), 'Room,Area (m²)\nOffice,14\n');
  return { at, results, convert, good: contents(results()) };
}

/** Makes a call of the file system fail for one file, as Windows does for one that is open. */
function failing(call: string, name: string, code: string) {
  const script = `import fs from 'node:fs/promises'; import { syncBuiltinESMExports } from 'node:module';
    const real = fs.${call};
    fs.${call} = async (path, ...rest) => {
      if (String(path).endsWith('/${name}')) throw Object.assign(new Error('${code}'), { code: '${code}' });
      return real(path, ...rest);
    };
    syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--import=data:text/javascript;base64,${btoa(script)}` };
}

test('a failure moves the results to previous/, and further failures leave them alone', async () => {
  const { at, results, convert, good } = await converted();
  const first = await ufpor(['convert', at('mistyped/rooms.csv'), '--out', at('out')]);
  expect(first).toMatchObject({ code: 2, stdout: expect.stringContaining(`Earlier results: ${results('previous')}`) });
  expect(contents(results('previous'))).toEqual(good);
  for (const args of [
    ['--mapping', at('broken.yaml')],
    ['--scenario', 'none'],
  ]) {
    expect((await convert(args)).code).toBe(2);
    expect(readdirSync(results())).toEqual(['previous', 'report.html', 'report.json']);
    expect(contents(results('previous'))).toEqual(good);
  }
  // The page of the failure is not replaced here, and is no result to keep.
  await convert(['--only', 'program.ifc']);
  expect(readdirSync(results())).toEqual(['previous', 'program.ifc', 'report.json']);
  expect(contents(results('previous'))).toEqual(good);
});

test("--only moves what it does not replace, and leaves the user's own files", async () => {
  const { results, convert, good } = await converted();
  writeFileSync(results('notes.txt'), 'mine');
  await convert(['--only', 'program.ifc']);
  const { 'program.ifc': ifc, 'report.json': _, ...rest } = good;
  expect(readdirSync(results())).toEqual(['notes.txt', 'previous', 'program.ifc', 'report.json']);
  expect(contents(results())['program.ifc']).not.toBe(ifc);
  expect(contents(results('previous'))).toEqual(rest);
});

test('a mapping that the failed run read stays where it is', async () => {
  const { results, convert, good } = await converted();
  writeFileSync(results('mapping.yaml'), 'tables: [');
  await convert(['--mapping', results('mapping.yaml')]);
  await convert(['--scenario', 'none']);
  const { 'mapping.yaml': _, ...rest } = good;
  expect(readFileSync(results('mapping.yaml'), 'utf8')).toBe('tables: [');
  expect(contents(results('previous'))).toEqual(rest);
});

test('an output with the lock file of Excel or LibreOffice changes nothing, and is named as out-locked', async () => {
  const { results, convert, good } = await converted();
  for (const lock of ['~$rooms.xlsx', '.~lock.rooms.xlsx#']) {
    writeFileSync(results(lock), '');
    const { code, stderr } = await convert(['--only', 'rooms.xlsx']);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`${results('rooms.xlsx')} is open in Excel`)]);
    expect(stderr).toContain(lock);
    rmSync(results(lock));
    expect(contents(results())).toEqual(good);
  }
});

test.each([
  ['out-open', 'rename', 'rooms.xlsx', 'EBUSY', 'rooms.csv/rooms.xlsx is open in another program'],
  ['out-open', 'rename', 'program.ids', 'EPERM', 'rooms.csv/program.ids is open in another program'],
  ['out-unavailable', 'writeFile', 'report.json', 'ENOSPC', 'the disk is full'],
])('%s: if %s fails for %s with %s, every file is as it was', async (_, call, name, error, message) => {
  const { results, convert, good } = await converted();
  const { code, stderr } = await convert(['--only', 'program.ifc,program.ids'], failing(call, name, error));
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(contents(results())).toEqual(good);
});

test('a folder with the name of a result is not deleted', async () => {
  const { results, convert } = await converted();
  mkdirSync(results('program.ids/mine'), { recursive: true });
  expect((await convert(['--only', 'program.ids'])).stderr).toContain('program.ids in it is a folder');
  expect(existsSync(results('program.ids/mine'))).toBe(true);
});

test('a check that fails keeps the last good one', async () => {
  const at = folderWith({ 'program.ifc': 'not a model' });
  const check = (design: string) => ufpor(['check', 'test/frozen/v1/program.ufpor.json', design, '--out', at('out')]);
  const folder = at('out/program.ufpor.json/checks/program');
  await check('test/frozen/v1/program.ifc');
  const good = contents(folder);
  for (const _ of ['first', 'second']) {
    expect((await check(at('program.ifc'))).code).toBe(2);
    expect(contents(join(folder, 'previous'))).toEqual(good);
  }
});
