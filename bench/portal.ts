import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../scripts/chromium.ts';
import { servePortal } from '../src/cli/serve-portal.ts';
import { convert } from '../src/index.ts';
import { FolderStore } from '../src/pipeline/folder-store.ts';
import { resultsOf } from '../src/pipeline/keys.ts';
import { revisionPrefix } from '../src/pipeline/results.ts';
import { jsonFile, REPORT_FILE } from '../src/report/report.ts';
import { printHead, printRow } from './measure.ts';

const FILES = 5000;

/** A firm's uploads, each with the report of one real conversion. */
async function fill(folder: string): Promise<void> {
  mkdirSync(join(folder, 'inbox'));
  const store = new FolderStore(folder);
  const bytes = Buffer.from('Room,Area (m²)\nOffice,12\nStore,6\n');
  const { report } = await convert({ name: 'rooms.csv', bytes, modified: new Date() });
  for (let at = 0; at < FILES; at++) {
    const path = `project-${at}.csv`;
    await store.put(`inbox/acme/${path}`, bytes);
    const upload = await store.head(`inbox/acme/${path}`);
    const stored = jsonFile(REPORT_FILE, { ...report, upload: upload && { revision: revisionPrefix(upload) } });
    await store.put(`${resultsOf('acme', path)}latest/${REPORT_FILE}`, stored.bytes);
  }
}

/** The portal over a folder of 5,000 files, in Chromium. */
export async function portal(folder: string): Promise<void> {
  await fill(folder);
  const [browser, server] = await Promise.all([launchChromium(), servePortal(0, folder)]);
  const page = await browser.newPage();
  let start = performance.now();
  const timeUntil = async (what: string, selector: string): Promise<void> => {
    await page.locator(selector).first().waitFor({ timeout: 0 });
    printRow(what, `${((performance.now() - start) / 1000).toFixed(2)} s`);
  };
  try {
    printHead('Until', 'Time');
    await page.goto(server.origin);
    await timeUntil('The first 100 rows have their status', '.tag.is-good');
    await timeUntil('All 5,000 have', 'text="5,000 files"');
    start = performance.now();
    await page.getByLabel('Search').fill('project-1234');
    await timeUntil('A search shows its result', 'text="1 of 5,000 files"');
  } finally {
    server.close();
    await browser.close();
  }
}
