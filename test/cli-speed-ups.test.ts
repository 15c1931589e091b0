import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { compileCached } from '../src/cli/code-cache.ts';
import { secondCore } from '../src/cli/second-core.ts';
import { shareDeflating } from '../src/sheets/shared-deflating.ts';
import { ZipWriter } from '../src/sheets/zip-writer.ts';
import { temporaryFolder } from './support/convert.ts';

test('a zip has the same bytes whichever core compresses its pieces', async () => {
  const lines = Array.from({ length: 8 }, (_, at) => `<row r="${at}">é</row>`.repeat(30_000));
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
  return { cache, compile: () => compileCached(join(folder, 'script.js'), 'abc', folder) };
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
