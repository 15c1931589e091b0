import { mkdir, realpath, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { OUTPUT_NAMES } from '../outputs.ts';
import type { ReadOptions } from '../read-program.ts';
import { type OutputFile, REPORT_FILE } from '../report/report.ts';
import { isDefined } from '../support/collections.ts';
import { keepEarlierMapping, MAPPING_FILE } from './earlier-mapping.ts';
import type { MappingFlags } from './inputs.ts';

const OBSTACLES: Record<string, string> = {
  EEXIST: 'a file has that name',
  ENOTDIR: 'a file has the name of one of its folders',
  EACCES: 'it may not be written to',
  EPERM: 'it may not be written to',
  EROFS: 'it may not be written to',
  EBUSY: 'a file in it is open',
};

export function demandDistinctNames(paths: string[], command: Command): void {
  const names = paths.map((path) => basename(path));
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin)
    command.error(
      `Two files are called ${twin}, so their results would overwrite each other. Give them one at a time.`,
    );
}

/** What a run has read, any of which may lie in the folder of its results. */
export interface Sources {
  paths?: string[];
  flags?: Pick<MappingFlags, 'mapping' | 'mappings'>;
  options?: ReadOptions;
}

/** Removes the results of an earlier run first, so that none can be taken for this one's, but none that this run has read. */
export async function saveResults(folder: string, files: OutputFile[], sources: Sources = {}): Promise<void> {
  const { paths = [], flags = {}, options = {} } = sources;
  try {
    await mkdir(folder, { recursive: true });
    const inputs = [...paths, flags.mapping, flags.mappings && join(flags.mappings, MAPPING_FILE)];
    await keepEarlierMapping(folder, {
      bytes: files.find(({ name }) => name === MAPPING_FILE)?.bytes,
      given: [options.mapping, ...(options.mappings ?? [])].filter(isDefined),
      isInput: await isOneOf(join(folder, MAPPING_FILE), inputs),
      isAmongMappings: await isOneOf(folder, [flags.mappings]),
    });
    for (const name of [REPORT_FILE, ...OUTPUT_NAMES]) {
      const path = join(folder, name);
      // Writing over a link would change the file that it leads to, which may be the firm's mapping.
      const isReplaced = files.some((file) => file.name === name);
      if (isReplaced || !(await isOneOf(path, inputs))) await rm(path, { force: true });
    }
    for (const { name, bytes } of files) await writeFile(join(folder, name), bytes);
  } catch (error) {
    const reason = OBSTACLES[String(Object(error).code)];
    if (!reason) throw error;
    refuse('out-unavailable', { folder, reason });
  }
}

async function isOneOf(path: string, others: (string | undefined)[]): Promise<boolean> {
  const real = (each: string): Promise<string> => realpath(each).catch(() => resolve(each));
  return (await Promise.all(others.filter(isDefined).map(real))).includes(await real(path));
}
