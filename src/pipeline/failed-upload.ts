import type { Finding } from '../findings/findings.ts';
import { sha256 } from '../support/hash.ts';
import type { Job, Services } from './jobs.ts';
import { newestAmong, refusedRevision, showLatest, type Target, type UploadRoute } from './latest.ts';
import { mappingsState } from './mapping-list.ts';
import { type Results, revisionPrefix } from './results.ts';
import type { Listed } from './store.ts';

/** How the id of a revision ends that only says that the conversion failed. */
const FAILED = 'failed';
/** Digits of the message's hash, so that each kind of failure has a revision of its own. */
const FAILURE_DIGITS = 2;

/** Gives up on converting an upload. It shows the failure only where no other job has converted the upload, or still will. */
export function abandonUpload(services: Services, upload: UploadRoute, job: Job, failure: Finding): Promise<void> {
  const revisionOfPresentMappings = async (results: Results): Promise<string | undefined> =>
    results.readUnder(await mappingsState(services.store, upload.firm));

  const choose = async (results: Results, head: Listed): Promise<Target | undefined> => {
    const isOfThisUpload = (id: string): boolean => id.startsWith(revisionPrefix(head));
    // An event may come twice, and the other job may have succeeded.
    const id = await revisionOfPresentMappings(results);
    if (id && isOfThisUpload(id) && (await results.reportIn(`revisions/${id}`))) return { id };

    const since = job.askedAt ?? new Date(0);
    const successes = (await results.revisions()).filter(
      (each) => isOfThisUpload(each.id) && each.written >= since && !each.id.endsWith(FAILED),
    );
    const converted = await newestAmong(results, successes);
    if (converted) return converted;

    // A newer upload has its own event, which has not failed.
    const isSuperseded = job.etag !== undefined && !head.version.startsWith(job.etag);
    if (isSuperseded) return (await results.revisions()).findLast((each) => isOfThisUpload(each.id));
    return refusedRevision(head, sha256(failure.message).slice(0, FAILURE_DIGITS) + FAILED, failure);
  };

  const otherJobsProgress = async (results: Results): Promise<unknown> => [
    await results.revisions(),
    await revisionOfPresentMappings(results),
  ];
  return showLatest(services, upload, job, choose, otherJobsProgress);
}
