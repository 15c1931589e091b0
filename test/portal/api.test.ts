import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Emulator, startEmulator } from '../support/emulator.ts';
import { csv, pipelineOver, using } from '../support/pipeline.ts';
import { apiOver, portalFunction } from '../support/portal.ts';
import { startUserPool, type UserPool } from '../support/user-pool.ts';

let emulator: Emulator;
let pool: UserPool;
let ask: ReturnType<typeof apiOver>;
let pipeline: ReturnType<typeof pipelineOver>;

beforeAll(async () => {
  [emulator, pool] = await Promise.all([startEmulator(), startUserPool()]);
  pipeline = pipelineOver(await emulator.createBucket('portal'));
  ask = apiOver(await portalFunction(emulator.endpoint, 'portal', pool), pool);
  for (const firm of ['acme', 'birch']) {
    await pipeline.put(`mappings/${firm}/plain.yaml`, using('Area'));
    await pipeline.put(`inbox/${firm}/rooms.csv`, csv(12));
  }
});

afterAll(async () => {
  pool.stop();
  await emulator.stop();
});

/** A request to each of a firm's routes that would succeed for a member. */
async function requestsFor(firm: string, key = `inbox/${firm}/rooms.csv`): Promise<[string, unknown?][]> {
  const { version } = await pipeline.services.store.head(`inbox/${firm}/rooms.csv`);
  return [
    [`/${firm}/downloads`, [key]],
    [`/${firm}/uploads`, { key, size: 1, replaces: null }],
    [`/${firm}/removals`, { key, version }],
    [`/${firm}/files`],
    [`/${firm}/file?path=rooms.csv`],
    [`/${firm}/mappings`],
    [`/${firm}/summaries`, [{ path: 'rooms.csv' }]],
  ];
}

async function expectRefused(requests: [string, unknown?][], status: number, token?: string | null) {
  for (const [path, body] of requests)
    expect(await ask(path, body, token), path).toEqual({ status, data: { message: expect.any(String) } });
  for (const firm of ['acme', 'birch']) expect(await pipeline.names(`inbox/${firm}/`)).toContain('rooms.csv');
}

describe('who gets nothing', () => {
  const forged = async () => {
    const other = await startUserPool();
    other.stop();
    return other.token({ iss: pool.settings.issuer });
  };
  const unsigned = async () =>
    `${Buffer.from('{"alg":"none"}').toString('base64url')}.${(await pool.token()).split('.')[1]}.`;

  test.each([
    ['no token', async () => null],
    ['a text that is no token', async () => 'abc'],
    ['an expired token', () => pool.token({}, -1)],
    ['an ID token', () => pool.token({ token_use: 'id', aud: 'page', scope: undefined, client_id: undefined })],
    ['an ID token that has the scope', () => pool.token({ token_use: 'id' })],
    ['a token without the scope', () => pool.token({ scope: 'openid ufpor/files2' })],
    ["another client's token", () => pool.token({ client_id: 'other' })],
    ["another issuer's token", () => pool.token({ iss: 'http://127.0.0.1:1' })],
    ['a token that another key signed', forged],
    ['a token that is not signed', unsigned],
  ])('%s', async (_, token) => expectRefused([[''], ...(await requestsFor('acme'))], 401, await token()));

  test('a member of another firm', async () => expectRefused(await requestsFor('birch'), 403));

  test('a user in no group, whatever attributes they have', async () => {
    const token = await pool.token({ 'cognito:groups': undefined, 'custom:firm': 'acme' });
    expect(await ask('', undefined, token)).toEqual({ status: 200, data: [] });
    await expectRefused(await requestsFor('acme'), 403, token);
  });

  test.each([
    'inbox/birch/rooms.csv',
    'outputs/birch/rooms.csv/latest/report.json',
    'inbox/acme-2/rooms.csv',
    'inbox/acme',
    'outputs/_misplaced/inbox/acme/a/report.json',
    'inbox/acme/../birch/rooms.csv',
    'inbox/acme/a/../../birch/rooms.csv',
    'inbox/acme/..\\birch\\rooms.csv',
    'inbox/acme//rooms.csv',
    '/inbox/acme/rooms.csv',
  ])('the key %s', async (key) => expectRefused((await requestsFor('acme', key)).slice(0, 3), 403));

  test('a path with ..', async () => {
    const path = '../birch/rooms.csv';
    const address = `/acme/file?path=${encodeURIComponent(path)}`;
    await expectRefused(
      [[address], ['/acme/summaries', [{ path }]], ['/acme/../birch/files'], ['/acme%2F..%2Fbirch/files']],
      403,
    );
    await expectRefused(
      [['/acme/summaries', [{ path: 'rooms.csv', revision: '../../../birch/rooms.csv/latest' }]]],
      400,
    );
  });

  test('nobody writes or removes a result', async () =>
    expectRefused((await requestsFor('acme', 'outputs/acme/rooms.csv/latest/report.json')).slice(1, 3), 403));
});

test('a user in several groups has those that are firms', async () => {
  const token = await pool.token({ 'cognito:groups': ['birch', 'admins', 'acme'] });
  expect((await ask('', undefined, token)).data).toEqual(['acme', 'birch']);
  expect((await ask('/birch/files', undefined, token)).data).toMatchObject([{ path: 'rooms.csv' }]);
});

