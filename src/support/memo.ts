/** The function, computed once for each argument. An object's result goes when the object does. */
export function memoized<K, V>(compute: (key: K) => V): (key: K) => V {
  const [values, objects] = [new Map<K, V>(), new WeakMap<K & object, V>()];
  return (key) => {
    const isObject = typeof key === 'object' && key !== null;
    const known = isObject ? objects.get(key) : values.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    if (isObject) objects.set(key, value);
    else values.set(key, value);
    return value;
  };
}

/** For a function that is given one text many times in a row. It holds no more than that, so it may live for ever. */
export function keepingLast<V>(compute: (text: string) => V): (text: string) => V {
  let last: { text: string; value: V } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, value: compute(text) };
    return last.value;
  };
}
