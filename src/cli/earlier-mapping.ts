import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { MAPPING_FILE, mappingFile } from '../mapping/mapping-file.ts';
import { sha256 } from '../support/hash.ts';
import { printError } from './terminal.ts';

/** The files that list the hash of a mapping that ufpor wrote. One that neither lists was edited where it lies. */
const REPORTS = ['report.json', 'compliance.json'];

/** The comment that an answer is written with. */
const ANSWER = /# Answer .*/g;

/** Digits of its hash in the name of a copy, so that a later copy does not overwrite it. */
const NAME_DIGITS = 6;

const NOTICES = {
  before: (kept: string) => `This run replaces the ${MAPPING_FILE} that it read. The earlier text is kept as ${kept}.`,
  answered: (kept: string) =>
    `The earlier ${MAPPING_FILE} holds answers that this run was not given, and is kept as ${kept}. To use them, pass it as --mapping.`,
  edited: (kept: string) =>
    `The edited ${MAPPING_FILE} was not used, and is kept as ${kept}. To use it, pass it as --mapping.`,
};

export interface Replacement {
  /** The `mapping.yaml` of this run, if it has one. */
  bytes?: Uint8Array;
  /** The mappings that this run was given. */
  given: MappingFile[];
  /** Whether the earlier file is one of those. */
  isInput: boolean;
  /** Whether the folder is the one that mappings are chosen from. */
  isAmongMappings: boolean;
}

/** Copies the folder's `mapping.yaml` before it goes, if it holds anybody's work that would go with it. */
export async function keepEarlierMapping(folder: string, replacement: Replacement): Promise<void> {
  const [earlier, ...reports] = await Promise.all(
    [MAPPING_FILE, ...REPORTS].map((name) => readFile(join(folder, name)).catch(() => undefined)),
  );
  if (!earlier) return;
  const hash = sha256(earlier);
  const isEdited = !reports.some((report) => report?.includes(hash));
  const reason = await reasonToKeep(await textOf(earlier), isEdited, replacement);
  if (!reason) return;
  // Among the mappings to choose from, the copy would fit as well as its successor, and neither would be chosen.
  const kept = join(
    folder,
    `mapping-${reason}-${hash.slice(0, NAME_DIGITS)}.yaml${replacement.isAmongMappings ? '.bak' : ''}`,
  );
  await writeFile(kept, earlier);
  printError(NOTICES[reason](kept));
}

const textOf = async (bytes: Uint8Array): Promise<string> => (await mappingFile(MAPPING_FILE, bytes)).text;

async function reasonToKeep(
  earlier: string,
  isEdited: boolean,
  { bytes, given, isInput }: Replacement,
): Promise<keyof typeof NOTICES | undefined> {
  const next = bytes ? await textOf(bytes) : '';
  if (isInput) return bytes && next !== earlier ? 'before' : undefined;
  const surviving = [next, ...given.map(({ text }) => text)];
  if (surviving.includes(earlier)) return undefined;
  const answers = new Set(surviving.flatMap((text) => text.match(ANSWER) ?? []));
  if (earlier.match(ANSWER)?.some((answer) => !answers.has(answer))) return 'answered';
  return isEdited ? 'edited' : undefined;
}
