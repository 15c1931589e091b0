import type { Reading } from '../audit/reading.ts';
import type { Changes } from '../compare/diff.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import type { IfcSchema } from '../ifc/schemas.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { Program } from '../program/schema.ts';
import { totalsOf } from '../program/totals.ts';
import { jsonFile, type OutputFile, REPORT_FILE, type Report, rejection, statusOf } from '../report/report.ts';
import { sha256 } from '../support/hash.ts';
import { type OutputName, outputRank, WRITERS, WRITING_ORDER } from './outputs.ts';
import type { ReadOptions } from './read-options.ts';
import { type Input, provenanceOf, readProgram } from './read-program.ts';

export interface ConvertOptions extends ReadOptions {
  /** By default IFC4. */
  ifcSchema?: IfcSchema;
  /** The files to write, if not all. `report.json` is always one of them. */
  only?: OutputName[];
}

export interface Conversion {
  /** The contents of `report.json`. */
  report: Report;
  /** Absent if the input was rejected. */
  program?: Program;
  /** `report.json` is the last. */
  files: OutputFile[];
}

export interface WriteOptions extends Pick<ConvertOptions, 'ifcSchema' | 'only' | 'answers'> {
  /** In a bucket: which revision this is, and how it differs from the last good one. */
  upload?: Report['upload'];
  changes?: Changes;
  /** Called before each file is written. */
  onFile?(name: OutputName): void;
  /** Takes each file as soon as it is written. The result then has none, and no two are in memory together. */
  keep?(file: OutputFile): Promise<void>;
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
  const files: ListedFile[] = [];
  const write = writerTo(files, options);
  for (const file of WRITING_ORDER) {
    await write(file, () => WRITERS[file]({ model, findings, file, timestamp: input.modified, ifcSchema }));
  }
  files.sort((a, b) => outputRank(a.name) - outputRank(b.name));
  if (sheets?.written !== undefined) {
    // An answer is kept nowhere else, so `only` does not drop it.
    const isAnswered = Object.keys(options.answers ?? {}).length > 0;
    const writeMapping = isAnswered ? writerTo(files, { ...options, only: undefined }) : write;
    await writeMapping('mapping.yaml', () => new TextEncoder().encode(sheets.written));
  }
  if (changes) await write('changes.json', () => jsonFile('changes.json', changes).bytes);
  // The writers above add findings, so the files that show findings come after them.
  if (sheets) {
    await write('review.xlsx', async () =>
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
  return { ...(await withReports(report, files, options, reading)), program: model.program };
}

export const reject = (report: Report, options: WriteOptions = {}): Promise<Conversion> =>
  withReports(report, [], options);

/** A file, without its bytes if those were handed on. */
interface ListedFile {
  name: string;
  sha256: string;
  bytes?: Uint8Array;
}

const writerTo =
  (files: ListedFile[], { only, onFile, keep }: WriteOptions) =>
  async (name: OutputName, make: () => Uint8Array | Promise<Uint8Array>): Promise<void> => {
    if (only && !only.includes(name)) return;
    onFile?.(name);
    const bytes = await make();
    await keep?.({ name, bytes });
    files.push({ name, sha256: sha256(bytes), bytes: keep ? undefined : bytes });
  };

async function withReports(
  draft: Report,
  files: ListedFile[],
  options: WriteOptions,
  reading?: Reading,
): Promise<Conversion> {
  await writerTo(files, options)('report.html', async () =>
    (await import('../report/html/write-report.ts')).writeReport(draft, reading, options.changes),
  );
  const report = { ...draft, files: files.map(({ bytes, ...listed }) => listed) };
  const last = jsonFile(REPORT_FILE, report);
  await options.keep?.(last);
  const held = files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : []));
  return { report, files: options.keep ? [] : [...held, last] };
}
