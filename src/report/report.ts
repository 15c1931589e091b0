import * as z from 'zod';
import { nothingToReview, type Review, reviewSchema } from '../audit/review.ts';
import { type Finding, findingSchema } from '../findings/findings.ts';
import { totalsSchema } from '../program/totals.ts';
import { sha256 } from '../support/hash.ts';

const STATUSES = ['converted', 'needs-review', 'rejected'] as const;
export type Status = (typeof STATUSES)[number];

export const reportSchema = z.object({
  formatVersion: z.literal([1, 2]),
  status: z.enum(STATUSES),
  source: z.object({ file: z.string(), sha256: z.string().optional(), modified: z.string() }),
  mapping: z.object({ name: z.string(), inferred: z.boolean() }).nullable(),
  totals: totalsSchema.nullable(),
  ...reviewSchema.shape,
  findings: z.array(findingSchema),
  findingCounts: z.record(z.string(), z.number()).describe('By code, including those past the 1,000 that are listed'),
  sheets: z
    .array(z.object({ name: z.string(), rows: z.record(z.string(), z.string()) }))
    .describe('What became of each filled row'),
  files: z.array(z.object({ name: z.string(), sha256: z.string() })),
  upload: z
    .object({
      revision: z.string(),
      lastGoodRevision: z.string().optional(),
    })
    .optional()
    .describe('In a bucket: the id of this revision, and of the last one before it that was not rejected'),
});

export type Report = z.infer<typeof reportSchema>;

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

export const REPORT_FILE = 'report.json';

export const statusOf = (findings: Finding[], { questions }: Review): Status =>
  questions.length > 0 || findings.some(({ severity }) => severity === 'error') ? 'needs-review' : 'converted';

export const listFiles = (files: OutputFile[]): Report['files'] =>
  files.map(({ name, bytes }) => ({ name, sha256: sha256(bytes) }));

export const jsonFile = (name: string, data: unknown): OutputFile => ({
  name,
  bytes: new TextEncoder().encode(`${JSON.stringify(data, null, 2)}\n`),
});

export function rejection(source: Report['source'], findings: Finding[]): Report {
  const findingCounts: Record<string, number> = {};
  for (const { code } of findings) findingCounts[code] = (findingCounts[code] ?? 0) + 1;
  return {
    formatVersion: 2,
    status: 'rejected',
    source,
    mapping: null,
    totals: null,
    ...nothingToReview(),
    findings,
    findingCounts,
    sheets: [],
    files: [],
  };
}
