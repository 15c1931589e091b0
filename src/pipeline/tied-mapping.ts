import type { Answers } from '../audit/review.ts';
import { editMapping } from '../mapping/edit/edit-mapping.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { isTiedTo } from '../mapping/select.ts';
import { readProgram } from '../stages/read-program.ts';
import { tiedMappingNameOf } from './keys.ts';
import { readMappings, tiesOf } from './mappings.ts';
import type { Store } from './store.ts';

/** The names of the firm's mappings that are tied to this upload. */
export const tiedTo = (key: string, inForce: MappingFile[], bundled: MappingFile[]): string[] =>
  [...tiesOf(inForce, bundled)].filter(([, file]) => isTiedTo(file, key)).map(([name]) => name);

/** Reads a file as the pipeline would, with the answers, and puts the mapping that holds them in the bucket. Returns its key. */
export async function storeAnswers(
  store: Store,
  { firm, path, bytes }: { firm: string; path: string; bytes: Uint8Array },
  answers: Answers,
  bundled: MappingFile[],
): Promise<string> {
  const upload = `inbox/${firm}/${path}`;
  const { inForce } = await readMappings(store, firm, bundled);
  const { sheets } = await readProgram(
    { name: upload, bytes, modified: new Date() },
    { mappings: inForce, answers },
    bundled,
  );
  const text = editMapping(sheets?.written ?? '', [{ set: ['file'], to: upload }]);
  const [name = tiedMappingNameOf(path)] = tiedTo(upload, inForce, bundled);
  // The same text again would ask for all of the firm's files to be converted.
  if (!inForce.some((file) => file.name === name && file.text === text))
    await store.put(`mappings/${firm}/${name}`, Buffer.from(text));
  return `mappings/${firm}/${name}`;
}
