import type { OpenDoubt } from '../audit/audit.ts';
import { labelsOf, withArea } from '../audit/doubts/suspects.ts';
import type { AuditedColumn } from '../audit/evidence/columns.ts';
import type { AuditedRow } from '../audit/evidence/rows.ts';
import type { Sheet } from '../workbook/workbook.ts';
import type { ColumnRole, Settles } from './correction.ts';

// What was just pointed at is not asked about. A doubt that reaches beyond it stays open.

const AREAS = ['area-column', 'area-source', 'each-or-all'];

/** The kinds of doubt that ask which column has a role. */
const WHICH_COLUMN: Partial<Record<ColumnRole, string[]>> = {
  name: ['name-column'],
  quantity: ['quantity-column', 'quantity-meaning'],
  unitArea: AREAS,
  totalArea: AREAS,
};

/** Those that ask what a column is. */
const WHAT_COLUMN = ['count-column', 'grouping-column', 'number-column', 'multiplier', 'share'];

/** Those that ask whether a row is a room. */
const WHAT_ROW =
  `block-aside set-in total-or-room heading-or-room thereof struck below-total land outdoors rows-left-out
  unnamed-counted unnamed-left-out listed-twice sum-by-chance sum-of-neighbours no-figures multiple-of-total`.split(
    /\s+/,
  );

const isAbout = ({ kind, subjects }: OpenDoubt, kinds: string[], meant: Set<string>): boolean =>
  kinds.includes(kind) && subjects.every((subject) => meant.has(subject));

const onSheet =
  (sheet: Sheet, kinds: string[]): Settles =>
  ({ kind, place }) =>
    kinds.includes(kind) && place.sheet === sheet.name;

export const byRole = (sheet: Sheet, role: ColumnRole): Settles => onSheet(sheet, WHICH_COLUMN[role] ?? []);

export const byColumn =
  (column: AuditedColumn, role: ColumnRole): Settles =>
  (doubt) =>
    byRole(column.band.sheet, role)(doubt) || isAbout(doubt, WHAT_COLUMN, new Set([column.subject]));

export const byUnit = (sheet: Sheet): Settles => onSheet(sheet, ['unit', 'header-unit', 'sheet-unit']);

/** The names by which doubts know these rows. */
export const doubtSubjectsOf = (rows: AuditedRow[]): Set<string> => new Set([...labelsOf(rows), ...rows.map(withArea)]);

export function byRows(rows: AuditedRow[]): Settles {
  const meant = doubtSubjectsOf(rows);
  return (doubt) => isAbout(doubt, WHAT_ROW, meant);
}

/** What lies outside a range was left out on purpose. */
export const byRange =
  (sheet: Sheet, outside: AuditedRow[]): Settles =>
  (doubt) =>
    onSheet(sheet, ['table-unread'])(doubt) || byRows(outside)(doubt);

export const bySheet =
  ({ name }: Sheet): Settles =>
  (doubt) =>
    isAbout(doubt, ['sheet-unread', 'sheet-aside', 'sheet-hidden'], new Set([name]));
