import { GRID } from '../../support/address.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { addMerge, columnsFrom, enforceGrid } from '../markup/bounds.ts';
import { indentScale } from '../markup/looks.ts';
import type { Sheet } from '../workbook.ts';
import { isUnseen } from './declarations.ts';
import type { BoxRow, UnplacedCell } from './rows.ts';

type Visit = (box: UnplacedCell, row: number, column: number) => void;

/** Gives each cell the first column that no cell above reaches down into. */
function place(rows: BoxRow[], takesRoom: (box: UnplacedCell) => boolean, visit: Visit): void {
  const freeFrom: number[] = [];
  rows.forEach(({ boxes }, row) => {
    let column = 0;
    for (const box of boxes.filter(takesRoom)) {
      while (column < GRID.columns && (freeFrom[column] ?? 0) > row) column++;
      visit(box, row, column);
      if (box.height > 1) for (const each of columnsFrom(column, box.width)) freeFrom[each] = row + box.height;
      column += box.width;
    }
  });
}

/**
 * Cells that are hidden all the way down a column make a hidden column. Hidden cells that do not line up are left out,
 * and the cells after them move left, as they do in a browser.
 */
function hiddenColumnsOf(rows: BoxRow[], byCol: Set<number>): { columns: Set<number>; isLinedUp: boolean } {
  const [seen, unseen, absent] = [new Set<number>(), new Set<number>(), new Set<number>()];
  place(
    rows,
    () => true,
    (box, _, column) => {
      if (box.look.absent) absent.add(column);
      if (isUnseen(box.look)) unseen.add(column);
      else if (box.width === 1 && !byCol.has(column)) seen.add(column);
    },
  );
  const isLinedUp = [...absent].every((column) => !seen.has(column));
  const wholly = isLinedUp ? [...unseen].filter((column) => !seen.has(column)) : [];
  return { columns: new Set([...byCol, ...wholly]), isLinedUp };
}

/** Padding that all cells have is no indentation. */
function indentsOf(rows: BoxRow[]): (box: UnplacedCell) => number | undefined {
  const insets = new Set<number>();
  for (const { boxes } of rows) for (const { cell, inset } of boxes) if (cell) insets.add(inset);
  const least = [...insets].reduce((a, b) => Math.min(a, b), Infinity);
  const levelOf = indentScale([...insets].map((inset) => inset - least));
  return ({ look, inset }) => look.indent ?? levelOf(inset - least);
}

/** Puts a table into a sheet, from the row `top` down. */
export function fillSheet(
  sheet: Sheet,
  top: number,
  { rows, hiddenCols }: { rows: BoxRow[]; hiddenCols: Set<number> },
  builder: WorkbookBuilder,
): void {
  const { columns, isLinedUp } = hiddenColumnsOf(rows, hiddenCols);
  const indentOf = indentsOf(rows);
  sheet.hiddenColumns = columns;
  place(
    rows,
    ({ look }) => isLinedUp || !look.absent,
    (box, index, column) => {
      const { cell, height, width, look } = box;
      if (!cell || (isUnseen(box.look) && !columns.has(column))) return;
      const [row, indent] = [top + index, indentOf(box)];
      enforceGrid(sheet, row, column);
      builder.put(sheet, row, column, indent ? { ...cell, style: { ...cell.style, indent } } : cell);
      if (!look.overflows) addMerge(sheet, row, column, height, width);
      if (rows[index]?.hidden) sheet.rowStates.set(row, { hidden: true });
    },
  );
}
