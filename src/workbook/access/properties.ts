import { getOrAdd } from '../../support/collections.ts';

/** A column's properties by name, each as it is stored. Empty ones are absent. */
export type Properties = Map<string, Uint8Array>;

const NAME_LIST = 0x80;
const UTF16 = new TextDecoder('utf-16le');

/**
 * A table's properties are blocks of length and kind: one lists the property names, and each other names a column and
 * gives its properties by their place in that list.
 */
export function columnProperties(bytes: Uint8Array): Map<string, Properties> {
  const columns = new Map<string, Properties>();
  if (String.fromCharCode(...bytes.subarray(0, 3)) !== 'MR2') return columns;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const sized = (at: number): Uint8Array => bytes.subarray(at + 2, at + 2 + short(at));
  const names: string[] = [];
  for (let block = 4, end = 0; block + 6 < bytes.length; block = end) {
    end = block + Math.max(6, view.getUint32(block, true));
    if (short(block + 4) === NAME_LIST) {
      for (let at = block + 6; at < end; at += 2 + short(at)) names.push(UTF16.decode(sized(at)));
      continue;
    }
    if (end - block < 12) continue;
    const properties = getOrAdd(columns, UTF16.decode(sized(block + 10)), (): Properties => new Map());
    const first = block + 6 + view.getUint32(block + 6, true);
    for (let at = first; at + 8 <= end; at += Math.max(8, short(at))) {
      const [name, value] = [names[short(at + 4)], sized(at + 6)];
      if (name && value.length > 0) properties.set(name, value);
    }
  }
  return columns;
}
