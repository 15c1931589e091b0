import type { Reading } from '../audit/reading.ts';
import { nothingToReview } from '../audit/review.ts';
import { errorsAmong, Findings, finding } from '../findings/findings.ts';
import { enforceLimit } from '../findings/limits.ts';
import { Refusal, refuse } from '../findings/refusal.ts';
import { isIfc } from '../ifc/schemas.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { convertUnits } from '../program/convert-units.ts';
import { Model } from '../program/model.ts';
import { parseProgram } from '../program/parse-program.ts';
import { chooseScenario } from '../program/scenario.ts';
import type { Program } from '../program/schema.ts';
import { sumBy } from '../support/collections.ts';
import { sha256 } from '../support/hash.ts';
import { memoizedWeakly } from '../support/memo.ts';
import { counted, messageOf } from '../support/text.ts';
import { FLOAT_ERROR, formatArea } from '../support/units.ts';
import { validate } from '../validate/validate.ts';
import type { ReadOptions } from './read-options.ts';
import { type Inspecting, readSheets } from './read-sheets.ts';

export interface Input {
  /** The file's name. It is the project's identity if nothing else is. */
  name: string;
  bytes: Uint8Array;
  /** The timestamp of the outputs. */
  modified: Date;
}

/** A file that is read again and again is hashed once. */
const hashOf = memoizedWeakly((input: Input) => sha256(input.bytes));

export const provenanceOf = (input: Input): Program['source'] => ({
  file: input.name,
  sha256: hashOf(input),
  modified: input.modified.toISOString(),
});

/** So many bytes show whether a file is JSON. */
const START_OF_FILE = 64;

const isJson = (bytes: Uint8Array): boolean =>
  /^(\xef\xbb\xbf)?\s*\{\s*"/.test(Buffer.from(bytes.subarray(0, START_OF_FILE)).toString('latin1'));

export const isStored = ({ bytes }: Input): boolean => isIfc(bytes) || isJson(bytes);

/** Any input as a validated program: a spreadsheet through a mapping, or our own JSON or IFC. */
export async function readProgram(
  input: Input,
  options: ReadOptions & Inspecting,
  bundled: MappingFile[],
): Promise<Reading> {
  const { model, findings, review, sheets } = await (isStored(input)
    ? readStored(input, options)
    : readSheets(input.bytes, provenanceOf(input), options, bundled));
  const { needs, people, activities } = model.program;
  // A list of needs alone is a program, unless the mapping expects rooms too.
  const expectsRooms = sheets?.mapping.tables.some(({ holds, optional }) => holds === 'spaces' && !optional);
  const hasOnlyNeeds = model.lines().length + people.length + activities.length === 0;
  if (hasOnlyNeeds && (expectsRooms || needs.length === 0)) {
    throw new Refusal([finding('program-empty', {}, {}), ...errorsAmong(findings.list())]);
  }
  validate(model, findings, sheets?.totals ?? []);
  const program = convertUnits(model.program, options.units ?? model.program.areaUnit);
  return { model: program === model.program ? model : new Model(program), findings, review, sheets };
}

async function readStored(input: Input, { scenario, projectId, answers = {} }: ReadOptions): Promise<Reading> {
  const [answer] = Object.entries(answers);
  if (answer)
    refuse('answer-unknown', { answer: `"${answer.join('=')}"`, known: 'A stored program has no questions.' });
  enforceLimit('designBytes', input.bytes.length);
  const findings = new Findings();
  const source = provenanceOf(input);
  const { program, spaces } = isIfc(input.bytes)
    ? await (await import('../ifc/read-program.ts')).readIfcProgram(input.bytes, source)
    : { program: parseProgram(parseJson(input.bytes)), spaces: undefined };

  const { rooms } = new Model(program);
  const area = sumBy(rooms, (room) => room.area);
  if (spaces && (spaces.count !== rooms.length || Math.abs(spaces.area - area) > FLOAT_ERROR * (1 + area))) {
    const describe = (count: number, sum: number): string =>
      `${counted(count, 'room')}, ${formatArea(sum, program.areaUnit)}`;
    findings.add(
      'model-edited',
      {},
      { found: describe(spaces.count, spaces.area), stored: describe(rooms.length, area) },
    );
  }
  const project = { ...program.project, id: projectId ?? program.project.id };
  return {
    model: new Model({
      ...program,
      source,
      project,
      scenario: chooseScenario(program.scenarios, scenario ?? program.scenario),
    }),
    findings,
    review: nothingToReview(),
  };
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    return refuse('file-damaged', { reason: `its JSON is broken (${messageOf(error)})` });
  }
}
