import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Refusal } from '../findings/refusal.ts';
import { IFC_SCHEMAS } from '../ifc/schemas.ts';
import type { Report } from '../report/report.ts';
import { OUTPUT_NAMES, type OutputName } from '../stages/outputs.ts';
import { didYouMean, messageOf } from '../support/text.ts';
import { withAnswerFlag } from './answers.ts';
import { type ConvertFlags, openJob } from './convert-job.ts';
import { withMappingFlags } from './inputs.ts';
import { interview } from './interview.ts';
import { isInteractive, uninterrupted } from './prompt.ts';
import { demandDistinctNames } from './results.ts';
import { EXIT, printError, printJson, progress, raiseExitCode } from './terminal.ts';

export function addConvert(program: Command): void {
  withAnswerFlag(withMappingFlags(program.command('convert')))
    .summary('convert spreadsheets')
    .description('Converts each file, and writes its results to <out>/<file name>/.')
    .argument('<file...>', 'a spreadsheet or database, a program.ufpor.json or a program.ifc')
    .option('--out <dir>', 'where the results go', 'ufpor-out')
    .addOption(new Option('--ifc-schema <schema>', 'the version of IFC').choices(IFC_SCHEMAS).default('IFC4'))
    .option('--only <files>', `the files to write, separated by commas: ${OUTPUT_NAMES.join(', ')}`, parseOnly)
    .option('--json', 'print the report as JSON; for several files, a list of them')
    .addHelpText('after', '\nExit codes: 0 converted, 1 needs review, 2 rejected or wrong usage, 3 a bug or an outage.')
    .action(run);
}

function parseOnly(names: string): OutputName[] {
  return names.split(',').map((name) => {
    const known = OUTPUT_NAMES.find((each) => each === name.trim());
    if (!known)
      throw new InvalidArgumentError(
        `"${name}" is not one of ${OUTPUT_NAMES.join(', ')}.${didYouMean(name, OUTPUT_NAMES)}`,
      );
    return known;
  });
}

async function run(paths: string[], flags: ConvertFlags, command: Command): Promise<void> {
  demandDistinctNames(paths, command);
  const reports: Report[] = [];
  let mayAsk = !flags.json && isInteractive();
  for (const [index, path] of paths.entries()) {
    const show = (step: string): void =>
      progress(`${paths.length > 1 ? `[${index + 1}/${paths.length}] ` : ''}${basename(path)}: ${step}`);
    try {
      const job = await openJob(path, flags, show);
      // The results are there before anything is asked, so that the user can look at them, or walk away.
      let report = await job.deliver({});
      if (mayAsk && report.questions.length > 0) {
        const { answers, isStopped } = await interview(report, job.preview);
        mayAsk = !isStopped;
        if (Object.keys(answers).length > 0) report = await uninterrupted(() => job.deliver(answers));
      }
      reports.push(report);
      raiseExitCode(EXIT[report.status]);
    } catch (error) {
      if (paths.length === 1) throw error;
      printError(`${path}: ${error instanceof Refusal ? '' : 'ufpor could not finish: '}${messageOf(error)}`);
      raiseExitCode(error instanceof Refusal ? EXIT.rejected : EXIT.failure);
    }
  }
  if (flags.json) printJson(paths.length === 1 ? reports[0] : reports);
}
