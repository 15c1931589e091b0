import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compileCached, kindOfRun } from '../src/cli/code-cache.ts';
import { HeldFiles, writeHeld } from '../src/cli/held-files.ts';
import { secondCore } from '../src/cli/second-core.ts';
import { shareDeflating } from '../src/sheets/shared-deflating.ts';
import { ZipWriter } from '../src/sheets/zip-writer.ts';
import { temporaryFolder } from './support/convert.ts';

test('a zip has the same bytes whichever core compresses its pieces', async () => {
  const lines = Array.from({ length: 18 }, (_, at) => `<row r="${at}">é</row>`.repeat(30_000));
  const zipped = () => {
    const zip = new ZipWriter();
    const part = zip.open('sheet.xml');
    for (const line of lines) part.write(line);
    part.end();
    return zip.finish();
  };
  const alone = await zipped();
  const helper = secondCore(2);
  let taken = 0;
  shareDeflating((piece) => {
    const promised = helper(piece);
    taken += promised ? 1 : 0;
    return promised;
  });
  onTestFinished(() => shareDeflating(undefined));
  expect((await zipped()).equals(alone)).toBe(true);
  expect(taken).toBeGreaterThanOrEqual(4);
  expect(strFromU8(unzipSync(alone)['sheet.xml']) === lines.join('')).toBe(true);
  expect(secondCore(1)).toBeUndefined();
});

function scriptIn(folder: string) {
  writeFileSync(join(folder, 'script.js'), '(() => 6 * 7)()');
  const cache = join(folder, `ufpor-code-${process.getuid()}`);
  function compile() {
    const { script, keep } = compileCached(join(folder, 'script.js'), 'abc', folder);
    keep();
    return script;
  }
  return { cache, compile };
}

test('compiled code is kept for the next run, and compiled again if it is damaged', () => {
  const { cache, compile } = scriptIn(temporaryFolder());
  expect(compile().cachedDataRejected).toBeUndefined();
  expect(compile().cachedDataRejected).toBe(false);
  const stored = join(cache, readdirSync(cache)[0]);
  writeFileSync(stored, readFileSync(stored).fill(0, 40, 60));
  const script = compile();
  expect([script.cachedDataRejected, script.runInThisContext(), compile().cachedDataRejected]).toEqual([
    undefined,
    42,
    false,
  ]);
});

test('a folder that others may write to is not used', () => {
  const { cache, compile } = scriptIn(temporaryFolder());
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  expect([compile().runInThisContext(), readdirSync(cache)]).toEqual([42, []]);
});

test('runs share their compiled code if they have the same command, flags and kinds of file', () => {
  const kind = (line) => kindOfRun(line.split(' '));
  expect(kind('convert a.xlsx b.xlsx --out=here')).toBe(kind('convert c.xlsx --out=there'));
  const others = ['convert a.xlsx', 'convert a.csv', 'convert a.xlsx --help', 'inspect a.xlsx'];
  expect(new Set(others.map(kind)).size).toBe(4);
});

test('a large result waits on disk without a name, and is written whole', async () => {
  const [temporary, out] = [temporaryFolder(), temporaryFolder()];
  vi.stubEnv('TMPDIR', temporary);
  onTestFinished(() => vi.unstubAllEnvs());
  const large = Buffer.from('0123456789A'.repeat(1_000_000));
  const held = new HeldFiles(100);
  await held.add({ name: 'small', bytes: Buffer.from('abc') });
  await held.add({ name: 'large', bytes: Buffer.from(large) });
  expect([held.files.map(({ bytes }) => bytes?.length), readdirSync(temporary)]).toEqual([[3, undefined], []]);

  vi.stubEnv('TMPDIR', join(temporary, 'missing'));
  await held.add({ name: 'without room', bytes: large });
  for (const file of held.files) await writeHeld(join(out, file.name), file);
  await held.release();
  expect(readFileSync(join(out, 'small'), 'utf8')).toBe('abc');
  for (const name of ['large', 'without room']) expect(readFileSync(join(out, name)).equals(large)).toBe(true);
});
