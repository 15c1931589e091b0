import { mkdir, readFile, realpath } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { MAPPING_FILE } from '../mapping/mapping-file.ts';
import { COMPLIANCE_FILES } from '../report/compliance/files.ts';
import { REPORT_FILE } from '../report/report.ts';
import { OUTPUT_NAMES } from '../stages/outputs.ts';
import type { ReadOptions } from '../stages/read-options.ts';
import { isDefined } from '../support/collections.ts';
import { keepEarlierMapping } from './earlier-mapping.ts';
import type { HeldFile } from './held-files.ts';
import type { MappingFlags } from './inputs.ts';
import { uninterrupted } from './prompt.ts';
import { PREVIOUS, present, type Swap, swapIn } from './swap.ts';

/** The files that give a run's status, of `convert` and of `check`. */
const VERDICTS = [REPORT_FILE, 'compliance.json'];
/** All that a rejected run leaves. */
const REPORTS = [...VERDICTS, 'report.html', 'compliance.html'];
/** All that a run may leave. Any other file in the folder is the user's. */
const RESULTS = [...new Set([...REPORTS, ...OUTPUT_NAMES, ...Object.values(COMPLIANCE_FILES)])];

const OBSTACLES: Record<string, string> = {
  EEXIST: 'a file has that name',
  ENOTDIR: 'a file has the name of one of its folders',
  EACCES: 'it may not be written to',
  EPERM: 'it may not be written to',
  EROFS: 'it may not be written to',
  EBUSY: 'a file in it is open',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
};

export function demandDistinctNames(paths: string[], command: Command): void {
  const names = paths.map((path) => basename(path));
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin)
    command.error(
      `Two files are called ${twin}, so their results would overwrite each other. Give them one at a time.`,
    );
}

/** What a run has read, any of which may lie in the folder of its results. */
export interface RunInputs {
  paths?: string[];
  flags?: Pick<MappingFlags, 'mapping' | 'mappings'>;
  options?: ReadOptions;
}

/**
 * Replaces the folder's results, all or none. Earlier ones that this run does not replace move to `previous/`, so that
 * nobody takes them for this run's. A file that this run has read stays where it is. Returns whether any moved.
 */
export async function saveResults(folder: string, files: HeldFile[], sources: RunInputs = {}): Promise<boolean> {
  const { paths = [], flags = {}, options = {} } = sources;
  try {
    await mkdir(folder, { recursive: true });
    const inputs = [...paths, flags.mapping, flags.mappings && join(flags.mappings, MAPPING_FILE)];
    const replacement = {
      bytes: files.find(({ name }) => name === MAPPING_FILE)?.bytes,
      given: [options.mapping, ...(options.mappings ?? [])].filter(isDefined),
      isInput: await isOneOf(join(folder, MAPPING_FILE), inputs),
      isAmongMappings: await isOneOf(folder, [flags.mappings]),
    };
    const swap = await planSwap(folder, files, inputs);
    await uninterrupted(() => swapIn(folder, swap, () => keepEarlierMapping(folder, replacement)));
    return swap.retired.length > 0;
  } catch (error) {
    const reason = OBSTACLES[String(Object(error).code)];
    if (!reason) throw error;
    refuse('out-unavailable', { folder, reason });
  }
}

export const describePrevious = (folder: string): string => `  Earlier results: ${join(folder, PREVIOUS)}`;

async function planSwap(folder: string, files: HeldFile[], inputs: (string | undefined)[]): Promise<Swap> {
  const earlier = await Promise.all(VERDICTS.map((name) => readFile(join(folder, name)).catch(() => undefined)));
  const hadFailed = earlier.some(saysRejected);
  const hasFailed = files.some(({ name, bytes }) => VERDICTS.includes(name) && saysRejected(bytes));
  const written = files.map(({ name }) => name);
  const swap: Swap = { discarded: [], retired: [], files };

  for (const name of await present(folder, RESULTS)) {
    const isReport = REPORTS.includes(name);
    const isWritten = written.includes(name);
    const isRead = await isOneOf(join(folder, name), inputs);
    const wouldDisplaceInput = await isOneOf(join(folder, PREVIOUS, name), inputs);
    // After a rejected run, `previous/` holds the last good results, which no report of a failure may displace.
    const wouldDisplaceGoodResult = hadFailed && (hasFailed || isReport);
    const mayRetire = !isRead && !wouldDisplaceInput && !wouldDisplaceGoodResult;
    // A failure's report has the same name as the good one before it, which is still worth keeping.
    const isReplaced = isWritten && !hasFailed;
    if (mayRetire && !isReplaced) swap.retired.push(name);
    else if (isWritten || (hadFailed && isReport)) swap.discarded.push(name);
  }
  return swap;
}

function saysRejected(report: Uint8Array | undefined): boolean {
  try {
    return JSON.parse(new TextDecoder().decode(report)).status === 'rejected';
  } catch {
    return false;
  }
}

async function isOneOf(path: string, others: (string | undefined)[]): Promise<boolean> {
  const real = (each: string): Promise<string> => realpath(each).catch(() => resolve(each));
  return (await Promise.all(others.filter(isDefined).map(real))).includes(await real(path));
}
