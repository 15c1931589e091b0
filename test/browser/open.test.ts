import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ufpor } from '../support/cli.ts';
import { serve } from '../support/workbench.ts';

// These need no browser, but the built page.

let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  server = await serve('samples/precinct.xlsx');
});

afterAll(() => server?.stop());

const statusOf = (path: string, headers = {}, method = 'GET') =>
  new Promise((resolve, reject) => {
    const { hostname, port } = new URL(server.address);
    request({ hostname, port, path, headers, method }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test('it serves the page and the file on 127.0.0.1', async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await Promise.all(['/', '/worker.js', '/file'].map((path) => statusOf(path)))).toEqual([200, 200, 200]);
});

test.each(['/package.json', '/../../package.json', '/samples/hospital.xlsx', '/file/../hospital.xlsx'])(
  'it does not serve %s',
  async (path) => expect(await statusOf(path)).toBe(404),
);

test('a path with encoded dots is a bad request', async () => expect(await statusOf('/%2e%2e/ufpor.html')).toBe(400));

test.each([
  { Host: 'example.com' },
  { Origin: 'http://example.com' },
  { Origin: 'null' },
  { 'Sec-Fetch-Site': 'cross-site' },
])('it refuses a request with %j', async (headers) => expect(await statusOf('/file', headers)).toBe(403));

test('it takes nothing in', async () => expect(await statusOf('/file', {}, 'PUT')).toBe(405));

test('a missing file and a port in use are named', async () => {
  expect(await ufpor(['open', 'missing.xlsx', '--no-browser'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('missing.xlsx does not exist'),
  });
  const { port } = new URL(server.address);
  expect(await ufpor(['open', '--port', port, '--no-browser'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Port ${port}`),
  });
});
