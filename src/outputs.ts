import type { Findings } from './findings/findings.ts';
import type { IfcSchema } from './ifc/schemas.ts';
import type { Model } from './program/model.ts';
import { writeProgramJson } from './program/write-json.ts';
import type { Destination } from './sheets/write-workbook.ts';
import { keysOf } from './support/collections.ts';

interface Job extends Destination {
  model: Model;
  findings: Findings;
  ifcSchema?: IfcSchema;
}

/** The files that a program is written as. Each writer loads only if its file is wanted. */
export const WRITERS = {
  'program.ufpor.json': async ({ model }: Job) => writeProgramJson(model.program),
  'program.ifc': async ({ model, findings, ifcSchema }: Job) =>
    (await import('./ifc/write-ifc.ts')).writeIfc(model, findings, ifcSchema),
  'program.ids': async ({ model }: Job) => (await import('./ids/write-ids.ts')).writeIds(model),
  'cobie.xlsx': async (job: Job) => (await import('./cobie/write-cobie.ts')).writeCobie(job.model, job),
  'scie.xlsx': async (job: Job) => (await import('./cobie/write-scie.ts')).writeScie(job.model, job),
  'rooms.xlsx': async (job: Job) => (await import('./sheets/write-rooms.ts')).writeRooms(job.model, job),
} satisfies Record<string, (job: Job) => Promise<Buffer>>;

export const OUTPUT_NAMES = [
  ...keysOf(WRITERS),
  'mapping.yaml',
  'changes.json',
  'review.xlsx',
  'report.html',
  'report.json',
] as const;
export type OutputName = (typeof OUTPUT_NAMES)[number];