test.each([
  [{ key: 'inbox/acme/big.xlsx', size: 100 * 2 ** 20 + 1 }, 413, '100 MB'],
  [{ key: 'designs/acme/rooms.csv/big.ifc', size: 500 * 2 ** 20 + 1 }, 413, '500 MB'],
  [{ key: 'mappings/acme/big.yaml', size: 2 ** 20 + 1, replaces: null }, 413, '1 MB'],
  [{ key: 'mappings/acme/plain.yaml', size: 1 }, 400, 'which version'],
  [{ key: 'mappings/acme/a/b.yaml', size: 1, replaces: null }, 400, 'slash'],
  [{ key: 'inbox/acme/~$rooms.xlsx', size: 1 }, 400, 'would not be read'],
  [{ key: `inbox/acme/${'ü'.repeat(510)}`, size: 1 }, 400, 'too long'],
  [{ key: 'inbox/acme/a.csv', size: -1 }, 400, 'size'],
])('the upload %j gets no address', async (upload, status, says) => {
  expect(await ask('/acme/uploads', upload)).toEqual({ status, data: { message: expect.stringContaining(says) } });
});

test('an address lasts five minutes, and is signed for its key, its size and its condition', async () => {
  const [{ key, version }] = (await ask('/acme/mappings')).data;
  const { url, headers } = (await ask('/acme/uploads', { key, size: 7, replaces: version })).data;
  const { pathname, searchParams } = new URL(url);
  expect(pathname).toBe('/portal/mappings/acme/plain.yaml');
  expect(searchParams.get('X-Amz-Expires')).toBe('300');
  expect(searchParams.get('X-Amz-SignedHeaders')).toBe('content-length;host;if-match');
  expect(url).not.toContain('checksum');
  expect(headers).toEqual({ 'If-Match': expect.stringMatching(/^"[0-9a-f]{32}"$/) });
});

test('only a page that ufpor wrote is shown, and all else is a download', async () => {
  const keys = ['outputs/acme/rooms.csv/latest/report.html', 'inbox/acme/report.html'];
  const shown = (await ask('/acme/downloads', keys)).data.map((url) =>
    new URL(url).searchParams.get('response-content-disposition'),
  );
  expect(shown).toEqual(['inline', "attachment; filename*=UTF-8''report.html"]);
});

test('a file waits until its newest upload has a result, and then has its revisions', async () => {
  const path = 'tower/a.csv';
  await pipeline.put(`inbox/acme/${path}`, csv(10));
  await pipeline.put(`inbox/acme/${path}/inner.csv`, csv(1));
  await pipeline.services.store.put(`inbox/acme/${path}`, Buffer.from(csv(20)));
  const file = async () => (await ask(`/acme/file?path=${path}`)).data;
  const waiting = await file();
  expect(waiting.latest.revision.startsWith(waiting.revisionPrefix)).toBe(false);

  await pipeline.put(`inbox/acme/${path}`, csv(20));
  const { latest, revisionPrefix, revisions, isReadWithPresentMappings } = await file();
  expect(latest).toMatchObject({
    totals: { rooms: 1, netArea: 20 },
    revision: expect.stringContaining(revisionPrefix),
  });
  expect(isReadWithPresentMappings).toBe(true);
  const summaries = await ask('/acme/summaries', [
    ...revisions.map(({ id }) => ({ path, revision: id })),
    { path: 'none.csv' },
  ]);
  expect(summaries.data.map((each) => each?.totals.netArea).sort()).toEqual([10, 20, undefined]);
  expect((await ask('/acme/file?path=none.csv')).status).toBe(404);
});

test('mappings have their state, and a broken one its last valid version', async () => {
  const token = await pool.token({ 'cognito:groups': ['cedar'] });
  await pipeline.put('mappings/cedar/a.yaml', using('Size'));
  await pipeline.put('mappings/cedar/a.yaml', 'tables: 1');
  await pipeline.put('mappings/cedar/b.yaml', `file: one.csv\n${using('Area').replace('version: 1', 'version: 2')}`);
  await pipeline.services.store.put('mappings/cedar/c.yaml', Buffer.from('new'));
  expect((await ask('/cedar/mappings', undefined, token)).data).toMatchObject([
    {
      file: 'a.yaml',
      status: 'rejected',
      inForce: expect.stringContaining('/versions/'),
      problems: expect.arrayContaining([expect.anything()]),
    },
    { file: 'b.yaml', status: 'valid', inForce: 'mappings/cedar/b.yaml', tiedTo: 'one.csv' },
    { file: 'c.yaml', name: 'c', status: 'waiting' },
  ]);
});

test('an upload is removed, unless it is no longer the one that the user saw', async () => {
  const key = 'inbox/acme/wrong.csv';
  const versionNow = async () => (await ask('/acme/file?path=wrong.csv')).data.version;
  await pipeline.put(key, csv(1));
  const seen = await versionNow();
  await pipeline.put(key, csv(2));
  expect((await ask('/acme/removals', { key, version: seen })).status).toBe(409);
  expect((await ask('/acme/removals', { key, version: await versionNow() })).status).toBe(200);
  expect(await pipeline.names('inbox/acme/')).not.toContain('wrong.csv');
});
