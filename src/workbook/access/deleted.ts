import { viewOf } from '../../support/bytes.ts';
/** Access renames a deleted table, and purges it only when the database is compacted. */
export const isDeletedTable = (name: string): boolean => /^~TMPCLP/i.test(name);

/** The sizes of Access 97, and of every later version. `slotCount` is where a page says how many slots it has. */
const LAYOUTS = { old: { pageSize: 2048, slotCount: 8 }, new: { pageSize: 4096, slotCount: 12 } };
const VERSION_AT = 0x14;
const OWNER_AT = 4;
/** The first two bytes of a page. */
const [DATA_PAGE, TABLE_PAGE] = [0x0101, 0x0102];
const CATALOGUE_PAGE = 2;
/** A slot is the place of a record in its page, with two flags. */
const [DELETED, MOVED, PLACE] = [0x8000, 0x4000, 0x1fff];

const layoutOf = (bytes: Uint8Array) => (bytes[VERSION_AT] === 0 ? LAYOUTS.old : LAYOUTS.new);

function kindOf(bytes: Uint8Array, page: number): number | undefined {
  const start = page * layoutOf(bytes).pageSize;
  return start + layoutOf(bytes).pageSize <= bytes.length ? viewOf(bytes).getUint16(start, true) : undefined;
}

/** An encoded database opens without a password, but only mdb-reader sees its pages in the clear. */
export const isEncoded = (bytes: Uint8Array): boolean => kindOf(bytes, CATALOGUE_PAGE) !== TABLE_PAGE;

/**
 * A record that outgrows its page moves to a slot that is flagged DELETED, and its first slot, flagged MOVED, points
 * there. mdb-reader passes over MOVED slots and reads all others, so it also reads records that really are deleted.
 * This gives a copy of the database in which those are flagged MOVED as well.
 */
export function withoutDeletedRecords(bytes: Uint8Array): Uint8Array {
  if (isEncoded(bytes)) return bytes;
  const { pageSize, slotCount } = layoutOf(bytes);
  const view = viewOf(bytes);
  const slotAt = (page: number, row: number): number => page * pageSize + slotCount + 2 + 2 * row;
  const flagsOf = (slot: number): number => view.getUint16(slot, true) & (DELETED | MOVED);

  const deleted = new Set<number>();
  const pointers = new Set<number>();
  for (let page = 1; page < bytes.length / pageSize; page++) {
    if (kindOf(bytes, page) !== DATA_PAGE) continue;
    // Long texts and page maps lie on data pages too, which no table owns.
    if (kindOf(bytes, view.getUint32(page * pageSize + OWNER_AT, true)) !== TABLE_PAGE) continue;
    const end = Math.min(slotAt(page, view.getUint16(page * pageSize + slotCount, true)), (page + 1) * pageSize);
    for (let slot = slotAt(page, 0); slot < end; slot += 2) {
      if (flagsOf(slot) === DELETED) deleted.add(slot);
      if (flagsOf(slot) === MOVED) pointers.add(slot);
    }
  }

  for (const slot of pointers) {
    const record = slot - (slot % pageSize) + (view.getUint16(slot, true) & PLACE);
    if (record + 4 > bytes.length) continue;
    const pointer = view.getUint32(record, true);
    const [page, row] = [pointer >>> 8, pointer & 0xff];
    if (kindOf(bytes, page) !== DATA_PAGE) continue;
    deleted.delete(slotAt(page, row));
    // A record may have moved twice. The loop also visits what is added to the set.
    if (flagsOf(slotAt(page, row)) & MOVED) pointers.add(slotAt(page, row));
  }

  if (deleted.size === 0) return bytes;
  const copy = new Uint8Array(bytes);
  for (const slot of deleted) viewOf(copy).setUint16(slot, view.getUint16(slot, true) | MOVED, true);
  return copy;
}
