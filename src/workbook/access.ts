import MDBReader, { type Column, type Value } from 'mdb-reader';
import { finding } from '../findings/findings.ts';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { bufferOf } from '../support/bytes.ts';
import { messageOf } from '../support/text.ts';
import { isDeletedTable, isEncoded, withoutDeletedRecords } from './access/deleted.ts';
import { sourceOfLink } from './access/links.ts';
import { columnProperties, type Properties } from './access/properties.ts';
import type { WorkbookBuilder } from './builder.ts';
import { isoDate } from './display.ts';
import type { Cell, CellValue, Sheet } from './workbook.ts';

type AccessTable = ReturnType<MDBReader['getTable']>;

/** Records are read in batches, so that a limit can stop a huge table before it is all in memory. */
const BATCH = 20_000;
/** The page of Access 97. Those of later versions are twice that. */
const SMALLEST_PAGE = 2048;
/** A single-precision number has no more, and the rest would be noise. */
const SINGLE_DIGITS = 7;
const UNREAD_TYPES = ['ole', 'binary', 'complex'];
const CATALOGUE_COLUMNS = ['Name', 'Type', 'LvProp', 'Database', 'Connect', 'ForeignName'];
const LOCAL_TABLE = 1;
/** The value of the property `TextFormat`. */
const RICH_TEXT = 1;

/** Each table becomes a sheet, with its column names in row 1. */
export async function readAccess(bytes: Buffer, builder: WorkbookBuilder): Promise<void> {
  const database = open(bytes);
  const { remarks } = builder.workbook;
  const catalogue = database.getTable('MSysObjects').getData({ columns: CATALOGUE_COLUMNS });
  const names = database.getTableNames().filter((name) => !isDeletedTable(name));
  enforceLimit('sheets', names.length);
  for (const name of names) {
    const table = database.getTable(name);
    const stored = catalogue.find((entry) => entry.Name === name && entry.Type === LOCAL_TABLE)?.LvProp;
    const properties = columnProperties(stored instanceof Uint8Array ? stored : new Uint8Array());
    const sheet = builder.addSheet(name);
    const found = await readTable(table, properties, sheet, builder);
    if (found > table.rowCount && isEncoded(bytes)) {
      remarks.push(finding('records-deleted', { sheet: sheet.name }, { stated: table.rowCount, found }));
    }
    for (const column of table.getColumns()) {
      if (found === 0 || !hasSeveralValues(column, properties.get(column.name))) continue;
      remarks.push(finding('field-multivalued', { sheet: sheet.name }, { field: column.name }));
    }
  }

  const links = catalogue.flatMap((entry) => {
    const [table, source] = [String(entry.Name), sourceOfLink(entry)];
    return source === undefined || isDeletedTable(table) ? [] : [{ table, source }];
  });
  builder.links.push(...links);
}

/** Attachments and a memo's history are complex too, but only a lookup field has a list to choose from. */
const hasSeveralValues = ({ type }: Column, properties?: Properties): boolean =>
  type === 'complex' && ['AllowMultipleValues', 'RowSource'].some((name) => properties?.get(name)?.some(Boolean));

/** Returns the number of records. */
async function readTable(
  table: AccessTable,
  properties: Map<string, Properties>,
  sheet: Sheet,
  builder: WorkbookBuilder,
): Promise<number> {
  const all = table.getColumns();
  // mdb-reader decodes the stored result of a calculated column as if it were plain, which gives wrong values.
  const isCalculated = ({ name }: Column): boolean => properties.get(name)?.has('Expression') ?? false;
  const isRich = ({ name }: Column): boolean => properties.get(name)?.get('TextFormat')?.[0] === RICH_TEXT;
  const columns = all
    .filter((each) => !isCalculated(each) && !UNREAD_TYPES.includes(each.type))
    .map((each) => each.name);
  const rich = all.some(isRich) ? await import('./access/rich-memo.ts') : undefined;
  const cellOf = (stored: Value | undefined, column: Column): Cell | undefined => {
    if (isCalculated(column)) return { value: { error: '#CALCULATED!' } };
    if (rich && typeof stored === 'string' && isRich(column)) return rich.richMemoCell(stored);
    const value = cellValue(stored, column);
    return value === undefined ? undefined : { value };
  };

  for (const [index, column] of all.entries()) builder.put(sheet, 0, index, { value: column.name });
  for (let rowOffset = 0; ; rowOffset += BATCH) {
    const records = table.getData({ columns, rowOffset, rowLimit: BATCH });
    for (const [row, record] of records.entries()) {
      for (const [index, column] of all.entries()) {
        const cell = cellOf(record[column.name], column);
        if (cell) builder.put(sheet, rowOffset + row + 1, index, cell);
      }
    }
    if (records.length < BATCH) return rowOffset + records.length;
  }
}

function open(bytes: Buffer): MDBReader {
  if (bytes.length % SMALLEST_PAGE !== 0)
    refuse('file-damaged', { reason: 'the database ends in the middle of a page' });
  try {
    return new MDBReader(bufferOf(withoutDeletedRecords(bytes)));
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
  if (type === 'float' && typeof value === 'number') return Number(value.toPrecision(SINGLE_DIGITS));
  return (type === 'currency' || type === 'numeric') && value !== undefined ? Number(value) : value;
}
