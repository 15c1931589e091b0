import type { Browser } from 'playwright-core';
import { expect } from 'vitest';
import { designOf } from '../compare/design-model.ts';
import { PROGRAM } from './portal.ts';
import { fileWith, PATIENCE, visit } from './workbench.ts';

/** The program's areas in square metres, with its store called an archive. */
const SCHEME_WITH_A_DOUBT = Object.fromEntries(
  Object.entries({ 'Office 1': 5.57, 'Office 2': 5.57, Archive: 4.18, Hall: 13.94 }).map(([name, area], at) => [
    at,
    { name, at: [2 * at, 0], size: [1, area, 3] },
  ]),
);

export async function visitPortal(browser: Browser, url: string) {
  const visiting = await visit(browser, url, undefined, true);
  const { page, button, shows } = visiting;
  page.on('dialog', (dialog) => dialog.accept());
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const table = (name: string) => page.getByRole('table', { name });
  return {
    ...visiting,
    link,
    table,
    /** Drops a file on the page, as from a file manager. */
    async drop(name: string, text: string) {
      const dataTransfer = await page.evaluateHandle(
        ([content, called]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], called));
          return transfer;
        },
        [text, name],
      );
      await page.locator('.portal-page').dispatchEvent('drop', { dataTransfer });
    },
    async answer(choice: RegExp) {
      await button('Open in the workbench').click();
      await page.getByRole('radio', { name: choice }).click();
      await shows('Converted');
    },
    async save(templateName?: string) {
      await button('Save…').click();
      if (templateName) {
        await page.getByRole('radio', { name: 'For all files on this template' }).click();
        await page.getByLabel('Name of the mapping').fill(templateName);
      }
      await button('Save').click();
    },
    showsResult: (text: string | RegExp) => shows(text, page.locator('.portal-page [role=status]')),
  };
}

export type PortalVisit = Awaited<ReturnType<typeof visitPortal>>;

/** From an empty list to the IFC of a corrected reading, and on to a revision, a report, a check and a removal. */
export async function takeJourney(visiting: PortalVisit) {
  const { page, button, link, table, shows, showsResult, drop, choose, answer, save, download, violations } = visiting;
  const name = 'Süd <b>+1 #2 100%.csv';
  await button('Choose files').waitFor();
  await drop(name, PROGRAM);
  await shows('Waiting', table('Files'));
  await shows(/Süd <b>\+1 #2 100%\.csv Needs review 4 315/, table('Files'));
  expect(await violations()).toEqual([]);

  await link(name).click();
  await showsResult('Needs review 1 question');
  await answer(/feet/i);
  await save();
  await showsResult(/Converted .* 4 rooms 315 ft²/);
  await shows(/Latest Converted 4 315 ft² .* Needs review 4 315/, table('Revisions'));
  const ifc = await download('program.ifc');
  expect(ifc.toString().match(/IFCSPACE\(/g)).toHaveLength(4);
  expect(ifc.toString()).toMatch(/square foot/i);

  const [report] = await Promise.all([page.context().waitForEvent('page'), button('Open the report').click()]);
  await report.getByRole('heading', { level: 1 }).waitFor(PATIENCE);
  expect(new URL(report.url()).origin).not.toBe(new URL(page.url()).origin);
  expect(await report.evaluate('window.opener')).toBeNull();
  await report.close();

  await choose(fileWith('scheme A.ifc', ifc));
  await shows('scheme A.ifc', page.getByRole('region', { name: 'Design models' }));
  await shows('Nothing that could be checked is violated', page.locator('.design'));

  await choose(fileWith('scheme A.ifc', designOf(SCHEME_WITH_A_DOUBT)));
  await button('Settle the matches').click();
  await button('It is that space').click();
  await shows('Nothing that could be checked is violated', page.getByRole('tabpanel', { name: 'Check' }));
  await link(`← ${name}`).click();
  await shows('Nothing that could be checked is violated', page.locator('.design'));

  await choose(fileWith('final (2).txt', PROGRAM.replace('150', '200')));
  await showsResult(/Converted .* 365 ft²/);
  await shows('does not meet the program', page.locator('.design'));
  await button('Changes and outputs').first().click();
  await shows(/changed by \+50 ft².*Hall/, table('Revisions'));
  expect(await violations()).toEqual([]);

  await link('Mappings').click();
  await shows(/answers-.*\.yaml For one file.* In force Süd <b>/, table('Mappings'));
  expect(await violations()).toEqual([]);
  await link(name).click();
  await button(`Remove ${name}`).click();
  await page.getByText('has no files yet').waitFor();
}
