import { columnIndex, columnLetters, parseRange, type Range } from '../support/address.ts';

const TEXT_OR_CELL = /"[^"]*"|'[^']*'|(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(!])/g;

/** The formula as Excel would show it after copying it by some rows and columns. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  return formula.replace(TEXT_OR_CELL, (all, fixedColumn, letters?: string, fixedRow?: string, digits?: string) => {
    if (letters === undefined) return all;
    const column = fixedColumn ? letters : columnLetters(Math.max(0, columnIndex(letters) + columns));
    return `${fixedColumn}${column}${fixedRow}${Number(digits) + (fixedRow ? 0 : rows)}`;
  });
}

/** The ranges of its own sheet that a formula adds up, if adding is all that it does. */
export function summedRanges(formula: string | undefined): Range[] | undefined {
  if (!formula) return undefined;
  const terms = formula
    .replace(/[$\s]/g, '')
    .replace(/SUM\(|SUBTOTAL\((?:9|109)[,;]|\)|^\+/gi, '')
    .split(/[+,;]/);
  if (!terms.every((term) => /^[A-Z]{1,3}\d+(:[A-Z]{1,3}\d+)?$/.test(term))) return undefined;
  return terms.length > 1 || /SU[MB]/i.test(formula) ? terms.map(parseRange) : undefined;
}

/** The step to which a formula rounds its result, where that is coarser than a whole number. */
export function roundingStepOf(formula: string | undefined): number {
  const [, name = '', argument] = /^(M?ROUND(?:UP|DOWN)?|CEILING|FLOOR)\(.*[,;] ?(-?\d+)\)$/i.exec(formula ?? '') ?? [];
  if (argument === undefined) return 0;
  const step = /^ROUND/i.test(name) ? 10 ** -Number(argument) : Number(argument);
  // Rounding up or down may be off by a whole step.
  return step <= 1 ? 0 : /ROUND$/i.test(name) ? step : 2 * step;
}
