interface Results<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The function, computed once for each argument. */
export function memoized<K, V>(compute: (key: K) => V, results: Results<K, V> = new Map()): (key: K) => V {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    results.set(key, value);
    return value;
  };
}

/** For a function that outlives a conversion: each result goes when its argument does. */
export const memoizedWeakly = <K extends object, V>(compute: (key: K) => V): ((key: K) => V) =>
  memoized(compute, new WeakMap());

/** Enough for the distinct names of a large program, and small enough to be held for ever. */
const MOST_RECENT = 8192;
const LONGEST_KEPT = 200;

/** For a function of texts that come again and again. It forgets them all when it has too many. */
export function keepingRecent<V>(compute: (text: string) => V): (text: string) => V {
  const results = new Map<string, V>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as V;
    const value = compute(text);
    if (results.size >= MOST_RECENT) results.clear();
    if (text.length <= LONGEST_KEPT) results.set(text, value);
    return value;
  };
}
