import { type Compliance, checkDesign, uncheckable } from '../compare/check.ts';
import { matchesSaid } from '../compare/matching/said.ts';
import { type Match, withMatches } from '../compare/matching/settled.ts';
import type { Design } from '../design/design.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { ReadOptions } from './read-options.ts';
import { type Input, readProgram } from './read-program.ts';
import type { Inspecting } from './read-sheets.ts';

export interface CheckOptions extends ReadOptions {
  /** How far an area may be off where the program states no bounds, as a fraction. By default 0.05. */
  tolerance?: number;
  /** What the user has settled about doubtful matches. Each is a `room` and `space` of an earlier result's `rooms`. */
  matches?: Match[];
}

export interface Checked {
  compliance: Compliance;
  /** The model, for the plans and views of the outputs. Absent if the check was rejected. */
  design?: Design;
  /** All that is settled, with what was said for this run. */
  matches?: Match[];
  /** The mapping that holds the answers, if any were given. */
  answered?: { text: string; isDraft: boolean };
}

/** Bad input gives a `rejected` result; only a bug throws. */
export const check = async (...given: Parameters<typeof checkWithMapping>): Promise<Compliance> =>
  (await checkWithMapping(...given)).compliance;

export async function checkWithMapping(
  program: Input,
  bytes: Uint8Array,
  options: CheckOptions & Inspecting & { said?: string[] },
  bundled: MappingFile[],
): Promise<Checked> {
  const reading = await orRefusal(readProgram(program, options, bundled));
  if (reading instanceof Refusal) return { compliance: uncheckable(reading.findings) };
  const { model, sheets } = reading;
  const isAnswered = Object.keys(options.answers ?? {}).length > 0;
  const answered =
    isAnswered && sheets?.written !== undefined ? { text: sheets.written, isDraft: sheets.isInferred } : undefined;

  const { readDesign } = await import('../design/read-design.ts');
  const checkAgainst = (design: Design): Checked => {
    const checkWith = (matches: Match[]): Compliance => checkDesign(reading, design, { ...options, matches });
    const { matches: earlier = [], said = [] } = options;
    const compliance = checkWith(earlier);
    if (said.length === 0) return { compliance, design, matches: earlier };
    const matches = withMatches(
      earlier,
      said.flatMap((each) => matchesSaid(each, model, design, compliance.rooms)),
    );
    return { compliance: checkWith(matches), design, matches };
  };
  const checked = await orRefusal(readDesign(bytes).then(checkAgainst));
  return { ...(checked instanceof Refusal ? { compliance: uncheckable(checked.findings) } : checked), answered };
}
