import type { Compliance } from '../compare/check.ts';
import { finding } from '../findings/findings.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { OutputName } from '../outputs.ts';
import { jsonFile, type Report, rejection } from '../report/report.ts';
import { settleDesign } from './design-check.ts';
import { misplacedReportOf, routeOf } from './keys.ts';
import { checkMappings } from './mappings.ts';
import type { Store } from './store.ts';
import { abandonUpload, settleUpload } from './upload.ts';

/** Something has happened to a key. What it is does not matter: the pipeline looks at the bucket as it is now. */
export interface Job {
  key: string;
  /** The start of the version that the event was about. */
  etag?: string;
  /** Set where a change of mappings asks for the job, to the time of asking. */
  askedAt?: Date;
}

/** A result that someone may be waiting for. */
export interface Outcome {
  key: string;
  firm?: string;
  /** The key of the folder that holds the report. */
  results: string;
  report: Report;
}

export interface Services {
  store: Store;
  bundled: MappingFile[];
  /** The files to write, if not all. */
  only?: OutputName[];
  /** Without a list, any folder is a firm's. */
  firms?: string[];
  /** Asks for these keys to be looked at again. */
  enqueue(keys: string[]): Promise<void>;
  notify(outcome: Outcome): Promise<void>;
  /** Called with each check of a design that is written, and the key of its folder. */
  onCheck?(key: string, compliance: Compliance, results: string): void;
}

/** Does a job. Bad input ends in a report; what throws is an outage or a bug, and the job should be tried again. */
export async function runJob(services: Services, job: Job): Promise<void> {
  const route = routeOf(job.key, services.firms);
  if (route.kind === 'inbox') await settleUpload(services, route, job);
  if (route.kind === 'mappings') await checkMappings(services, route.firm, route.path);
  if (route.kind === 'designs') await settleDesign(services, route);
  if (route.kind === 'misplaced') await reportMisplaced(services, route.key);
}

/** Gives up on a job that has failed too often, and says so where its result would be. */
export async function abandonJob(services: Services, job: Job): Promise<void> {
  const route = routeOf(job.key, services.firms);
  if (route.kind === 'inbox') return abandonUpload(services, route, job);
  if (route.kind === 'designs') return settleDesign(services, route, true);
  // The other jobs are too light to fail by themselves, so they met an outage.
  return runJob(services, job);
}

async function reportMisplaced({ store, notify }: Services, key: string): Promise<void> {
  const place = misplacedReportOf(key);
  const known = await store.head(place);
  const source = { file: key, modified: (known?.modified ?? new Date()).toISOString() };
  const report = rejection(source, [finding('file-misplaced', {}, { key })]);
  if (!known) await store.create(place, jsonFile(place, report).bytes);
  await notify({ key, results: place.replace(/report\.json$/, ''), report });
}
