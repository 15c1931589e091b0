import { convertUnit } from '../../support/units.ts';
import { isPerPerson } from '../../values/rates.ts';
import type { AuditedColumn } from './columns.ts';
import type { RoomTable } from './room-table.ts';
import type { AuditedRow } from './rows.ts';

/** How columns relate shows in their first lines. */
const COMPARED_LINES = 100;
/** The share of lines in which a relation must hold, since a sheet may have a slip or two. */
const MOST_LINES = 0.8;

/** Whether its header speaks of an area, and not of a rate, a price or a difference. */
export function holdsAreas(column: AuditedColumn): boolean {
  const isRate = isPerPerson(column.title) || /\/ ?(m|sf|sq|ft)/i.test(column.title);
  if (isRate || column.says('other', 'surface', 'guideline', 'height', 'width', 'length')) return false;
  return column.isNumeric && (!!column.unit || (column.says('area', 'net') && !column.says('number', 'grossing')));
}

/** A figure may be off by its own rounding, and by that of the figures that it follows from. */
const ROUNDING = { toWhole: 0.5, onePartIn: 200 };

/** Whether a column has, in most lines, the value that follows from other cells. */
export function followsFrom(
  { lines }: RoomTable,
  column: AuditedColumn,
  expected: (line: AuditedRow) => number | undefined,
  share = MOST_LINES,
): boolean {
  const pairs = lines.slice(0, COMPARED_LINES).flatMap((line) => {
    const [value, other] = [column.valueIn(line), expected(line)];
    return value && other ? { value, other } : [];
  });
  const agreeing = pairs.filter(
    ({ value, other }) => Math.abs(value - other) <= ROUNDING.toWhole + value / ROUNDING.onePartIn,
  );
  return pairs.length > 0 && agreeing.length >= pairs.length * share;
}

/** Whether it only says again what was read: the area of a line or of one room, in either unit. */
export function repeatsAreas(table: RoomTable, column: AuditedColumn): boolean {
  const measures = [({ area }: AuditedRow) => area, ({ area, shown }: AuditedRow) => area / (shown.quantity ?? 1)];
  const scales = [1, convertUnit(1, 'm2', 'ft2'), convertUnit(1, 'ft2', 'm2')];
  return measures.some((measure) =>
    scales.some((scale) => followsFrom(table, column, (line) => measure(line) * scale, 1)),
  );
}

export const isWhole = ({ values }: AuditedColumn): boolean =>
  values.every(Number.isInteger) && values.some((value) => value > 1);

/** The two columns whose product this one is. The nearest are tried first. */
export function factorsOf(
  table: RoomTable,
  total: AuditedColumn,
): { quantity: AuditedColumn; each: AuditedColumn } | undefined {
  const distance = (column: AuditedColumn): number => Math.abs(column.index - total.index);
  const others = table.columns
    .filter((column) => column !== total && column.isNumeric)
    .sort((a, b) => distance(a) - distance(b));
  for (const quantity of others.filter((column) => isWhole(column) && !holdsAreas(column))) {
    const timesQuantity = (column: AuditedColumn) => (line: AuditedRow) =>
      (quantity.valueIn(line) ?? 0) * (column.valueIn(line) ?? 0);
    const each = others.find((column) => column !== quantity && followsFrom(table, total, timesQuantity(column)));
    if (each) return { quantity, each };
  }
  return undefined;
}

/** Whether the lines' own totals are their areas times this column. */
export function isInTotals(table: RoomTable, column: AuditedColumn, scale = 1): boolean {
  const total = table.maps('unitArea') ? table.columnOf('totalArea') : undefined;
  const isMultiplied = (line: AuditedRow): number => line.area * (column.valueIn(line) ?? 1 / scale) * scale;
  return !!total && !followsFrom(table, total, ({ area }) => area, 1) && followsFrom(table, total, isMultiplied, 1);
}
