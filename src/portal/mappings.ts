import * as z from 'zod';
import { findingSchema } from '../findings/findings.ts';
import { type Journal, readJournal } from '../pipeline/journal.ts';
import { mappingFolderOf } from '../pipeline/keys.ts';
import { listMappings } from '../pipeline/mapping-list.ts';
import { jsonIn, type Listed, type Store, uploadIdOf } from '../pipeline/store.ts';
import { REPORT_FILE } from '../report/report.ts';
import { type FirmMapping, MOST_AT_ONCE } from './contract.ts';
import { entryOf } from './files.ts';

/** Release 1.0 wrote only the status and the findings. */
const reportSchema = z.object({
  status: z.enum(['valid', 'rejected']),
  findings: z.array(findingSchema),
  inForce: z.string().optional(),
  upload: z.string().optional(),
  name: z.string().optional(),
  tiedTo: z.string().optional(),
});

/** The firm's mappings as their reports describe them. No mapping is read. */
export async function mappingsOf(store: Store, firm: string): Promise<FirmMapping[]> {
  const [listed, journal] = await Promise.all([listMappings(store, firm), readJournal(store, firm)]);
  const described: FirmMapping[] = [];
  for (let start = 0; start < listed.length; start += MOST_AT_ONCE) {
    const some = listed.slice(start, start + MOST_AT_ONCE);
    described.push(...(await Promise.all(some.map((each) => describe(store, firm, each, journal)))));
  }
  return described;
}

async function describe(
  store: Store,
  firm: string,
  { name: file, object }: { name: string; object: Listed },
  journal: Journal,
): Promise<FirmMapping> {
  const folder = mappingFolderOf(firm, file);
  const stored = await store.get(folder + REPORT_FILE);
  const report = reportSchema.safeParse(jsonIn(stored)).data;
  const known = { ...entryOf(object), file, name: report?.name ?? file.replace(/\.\w+$/, '') };
  const isAboutThisUpload = report?.upload
    ? report.upload === uploadIdOf(object)
    : !!stored && stored.arrived >= object.arrived;
  if (!report || !isAboutThisUpload) return { ...known, status: 'waiting', inForce: object.key, problems: [] };

  const lastValid = report.inForce === 'last-valid' ? journal.get(folder)?.at(-1)?.key : undefined;
  const inForce = report.status === 'valid' ? object.key : lastValid;
  return { ...known, status: report.status, inForce, tiedTo: report.tiedTo, problems: report.findings };
}
