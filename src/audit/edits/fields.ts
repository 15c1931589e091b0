import { valueAt } from '../../mapping/edit/edit-data.ts';
import type { Edit } from '../../mapping/edit/edit-mapping.ts';
import type { Path } from '../../mapping/language/explain-issue.ts';
import type { Field } from '../../mapping/language/fields.ts';
import type { Written } from '../../mapping/language/parse-mapping.ts';
import { keysOf } from '../../support/collections.ts';
import type { AreaUnit } from '../../support/units.ts';
import type { AuditedColumn } from '../evidence/columns.ts';
import type { RoomTable } from '../evidence/room-table.ts';

export const AREA_FIELDS = ['unitArea', 'totalArea'] as const;

/** A field of the exported scenario stands under `scenarios` if it has a source of its own there. */
function pathOf({ index, table, scenario }: RoomTable, field: Field): Path {
  return table.scenarios[scenario]?.[field]
    ? ['tables', index, 'scenarios', scenario, field]
    : ['tables', index, 'fields', field];
}

/** The source of a field as it is written. */
export const sourceIn = (table: RoomTable, field: Field): unknown =>
  valueAt(table.written, pathOf(table, field).slice(2));

export const setField = (table: RoomTable, field: Field, source: unknown): Edit =>
  source === undefined ? { remove: pathOf(table, field) } : { set: pathOf(table, field), to: source };

/** A source in full, so that keys can be added to it. */
export function spelledOut(source: unknown): Written {
  if (typeof source === 'string') return { header: source };
  return typeof source === 'number' ? { value: source } : { ...Object(source) };
}

export const refineField = (table: RoomTable, field: Field, more: Written): Edit =>
  setField(table, field, { ...spelledOut(sourceIn(table, field)), ...more });

/** `{ header: Qty }` is written `Qty`. */
export const plainSource = ({ source }: AuditedColumn): unknown =>
  'header' in source && !source.under ? source.header : source;

/** A column that this file has and its template may lack, so that the mapping goes on fitting both. */
export const optionalSource = ({ source }: AuditedColumn, more: Written = {}): Written => ({
  ...source,
  optional: 'header' in source || undefined,
  ...more,
});

/** Multiplies each of the table's areas. */
export const multiplyAreas = (table: RoomTable, by: unknown): Edit[] =>
  AREA_FIELDS.filter((field) => table.maps(field)).map((field) =>
    setField(table, field, { multiply: [sourceIn(table, field), by] }),
  );

/** Multiplies the number of rooms, and with it the total of each line unless that is left out. */
export function multiplyQuantity(table: RoomTable, by: unknown): Edit[] {
  const quantity = table.maps('quantity') && { blank: 1, ...spelledOut(sourceIn(table, 'quantity')) };
  const total = sourceIn(table, 'totalArea');
  return [
    setField(table, 'quantity', quantity ? { multiply: [quantity, by] } : by),
    ...(total === undefined ? [] : [setField(table, 'totalArea', { multiply: [total, by] })]),
  ];
}

/** Renames a field, also in the rules that speak of it. */
export function moveField(table: RoomTable, from: Field, to: Field): Edit[] {
  const path = pathOf(table, from);
  return [
    { set: [...path.slice(0, -1), to], to: sourceIn(table, from) },
    { remove: path },
    ...renameInRules(table, { [from]: to }),
  ];
}

/** Gives fields other sources, or none. A rule that tests a field which goes tests its column from then on. */
export function replaceFields(table: RoomTable, sources: Partial<Record<Field, unknown>>): Edit[] {
  const gone = keysOf(sources).filter((field) => sources[field] === undefined);
  const titles = gone.flatMap((field) => {
    const column = table.columnOf(field) ?? table.columns.find((each) => each.gives(field));
    const source = column && plainSource(column);
    return column
      ? [[field, typeof source === 'string' && source === column.title ? source : `$${column.letters}`]]
      : [];
  });
  return [
    ...keysOf(sources).map((field) => setField(table, field, sources[field])),
    ...renameInRules(table, Object.fromEntries(titles)),
  ];
}

function renameInRules({ written, index }: RoomTable, names: Record<string, string>): Edit[] {
  return (Array.isArray(written.rows) ? written.rows : []).flatMap(({ when }: Written, at): Edit[] => {
    const text = JSON.stringify(when);
    const renamed = text.replace(/"(\w+)"/g, (all, name: string) =>
      Object.hasOwn(names, name) ? JSON.stringify(names[name]) : all,
    );
    return renamed === text ? [] : [{ set: ['tables', index, 'rows', at, 'when'], to: JSON.parse(renamed) }];
  });
}

/** The table's sources of areas, read in this unit. */
export const areasIn = (table: RoomTable, unit: AreaUnit): Written =>
  Object.fromEntries(
    AREA_FIELDS.filter((field) => table.maps(field)).map((field) => [
      field,
      { ...spelledOut(sourceIn(table, field)), unit },
    ]),
  );
