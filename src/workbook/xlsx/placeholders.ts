import type { Cell, Sheet } from '../workbook.ts';

/** What 0 is under a date's format, in either date system. */
const DAY_ZERO = /^(1899-12-31|1904-01-01)T00:00:00$/;

function isPlaceholder({ value }: Cell): boolean {
  if (typeof value !== 'object') return value === 0 || value === '0' || value === false;
  return 'date' in value ? DAY_ZERO.test(value.date) : 'formula' in value;
}

/**
 * Programs that cannot calculate store 0 for every formula and ask Excel to recalculate. For the sheets of a workbook
 * that asks so: one other result shows that its writer did calculate.
 */
export function dropPlaceholderResults(sheets: Sheet[]): void {
  const formulas: Cell[] = [];
  for (const { rows } of sheets) {
    for (const cells of Object.values(rows)) {
      for (const cell of Object.values(cells)) if (cell?.formula) formulas.push(cell);
    }
  }
  if (!formulas.every(isPlaceholder)) return;
  for (const cell of formulas) {
    cell.value = { formula: cell.formula ?? '' };
    delete cell.text;
  }
}
