import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DeleteBucketCommand, HeadObjectCommand } from '@aws-sdk/client-s3';
import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Store } from '../../src/pipeline/store.ts';
import { sha256 } from '../../src/support/hash.ts';
import { designOf } from '../compare/design-model.ts';
import { folderWith, ufpor } from '../support/cli.ts';
import { mapping, temporaryFolder } from '../support/convert.ts';
import { deploy, synthesize } from '../support/deployment.ts';
import { cases, slowTest } from '../support/effort.ts';
import { type Emulator, startEmulator } from '../support/emulator.ts';
import { startProxy } from '../support/proxy.ts';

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

slowTest('the bundle reads IFC with its wasm, and a legacy workbook with its code pages', async () => {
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

const using = (column: string) =>
  Buffer.from(mapping(`tables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]`).text);

const UPLOADS = cases({ quick: 6, all: 200 });
const UPLOADS_OF_ACME = cases({ quick: 2, all: 12 });

test(`${UPLOADS} uploads from three firms, concurrent workers, and a change of mapping`, async () => {
  const { store, startWorker, results, heard, logs } = await deployed('three-firms');
  const workers = [1, 2, 3].map(() => startWorker('converter'));
  const work = async () => expect((await Promise.all(workers.map((worker) => worker.drain()))).flat()).toEqual([]);
  const uploads = Array.from({ length: UPLOADS }, (_, index) => ({
    firm: index < UPLOADS_OF_ACME ? 'acme' : FIRMS[1 + (index % 2)],
    index,
  }));
  const areas = () =>
    Promise.all(
      uploads.map(
        async ({ firm, index }) =>
          (await json(store, `outputs/${firm}/${index}.csv/latest/report.json`)).totals.netArea,
      ),
    );

  for (const firm of FIRMS) await store.put(`mappings/${firm}/plain.yaml`, using('Area'));
  await work();
  for (const { firm, index } of uploads)
    await store.put(
      `inbox/${firm}/${index}.csv`,
      Buffer.from(`Room,Area,Future\nConfidential lab,${index + 1},${index + 500}\n`),
    );
  await work();
  expect(await areas()).toEqual(uploads.map(({ index }) => index + 1));

  await store.put('mappings/acme/plain.yaml', using('Future'));
  await work();
  expect(await areas()).toEqual(uploads.map(({ firm, index }) => index + (firm === 'acme' ? 500 : 1)));
  expect(await json(store, 'outputs/acme/_mappings/plain.yaml/report.json')).toMatchObject({ status: 'valid' });

  expect((await heard(results)).map((body) => JSON.parse(body).firm)).toEqual(Array(2 * UPLOADS_OF_ACME).fill('acme'));
  expect(logs.join('')).toContain('"message":"Finished"');
  expect(logs.join('')).toContain('"Conversions":1');
  expect(logs.join('')).not.toContain('Confidential');
});

slowTest('an upload that kills every worker reaches the dead-letter report, and can be driven again', async () => {
  const { store, startWorker, jobs, receive, maxReceiveCount } = await deployed('poison');
  const [converter, report] = [startWorker('converter'), () => json(store, 'outputs/acme/big.xlsx/latest/report.json')];
  await store.put('inbox/acme/big.xlsx', readFileSync('samples/law-office.xlsx'));
  await converter.drain();
  const good = (await report()).upload.revision;

  await store.put('inbox/acme/big.xlsx', readFileSync('samples/hospital.xlsx'));
  // A worker that times out or runs out of memory has received the message, and says nothing.
  for (let tries = 0; tries <= maxReceiveCount; tries++) await receive(jobs.url, 1, 0);
  expect(await startWorker('dead-letter').drain()).toEqual([]);
  expect(await report()).toMatchObject({
    status: 'rejected',
    findings: [{ code: 'conversion-failed' }],
    upload: { lastGoodRevision: good },
  });
  expect(await store.head('outputs/acme/big.xlsx/latest/program.ifc')).toBeUndefined();

  await emulator.sqs.send(
    new SendMessageCommand({ QueueUrl: jobs.url, MessageBody: JSON.stringify({ reconvert: 'inbox/acme/big.xlsx' }) }),
  );
  await converter.drain();
  expect((await report()).totals.rooms).toBe(102);
});

slowTest('one bad message does not fail its batch, and a test event is ignored', async () => {
  const { store, startWorker, jobs, receive } = await deployed('batch');
  await store.put('inbox/acme/a.pdf', Buffer.from('%PDF-1.7'));
  await store.put('inbox/stranger/a.csv', Buffer.from('a'));
  const others = ['not JSON', '{"Event":"s3:TestEvent"}'].map((Body, index) => ({ MessageId: String(index), Body }));

  expect(await startWorker('converter').invoke([...others, ...(await receive(jobs.url, 10))])).toEqual([]);
  expect((await json(store, 'outputs/acme/a.pdf/latest/report.json')).status).toBe('rejected');
  expect((await json(store, 'outputs/_misplaced/inbox/stranger/a.csv/report.json')).findings[0].remedy).toContain(
    'inbox/<firm>/',
  );
  expect(await receive(jobs.url)).toEqual([]);
});

slowTest('an outage sends only its own message back to the queue', async () => {
  const { startWorker } = await deployed('outage');
  await emulator.s3.send(new DeleteBucketCommand({ Bucket: 'outage' }));
  const messages = [
    { MessageId: 'job', Body: '{"reconvert":"inbox/acme/a.csv"}' },
    { MessageId: 'test', Body: '{"Event":"s3:TestEvent"}' },
  ];
  expect(await startWorker('converter').invoke(messages)).toEqual(['job']);
});

test('submit waits for the results of its own upload, and downloads them', async () => {
  const { store, startWorker } = await deployed('submit');
  const [worker, out] = [startWorker('converter'), temporaryFolder()];
  await store.put('inbox/acme/hospital.xlsx', readFileSync('samples/law-office.xlsx'));
  await worker.drain();
  const submit = (...more: string[]) =>
    ufpor(['submit', 'samples/hospital.xlsx', '--bucket', 'submit', '--firm', 'acme', '--out', out, ...more], {
      AWS_ENDPOINT_URL: emulator.endpoint,
    });

  expect(await submit('--wait', '0.3')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('There is no result yet'),
  });

  const running = submit();
  while ((await Promise.race([running, setTimeout(50)])) === undefined) await worker.drain();
  expect(await running).toMatchObject({ code: 0, stdout: expect.stringContaining('102 rooms') });
  const { files } = JSON.parse(readFileSync(join(out, 'hospital.xlsx/report.json'), 'utf8'));
  for (const { name, sha256: hash } of files) expect(sha256(readFileSync(join(out, 'hospital.xlsx', name)))).toBe(hash);
});

const LAB = Buffer.from('Room,Area,Future\nLab,10,500\n');

slowTest("one firm's reconversions wait in the backlog, and another's upload passes them", async () => {
  const { store, startWorker, jobs, backlog, receive, heard } = await deployed('lanes');
  const worker = startWorker('converter');
  await store.put('mappings/acme/plain.yaml', using('Area'));
  for (const name of 'abc') await store.put(`inbox/acme/${name}.csv`, LAB);
  await worker.drain();

  await store.put('mappings/acme/plain.yaml', using('Future'));
  await worker.drain([jobs]);
  await worker.invoke(await receive(backlog.url), backlog);
  await store.put('inbox/birch/fresh.csv', LAB);

  expect(await heard(jobs)).toEqual([expect.stringContaining('inbox/birch/fresh.csv')]);
  expect((await heard(backlog)).map((body) => JSON.parse(body).reconvert)).toEqual(
    [...'abc'].map((name) => `inbox/acme/${name}.csv`),
  );
});

slowTest(
  'checks and rejected mappings are logged and told on their own topic, and every outcome as a mail',
  async () => {
    const { store, startWorker, results, notices, mail, heard, logs } = await deployed('notices');
    const worker = startWorker('converter');
    const steps: [string, Buffer][] = [
      ['mappings/acme/plain.yaml', using('Area')],
      ['inbox/acme/a.csv', LAB],
      ['designs/acme/a.csv/plan.ifc', designOf({ 1: { name: 'Lab', size: [5, 2, 3] } })],
      ['mappings/acme/plain.yaml', Buffer.from('tables: [')],
    ];
    for (const [key, bytes] of steps) await store.put(key, bytes).then(() => worker.drain());

    expect((await heard(results)).map((body) => Object.keys(JSON.parse(body)).sort())).toEqual([
      ['bucket', 'firm', 'key', 'results', 'revision', 'status', 'totals'],
    ]);
    expect((await heard(notices)).map((body) => JSON.parse(body))).toMatchObject([
      { kind: 'check', key: 'designs/acme/a.csv/plan.ifc', status: 'satisfied' },
      { kind: 'mapping', key: 'mappings/acme/plain.yaml', status: 'rejected', inForce: 'last-valid' },
    ]);
    expect(await heard(mail)).toEqual([
      expect.stringContaining('plan.ifc: design satisfied'),
      expect.stringMatching(/^inbox.acme.a.csv: converted\n\n1 room, 10 m².*\n\nThe report: s3:.*report.html$/),
      expect.stringContaining('Its last valid version stays in force'),
    ]);
    for (const message of ['Checked', 'Rejected a mapping']) expect(logs.join('')).toContain(`"message":"${message}"`);
  },
);

slowTest('a failed job comes back in seconds at first, and then later', async () => {
  const { startWorker } = await deployed('backoff');
  await emulator.s3.send(new DeleteBucketCommand({ Bucket: 'backoff' }));
  const pauses: number[] = [];
  const proxy = await startProxy(emulator.endpoint, ({ headers }, body) => {
    if (String(headers['x-amz-target']).endsWith('ChangeMessageVisibility'))
      pauses.push(JSON.parse(String(body)).VisibilityTimeout);
    return undefined;
  });
  const worker = startWorker('converter', { AWS_ENDPOINT_URL: proxy });
  const job = { MessageId: 'job', Body: '{"reconvert":"inbox/acme/a.csv"}', ReceiptHandle: 'handle' };
  for (const tries of '1234') await worker.invoke([{ ...job, Attributes: { ApproximateReceiveCount: tries } }]);
  expect(pauses).toEqual([5, 60, 600, 1800]);
});

slowTest.each([
  ['time', { TIMEOUT_MS: '20000' }],
  ['memory', { AWS_LAMBDA_FUNCTION_MEMORY_SIZE: '32' }],
])('a job that is about to run out of %s ends in a report, at its first try', async (what, settings) => {
  const { store, startWorker } = await deployed(`out-of-${what}`);
  await store.put('inbox/acme/a.xlsx', readFileSync('samples/hospital.xlsx'));
  expect(await startWorker('converter', settings).drain()).toEqual([]);
  expect(await json(store, 'outputs/acme/a.xlsx/latest/report.json')).toMatchObject({
    status: 'rejected',
    findings: [{ code: 'conversion-stopped', message: expect.stringContaining(what) }],
  });
});

async function submitTo(bucket: string) {
  const { store, startWorker } = await deployed(bucket);
  const [worker, out] = [startWorker('converter'), temporaryFolder()];
  async function submit(...args: string[]) {
    const running = ufpor(['submit', '--bucket', bucket, '--out', out, ...args], {
      AWS_ENDPOINT_URL: emulator.endpoint,
    });
    while ((await Promise.race([running, setTimeout(50)])) === undefined) await worker.drain();
    return running;
  }
  return { store, submit };
}

slowTest('submit --answer settles a question for that file alone', async () => {
  const { store, submit } = await submitTo('answers');
  const text = 'Room,Area\nAlpha,120\nBeta,150\nGamma,200\n';
  const at = folderWith({ 'a.csv': text, 'b.csv': text });
  expect(await submit(at('a.csv'), at('b.csv'), '--firm', 'acme')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('--answer unit=ft2'),
  });
  const page = await store.get('outputs/acme/a.csv/latest/report.html');
  expect(Buffer.from(page?.bytes ?? []).toString()).toContain('submit');

  expect((await submit(at('a.csv'), '--firm', 'acme', '--answer', 'unit=ft2')).code).toBe(0);
  expect(await json(store, 'outputs/acme/a.csv/latest/report.json')).toMatchObject({
    status: 'converted',
    totals: { netArea: 470, areaUnit: 'ft2' },
  });
  expect((await json(store, 'outputs/acme/b.csv/latest/report.json')).status).toBe('needs-review');
});

slowTest.each([
  ['firm', ['samples/hospital.xlsx', '--firm', 'acne'], 'it has no firm "acne"'],
  ['bucket', ['samples/hospital.xlsx', '--firm', 'acme', '--bucket', 'nowhere'], 'there is no bucket "nowhere"'],
  ['file', ['samples/nothing.xlsx', '--firm', 'acme'], 'nothing.xlsx'],
])('submit names a wrong %s, and does not wait', async (what, args, cause) => {
  const { submit } = await submitTo(`wrong-${what}`);
  expect(await submit(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
