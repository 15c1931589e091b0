import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Match, parseMatches, writeMatches } from '../compare/matching/settled.ts';
import { refuse } from '../findings/refusal.ts';
import { messageOf } from '../support/text.ts';
import { readInput } from './inputs.ts';

/** The matches that were settled before. A file that the user has named must exist, unless this run is to start it. */
export async function loadMatches(path: string, mustExist: boolean): Promise<Match[]> {
  const bytes = mustExist ? (await readInput(path)).bytes : await readFile(path).catch(unlessMissing);
  return bytes ? parseMatches(path, new TextDecoder().decode(bytes)) : [];
}

function unlessMissing(error: unknown): undefined {
  if (!['ENOENT', 'ENOTDIR'].includes(Object(error).code)) throw error;
}

/** Whole or not at all, since the file holds every earlier decision too. */
export async function saveMatches(path: string, matches: Match[]): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.tmp`, writeMatches(matches));
    await rename(`${path}.tmp`, path);
  } catch (error) {
    refuse('out-unavailable', { folder: dirname(path), reason: messageOf(error) });
  }
}
