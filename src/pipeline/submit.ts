import { setTimeout } from 'node:timers/promises';
import { refuse } from '../findings/refusal.ts';
import type { OutputFile } from '../report/report.ts';
import type { Conversion } from '../stages/convert.ts';
import { sha256 } from '../support/hash.ts';
import { misplacedReportOf, resultsOf } from './keys.ts';
import { Results, revisionPrefix } from './results.ts';
import type { Listed, Store } from './store.ts';

export interface Submission {
  firm: string;
  path: string;
  bytes: Uint8Array;
  /** In milliseconds. */
  patience: number;
  onWait(seconds: number): void;
}

/** The pause between two looks grows with the wait: a small file is soon done, and a large one is not asked for too often. */
const PAUSE = { firstMs: 100, shareOfWait: 0.1, longestMs: 2000 };

const pauseAfter = (waitedMs: number): number =>
  Math.min(PAUSE.longestMs, PAUSE.firstMs + PAUSE.shareOfWait * waitedMs);

/** Uploads a file and waits for the revision of that very upload, whatever `latest/` shows. Its hashes are verified. */
export async function submit(store: Store, { firm, path, bytes, patience, onWait }: Submission): Promise<Conversion> {
  const key = `inbox/${firm}/${path}`;
  const results = new Results(store, resultsOf(firm, path));
  await store.put(key, bytes);
  const upload = await store.head(key);
  if (!upload) throw new Error(`${key} was deleted as soon as it was uploaded.`);
  const hash = sha256(bytes);

  const start = Date.now();
  for (; Date.now() - start < patience; await setTimeout(pauseAfter(Date.now() - start))) {
    onWait(Math.round((Date.now() - start) / 1000));
    const id = (await results.revisions()).findLast((each) => each.id.startsWith(revisionPrefix(upload)))?.id;
    if (id === undefined) {
      if (await isMisplaced(store, upload))
        refuse('bucket-unavailable', { reason: `it has no firm "${firm}". The upload lies at ${key}` });
      continue;
    }
    await results.refuseNewer(`revisions/${id}`);
    const files: OutputFile[] = [];
    const report = await results.each(`revisions/${id}`, (file) => files.push(file));
    if (!report)
      throw new Error(`The files in ${results.prefix}revisions/${id}/ do not have the hashes that their report gives.`);
    if ((report.source.sha256 ?? hash) !== hash) break;
    return { report, files };
  }
  const isReplaced =
    (await store.head(key))?.version !== upload.version ||
    (await store.get(key).then((now) => now && sha256(now.bytes))) !== hash;
  throw new Error(
    isReplaced
      ? `Someone replaced ${key} before it was converted.`
      : `There is no result yet. It will be in ${results.prefix}latest/.`,
  );
}

/** Only an administrator can upload for a firm that does not exist. A firm's own credentials may not read this report. */
async function isMisplaced(store: Store, upload: Listed): Promise<boolean> {
  const report = await store.head(misplacedReportOf(upload.key)).catch(() => undefined);
  return !!report && report.arrived >= upload.arrived;
}
