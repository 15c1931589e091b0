import type { Findings } from '../findings/findings.ts';
import type { IfcSchema } from '../ifc/schemas.ts';
import type { Model } from '../program/model.ts';
import { writeProgramJson } from '../program/write-json.ts';
import type { Destination } from '../sheets/write-workbook.ts';
import { keysOf } from '../support/collections.ts';

interface Writing extends Destination {
  model: Model;
  findings: Findings;
  ifcSchema?: IfcSchema;
}

/** A file, or a workbook whose cells are all written. A second core may compress it while the next file is made. */
export type Made = Uint8Array | { compressing: Promise<Uint8Array> };

/** The files that a program is written as. Each writer loads only if its file is wanted. */
export const WRITERS = {
  'program.ufpor.json': async ({ model }: Writing) => writeProgramJson(model.program),
  'program.ifc': async ({ model, findings, ifcSchema }: Writing) =>
    (await import('../ifc/write-ifc.ts')).writeIfc(model, findings, ifcSchema),
  'program.ids': async ({ model }: Writing) => (await import('../ids/write-ids.ts')).writeIds(model),
  'cobie.xlsx': async (job: Writing) => ({
    compressing: (await import('../cobie/write-cobie.ts')).writeCobie(job.model, job),
  }),
  'scie.xlsx': async (job: Writing) => ({
    compressing: (await import('../cobie/write-scie.ts')).writeScie(job.model, job),
  }),
  'rooms.xlsx': async (job: Writing) => ({
    compressing: (await import('../sheets/write-rooms.ts')).writeRooms(job.model, job),
  }),
} satisfies Record<string, (job: Writing) => Promise<Made>>;

const isWorkbook = (name: string): number => Number(name.endsWith('.xlsx'));

/** A workbook takes much memory to make and little to hold, so those come first, and are compressed meanwhile. */
export const WRITING_ORDER: (keyof typeof WRITERS)[] = keysOf(WRITERS).sort((a, b) => isWorkbook(b) - isWorkbook(a));

export const OUTPUT_NAMES = [
  ...keysOf(WRITERS),
  'mapping.yaml',
  'changes.json',
  'review.xlsx',
  'report.html',
  'report.json',
] as const;
export type OutputName = (typeof OUTPUT_NAMES)[number];

/** Where a file stands in the list of results. */
export const outputRank = (name: string): number => (OUTPUT_NAMES as readonly string[]).indexOf(name);
