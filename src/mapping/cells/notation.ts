import type { Measure, Unit } from '../../support/units.ts';
import { parseAmount } from '../../values/amount.ts';
import { type DecimalMark, markShownBy } from '../../values/decimal-mark.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import type { Cell } from '../../workbook/workbook.ts';

/** How the numbers of one column are written. */
export interface Notation {
  title: string;
  /** The units that the header names. */
  units: Partial<Record<Measure, Unit>>;
  unitReported?: boolean;
  /** Absent where nothing settles it. */
  mark(): DecimalMark | undefined;
}

/** The decimal marks that typed numbers among these cells show. */
export function marksAmong(cells: (Cell | undefined)[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell?.value !== 'string' || !/\p{Nd}[.,]\p{Nd}/u.test(cell.value) || !parseAmount(cell.value, '.'))
      continue;
    const mark = markShownBy(cell.value);
    if (mark === '.' || mark === ',') marks.add(mark);
  }
  return [...marks];
}

/**
 * Each witness gives the decimal marks that it has seen. The first that has seen any decides, and if it has seen both,
 * the mark is unknown.
 */
export function notationFrom(title: string, witnesses: (() => DecimalMark[])[]): Notation {
  let marks: DecimalMark[] | undefined;
  const mark = (): DecimalMark | undefined => {
    marks ??= witnesses.reduce((seen: DecimalMark[], witness) => (seen.length > 0 ? seen : witness()), []);
    return marks.length === 1 ? marks[0] : undefined;
  };
  return { title, mark, units: { area: unitInLabel(title, 'area'), length: unitInLabel(title, 'length') } };
}
