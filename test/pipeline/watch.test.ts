import fs, { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { ConversionNotice } from '../../src/pipeline/jobs.ts';
import { watchFolder } from '../../src/pipeline/watch-folder.ts';
import { designOf } from '../compare/design-model.ts';
import { temporaryFolder } from '../support/convert.ts';
import { csv, using } from '../support/pipeline.ts';

function folder() {
  const root = temporaryFolder();
  for (const name of ['inbox', 'mappings']) mkdirSync(join(root, name, 'acme'), { recursive: true });
  writeFileSync(join(root, 'mappings/acme/plain.yaml'), using('Area'));
  const outcomes: ConversionNotice[] = [];
  const watch = (options: object) =>
    watchFolder(root, {
      bundled: [],
      onOutcome: (each) => outcomes.push(each),
      onError: (_, error) => expect.unreachable(String(error)),
      ...options,
    });
  return { root, at: (path: string) => join(root, path), outcomes, watch };
}

test('waits until a file is fully copied', async () => {
  const { at, outcomes, watch } = folder();
  const stop = new AbortController();
  const watching = watch({ quiet: 1000, signal: stop.signal });
  writeFileSync(at('inbox/acme/a.csv'), 'Room,Area\n');
  for (let row = 0; row < 30; row++) {
    appendFileSync(at('inbox/acme/a.csv'), `Room ${row},1\n`);
    await setTimeout(50);
  }
  await vi.waitUntil(() => outcomes.length > 0, 60_000);
  stop.abort();
  await watching;
  expect(outcomes.map(({ report }) => report.totals.netArea)).toEqual([30]);
});

test('catches up with what changed while it was stopped', async () => {
  const { at, watch } = folder();
  const json = (path: string) => JSON.parse(readFileSync(at(`outputs/acme/${path}/report.json`), 'utf8'));
  writeFileSync(at('inbox/acme/a.csv'), csv(10));
  await watch({ once: true, quiet: 20 });
  writeFileSync(at('inbox/acme/a.csv'), csv(20, 'Zzz'));
  writeFileSync(at('mappings/acme/new.yaml'), using('Zzz'));
  rmSync(at('mappings/acme/plain.yaml'));
  await watch({ once: true, quiet: 20 });
  expect([json('a.csv/latest').totals.netArea, json('_mappings/plain.yaml').status]).toEqual([20, 'removed']);
});

/** Has the file system refuse a path until the result is called. Modes do not bind root, and Linux has no such locks. */
function refuse(call: 'open' | 'readdir', path: string, code: string) {
  const real = fs.promises[call];
  const restore = () => {
    Object.assign(fs.promises, { [call]: real });
    syncBuiltinESMExports();
  };
  const fault = Object.assign(new Error(code), { code, syscall: call });
  Object.assign(fs.promises, { [call]: (at, more) => (at === path ? Promise.reject(fault) : real(at, more)) });
  syncBuiltinESMExports();
  onTestFinished(restore);
  return restore;
}

function watching() {
  const made = folder();
  const [stop, errors] = [new AbortController(), [] as string[]];
  const start = (options = {}) => {
    const running = made.watch({ quiet: 20, signal: stop.signal, onError: (key) => errors.push(key), ...options });
    onTestFinished(() => {
      stop.abort();
      return running;
    });
  };
  const areas = () => made.outcomes.map(({ report }) => report.totals?.netArea);
  const until = (list: () => unknown[], length: number) => vi.waitUntil(() => list().length >= length, 60_000);
  return { ...made, errors, start, areas, until };
}

test('passes over litter and a loop of links', async () => {
  const { at, watch, outcomes } = folder();
  for (const name of ['.snapshot', 'inbox/acme/@eaDir', '$RECYCLE.BIN']) {
    mkdirSync(at(name));
    writeFileSync(at(`${name}/old.csv`), csv(1));
  }
  for (const name of ['a.csv', 'b.csv.partial', 'b.csv.filepart', 'b.lnk'])
    writeFileSync(at(`inbox/acme/${name}`), csv(10));
  symlinkSync(at('inbox'), at('inbox/acme/up'));
  symlinkSync('itself', at('inbox/acme/itself'));
  await watch({ once: true, quiet: 20 });
  expect(outcomes.map(({ key }) => key)).toEqual(['inbox/acme/a.csv']);
});

test.each([
  ['a locked file', 'open', 'inbox/acme/x/a.csv', 'EBUSY'],
  ['an unreadable file', 'open', 'inbox/acme/x/a.csv', 'EACCES'],
  ['a closed folder', 'readdir', 'inbox/acme/x/', 'EACCES'],
] as const)('names %s once, goes on, and reads it when it can', async (_, call, key, code) => {
  const { at, start, errors, areas, until } = watching();
  mkdirSync(at('inbox/acme/x'));
  writeFileSync(at('inbox/acme/x/a.csv'), csv(10));
  writeFileSync(at('inbox/acme/z.csv'), csv(20));
  const allow = refuse(call, at(key.replace(/\/$/, '')), code);
  start();
  await until(areas, 1);
  await until(() => errors, 1);
  allow();
  await until(areas, 2);
  expect([areas(), errors]).toEqual([[20, 10], [key]]);
});

test('does not take a share that has gone for deleted mappings', async () => {
  const { root, at, start, errors, areas, until } = watching();
  writeFileSync(at('inbox/acme/a.csv'), csv(10));
  const onWork = vi.fn();
  start({ onWork });
  await until(areas, 1);
  // The mapping's own job may still be writing. A call without a key says that all is done.
  onWork.mockClear();
  await vi.waitFor(() => expect(onWork).toHaveBeenCalledWith(), 60_000);
  // The mount point stays, and is empty.
  const away = join(temporaryFolder(), 'share');
  renameSync(root, away);
  mkdirSync(root);
  await vi.waitUntil(() => errors.includes(''), 60_000);
  renameSync(away, root);
  writeFileSync(at('inbox/acme/b.csv'), csv(20));
  await vi.waitUntil(() => areas().includes(20), 60_000);
  const { status } = JSON.parse(readFileSync(at('outputs/acme/_mappings/plain.yaml/report.json'), 'utf8'));
  expect([status, new Set(areas())]).toEqual(['valid', new Set([10, 20])]);
});

test('a design that is there with its program is checked once, after it', async () => {
  const { at, watch } = folder();
  writeFileSync(at('inbox/acme/a.csv'), csv(12));
  mkdirSync(at('designs/acme/a.csv'), { recursive: true });
  writeFileSync(at('designs/acme/a.csv/plan.ifc'), designOf({ 1: { name: 'Lab', size: [4, 3, 3] } }));
  await setTimeout(40);
  const told: string[] = [];
  await watch({ once: true, quiet: 20, onCheck: ({ compliance }) => told.push(compliance.status) });
  expect(told).toEqual(['satisfied']);
});
