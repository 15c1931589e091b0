import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { servePortal } from '../../src/cli/serve-portal.ts';
import { FolderStore } from '../../src/pipeline/folder-store.ts';
import { ufpor } from '../support/cli.ts';
import { temporaryFolder } from '../support/convert.ts';
import { pipelineOver } from '../support/pipeline.ts';
import { PROGRAM } from '../support/portal.ts';
import { takeJourney, visitPortal } from '../support/portal-journey.ts';
import { servePage } from '../support/workbench.ts';

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function watching() {
  const root = temporaryFolder();
  const { address, stop } = await servePage('watch', root, '--open');
  onTestFinished(() => void stop());
  return { root, address };
}

/** The portal alone, over a folder in which nothing is converted. */
async function served(files: Record<string, string>) {
  const root = temporaryFolder();
  mkdirSync(join(root, 'inbox', 'acme'), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, 'inbox', 'acme', name), text);
  const { origin, close } = await servePortal(0, root);
  onTestFinished(close);
  const ask = async (route: string, body: unknown) =>
    (await fetch(`${origin}/api/firms/acme/${route}`, { method: 'POST', body: JSON.stringify(body) })).json();
  return { root, origin, ask };
}

test('over a folder, a user uploads, answers a question, saves the mapping and downloads the new IFC', async () => {
  const { root, address } = await watching();
  await takeJourney(await visitPortal(browser, address));
  expect(readdirSync(join(root, 'mappings', 'my-firm'))).toHaveLength(1);
});

test('corrections outlast a reload, and a mapping for the template converts the other file too', async () => {
  const { root, address } = await watching();
  mkdirSync(join(root, 'inbox', 'acme'));
  for (const name of ['a.csv', 'b.csv']) writeFileSync(join(root, 'inbox', 'acme', name), PROGRAM);
  const { page, link, table, shows, showsResult, answer, save, drop } = await visitPortal(
    browser,
    `${address}#file=a.csv`,
  );
  await answer(/feet/i);
  await page.reload();
  await shows('Converted');
  await save('office');
  await showsResult('Converted');
  await link('Mappings').click();
  await shows(/office.yaml For a template.* In force 2 files/, table('Mappings'));
  await drop('office.yaml', 'tables: 1');
  await shows(/Rejected .* Its last valid version stays in force. 2 files/, table('Mappings'));
});

test('a list of 5,000 files draws only its first rows, and is searched whole', async () => {
  const { root, origin } = await served(
    Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`p${at}.csv`, ''])),
  );
  await pipelineOver(new FolderStore(root)).put('inbox/acme/École Nord.csv', PROGRAM);
  const { page, table, shows } = await visitPortal(browser, origin);
  await shows(/^5,001 files$/);
  expect(await table('Files').getByRole('row').count()).toBe(101);
  await page.getByLabel('Search').fill('p4999');
  await shows('1 of 5,001 files');
  await page.getByLabel('Search').fill('nord ecole');
  await shows('École Nord.csv Needs review', table('Files'));
  await page.getByLabel('Search').fill('');
  await page.getByLabel('Status').selectOption('Waiting');
  await shows('5,000 of 5,001 files');
});

test('an upload that fails says why, and can be tried again', async () => {
  const { root, origin } = await served({});
  const { page, button, shows, drop, link } = await visitPortal(browser, origin);
  await page.route('**/object?*', (route) => route.abort(), { times: 1 });
  await page.getByLabel('into the folder').fill(' tower/ ');
  await drop('a.csv', PROGRAM);
  await shows('a.csv was not uploaded. The upload broke off', page.getByRole('alert'));
  await button('Try again').click();
  await link('tower/a.csv').waitFor();
  expect(readFileSync(join(root, 'inbox/acme/tower/a.csv'), 'utf8')).toBe(PROGRAM);
});

const statusOf = (address: string, headers: Record<string, string>) =>
  new Promise((resolve, reject) => {
    request(address, { headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test('other hosts and origins are refused, and so is the origin of the reports', async () => {
  const { origin, ask } = await served({ 'a.csv': PROGRAM });
  const [file] = await ask('downloads', ['inbox/acme/a.csv']);
  const files = `${origin}/api/firms/acme/files`;
  expect([await statusOf(files, {}), await statusOf(file, {})]).toEqual([200, 200]);
  const strangers = [
    { Host: 'example.com' },
    { Origin: 'http://example.com' },
    { Origin: new URL(file).origin },
    { 'Sec-Fetch-Site': 'same-site' },
  ];
  for (const headers of strangers) expect(await statusOf(files, headers)).toBe(403);
  expect(await statusOf(file, { Host: 'example.com' })).toBe(403);
  const { headers } = await fetch(file, { headers: { Origin: 'http://example.com' } });
  expect(headers.get('Access-Control-Allow-Origin')).toBeNull();
});

test("a folder's addresses keep to their key, size and version", async () => {
  const { root, ask } = await served({ 'a.csv': 'first' });
  const put = async (url: string, body: string) => (await fetch(url, { method: 'PUT', body })).status;
  const key = 'mappings/acme/m.yaml';
  const { url } = await ask('uploads', { key, size: 3, replaces: null });
  const [reading] = await ask('downloads', [key]);
  expect([await put(url, 'four'), await put(`${url}x`, 'one'), await put(reading, 'one')]).toEqual([403, 403, 403]);
  expect(existsSync(join(root, key))).toBe(false);
  expect((await Promise.all([put(url, 'one'), put(url, 'two')])).sort()).toEqual([200, 412]);
  expect(await put((await ask('uploads', { key, size: 3, replaces: 'stale' })).url, 'new')).toBe(412);
});

test.each([[['--open', '--once']], [['--port', '0']]])('watch refuses %j', async (flags) => {
  expect((await ufpor(['watch', temporaryFolder(), ...flags])).code).toBe(2);
});
