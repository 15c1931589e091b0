import { setTimeout } from 'node:timers/promises';
import { unique } from '../support/collections.ts';
import { FolderStore, isFileFault } from './folder-store.ts';
import type { CheckNotice, ConversionNotice, Job, MappingNotice, Services } from './jobs.ts';
import { isIgnoredFolder, mappingReportsOf, OUTPUTS, routeOf } from './keys.ts';
import { abandonJob, runJob } from './pipeline.ts';
import type { Listed } from './store.ts';

export interface WatchOptions extends Pick<Services, 'bundled'> {
  /** Stop once everything that is there has been dealt with. */
  once?: boolean;
  /** How long a file must stay unchanged to count as fully copied, in milliseconds. */
  quiet?: number;
  signal?: AbortSignal;
  /** Called with each key that is taken up, and with none when there is nothing to do. */
  onWork?(key?: string): void;
  onOutcome(outcome: ConversionNotice): void;
  onCheck?(notice: CheckNotice): void;
  onMapping?(notice: MappingNotice): void;
  /** A file or a folder that is out of reach is named once, and tried again until it is back. The key of the root is empty. */
  onError(key: string, error: unknown): void;
}

/** A file that could not be read is tried again after this many times `quiet`. */
const RETRY_AFTER = 3;
/** Long enough for a copy over a slow network to show that it is still growing. */
const USUAL_QUIET_MS = 2000;
/** The folder is looked at this often within `quiet`. */
const SCANS_PER_QUIET = 4;

/** The pipeline over a folder. It polls, as change events miss files on network shares and after a restart. */
export async function watchFolder(root: string, options: WatchOptions): Promise<void> {
  const { once, quiet = USUAL_QUIET_MS, signal, onWork } = options;
  const watcher = new Watcher(root, { ...options, quiet });
  while (!signal?.aborted) {
    const isThere = await watcher.scan();
    if (isThere) await watcher.work();
    onWork?.();
    if (once && (!isThere || !watcher.isCopying())) return;
    await setTimeout(quiet / SCANS_PER_QUIET);
  }
}

class Watcher {
  readonly #options: WatchOptions & { quiet: number };
  readonly #store: FolderStore;
  readonly #services: Services;
  readonly #queue = new Map<string, { job: Job; notBefore?: number }>();
  readonly #seen = new Map<string, { version: string; since: number; settled: boolean }>();
  readonly #outOfReach = new Set<string>();
  #hasCaughtUp = false;

  constructor(root: string, options: WatchOptions & { quiet: number }) {
    this.#options = options;
    // An empty mount point has no inbox, which tells a share that has gone from one whose files were deleted.
    this.#store = new FolderStore(root, 'inbox');
    this.#services = {
      store: this.#store,
      bundled: options.bundled,
      notify: async (outcome) => options.onOutcome(outcome),
      notifyCheck: async (notice) => options.onCheck?.(notice),
      notifyMapping: async (notice) => options.onMapping?.(notice),
      scheduleSweep: async (job) => void this.#queue.set(`${job.key}${job.sweep}`, { job }),
      enqueue: async (keys) => {
        const idle = keys.filter((key) => !this.#queue.has(key) && this.#seen.get(key)?.settled);
        for (const key of idle) this.#queue.set(key, { job: { key, askedAt: new Date() } });
      },
    };
  }

  isCopying(passes = (_: string): boolean => true): boolean {
    return [...this.#seen].some(([key, { settled }]) => !settled && passes(key));
  }

  /** Queues what has changed and come to rest. Returns whether the folder could be read. */
  async scan(): Promise<boolean> {
    const closed = new Map<string, unknown>();
    const listing = await this.#list(closed).catch((error: unknown) => this.#reportOnce('', error));
    if (!listing) return false;
    for (const key of this.#outOfReach) if (!this.#queue.has(key) && !closed.has(key)) this.#outOfReach.delete(key);
    for (const [folder, error] of closed) this.#reportOnce(folder, error);

    const present = new Set(listing.map(({ key }) => key));
    for (const key of this.#seen.keys()) {
      if (present.has(key) || [...closed.keys()].some((folder) => key.startsWith(folder))) continue;
      this.#seen.delete(key);
      if (routeOf(key).kind === 'mappings') this.#queue.set(key, { job: { key } });
    }
    // A design is checked against its program's result, so designs come last.
    const isDesign = ({ key }: Listed): number => Number(routeOf(key).kind === 'designs');
    for (const { key, version, arrived } of listing.toSorted((a, b) => isDesign(a) - isDesign(b))) {
      const known = this.#seen.get(key);
      const since = known ? Date.now() : Math.min(Date.now(), arrived.getTime());
      const file = known?.version === version ? known : { version, since, settled: false };
      this.#seen.set(key, file);
      if (file.settled || Date.now() - file.since < this.#options.quiet) continue;
      file.settled = true;
      this.#queue.set(key, { job: { key } });
    }
    return true;
  }

  async #list(closed: Map<string, unknown>): Promise<Listed[]> {
    if (!this.#hasCaughtUp)
      for (const key of await mappingsOnRecord(this.#store)) this.#queue.set(key, { job: { key } });
    this.#hasCaughtUp = true;
    const enters = (folder: string): boolean => !isIgnoredFolder(folder);
    const all = await this.#store.list('', { enters, onClosed: (folder, error) => closed.set(folder, error) });
    return all.filter(({ key }) => routeOf(key).kind !== 'ignored');
  }

  async work(): Promise<void> {
    const { signal, onWork, onError, quiet, once } = this.#options;
    // A mapping that is still being copied may be the one for an upload that is ready.
    if (this.isCopying((key) => routeOf(key).kind === 'mappings')) return;
    const postponed: [string, Job][] = [];
    for (const [id, { job, notBefore = 0 }] of this.#queue) {
      if (signal?.aborted) break;
      if (notBefore > Date.now()) continue;
      this.#queue.delete(id);
      if (this.#seen.get(job.key)?.settled === false) continue;
      try {
        onWork?.(job.key);
        await runJob(this.#services, job);
        this.#outOfReach.delete(id);
      } catch (error) {
        // A locked file is not a bad one, so its results stay as they are.
        if (isFileFault(error)) this.#reportOnce(id, error, job.key);
        else onError(job.key, error);
        const isAbandoned =
          !isFileFault(error) &&
          (await abandonJob(this.#services, job).then(
            () => true,
            () => false,
          ));
        if (!isAbandoned && !once) postponed.push([id, job]);
      }
    }
    for (const [id, job] of postponed) this.#queue.set(id, { job, notBefore: Date.now() + RETRY_AFTER * quiet });
  }

  /** Reports what is out of reach, unless that has been reported already. */
  #reportOnce(id: string, error: unknown, key = id): undefined {
    if (!this.#outOfReach.has(id)) this.#options.onError(key, error);
    this.#outOfReach.add(id);
  }
}

/** The mappings that have a report, and so may have been removed while nothing was watching. */
async function mappingsOnRecord(store: FolderStore): Promise<string[]> {
  const enters = (folder: string): boolean => {
    const [, firm = ''] = folder.split('/');
    return folder === `${OUTPUTS}${firm}/` || folder.startsWith(mappingReportsOf(firm));
  };
  const keys = (await store.list(OUTPUTS, { enters })).flatMap(({ key }) => {
    const [, firm = ''] = key.split('/');
    const name =
      key.startsWith(mappingReportsOf(firm)) &&
      /^([^/]+)\/report\.json$/.exec(key.slice(mappingReportsOf(firm).length))?.[1];
    return name ? `mappings/${firm}/${name}` : [];
  });
  return unique(keys);
}
