import { type Compliance, checkDesign, uncheckable } from './compare/check.ts';
import { orRefusal, Refusal } from './findings/refusal.ts';
import type { MappingFile } from './mapping/language/parse-mapping.ts';
import { type Input, type ReadOptions, readProgram } from './read-program.ts';
import type { Inspecting } from './read-sheets.ts';

export interface CheckOptions extends ReadOptions {
  /** How far an area may be off where the program states no bounds, as a fraction. By default 0.05. */
  tolerance?: number;
}

export interface Checked {
  compliance: Compliance;
  /** The mapping that holds the answers, if any were given. */
  answered?: { text: string; isDraft: boolean };
}

/** Bad input gives a `rejected` result; only a bug throws. */
export const check = async (...given: Parameters<typeof checkWithMapping>): Promise<Compliance> =>
  (await checkWithMapping(...given)).compliance;

export async function checkWithMapping(
  program: Input,
  design: Uint8Array,
  options: CheckOptions & Inspecting,
  bundled: MappingFile[],
): Promise<Checked> {
  const reading = await orRefusal(readProgram(program, options, bundled));
  if (reading instanceof Refusal) return { compliance: uncheckable(reading.findings) };
  const { model, findings, review, sheets } = reading;
  const isAnswered = Object.keys(options.answers ?? {}).length > 0;
  const answered =
    isAnswered && sheets?.written !== undefined ? { text: sheets.written, isDraft: sheets.isInferred } : undefined;

  const { readDesign } = await import('./design/read-design.ts');
  const checked = await orRefusal(
    readDesign(design).then((read) => checkDesign(model, read, findings.list(), review, options.tolerance)),
  );
  return { compliance: checked instanceof Refusal ? uncheckable(checked.findings) : checked, answered };
}
