import { readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { type Command, Option } from 'commander';
import type { Answers } from '../audit/review.ts';
import { enforceLimit } from '../findings/limits.ts';
import { Refusal, refuse } from '../findings/refusal.ts';
import { mappingsIn } from '../mapping/bundled-mappings.ts';
import { mappingFile } from '../mapping/mapping-file.ts';
import { sourceDate } from '../pipeline/source-date.ts';
import type { ReadOptions } from '../stages/read-options.ts';
import type { Input } from '../stages/read-program.ts';
import { messageOf } from '../support/text.ts';
import { AREA_UNITS } from '../support/units.ts';

export interface MappingFlags extends Omit<ReadOptions, 'mapping' | 'mappings' | 'answers'> {
  mapping?: string;
  mappings?: string;
  answer?: Answers;
}

export const withMappingFlags = (command: Command): Command =>
  command
    .option('--mapping <file>', 'the mapping to read the spreadsheet with')
    .addOption(new Option('--infer', 'infer a mapping, even if a known one fits').conflicts('mapping'))
    .option('--mappings <dir>', 'a folder of your own mappings to choose from')
    .option('--scenario <name>', 'the scenario to export (default: the last future one)')
    .addOption(new Option('--units <unit>', "the unit of the results (default: the source's)").choices(AREA_UNITS))
    .option('--project-id <id>', "what the GlobalIds derive from (default: the project's number or name)");

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder',
  ENOTDIR: 'is not a folder',
  EACCES: 'may not be read',
};

async function available<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const reason = REASONS[String(Object(error).code)];
    return refuse('file-unavailable', { reason: reason ? `${path} ${reason}` : messageOf(error) });
  }
}

export const readInput = (path: string): Promise<Input> =>
  available(path, async () => {
    const { size, mtime } = await stat(path);
    if (!/\.(ifc|json)$/i.test(path)) enforceLimit('fileBytes', size);
    enforceLimit('designBytes', size);
    return { name: basename(path), bytes: await readFile(path), modified: sourceDate() ?? mtime };
  });

export async function readOptions({ mapping, mappings, answer, ...flags }: MappingFlags): Promise<ReadOptions> {
  const rest = { ...flags, answers: answer };
  const own = mappings === undefined ? [] : await available(mappings, () => mappingsIn(mappings));
  if (mapping === undefined) return { ...rest, mappings: own };
  const file = await mappingFile(basename(mapping), await available(mapping, () => readFile(mapping)));
  const beside = file.text.includes('extends') ? await available(mapping, () => mappingsIn(dirname(mapping))) : [];
  return { ...rest, mapping: file, mappings: [...beside, ...own] };
}
