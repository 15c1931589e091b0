import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HeadObjectCommand } from '@aws-sdk/client-s3';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Store } from '../../src/pipeline/store.ts';
import { sha256 } from '../../src/support/hash.ts';
import { deploy, synthesize } from '../support/deployment.ts';
import { type Emulator, startEmulator } from '../support/emulator.ts';

const FIRMS = ['acme', 'birch', 'cedar'];
const outdir = mkdtempSync(join(tmpdir(), 'ufpor-cdk-'));
let emulator: Emulator;
let synthesized: Awaited<ReturnType<typeof synthesize>>;

beforeAll(async () => {
  [emulator, synthesized] = await Promise.all([startEmulator(), synthesize(outdir, FIRMS)]);
});

afterAll(async () => {
  await emulator.stop();
  rmSync(outdir, { recursive: true });
});

async function deployed(bucket: string) {
  const deployment = await deploy(emulator, synthesized, bucket);
  onTestFinished(deployment.stop);
  return deployment;
}

const json = async (store: Store, key: string) =>
  JSON.parse(Buffer.from((await store.get(key))?.bytes ?? 'null').toString());

test('a workbook dropped in the bucket comes out as IFC, COBie, SCie and a report', async () => {
  const { store, startWorker } = await deployed('main-job');
  const path = 'Tower + annex/Hôpital 100%.xlsx';
  await store.put(`inbox/acme/${path}`, readFileSync('samples/hospital.xlsx'));

  expect(await startWorker('converter').drain()).toEqual([]);

  const latest = `outputs/acme/${path}/latest/`;
  const report = await json(store, `${latest}report.json`);
  expect(report).toMatchObject({
    status: 'converted',
    mapping: { name: 'hospital-departments' },
    totals: { rooms: 102, netArea: 19_442.5, grossArea: 30_397.4 },
  });
  expect(report.files.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['program.ufpor.json', 'program.ifc', 'cobie.xlsx', 'scie.xlsx']),
  );
  for (const { name, sha256: hash } of report.files)
    expect(sha256((await store.get(latest + name))?.bytes ?? '')).toBe(hash);
  const { ContentType } = await emulator.s3.send(
    new HeadObjectCommand({ Bucket: 'main-job', Key: `${latest}cobie.xlsx` }),
  );
  expect(ContentType).toBe('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet');
});

test('the bundle reads IFC with its wasm, and a legacy workbook with its code pages', async () => {
  const { store, startWorker } = await deployed('heavy-libraries');
  const worker = startWorker('converter');
  const XLSX = await import('@e965/xlsx');
  await store.put(
    'inbox/acme/office.xls',
    XLSX.write(XLSX.read(readFileSync('samples/law-office.xlsx'), { cellNF: true }), {
      type: 'buffer',
      bookType: 'biff8',
    }),
  );
  await worker.drain();
  await store.put(
    'inbox/acme/office.ifc',
    (await store.get('outputs/acme/office.xls/latest/program.ifc'))?.bytes ?? Buffer.alloc(0),
  );
  await worker.drain();

  for (const name of ['office.xls', 'office.ifc']) {
    expect(await json(store, `outputs/acme/${name}/latest/report.json`)).toMatchObject({
      status: 'converted',
      totals: { netArea: 9200 },
    });
  }
});
