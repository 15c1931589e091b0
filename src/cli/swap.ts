import { lstat, mkdir, mkdtemp, rename, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { refuse } from '../findings/refusal.ts';
import { type HeldFile, writeHeld } from './held-files.ts';

export const PREVIOUS = 'previous';

/** What changes in a folder of results. Each list is worked through in its order. */
export interface Swap {
  /** The names of earlier files that go. */
  discarded: string[];
  /** The names of earlier files that move to `previous/`. */
  retired: string[];
  files: HeldFile[];
}

interface Move {
  from: string;
  to: string;
}

/** What Excel and LibreOffice put beside a file while it is open. Only Windows also refuses to move the file. */
const lockNames = (name: string): string[] => [`~$${name}`, `.~lock.${name}#`];
const IN_USE = ['EBUSY', 'EPERM'];

const statOf = (path: string) => lstat(path).catch(() => undefined);

/** Those of the names that the folder has. */
export async function present(folder: string, names: string[]): Promise<string[]> {
  const found = await Promise.all(names.map((name) => statOf(join(folder, name))));
  return names.filter((_, index) => found[index]);
}

/**
 * Makes all of the changes or none. The new files are written whole in a folder beside the old ones, and nothing is
 * deleted until each is in its place. `beforeMoving` runs once nothing is known to stand in the way.
 */
export async function swapIn(folder: string, swap: Swap, beforeMoving: () => Promise<void>): Promise<void> {
  const { discarded, retired, files } = swap;
  const previous = join(folder, PREVIOUS);
  const displaced = await present(previous, retired);
  for (const name of [...discarded, ...retired]) await demandMovable(folder, name);
  for (const name of displaced) await demandMovable(previous, name);

  const stage = await mkdtemp(join(folder, '.ufpor-'));
  const moves: Move[] = [
    ...displaced.map((name) => ({ from: join(previous, name), to: join(stage, `older-${name}`) })),
    ...discarded.map((name) => ({ from: join(folder, name), to: join(stage, `old-${name}`) })),
    ...retired.map((name) => ({ from: join(folder, name), to: join(previous, name) })),
    ...files.map(({ name }) => ({ from: join(stage, name), to: join(folder, name) })),
  ];
  const done: Move[] = [];
  let created: string | undefined;
  try {
    for (const file of files) await writeHeld(join(stage, file.name), file);
    if (retired.length > 0) created = await mkdir(previous, { recursive: true });
    await beforeMoving();
    for (const move of moves) {
      await rename(move.from, move.to).catch((error: unknown) => {
        if (!IN_USE.includes(Object(error).code)) throw error;
        refuse('out-open', { file: dirname(move.from) === stage ? move.to : move.from });
      });
      done.unshift(move);
    }
  } catch (error) {
    await undo(done, stage);
    if (created) await rmdir(previous);
    await remove(stage);
    throw error;
  }
  await remove(stage);
}

async function demandMovable(folder: string, name: string): Promise<void> {
  const file = join(folder, name);
  if ((await statOf(file))?.isDirectory()) refuse('out-unavailable', { folder, reason: `${name} in it is a folder` });
  const [lock] = await present(folder, lockNames(name));
  if (lock) refuse('out-locked', { file, lock });
}

/** If this fails too, the stage stays, since it holds the only copy of some results. */
async function undo(moves: Move[], stage: string): Promise<void> {
  for (const { from, to } of moves) {
    await rename(to, from).catch((cause: unknown) => {
      throw new Error(`${basename(from)} could not be put back. Earlier results are in ${stage}.`, { cause });
    });
  }
}

/** The results are in order by now, so a stage that a virus scanner still holds is no failure. */
const remove = (stage: string): Promise<void> => rm(stage, { recursive: true, maxRetries: 3 }).catch(() => undefined);
