import type { Command } from 'commander';
import { describeChanges, signedArea } from '../compare/describe-changes.ts';
import { differs, diffPrograms } from '../compare/diff.ts';
import { errorsAmong } from '../findings/findings.ts';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import type { Program } from '../program/schema.ts';
import { readProgram } from '../stages/read-program.ts';
import { type MappingFlags, readInput, readOptions, withMappingFlags } from './inputs.ts';
import { describeReview } from './summaries.ts';
import { print, printError, printJson, progress, raiseExitCode } from './terminal.ts';

export function addDiff(program: Command): void {
  withMappingFlags(program.command('diff'))
    .summary('show what changed between two revisions')
    .description('Lists the lines that were added, removed, renamed, moved or changed. Exits 1 if there are any.')
    .argument('<old>', 'any file that convert reads')
    .argument('<new>')
    .option('--json', 'print the changes as JSON')
    .action(async (old: string, next: string, { json, ...flags }: MappingFlags & { json?: boolean }) => {
      const changes = diffPrograms(await read(old, flags), await read(next, flags));
      const { areaUnit, departments, netAreaChange } = changes;
      const lines = [
        ...describeChanges(changes).map(
          ({ what, line, detail, cells }) => `${what.padEnd(7)} ${line}: ${detail} (${cells})`,
        ),
        '',
        ...departments
          .filter(({ change }) => change !== 0)
          .map(({ name, change }) => `${name}: ${signedArea(change, areaUnit)}`),
        `Net area: ${signedArea(netAreaChange, areaUnit)}`,
      ];
      if (json) printJson(changes);
      else print(differs(changes) ? lines.join('\n') : 'No line has changed.');
      raiseExitCode(Number(differs(changes)));
    });
}

async function read(path: string, flags: MappingFlags): Promise<Program> {
  progress(`${path}: reading`);
  const { model, findings, review } = await readProgram(
    await readInput(path),
    await readOptions(flags),
    await bundledMappings(),
  );
  const doubts = describeReview(
    { ...review, findings: errorsAmong(findings.list()) },
    'The changes rest on the choices taken for now. To answer, run ufpor convert on this file with the --answer of your choice, then give diff the mapping.yaml that it writes, as --mapping or in --mappings.',
  );
  if (doubts.length > 0) printError([`${path} needs review:`, ...doubts].join('\n'));
  return model.program;
}
