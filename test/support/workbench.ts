import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { MODIFIED, temporaryFolder } from './convert.ts';

export const WHOLE_PAGE = pathToFileURL('dist/ufpor.html').href;

/** It only stops a hang. */
export const PATIENCE = { timeout: 90_000 };
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const serve = (...args: string[]) => servePage('open', ...args);

/** Runs a command that serves a page. */
export async function servePage(...args: string[]) {
  const child = spawn(process.execPath, ['src/cli/main.ts', ...args, '--port', '0', '--no-browser']);
  const [printed] = await once(child.stdout, 'data');
  return { address: /http\S+/.exec(String(printed))[0], stop: () => child.kill() };
}

/** A file whose time is a whole second, which a browser and Node read alike. */
export function fileWith(name: string, content: string | Uint8Array): string {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  utimesSync(path, MODIFIED, MODIFIED);
  return path;
}

/**
 * A fresh visit. The test fails on any error, and on any request but for the page's own files. A portal may ask all of
 * 127.0.0.1, and be refused.
 */
export async function visit(browser: Browser, url: string, viewport = { width: 1366, height: 900 }, isPortal = false) {
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  const trouble: string[] = [];
  context.on('request', (request) => {
    const isOwn =
      request.method() === 'GET' && [url, 'blob:', 'data:'].some((start) => request.url().startsWith(start));
    if (!isOwn && !(isPortal && request.url().startsWith('http://127.0.0.1:'))) trouble.push(request.url());
  });
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => {
    const isRefusal = isPortal && message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isRefusal) trouble.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const shows = (text: string | RegExp, where = page.getByRole('status')) =>
    expect.poll(async () => (await where.innerText()).replace(/\s+/g, ' '), PATIENCE).toMatch(text);
  return {
    page,
    button,
    shows,
    tab: (name: string) => page.getByRole('tab', { name, exact: true }).click(),
    choose: (path: string) => page.locator('input[type=file]').setInputFiles(path),
    async point(text: string) {
      await page.getByRole('gridcell', { name: text, exact: true }).first().click();
      await page.locator('.inspector[aria-busy=false]').waitFor();
    },
    say: (label: string, option: string) => page.getByLabel(label).selectOption({ label: option }),
    async download(name: string) {
      const [saved] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      return readFileSync(await saved.path());
    },
    /** The violations of WCAG 2.2 at levels A and AA. */
    async violations() {
      await page.evaluate(AXE);
      const { violations } = await page.evaluate(
        `axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })`,
      );
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    },
  };
}
