import { literalPattern } from '../../mapping/language/pattern.ts';
import { rowGrid, textOf } from '../../mapping/layout/grid.ts';
import { findMatrix } from '../../mapping/layout/matrix.ts';
import { groupBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { parseAmount } from '../../values/amount.ts';
import { parseYesNo } from '../../values/yes-no.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Column } from '../evidence/column.ts';
import { describeColumns } from '../evidence/describe-columns.ts';
import { hasHeader } from '../evidence/frame.ts';
import { isCalledQuantity } from '../evidence/meaning.ts';
import { proposeFrames } from '../propose/frames.ts';
import type { ProposedTable } from '../propose/tables.ts';
import type { Draft } from './fields.ts';
import { draftSourceOf, shortest } from './sources.ts';

// Tables that refer to the lines. Each is taken only if every reference in it leads to exactly one.

/** A sheet of more rows is not searched for a matrix of adjacencies. */
const LARGEST_MATRIX = 1200;

export function draftMatrices(sheets: Sheet[], tables: ProposedTable[]): Draft[] {
  return sheets.flatMap((sheet) => {
    const own = tables.find(({ frame }) => frame.grid.sheet === sheet);
    const matrix = own
      ? own.matrix
      : sheet.rows.length < LARGEST_MATRIX
        ? findMatrix(rowGrid(sheet), undefined, false)
        : undefined;
    if (!matrix) return [];
    const lines = groupBy(
      tables.flatMap((table) => table.lines),
      ({ label }) => fold(label),
    );
    if (!matrix.labels.every((label) => lines.get(fold(textOf(label)))?.length === 1)) return [];
    const marks = matrix.grid.filled.slice(1).map((index) => textOf(matrix.grid.row(index)[2]));
    const isPlain = marks.every((mark) => parseAmount(mark, '.') || parseYesNo(mark) !== undefined);
    return isPlain ? { holds: 'adjacencies', sheets: literalPattern(sheet.name), layout: 'matrix' } : [];
  });
}

/** Lists of furniture and equipment by room number, on the sheets that hold no rooms. */
export function draftItems(sheets: Sheet[], tables: ProposedTable[]): Draft[] {
  const others = sheets.filter((sheet) => !tables.some(({ frame }) => frame.grid.sheet === sheet));
  const numbers =
    others.length > 0 ? tables.flatMap(({ lines }) => lines.flatMap(({ number }) => fold(number) || [])) : [];
  const known = new Set(numbers);
  if (known.size === 0 || known.size < numbers.length) return [];
  return others.flatMap((sheet) => {
    const grid = rowGrid(sheet);
    const [frame] = proposeFrames(grid, 'rows', grid.filled).filter(hasHeader);
    if (!frame || frame.rows.length === 0) return [];
    const columns = describeColumns(frame);
    const isFull = (column: Column, passes: (text: string) => boolean): boolean =>
      frame.rows.every((_, at) => passes(column.textAt(at)));
    const quantity = columns.find(
      (column) => isCalledQuantity(column) || (column.isNumeric && column.says('quantity')),
    );
    const space = columns.find(
      (column) =>
        column !== quantity &&
        (!column.isNumeric || column.says('name')) &&
        isFull(column, (text) => known.has(fold(text))),
    );
    const namesItems = (column: Column): boolean =>
      (column.says('item') || fold(column.title) === 'name') && !column.isNumeric;
    const name = columns.findLast(
      (column) =>
        column !== space && namesItems(column) && column.index < (quantity?.index ?? 0) && isFull(column, Boolean),
    );
    if (!space || !quantity || !name) return [];
    const fields = Object.entries({ space, name, quantity }).map(([field, column]) => [
      field,
      shortest(draftSourceOf(frame, column).source),
    ]);
    return { holds: 'items', sheets: literalPattern(sheet.name), fields: Object.fromEntries(fields) };
  });
}
