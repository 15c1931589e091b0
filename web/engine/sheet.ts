import type { Evidence } from '../../src/audit/evidence/evidence.ts';
import type { AuditedRow } from '../../src/audit/evidence/rows.ts';
import { fieldsOf } from '../../src/correct/columns.ts';
import { COLUMN_ROLES, ROW_ROLES, type RowRole, type Subject } from '../../src/correct/correction.ts';
import { isUpright, type Pointed, pointedAt, rowsWithin } from '../../src/correct/pointed.ts';
import { rowsLike } from '../../src/correct/rows.ts';
import type { Band } from '../../src/mapping/cells/band.ts';
import { HOLDINGS } from '../../src/mapping/language/fields.ts';
import { ROLES } from '../../src/report/legend.ts';
import { marksOf } from '../../src/report/marks.ts';
import type { Range } from '../../src/support/address.ts';
import { filledIndexes, groupBy, integers, keysOf, maxBy, unique } from '../../src/support/collections.ts';
import { memoized, memoizedWeakly } from '../../src/support/memo.ts';
import { inWords, shorten } from '../../src/support/text.ts';
import { AREA_UNITS } from '../../src/support/units.ts';
import { displayedText } from '../../src/workbook/display.ts';
import type { Cell, Sheet } from '../../src/workbook/workbook.ts';
import type { CellView, RowView, SelectionView } from './view.ts';

/** A cell shows no more than its width holds. */
const LONGEST_SHOWN = 400;

/** What is known of each sheet under one reading. */
const factsOf = memoizedWeakly((evidence: Evidence) =>
  memoized((sheet: Sheet) => {
    const upright = evidence.tables.filter(isUpright).flatMap(({ rows }) => rows.filter((row) => row.sheet === sheet));
    return {
      rows: new Map(upright.map((row) => [row.row.index, row])),
      bands: unique(evidence.trace.rows.map(({ band }) => band)).filter((band) => band.sheet === sheet),
      marks: marksOf(sheet, evidence.findings.list()),
    };
  }),
);

const roleOf = ({ role, row }: AuditedRow): RowRole | undefined =>
  role === 'heading' && row.rule?.sets === 'storey' ? 'storey' : keysOf(ROW_ROLES).find((each) => each === role);

/** A row's margin has room for one word. */
const MARGIN_WORDS: Partial<Record<string, string>> = {
  line: 'Room',
  part: 'Part',
  gross: 'Gross',
  storey: 'Storey',
  ignored: 'Left out',
};

/** The rows and cells of one window on a sheet. */
export function rowsIn({ sheet, evidence }: Subject, window: Range): RowView[] {
  const facts = evidence && factsOf(evidence)(sheet);
  const merges = sheet.merges.filter(
    ({ top, left, bottom, right }) =>
      top <= window.bottom && bottom >= window.top && left <= window.right && right >= window.left,
  );
  return integers(window.top, window.bottom).map((index) => {
    const cells = sheet.rows[index];
    const fate = cells && (evidence?.ledger.of(sheet)?.get(index) ?? 'ignored');
    const audited = fate === 'ignored' || fate === 'note' ? undefined : facts?.rows.get(index);
    const word = MARGIN_WORDS[(audited && roleOf(audited)) ?? (fate === 'ignored' ? fate : '')];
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
      severity: facts?.marks.get(row)?.get(column)?.[0]?.severity,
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
      fate,
      role: word ?? (fate ? ROLES[fate].label : ''),
      isHidden: !!sheet.rowStates.get(index)?.hidden,
      cells: [...plain, ...spanning].sort((a, b) => a.column - b.column),
    };
  });
}

const labelOfField = (field: string): string => Object(COLUMN_ROLES)[field] ?? inWords(field);

/** Each table on the sheet speaks with its header that is nearest to the row, and the nearest table has the last word. */
function columnRoles(bands: Band[], row: number): Record<number, string> {
  const gapTo = ({ header, rows }: Band): number =>
    Math.max(0, header.top - row, row - (rows.at(-1)?.index ?? header.bottom));
  const upright = bands.filter(({ table }) => table.layout === 'rows' && !table.split);
  const nearest = [...groupBy(upright, ({ block }) => block).values()].flatMap(
    (own) => maxBy(own, (band) => -gapTo(band)) ?? [],
  );
  const closest = Math.min(...nearest.map(gapTo));
  const roles: Record<number, string> = {};
  for (const band of nearest.filter((each) => gapTo(each) === closest)) {
    for (const field of HOLDINGS[band.table.holds].toReversed()) {
      const label = band.table.holds === 'spaces' ? labelOfField(field) : inWords(field);
      for (const column of band.columnsOf([field])) roles[column] = label;
    }
  }
  return roles;
}

export function describeSelection(subject: Subject, range: Range): SelectionView {
  const { evidence, sheet } = subject;
  const pointed = pointedAt(subject, { row: range.top, column: range.left });
  const rows = pointed ? rowsWithin(pointed, range) : [];
  const [first] = rows;
  const isUniform = !!first && rows.every((row) => roleOf(row) === roleOf(first));
  const alike = pointed && rows.length === 1 ? rowsLike(pointed) : [];
  return {
    columnRoles: evidence ? columnRoles(factsOf(evidence)(sheet).bands, range.top) : {},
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
    role: isInner ? 'subdepartment' : keysOf(COLUMN_ROLES).find((role) => role === field),
    label: inWords(field),
    unit: field.endsWith('Area') ? unit : undefined,
  };
}
