import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { FolderStore } from '../../src/pipeline/folder-store.ts';
import { resultsOf, routeOf } from '../../src/pipeline/keys.ts';
import { type Outcome, runJob, type Services } from '../../src/pipeline/pipeline.ts';
import { jobsIn } from '../../src/pipeline/sqs-jobs.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { watchFolder } from '../../src/pipeline/watch-folder.ts';
import { designOf } from '../compare/design-model.ts';
import { mapping, temporaryFolder } from '../support/convert.ts';
import { type Emulator, startEmulator } from '../support/emulator.ts';
import { MemoryStore } from '../support/memory-store.ts';

const using = (column: string) =>
  mapping(`tables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]`).text;
const csv = (area: number, header = 'Area') => `Room,${header}\nLab,${area}\n`;

function pipelineOver(store: Store) {
  const outcomes: Outcome[] = [];
  const services: Services = {
    store,
    bundled: [],
    notify: async (outcome) => void outcomes.push(outcome),
    async enqueue(keys) {
      for (const key of keys) await runJob(services, { key, askedAt: new Date() });
    },
  };
  return {
    outcomes,
    services,
    async put(key: string, text: string | undefined) {
      await (text === undefined ? store.delete(key) : store.put(key, Buffer.from(text)));
      await runJob(services, { key });
    },
    json: async (key: string) => JSON.parse(Buffer.from((await store.get(key))?.bytes ?? 'null').toString()),
    names: async (prefix: string) => (await store.list(prefix)).map(({ key }) => key.slice(prefix.length)),
  };
}

let emulator: Emulator;
let buckets = 0;
beforeAll(async () => {
  emulator = await startEmulator();
});
afterAll(() => emulator.stop());

describe.each<[string, () => Promise<Store>]>([
  ['on a folder', async () => new FolderStore(temporaryFolder())],
  ['on S3', () => emulator.createBucket(`promises-${++buckets}`)],
])('%s', (_, open) => {
  const [INPUT, RESULTS] = ['inbox/acme/a.csv', 'outputs/acme/a.csv/'];
  const withMapping = async () => {
    const pipeline = pipelineOver(await open());
    await pipeline.put('mappings/acme/plain.yaml', using('Area'));
    const revisions = async () =>
      (await pipeline.names(`${RESULTS}revisions/`)).filter((name) => name.endsWith('report.json'));
    return { ...pipeline, revisions, latest: () => pipeline.json(`${RESULTS}latest/report.json`) };
  };

  test('changes are against the last good revision, and a repeated event keeps them', async () => {
    const { put, json, services } = await withMapping();
    for (const text of [csv(10), csv(11, 'Colour'), csv(12)]) await put(INPUT, text);
    await runJob(services, { key: INPUT });
    expect(await json(`${RESULTS}latest/changes.json`)).toMatchObject({
      netAreaChange: 2,
      changed: [{ name: 'Lab', changes: [{ field: 'unitArea', from: 10, to: 12 }] }],
    });
    const page = await services.store.get(`${RESULTS}latest/report.html`);
    expect(Buffer.from(page?.bytes ?? '').toString()).toContain('10 m² → 12 m²');
  });

  test('a design is checked on upload, and again when its program comes or changes', async () => {
    const { put, json } = await withMapping();
    const compliance = () => json(`${RESULTS}checks/plan/compliance.json`);
    await put('designs/acme/a.csv/plan.ifc', designOf({ 1: { name: 'Lab', size: [5, 2, 3] } }).toString());
    expect(await compliance()).toMatchObject({ status: 'rejected', findings: [{ code: 'program-missing' }] });
    await put(INPUT, csv(10));
    expect((await compliance()).status).toBe('satisfied');
    await put(INPUT, csv(20));
    expect((await compliance()).status).toBe('violated');
    await put('designs/acme/a.csv/plan.ifc', designOf({ 1: { name: 'Lab', size: [5, 4, 3] } }).toString());
    expect((await compliance()).status).toBe('satisfied');
  });

  test('every result is kept, a repeated event adds none, and going back to an earlier file works', async () => {
    const { put, latest, revisions, services } = await withMapping();
    await put(INPUT, csv(10));
    await runJob(services, { key: INPUT });
    await put(INPUT, csv(20));
    expect([(await revisions()).length, (await latest()).totals.netArea]).toEqual([2, 20]);
    await put(INPUT, csv(10));
    expect((await latest()).totals.netArea).toBe(10);
  });

  test('a rejected upload leaves only reports, and names the last good revision', async () => {
    const { put, latest, names } = await withMapping();
    await put(INPUT, csv(10));
    const good = (await latest()).upload.revision;
    await put(INPUT, '%PDF-1.7');
    await put(INPUT, '');
    expect(await latest()).toMatchObject({ status: 'rejected', upload: { lastGoodRevision: good } });
    expect((await names(`${RESULTS}latest/`)).filter((name) => !name.startsWith('report.'))).toEqual([]);
  });

  test('deleting an input deletes no output', async () => {
    const { put, names } = await withMapping();
    await put(INPUT, csv(10));
    const before = await names('outputs/');
    await put(INPUT, undefined);
    expect(await names('outputs/')).toEqual(before);
  });

  test('a mapping is checked, and reconverts only the uploads that it affects', async () => {
    const { put, json, latest, revisions, outcomes } = await withMapping();
    const report = () => json('outputs/acme/_mappings/other.yaml/report.json');
    await put(INPUT, csv(10));
    await put('inbox/acme/b.csv', csv(7, 'Zzz'));
    await put('mappings/acme/other.yaml', using('Zzz').replace('unitArea', 'unitAre'));
    expect(await report()).toMatchObject({ status: 'rejected', findings: [{ code: 'mapping-invalid' }] });

    outcomes.length = 0;
    await put('mappings/acme/other.yaml', using('Zzz'));
    expect([(await report()).status, outcomes.map(({ key, report }) => [key, report.totals.netArea])]).toEqual([
      'valid',
      [['inbox/acme/b.csv', 7]],
    ]);

    await put('mappings/acme/other.yaml', undefined);
    expect((await json('outputs/acme/b.csv/latest/report.json')).status).not.toBe('converted');
    expect([(await report()).status, (await revisions()).length, (await latest()).status]).toEqual([
      'removed',
      1,
      'converted',
    ]);
  });

  test("a mapping cannot extend another firm's", async () => {
    const { put, json } = await withMapping();
    await put('mappings/birch/m.yaml', 'version: 1\nname: m\nextends: ../acme/plain.yaml');
    expect((await json('outputs/birch/_mappings/m.yaml/report.json')).status).toBe('rejected');
  });

  test('a key of great length is converted', async () => {
    const { put, outcomes, names } = await withMapping();
    await put(`inbox/acme/${`${'é'.repeat(100)}/`.repeat(4)}${'x'.repeat(200)}.csv`, csv(10));
    expect(outcomes[0].report.status).toBe('converted');
    expect(Math.max(...(await names('')).map((key) => Buffer.byteLength(key)))).toBeLessThanOrEqual(1024);
  });

  test('a file outside any firm gets a report that says where to put it', async () => {
    const { put, json } = await withMapping();
    await put('inbox/a.csv', csv(10));
    expect((await json('outputs/_misplaced/inbox/a.csv/report.json')).findings).toMatchObject([
      { code: 'file-misplaced' },
    ]);
  });
});

