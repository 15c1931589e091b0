import { expect, test, vi } from 'vitest';
import type { Job } from '../../src/pipeline/jobs.ts';
import { runJob } from '../../src/pipeline/pipeline.ts';
import { MemoryStore } from '../support/memory-store.ts';
import { pipelineOver } from '../support/pipeline.ts';

const reading = (name: string, column: string, more = '') =>
  `version: 2\nname: ${name}\nunits: { area: m2 }\ntables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]\n${more}`;
const withTypo = (text: string) => text.replace('unitArea', 'unitAre');
const PLAIN = reading('plain', 'Agreed');
const [A, B, OTHER] = ['a', 'b', 'other'].map((name) => `inbox/acme/${name}.csv`);
/** Inference would take the column Area, and come to 680. */
const ROOMS = 'Room,Agreed,Area\nLab,120,280\nOffice,200,400\n';

async function firm() {
  const store = new MemoryStore();
  const pipeline = pipelineOver(store);
  // These tests read only reports, and writing the other files would take most of their time.
  pipeline.services.only = ['program.ufpor.json'];
  const { put, json, queued, outcomes } = pipeline;
  await put('mappings/acme/plain.yaml', PLAIN);
  await put('mappings/acme/second.yaml', reading('second', 'Zzz'));
  for (const key of [A, B]) await put(key, ROOMS);
  await put(OTHER, 'Room,Zzz\nLab,7\n');
  queued.length = 0;
  outcomes.length = 0;
  const area = async (key: string) =>
    (await json(`${key.replace('inbox', 'outputs')}/latest/report.json`)).totals?.netArea;
  return { ...pipeline, store, area };
}

test('a typo is told, changes no result, and leaves the last valid version in force until it is mended', async () => {
  const { put, area, queued, rejected } = await firm();
  await put('mappings/acme/plain.yaml', withTypo(PLAIN));
  expect([queued, rejected]).toMatchObject([[], [{ report: { status: 'rejected', inForce: 'last-valid' } }]]);
  await put('inbox/acme/new.csv', ROOMS);
  expect([await area(A), await area('inbox/acme/new.csv')]).toEqual([320, 320]);
  await put('mappings/acme/plain.yaml', reading('plain', 'Area'));
  expect(await area(A)).toBe(680);
});

test('removing a broken mapping ends its last valid version too', async () => {
  const { put, json } = await firm();
  await put('mappings/acme/second.yaml', undefined);
  for (const text of [withTypo(PLAIN), undefined]) await put('mappings/acme/plain.yaml', text);
  expect((await json('outputs/acme/a.csv/latest/report.json')).mapping.inferred).toBe(true);
});

test('a mapping that never was valid has no effect on any file', async () => {
  const { put, outcomes, queued } = await firm();
  await put('mappings/acme/third.yaml', 'tables: [');
  await put(A, ROOMS);
  expect([queued, outcomes]).toMatchObject([[], [{ report: { status: 'converted', totals: { netArea: 320 } } }]]);
});

test.each([
  ['a file that is no mapping', 'readme.txt', 'Hello', []],
  ['a change that fits no more files than before', 'plain.yaml', `${PLAIN}project: { name: Tower }`, [A, B]],
  ['the removal of a mapping', 'second.yaml', undefined, [OTHER]],
  ['a mapping that is tied to a file', 'tied.yaml', reading('tied', 'Area', 'file: b.csv'), [B]],
  ['the same mapping again', 'plain.yaml', PLAIN, [A, B, OTHER]],
])('%s reconverts what it can affect', async (_, name, text, expected) => {
  const { put, queued } = await firm();
  await put(`mappings/acme/${name}`, text);
  expect(queued).toEqual(expected);
});

test('a burst of mappings queues each upload once', async () => {
  const { put, services, queued } = await firm();
  const sweeps: Job[] = [];
  services.scheduleSweep = async (job) => void sweeps.push(job);
  for (const name of ['w', 'x', 'y', 'z']) await put(`mappings/acme/${name}.yaml`, reading(name, `Column ${name}`));
  await Promise.all(sweeps.map((job) => runJob(services, job)));
  expect(queued).toEqual([A, B, OTHER]);
});

test('if the notice of a reconversion fails, the retry tells', async () => {
  const { store, services, outcomes } = await firm();
  await store.put('mappings/acme/plain.yaml', Buffer.from(reading('plain', 'Area')));
  vi.spyOn(services, 'notify').mockRejectedValueOnce(new Error('outage'));
  const job = { key: A, askedAt: store.now() };
  await expect(runJob(services, job)).rejects.toThrow('outage');
  await runJob(services, job);
  await runJob(services, job);
  expect(outcomes.map(({ report }) => report.totals.netArea)).toEqual([680]);
});

test('a mapping that was broken before it had a journal leaves the results that it made', async () => {
  const { store, put, services, area } = await firm();
  for (const { key } of await store.list('outputs/acme/_mappings/')) await store.delete(key);
  await put('mappings/acme/plain.yaml', withTypo(PLAIN));
  await runJob(services, { key: A, askedAt: store.now() });
  expect(await area(A)).toBe(320);
});
