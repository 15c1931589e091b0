import { append } from '../support/collections.ts';
import { mappingFolderOf, mappingReportsOf } from './keys.ts';
import { type Listed, type Store, stampOf, uploadIdOf } from './store.ts';

/** One valid version of a mapping, or its removal. Entries are never changed, so a slow worker cannot undo a later one. */
export interface JournalEntry {
  key: string;
  isRemoval: boolean;
  /** The uploads that it can affect have been queued. */
  isSwept: boolean;
}

/** The entries of each mapping from the oldest, by the key of its folder of reports. */
export type Journal = Map<string, JournalEntry[]>;

/** A removal's key is that of the version before it, with this ending. */
const REMOVED = '.removed';
/** An empty object with this ending beside an entry says that it has been swept. */
const SWEPT = '.swept';
/** For example `outputs/acme/_mappings/clinic.yaml/versions/20260301T093000000Z-4f2a9c`. */
const ENTRY = /^(.+\/)versions\/(\d{8}T\d{9}Z)-\w+(\.removed)?$/;

export async function readJournal(store: Store, firm: string): Promise<Journal> {
  const listed = await store.list(mappingReportsOf(firm));
  const arrivals = new Map(listed.map(({ key, arrived }) => [key, arrived.getTime()]));
  const versionOf = (key: string): string => key.replace(/\.removed$/, '');
  const timeOf = (key: string): string => ENTRY.exec(key)?.[2] ?? '';
  // S3's times are whole seconds, so two versions may share one.
  const inOrder = (a: string, b: string): number =>
    timeOf(a).localeCompare(timeOf(b)) || (arrivals.get(versionOf(a)) ?? 0) - (arrivals.get(versionOf(b)) ?? 0);
  const journal: Journal = new Map();
  for (const key of [...arrivals.keys()].filter((each) => ENTRY.test(each)).sort(inOrder)) {
    append(journal, ENTRY.exec(key)?.[1] ?? '', {
      key,
      isRemoval: key.endsWith(REMOVED),
      isSwept: arrivals.has(key + SWEPT),
    });
  }
  return journal;
}

export const versionKey = (firm: string, name: string, object: Listed): string =>
  `${mappingFolderOf(firm, name)}versions/${stampOf(object)}-${uploadIdOf(object)}`;

/** A removal has no time of its own, and stands right after the version that it ends. */
export const removalKey = (folder: string, last: JournalEntry | undefined): string =>
  (last?.key ?? `${folder}versions/${stampOf({ arrived: new Date(0) })}-unknown`) + REMOVED;

export const markSwept = (store: Store, key: string): Promise<void> => store.create(key + SWEPT, new Uint8Array());
