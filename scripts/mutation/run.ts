// Plants small bugs (mutants) in the code that computes or writes a figure, and counts how many the tests notice.
//
//   npm run test:mutation [-- FOLDER...]
//
// SEED (1) chooses the sample, MUTANTS (60, or "all") is its size in each folder, and CONCURRENCY (1) is how many run at
// once. `folders.ts` lists the folders, their tests, and the tables of words that are left out.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Mutant, MutantResult, MutantStatus, PartialStrykerOptions } from '@stryker-mutator/api/core';
import { Stryker } from '@stryker-mutator/core';
import { OFFLINE } from '../offline.ts';
import { TESTS_OF_FOLDER } from './folders.ts';
import { drawSample, keyOf, mutantsOf, rangeOf } from './sample.ts';

const PASS_PERCENT = 85;
const LONGEST_EXCERPT = 110;

const { SEED = '1', MUTANTS = '60', CONCURRENCY = '1' } = process.env;

const OPTIONS = {
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.ts', related: false },
  plugins: ['@stryker-mutator/vitest-runner', './scripts/mutation/only-sample.ts'],
  checkers: ['only-sample'],
  concurrency: Number(CONCURRENCY),
  // A timeout counts as a kill, so a busy machine must not cause one. Stryker stops most endless loops by counting.
  timeoutMS: 60_000,
  timeoutFactor: 10,
  dryRunTimeoutMinutes: 20,
  // Stryker would read a tsconfig through TypeScript's JavaScript API, which version 7 does not have.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  ignorePatterns: ['/dist', '/cdk.out', '/local-bucket', '/ufpor-out'],
  cleanTempDir: 'always',
  reporters: ['progress'],
  logLevel: 'error',
};

type Outcome = 'killed' | 'timeouts' | 'survived' | 'uncovered';

const OUTCOME_OF_STATUS: Partial<Record<MutantStatus, Outcome>> = {
  Killed: 'killed',
  // The mutant threw outside a test, which fails the run as well.
  RuntimeError: 'killed',
  Timeout: 'timeouts',
  Survived: 'survived',
  NoCoverage: 'uncovered',
};

const outcomeOf = (result: MutantResult) => OUTCOME_OF_STATUS[result.status];
const isMissed = (result: MutantResult) => outcomeOf(result) === 'survived' || outcomeOf(result) === 'uncovered';

async function testSample(folder: string, sample: Mutant[]): Promise<MutantResult[]> {
  Object.assign(process.env, OFFLINE, { MUTATED_FOLDER: folder });
  const options = { ...OPTIONS, mutate: sample.map(rangeOf), sample: sample.map(keyOf) } as PartialStrykerOptions;
  const results = (await new Stryker(options).runMutationTest()).filter(outcomeOf);
  if (results.length !== sample.length)
    throw new Error(`${sample.length} mutants of ${folder} were drawn, but ${results.length} were tested.`);
  return results;
}

function describeMutant(result: MutantResult): string {
  const { start, end } = result.location;
  const lines = readFileSync(result.fileName, 'utf8')
    .split('\n')
    .slice(start.line - 1, end.line);
  const afterEnd = (lines.at(-1) ?? '').length - (end.column - 1);
  const text = lines.join('\n');
  const original = text.slice(start.column - 1, text.length - afterEnd);
  const excerpt = (code: string) => code.replace(/\s+/g, ' ').slice(0, LONGEST_EXCERPT);
  const place = `${relative('.', result.fileName)}:${start.line}:${start.column}`;
  return `${place} ${outcomeOf(result)}\n  - ${excerpt(original)}\n  + ${excerpt(result.replacement ?? '')}`;
}

function scoreOf(mutants: number, results: MutantResult[]) {
  const counts: Record<Outcome, number> = { killed: 0, timeouts: 0, survived: 0, uncovered: 0 };
  for (const outcome of results.map(outcomeOf)) if (outcome) counts[outcome]++;
  // Rounded down to a tenth, so that 84.96 does not pass as 85.
  const percent = Math.floor((1000 * (counts.killed + counts.timeouts)) / results.length) / 10;
  return { mutants, sampled: results.length, ...counts, percent };
}

const asked = process.argv.slice(2).map((folder) => relative('.', folder));
const folders = asked.length > 0 ? asked : Object.keys(TESTS_OF_FOLDER);
const unknown = folders.find((folder) => !TESTS_OF_FOLDER[folder]);
if (unknown !== undefined) throw new Error(`${unknown} is not one of ${Object.keys(TESTS_OF_FOLDER).join(', ')}.`);
const sampleSize = MUTANTS === 'all' ? Number.POSITIVE_INFINITY : Number(MUTANTS);
if (!(sampleSize >= 1)) throw new Error('MUTANTS must be a number above 0, or "all".');

const scores: Record<string, ReturnType<typeof scoreOf>> = {};
const allResults: MutantResult[] = [];
let allMutants = 0;
for (const folder of folders) {
  const mutants = await mutantsOf(folder);
  const sample = drawSample(mutants, SEED, sampleSize);
  console.log(`\n${folder}: ${sample.length} of ${mutants.length} mutants, seed ${SEED}`);
  const results = await testSample(folder, sample);
  const missed = results.filter(isMissed).map(describeMutant);
  console.log(missed.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).join('\n'));
  scores[folder] = scoreOf(mutants.length, results);
  allResults.push(...results);
  allMutants += mutants.length;
}
console.table({ ...scores, overall: scoreOf(allMutants, allResults) });

const weak = Object.entries(scores).filter(([, score]) => score.percent < PASS_PERCENT);
for (const [folder] of weak) console.error(`${folder} is under ${PASS_PERCENT}%.`);
process.exitCode = weak.length > 0 ? 1 : 0;
