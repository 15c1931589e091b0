import { finding } from '../findings/findings.ts';
import { jsonFile, rejection } from '../report/report.ts';
import { settleDesign } from './design-check.ts';
import { abandonUpload } from './failed-upload.ts';
import type { Exhausted, Job, Services } from './jobs.ts';
import { misplacedReportOf, routeOf } from './keys.ts';
import { checkMappings } from './mapping-reports.ts';
import { sweep } from './sweep.ts';
import { settleUpload } from './upload.ts';

/** Does a job. Bad input ends in a report; what throws is an outage or a bug, and the job should be tried again. */
export async function runJob(services: Services, job: Job): Promise<void> {
  if (job.sweep) return sweep(services, job.key.split('/')[1] ?? '', job.sweep);
  const route = routeOf(job.key, services.firms);
  if (route.kind === 'inbox') await settleUpload(services, route, job);
  if (route.kind === 'mappings') await checkMappings(services, route.firm, route.path);
  if (route.kind === 'designs') await settleDesign(services, route);
  if (route.kind === 'misplaced') await reportMisplaced(services, route.key);
}

/** Gives up on a job that has failed too often or was stopped, and says so where its result would be. */
export async function abandonJob(services: Services, job: Job, exhausted?: Exhausted): Promise<void> {
  const failure = exhausted
    ? finding('conversion-stopped', {}, { what: exhausted })
    : finding('conversion-failed', {}, {});
  const route = routeOf(job.key, services.firms);
  if (route.kind === 'inbox') return abandonUpload(services, route, job, failure);
  if (route.kind === 'designs') return settleDesign(services, route, failure);
  // The other jobs are too light to fail by themselves, so they met an outage.
  if (exhausted) throw new Error(`The job ran out of ${exhausted}.`);
  return runJob(services, job);
}

async function reportMisplaced({ store, notify }: Services, key: string): Promise<void> {
  const place = misplacedReportOf(key);
  const source = { file: key, modified: new Date().toISOString() };
  const report = rejection(source, [finding('file-misplaced', {}, { key })]);
  // It is written each time, so that `submit` can tell it from the report on an earlier upload.
  await store.put(place, jsonFile(place, report).bytes);
  await notify({ key, results: place.replace(/report\.json$/, ''), report });
}
