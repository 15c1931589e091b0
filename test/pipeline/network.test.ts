import { S3Client } from '@aws-sdk/client-s3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { explainAwsError } from '../../src/cli/bucket.ts';
import { clientSettings } from '../../src/pipeline/aws-clients.ts';
import { S3Store } from '../../src/pipeline/s3-store.ts';
import { type Emulator, startEmulator } from '../support/emulator.ts';
import { type Fault, startProxy } from '../support/proxy.ts';

const BYTES = Buffer.alloc(200_000, 'ab');
const SILENCE_MS = 1000;
let emulator: Emulator;
let direct: S3Store;

beforeAll(async () => {
  emulator = await startEmulator();
  direct = await emulator.createBucket('network');
  await direct.put('there', BYTES);
});
afterAll(() => emulator.stop());

async function storeMeeting(faults: Fault[]) {
  const endpoint = await startProxy(emulator.endpoint, () => faults.shift());
  return new S3Store(new S3Client({ ...clientSettings(SILENCE_MS), endpoint }), 'network');
}

test.each<Fault>(['conflict', 'silence'])('a conditional write lives through %s, twice', async (fault) => {
  const faults = [fault, fault];
  await (await storeMeeting(faults)).create(fault, BYTES);
  expect([faults, (await direct.head(fault))?.size]).toEqual([[], BYTES.length]);
});

test.each<Fault>(['silence', 'reset in the body', 'silence in the body'])(
  'a download lives through %s',
  async (fault) => {
    const faults = [fault];
    const stored = await (await storeMeeting(faults)).get('there');
    expect([faults, BYTES.equals(stored?.bytes ?? Buffer.alloc(0))]).toEqual([[], true]);
  },
);

test('a fault that lasts fails the job', async () => {
  const store = await storeMeeting(Array(20).fill('conflict'));
  await expect(store.create('never', BYTES)).rejects.toMatchObject({ name: 'ConditionalRequestConflict' });
});

test("another firm's credentials are named as the cause of a denial", async () => {
  const writing = (await storeMeeting(['denial'])).put('inbox/birch/a.csv', BYTES);
  await expect(
    writing.catch((error) => explainAwsError(error, { bucket: 'network', firm: 'birch' })),
  ).rejects.toMatchObject({
    findings: [
      { code: 'bucket-unavailable', message: expect.stringContaining('may not do that for the firm "birch"') },
    ],
  });
});
