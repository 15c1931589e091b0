export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  const known = map.get(key);
  if (known !== undefined) return known;
  const value = create();
  map.set(key, value);
  return value;
}

export function sumBy<T>(items: Iterable<T>, amountOf: (item: T) => number | undefined): number {
  let sum = 0;
  for (const item of items) sum += amountOf(item) ?? 0;
  return sum;
}

/** The first item with the highest score. */
export function maxBy<T>(items: Iterable<T>, scoreOf: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined;
  for (const item of items) {
    const score = scoreOf(item);
    if (!best || score > best.score) best = { item, score };
  }
  return best?.item;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const isDefined = <T>(item: T | undefined): item is T => item !== undefined;

export const listOf = <T>(oneOrMany: T | T[] | undefined): T[] =>
  Array.isArray(oneOrMany) ? oneOrMany : oneOrMany === undefined ? [] : [oneOrMany];

export const keysOf = <T extends object>(table: T): (keyof T & string)[] => Object.keys(table) as (keyof T & string)[];

/** A table with these keys, and for each the value that `make` gives. */
export function mapKeys<K extends string, V>(keys: readonly K[], make: (key: K) => V): Record<K, V> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<K, V>;
}

export const integers = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);

const LONGEST_WALKED = 1000;

/** The indexes that a sparse list fills. */
export function filledIndexes(list: unknown[] = []): number[] {
  // Keys are slower than a loop, but skip the holes, of which a stray cell can make a million.
  if (list.length > LONGEST_WALKED)
    return Object.keys(list)
      .map(Number)
      .filter((index) => list[index] !== undefined);
  const indexes: number[] = [];
  for (let index = 0; index < list.length; index++) if (list[index] !== undefined) indexes.push(index);
  return indexes;
}

export const ascending = (numbers: Iterable<number>): number[] => unique(numbers).sort((a, b) => a - b);

/** Of the values that are neither missing nor 0. */
export function medianOf(values: (number | undefined)[]): number {
  const sorted = new Float64Array(values.filter((value): value is number => !!value)).sort();
  return sorted[Math.floor(sorted.length / 2)] ?? 0;
}
