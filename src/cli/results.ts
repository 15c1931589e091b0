import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { OUTPUT_NAMES } from '../outputs.ts';
import { type OutputFile, REPORT_FILE } from '../report/report.ts';
import { sha256 } from '../support/hash.ts';
import { printError } from './terminal.ts';

const OBSTACLES: Record<string, string> = {
  EEXIST: 'a file has that name',
  ENOTDIR: 'a file has the name of one of its folders',
  EACCES: 'it may not be written to',
  EPERM: 'it may not be written to',
  EROFS: 'it may not be written to',
  EBUSY: 'a file in it is open',
};

export function demandDistinctNames(paths: string[], command: Command): void {
  const names = paths.map((path) => basename(path));
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin)
    command.error(
      `Two files are called ${twin}, so their results would overwrite each other. Give them one at a time.`,
    );
}

/** Removes the results of an earlier run first, so that none can be taken for this one's, but none that this run has read. */
export async function saveResults(folder: string, files: OutputFile[], inputs: string[] = []): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    const stale = [REPORT_FILE, ...OUTPUT_NAMES].filter(
      (name) => !inputs.some((input) => resolve(input) === resolve(folder, name)),
    );
    if (stale.includes(DRAFT) || files.some(({ name }) => name === DRAFT)) await keepEditedDraft(folder);
    for (const name of stale) await rm(join(folder, name), { force: true });
    for (const { name, bytes } of files) await writeFile(join(folder, name), bytes);
  } catch (error) {
    const reason = OBSTACLES[String(Object(error).code)];
    if (!reason) throw error;
    refuse('out-unavailable', { folder, reason });
  }
}

const DRAFT = 'mapping.yaml';

/** A draft is edited where it lies, and then differs from the one in the report. */
async function keepEditedDraft(folder: string): Promise<void> {
  const [draft, report] = await Promise.all(
    [DRAFT, REPORT_FILE].map((name) => readFile(join(folder, name)).catch(() => undefined)),
  );
  if (!draft || report?.includes(sha256(draft))) return;
  const kept = join(folder, `mapping-edited-${sha256(draft).slice(0, 6)}.yaml`);
  await writeFile(kept, draft);
  printError(`The edited ${DRAFT} was not used, and is kept as ${kept}. To use it, pass it as --mapping.`);
}
