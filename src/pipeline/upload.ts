import type { Reading } from '../audit/reading.ts';
import { type Changes, diffPrograms } from '../compare/diff.ts';
import { type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import { REPORT_FILE, type Report, rejection } from '../report/report.ts';
import { type Conversion, reject, type WriteOptions, writeResults } from '../stages/convert.ts';
import { readProgram } from '../stages/read-program.ts';
import { sha256 } from '../support/hash.ts';
import { VERSION } from '../support/version.ts';
import type { Job, Services } from './jobs.ts';
import { isSafeKey, type Route, resultsOf } from './keys.ts';
import { mappingsState } from './mapping-list.ts';
import { loadMappings, lostNames } from './mappings.ts';
import { asReport, Results, revisionPrefix, uploadOf } from './results.ts';
import { sourceDate } from './source-date.ts';
import type { Listed } from './store.ts';
import { sweepLater } from './sweep.ts';
import { tellOnce } from './tell.ts';
import { untilSettled } from './until-settled.ts';

type Upload = Extract<Route, { firm: string }>;

/** The revision that `latest/` should show, and how to make it if it does not exist yet. */
interface Target {
  id: string;
  make?(options: Required<Pick<WriteOptions, 'upload' | 'keep'>>): Promise<Conversion>;
}

const FAILED = 'failed';

/** Makes `latest/` the conversion of the object as it now is. */
async function converge(
  services: Services,
  upload: Upload,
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
    const target = head ? await choose(results, head) : await newest(results, '');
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
  // An event from the bucket always tells, since its sender may be waiting.
  if (stored && report)
    await tellOnce(
      store,
      results.prefix,
      stored.version,
      () => notify({ key, firm, results: latest, report }),
      !job.askedAt,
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
  // A revision is never changed, not even one that someone has damaged.
  if (!(await copy())) await results.publish((keep) => make({ upload, keep }));
}

/** What `latest/` shows already if that is whole, since going back to an earlier mapping brings an earlier revision back. */
async function newest(results: Results, prefix: string, since = new Date(0)): Promise<Target | undefined> {
  const all = (await results.revisions()).filter(({ id, written }) => id.startsWith(prefix) && written >= since);
  const real = all.filter(({ id }) => prefix === '' || !id.endsWith(FAILED));
  const shown = (await results.reportIn('latest'))?.upload?.revision;
  const last = real.at(-1);
  return real.find(({ id }) => id === shown && uploadOf(id) === uploadOf(last?.id ?? '')) ?? last;
}

/** A key with an empty or dotted step is never fetched, so nothing is known of its object. */
const unreachable = (key: string): Listed => ({
  key,
  size: 0,
  version: key,
  modified: new Date(0),
  arrived: new Date(0),
});

function refusal(head: Listed, ending: string, found: Finding): Target {
  const source = { file: head.key, modified: (sourceDate() ?? head.modified).toISOString() };
  return {
    id: revisionPrefix(head) + ending,
    make: ({ upload, keep }) => reject({ ...rejection(source, [found]), upload }, { keep }),
  };
}

export function settleUpload(services: Services, upload: Upload, job: Job): Promise<void> {
  const { store, bundled, only } = services;
  return converge(services, upload, job, async (results, head) => {
    if (!isSafeKey(head.key)) return refusal(head, 'refused', finding('key-unsafe', {}, { key: head.key }));
    if (head.size > LIMITS.fileBytes.most) return refusal(head, 'refused', limitFinding('fileBytes'));
    const state = await mappingsState(store, upload.firm);
    const [stored, mappings] = [await store.get(head.key), await loadMappings(store, upload.firm, bundled)];
    if (mappings.needsSweep) await sweepLater(services, upload.firm);
    if (!stored) return undefined;
    const kept = await readByLost(results, stored, lostNames(mappings));
    if (kept) return kept;
    const input = { name: head.key, bytes: stored.bytes, modified: sourceDate() ?? stored.modified };
    const reading = await orRefusal(readProgram(input, { mappings: mappings.inForce }, bundled));
    // The id comes from what was read, so a mapping that changes nothing for this file adds no revision.
    const { report } = await writeResults(input, reading, { only: ['program.ufpor.json'] });
    const id = revisionPrefix(stored) + sha256(VERSION + JSON.stringify(report)).slice(0, 8);
    await results.recordReading(id, state);
    const make: Target['make'] = async (options) => {
      const changes = await changesSince(results, options.upload.lastGoodRevision, reading);
      return writeResults(input, reading, { ...options, only, changes });
    };
    return { id, make };
  });
}

/** A result stays as it is if the mapping that read this upload is broken, and no valid version of it is known. */
async function readByLost(results: Results, upload: Listed, lost: string[]): Promise<Target | undefined> {
  const { mapping, upload: shown } = (lost.length > 0 && (await results.reportIn('latest'))) || {};
  const isLost = !!mapping && !mapping.inferred && lost.includes(mapping.name);
  return isLost && shown?.revision.startsWith(revisionPrefix(upload)) ? { id: shown.revision } : undefined;
}

/** Apart from the writing, so that the earlier program is not in memory during it. */
async function changesSince(
  results: Results,
  id: string | undefined,
  reading: Reading | Refusal,
): Promise<Changes | undefined> {
  if (reading instanceof Refusal) return undefined;
  const previous = await results.programOf(id);
  return previous && diffPrograms(previous, reading.model.program);
}

export function abandonUpload(services: Services, upload: Upload, job: Job, failure: Finding): Promise<void> {
  const current = async (results: Results): Promise<string | undefined> =>
    results.readUnder(await mappingsState(services.store, upload.firm));
  const choose = async (results: Results, head: Listed): Promise<Target | undefined> => {
    // A repeated job may have failed while its twin succeeded.
    const id = await current(results);
    if (id?.startsWith(revisionPrefix(head)) && (await results.reportIn(`revisions/${id}`))) return { id };
    const converted = await newest(results, revisionPrefix(head), job.askedAt);
    // A newer upload has its own event, which has not failed.
    const isSuperseded = job.etag !== undefined && !head.version.startsWith(job.etag);
    if (converted || !isSuperseded)
      return converted ?? refusal(head, sha256(failure.message).slice(0, 2) + FAILED, failure);
    return results.revisions().then((all) => all.findLast(({ id }) => id.startsWith(revisionPrefix(head))));
  };
  return converge(services, upload, job, choose, async (results) => [
    await results.revisions(),
    await current(results),
  ]);
}
