import MDBReader, { type Column, type Value } from 'mdb-reader';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { messageOf } from '../support/text.ts';
import type { WorkbookBuilder } from './builder.ts';
import { isoDate } from './display.ts';
import type { CellValue } from './workbook.ts';

const BATCH = 20_000;
const UNREAD_TYPES = ['ole', 'binary', 'complex'];

/** Each table becomes a sheet, with its column names in row 1. */
export function readAccess(bytes: Buffer, builder: WorkbookBuilder): void {
  const database = open(bytes);
  const catalogue = database.getTable('MSysObjects').getData({ columns: ['Name', 'Type', 'LvProp'] });
  enforceLimit('sheets', database.getTableNames().length);
  for (const name of database.getTableNames()) {
    const table = database.getTable(name);
    const properties = catalogue.find((entry) => entry.Name === name && entry.Type === 1)?.LvProp;
    const calculated = calculatedColumns(Buffer.isBuffer(properties) ? properties : Buffer.alloc(0));
    const all = table.getColumns();
    // mdb-reader decodes the stored result of a calculated column as if it were plain, which gives wrong values.
    const isCalculated = (column: Column): boolean => calculated.has(column.name);
    const columns = all
      .filter((each) => !isCalculated(each) && !UNREAD_TYPES.includes(each.type))
      .map((each) => each.name);

    const sheet = builder.addSheet(name);
    for (const [index, column] of all.entries()) builder.put(sheet, 0, index, { value: column.name });
    for (let rowOffset = 0, more = true; more; rowOffset += BATCH) {
      const records = table.getData({ columns, rowOffset, rowLimit: BATCH });
      for (const [row, record] of records.entries()) {
        for (const [index, column] of all.entries()) {
          const value = isCalculated(column) ? { error: '#CALCULATED!' } : cellValue(record[column.name], column);
          if (value !== undefined) builder.put(sheet, rowOffset + row + 1, index, { value });
        }
      }
      more = records.length === BATCH;
    }
  }
}

function open(bytes: Buffer): MDBReader {
  if (bytes.length % 2048 !== 0) refuse('file-damaged', { reason: 'the database ends in the middle of a page' });
  try {
    return new MDBReader(bytes);
  } catch (error) {
    // The encryption schemes that mdb-reader lacks are "not implemented".
    if (/not implemented/i.test(messageOf(error))) refuse('file-protected', {});
    throw error;
  }
}

function cellValue(value: Value | undefined, { type }: Column): CellValue | undefined {
  if (value instanceof Date) return { date: isoDate(value) };
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'object') return undefined;
  if (type === 'float' && typeof value === 'number') return Number(value.toPrecision(7));
  return (type === 'currency' || type === 'numeric') && value !== undefined ? Number(value) : value;
}

/**
 * The columns that have an `Expression` property. A table's properties are blocks of length and kind: one lists the
 * property names, and each other names a column and gives its properties by their place in that list.
 */
function calculatedColumns(properties: Buffer): Set<string> {
  const found = new Set<string>();
  if (properties.toString('latin1', 0, 3) !== 'MR2') return found;
  const textAt = (at: number): string => properties.toString('utf16le', at + 2, at + 2 + properties.readUInt16LE(at));
  const names: string[] = [];
  for (let block = 4, end = 0; block + 6 < properties.length; block = end) {
    end = block + Math.max(6, properties.readUInt32LE(block));
    if (properties.readUInt16LE(block + 4) === 0x80) {
      for (let at = block + 6; at < end; at += 2 + properties.readUInt16LE(at)) names.push(textAt(at));
      continue;
    }
    if (end - block < 12) continue;
    const first = block + 6 + properties.readUInt32LE(block + 6);
    for (let at = first; at + 8 <= end; at += Math.max(8, properties.readUInt16LE(at))) {
      const hasValue = properties.readUInt16LE(at + 6) > 0;
      if (hasValue && names[properties.readUInt16LE(at + 4)] === 'Expression') found.add(textAt(block + 10));
    }
  }
  return found;
}
