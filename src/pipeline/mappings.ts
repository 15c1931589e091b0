import { type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { orRefusalNow, Refusal } from '../findings/refusal.ts';
import { type MappingFile, parseMapping } from '../mapping/language/parse-mapping.ts';
import { mappingFile } from '../mapping/mapping-file.ts';
import { REPORT_FILE } from '../report/report.ts';
import { getOrAdd, isDefined } from '../support/collections.ts';
import { sha256 } from '../support/hash.ts';
import { type Journal, markSwept, readJournal, removalKey, versionKey } from './journal.ts';
import { mappingFolderOf } from './keys.ts';
import { listMappings } from './mapping-list.ts';
import { jsonIn, type Listed, type Store } from './store.ts';

/** A file in a firm's folder of mappings. */
export interface Present {
  name: string;
  object: Listed;
  /** Absent if it cannot be read as a mapping at all. */
  file?: MappingFile;
  problems: Finding[];
  /** Itself if it is valid, and else its last valid version, if there is one. */
  inForce?: MappingFile;
}

export interface FirmMappings {
  present: Present[];
  inForce: MappingFile[];
  journal: Journal;
}

async function fetchMapping(store: Store, name: string, listed: Listed): Promise<Present | undefined> {
  const unread = (problem: Finding): Present => ({ name, object: listed, problems: [problem] });
  if (name.includes('/')) return unread(finding('file-misplaced', {}, { key: listed.key }));
  if (listed.size > LIMITS.mappingBytes.most) return unread(limitFinding('mappingBytes'));
  const object = await store.get(listed.key);
  return object && { name, object, file: await mappingFile(name, object.bytes), problems: [] };
}

export async function journalFile(store: Store, name: string, key: string): Promise<MappingFile | undefined> {
  const stored = await store.get(key);
  return stored && mappingFile(name, stored.bytes);
}

/** Every job checks all of a firm's mappings, and parsing them takes longer than reading a small file. */
const checked = new Map<string, Finding[]>();
const MOST_CHECKED = 1000;

function problemsIn(file: MappingFile, others: MappingFile[]): Finding[] {
  if (checked.size > MOST_CHECKED) checked.clear();
  const key = sha256(JSON.stringify([file, file.text.includes('extends') && others]));
  return getOrAdd(checked, key, () => {
    const parsed = orRefusalNow(() => parseMapping(file, others));
    return parsed instanceof Refusal ? parsed.findings : [];
  });
}

/** The firm's mappings as they are now. It writes nothing, so a firm's own credentials will do. */
export async function readMappings(store: Store, firm: string, bundled: MappingFile[]): Promise<FirmMappings> {
  // The journal is read first. Otherwise a mapping that arrives in between would be in it but not in the list, and
  // would seem to have been removed.
  const journal = await readJournal(store, firm);
  const listed = await listMappings(store, firm);
  const present = (await Promise.all(listed.map(({ name, object }) => fetchMapping(store, name, object)))).filter(
    isDefined,
  );
  for (const each of present) each.inForce = each.file;

  const inForce = (): MappingFile[] => present.flatMap((each) => each.inForce ?? []);
  const problemsOf = (file: MappingFile): Finding[] =>
    problemsIn(file, [...inForce().filter(({ name }) => name !== file.name), ...bundled]);
  const lastValid = async ({ name }: Present): Promise<MappingFile | undefined> => {
    const last = journal.get(mappingFolderOf(firm, name))?.at(-1);
    const file = last && !last.isRemoval ? await journalFile(store, name, last.key) : undefined;
    return file && problemsOf(file).length === 0 ? file : undefined;
  };
  // If B extends a broken A, B becomes valid once A has fallen back to its last valid version. So this repeats until
  // nothing changes.
  for (let round = 0, hasChanged = true; hasChanged && round <= present.length; round++) {
    hasChanged = false;
    for (const each of present) {
      if (each.file) each.problems = problemsOf(each.file);
      const next = each.problems.length === 0 ? each.file : await lastValid(each);
      hasChanged ||= next?.text !== each.inForce?.text;
      each.inForce = next;
    }
  }
  return { present, inForce: inForce(), journal };
}

/**
 * Reads the firm's mappings, and enters new versions and removals in the journal. `needsSweep` says that the caller must
 * ask for a sweep, since no event may be left to do so. That happens when a slow worker enters a version of a mapping
 * that has meanwhile been broken or removed.
 */
export async function loadMappings(
  store: Store,
  firm: string,
  bundled: MappingFile[],
): Promise<FirmMappings & { needsSweep: boolean }> {
  const mappings = await readMappings(store, firm, bundled);
  const { present, journal } = mappings;
  const valid = present.flatMap(({ name, object, file, problems }) =>
    file && problems.length === 0 ? { name, object, file } : [],
  );
  for (const { name, object, file } of valid) {
    const [folder, key] = [mappingFolderOf(firm, name), versionKey(firm, name, object)];
    if (journal.get(folder)?.some((entry) => entry.key === key)) continue;
    if (!journal.has(folder) && (await wasAppliedByRelease1(store, folder, object))) await markSwept(store, key);
    await store.create(key, Buffer.from(file.text));
  }
  const foldersOf = (some: { name: string }[]): Set<string> =>
    new Set(some.map(({ name }) => mappingFolderOf(firm, name)));
  const [there, sound] = [foldersOf(present), foldersOf(valid)];
  let needsSweep = false;
  for (const [folder, entries] of journal) {
    const isGone = !there.has(folder) && !entries.at(-1)?.isRemoval;
    if (isGone) await store.create(removalKey(folder, entries.at(-1)), new Uint8Array());
    needsSweep ||= isGone || (!sound.has(folder) && entries.some(({ isSwept }) => !isSwept));
  }
  return { ...mappings, needsSweep };
}

/** Whether release 1.0 called the mapping valid, and so has already converted the uploads with it. Its reports lack `inForce`. */
export async function wasAppliedByRelease1(store: Store, folder: string, object?: Listed): Promise<boolean> {
  const stored = await store.get(folder + REPORT_FILE);
  const { status, inForce } = Object(jsonIn(stored));
  if (!stored || status !== 'valid' || inForce !== undefined) return false;
  const isAboutThisVersion = !object || stored.arrived >= object.arrived;
  return isAboutThisVersion;
}

/** The names that broken mappings go by, where no valid version of them is known, as after an upgrade from 1.0. */
export const lostNames = ({ present }: FirmMappings): string[] =>
  present
    .filter(({ inForce }) => !inForce)
    .map(
      ({ name, file }) =>
        /^name:\s*["']?(.*?)["']?\s*(#.*)?$/m.exec(file?.text ?? '')?.[1] ?? name.replace(/\.\w+$/, ''),
    );

/** What each of these mappings calls itself and which file it is tied to, by the mapping's own file name. */
export function headsOf(
  inForce: MappingFile[],
  bundled: MappingFile[],
): Map<string, { name: string; tiedTo?: string }> {
  const known = [...inForce, ...bundled];
  const entries = inForce.flatMap((file) => {
    const mapping = orRefusalNow(() => parseMapping(file, known));
    return mapping instanceof Refusal ? [] : [[file.name, { name: mapping.name, tiedTo: mapping.file }] as const];
  });
  return new Map(entries);
}

/** The file that each tied mapping is for, by the mapping's own file name. */
export const tiesOf = (inForce: MappingFile[], bundled: MappingFile[]): Map<string, string> =>
  new Map(
    [...headsOf(inForce, bundled)].flatMap(([name, { tiedTo }]) => (tiedTo === undefined ? [] : [[name, tiedTo]])),
  );
