import { bundledMappings } from './bundled-mappings.ts';
import type { CheckOptions } from './check.ts';
import type { Compliance } from './compare/check.ts';
import { type Conversion, type ConvertOptions, convert as convertWith } from './convert.ts';
import type { Input } from './read-program.ts';

export { type Changes, diffPrograms as diff } from './compare/diff.ts';
export type { Finding } from './findings/findings.ts';
export type { MappingFile } from './mapping/language/parse-mapping.ts';
export type { MappingInput as Mapping } from './mapping/language/schema.ts';
export type { Program } from './program/schema.ts';
export type { Report } from './report/report.ts';
export type { CheckOptions, Compliance, Conversion, ConvertOptions, Input };

/** Converts a spreadsheet, a `program.ufpor.json` or a `program.ifc`. Bad input gives a `rejected` report. */
export async function convert(input: Input, options: ConvertOptions = {}): Promise<Conversion> {
  return convertWith(input, options, await bundledMappings());
}

/** Checks an IFC model against any input that `convert` reads. Bad input gives a `rejected` result. */
export async function check(program: Input, design: Uint8Array, options: CheckOptions = {}): Promise<Compliance> {
  return (await import('./check.ts')).check(program, design, options, await bundledMappings());
}
