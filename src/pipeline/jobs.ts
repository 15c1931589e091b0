import type { Compliance } from '../compare/check.ts';
import type { Finding } from '../findings/findings.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { Report } from '../report/report.ts';
import type { OutputName } from '../stages/outputs.ts';
import type { Store } from './store.ts';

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

/** Which queue a job joins. Someone is waiting for a job in `now`, so the many jobs of a sweep go in `later`. */
export type Lane = 'now' | 'later';

/** What a job ran out of, if it had to be stopped. */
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

/** What `report.json` says of one of a firm's mappings. */
export interface MappingReport {
  formatVersion: 1;
  status: 'valid' | 'rejected' | 'removed';
  file: string;
  /** Which text the firm's uploads are read with. */
  inForce: 'this' | 'last-valid' | 'none';
  /** Tells one upload of the file from the next. */
  upload?: string;
  /** What the text in force calls itself, which is how reports name it. */
  name?: string;
  /** The file that the text in force is tied to. */
  tiedTo?: string;
  findings: Finding[];
}

export interface MappingNotice extends Required<Omit<ConversionNotice, 'report'>> {
  report: MappingReport;
}

/** All that a job needs from its surroundings, which are AWS or a watched folder. */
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
