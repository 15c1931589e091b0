import type { Finding } from '../findings/findings.ts';
import { REPORT_FILE, type Report, rejection } from '../report/report.ts';
import { type Conversion, reject, type WriteOptions } from '../stages/convert.ts';
import type { Job, Services } from './jobs.ts';
import { isSafeKey, type Route, resultsOf } from './keys.ts';
import { mappingsState } from './mapping-list.ts';
import { asReport, Results, revisionPrefix, uploadOf } from './results.ts';
import { sourceDate } from './source-date.ts';
import type { Listed } from './store.ts';
import { tellOnce } from './tell.ts';
import { untilSettled } from './until-settled.ts';

export type UploadRoute = Extract<Route, { firm: string }>;

/** The revision that `latest/` should show, and how to make it if it does not exist yet. */
export interface Target {
  id: string;
  make?(options: Required<Pick<WriteOptions, 'upload' | 'keep'>>): Promise<Conversion>;
}

/**
 * Makes `latest/` show the revision that `choose` names, has the upload's designs checked, and tells of the result. It
 * chooses again whenever the upload, the firm's mappings or what `alsoWatch` returns has changed meanwhile.
 */
export async function showLatest(
  services: Services,
  upload: UploadRoute,
  job: Job,
  choose: (results: Results, head: Listed) => Promise<Target | undefined>,
  alsoWatch?: (results: Results) => Promise<unknown>,
): Promise<void> {
  const { store, notify, enqueue } = services;
  const { key, firm, path } = upload;
  const results = new Results(store, resultsOf(firm, path));
  const look = async () => {
    const head = isSafeKey(key) ? await store.head(key) : unreachable(key);
    // Once the input is deleted, its newest revision is the one to show.
    const rest = head ? [await mappingsState(store, firm), await alsoWatch?.(results)] : await results.revisions();
    return { head, state: JSON.stringify([head?.version, rest]) };
  };

  await untilSettled(look, async ({ head }) => {
    const target = head ? await choose(results, head) : await newestOfAll(results);
    if (target && !(await results.shows(target.id))) await publish(results, target);
  });
  const designs = isSafeKey(key) ? await store.list(`designs/${firm}/${path}/`) : [];
  await enqueue(
    designs.map((design) => design.key),
    job.askedAt ? 'later' : 'now',
  );

  const latest = `${results.prefix}latest/`;
  const stored = await store.get(latest + REPORT_FILE);
  const report = asReport(stored);
  // Whoever uploaded the file may be waiting, so an event from the bucket is answered even if the result is not new.
  const isFromBucket = !job.askedAt;
  if (stored && report)
    await tellOnce(
      store,
      results.prefix,
      stored.version,
      () => notify({ key, firm, results: latest, report }),
      isFromBucket,
    );
}

/** Copies a revision to `latest/`, after making it if it is not there. */
async function publish(results: Results, { id, make }: Target): Promise<void> {
  const copy = (): Promise<Report | undefined> => results.publish((take) => results.each(`revisions/${id}`, take));
  // What cannot be made again is proved whole first, so that a damaged revision does not spoil `latest/`.
  if (!make && !(await results.each(`revisions/${id}`))) return;
  if ((await copy()) || !make) return;
  const upload = { revision: id, lastGoodRevision: await results.lastGoodBefore(id) };
  await make({ upload, keep: (file) => results.keep(id, file) });
  // If the copy fails again, someone has damaged the revision. It is never overwritten, so `latest/` is written directly.
  if (!(await copy())) await results.publish((keep) => make({ upload, keep }));
}

/**
 * The revision to show among these, which come from the oldest. That is the last one, unless `latest/` already shows
 * another reading of the same upload. For example, a firm changes its mapping from A to B and back to A: B's revision
 * was written last, but A's is the right one.
 */
export async function newestAmong(results: Results, revisions: { id: string }[]): Promise<Target | undefined> {
  const shown = (await results.reportIn('latest'))?.upload?.revision;
  const last = revisions.at(-1);
  return revisions.find(({ id }) => id === shown && uploadOf(id) === uploadOf(last?.id ?? '')) ?? last;
}

const newestOfAll = async (results: Results): Promise<Target | undefined> =>
  newestAmong(results, await results.revisions());

/** Stands for the object of a key such as `inbox/acme/../a.xlsx`, which is never fetched. */
const unreachable = (key: string): Listed => ({
  key,
  size: 0,
  version: key,
  modified: new Date(0),
  arrived: new Date(0),
});

/** A revision that holds only a report with this finding. Its id ends in `ending`. */
export function refusedRevision(head: Listed, ending: string, found: Finding): Target {
  const source = { file: head.key, modified: (sourceDate() ?? head.modified).toISOString() };
  return {
    id: revisionPrefix(head) + ending,
    make: ({ upload, keep }) => reject({ ...rejection(source, [found]), upload }, { keep }),
  };
}
