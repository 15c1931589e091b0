import * as z from 'zod';
import type { Compliance } from './compare/check.ts';
import { type Changes, diffPrograms } from './compare/diff.ts';
import { matchSchema } from './compare/matching/settled.ts';
import { IFC_SCHEMAS } from './ifc/schemas.ts';
import { bundledMappings } from './mapping/bundled-mappings.ts';
import { parseProgram } from './program/parse-program.ts';
import type { Program } from './program/schema.ts';
import { type CheckOptions, check as checkWith } from './stages/check.ts';
import { type Conversion, type ConvertOptions, convert as convertWith } from './stages/convert.ts';
import { OUTPUT_NAMES } from './stages/outputs.ts';
import type { Input } from './stages/read-program.ts';
import { bufferOf } from './support/bytes.ts';
import { AREA_UNITS } from './support/units.ts';

export type { Answers, Decision, Question } from './audit/review.ts';
export type { Finding } from './findings/findings.ts';
export type { MappingFile } from './mapping/language/parse-mapping.ts';
export type { MappingInput as Mapping } from './mapping/language/schema.ts';
export type { Report } from './report/report.ts';
export type { Changes, CheckOptions, Compliance, Conversion, ConvertOptions, Input, Program };

/**
 * Converts a spreadsheet, a `program.ufpor.json` or a `program.ifc`. Nothing is written to disk. A bad file gives a
 * `rejected` report, and a wrong argument a `TypeError`.
 */
export async function convert(input: Input, options: ConvertOptions = {}): Promise<Conversion> {
  const result = await convertWith(valid(inputSchema, input), valid(convertOptions, options), await bundledMappings());
  // The engine also runs where there are no Buffers, but callers on Node have always been given them.
  const files = result.files.map(({ name, bytes }) => ({
    name,
    bytes: bufferOf(bytes),
  }));
  return { ...result, files };
}

/** What changed between two programs, from `convert` or from `program.ufpor.json`. It throws if one is not valid. */
export function diff(old: Program, next: Program): Changes {
  return diffPrograms(parseProgram(valid(stored, old)), parseProgram(valid(stored, next)));
}

/** Checks the bytes of an IFC model against any input that `convert` reads. A bad file gives a `rejected` result. */
export async function check(program: Input, design: Uint8Array, options: CheckOptions = {}): Promise<Compliance> {
  return checkWith(
    valid(inputSchema, program),
    valid(bytes, design),
    valid(checkOptions, options),
    await bundledMappings(),
  );
}

// Callers in JavaScript have no compiler to tell them of a misspelt option, which would give other areas than they meant.

const bytes = z.instanceof(Uint8Array);
const inputSchema = z.object({ name: z.string(), bytes, modified: z.date() });
const stored = z.looseObject({}, 'diff needs two programs. A conversion that was rejected has none.');
const mappingFile = z.object({ name: z.string(), text: z.string() });

const readOptions = z.strictObject({
  mapping: mappingFile,
  mappings: z.array(mappingFile),
  infer: z.boolean(),
  scenario: z.string(),
  units: z.enum(AREA_UNITS),
  projectId: z.string(),
  answers: z.record(z.string(), z.string()),
});
const convertOptions = readOptions
  .extend({ ifcSchema: z.enum(IFC_SCHEMAS), only: z.array(z.enum(OUTPUT_NAMES)) })
  .partial();
const checkOptions = readOptions
  .extend({ tolerance: z.number().min(0).lt(1), matches: z.array(matchSchema) })
  .partial();

function valid<T>(schema: z.ZodType<T>, argument: unknown): T {
  const { data, error } = schema.safeParse(argument);
  if (error) throw new TypeError(z.prettifyError(error));
  return data;
}
