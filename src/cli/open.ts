import type { Command } from 'commander';
import { type Page, showPage, withPageOptions } from './browser.ts';
import { readInput } from './inputs.ts';

const WORKBENCH: Page = { title: 'workbench', usualPort: 7470 };

export function addOpen(program: Command): void {
  const command = program
    .command('open')
    .summary('open the workbench in a browser')
    .description('Serves the workbench on 127.0.0.1 until Ctrl+C. The file stays on this machine.')
    .argument('[file]', 'the spreadsheet to start with');
  withPageOptions(command, WORKBENCH).action(async (path: string | undefined) => {
    const { serveWorkbench } = await import('./serve-workbench.ts');
    const read = path === undefined ? undefined : () => readInput(path);
    await read?.();
    await showPage(WORKBENCH, command, (port) => serveWorkbench(port, read));
  });
}
