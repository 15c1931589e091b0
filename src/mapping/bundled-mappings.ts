import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MappingFile } from './language/parse-mapping.ts';
import { isMappingName, mappingFile } from './mapping-file.ts';

export async function mappingsIn(folder: string): Promise<MappingFile[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => !entry.isDirectory() && isMappingName(entry.name)).map(({ name }) => name);
  return Promise.all(names.sort().map(async (name) => mappingFile(name, await readFile(join(folder, name)))));
}

/** The nearest `mappings` folder above this file: in the source tree, the package and the Lambda bundle alike. */
export function bundledFolder(from: string = dirname(fileURLToPath(import.meta.url))): string {
  const folder = join(from, 'mappings');
  if (existsSync(join(folder, 'mapping.schema.json'))) return folder;
  if (dirname(from) === from) throw new Error('The bundled mappings are missing from this installation.');
  return bundledFolder(dirname(from));
}

let bundled: Promise<MappingFile[]> | undefined;

export function bundledMappings(): Promise<MappingFile[]> {
  bundled ??= mappingsIn(bundledFolder());
  return bundled;
}
