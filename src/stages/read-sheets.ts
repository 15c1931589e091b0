import type { Attempt, Bench } from '../audit/attempt.ts';
import { audit, type OpenDoubt } from '../audit/audit.ts';
import { type Conclusion, conclude } from '../audit/conclude.ts';
import type { Reading } from '../audit/reading.ts';
import { Findings, finding } from '../findings/findings.ts';
import { Refusal } from '../findings/refusal.ts';
import { findTables } from '../infer/find-tables.ts';
import { infer } from '../infer/search.ts';
import { applyMapping } from '../mapping/apply.ts';
import { type MappingFile, parseMapping } from '../mapping/language/parse-mapping.ts';
import { type Fit, fitMapping, readOnce, type WorkbookReader } from '../mapping/select.ts';
import { Model } from '../program/model.ts';
import type { Program } from '../program/schema.ts';
import { readWorkbook } from '../workbook/read-workbook.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { type FoundMapping, findMapping } from './find-mapping.ts';
import type { ReadOptions } from './read-options.ts';

export interface Inspecting {
  /** Also verify the drafts that are too far behind to win, so that they can be shown. */
  explain?: boolean;
  /** For a file that is read again and again: its workbook, and where the facts behind each reading go. */
  read?: WorkbookReader;
  settles?(doubt: OpenDoubt): boolean;
  onConclusion?(conclusion: Conclusion): void;
}

/** Reads a spreadsheet or a database through the mapping that fits it, and audits that reading. */
export async function readSheets(
  bytes: Uint8Array,
  source: Program['source'],
  options: ReadOptions & Inspecting,
  bundled: MappingFile[],
): Promise<Reading> {
  const read = options.read ?? readOnce((text) => readWorkbook(bytes, source.file, text));
  const found = await findMapping(source.file, read, options, bundled);
  const { fit, closest } = found;
  const remarks = [...found.remarks, ...(closest ? [finding('mapping-unmatched', {}, closest)] : [])];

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
  const { best, finalists } = fit
    ? { best: audit(apply(fit), bench), finalists: [] }
    : ((await infer(await read({}), bench, options.explain)) ?? refuseUnread(found, await read({})));

  const conclusion = await conclude(best, bench, {
    ...options,
    finalists,
    isNew: !fit || !!found.isAdapted,
  });
  options.onConclusion?.(conclusion);
  const { attempt, review, written } = conclusion;
  const { model, findings, mapping, workbook, ledger, totals, program } = attempt;
  const sheets = {
    mapping,
    isInferred: !fit,
    finalists,
    written,
    workbook,
    ledger,
    totals,
    areaUnit: program.areaUnit,
  };
  return { model, findings, review, sheets };
}

function refuseUnread({ closest, remarks }: FoundMapping, workbook: Workbook): never {
  const hint = closest ? ` The closest is "${closest.name}". ${closest.problem}` : '';
  throw new Refusal([finding('mapping-missing', {}, { closest: hint }), ...remarks, ...workbook.remarks]);
}
