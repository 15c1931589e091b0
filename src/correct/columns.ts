import { AREA_FIELDS, plainSource, refineField, replaceFields, sourceIn, spelledOut } from '../audit/edits/fields.ts';
import type { AuditedColumn } from '../audit/evidence/columns.ts';
import type { RoomTable } from '../audit/evidence/room-table.ts';
import { UNIT_WORDS } from '../audit/wording.ts';
import { valueAt } from '../mapping/edit/edit-data.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import type { Field } from '../mapping/language/fields.ts';
import { isFigure } from '../mapping/layout/wanted.ts';
import { columnLetters, type Position } from '../support/address.ts';
import { keysOf, listOf, unique } from '../support/collections.ts';
import { capitalised } from '../support/text.ts';
import type { AreaUnit } from '../support/units.ts';
import { COLUMN_ROLE_LABELS, type ColumnRole, type MappingChange, Obstacle, type PointedSheet } from './correction.ts';
import { pointedAt } from './pointed.ts';
import { byColumn, byRole, byUnit } from './settles.ts';
import { addPlainTable } from './tables.ts';

type Sources = Partial<Record<Field, unknown>>;

const GROUPING: ColumnRole[] = ['department', 'subdepartment', 'storey', 'building'];
/** A column of groups with more blanks than this names each group only where it starts. */
const FILLED_THROUGHOUT = 0.75;

const isArea = (field: Field): boolean => AREA_FIELDS.some((each) => each === field);

const fieldOf = (role: ColumnRole): Field | undefined =>
  role === 'none' ? undefined : role === 'subdepartment' ? 'department' : role;

/** The fields that read a column, in any scenario. */
export function fieldsOf({ table }: RoomTable, column: AuditedColumn): Field[] {
  const mapped = [table.fields, ...Object.values(table.scenarios)].flatMap((fields) => keysOf(fields));
  return unique(mapped).filter((field) => column.gives(field));
}

export function giveColumnRole(subject: PointedSheet, cell: Position, role: ColumnRole): MappingChange {
  const { table, column } = pointedAt(subject, cell) ?? {};
  const field = fieldOf(role);
  const what = role === 'none' ? 'is kept as other data' : `holds: ${COLUMN_ROLE_LABELS[role].toLowerCase()}`;
  if (!table) {
    const edits = addPlainTable(subject, field && { field, column: cell.column });
    return { sentence: `Column ${columnLetters(cell.column)} ${what}.`, edits, settles: byRole(subject.sheet, role) };
  }
  if (!column) throw new Obstacle('This cell is outside the table. Select the whole table, and read those cells.');

  const former = fieldsOf(table, column).filter((each) => each !== field);
  if (former.includes('name')) throw new Obstacle('The rooms need names. First point at the column that has them.');
  const sources: Sources = Object.fromEntries(former.map((each) => [each, sourcesWithout(table, each, column)]));
  if (field) Object.assign(sources, sourcesFor(table, column, role, field));
  return {
    sentence: `${capitalised(column.called)} ${what}.`,
    edits: [...(field ? followInRules(table, field, column) : []), ...replaceFields(table, sources)],
    settles: byColumn(column, role),
  };
}

/** A rule that takes a row's own figures from the column which had the role, takes them from the new one. */
function followInRules(table: RoomTable, field: Field, column: AuditedColumn): Edit[] {
  const former = table.columnOf(field);
  return table.table.rows.flatMap((rule, at) =>
    keysOf(rule.fields ?? {}).flatMap((key): Edit[] => {
      const [source, ...others] = rule.fields?.[key] ?? [];
      const read = source && former?.band.columnOf(source, isFigure(key) ? table.scenario : undefined);
      if (!former || others.length > 0 || read !== former.index) return [];
      const path = ['rows', at, 'fields', key];
      const { header, under, column: _, ...more } = spelledOut(valueAt(table.written, path));
      return [{ set: ['tables', table.index, ...path], to: { ...column.source, ...more } }];
    }),
  );
}

/** A field with several columns, such as the levels of departments, keeps its others. */
function sourcesWithout(table: RoomTable, field: Field, column: AuditedColumn): unknown {
  const parsed = table.table.fields[field] ?? [];
  const kept = listOf(sourceIn(table, field)).filter(
    (_, at) => parsed[at] && column.band.columnOf(parsed[at]) !== column.index,
  );
  return parsed.length > 1 ? (kept.length > 1 ? kept : kept[0]) : undefined;
}

function sourcesFor(table: RoomTable, column: AuditedColumn, role: ColumnRole, field: Field): Sources {
  const hasBlanks = column.filled < 1;
  if (GROUPING.includes(role)) {
    const source = column.filled < FILLED_THROUGHOUT ? { ...column.source, fill: 'down' } : plainSource(column);
    const others = column.gives(field) ? sourcesWithout(table, field, column) : sourceIn(table, field);
    return { [field]: role === 'subdepartment' ? [...listOf(others), source] : source };
  }
  if (field === 'quantity' && hasBlanks && !table.maps('totalArea'))
    return { quantity: { ...column.source, blank: 1 } };
  // A column of areas stays one in the same way: with its unit, or its lookup.
  const asArea = isArea(field) ? AREA_FIELDS.find((each) => table.columnOf(each) === column) : undefined;
  return { [field]: asArea ? sourceIn(table, asArea) : plainSource(column), ...withoutRivalArea(table, column, field) };
}

/** A total may be off its product by this share. */
const ROUNDING = 0.01;

/** Drops the other column of areas if it contradicts the one that was pointed at in most lines. */
function withoutRivalArea(table: RoomTable, column: AuditedColumn, field: Field): Sources {
  const other = AREA_FIELDS.find((each) => each !== field);
  const rival = other && isArea(field) ? table.columnOf(other) : undefined;
  if (!other || !rival || rival === column) return {};
  const [each, all] = field === 'unitArea' ? [column, rival] : [rival, column];
  const agreeing = table.lines.filter((line) => {
    const ratio = (all.valueIn(line) ?? Number.NaN) / (each.valueIn(line) ?? Number.NaN);
    return Math.abs(ratio / (line.shown.quantity ?? Math.round(ratio)) - 1) < ROUNDING;
  });
  return agreeing.length * 2 > table.lines.length ? {} : { [other]: undefined };
}

export function giveUnit(subject: PointedSheet, cell: Position, unit: AreaUnit): MappingChange {
  const { table } = pointedAt(subject, cell) ?? {};
  const fields = ([...AREA_FIELDS, 'grossArea'] as const).filter((field) => table?.maps(field));
  if (!table || fields.length === 0) throw new Obstacle('First point at the column that has the areas.');
  const isOnlyTable = subject.evidence?.tables.length === 1;
  const forProgram = [
    { set: ['units', 'area'], to: unit },
    { remove: ['units', 'note'] },
    { remove: ['units', 'usualRoom'] },
  ];
  return {
    sentence: `The areas on "${subject.sheet.name}" are in ${UNIT_WORDS[unit]}.`,
    edits: [...fields.map((field) => refineField(table, field, { unit })), ...(isOnlyTable ? forProgram : [])],
    settles: byUnit(subject.sheet),
  };
}
