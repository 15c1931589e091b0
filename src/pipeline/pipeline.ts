import type { Compliance } from '../compare/check.ts';
import { finding } from '../findings/findings.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { jsonFile, type Report, rejection } from '../report/report.ts';
import type { OutputName } from '../stages/outputs.ts';
import { settleDesign } from './design-check.ts';
import { misplacedReportOf, routeOf } from './keys.ts';
import { checkMappings, type MappingReport } from './mapping-reports.ts';
import type { Store } from './store.ts';
import { sweep } from './sweep.ts';
import { abandonUpload, settleUpload } from './upload.ts';

/** Something has happened to a key. What it is does not matter: the pipeline looks at the bucket as it is now. */
export interface Job {
  key: string;
  /** The start of the version that the event was about. */
  etag?: string;
  /** Set where a change of mappings asks for the job, to the time of asking. */
  askedAt?: Date;
  /** Set where the job is a sweep of the firm whose folder of mappings is the key, to an id of its own. */
  sweep?: string;
}

/** Someone is waiting for a job of the first lane. Those of the second must not hold it up. */
export type Lane = 'now' | 'later';

export type Exhausted = 'time' | 'memory';

/** A result that someone may be waiting for. */
export interface ConversionNotice {
  key: string;
  firm?: string;
  /** The key of the folder that holds the report. */
  results: string;
  report: Report;
}

export interface CheckNotice extends Required<Omit<ConversionNotice, 'report'>> {
  compliance: Compliance;
}

export interface MappingNotice extends Required<Omit<ConversionNotice, 'report'>> {
  report: MappingReport;
}

export interface Services {
  store: Store;
  bundled: MappingFile[];
  /** The files to write, if not all. */
  only?: OutputName[];
  /** Without a list, any folder is a firm's. */
  firms?: string[];
  /** Asks for these keys to be looked at again. */
  enqueue(keys: string[], lane: Lane): Promise<void>;
  /** Asks for a job a little later, when the rest of a burst has arrived. */
  scheduleSweep(job: Job): Promise<void>;
  notify(outcome: ConversionNotice): Promise<void>;
  notifyCheck(notice: CheckNotice): Promise<void>;
  /** For a mapping that is rejected. */
  notifyMapping(notice: MappingNotice): Promise<void>;
}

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
