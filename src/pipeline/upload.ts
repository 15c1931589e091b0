import type { Reading } from '../audit/reading.ts';
import { type Changes, diffPrograms } from '../compare/diff.ts';
import { reject, writeResults } from '../convert.ts';
import { type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import { readProgram } from '../read-program.ts';
import { type Report, rejection } from '../report/report.ts';
import { sha256 } from '../support/hash.ts';
import { VERSION } from '../support/version.ts';
import { isSafeKey, type Route, resultsOf } from './keys.ts';
import { loadMappings, mappingsState } from './mappings.ts';
import type { Job, Services } from './pipeline.ts';
import { type Result, Results, revisionPrefix, uploadOf } from './results.ts';
import { sourceDate } from './source-date.ts';
import type { Listed } from './store.ts';
import { untilSettled } from './until-settled.ts';

type Upload = Extract<Route, { firm: string }>;

/** The revision that `latest/` should show, and how to make it if it does not exist yet. */
interface Target {
  id: string;
  make?(upload: NonNullable<Report['upload']>): Promise<Result>;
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

  let report: Report | undefined;
  let wrote = false;
  await untilSettled(look, async ({ head }) => {
    const target = head ? await choose(results, head) : await newest(results, '');
    if (!target) return;
    if (await results.shows(target.id)) {
      report = await results.reportIn('latest');
      return;
    }
    const result = (await results.read(`revisions/${target.id}`)) ?? (await makeRevision(results, target));
    if (result) await results.publish(result);
    [report, wrote] = [result?.report, true];
  });
  const designs = isSafeKey(key) ? await store.list(`designs/${firm}/${path}/`) : [];
  await enqueue(designs.map((design) => design.key));
  // A repeated event tells again, since the first may have died before it could.
  if (report && (wrote || !job.askedAt)) await notify({ key, firm, results: `${results.prefix}latest/`, report });
}

async function makeRevision(results: Results, { id, make }: Target): Promise<Result | undefined> {
  const result = await make?.({ revision: id, lastGoodRevision: await results.lastGoodBefore(id) });
  if (result) await results.keep(id, result);
  return result;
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
    make: (upload) => reject({ ...rejection(source, [found]), upload }),
  };
}

export function settleUpload(services: Services, upload: Upload, job: Job): Promise<void> {
  const { store, bundled, only } = services;
  return converge(services, upload, job, async (results, head) => {
    if (!isSafeKey(head.key)) return refusal(head, 'refused', finding('key-unsafe', {}, { key: head.key }));
    if (head.size > LIMITS.fileBytes.most) return refusal(head, 'refused', limitFinding('fileBytes'));
    const [stored, mappings] = [await store.get(head.key), await loadMappings(store, upload.firm)];
    if (!stored) return undefined;
    const input = { name: head.key, bytes: stored.bytes, modified: sourceDate() ?? stored.modified };
    const reading = await orRefusal(readProgram(input, { mappings }, bundled));
    // The id comes from what was read, so a mapping that changes nothing for this file adds no revision.
    const { report } = await writeResults(input, reading, { only: ['program.ufpor.json'] });
    const id = revisionPrefix(stored) + sha256(VERSION + JSON.stringify(report)).slice(0, 8);
    const make: Target['make'] = async (revision) => {
      const changes = await changesSince(results, revision.lastGoodRevision, reading);
      return writeResults(input, reading, { only, upload: revision, changes });
    };
    return { id, make };
  });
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

export function abandonUpload(services: Services, upload: Upload, job: Job): Promise<void> {
  const choose = async (results: Results, head: Listed): Promise<Target | undefined> => {
    const converted = await newest(results, revisionPrefix(head), job.askedAt);
    // A newer upload has its own event, which has not failed.
    const isSuperseded = job.etag !== undefined && !head.version.startsWith(job.etag);
    if (converted || !isSuperseded) return converted ?? refusal(head, FAILED, finding('conversion-failed', {}, {}));
    return results.revisions().then((all) => all.findLast(({ id }) => id.startsWith(revisionPrefix(head))));
  };
  return converge(services, upload, job, choose, (results) => results.revisions());
}
