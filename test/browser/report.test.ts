import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import type { Conversion } from '../../src/index.ts';
import { convertBytes, convertFile, fileOf, temporaryFolder } from '../support/convert.ts';
import { CLINIC, convertRooms, manyRooms } from '../support/reviewed.ts';

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

/** Opens the report as a file. `trouble` gathers other requests, dialogs and errors. */
async function show(conversion: Conversion, width = 1200) {
  const path = join(temporaryFolder(), 'report.html');
  writeFileSync(path, fileOf(conversion, 'report.html'));
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  onTestFinished(() => page.close());
  const trouble: string[] = [];
  page.on('request', (request) => request.url() !== url && trouble.push(request.url()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('dialog', (dialog) => {
    trouble.push(dialog.message());
    return dialog.dismiss();
  });
  await page.goto(url);
  const findings = () => page.locator('.group li:visible').allInnerTexts();
  const focused = () => page.evaluate(() => document.activeElement?.id);
  return { page, trouble, findings, focused };
}

test('findings filter by severity and by text', async () => {
  const conversion = await convertRooms(CLINIC);
  const { page, findings } = await show(conversion);
  await page.getByLabel('Search').fill('e');
  expect(await findings()).toHaveLength(conversion.report.findings.length);
  await page.getByLabel('Info').uncheck();
  expect(await findings()).toHaveLength(conversion.report.findings.filter((each) => each.severity !== 'info').length);
  await page.getByLabel('Search').fill('ROOMS!E4');
  expect(await findings()).toEqual([expect.stringContaining('rooms!E4')]);
  expect(await page.locator('output').innerText()).toBe('1 shown');
});

test('a finding links to its cell, and the cell back to it through a filter', async () => {
  const { page, focused } = await show(await convertRooms(CLINIC));
  await page.locator('#sheets summary').click();
  await page.getByRole('link', { name: 'rooms!E4' }).click();
  const cell = page.locator('td:target');
  expect([await cell.innerText(), await focused()]).toEqual(['50', 's1-E4']);
  expect((await cell.boundingBox())?.y).toBeLessThan(800);
  await page.getByLabel('Error').uncheck();
  await cell.getByRole('link').click();
  expect(await page.locator('li:target:visible').innerText()).toContain('rooms!E4');
});

test('the keyboard reaches the filter, a cell and its finding', async () => {
  const { page, findings, focused } = await show(await convertRooms(CLINIC));
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const before = await findings();
  await press('Tab', 'Enter', 'Tab', 'Space');
  expect((await findings()).length).toBeLessThan(before.length);
  await press('Space');
  await page.getByLabel('Search').focus();
  await press('Tab', 'Tab', 'Enter');
  await expect.poll(focused).toMatch(/^s1-/);
  await press('Tab', 'Enter');
  await expect.poll(focused).toBe('f1');
});

test.each(['hospital.xlsx', 'law-office.xlsx', 'precinct.xlsx', 'art-school.xml'])(
  '%s fits a phone, requests nothing and has no dead link',
  async (sample) => {
    const { page, trouble } = await show(await convertFile(`samples/${sample}`), 360);
    const facts = await page.evaluate(() => {
      for (const each of document.querySelectorAll('details')) each.open = true;
      const dead = [...document.links].filter(({ hash }) => !document.getElementById(hash.slice(1)));
      return { width: document.documentElement.scrollWidth, dead: dead.length };
    });
    expect([facts, trouble]).toEqual([{ width: 360, dead: 0 }, []]);
  },
);

test('markup in cells and in the file name stays text', async () => {
  const text = `'></td></script><img src=x onerror=alert(1)><script>alert(2)</script>" onfocus="alert(3)`;
  const field = `"${text.replaceAll('"', '""')}"`;
  const csv = `${CLINIC}\n${field},${field},1,90,90\nCare,${'W'.repeat(300)},1,${field},`;
  const { page, trouble } = await show(await convertRooms(csv, {}, '<img src=x>.csv'), 360);
  expect(await page.locator('.grid').innerText()).toContain(text);
  expect(await page.locator('img, [onfocus], [onerror]').count()).toBe(0);
  expect([await page.locator('script').count(), trouble]).toEqual([1, []]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('printing unfolds everything and drops the controls', async () => {
  const { page } = await show(await convertFile('samples/hospital.xlsx'));
  const folded = await page.locator('details:not([open])').count();
  expect(folded).toBeGreaterThan(0);
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      document.body.dataset.folded = String(document.querySelectorAll('details:not([open])').length);
    }),
  );
  expect((await page.pdf()).subarray(0, 4).toString()).toBe('%PDF');
  expect(await page.locator('body').getAttribute('data-folded')).toBe('0');
  expect(await page.locator('details:not([open])').count()).toBe(folded);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('nav:visible, input:visible').count()).toBe(0);
});

test('a rejected file has a page with the reason and the remedy', async () => {
  const conversion = await convertBytes('%PDF-1.7', {}, 'brief.pdf');
  const { page, trouble } = await show(conversion);
  const text = await page.locator('body').innerText();
  const [{ message, remedy }] = conversion.report.findings;
  for (const part of ['brief.pdf', 'Rejected', message, remedy]) expect(text).toContain(part);
  expect([await page.locator('h2').allInnerTexts(), trouble]).toEqual([['Findings'], []]);
});

test('10,000 lines load, and the finding in the last row links to its cell', async () => {
  const { page, trouble } = await show(await convertRooms(manyRooms(10_000), { only: ['report.html'] }));
  await page.getByRole('link', { name: 'rooms!E10002' }).click();
  expect([await page.locator('td:target').innerText(), trouble]).toEqual(['99', []]);
});

test('the page opens with the questions, and lists the decisions in force', async () => {
  const csv = 'Room,Area,Status\nLab,30,\n<b>Hall</b>,9,Deleted\nSite area,900,\n';
  const conversion = await convertBytes(csv, { answers: { 'dropped-status': 'leave-out' } }, 'rooms.csv');
  const { page, trouble } = await show(conversion);
  const first = page.locator('.question').first();
  expect((await first.boundingBox())?.y).toBeLessThan(800);
  expect(await page.locator('#questions').innerText()).toMatch(/--answer land=leave-out\s+1\s+30/);
  expect(await page.locator('#decisions').innerText()).toMatch(
    /"<b>Hall<\/b>" is left out[\s\S]*9 [\s\S]*Delete the rule in line/,
  );
  expect(trouble).toEqual([]);
});
