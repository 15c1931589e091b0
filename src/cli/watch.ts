import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import { isFileFault } from '../pipeline/folder-store.ts';
import { effectOfRejection } from '../pipeline/mail.ts';
import { messageOf } from '../support/text.ts';
import { type Page, type PageFlags, showPage, withPageOptions } from './browser.ts';
import { summarizeCheck } from './check-summary.ts';
import { IN_A_BUCKET } from './questions.ts';
import { describeFindings, summarize } from './summaries.ts';
import { EXIT, print, printError, progress, raiseExitCode } from './terminal.ts';

const PORTAL: Page = { title: 'portal', usualPort: 7471 };

export function addWatch(program: Command): void {
  const command = program
    .command('watch')
    .summary('run the pipeline with a folder as the bucket')
    .description(
      'Converts what is put in <dir>/inbox/<firm>/ with the mappings in <dir>/mappings/<firm>/, and writes the results to <dir>/outputs/<firm>/.',
    )
    .argument('<dir>')
    .option('--once', 'deal with what is there, then stop')
    .addOption(new Option('--open', 'also serve the portal over <dir> on 127.0.0.1, and show it').conflicts('once'));
  withPageOptions(command, PORTAL).action(
    async (root: string, { once, open, port, browser }: PageFlags & { once?: boolean; open?: boolean }) => {
      if (!open && (port !== undefined || !browser)) command.error('--port and --no-browser need --open.');
      const { watchFolder } = await import('../pipeline/watch-folder.ts');
      await mkdir(join(root, 'inbox'), { recursive: true });
      if (open) {
        const { servePortal } = await import('./serve-portal.ts');
        await showPage(PORTAL, command, (free) => servePortal(free, root));
      }
      const stop = new AbortController();
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
      if (!once) print(`Watching ${root}. Put spreadsheets in ${join(root, 'inbox', '<firm>')}. Ctrl+C stops.`);
      await watchFolder(root, {
        bundled: await bundledMappings(),
        once,
        signal: stop.signal,
        onWork: (key) => progress(key ? `${key}: working` : ''),
        onOutcome: ({ report, results }) => print(`${summarize(report, join(root, results))}\n`),
        onMapping: ({ key, report }) =>
          print(
            [`${key}: rejected`, ...describeFindings(report.findings), `  ${effectOfRejection(report)}\n`].join('\n'),
          ),
        onCheck: ({ key, compliance, results }) =>
          print(`${summarizeCheck(key, compliance, join(root, results), IN_A_BUCKET)}\n`),
        onError(key, error) {
          const mayPass = isFileFault(error) && !once;
          printError(
            `${key || root}: ${mayPass ? 'out of reach, and will be tried again' : 'ufpor could not finish'}: ${messageOf(error)}`,
          );
          if (!mayPass) raiseExitCode(EXIT.failure);
        },
      });
    },
  );
}
