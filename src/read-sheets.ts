import type { Attempt, Bench } from './audit/attempt.ts';
import { conclude } from './audit/conclude.ts';
import type { Reading } from './audit/reading.ts';
import { findMapping } from './find-mapping.ts';
import { Findings } from './findings/findings.ts';
import { findTables } from './infer/find-tables.ts';
import { applyMapping } from './mapping/apply.ts';
import { type MappingFile, parseMapping } from './mapping/language/parse-mapping.ts';
import { type Fit, fitMapping, readOnce } from './mapping/select.ts';
import { Model } from './program/model.ts';
import type { Program } from './program/schema.ts';
import type { ReadOptions } from './read-program.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

/** Reads a spreadsheet or a database through the mapping that fits it, and audits that reading. */
export async function readSheets(
  bytes: Uint8Array,
  source: Program['source'],
  options: ReadOptions,
  bundled: MappingFile[],
): Promise<Reading> {
  const read = readOnce((text) => readWorkbook(bytes, source.file, text));
  const { fit, origin, remarks } = await findMapping(source.file, read, options, bundled);

  const apply = (each: Fit): Attempt => {
    const findings = new Findings(each.mapping.severities);
    for (const remark of remarks) findings.keep(remark);
    const applied = applyMapping(each, { ...options, source }, findings);
    return { ...each, ...applied, findings, model: new Model(applied.program) };
  };
  const bench: Bench = {
    attempt: async (file) => apply(await fitMapping(parseMapping(file, bundled), read)),
    findTables,
    bundled,
  };
  const { attempt, review, written } = await conclude(apply(fit), bench, { ...options, isNew: origin !== 'given' });
  const { model, findings, mapping, workbook, ledger, totals, program } = attempt;
  const sheets = {
    mapping,
    isInferred: origin === 'inferred',
    written,
    workbook,
    ledger,
    totals,
    areaUnit: program.areaUnit,
  };
  return { model, findings, review, sheets };
}
