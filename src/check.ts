import { type Compliance, checkDesign, uncheckable } from './compare/check.ts';
import { Refusal } from './findings/refusal.ts';
import type { MappingFile } from './mapping/language/parse-mapping.ts';
import { type Input, type ReadOptions, readProgram } from './read-program.ts';

export interface CheckOptions extends ReadOptions {
  /** How far an area may be off where the program states no bounds, as a fraction. By default 0.05. */
  tolerance?: number;
}

/** Bad input gives a `rejected` result; only a bug throws. */
export async function check(
  program: Input,
  design: Uint8Array,
  options: CheckOptions,
  bundled: MappingFile[],
): Promise<Compliance> {
  try {
    const { model, findings } = await readProgram(program, options, bundled);
    const { readDesign } = await import('./design/read-design.ts');
    return checkDesign(model, await readDesign(design), findings.list(), options.tolerance);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return uncheckable(error.findings);
  }
}
