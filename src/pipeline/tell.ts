import { type Store, storedText } from './store.ts';

export const TOLD_FILE = 'told.txt';

/**
 * Tells of an outcome unless it has been told. `outcome` is a text that only this one has. The record is written after
 * the telling, so whatever fails, an outcome is told again rather than never.
 */
export async function tellOnce(
  store: Store,
  folder: string,
  outcome: string,
  tell: () => Promise<void>,
  evenIfTold = false,
): Promise<void> {
  const told = await store.get(folder + TOLD_FILE);
  const isTold = !!told && storedText(told) === outcome;
  if (evenIfTold || !isTold) await tell();
  if (!isTold) await store.put(folder + TOLD_FILE, Buffer.from(outcome));
}
