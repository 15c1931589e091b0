import { join, parse } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { bundledMappings } from '../bundled-mappings.ts';
import type { Compliance } from '../compare/check.ts';
import { Refusal } from '../findings/refusal.ts';
import { unknownAnswers, withAnswerFlag } from './answers.ts';
import { MAPPING_FILE } from './earlier-mapping.ts';
import { type MappingFlags, readInput, readOptions, withMappingFlags } from './inputs.ts';
import { describePrevious, saveResults } from './results.ts';
import { describeAnswers, summarizeCheck } from './summaries.ts';
import { print, printJson, progress, raiseExitCode } from './terminal.ts';

interface Flags extends MappingFlags {
  out: string;
  tolerance?: number;
  json?: boolean;
}

const EXIT_CODES: Record<Compliance['status'], number> = { satisfied: 0, violated: 1, unchecked: 1, rejected: 2 };

export function addCheck(program: Command): void {
  withAnswerFlag(withMappingFlags(program.command('check')))
    .summary('check a design against the program')
    .description(
      'Assesses every need against an IFC model, and writes compliance.html and compliance.json to <out>/<program>/checks/<model>/. Exits 1 if a requirement is violated or none could be checked.',
    )
    .argument('<program>', 'any file that convert reads')
    .argument('<design>', 'an IFC model')
    .option('--out <dir>', 'where the results go', 'ufpor-out')
    .option(
      '--tolerance <percent>',
      'how far an area may be off where the program states no bounds (default: 5)',
      parsePercent,
    )
    .option('--json', 'print the results as JSON')
    .action(run);
}

async function run(programPath: string, designPath: string, { out, json, tolerance, ...flags }: Flags): Promise<void> {
  const [{ checkWithMapping }, { writeCompliance }] = await Promise.all([
    import('../check.ts'),
    import('../report/write-compliance.ts'),
  ]);
  const [input, design] = [await readInput(programPath), await readInput(designPath)];
  progress(`${design.name}: checking`);
  const options = { ...(await readOptions(flags)), tolerance };
  const { compliance, answered } = await checkWithMapping(input, design.bytes, options, await bundledMappings());
  if (unknownAnswers(compliance.findings).length > 0) {
    if (json) printJson(compliance);
    throw new Refusal(compliance.findings);
  }
  const folder = join(out, input.name, 'checks', parse(design.name).name);
  const mapping = answered ? [{ name: MAPPING_FILE, bytes: Buffer.from(answered.text) }] : [];
  const files = writeCompliance(compliance, `${design.name} against ${input.name}`, undefined, mapping);
  const hasMoved = await saveResults(folder, files, { paths: [programPath, designPath], flags, options });
  if (json) printJson(compliance);
  else {
    print(summarizeCheck(design.name, compliance, folder));
    if (hasMoved) print(describePrevious(folder));
    if (answered) print(describeAnswers(folder, answered.isDraft));
  }
  raiseExitCode(EXIT_CODES[compliance.status]);
}

function parsePercent(text: string): number {
  const percent = Number(text.replace(/%$/, ''));
  if (!(percent >= 0 && percent < 100) || text === '')
    throw new InvalidArgumentError('Give a percentage from 0 to 99.');
  return percent / 100;
}
