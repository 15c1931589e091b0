import {
  MATCHES_FILE,
  type Match,
  parseMatches,
  withMatches,
  writeMatches,
} from '../../../src/compare/matching/settled.ts';
import type { MappingFile } from '../../../src/mapping/language/parse-mapping.ts';
import type { BucketObject, FirmMapping } from '../../../src/portal/contract.ts';
import { workbench } from '../../page/state/hooks.ts';
import { type Work, workOn } from '../../page/state/work.ts';
import { Conflict } from './client.ts';
import type { Firm } from './firm.ts';

// The workbench over a file of the bucket.

interface Fetched {
  listed: FirmMapping[];
  /** The texts that the pipeline reads this file with. */
  inForce: MappingFile[];
  versions: Record<string, string>;
}

/** The versions are fetched before the texts. If a colleague saves in between, ours is the older version, and our save fails. */
async function fetchMappings({ client }: Firm, key: string): Promise<Fetched> {
  const listed = await client.mappings();
  // A firm may have a mapping for each of thousands of files. The engine decides among those that could be for this one.
  const mayApply = listed.filter(({ tiedTo }) => tiedTo === undefined || key.endsWith(tiedTo));
  const fetchText = async (name: string, from: string): Promise<MappingFile> =>
    workbench.decodeMapping(name, new Uint8Array(await (await client.read(from)).arrayBuffer()));
  const inForce = await Promise.all(mayApply.flatMap(({ file, inForce: from }) => (from ? fetchText(file, from) : [])));
  return { listed, inForce, versions: Object.fromEntries(listed.map(({ file, version }) => [file, version])) };
}

export async function fetchWork(firm: Firm, path: string): Promise<Work> {
  const { key, modified } = await firm.client.file(path);
  const [response, { inForce, versions }] = await Promise.all([firm.client.read(key), fetchMappings(firm, key)]);
  const input = { name: key, bytes: new Uint8Array(await response.arrayBuffer()), modified: new Date(modified) };
  return { ...workOn(input, inForce), versions };
}

/** Reads the file with what colleagues have saved. It is a step, so undo brings the user's own reading back. */
export async function catchUp(firm: Firm, { input }: Work): Promise<void> {
  const { inForce, versions } = await fetchMappings(firm, input.name);
  await workbench.take({ sentence: "Read with the firm's mappings as they are now.", recipe: { mappings: inForce } });
  workbench.amend({ versions });
}

/** Puts the mapping in the bucket, for this file or, with a name, for its template. Says whether it did. */
export async function save(firm: Firm, path: string, templateName?: string): Promise<boolean> {
  const { work, view } = workbench.state;
  if (!work) return false;
  const { listed, inForce, versions } = await fetchMappings(firm, work.input.name);
  const wanted = await workbench.tasks.query((session) => session.bucketMappings(inForce, templateName));
  // A text may be there already, as after a save that broke off halfway. Writing it again would ask for all of the
  // firm's files to be converted.
  const isStored = ({ name, text }: MappingFile): boolean =>
    listed.some(({ file, key, inForce: from }) => file === name && from === key) &&
    inForce.some((each) => each.name === name && each.text === text);
  const files = wanted.filter((file) => !isStored(file));
  const seen = (name: string): string | null => work.versions?.[name] ?? null;
  const changed = files.find(({ name }) => seen(name) !== (versions[name] ?? null));
  if (changed) throw new Conflict(changed.name);

  const [template] = templateName === undefined ? [] : wanted;
  const replaced = template && !isStored(template) && listed.find(({ file }) => file === template.name);
  const isOtherTemplate = replaced && replaced.name !== view?.mapping?.name;
  if (isOtherTemplate && !confirm(`Replace the firm's mapping ${replaced.file}?`)) return false;

  const { latest } = await firm.client.file(path);
  for (const { name, text } of files) {
    const target = { key: `mappings/${firm.name}/${name}`, replaces: seen(name) };
    await firm.client.write(target, new Blob([text])).catch((error: unknown) => {
      throw error instanceof Conflict ? new Conflict(name) : error;
    });
  }
  workbench.markSaved();
  if (files.length > 0) firm.reconverting.set(path, latest?.revision);
  return true;
}

async function fetchMatches({ client }: Firm, stored: BucketObject | undefined): Promise<Match[]> {
  return stored ? parseMatches(MATCHES_FILE, await (await client.read(stored.key)).text()) : [];
}

export async function showMatchesAndModel(firm: Firm, path: string, name: string | undefined): Promise<void> {
  const { designs, matches } = await firm.client.file(path);
  workbench.amend({ matches: await fetchMatches(firm, matches) });
  const model = designs.find((each) => each.name === name);
  if (!model) return;
  const bytes = new Uint8Array(await (await firm.client.read(model.key)).arrayBuffer());
  workbench.setDesign({ name: model.name, bytes, modified: new Date(model.modified) });
}

let lastMatchSaved: Promise<unknown> = Promise.resolve();

/** Saves wait for each other, since two that start from the same version of the file would conflict. */
export function saveMatch(firm: Firm, path: string, match: Match): Promise<void> {
  const saved = lastMatchSaved.then(() => addToStoredMatches(firm, path, match));
  lastMatchSaved = saved.catch(() => undefined);
  return saved;
}

/** Adds to what colleagues have settled, as it is now. The pipeline then checks the file's models again. */
async function addToStoredMatches(firm: Firm, path: string, match: Match): Promise<void> {
  const { matches: stored } = await firm.client.file(path);
  const matches = withMatches(await fetchMatches(firm, stored), [match]);
  const target = { key: `designs/${firm.name}/${path}/${MATCHES_FILE}`, replaces: stored?.version ?? null };
  await firm.client.write(target, new Blob([writeMatches(matches)]));
  workbench.amend({ matches });
}
