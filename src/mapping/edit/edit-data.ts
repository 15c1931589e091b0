import type { Path } from '../language/explain-issue.ts';

export type Edit =
  /** Creates the parent maps that are missing. */
  | { set: Path; to: unknown }
  /** A key of a map or an item of a list. Does nothing if it is absent. */
  | { remove: Path }
  /** Into a list, by default at its end. Creates the list if it is missing. */
  | { insert: Path; item: unknown; at?: number };

export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Drops what is undefined, and copies what is shared. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value) ?? 'null');

export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce<unknown>((value, key) => {
    if (Array.isArray(value)) return typeof key === 'number' ? value[key] : undefined;
    return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }, data);

/** Whatever the order of their keys. */
export const isSameData = (one: unknown, other: unknown): boolean => canonical(one) === canonical(other);

const canonical = (data: unknown): string =>
  JSON.stringify(data, (_, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );

/** Small edits that make one value of another, so that the comments inside it stay. New items of a list come first. */
export function editsBetween(path: Path, old: unknown, next: unknown): Edit[] {
  if (isSameData(old, next)) return [];
  if (isRecord(old) && isRecord(next))
    return Object.keys({ ...old, ...next }).flatMap((key) => editsBetween([...path, key], old[key], next[key]));
  if (!Array.isArray(old) || !Array.isArray(next) || next.length < old.length) return [{ set: path, to: next }];
  const added = next.length - old.length;
  return next.flatMap((item, at) =>
    at < added ? { insert: path, item, at } : editsBetween([...path, at], old[at - added], item),
  );
}

/** The data after the edit, and the path of what was set, removed or inserted. */
export function editData(data: unknown, edit: Edit): { data: unknown; path: Path } {
  if ('set' in edit) return { data: plain(put(data, edit.set, edit.to)), path: edit.set };
  if ('remove' in edit) {
    const path = edit.remove;
    return { data: valueAt(data, path) === undefined ? data : plain(put(data, path, undefined)), path };
  }
  const list = valueAt(data, edit.insert) ?? [];
  if (!Array.isArray(list)) throw new Error(`Cannot insert into ${edit.insert.join('.')}, which is not a list.`);
  const at = Math.max(0, Math.min(edit.at ?? list.length, list.length));
  return { data: plain(put(data, edit.insert, list.toSpliced(at, 0, edit.item))), path: [...edit.insert, at] };
}

function put(data: unknown, path: Path, value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const inner = put(valueAt(data, [key]), rest, value);
  if (Array.isArray(data) && typeof key === 'number' && key in data) {
    return inner === undefined ? data.toSpliced(key, 1) : data.with(key, inner);
  }
  const map = data ?? (typeof key === 'string' ? {} : undefined);
  // To make a map of `name: Room` would silently lose its header.
  if (!isRecord(map)) throw new Error(`Cannot set ${path.join('.')} in ${JSON.stringify(data)}.`);
  return { ...map, [key]: inner };
}
