import { getOrAdd } from '../support/collections.ts';

/** Returns a function that records that one entry holds another, or returns false if that would close a loop. */
export function containment(): (holder: string | undefined, held: string) => boolean {
  const holds = new Map<string | undefined, Set<string>>();
  return (holder, held) => {
    const reached = new Set([held]);
    for (const id of reached) for (const next of holds.get(id) ?? []) reached.add(next);
    if (holder !== undefined && reached.has(holder)) return false;
    getOrAdd(holds, holder, () => new Set()).add(held);
    return true;
  };
}
