import { type Changes, diffPrograms } from './compare/diff.ts';
import { Refusal } from './findings/refusal.ts';
import type { IfcSchema } from './ifc/schemas.ts';
import type { MappingFile } from './mapping/language/parse-mapping.ts';
import type { Reading } from './mapping/reading.ts';
import { type OutputName, WRITERS } from './outputs.ts';
import type { Program } from './program/schema.ts';
import { totalsOf } from './program/totals.ts';
import { type Input, type ReadOptions, readProgram, sourceOf } from './read-program.ts';
import { writeReport } from './report/html/write-report.ts';
import {
  jsonFile,
  listFiles,
  type OutputFile,
  REPORT_FILE,
  type Report,
  rejection,
  statusOf,
} from './report/report.ts';
import { keysOf } from './support/collections.ts';

export interface ConvertOptions extends ReadOptions {
  ifcSchema?: IfcSchema;
  /** The files to write. `report.json` is always one of them. */
  only?: OutputName[];
}

export interface Conversion {
  report: Report;
  /** Absent if the input was rejected. */
  program?: Program;
  /** `report.json` is the last. */
  files: OutputFile[];
}

/** What a bucket knows about the earlier uploads of a file. */
export interface History {
  upload?: Report['upload'];
  /** The program of the last good revision. */
  previous?: Program;
}

/** Bad input gives a `rejected` report; only a bug throws. */
export async function convert(
  input: Input,
  options: ConvertOptions,
  bundled: MappingFile[],
  history: History = {},
): Promise<Conversion> {
  let reading: Reading;
  try {
    reading = await readProgram(input, options, bundled);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return reject({ ...rejection(sourceOf(input), error.findings), upload: history.upload }, options.only);
  }

  const { model, findings, sheets } = reading;
  const wanted = (name: OutputName): boolean => options.only?.includes(name) ?? true;
  const files: OutputFile[] = [];
  for (const file of keysOf(WRITERS).filter(wanted)) {
    const bytes = await WRITERS[file]({
      model,
      findings,
      file,
      timestamp: input.modified,
      ifcSchema: options.ifcSchema,
    });
    files.push({ name: file, bytes });
  }
  if (sheets?.inferred !== undefined && wanted('mapping.yaml')) {
    files.push({ name: 'mapping.yaml', bytes: Buffer.from(sheets.inferred) });
  }
  const changes = history.previous && diffPrograms(history.previous, model.program);
  if (changes && wanted('changes.json')) files.push(jsonFile('changes.json', changes));
  // The writers above add findings, so the files that show findings come after them.
  if (sheets && wanted('review.xlsx')) {
    const { writeReview } = await import('./report/write-review.ts');
    files.push({ name: 'review.xlsx', bytes: await writeReview(sheets, findings, input.modified) });
  }

  const report: Report = {
    formatVersion: 1,
    status: statusOf(findings.list()),
    source: model.program.source,
    mapping: sheets ? { name: sheets.mapping.name, inferred: sheets.inferred !== undefined } : null,
    totals: totalsOf(model),
    findings: findings.list(),
    findingCounts: Object.fromEntries(findings.counts),
    sheets: sheets?.ledger.summary(sheets.workbook) ?? [],
    files: listFiles(files),
    upload: history.upload,
  };
  return { ...withReports(report, files, options.only, reading, changes), program: model.program };
}

export const reject = (report: Report, only?: OutputName[]): Conversion => withReports(report, [], only);

function withReports(
  draft: Report,
  others: OutputFile[],
  only?: OutputName[],
  reading?: Reading,
  changes?: Changes,
): Conversion {
  const pages =
    (only?.includes('report.html') ?? true)
      ? [{ name: 'report.html', bytes: writeReport(draft, reading, changes) }]
      : [];
  const report = { ...draft, files: [...draft.files, ...listFiles(pages)] };
  return { report, files: [...others, ...pages, jsonFile(REPORT_FILE, report)] };
}
