import { decode } from '../workbook/read-text.ts';
import type { MappingFile } from './language/parse-mapping.ts';

/** What the mapping is called among the results. */
export const MAPPING_FILE = 'mapping.yaml';

export const isMappingName = (name: string): boolean =>
  /^[^.~].*\.(ya?ml|json)$/i.test(name) && !/\.schema\.json$/i.test(name);

/** Notepad may save a mapping in UTF-16 or a code page. */
export const mappingFile = async (name: string, bytes: Uint8Array): Promise<MappingFile> => ({
  name,
  text: (await decode(Buffer.from(bytes))).text,
});
