import type { Evidence } from '../../src/audit/evidence/evidence.ts';
import { fieldsOf } from '../../src/correct/columns.ts';
import { COLUMN_ROLE_LABELS, type PointedSheet } from '../../src/correct/correction.ts';
import { isUpright, type Pointed, pointedAt, rowsWithin } from '../../src/correct/pointed.ts';
import { rowsLike } from '../../src/correct/rows.ts';
import { marksOf } from '../../src/report/marks.ts';
import type { Range } from '../../src/support/address.ts';
import { overlaps } from '../../src/support/address.ts';
import { filledIndexes, integers, keysOf } from '../../src/support/collections.ts';
import { memoized, memoizedWeakly } from '../../src/support/memo.ts';
import { inWords, shorten } from '../../src/support/text.ts';
import { AREA_UNITS } from '../../src/support/units.ts';
import { displayedText } from '../../src/workbook/display.ts';
import type { Cell, Sheet } from '../../src/workbook/workbook.ts';
import { columnRoles, roleOf, rowRole } from './roles.ts';
import type { CellView, RowView, SelectionView } from './view.ts';

/** A cell shows no more than its width holds. */
const LONGEST_SHOWN = 400;

const marksOn = memoizedWeakly(({ findings }: Evidence) => memoized((sheet: Sheet) => marksOf(sheet, findings.list())));

/** The rows and cells of one window on a sheet. */
export function rowsIn({ sheet, evidence }: PointedSheet, window: Range): RowView[] {
  const marks = evidence && marksOn(evidence)(sheet);
  const merges = sheet.merges.filter((merge) => overlaps(merge, window));
  return integers(window.top, window.bottom).map((index) => {
    const cells = sheet.rows[index];
    const crossing = merges.filter(({ top, bottom }) => top <= index && bottom >= index);
    // A merge that starts above the window is shown from its first row.
    const merged = crossing.filter(({ top }) => Math.max(top, window.top) === index);
    const isCovered = (column: number): boolean =>
      crossing.some(({ left, right }) => column >= left && column <= right);
    const filled = filledIndexes(cells);
    const view = (cell: Cell | undefined, row: number, column: number, reach: number, merge?: Range): CellView => ({
      column,
      text: cell ? shorten(displayedText(cell), LONGEST_SHOWN) : '',
      isNumber: typeof cell?.value === 'number',
      bold: cell?.style?.bold,
      struck: cell?.style?.struck,
      indent: cell?.style?.indent,
      merge,
      reach,
      severity: marks?.get(row)?.get(column)?.[0]?.severity,
    });
    const plain = filled.flatMap((column, at) => {
      const stops = [filled[at + 1] ?? Infinity, ...crossing.map(({ left }) => left).filter((left) => left > column)];
      const reach = Math.min(window.right, Math.min(...stops) - 1);
      return column > window.right || reach < window.left || isCovered(column)
        ? []
        : view(cells?.[column], index, column, reach);
    });
    const spanning = merged.map((merge) =>
      view(sheet.rows[merge.top]?.[merge.left], merge.top, merge.left, merge.right, merge),
    );
    return {
      index,
      ...(cells ? rowRole(evidence, sheet, index) : { role: '' }),
      isHidden: !!sheet.rowStates.get(index)?.hidden,
      cells: [...plain, ...spanning].sort((a, b) => a.column - b.column),
    };
  });
}

export function describeSelection(subject: PointedSheet, range: Range): SelectionView {
  const { evidence, sheet } = subject;
  const pointed = pointedAt(subject, { row: range.top, column: range.left });
  const rows = pointed ? rowsWithin(pointed, range) : [];
  const [first] = rows;
  const isUniform = !!first && rows.every((row) => roleOf(row) === roleOf(first));
  const alike = pointed && rows.length === 1 ? rowsLike(pointed) : [];
  return {
    columnRoles: evidence ? columnRoles(evidence, sheet, range.top) : {},
    hasTable: !!pointed,
    isTurned: !!pointed && !isUpright(pointed.table),
    column: pointed && evidence ? describeColumn(pointed, evidence) : { role: 'none', label: '' },
    rows: first && {
      role: isUniform ? roleOf(first) : undefined,
      label: isUniform ? inWords(first.role) : 'Mixed',
      count: rows.length,
      alike: alike.map(({ like, text, rows: some }) => ({ like, text, count: some.length })),
    },
  };
}

function describeColumn({ table, column }: Pointed, evidence: Evidence): SelectionView['column'] {
  if (!column) return undefined;
  const [field = 'none'] = fieldsOf(table, column);
  const isInner = field === 'department' && table.columnOf(field) !== column;
  const stated = field === 'none' ? undefined : table.table.fields[field]?.[0]?.unit;
  const unit = AREA_UNITS.find((each) => each === (stated ?? column.unit)) ?? evidence.unit;
  return {
    role: isInner ? 'subdepartment' : keysOf(COLUMN_ROLE_LABELS).find((role) => role === field),
    label: inWords(field),
    unit: field.endsWith('Area') ? unit : undefined,
  };
}
