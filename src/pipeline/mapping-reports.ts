import { jsonFile, REPORT_FILE } from '../report/report.ts';
import { sha256 } from '../support/hash.ts';
import type { MappingReport, Services } from './jobs.ts';
import { removalKey } from './journal.ts';
import { mappingFolderOf } from './keys.ts';
import { mappingsState } from './mapping-list.ts';
import { headsOf, loadMappings, type Present, wasAppliedByRelease1 } from './mappings.ts';
import { uploadIdOf } from './store.ts';
import { sweepSoon } from './sweep.ts';
import { tellOnce } from './tell.ts';
import { untilSettled } from './until-settled.ts';

const reportOn = ({ name, object, problems, inForce }: Present): MappingReport => ({
  formatVersion: 1,
  status: problems.length > 0 ? 'rejected' : 'valid',
  file: name,
  inForce: problems.length === 0 ? 'this' : inForce ? 'last-valid' : 'none',
  upload: uploadIdOf(object),
  findings: problems,
});

/** Reports on all of a firm's mappings, since one may extend the changed one, and has what they affect looked at again. */
export async function checkMappings(services: Services, firm: string, changed: string): Promise<void> {
  const { store, bundled } = services;
  const names = new Set([changed]);
  const look = async () => ({ state: await mappingsState(store, firm) });
  await untilSettled(look, async () => {
    const { present, inForce, journal } = await loadMappings(store, firm, bundled);
    const heads = headsOf(inForce, bundled);
    for (const { name } of present) names.add(name);
    for (const name of names) {
      const folder = mappingFolderOf(firm, name);
      const own = present.find((each) => each.name === name);
      const isUnknown = !own && !journal.has(folder);
      if (isUnknown && (await wasAppliedByRelease1(store, folder)))
        await store.create(removalKey(folder, undefined), new Uint8Array());
      // A mapping that was erased with its reports gets no new report that says so.
      if (isUnknown && !(await store.head(folder + REPORT_FILE))) continue;
      const report: MappingReport = own
        ? { ...reportOn(own), ...heads.get(name) }
        : { formatVersion: 1, status: 'removed', file: name, inForce: 'none', findings: [] };
      await publish(services, firm, folder, report);
    }
  });
  await sweepSoon(services, firm);
}

async function publish(
  { store, notifyMapping }: Services,
  firm: string,
  folder: string,
  report: MappingReport,
): Promise<void> {
  const [key, { bytes }] = [folder + REPORT_FILE, jsonFile(REPORT_FILE, report)];
  const known = await store.get(key);
  if (!known || sha256(known.bytes) !== sha256(bytes)) await store.put(key, bytes);
  if (report.status !== 'rejected') return;
  const notice = { key: `mappings/${firm}/${report.file}`, firm, results: folder, report };
  await tellOnce(store, folder, sha256(bytes), () => notifyMapping(notice));
}
