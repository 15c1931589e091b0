import type { Row } from './formats.ts';
import type { Words } from './languages.ts';
import type { Plan } from './plan.ts';
import type { Line } from './programs.ts';

export type Key = keyof Line | 'department' | 'occupants' | 'cost' | 'remarks';
/** `over` is the heading that spans the column and its like. */
export type Column = { key: Key; label: string; unit?: string; over?: string };

const FIGURES: Record<Plan['figures'], Key[]> = {
  all: ['quantity', 'each', 'total'],
  'no total': ['quantity', 'each'],
  'no unit area': ['quantity', 'total'],
  'no quantity': ['each', 'total'],
  'area only': ['total'],
  'by storey': ['ground', 'first', 'second', 'quantity', 'each', 'total'],
  'existing and proposed': ['oldQuantity', 'oldTotal', 'quantity', 'each', 'total'],
};
const WITH_DEPARTMENT: Plan['grouping'][] = ['column', 'sparse column', 'stepped'];

export function columnsOf(plan: Plan, words: Words): Column[] {
  const unit = plan.areaUnit === 'ft2' ? 'SF' : 'm²';
  const proposed = plan.figures === 'existing and proposed' ? words.proposed : undefined;
  const storey = (number: number) => ({
    label: plan.language === 'Korean' ? `${number}${words.storey}` : `${words.storey} ${number}`,
    over: words.quantity,
  });
  const columns: Record<Key, Omit<Column, 'key'>> = {
    department: { label: words.department },
    room: { label: words.room },
    ground: storey(1),
    first: storey(2),
    second: storey(3),
    oldQuantity: { label: words.quantity, over: words.existing },
    oldTotal: { label: words.total, unit, over: words.existing },
    quantity: { label: words.quantity, over: proposed },
    each: { label: words.each, unit, over: proposed ?? words.area },
    total: { label: plan.figures === 'area only' ? words.area : words.total, unit, over: proposed ?? words.area },
    occupants: { label: words.occupants },
    cost: { label: words.cost, unit: plan.areaUnit === 'ft2' ? '$' : '€' },
    remarks: { label: words.remarks },
  };
  const keys: Key[] = ['room', ...FIGURES[plan.figures]];
  if (WITH_DEPARTMENT.includes(plan.grouping)) keys.unshift('department');
  if (plan.hasOccupants) keys.push('occupants');
  if (plan.hasCosts) keys.push('cost');
  if (plan.hasRemarks) keys.push('remarks');
  return keys.map((key) => ({ key, ...columns[key] }));
}

export function headerOf(plan: Plan, words: Words, columns: Column[]): Row[] {
  const withUnit = (label: string, unit?: string) => (unit ? `${label} (${unit})` : label);
  // With no heading above it, a label must say for itself whether it is existing or proposed.
  const inFull = ({ label, over }: Column) =>
    over === words.existing || over === words.proposed ? `${over}: ${label}` : label;
  const spans = columns.map(({ over }, at) => {
    if (!over || over === columns[at - 1]?.over) return {};
    return { value: over, span: columns.filter((column) => column.over === over).length };
  });
  const headers: Record<Plan['header'], Row['cells'][]> = {
    'one row': [columns.map((column) => ({ value: withUnit(inFull(column), column.unit) }))],
    'units below': [columns.map((column) => ({ value: inFull(column) })), columns.map(({ unit }) => ({ value: unit }))],
    spanning: [spans, columns.map(({ label, unit }) => ({ value: withUnit(label, unit) }))],
    none: [],
  };
  return headers[plan.header].map((cells) => ({ cells, isBold: true }));
}
