import type { Command } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import { readProgram } from '../stages/read-program.ts';
import { isDefined } from '../support/collections.ts';
import { withAnswerFlag } from './answers.ts';
import { explain } from './explain.ts';
import { type MappingFlags, readInput, readOptions } from './inputs.ts';
import { ADD_TO_COMMAND, describeQuestions } from './questions.ts';
import { print, printError } from './terminal.ts';

export function addSuggest(program: Command): void {
  withAnswerFlag(program.command('suggest'))
    .summary('print a draft mapping for a file')
    .description('Infers a mapping from the sheet and prints it. The open questions go to standard error.')
    .argument('<file>')
    .option('--mapping <file>', 'print this mapping, amended by the answers, and not a draft')
    .option('--mappings <dir>', 'the same for the one in this folder that fits')
    .option('--explain', 'print the readings that were weighed, and what each scored for, in place of the draft')
    .action(run);
}

async function run(path: string, flags: MappingFlags & { explain?: boolean }): Promise<void> {
  const infer = flags.mapping === undefined && flags.mappings === undefined;
  const [input, options, bundled] = [await readInput(path), await readOptions(flags), await bundledMappings()];
  const { review, sheets } = await readProgram(
    input,
    { ...options, infer: infer || flags.explain, explain: flags.explain },
    bundled,
  );
  if (!sheets) return refuse('mapping-missing', { closest: '' });
  if (flags.explain) return print(explain(sheets.finalists));
  const { file } = sheets.mapping.locate(['version']);
  const known = [options.mapping, ...(options.mappings ?? []), ...bundled].filter(isDefined);
  process.stdout.write(sheets.written ?? known.find(({ name }) => name === file)?.text ?? '');
  if (review.questions.length > 0) {
    printError([`${input.name} needs review:`, ...describeQuestions(review, ADD_TO_COMMAND)].join('\n'));
  }
}
