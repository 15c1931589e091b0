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

/** For a function that is given one text many times in a row. It holds no more than that, so it may live for ever. */
export function keepingLast<V>(compute: (text: string) => V): (text: string) => V {
  let last: { text: string; value: V } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, value: compute(text) };
    return last.value;
  };
}
