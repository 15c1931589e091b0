import type { Edit } from '../../mapping/edit/edit-mapping.ts';
import { sheetPattern, writtenRange } from '../../mapping/edit/written-places.ts';
import type { Mapping, Written } from '../../mapping/language/parse-mapping.ts';
import { matcher } from '../../mapping/language/pattern.ts';
import type { Table } from '../../mapping/language/schema.ts';
import { isExcepted, selectSheets, sheetChoiceOf } from '../../mapping/layout/locate.ts';
import { EVERYWHERE } from '../../support/address.ts';
import { unique } from '../../support/collections.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { RoomTable } from '../evidence/room-table.ts';
import type { UnreadTable } from '../evidence/unread.ts';
import { oneOrList } from './rows.ts';

interface SheetChange {
  leaveOut?: Sheet[];
  read?: UnreadTable[];
}

/** Makes the mapping read some sheets no more, and others that it does not read yet. */
export function changeSheets(evidence: Evidence, { leaveOut = [], read = [] }: SheetChange): Edit[] {
  const { mapping, layout, workbook } = evidence;
  const foreign = read.filter(({ fits }) => !fits);
  const own = mapping.tables.flatMap((table, index): Edit[] => {
    const used = [
      ...layout.blocks.filter((block) => block.table === table).map(({ grid }) => grid.sheet),
      ...layout.skipped.filter(({ path }) => path[1] === index).map(({ sheet }) => sheet),
    ];
    const added = read.filter(({ fits }) => fits?.table === table).map(({ sheet }) => sheet);
    const selected = table.holds === 'spaces' ? selectSheets(workbook, table) : [];
    const fitting = evidence.unread.filter(({ fits }) => fits?.table === table).map(({ sheet }) => sheet);
    const removed = leaveOut.filter(
      (sheet) => used.includes(sheet) || (fitting.includes(sheet) && !isExcepted(table, sheet)),
    );
    if (added.length + removed.length === 0) return [];
    const isEmptied = added.length === 0 && used.every((sheet) => removed.includes(sheet)) && !table.optional;
    return [
      { set: ['tables', index, 'sheets'], to: writtenSheets(table, added, removed, selected) },
      ...(isEmptied ? [{ set: ['tables', index, 'optional'], to: true }] : []),
    ];
  });
  return [...own, ...foreign.flatMap((table) => addTable(evidence, table))];
}

function writtenSheets(table: Table, added: Sheet[], removed: Sheet[], selected: Sheet[]): unknown {
  const { only, oneOf, except = [] } = sheetChoiceOf(table);
  const missing = added.filter((sheet) => !selected.includes(sheet)).map(sheetPattern);
  const excepted = unique([
    ...except.filter((pattern) => !added.some(({ name }) => matcher(pattern)(name))),
    ...removed.map(sheetPattern),
  ]);
  const listed = only && !only.includes('*') ? unique([...only, ...missing]) : undefined;
  if (excepted.length === 0 && !oneOf) return listed ? oneOrList(listed) : '*';
  return {
    only: listed && oneOrList(listed),
    oneOf: oneOf && oneOrList([...oneOf, ...missing]),
    except: excepted.length > 0 ? oneOrList(excepted) : undefined,
  };
}

/** The new table is optional, so that the mapping still fits a file without it. */
function addTable({ mapping, tables }: Evidence, { written, sheet, beside }: UnreadTable): Edit[] {
  const [model] = tables;
  const [outside, own] = [fieldsFromOutside(model), Object(written.fields)];
  // A draft has the keys of the groups even where it found no column for them.
  const groups = { department: own.department ?? outside.department, storey: own.storey ?? outside.storey };
  const fields = { ...outside, ...own, ...groups };
  const range = beside && !written.range ? writtenRange(beside.range) : written.range;
  const item = { holds: 'spaces', sheets: sheetPattern(sheet), optional: true, ...written, range, fields };
  return [{ insert: ['tables'], item, at: mapping.tables.length }];
}

/** Where the sheet's name or a title cell gives the department or the storey, it does so for a further sheet too. */
function fieldsFromOutside(model: RoomTable | undefined): Written {
  const isFromOutside = (source: unknown): boolean => 'sheetName' in Object(source) || 'beside' in Object(source);
  const entries = Object.entries(Object(model?.written.fields)).flatMap(([field, given]) => {
    const source = [given].flat().find(isFromOutside);
    return source ? [[field, source]] : [];
  });
  return Object.fromEntries(entries);
}

/** Keeps a table from taking the cells of the one beside it for its own. */
export function keepApart(mapping: Mapping, { beside }: UnreadTable): Edit[] {
  if (!beside || beside.block.table.range || beside.side === 'above' || beside.side === 'below') return [];
  const { side, range, block } = beside;
  const own = side === 'right' ? { ...EVERYWHERE, right: range.left - 1 } : { ...EVERYWHERE, left: range.right + 1 };
  return [{ set: ['tables', mapping.tables.indexOf(block.table), 'range'], to: writtenRange(own) }];
}

/** Reads one sheet with a copy of its table, in which some fields differ. */
export function readApart(evidence: Evidence, table: RoomTable, sheet: Sheet, fields: Written): Edit[] {
  const own = {
    ...table.written,
    sheets: sheetPattern(sheet),
    optional: true,
    fields: { ...Object(table.written.fields), ...fields },
  };
  return [...changeSheets(evidence, { leaveOut: [sheet] }), { insert: ['tables'], item: own }];
}
