import { MOST_AT_ONCE, type ReportSummary, type Upload } from '../../../src/portal/contract.ts';
import { messageOf } from '../../../src/support/text.ts';
import { Observable } from '../../page/state/observable.ts';
import type { FirmClient } from './client.ts';

/** A file's result, or why there is none to show. */
export type Standing = ReportSummary | 'waiting' | 'unknown';

interface Known {
  summary: ReportSummary | null;
  /** The upload that was listed when it was fetched. */
  revisionPrefix: string;
  fetchedAt: number;
}

const SECOND = 1000;

/** How old a summary may be. Each is one request to S3, so those that nobody looks at are left longer. */
const FRESH_MS = {
  shown: { waiting: 2 * SECOND, done: 15 * SECOND },
  other: { waiting: 30 * SECOND, done: 600 * SECOND },
};
/** A waiting file is asked for again after this share of the time that it has waited, so ever less often. */
const PATIENCE_SHARE = 0.1;
/** Requests that are under way at once while a long list loads. */
const PARALLEL = 4;

/** The results of a firm's files. They are fetched for the rows in view first, and then for all. */
export class Summaries extends Observable<{ known: Map<string, Known>; failure?: string }> {
  readonly #client: FirmClient;
  #isFetching = false;

  constructor(client: FirmClient) {
    super({ known: new Map() });
    this.#client = client;
  }

  of({ path, revisionPrefix }: Upload): Standing {
    const known = this.state.known.get(path);
    if (!known) return 'unknown';
    return known.summary?.revision.startsWith(revisionPrefix) ? known.summary : 'waiting';
  }

  /** For when results may have changed, as after a mapping has. What is known stays in view meanwhile. */
  outdate(paths: Iterable<string> = this.state.known.keys()): void {
    for (const path of paths) Object.assign(this.state.known.get(path) ?? {}, { fetchedAt: 0 });
  }

  /** Fetches the next of those that are due. */
  async update(all: Upload[], shown: Upload[]): Promise<void> {
    if (this.#isFetching) return;
    const unknown = all.filter((upload) => this.of(upload) === 'unknown');
    const due = new Set([...this.#dueAmong(shown, FRESH_MS.shown), ...unknown, ...this.#dueAmong(all, FRESH_MS.other)]);
    const next = [...due].slice(0, PARALLEL * MOST_AT_ONCE);
    const requests: Promise<void>[] = [];
    while (next.length > 0) requests.push(this.#fetch(next.splice(0, MOST_AT_ONCE)));
    this.#isFetching = true;
    const failed = (await Promise.allSettled(requests)).find((each) => each.status === 'rejected');
    this.#isFetching = false;
    if (requests.length > 0) this.set({ failure: failed && messageOf(failed.reason) });
  }

  #dueAmong(uploads: Upload[], { waiting, done }: typeof FRESH_MS.shown): Upload[] {
    const now = Date.now();
    return uploads.filter((upload) => {
      const known = this.state.known.get(upload.path);
      if (known?.revisionPrefix !== upload.revisionPrefix) return true;
      const waitingMs = Math.max(waiting, PATIENCE_SHARE * (now - Date.parse(upload.arrived)));
      return now - known.fetchedAt >= (this.of(upload) === 'waiting' ? Math.min(waitingMs, done) : done);
    });
  }

  async #fetch(uploads: Upload[]): Promise<void> {
    const summaries = await this.#client.summaries(uploads.map(({ path }) => ({ path })));
    const known = new Map(this.state.known);
    for (const [at, { path, revisionPrefix }] of uploads.entries())
      known.set(path, { summary: summaries[at] ?? null, revisionPrefix, fetchedAt: Date.now() });
    this.set({ known });
  }
}
