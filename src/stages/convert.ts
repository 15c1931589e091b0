import type { Reading } from '../audit/reading.ts';
import type { Changes } from '../compare/diff.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import type { IfcSchema } from '../ifc/schemas.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { Program } from '../program/schema.ts';
import { totalsOf } from '../program/totals.ts';
import { jsonFile, type OutputFile, REPORT_FILE, type Report, rejection, statusOf } from '../report/report.ts';
import { WRITERS, WRITING_ORDER } from './outputs.ts';
import type { ReadOptions } from './read-options.ts';
import { type Input, provenanceOf, readProgram } from './read-program.ts';
import { type FileOptions, ResultFiles } from './result-files.ts';

export interface ConvertOptions extends ReadOptions, Pick<FileOptions, 'only'> {
  /** By default IFC4. */
  ifcSchema?: IfcSchema;
}

export interface Conversion {
  /** The contents of `report.json`. */
  report: Report;
  /** Absent if the input was rejected. */
  program?: Program;
  /** `report.json` is the last. */
  files: OutputFile[];
}

export interface WriteOptions extends FileOptions, Pick<ConvertOptions, 'ifcSchema' | 'answers'> {
  /** In a bucket: which revision this is, and how it differs from the last good one. */
  upload?: Report['upload'];
  changes?: Changes;
}

/** Bad input gives a `rejected` report; only a bug throws. */
export async function convert(
  input: Input,
  options: ReadOptions & WriteOptions,
  bundled: MappingFile[],
): Promise<Conversion> {
  return writeResults(input, await orRefusal(readProgram(input, options, bundled)), options);
}

export async function writeResults(
  input: Input,
  reading: Reading | Refusal,
  options: WriteOptions,
): Promise<Conversion> {
  const { ifcSchema, upload, changes } = options;
  if (reading instanceof Refusal)
    return reject({ ...rejection(provenanceOf(input), reading.findings), upload }, options);

  const { model, findings, review, sheets } = reading;
  const files = new ResultFiles(options);
  for (const file of WRITING_ORDER) {
    await files.writeIfWanted(file, () =>
      WRITERS[file]({ model, findings, file, timestamp: input.modified, ifcSchema }),
    );
  }
  if (sheets?.written !== undefined) {
    // An answer is kept nowhere else, so `only` does not drop it.
    const isAnswered = Object.keys(options.answers ?? {}).length > 0;
    const make = (): Uint8Array => new TextEncoder().encode(sheets.written);
    await (isAnswered ? files.write('mapping.yaml', make) : files.writeIfWanted('mapping.yaml', make));
  }
  if (changes) await files.writeIfWanted('changes.json', () => jsonFile('changes.json', changes).bytes);
  // The writers above add findings, so the files that show findings come after them.
  if (sheets) {
    await files.writeIfWanted('review.xlsx', async () =>
      (await import('../report/write-review.ts')).writeReview(sheets, findings, input.modified),
    );
  }

  const report: Report = {
    formatVersion: 2,
    status: statusOf(findings.list(), review),
    source: model.program.source,
    mapping: sheets ? { name: sheets.mapping.name, inferred: sheets.isInferred } : null,
    totals: totalsOf(model),
    ...review,
    findings: findings.list(),
    findingCounts: Object.fromEntries(findings.counts),
    sheets: sheets?.ledger.summary(sheets.workbook) ?? [],
    files: [],
    upload,
  };
  return { ...(await withReports(report, files, changes, reading)), program: model.program };
}

export const reject = (report: Report, options: WriteOptions = {}): Promise<Conversion> =>
  withReports(report, new ResultFiles(options), options.changes);

async function withReports(
  draft: Report,
  files: ResultFiles,
  changes?: Changes,
  reading?: Reading,
): Promise<Conversion> {
  await files.writeIfWanted('report.html', async () =>
    (await import('../report/html/write-report.ts')).writeReport(draft, reading, changes),
  );
  const report = { ...draft, files: await files.list() };
  return { report, files: await files.endWith(jsonFile(REPORT_FILE, report)) };
}
