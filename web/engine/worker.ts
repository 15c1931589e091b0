import bundled from 'ufpor:mappings';
import { expose, proxy } from 'comlink';
import { orRefusalNow, Refusal } from '../../src/findings/refusal.ts';
import { type MappingFile, parseMapping } from '../../src/mapping/language/parse-mapping.ts';
import { mappingFile } from '../../src/mapping/mapping-file.ts';
import type { Input } from '../../src/stages/read-program.ts';
import { Session } from './session.ts';
import type { Settings } from './view.ts';

const engine = {
  open: (input: Input, settings: Settings) => proxy(new Session(input, settings, bundled)),

  mappingFile,

  /** A mapping that the user brings, or what is wrong with it. */
  async importMapping(name: string, bytes: Uint8Array, others: MappingFile[]): Promise<MappingFile | string> {
    const file = await mappingFile(name, bytes);
    const parsed = orRefusalNow(() => parseMapping(file, [...others, ...bundled]));
    return parsed instanceof Refusal ? (parsed.findings[0]?.message ?? '') : file;
  },
};

export type Engine = typeof engine;

expose(engine);
