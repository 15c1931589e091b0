import { randomUUID } from 'node:crypto';
import { orRefusalNow, Refusal } from '../findings/refusal.ts';
import { type Mapping, parseMapping } from '../mapping/language/parse-mapping.ts';
import { isTiedTo } from '../mapping/select.ts';
import { isDefined } from '../support/collections.ts';
import { sha256 } from '../support/hash.ts';
import type { Lane, Services } from './jobs.ts';
import { type JournalEntry, markSwept } from './journal.ts';
import { isSafeKey, mappingReportsOf, resultsOf, routeOf } from './keys.ts';
import { type FirmMappings, journalFile, readMappings, tiesOf } from './mappings.ts';
import { Results } from './results.ts';
import { storedText } from './store.ts';

// A sweep queues the uploads that changes of mappings can affect. One sweep takes all the changes that have gathered.

/** The uploads that one change can affect. */
interface Reach {
  /** All, even those with a mapping of their own. */
  isAll?: boolean;
  /** Any that has no mapping of its own, since the changed one may now fit it. */
  isAnyUntied?: boolean;
  /** Those that a mapping of this name has read, or that none has. */
  readBy?: string[];
  /** Those that these `file` keys name. */
  ties?: string[];
}

/** What decides whether a mapping fits a file, and how well. */
const FITTING = ['tables', 'identify', 'lastRow', 'unless', 'scenarios', 'encoding', 'delimiter'];

const fitOf = ({ written }: Mapping): string => JSON.stringify(FITTING.map((key) => written[key]));

function reachOf(before: Mapping | undefined, after: Mapping | undefined): Reach {
  const both = [before, after].filter(isDefined);
  // A firm asks for everything to be converted again by uploading a mapping again, unchanged.
  if (both.length === 0 || before?.origin.text === after?.origin.text) return { isAll: true };
  const ties = both.flatMap(({ file }) => file ?? []);
  const [oldUntied, newUntied] = [before, after].map((each) => (each?.file === undefined ? each : undefined));
  const mayFitOthers = !!newUntied && (!oldUntied || fitOf(oldUntied) !== fitOf(newUntied));
  return { ties, isAnyUntied: mayFitOthers, readBy: oldUntied && [oldUntied.name] };
}

const waitingIn = ({ journal }: FirmMappings): JournalEntry[] =>
  [...journal.values()].flat().filter(({ isSwept }) => !isSwept);

async function reachesOf({ store, bundled }: Services, mappings: FirmMappings): Promise<Reach[]> {
  const { journal, inForce, present } = mappings;
  const mappingAt = async (entry: JournalEntry | undefined): Promise<Mapping | Refusal | undefined> => {
    const file = entry && !entry.isRemoval ? await journalFile(store, 'journal.yaml', entry.key) : undefined;
    return file && orRefusalNow(() => parseMapping(file, [...inForce, ...bundled]));
  };
  // A mapping whose base has just been removed no longer parses, so `extends` is looked for in its text.
  const bases = present.flatMap(
    ({ file }) => /\bextends"?:\s*["']?([^"'\n#,]*[^"'\s#,])/.exec(file?.text ?? '')?.[1] ?? [],
  );
  const reaches: Reach[] = [];
  for (const [folder, entries] of journal) {
    const name = folder.split('/').at(-2) ?? '';
    const isBase = bases.some((base) => [name, name.replace(/\.\w+$/, '')].includes(base));
    for (const [at, entry] of entries.entries()) {
      if (entry.isSwept) continue;
      const [before, after] = [await mappingAt(entries[at - 1]), await mappingAt(entry)];
      const isUnclear = isBase || before instanceof Refusal || after instanceof Refusal;
      reaches.push(isUnclear ? { isAll: true } : reachOf(before, after));
    }
  }
  return reaches;
}

/** Changes that touch only single files are swept at once, since someone has just answered a question. Others gather. */
export async function sweepSoon(services: Services, firm: string): Promise<void> {
  const mappings = await readMappings(services.store, firm, services.bundled);
  if (waitingIn(mappings).length === 0) return;
  const reaches = await reachesOf(services, mappings);
  const isOfSingleFiles = reaches.every(({ isAll, isAnyUntied, readBy }) => !isAll && !isAnyUntied && !readBy);
  if (isOfSingleFiles) await queueReached(services, firm, mappings, reaches, 'now');
  else await sweepLater(services, firm);
}

export const sweepLater = ({ scheduleSweep }: Services, firm: string): Promise<void> =>
  scheduleSweep({ key: `mappings/${firm}/`, sweep: randomUUID() });

/** Of the hash that names a set of changes: enough that no two sets share a name. */
const CLAIM_DIGITS = 16;

/** Each event of a burst asks for a sweep. The first to claim the changes does it, and a retry of it has the same id. */
export async function sweep(services: Services, firm: string, id: string): Promise<void> {
  const { store, bundled } = services;
  const mappings = await readMappings(store, firm, bundled);
  const waiting = waitingIn(mappings).map(({ key }) => key);
  if (waiting.length === 0) return;
  const claim = `${mappingReportsOf(firm)}sweeps/${sha256(waiting.join('\n')).slice(0, CLAIM_DIGITS)}`;
  await store.create(claim, Buffer.from(id));
  if (storedText(await store.get(claim)) !== id) return;
  await queueReached(services, firm, mappings, await reachesOf(services, mappings), 'later');
}

async function queueReached(
  services: Services,
  firm: string,
  mappings: FirmMappings,
  reaches: Reach[],
  lane: Lane,
): Promise<void> {
  const { store, bundled, enqueue } = services;
  const tiesInForce = [...tiesOf(mappings.inForce, bundled).values()];
  const [ties, readBy] = [reaches.flatMap((each) => each.ties ?? []), reaches.flatMap((each) => each.readBy ?? [])];
  const isReached = async (key: string, path: string): Promise<boolean> => {
    if (reaches.some(({ isAll }) => isAll) || ties.some((tie) => isTiedTo(tie, key))) return true;
    if (!isSafeKey(key) || tiesInForce.some((tie) => isTiedTo(tie, key))) return false;
    if (reaches.some(({ isAnyUntied }) => isAnyUntied)) return true;
    if (readBy.length === 0) return false;
    const { mapping } = (await new Results(store, resultsOf(firm, path)).reportIn('latest')) ?? {};
    return !mapping || mapping.inferred || readBy.includes(mapping.name);
  };
  const reached: string[] = [];
  for (const { key } of await store.list(`inbox/${firm}/`)) {
    const route = routeOf(key);
    if (route.kind === 'inbox' && (await isReached(key, route.path))) reached.push(key);
  }
  await enqueue(reached, lane);
  for (const { key } of waitingIn(mappings)) await markSwept(store, key);
}
