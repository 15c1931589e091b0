import { groupBy } from '../../support/collections.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { mentions } from '../../values/vocabulary.ts';
import { SUGGESTIONS } from '../wording.ts';
import type { AuditedColumn } from './columns.ts';
import type { RoomTable } from './room-table.ts';
import { type AuditedRow, isLine, runFrom } from './rows.ts';

/** Lines that one text speaks for: that of a heading above them, of a total below them, or in a column beside them. */
export interface NamedBlock {
  name: string;
  lines: AuditedRow[];
  heading?: AuditedRow;
  column?: AuditedColumn;
}

/** A column with more different texts does not sort the rooms into kinds. */
const MOST_KINDS = 40;

function sortsRooms(column: AuditedColumn): boolean {
  const isOtherText = !column.isNumeric && !column.gives('name') && !column.says('remark', 'near');
  return isOtherText && column.filled > 0 && new Set(column.texts).size <= MOST_KINDS;
}

export const namedBlocksOf = memoizedWeakly((table: RoomTable): NamedBlock[] => {
  const hasFigures = (row: AuditedRow): boolean => isLine(row) && row.hasFigures;
  const byRow = table.rows.flatMap((row): NamedBlock[] => {
    const isHeading = row.role === 'heading' || (row.area === 0 && row.role !== 'total' && !row.hasFigures);
    if (isHeading) return [{ name: row.label, heading: row, lines: runFrom(row, 'next', hasFigures) }];
    return row.role === 'total' ? [{ name: row.label, lines: runFrom(row, 'previous', hasFigures).reverse() }] : [];
  });
  const sorting = table.columns.filter(sortsRooms);
  const byColumn = sorting.flatMap((column) => {
    const textOf = (line: AuditedRow): string =>
      column.textIn(line) || (line.row.texts('department').at(-1)?.value ?? '');
    const isFilledDown = column.gives('department') && column.linesByText.has('');
    return [...(isFilledDown ? groupBy(table.lines, textOf) : column.linesByText)].map(([name, lines]) => ({
      name,
      lines,
      column,
    }));
  });
  return [...byRow, ...byColumn].filter(({ name, lines }) => name !== '' && lines.some(({ area }) => area > 0));
});

const ASIDE = ['outdoor', 'plot', 'optional', 'dropped'] as const;

/** The blocks whose name says that they are no part of the building, with what it suggests. */
export const blocksAside = memoizedWeakly((table: RoomTable): (NamedBlock & { suggests: string })[] => {
  const taken = new Set<AuditedRow>();
  return namedBlocksOf(table).flatMap((block) => {
    const { name, lines, column } = block;
    const concept = ASIDE.find((each) => mentions(name, each));
    // "External" in a column about windows or doors says nothing of where the room is.
    const isAboutRooms =
      !column ||
      (concept !== 'dropped' && (column.gives('department') || column.says('department', 'storey', 'dwelling')));
    if (!concept || !isAboutRooms || lines.length === table.lines.length || lines.some((line) => taken.has(line)))
      return [];
    for (const line of lines) taken.add(line);
    return { ...block, suggests: SUGGESTIONS[concept] };
  });
});
