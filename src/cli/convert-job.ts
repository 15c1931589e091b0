import { basename, join, resolve } from 'node:path';
import type { Answers } from '../audit/review.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import { MAPPING_FILE } from '../mapping/mapping-file.ts';
import { sourceDate } from '../pipeline/source-date.ts';
import { type Report, rejection } from '../report/report.ts';
import { type ConvertOptions, convert, reject, type WriteOptions } from '../stages/convert.ts';
import { unknownAnswers } from './answers.ts';
import { type HeldFile, HeldFiles } from './held-files.ts';
import { type MappingFlags, readInput, readOptions } from './inputs.ts';
import { ADD_TO_COMMAND } from './questions.ts';
import { describePrevious, saveResults } from './results.ts';
import { describeAnswers, summarize } from './summaries.ts';
import { print, printError } from './terminal.ts';

export interface ConvertFlags extends MappingFlags, Pick<ConvertOptions, 'ifcSchema' | 'only'> {
  out: string;
  json?: boolean;
}

/** One file of `convert`. The answers that it is given come on top of those on the command line. */
export interface ConvertJob {
  /** The report that the answers would give. Nothing is written. */
  preview(answers: Answers): Promise<Report>;
  /** Writes the results and sums them up. */
  deliver(answers: Answers): Promise<Report>;
}

/** The file and the mappings are read from disk once, since the results may replace a mapping. */
export async function openJob(path: string, all: ConvertFlags, show: (step: string) => void): Promise<ConvertJob> {
  const { out, json, ifcSchema, only, ...flags } = all;
  const folder = join(out, basename(resolve(path)));
  show('reading');
  const read = await orRefusal(readInput(path).then(async (input) => ({ input, options: await readOptions(flags) })));

  async function convertWith(more: Answers, writing: Pick<WriteOptions, 'only' | 'keep'>): Promise<Report> {
    if (read instanceof Refusal) {
      const source = { file: basename(path), modified: (sourceDate() ?? new Date()).toISOString() };
      return (await reject(rejection(source, read.findings), writing)).report;
    }
    const answers = { ...flags.answer, ...more };
    const onFile = (name: string): void => show(`writing ${name}`);
    const options = { ...read.options, ...writing, answers, ifcSchema, onFile };
    return (await convert(read.input, options, await bundledMappings())).report;
  }

  async function deliver(answers: Answers): Promise<Report> {
    const held = new HeldFiles();
    try {
      const report = await convertWith(answers, { only, keep: (file) => held.add(file) });
      return await save(report, held.files, answers);
    } finally {
      await held.release();
    }
  }

  async function save(report: Report, files: HeldFile[], answers: Answers): Promise<Report> {
    if (unknownAnswers(report.findings).length > 0) {
      printError(`${path}: ${new Refusal(report.findings).message}`);
      return { ...report, files: [] };
    }
    const options = read instanceof Refusal ? undefined : read.options;
    const hasMoved = await saveResults(folder, files, { paths: [path], flags, options });
    if (json) return report;
    // Answers that were typed at the prompt are not in the command, so running it again would lose them.
    const isTyped = Object.keys(answers).length > 0;
    const fromMapping = `To answer, run convert again with --mapping ${join(folder, MAPPING_FILE)} and the --answer of your choice.`;
    print(`${isTyped ? '\n' : ''}${summarize(report, folder, isTyped ? fromMapping : ADD_TO_COMMAND)}`);
    if (hasMoved) print(describePrevious(folder));
    const hasAnswers = (isTyped || flags.answer) && files.some(({ name }) => name === MAPPING_FILE);
    if (hasAnswers) print(describeAnswers(folder, report.mapping?.inferred ?? false));
    return report;
  }

  return { deliver, preview: (answers) => convertWith(answers, { only: [] }) };
}
