import { join, parse } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { Compliance } from '../compare/check.ts';
import { MATCHES_FILE } from '../compare/matching/settled.ts';
import { Refusal } from '../findings/refusal.ts';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import { MAPPING_FILE } from '../mapping/mapping-file.ts';
import { unknownAnswers, withAnswerFlag } from './answers.ts';
import { summarizeCheck } from './check-summary.ts';
import { type MappingFlags, readInput, readOptions, withMappingFlags } from './inputs.ts';
import { loadMatches, saveMatches } from './matches.ts';
import { describePrevious, saveResults } from './results.ts';
import { describeAnswers } from './summaries.ts';
import { print, printJson, progress, raiseExitCode } from './terminal.ts';

interface Flags extends MappingFlags {
  out: string;
  tolerance?: number;
  match?: string[];
  matches?: string;
  json?: boolean;
}

const EXIT_CODES: Record<Compliance['status'], number> = {
  satisfied: 0,
  violated: 1,
  doubtful: 1,
  unchecked: 1,
  rejected: 2,
};

export function addCheck(program: Command): void {
  withAnswerFlag(withMappingFlags(program.command('check')))
    .summary('check a design against the program')
    .description(
      'Assesses every need against an IFC model, and writes compliance.html, .xlsx, .bcf and .json to <out>/<program>/checks/<model>/. Exits 1 if a requirement is violated, a match is in doubt, or nothing could be checked.',
    )
    .argument('<program>', 'any file that convert reads')
    .argument('<design>', 'an IFC model')
    .option('--out <dir>', 'where the results go', 'ufpor-out')
    .option(
      '--tolerance <percent>',
      'how far an area may be off where the program states no bounds (default: 5)',
      parsePercent,
    )
    .option(
      '--match <room=space>',
      'say which space a room is, or with "none" that it is not the one found; give it once for each',
      (said: string, earlier: string[] = []) => [...earlier, said],
    )
    .option('--matches <file>', `where settled matches are kept (default: <out>/<program>/${MATCHES_FILE})`)
    .option('--json', 'print the results as JSON')
    .action(run);
}

async function run(programPath: string, designPath: string, given: Flags): Promise<void> {
  const { out, json, tolerance, match: said = [], matches: namedFile, ...flags } = given;
  const [{ checkWithMapping }, { writeCompliance }] = await Promise.all([
    import('../stages/check.ts'),
    import('../report/compliance/write-compliance.ts'),
  ]);
  const [input, design] = [await readInput(programPath), await readInput(designPath)];
  progress(`${design.name}: checking`);
  const matchesFile = namedFile ?? join(out, input.name, MATCHES_FILE);
  const earlier = await loadMatches(matchesFile, namedFile !== undefined && said.length === 0);
  const options = { ...(await readOptions(flags)), tolerance, matches: earlier, said };
  const checked = await checkWithMapping(input, design.bytes, options, await bundledMappings());
  const { compliance, answered, matches = [] } = checked;
  const hasUnknownMatch = compliance.findings.some(({ code }) => code === 'match-unknown');
  if (hasUnknownMatch || unknownAnswers(compliance.findings).length > 0) {
    if (json) printJson(compliance);
    throw new Refusal(compliance.findings);
  }
  const folder = join(out, input.name, 'checks', parse(design.name).name);
  const mapping = answered ? [{ name: MAPPING_FILE, bytes: Buffer.from(answered.text) }] : [];
  const title = `${design.name} against ${input.name}`;
  const files = await writeCompliance(checked, { title, timestamp: design.modified, extras: mapping });
  if (said.length > 0 && checked.matches) await saveMatches(matchesFile, matches);
  const hasMoved = await saveResults(folder, files, { paths: [programPath, designPath], flags, options });
  if (json) printJson(compliance);
  else {
    print(summarizeCheck(design.name, compliance, folder));
    if (matches.length > 0)
      print(`  The matches that you have settled are in ${matchesFile}, and hold for the next model.`);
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
