import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { clinic } from '../../scripts/samples/clinic.ts';
import { sha256 } from '../../src/support/hash.ts';
import { formatArea } from '../../src/support/units.ts';
import { accessDatabase } from '../support/access.ts';
import { ufpor } from '../support/cli.ts';
import { convertFile } from '../support/convert.ts';
import { savedAs } from '../support/forms.ts';
import { fileWith, serve, visit, WHOLE_PAGE } from '../support/workbench.ts';

let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), serve()]);
});

afterAll(() => {
  server?.stop();
  return browser?.close();
});

/** The hash of each file that the command line writes. */
async function converted(path: string, ...flags: string[]) {
  const out = join(dirname(path), 'out');
  await ufpor(['convert', path, '--out', out, ...flags]);
  const folder = join(out, readdirSync(out)[0]);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, sha256(readFileSync(join(folder, name)))]));
}

describe.each(['served', 'from a disk'])('%s', (how) => {
  const start = () => visit(browser, how === 'served' ? server.address : WHOLE_PAGE);

  test('opens each sample', async () => {
    const { choose, shows, page } = await start();
    for (const name of readdirSync('samples')) {
      const { totals } = (await convertFile(join('samples', name), { only: [] })).report;
      await choose(join('samples', name));
      await shows(name, page.getByRole('banner'));
      await shows(new RegExp(`^Converted .* ${totals.rooms} rooms ${formatArea(totals.netArea, totals.areaUnit)} net`));
    }
  });

  test("answers a question, and downloads the command line's files", async () => {
    const { choose, shows, page, download } = await start();
    const path = fileWith('clinic.xlsx', await clinic());
    await choose(path);
    await shows('Needs review 1 question 29 rooms 477.5 m²');
    await shows('30 rooms, 499.5 m² · +1 room, +22 m²', page.getByRole('radiogroup'));
    await page.getByRole('radio', { name: 'It counts', exact: true }).click();
    await shows('30 rooms 499.5 m²');

    const [{ id, choices }] = (await convertFile(path, { only: [] })).report.questions;
    const expected = await converted(path, '--answer', `${id}=${choices[1].id}`);
    expect(Object.keys(expected)).toHaveLength(10);
    for (const [name, hash] of Object.entries(expected)) expect(sha256(await download(name)), name).toBe(hash);
    const zipped = Object.entries(unzipSync(await download('Download all (zip)')));
    expect(Object.fromEntries(zipped.map(([name, bytes]) => [name, sha256(bytes)]))).toEqual(expected);
  });

  test('corrects a column and a row, undoes and redoes, and gives a mapping that does the same', async () => {
    const { choose, shows, page, point, say, button, download } = await start();
    const path = fileWith(
      'rooms.csv',
      'Room,Qty,Area each m²,Wish\nOffice,2,12,14\nStore,1,6,8\nKitchen,1,10,11\nShed,1,5,7\n',
    );
    await choose(path);
    await shows('5 rooms 45 m²');
    await point('14');
    await say('Role of the column', 'Area of one room');
    await shows('5 rooms 54 m²');
    await point('Shed');
    await say('Role of the row', 'Left out');
    await shows('4 rooms 47 m²');
    await shows(
      '"Wish" (column D) holds: area of one room. Row 5 ("Shed"): left out.',
      page.getByRole('list', { name: 'Your steps' }),
    );
    await shows('Left out 5', page.getByRole('rowheader').nth(4));
    await button('Undo').click();
    await shows('5 rooms 54 m²');
    await button('Redo').click();
    await shows('4 rooms 47 m²');

    const mapping = fileWith('mapping.yaml', await download('mapping.yaml'));
    for (const [name, hash] of Object.entries(await converted(path, '--mapping', mapping)))
      expect(sha256(await download(name)), name).toBe(hash);
  });

  test('maps a rejected file from nothing', async () => {
    const { choose, shows, point, say, button } = await start();
    await choose(fileWith('codes.csv', 'k,p,w\nA1,7,0.5\nB2,7,0.75\nC3,7,1.25\n'));
    await shows('Rejected');
    await point('k');
    await button('Row 1 is the header').click();
    await shows('3 rooms');
    await point('0.75');
    await say('Role of the column', 'Area of one room');
    await say('Unit of the column', 'square feet');
    await shows('3 rooms 2.5 ft²');
  });

  test('reads old formats and code pages, and checks a model', async () => {
    const { choose, shows, page, download } = await start();
    const rooms = {
      name: 'Rooms',
      columns: { Room: 'text', 'Area m2': 'long' },
      slots: [
        ['Office', 12],
        ['Store', 7],
      ],
    };
    await choose(fileWith('rooms.accdb', accessDatabase([rooms], [], true)));
    await shows('2 rooms 19 m²');
    await choose(fileWith('büro.csv', Buffer.from('Raum;Fläche m²\nBüro;12,5\nKüche;8\n', 'latin1')));
    await shows('2 rooms 20.5 m²');
    await page.getByRole('gridcell', { name: 'Küche' }).waitFor();
    await choose(fileWith('hospital.xls', savedAs(readFileSync('samples/hospital.xlsx'), 'xls')));
    await shows('102 rooms');
    await choose(fileWith('design.ifc', await download('program.ifc')));
    await shows('Nothing that could be checked is violated', page.getByRole('tabpanel', { name: 'Check' }));
  });

  test('keeps its work over a reload, and offers a saved mapping for the next file', async () => {
    const { choose, shows, page, point, say, button, download } = await start();
    await choose(fileWith('first.csv', 'Room,Area m²,Wish\nOffice,12,14\nStore,6,8\n'));
    await point('14');
    await say('Role of the column', 'Area of one room');
    await shows('22 m²');
    await page.reload();
    await shows('22 m²');
    await button('Save mapping').click();
    await button('Export first').waitFor();
    await button('Close').click();
    await page.reload();
    await choose(fileWith('next.csv', 'Room,Area m²,Wish\nLab,30,35\nKitchen,10,11\n'));
    await shows('46 m²');
    expect(String(await download('Export first'))).toContain('unitArea: Wish');
    page.once('dialog', (dialog) => dialog.accept());
    await button('Remove first').click();
    await button('Export first').waitFor({ state: 'detached' });
  });
});

test('`open FILE` starts with that file, and the page outlives it', async () => {
  const own = await serve('samples/precinct.xlsx');
  try {
    const { shows, tab, page } = await visit(browser, own.address);
    await shows('29 rooms 1,529 m²');
    page.removeAllListeners('console');
    await page.route('**/blocking-*', (route) => route.abort());
    await tab('3D');
    await shows('could not be shown', page.getByRole('alert'));
    await shows('29 rooms');
  } finally {
    own.stop();
  }
});
