import { Refusal } from './findings/refusal.ts';
import type { IfcSchema } from './ifc/schemas.ts';
import type { MappingFile } from './mapping/language/parse-mapping.ts';
import { type OutputName, WRITERS } from './outputs.ts';
import type { Program } from './program/schema.ts';
import { totalsOf } from './program/totals.ts';
import { type Input, type Reading, type ReadOptions, readProgram, sourceOf } from './read-program.ts';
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
    return reject({ ...rejection(sourceOf(input), error.findings), upload: history.upload });
  }

  const { model, findings, sheets } = reading;
  const files: OutputFile[] = [];
  for (const file of keysOf(WRITERS).filter((name) => options.only?.includes(name) ?? true)) {
    const bytes = await WRITERS[file]({
      model,
      findings,
      file,
      timestamp: input.modified,
      ifcSchema: options.ifcSchema,
    });
    files.push({ name: file, bytes });
  }

  const report: Report = {
    formatVersion: 1,
    status: statusOf(findings.list()),
    source: model.program.source,
    mapping: sheets ? { name: sheets.mapping.name, inferred: false } : null,
    totals: totalsOf(model),
    findings: findings.list(),
    findingCounts: Object.fromEntries(findings.counts),
    sheets: sheets?.ledger.summary(sheets.workbook) ?? [],
    files: listFiles(files),
    upload: history.upload,
  };
  return { report, program: model.program, files: [...files, jsonFile(REPORT_FILE, report)] };
}

export const reject = (report: Report): Conversion => ({ report, files: [jsonFile(REPORT_FILE, report)] });
