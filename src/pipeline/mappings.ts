import { type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { Refusal } from '../findings/refusal.ts';
import { type MappingFile, parseMapping } from '../mapping/language/parse-mapping.ts';
import { isMappingName, mappingFile } from '../mapping/mapping-file.ts';
import { jsonFile } from '../report/report.ts';
import { unique } from '../support/collections.ts';
import { mappingReportOf, routeOf } from './keys.ts';
import type { Services } from './pipeline.ts';
import type { Listed, Store } from './store.ts';
import { untilSettled } from './until-settled.ts';

type Named = Listed & { name: string };

async function listMappings(store: Store, firm: string): Promise<Named[]> {
  const prefix = `mappings/${firm}/`;
  const all = (await store.list(prefix)).filter(({ key }) => routeOf(key).kind === 'mappings');
  return all.map((each) => ({ ...each, name: each.key.slice(prefix.length) }));
}

/** Changes whenever one of the firm's mappings does. */
export const mappingsState = async (store: Store, firm: string): Promise<string> =>
  JSON.stringify((await listMappings(store, firm)).map(({ name, version }) => [name, version]));

/** What keeps a file from being read as a mapping at all. */
function obstacleTo({ name, key, size }: Named): Finding | undefined {
  if (name.includes('/') || !isMappingName(name)) return finding('file-misplaced', {}, { key });
  return size > LIMITS.mappingBytes.most ? limitFinding('mappingBytes') : undefined;
}

export async function loadMappings(store: Store, firm: string): Promise<MappingFile[]> {
  const usable = (await listMappings(store, firm)).filter((each) => !obstacleTo(each));
  const stored = await Promise.all(usable.map(async ({ name, key }) => ({ name, object: await store.get(key) })));
  return Promise.all(stored.flatMap(({ name, object }) => (object ? mappingFile(name, object.bytes) : [])));
}

function problemsOf(file: MappingFile | undefined, others: MappingFile[]): Finding[] {
  try {
    if (file) parseMapping(file, others);
    return [];
  } catch (error) {
    if (error instanceof Refusal) return error.findings;
    throw error;
  }
}

/** Reports on all of a firm's mappings, since one may extend the changed one, and has its uploads looked at again. */
export async function checkMappings(
  { store, bundled, enqueue }: Services,
  firm: string,
  changed: string,
): Promise<void> {
  const names = new Set([changed]);
  const look = async () => ({ state: await mappingsState(store, firm) });
  await untilSettled(look, async () => {
    const [listed, files] = [await listMappings(store, firm), await loadMappings(store, firm)];
    for (const name of unique([...names, ...listed.map((each) => each.name)])) {
      names.add(name);
      const present = listed.find((each) => each.name === name);
      const obstacle = present && obstacleTo(present);
      const findings = obstacle
        ? [obstacle]
        : problemsOf(
            files.find((file) => file.name === name),
            [...files, ...bundled],
          );
      const status = !present ? 'removed' : findings.length > 0 ? 'rejected' : 'valid';
      await store.put(
        mappingReportOf(firm, name),
        jsonFile(name, { formatVersion: 1, status, file: name, findings }).bytes,
      );
    }
  });
  const uploads = await store.list(`inbox/${firm}/`);
  await enqueue(uploads.map(({ key }) => key).filter((key) => routeOf(key).kind === 'inbox'));
}