test.each([
  'inbox/acme/',
  'inbox/acme/~$a.xlsx',
  'inbox/acme/x/.DS_Store',
  'inbox/acme/._a.xlsx',
  'inbox/acme/Thumbs.db',
  'outputs/acme/a.csv/latest/rooms.xlsx',
])('%s is ignored', (key) => {
  expect(routeOf(key).kind).toBe('ignored');
});

test("a key that steps out is reported inside its firm's prefix, and never fetched", async () => {
  const store = new MemoryStore();
  const get = vi.spyOn(store, 'get');
  const { put, outcomes, names } = pipelineOver(store);
  await put('inbox/acme/../birch/a.csv', csv(10));
  expect(outcomes[0].report.findings).toMatchObject([{ code: 'key-unsafe' }]);
  expect((await names('outputs/')).filter((key) => !key.startsWith('acme/_../birch/'))).toEqual([]);
  expect(get.mock.calls.flat().filter((key) => key.startsWith('inbox/'))).toEqual([]);
  expect(resultsOf('acme', 'a//b')).not.toBe(resultsOf('acme', 'a/_/b'));
});

test('size is checked before download', async () => {
  const store = new MemoryStore();
  await store.put('inbox/acme/a.csv', Buffer.from('x'));
  store.objects.get('inbox/acme/a.csv').size = 101 << 20;
  const get = vi.spyOn(store, 'get');
  const { services, outcomes } = pipelineOver(store);
  await runJob(services, { key: 'inbox/acme/a.csv' });
  expect(outcomes[0].report.findings[0].message).toContain('100 MB');
  expect(get).not.toHaveBeenCalledWith('inbox/acme/a.csv');
});

test('keys in events are form-encoded, and any minor version is taken', () => {
  const event = (eventName: string, key: string) =>
    JSON.stringify({ Records: [{ eventVersion: '2.9', eventName, s3: { object: { key } } }] });
  expect(jobsIn(event('ObjectCreated:Put', 'inbox/acme/a+b%2Bc%25%C3%A9.csv'))).toEqual([
    { key: 'inbox/acme/a b+c%é.csv' },
  ]);
  expect(jobsIn(event('ObjectRemoved:DeleteMarkerCreated', 'inbox/acme/a.csv'))).toEqual([]);
});

describe('watching a folder', () => {
  function folder() {
    const root = temporaryFolder();
    for (const name of ['inbox', 'mappings']) mkdirSync(join(root, name, 'acme'), { recursive: true });
    writeFileSync(join(root, 'mappings/acme/plain.yaml'), using('Area'));
    const outcomes: Outcome[] = [];
    const watch = (options: object) =>
      watchFolder(root, {
        bundled: [],
        onOutcome: (each) => outcomes.push(each),
        onError: (_, error) => expect.unreachable(String(error)),
        ...options,
      });
    return { at: (path: string) => join(root, path), outcomes, watch };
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
});
