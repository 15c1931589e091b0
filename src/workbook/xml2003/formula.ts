import { columnLetters, type Position } from '../../support/address.ts';

const TEXT_OR_CELL = /"[^"]*"|'[^']*'|(?<![\w.])R(\d{1,7}|\[-?\d{1,7}\])?C(\d{1,5}|\[-?\d{1,5}\])?(?![\w(![])/g;

/** `=SUM(R[-3]C:R[-1]C)` in B5 is `SUM(B2:B4)`. A number in brackets counts from the cell, and one without is fixed. */
export function a1Formula(formula: string, from: Position): string {
  return formula.replace(/^=/, '').replace(TEXT_OR_CELL, (all, rowPart?: string, columnPart?: string) => {
    if (!all.startsWith('R')) return all;
    const [row, column] = [resolve(rowPart, from.row), resolve(columnPart, from.column)];
    if (row.index < 0 || column.index < 0) return '#REF!';
    return `${column.mark}${columnLetters(column.index)}${row.mark}${row.index + 1}`;
  });
}

function resolve(part: string | undefined, own: number): { mark: string; index: number } {
  if (part === undefined) return { mark: '', index: own };
  return part.startsWith('[')
    ? { mark: '', index: own + Number(part.slice(1, -1)) }
    : { mark: '$', index: Number(part) - 1 };
}
