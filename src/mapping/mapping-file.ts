import { decodeText } from '../workbook/encoding.ts';
import type { MappingFile } from './language/parse-mapping.ts';

export const isMappingName = (name: string): boolean =>
  /^[^.~].*\.(ya?ml|json)$/i.test(name) && !/\.schema\.json$/i.test(name);

/** Notepad may save a mapping in UTF-16 or a code page. */
export const mappingFile = (name: string, bytes: Uint8Array): MappingFile => ({
  name,
  text: decodeText(Buffer.from(bytes)).text,
});
