import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MemoryStore } from '../support/memory-store.ts';
import { pipelineOver } from '../support/pipeline.ts';

/** All that release 1.0 left in a bucket after one mapping and one upload, of 320 m². */
const OBJECTS = JSON.parse(readFileSync('test/pipeline/bucket-1.0.json', 'utf8'));
const [INPUT, MAPPING, LATEST] = ['inbox/acme/a.csv', 'mappings/acme/plain.yaml', 'outputs/acme/a.csv/latest/'];
const textAt = (wanted: string) => OBJECTS.find(({ key }) => key === wanted).text;

function filledByRelease1() {
  const store = new MemoryStore(1_800_001_000);
  for (const { key, version, arrived, text } of OBJECTS) {
    const [bytes, time] = [Buffer.from(text), new Date(arrived)];
    store.objects.set(key, { key, version, bytes, size: bytes.length, arrived: time, modified: time });
  }
  return { store, ...pipelineOver(store) };
}

test('a new upload goes on with the history, and changes no earlier revision', async () => {
  const { store, put, json } = filledByRelease1();
  const before = await store.list('outputs/acme/a.csv/revisions/');
  await put(INPUT, textAt(INPUT).replace('120', '125'));
  const { revision } = JSON.parse(textAt(`${LATEST}report.json`)).upload;
  expect((await json(`${LATEST}report.json`)).upload.lastGoodRevision).toBe(revision);
  expect((await json(`${LATEST}changes.json`)).netAreaChange).toBe(5);
  expect(await store.list(`outputs/acme/a.csv/revisions/${revision}/`)).toEqual(before);
});

test('a typo in a mapping changes no result', async () => {
  const { put, json, queued, rejected } = filledByRelease1();
  await put(MAPPING, textAt(MAPPING).replace('unitArea', 'unitAre'));
  expect([queued.length, rejected.length, (await json(`${LATEST}report.json`)).totals.netArea]).toEqual([0, 1, 320]);
});

test.each([
  ['a change', textAt(MAPPING).replace('Agreed', 'Area'), { totals: { netArea: 680 } }],
  ['the removal', undefined, { mapping: { inferred: true } }],
])('%s of a mapping reconverts', async (_, text, report) => {
  const { put, json } = filledByRelease1();
  await put(MAPPING, text);
  expect(await json(`${LATEST}report.json`)).toMatchObject(report);
});
