import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Store } from '../../src/pipeline/store.ts';
import { type S3Server, startS3 } from '../support/emulator.ts';
import { apiOver, portalFunction } from '../support/portal.ts';
import { startUserPool, type UserPool } from '../support/user-pool.ts';

// The emulator does not check what is signed, so this needs a real server.

let server: S3Server;
let pool: UserPool;
let store: Store;
let ask: ReturnType<typeof apiOver>;

beforeAll(async () => {
  [server, pool] = await Promise.all([startS3(), startUserPool()]);
  store = await server.createBucket('signed');
  ask = apiOver(await portalFunction(server.endpoint, 'signed', pool), pool);
});

afterAll(() => {
  pool.stop();
  server.stop();
});

const ticket = async (key: string, size: number, replaces?: string | null) =>
  (await ask('/acme/uploads', { key, size, replaces })).data;
const put = async ({ url, headers }, body: string) => (await fetch(url, { method: 'PUT', headers, body })).status;
const textAt = async (key: string) =>
  (await store.get(key).then((each) => each && Buffer.from(each.bytes)))?.toString();

test('an upload of the signed size is stored, and a larger one is not', async () => {
  const key = 'inbox/acme/Süd +1 #2 100%.csv';
  const signed = await ticket(key, 5);
  expect(await put(signed, '123456')).toBe(403);
  expect(await textAt(key)).toBeUndefined();
  expect(await put(signed, '12345')).toBe(200);
  expect(await textAt(key)).toBe('12345');
});

test('nor is a larger one that does not say how long it is', async () => {
  const { url } = await ticket('inbox/acme/stream.csv', 5);
  const request = { method: 'PUT', body: new Blob(['123456']).stream(), duplex: 'half' };
  expect((await fetch(url, request)).status).toBe(403);
  expect(await textAt('inbox/acme/stream.csv')).toBeUndefined();
});

test("an address does not reach another firm's key", async () => {
  const { url } = await ticket('inbox/acme/a.csv', 1);
  expect(await put({ url: url.replace('/acme/', '/birch/'), headers: {} }, 'x')).toBe(403);
  expect(await store.list('inbox/birch/')).toEqual([]);

  await store.put('inbox/birch/b.csv', Buffer.from('theirs'));
  const [reading] = (await ask('/acme/downloads', ['inbox/acme/b.csv'])).data;
  expect((await fetch(reading.replace('/acme/', '/birch/'))).status).toBe(403);
  expect(await put({ url: reading, headers: {} }, 'x')).toBe(403);
});

test('a mapping is replaced only with the If-Match of its present version', async () => {
  const key = 'mappings/acme/office.yaml';
  await store.put(key, Buffer.from('first'));
  const stale = await ticket(key, 4, (await store.head(key)).version);
  await store.put(key, Buffer.from('theirs'));
  const fresh = await ticket(key, 4, (await store.head(key)).version);

  expect(await put(stale, 'mine')).toBe(412);
  expect(await put({ ...stale, headers: {} }, 'mine')).toBe(403);
  expect(await put({ ...stale, headers: fresh.headers }, 'mine')).toBe(403);
  expect(await put(await ticket(key, 4, null), 'mine')).toBe(412);
  expect(await textAt(key)).toBe('theirs');
  expect(await put(fresh, 'mine')).toBe(200);
  expect(await textAt(key)).toBe('mine');
});
