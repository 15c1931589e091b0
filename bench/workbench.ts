import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.ts';
import { serveWorkbench } from '../src/cli/serve-workbench.ts';
import { medianOf } from '../src/support/collections.ts';
import { printHead, printRow } from './measure.ts';
import { writeProgram } from './workbooks.ts';

const CORRECTIONS = 9;
const FRAMES = 300;
/** A brisk turn of the wheel, in pixels for each frame. */
const SCROLL_STEP = 120;

/** The served page in Chromium: what it loads, how soon a correction shows, and how it scrolls. */
export async function workbench(folder: string): Promise<void> {
  const [browser, server] = await Promise.all([launchChromium(), serveWorkbench(0)]);
  const opened = async (rooms: number): Promise<Page> => {
    const path = join(folder, `${rooms}.xlsx`);
    await writeProgram(path, rooms);
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(0);
    await page.goto(server.origin);
    await page.locator('input[type=file]').setInputFiles(path);
    await page.getByRole('gridcell').first().waitFor();
    return page;
  };
  try {
    printHead('What', 'Figure');
    printRow('First load, gzipped', `${Math.round((await firstLoad(browser, server.origin)) / 1000)} kB`);
    for (const rooms of [1000, 10_000])
      printRow(`A correction at ${rooms.toLocaleString('en')} rows`, await correct(await opened(rooms)));
    printRow('A frame while 100,000 rows scroll', await scroll(await opened(100_000)));
  } finally {
    server.close();
    await browser.close();
  }
}

/** All that the page and its worker fetch until the sample is read. */
async function firstLoad(browser: Browser, address: string): Promise<number> {
  const context = await browser.newContext();
  const urls = new Set<string>();
  context.on('request', (request) => urls.add(request.url()));
  const page = await context.newPage();
  await page.goto(address);
  await page.getByText('Try a sample').click();
  await page.getByRole('status').waitFor();
  await context.close();
  let bytes = 0;
  for (const url of urls) if (url.startsWith(address)) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return bytes;
}

/** From choosing "Left out" for a row to the frame with the new totals. */
async function correct(page: Page): Promise<string> {
  const times: number[] = [];
  for (let round = 0; round < CORRECTIONS; round++) {
    await page.getByRole('grid').press('ArrowDown');
    await page.locator('.inspector[aria-busy=false]').waitFor();
    const time = await page.getByLabel('Role of the row').evaluate((select: HTMLSelectElement) => {
      const start = performance.now();
      select.value = 'ignore';
      select.dispatchEvent(new Event('change', { bubbles: true }));
      return new Promise<number>((resolve) =>
        new MutationObserver(() => requestAnimationFrame(() => resolve(performance.now() - start))).observe(
          document.querySelector('[role=status]') as Node,
          { subtree: true, characterData: true },
        ),
      );
    });
    times.push(time);
  }
  await page.close();
  return `${Math.round(medianOf(times))} ms, at most ${Math.round(Math.max(...times))}`;
}

async function scroll(page: Page): Promise<string> {
  const times = await page.getByRole('grid').evaluate(
    async (grid, [frames, step]) => {
      const frame = (): Promise<number> => new Promise(requestAnimationFrame);
      grid.scrollTop = grid.scrollHeight / 2;
      const stamps = [await frame()];
      while (stamps.length <= frames) {
        grid.scrollTop += step;
        stamps.push(await frame());
      }
      return stamps.slice(1).map((stamp, at) => stamp - stamps[at]);
    },
    [FRAMES, SCROLL_STEP],
  );
  const slow = times.toSorted((a, b) => a - b)[Math.floor(FRAMES * 0.95)];
  return `${Math.round(medianOf(times))} ms, and 95% within ${Math.round(slow)}`;
}
