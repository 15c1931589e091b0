import { truncateSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { designOf } from '../compare/design-model.ts';
import { fileWith, visit, WHOLE_PAGE } from '../support/workbench.ts';

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

const ROOMS = 'Department,Room,Area m²,Wish\nWork,Office,12,14\nWork,Store,6,8\nRest,Kitchen,10,11\n';

async function opened(text = ROOMS) {
  const workbench = await visit(browser, WHOLE_PAGE);
  await workbench.choose(fileWith('rooms.csv', text));
  await workbench.shows('rooms');
  return workbench;
}

test.each([
  ['a laptop', { width: 1366, height: 768 }],
  ['a tablet', { width: 820, height: 1180 }],
])('on %s every view fits, and has no violation of level AA', async (_, viewport) => {
  const { page, button, shows, tab, violations } = await visit(browser, WHOLE_PAGE, viewport);
  const isSound = async () => {
    expect(await violations()).toEqual([]);
    const size = await page.evaluate('[document.documentElement.scrollWidth, document.documentElement.scrollHeight]');
    expect(size).toEqual([viewport.width, viewport.height]);
  };
  await isSound();
  await button('Try a sample').click();
  await shows('Needs review');
  await isSound();
  await page.getByRole('radio', { name: 'It counts' }).click();
  await shows('30 rooms');
  await isSound();
  for (const [name, part] of Object.entries({
    Program: '.treemap',
    '3D': 'canvas',
    Changes: 'h2',
    Check: 'h2',
    YAML: '.cm-line',
  })) {
    await tab(name);
    await page.getByRole('tabpanel', { name, exact: true }).locator(part).first().waitFor();
    await isSound();
  }
  await button('Settings').click();
  await isSound();
});

test('a doubtful match is settled, and stays so for the next model and after a reload', async () => {
  const { page, button, shows, choose, download, violations } = await opened();
  const design = (first: number) =>
    designOf({
      [first]: { name: 'Office', size: [4, 3, 3] },
      [first + 1]: { name: 'Archive', at: [5, 0], size: [2, 3, 3] },
      [first + 2]: { name: 'Galley', at: [8, 0], size: [2, 5, 3] },
    });
  const panel = page.getByRole('tabpanel', { name: 'Check' });
  await choose(fileWith('a.ifc', design(1)));
  await shows('Is Store the space 2 Archive?', panel);
  expect(await violations()).toEqual([]);
  await button('It is that space').click();
  await page.getByText('Rooms and their spaces × 3').click();
  await page.getByLabel('The space of Kitchen').selectOption({ label: '3 Galley' });
  await shows('Nothing that could be checked is violated', panel);
  expect(JSON.parse(String(await download('matches.json'))).matches).toHaveLength(2);

  await page.reload();
  await shows('3 rooms');
  await choose(fileWith('b.ifc', design(101)));
  await shows(/Check of b.ifc Nothing that could be checked is violated/i, panel);
  expect(String((await download('compliance.xlsx')).subarray(0, 2))).toBe('PK');
});

test('a row is corrected, and a range chosen, by keyboard alone', async () => {
  const { page, shows, button } = await opened();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    await page.locator('.inspector[aria-busy=false]').waitFor();
  };
  await page.getByRole('grid').focus();
  await press('Home', 'Control+ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await shows('Store', page.locator('#active-cell'));
  await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'l');
  await shows('2 rooms 22 m²');
  await press('Control+z');
  await shows('3 rooms 28 m²');
  await page.getByRole('grid').focus();
  await press('Home', 'Shift+ArrowUp', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await button('The table is A2:C3').press('Enter');
  await shows('2 rooms 18 m²');
  await page.getByLabel('Selected cells').fill('A1:C4');
  await press('Enter');
  await button('The table is A1:C4').press('Enter');
  await shows('3 rooms 28 m²');
});

test('edits flow between the sheet and the YAML, which completes headers and names the line of an error', async () => {
  const { page, tab, shows, point, say } = await opened();
  await tab('YAML');
  const editor = page.getByRole('textbox', { name: 'The mapping, as YAML' });
  await point('Store');
  await say('Role of the row', 'Left out');
  await shows('is: ignore', editor);

  await editor.getByText('unitArea').first().click();
  await page.keyboard.press('End');
  for (const _ of 'Area m²') await page.keyboard.press('Backspace');
  await page.keyboard.type('Wi');
  await page.getByRole('option', { name: /Wish/ }).click();
  await shows('2 rooms 25 m²');

  await page.keyboard.type('ful');
  await shows(/Line \d+: .* has no column "Wishful"/, page.getByRole('alert'));
  await shows('unitArea: Wishful', page.locator('.cm-line:has(.cm-lintRange-error)'));
  await shows('2 rooms 25 m²');
});

test('a room that is picked in the tree, the treemap or the model shows its cells', async () => {
  const { page, tab, shows } = await opened('Room,Area m²\nOffice,12\nHall,900\nStore,6\n');
  const active = page.locator('#active-cell');
  await tab('Program');
  await page.getByRole('button', { name: /^Store/ }).click();
  await shows('Store', active);
  await page.locator('.treemap svg svg', { hasText: 'Office' }).click();
  await shows('Office', active);
  await tab('3D');
  await expect
    .poll(
      async () =>
        page
          .locator('canvas')
          .click()
          .then(() => active.innerText()),
      { timeout: 60_000 },
    )
    .toBe('Hall');
});

test('a second file is read with the corrections to the first, and shows what changed', async () => {
  const { page, choose, tab, shows, point, say, button } = await opened();
  await point('14');
  await say('Role of the column', 'Area of one room');
  await shows('33 m²');
  await choose(fileWith('rooms-b.csv', `${ROOMS.replace('6,8', '6,9')}Rest,Lounge,20,25\n`));
  await shows('59 m²');
  await tab('Changes');
  await shows(/changed by \+26 m².*Added Rest \/ Lounge.*8 m² → 9 m²/, page.getByRole('tabpanel', { name: 'Changes' }));
  await button('Go back to that file').click();
  await shows('33 m²');
});

test('the settings reach the results', async () => {
  const { page, button, shows, download } = await opened();
  await button('Settings').click();
  await page.getByLabel('Project number').fill('2417.10');
  await page.getByLabel('Unit of the results').selectOption('ft2');
  await page.getByLabel('IFC schema').selectOption('IFC2X3');
  await button('Apply').click();
  await shows('301.39 ft²');
  expect(String(await download('program.ifc'))).toMatch(/FILE_SCHEMA\(\('IFC2X3'.*'2417\.10'/s);
});

test("users' text stays text", async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { page, tab, shows, point, say } = await opened(`Room,Area m²\n${name},12\nOffice,12\nStore,6\n`);
  await tab('Program');
  await shows(name, page.locator('.tree'));
  await point(name);
  await say('Role of the row', 'Left out');
  await tab('Review');
  await shows(name, page.getByRole('list', { name: 'Your steps' }));
  expect(await page.locator('img').count()).toBe(0);
});

test('after a bad file, an oversized one and a cancelled one, the page lives on', async () => {
  const { page, choose, shows, button, download } = await visit(browser, WHOLE_PAGE);
  await choose(fileWith('scan.xlsx', '%PDF-1.7'));
  await shows('a PDF', page.getByRole('tabpanel', { name: 'Review' }));
  const huge = fileWith('huge.xlsx', '');
  truncateSync(huge, 101 << 20);
  await choose(huge);
  await shows('100 MB', page.getByRole('alert'));

  await choose(fileWith('rooms.csv', ROOMS));
  await shows('3 rooms');
  const lines = Array.from({ length: 99_000 }, (_, at) => `Office ${at},${10 + (at % 37)}`);
  await choose(fileWith('long.csv', `Room,Area m²\n${lines.join('\n')}`));
  await button('Cancel').click();
  expect(JSON.parse(String(await download('report.json')))).toMatchObject({
    source: { file: 'rooms.csv' },
    totals: { rooms: 3 },
  });
});
