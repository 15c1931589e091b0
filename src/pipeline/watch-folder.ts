import { setTimeout } from 'node:timers/promises';
import { unique } from '../support/collections.ts';
import { FolderStore } from './folder-store.ts';
import { mappingReportsOf, OUTPUTS, routeOf } from './keys.ts';
import { abandonJob, type Job, type Outcome, runJob, type Services } from './pipeline.ts';

export interface WatchOptions extends Pick<Services, 'bundled' | 'onCheck'> {
  /** Stop once everything that is there has been dealt with. */
  once?: boolean;
  /** How long a file must stay unchanged to count as fully copied, in milliseconds. */
  quiet?: number;
  signal?: AbortSignal;
  /** Called with each key that is taken up, and with none when there is nothing to do. */
  onWork?(key?: string): void;
  onOutcome(outcome: Outcome): void;
  onError(key: string, error: unknown): void;
}

/** The pipeline over a folder. It polls, as change events miss files on network shares and after a restart. */
export async function watchFolder(
  root: string,
  { bundled, once, quiet = 2000, signal, onWork, onOutcome, onCheck, onError }: WatchOptions,
): Promise<void> {
  const store = new FolderStore(root);
  const queue = new Map<string, Job>((await mappingsOnRecord(store)).map((key) => [key, { key }]));
  const seen = new Map<string, { version: string; since: number; settled: boolean }>();
  const isCopying = (key: string): boolean => seen.get(key)?.settled === false;
  const services: Services = {
    store,
    bundled,
    onCheck,
    notify: async (outcome) => onOutcome(outcome),
    async enqueue(keys) {
      for (const key of keys)
        if (!queue.has(key) && seen.get(key)?.settled) queue.set(key, { key, askedAt: new Date() });
    },
  };

  while (!signal?.aborted) {
    const present = new Map(
      (await store.list('', OUTPUTS))
        .filter(({ key }) => routeOf(key).kind !== 'ignored')
        .map((each) => [each.key, each]),
    );
    for (const key of seen.keys()) {
      if (!present.has(key) && seen.delete(key) && routeOf(key).kind === 'mappings') queue.set(key, { key });
    }
    for (const { key, version, arrived } of present.values()) {
      const known = seen.get(key);
      const file =
        known?.version === version
          ? known
          : { version, since: known ? Date.now() : Math.min(Date.now(), arrived.getTime()), settled: false };
      seen.set(key, file);
      if (file.settled || Date.now() - file.since < quiet) continue;
      file.settled = true;
      queue.set(key, { key });
    }

    // A mapping that is still being copied may be the one for an upload that is ready.
    const waiting = [...seen.keys()].filter(isCopying);
    for (const [key, job] of waiting.some((each) => routeOf(each).kind === 'mappings') ? [] : queue) {
      if (signal?.aborted) break;
      queue.delete(key);
      if (isCopying(key)) continue;
      try {
        onWork?.(key);
        await runJob(services, job);
      } catch (error) {
        onError(key, error);
        // If even the report cannot be written, the folder is out of reach, and the file is tried again.
        await abandonJob(services, job).catch(() => once || seen.delete(key));
      }
    }
    onWork?.();
    if (once && waiting.length === 0) return;
    await setTimeout(quiet / 4);
  }
}

/** The mappings that have a report, and so may have been removed while nothing was watching. */
async function mappingsOnRecord(store: FolderStore): Promise<string[]> {
  const keys = (await store.list(OUTPUTS)).flatMap(({ key }) => {
    const [, firm = ''] = key.split('/');
    const name =
      key.startsWith(mappingReportsOf(firm)) &&
      /^([^/]+)\/report\.json$/.exec(key.slice(mappingReportsOf(firm).length))?.[1];
    return name ? `mappings/${firm}/${name}` : [];
  });
  return unique(keys);
}
