import { formatNumber, inWords } from '../support/text.ts';
import { type AreaUnit, formatArea } from '../support/units.ts';
import type { Change, Changes, ListedLine } from './diff.ts';

export interface ChangeRow {
  what: string;
  line: string;
  detail: string;
  cells: string;
}

export const signedArea = (change: number, unit: AreaUnit): string =>
  `${change > 0 ? '+' : ''}${formatArea(change, unit)}`;

const VERBS: Partial<Record<string, string>> = {
  name: 'Renamed',
  number: 'Renumbered',
  department: 'Moved',
  place: 'Moved',
};

/** The changes in words, one to a row. */
export function describeChanges({ added, removed, changed, areaUnit }: Changes): ChangeRow[] {
  const called = ({ department, name }: Pick<ListedLine, 'department' | 'name'>): string =>
    department ? `${department} / ${name}` : name;
  const whole =
    (what: string) =>
    (line: ListedLine): ChangeRow => ({
      what,
      line: called(line),
      detail: `${formatNumber(line.quantity)} × ${line.unitArea === null ? 'unknown area' : formatArea(line.unitArea, areaUnit)}`,
      cells: line.cell,
    });
  const show = (value: Change['from'], field: string): string =>
    typeof value !== 'number'
      ? value || 'none'
      : field === 'unitArea'
        ? formatArea(value, areaUnit)
        : formatNumber(value);
  const parts = changed.flatMap((line) =>
    line.changes.map(({ field, about, from, to, oldCell, newCell }) => ({
      what: VERBS[field] ?? 'Changed',
      line: called(line),
      detail: `${inWords(field)}${about ? ` "${about}"` : ''}: ${show(from, field)} → ${show(to, field)}`,
      cells: [oldCell, newCell].filter(Boolean).join(' → '),
    })),
  );
  return [...added.map(whole('Added')), ...removed.map(whole('Removed')), ...parts];
}
