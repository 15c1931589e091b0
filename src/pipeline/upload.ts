import type { Reading } from '../audit/reading.ts';
import { type Changes, diffPrograms } from '../compare/diff.ts';
import { finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import { writeResults } from '../stages/convert.ts';
import { readProgram } from '../stages/read-program.ts';
import { sha256 } from '../support/hash.ts';
import { VERSION } from '../support/version.ts';
import type { Job, Services } from './jobs.ts';
import { isSafeKey } from './keys.ts';
import { refusedRevision, showLatest, type Target, type UploadRoute } from './latest.ts';
import { mappingsState } from './mapping-list.ts';
import { loadMappings, lostNames } from './mappings.ts';
import { type Results, revisionPrefix } from './results.ts';
import { sourceDate } from './source-date.ts';
import type { Listed } from './store.ts';
import { sweepLater } from './sweep.ts';

/** Hexadecimal digits of the report's hash in a revision's id. They only tell the readings of one upload apart. */
const READING_DIGITS = 8;

/** Converts an upload as it is now, with the firm's mappings as they are now. */
export function settleUpload(services: Services, upload: UploadRoute, job: Job): Promise<void> {
  const { store, bundled, only } = services;
  return showLatest(services, upload, job, async (results, head) => {
    if (!isSafeKey(head.key)) return refusedRevision(head, 'refused', finding('key-unsafe', {}, { key: head.key }));
    if (head.size > LIMITS.fileBytes.most) return refusedRevision(head, 'refused', limitFinding('fileBytes'));
    const state = await mappingsState(store, upload.firm);
    const [stored, mappings] = [await store.get(head.key), await loadMappings(store, upload.firm, bundled)];
    if (mappings.needsSweep) await sweepLater(services, upload.firm);
    if (!stored) return undefined;
    const kept = await revisionOfLostMapping(results, stored, lostNames(mappings));
    if (kept) return kept;
    const input = { name: head.key, bytes: stored.bytes, modified: sourceDate() ?? stored.modified };
    const reading = await orRefusal(readProgram(input, { mappings: mappings.inForce }, bundled));
    // The id comes from what was read, so a mapping that changes nothing for this file adds no revision.
    const { report } = await writeResults(input, reading, { only: ['program.ufpor.json'] });
    const id = revisionPrefix(stored) + sha256(VERSION + JSON.stringify(report)).slice(0, READING_DIGITS);
    await results.recordReading(id, state);
    const make: Target['make'] = async (options) => {
      const changes = await changesSince(results, options.upload.lastGoodRevision, reading);
      return writeResults(input, reading, { ...options, only, changes });
    };
    return { id, make };
  });
}

/** The revision in `latest/`, if the mapping that read it is now broken and has no known valid version. It then stays. */
async function revisionOfLostMapping(results: Results, upload: Listed, lost: string[]): Promise<Target | undefined> {
  if (lost.length === 0) return undefined;
  const { mapping, upload: shown } = (await results.reportIn('latest')) ?? {};
  const isLost = !!mapping && !mapping.inferred && lost.includes(mapping.name);
  return isLost && shown?.revision.startsWith(revisionPrefix(upload)) ? { id: shown.revision } : undefined;
}

/** This is a function of its own so that the earlier program is freed before the outputs are written. */
async function changesSince(
  results: Results,
  id: string | undefined,
  reading: Reading | Refusal,
): Promise<Changes | undefined> {
  if (reading instanceof Refusal) return undefined;
  const previous = await results.programOf(id);
  return previous && diffPrograms(previous, reading.model.program);
}
