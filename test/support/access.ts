// Writes the least of an Access 2000 database that a reader needs: no indexes, and one page of records to a table.
const PAGE = 4096;
const TYPES = { integer: 3, long: 4, double: 7, text: 10, ole: 11, memo: 12, complex: 18 };
export const [DELETED, MOVED] = [0x8000, 0x4000];

type Value = string | number | Buffer | undefined;
/** A record, or a pointer to another slot of its page. */
type Slot = Value[] | { flags: number; values?: Value[]; movedTo?: number };

export interface AccessTable {
  name: string;
  columns: Record<string, keyof typeof TYPES>;
  slots: Slot[];
  properties?: Record<string, Record<string, number | string>>;
}

export interface AccessLink {
  name: string;
  type?: number;
  database?: string;
  connect?: string;
  foreignName?: string;
}

function int(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
}
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const sized = (bytes: Buffer) => Buffer.concat([int(bytes.length, 2), bytes]);
const inline = (bytes: Buffer) => Buffer.concat([int(bytes.length, 3), int(0x80, 1), Buffer.alloc(8), bytes]);

function encode(value: Value, type: keyof typeof TYPES): Buffer {
  if (value === undefined) return Buffer.alloc(0);
  if (typeof value === 'string') return type === 'memo' ? inline(utf16(value)) : utf16(value);
  if (typeof value !== 'number') return inline(value);
  return type === 'double' ? Buffer.from(Float64Array.of(value).buffer) : int(value, type === 'integer' ? 2 : 4);
}

/** Every column is stored as one of variable length. */
function record(values: Value[], { columns }: AccessTable): Buffer {
  const fields = Object.values(columns).map((type, index) => encode(values[index], type));
  const offsets = [2];
  for (const field of fields) offsets.unshift(offsets[0] + field.length);
  const filled = fields.reduce((mask, field, index) => mask | (field.length > 0 ? 1 << index : 0), 0);
  const [count, mask] = [int(fields.length, 2), int(filled, Math.ceil(fields.length / 8))];
  return Buffer.concat([count, ...fields, ...offsets.map((offset) => int(offset, 2)), count, mask]);
}

function dataPage(owner: number, records: { bytes: Buffer; flags: number }[]): Buffer {
  const page = Buffer.alloc(PAGE);
  page.writeUInt16LE(0x0101);
  page.writeUInt32LE(owner, 4);
  page.writeUInt16LE(records.length, 12);
  let start = PAGE;
  for (const [index, { bytes, flags }] of records.entries()) {
    start -= bytes.length;
    bytes.copy(page, start);
    page.writeUInt16LE(start | flags, 14 + 2 * index);
  }
  return page;
}

/** Its definition, the map of its pages, and its records. */
function tablePages(table: AccessTable, first: number): Buffer[] {
  const columns = Object.entries(table.columns);
  const definition = Buffer.alloc(PAGE);
  definition.writeUInt16LE(0x0102);
  definition.writeUInt32LE(table.slots.filter(Array.isArray).length, 16);
  definition.writeUInt16LE(columns.length, 43);
  definition.writeUInt16LE(columns.length, 45);
  definition.writeUInt32LE((first + 1) << 8, 55);
  for (const [index, [, type]] of columns.entries())
    definition.set([TYPES[type], 0, 0, 0, 0, index, 0, index], 63 + 25 * index);
  Buffer.concat(columns.map(([name]) => sized(utf16(name)))).copy(definition, 63 + 25 * columns.length);
  const map = Buffer.concat([int(0, 1), int(first + 2, 4), int(1, 1)]);
  const records = table.slots.map((slot) => {
    const { flags, values, movedTo = 0 } = Array.isArray(slot) ? { flags: 0, values: slot } : slot;
    return { flags, bytes: values ? record(values, table) : int(((first + 2) << 8) | movedTo, 4) };
  });
  return [definition, dataPage(0, [{ bytes: map, flags: 0 }]), dataPage(first, records)];
}

function propertyBlocks({ properties = {} }: AccessTable): Buffer {
  const block = (kind: number, parts: Buffer[]) =>
    Buffer.concat([int(Buffer.concat(parts).length + 6, 4), int(kind, 2), ...parts]);
  const names = [...new Set(Object.values(properties).flatMap(Object.keys))];
  const columns = Object.entries(properties).map(([column, own]) => {
    const entries = Object.entries(own).map(([name, value]) => {
      const bytes = typeof value === 'string' ? utf16(value) : int(value, 1);
      return Buffer.concat([int(bytes.length + 8, 2), int(0, 2), int(names.indexOf(name), 2), sized(bytes)]);
    });
    return block(1, [int(utf16(column).length + 6, 4), sized(utf16(column)), ...entries]);
  });
  return Buffer.concat([
    Buffer.from('MR2\0'),
    block(
      0x80,
      names.map((name) => sized(utf16(name))),
    ),
    ...columns,
  ]);
}

function rc4(key: Buffer, bytes: Buffer): Buffer {
  const state = Array.from({ length: 256 }, (_, index) => index);
  let j = 0;
  const stir = (i: number, more: number) => {
    j = (j + state[i] + more) % 256;
    [state[i], state[j]] = [state[j], state[i]];
    return state[(state[i] + state[j]) % 256];
  };
  for (let i = 0; i < 256; i++) stir(i, key[i % key.length]);
  j = 0;
  return Buffer.from(bytes.map((byte, index) => byte ^ stir((index + 1) % 256, 0)));
}

/** The header is masked under a fixed key. It holds the key of the other pages, or 0 if they are not encoded. */
function headerPage(key: number): Buffer {
  const page = Buffer.alloc(PAGE);
  page.write('\0\x01\0\0Standard Jet DB\0\x01', 'latin1');
  page.writeUInt32LE(key, 0x3e);
  rc4(int(0x6b39dac7, 4), page.subarray(0x18, 0x98)).copy(page, 0x18);
  return page;
}

export function accessDatabase(tables: AccessTable[], links: AccessLink[] = [], isEncoded = false): Buffer {
  const pageOf = (index: number) => 5 + 3 * index;
  const catalogue: AccessTable = {
    name: 'MSysObjects',
    columns: {
      Id: 'long',
      Name: 'text',
      Type: 'integer',
      Flags: 'long',
      LvProp: 'ole',
      Database: 'memo',
      Connect: 'memo',
      ForeignName: 'text',
    },
    slots: [
      [2, 'MSysObjects', 1, 2],
      ...tables.map((table, index) => [pageOf(index), table.name, 1, 0, propertyBlocks(table)]),
      ...links.map(({ name, type = 6, database, connect, foreignName }) => [
        0,
        name,
        type,
        0,
        undefined,
        database,
        connect,
        foreignName,
      ]),
    ],
  };
  const own = tables.flatMap((table, index) => tablePages(table, pageOf(index)));
  const pages = [Buffer.alloc(PAGE), ...tablePages(catalogue, 2), ...own];
  const key = isEncoded ? 0x12345678 : 0;
  return Buffer.concat([
    headerPage(key),
    ...pages.map((page, index) => (key ? rc4(int(key ^ (index + 1), 4), page) : page)),
  ]);
}
