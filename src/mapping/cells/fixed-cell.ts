import { parseRange } from '../../support/address.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Context } from '../context.ts';
import { anyHeader, matcher } from '../language/pattern.ts';
import type { Source } from '../language/source.ts';
import { type Grid, ownSpots, rowGrid, type Spot, textOf } from '../layout/grid.ts';
import { selectSheets } from '../layout/locate.ts';
import { type Found, foundAt } from './found.ts';

/** The cell that `cell`, `beside`, `below` or `find` names: on the table's sheet, or on the first sheet that has it. */
export function fixedCell(context: Context, source: Source, home?: Sheet): Found | undefined {
  const sheets = home && !source.sheet ? [home] : selectSheets(context.workbook, { sheets: source.sheet });
  let labelSeen = source.cell !== undefined;
  for (const sheet of sheets) {
    const grid = rowGrid(sheet);
    const { label, spot } = search(grid, source);
    labelSeen ||= label !== undefined;
    if (label) context.ledger.record(sheet, label.row, 'title');
    if (spot) context.ledger.record(sheet, spot.row, 'title');
    if (spot) return foundAt(sheet, { ...spot, covered: undefined });
    if (source.cell) break;
  }
  if (!labelSeen && !source.optional && !source.blank) {
    const what = `"${(source.beside ?? source.below ?? source.find)?.join('" or "')}"`;
    context.findings.add('fact-missing', { sheet: home?.name }, { what });
  }
  return undefined;
}

/** A longer cell is not split into a label and its value. */
const LONGEST_FACT = 500;

function search(grid: Grid, { cell, beside, below, find }: Source): { label?: Spot; spot?: Spot } {
  if (cell) {
    const { top, left } = parseRange(cell);
    return { spot: grid.row(top)[left] };
  }
  const isLabel = find ? matcher(find) : anyHeader(beside ?? below ?? []);
  for (const index of grid.filled) {
    const spots = ownSpots(grid.row(index));
    for (const [at, label] of spots.entries()) {
      const text = textOf(label);
      const [, before = '', after = ''] =
        beside && text.length < LONGEST_FACT ? (/^([^:]+):\s*(\S.*)$/s.exec(text) ?? []) : [];
      if (after && isLabel(before)) return { label, spot: { ...label, cell: { value: after } } };
      if (!isLabel(text)) continue;
      const next = /:\s*$/.test(textOf(spots[at + 1])) ? undefined : spots[at + 1];
      return { label, spot: find ? label : beside ? next : grid.row(index + 1)[label.column] };
    }
  }
  return {};
}
