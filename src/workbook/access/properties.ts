import { viewOf } from '../../support/bytes.ts';
import { getOrAdd } from '../../support/collections.ts';

/** A column's properties by name, each as it is stored. Empty ones are absent. */
export type Properties = Map<string, Uint8Array>;

const NAME_LIST = 0x80;
/** "MR2" and a zero byte. */
const SIGNATURE_BYTES = 4;
/** A block starts with four bytes of length and two of kind. A column's goes on with four of length, and its name. */
const BLOCK = { kindAt: 4, header: 6, columnNameAt: 10, shortestOfColumn: 12 };
/** A property starts with two bytes of length and two of type. */
const PROPERTY = { nameAt: 4, valueAt: 6, shortest: 8 };
const UTF16 = new TextDecoder('utf-16le');

/**
 * A table's properties are blocks of length and kind: one lists the property names, and each other names a column and
 * gives its properties by their place in that list.
 */
export function columnProperties(bytes: Uint8Array): Map<string, Properties> {
  const columns = new Map<string, Properties>();
  if (String.fromCharCode(...bytes.subarray(0, 3)) !== 'MR2') return columns;
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const sized = (at: number): Uint8Array => bytes.subarray(at + 2, at + 2 + short(at));
  const names: string[] = [];
  for (let block = SIGNATURE_BYTES, end = 0; block + BLOCK.header < bytes.length; block = end) {
    end = block + Math.max(BLOCK.header, view.getUint32(block, true));
    if (short(block + BLOCK.kindAt) === NAME_LIST) {
      for (let at = block + BLOCK.header; at < end; at += 2 + short(at)) names.push(UTF16.decode(sized(at)));
      continue;
    }
    if (end - block < BLOCK.shortestOfColumn) continue;
    const properties = getOrAdd(columns, UTF16.decode(sized(block + BLOCK.columnNameAt)), (): Properties => new Map());
    const first = block + BLOCK.header + view.getUint32(block + BLOCK.header, true);
    for (let at = first; at + PROPERTY.shortest <= end; at += Math.max(PROPERTY.shortest, short(at))) {
      const [name, value] = [names[short(at + PROPERTY.nameAt)], sized(at + PROPERTY.valueAt)];
      if (name && value.length > 0) properties.set(name, value);
    }
  }
  return columns;
}
