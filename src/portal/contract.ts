import type { Finding } from '../findings/findings.ts';
import type { Report } from '../report/report.ts';

// What the portal's API answers. The page and the server both build on it.

/** The scope that an access token must have. ID tokens have none. */
export const SCOPE = { server: 'ufpor', name: 'files', full: 'ufpor/files' } as const;

/** The most results or addresses that one request asks for. */
export const MOST_AT_ONCE = 100;

/** An object in the bucket. */
export interface BucketObject {
  key: string;
  size: number;
  version: string;
  /** When its contents last changed, in ISO 8601. */
  modified: string;
  /** When it arrived in the bucket, which a copy that keeps its date does later. */
  arrived: string;
}

export interface Upload {
  /** What follows the firm's folder. */
  path: string;
  /** When it arrived, in ISO 8601. */
  arrived: string;
  /** The start of the ids of its revisions. A result with another id belongs to an earlier upload. */
  revisionPrefix: string;
}

/** The little of a report that a list shows. */
export interface ReportSummary extends Pick<Report, 'status' | 'totals' | 'mapping'> {
  revision: string;
}

export interface Revision {
  id: string;
  written: string;
  /** The key of its folder. */
  folder: string;
  files: string[];
}

export interface DesignModel extends BucketObject {
  name: string;
  /** The files of its check, which may still be that of an earlier model or program. */
  check: BucketObject[];
}

export interface FileDetails extends Upload, BucketObject {
  latest?: ReportSummary & { questions: string[]; errors: Finding[] };
  /** Whether the latest result was read with the firm's mappings as they are now. */
  isReadWithPresentMappings: boolean;
  /** From the newest. */
  revisions: Revision[];
  designs: DesignModel[];
  /** What the firm has settled about the matches of rooms and spaces. */
  matches?: BucketObject;
}

export interface FirmMapping extends BucketObject {
  /** What follows the firm's folder. */
  file: string;
  /** What reports call it. */
  name: string;
  status: 'waiting' | 'valid' | 'rejected';
  /** The key of the text that uploads are read with: its own, or its last valid version's. */
  inForce?: string;
  tiedTo?: string;
  problems: Finding[];
}

/** Where to put a file, and the headers that were signed with the address. */
export interface Ticket {
  url: string;
  headers: Record<string, string>;
}
