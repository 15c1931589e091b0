import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PutBucketCorsCommand } from '@aws-sdk/client-s3';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import type { Browser } from 'playwright-core';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { pagesApp } from '../../src/cli/local-server.ts';
import { runJob } from '../../src/pipeline/pipeline.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { PORTAL_POLICY, portalPage } from '../../src/portal/page.ts';
import { synthesize } from '../support/deployment.ts';
import { startS3 } from '../support/emulator.ts';
import { pipelineOver } from '../support/pipeline.ts';
import { PROGRAM, portalFunction } from '../support/portal.ts';
import { takeJourney, visitPortal } from '../support/portal-journey.ts';
import { startUserPool, type UserPool } from '../support/user-pool.ts';
import { PATIENCE } from '../support/workbench.ts';

// The portal as deployed: the bundled function and the template's CORS rule, with stand-ins for CloudFront and Cognito.

const BUCKET = 'portal';
const running = new AbortController();
let browser: Browser;
let pool: UserPool;
let store: Store;
let address: string;

/** This server sends no events, so new objects are looked for. Each waits a moment, as it would in a queue. */
async function runPipeline(): Promise<void> {
  const { services } = pipelineOver(store);
  const done = new Set<string>();
  while (!running.signal.aborted) {
    const inputs = (await Promise.all(['mappings/', 'inbox/', 'designs/'].map((folder) => store.list(folder)))).flat();
    await setTimeout(1000);
    for (const { key, version } of inputs) {
      if (!done.has(key + version)) await runJob(services, { key });
      done.add(key + version);
    }
  }
}

beforeAll(async () => {
  const outdir = mkdtempSync(join(tmpdir(), 'ufpor-portal-'));
  const [server, { resources, bundleWith }] = await Promise.all([startS3(), synthesize(outdir, ['acme'], true)]);
  [browser, pool, store] = await Promise.all([launchChromium(), startUserPool(), server.createBucket(BUCKET)]);
  const gateway = await portalFunction(server.endpoint, BUCKET, pool, join(bundleWith('portal.mjs'), 'portal.mjs'));
  const site = new Hono()
    .use(async ({ header }, next) => next().then(() => header('Content-Security-Policy', PORTAL_POLICY)))
    .all('/api/*', async ({ req }) => {
      const { pathname, search } = new URL(req.url);
      const { body, ...rest } = await gateway(
        req.method,
        pathname + search,
        req.header('Authorization'),
        await req.text(),
      );
      return new Response(body, rest);
    })
    .route('/', await pagesApp(portalPage(server.endpoint, pool.settings)));
  const front = serve({ fetch: site.fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await once(front, 'listening');
  address = `http://127.0.0.1:${(front.address() as AddressInfo).port}`;

  const [rule] = resources('AWS::S3::Bucket').flatMap(({ CorsConfiguration }) => CorsConfiguration?.CorsRules ?? []);
  const CORSRules = [{ ...rule, AllowedOrigins: [address] }];
  await server.s3.send(new PutBucketCorsCommand({ Bucket: BUCKET, CORSConfiguration: { CORSRules } }));
  const pipeline = runPipeline();
  return async () => {
    running.abort();
    await Promise.all([pipeline, browser.close()]);
    for (const stop of [pool.stop, server.stop, () => front.close()]) stop();
    rmSync(outdir, { recursive: true });
  };
});

beforeEach(() => void Object.assign(pool.user, { groups: ['acme'], tokenSeconds: 900, mayRefresh: true }));

async function signedIn(route = '') {
  const visiting = await visitPortal(browser, `${address}/${route}`);
  await visiting.button('Sign in').click();
  await visiting.button('Sign out').waitFor();
  return visiting;
}

const askedAt = (path: string) => pool.asked.findLast(({ pathname }) => pathname === path)?.searchParams;

test('a user signs in, uploads, answers a question, saves the mapping and downloads the new IFC', async () => {
  const visiting = await signedIn();
  expect(askedAt('/oauth2/authorize').get('code_challenge_method')).toBe('S256');
  await takeJourney(visiting);
  expect((await store.list('mappings/acme/')).map(({ key }) => key)).toEqual([expect.stringMatching(/answers-Süd/)]);
});

test('what comes in through S3 shows, and a colleague’s mapping is not overwritten', async () => {
  pool.user.groups = ['birch'];
  await store.put('inbox/birch/a.csv', Buffer.from(PROGRAM));
  const [one, other] = [await signedIn('#file=a.csv'), await signedIn('#file=a.csv')];
  await one.answer(/feet/i);
  await other.answer(/metres/i);
  await other.save('office');
  await other.showsResult(/Converted .* 315 m²/);
  const theirs = await store.get('mappings/birch/office.yaml');

  await one.save('office');
  await one.shows('A colleague has changed the mapping office.yaml', one.page.getByRole('alert'));
  expect(await store.get('mappings/birch/office.yaml')).toEqual(theirs);
  await one.button('Show their reading').click();
  await one.shows('315 m²');
  await one.button('Undo').click();
  await one.shows('315 ft²');
  await one.save('office');
  await one.showsResult(/Converted .* 315 ft²/);
  await other.showsResult(/Converted .* 315 ft²/);
});

test('a token that expires is renewed, and a sign-in that ends loses no work', async () => {
  Object.assign(pool.user, { groups: ['cedar'], tokenSeconds: 3 });
  await store.put('inbox/cedar/a.csv', Buffer.from(PROGRAM));
  const { page, button, answer, save, showsResult } = await signedIn('#file=a.csv');
  await expect.poll(() => pool.grants.at(-1), PATIENCE).toBe('refresh_token');
  await answer(/feet/i);

  pool.user.mayRefresh = false;
  await setTimeout(pool.user.tokenSeconds * 1000);
  await save();
  await page.getByRole('dialog', { name: 'Your sign-in has ended' }).waitFor();
  pool.user.tokenSeconds = 900;
  await button('Sign in again').click();
  await showsResult(/Converted .* 315 ft²/);
});

test('a user has several firms or none, signs out, and resets a password', async () => {
  pool.user.groups = ['acme', 'birch'];
  const { page, button } = await signedIn();
  await page.getByLabel('Firm').selectOption('birch');
  await expect.poll(() => page.title()).toBe('birch – ufpor');

  await button('Sign out').click();
  await button('Sign in').waitFor();
  expect([askedAt('/oauth2/revoke'), askedAt('/logout').get('client_id')]).toEqual([expect.anything(), 'page']);
  expect(await page.evaluate('JSON.stringify({ ...sessionStorage, ...localStorage })')).not.toContain('token');

  pool.user.groups = [];
  await button('I have forgotten my password').click();
  await page.getByText('You are not a member of any firm').waitFor();
  expect(askedAt('/forgotPassword').get('redirect_uri')).toBe(`${address}/`);
});
