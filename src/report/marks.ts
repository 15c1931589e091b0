import type { Finding } from '../findings/findings.ts';
import { type Place, type Position, parseRange } from '../support/address.ts';
import { append, getOrAdd } from '../support/collections.ts';
import type { Sheet } from '../workbook/workbook.ts';

/** The findings of one sheet by row and column, in the order given. */
export type Marks = Map<number, Map<number, Finding[]>>;

/** The cell of a place, or the first of its range. */
export function positionOf({ cell }: Place): Position | undefined {
  if (!cell || !/^[A-Z]{1,3}[1-9]\d{0,6}(:[A-Z]{1,3}\d{1,7})?$/.test(cell)) return undefined;
  const { top, left } = parseRange(cell);
  return { row: top, column: left };
}

export function marksOf(sheet: Sheet, findings: Finding[]): Marks {
  const marks: Marks = new Map();
  for (const finding of findings) {
    const at = finding.sheet === sheet.name && positionOf(finding);
    if (!at) continue;
    const row = getOrAdd(marks, at.row, () => new Map<number, Finding[]>());
    append(row, at.column, finding);
  }
  return marks;
}
