import { basename, join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { bundledMappings } from '../bundled-mappings.ts';
import { type Conversion, type ConvertOptions, convert, reject } from '../convert.ts';
import { Refusal } from '../findings/refusal.ts';
import { IFC_SCHEMAS } from '../ifc/schemas.ts';
import { OUTPUT_NAMES, type OutputName } from '../outputs.ts';
import { sourceDate } from '../pipeline/source-date.ts';
import { type Report, rejection } from '../report/report.ts';
import { isDefined } from '../support/collections.ts';
import { didYouMean, messageOf } from '../support/text.ts';
import { type MappingFlags, readInput, readOptions, withMappingFlags } from './inputs.ts';
import { demandDistinctNames, saveResults } from './results.ts';
import { summarize } from './summaries.ts';
import { EXIT, print, printError, printJson, progress, raiseExitCode } from './terminal.ts';

interface Flags extends MappingFlags, Pick<ConvertOptions, 'ifcSchema' | 'only'> {
  out: string;
  json?: boolean;
}

export function addConvert(program: Command): void {
  withMappingFlags(program.command('convert'))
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

async function run(paths: string[], { out, json, ...flags }: Flags, command: Command): Promise<void> {
  demandDistinctNames(paths, command);
  const reports: Report[] = [];
  for (const [index, path] of paths.entries()) {
    const show = (step: string): void =>
      progress(`${paths.length > 1 ? `[${index + 1}/${paths.length}] ` : ''}${basename(path)}: ${step}`);
    try {
      show('reading');
      const { report, files } = await convertPath(path, flags, (name) => show(`writing ${name}`));
      const folder = join(out, basename(resolve(path)));
      await saveResults(
        folder,
        files,
        [path, flags.mapping, flags.mappings && join(flags.mappings, 'mapping.yaml')].filter(isDefined),
      );
      if (!json) print(summarize(report, folder));
      reports.push(report);
      raiseExitCode(EXIT[report.status]);
    } catch (error) {
      if (paths.length === 1) throw error;
      printError(`${path}: ${error instanceof Refusal ? '' : 'ufpor could not finish: '}${messageOf(error)}`);
      raiseExitCode(error instanceof Refusal ? EXIT.rejected : EXIT.failure);
    }
  }
  if (json) printJson(paths.length === 1 ? reports[0] : reports);
}

async function convertPath(
  path: string,
  { ifcSchema, only, ...flags }: Omit<Flags, 'out'>,
  onFile: (name: string) => void,
): Promise<Conversion> {
  try {
    return await convert(
      await readInput(path),
      { ...(await readOptions(flags)), ifcSchema, only, onFile },
      await bundledMappings(),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return reject(
      rejection({ file: basename(path), modified: (sourceDate() ?? new Date()).toISOString() }, error.findings),
      { only },
    );
  }
}
