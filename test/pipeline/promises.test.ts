import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { FolderStore } from '../../src/pipeline/folder-store.ts';
import { resultsOf, routeOf } from '../../src/pipeline/keys.ts';
import { runJob } from '../../src/pipeline/pipeline.ts';
import { jobsIn } from '../../src/pipeline/sqs-jobs.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { WRITERS } from '../../src/stages/outputs.ts';
import { designOf } from '../compare/design-model.ts';
import { temporaryFolder } from '../support/convert.ts';
import { type S3Server, startS3 } from '../support/emulator.ts';
import { MemoryStore } from '../support/memory-store.ts';
import { csv, pipelineOver, using } from '../support/pipeline.ts';

let server: S3Server;
let buckets = 0;
beforeAll(async () => {
  server = await startS3();
});
afterAll(() => server.stop());

describe.each<[string, () => Promise<Store>]>([
  ['on a folder', async () => new FolderStore(temporaryFolder())],
  ['on S3', () => server.createBucket(`promises-${++buckets}`)],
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
  ...['.snapshot', '@eaDir', '$RECYCLE.BIN'].flatMap((folder) => [`${folder}/a.csv`, `inbox/acme/${folder}/x/a.csv`]),
  ...['partial', 'filepart', 'lnk'].map((ending) => `inbox/acme/a.xlsx.${ending}`),
  'mappings/acme/readme.txt',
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

test('each output is stored before the next is written', async () => {
  const store = new MemoryStore();
  const { put, names } = pipelineOver(store);
  const real = WRITERS['program.ifc'];
  let storedBefore: string[] = [];
  const spy = vi.spyOn(WRITERS, 'program.ifc').mockImplementation(async (context) => {
    storedBefore = await names('outputs/acme/a.csv/revisions/');
    return real(context);
  });
  await put('inbox/acme/a.csv', csv(10));
  spy.mockRestore();
  expect(storedBefore).toContainEqual(expect.stringContaining('/cobie.xlsx'));
});

test('keys in events are form-encoded, and any minor version is taken', () => {
  const event = (eventName: string, key: string) =>
    JSON.stringify({ Records: [{ eventVersion: '2.9', eventName, s3: { object: { key } } }] });
  expect(jobsIn(event('ObjectCreated:Put', 'inbox/acme/a+b%2Bc%25%C3%A9.csv'))).toEqual([
    { key: 'inbox/acme/a b+c%é.csv' },
  ]);
  expect(jobsIn(event('ObjectRemoved:DeleteMarkerCreated', 'inbox/acme/a.csv'))).toEqual([]);
});
