import type { OpenDoubt } from '../audit/audit.ts';
import type { Evidence } from '../audit/evidence/evidence.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import type { Position, Range } from '../support/address.ts';
import type { AreaUnit } from '../support/units.ts';
import type { Sheet } from '../workbook/workbook.ts';

/** What a column can be pointed out as, in words that complete "Column C holds …". */
export const COLUMN_ROLE_LABELS = {
  name: 'Room names',
  number: 'Room numbers',
  quantity: 'Quantities',
  unitArea: 'Area of one room',
  totalArea: 'Total area',
  department: 'Departments',
  subdepartment: 'Sub-departments',
  storey: 'Storeys',
  building: 'Buildings',
  headCount: 'People',
  height: 'Heights',
  description: 'Remarks',
  none: 'Other data',
} as const;

/** What a row can be pointed out as, in words that complete "Row 5 is …". */
export const ROW_ROLE_LABELS = {
  line: 'Room',
  heading: 'Department heading',
  storey: 'Storey heading',
  total: 'Total',
  part: 'Part of the room above',
  markup: 'Percentage added',
  factor: 'Grossing factor',
  allowance: 'Allowance',
  gross: 'Gross total',
  ignore: 'Left out',
  end: 'End of the table',
} as const;

export type ColumnRole = keyof typeof COLUMN_ROLE_LABELS;
export type RowRole = keyof typeof ROW_ROLE_LABELS;

/** The ways in which other rows can be like one. */
export type RowLikeness = 'look' | 'word' | 'cell';

/** What can be said about a cell of a sheet, which is given by its place among the sheets. */
export type SheetCorrection = { sheet: number } & (
  | { kind: 'header'; row: number }
  | { kind: 'range'; range: Range; isAnother?: boolean }
  | { kind: 'column'; cell: Position; role: ColumnRole }
  | { kind: 'unit'; cell: Position; unit: AreaUnit }
  | { kind: 'rows'; range: Range; role: RowRole; like?: RowLikeness }
  | { kind: 'sheet'; isRead: boolean }
);

export type Correction =
  | SheetCorrection
  | { kind: 'scenario'; name: string }
  | { kind: 'project'; name: string; number: string }
  | { kind: 'confirm'; answer: string };

/** The sheet that is pointed at, and how the workbook is read so far, if it is. */
export interface PointedSheet {
  sheet: Sheet;
  evidence: Evidence | undefined;
}

export interface MappingChange {
  /** What was done, in words. The mapping has it as a comment. */
  sentence: string;
  edits: Edit[];
  settles?: Settles;
}

/** A correction that cannot be made. The message says what to do first. */
export class Obstacle extends Error {}

/** Whether a correction answers a doubt, so that it need not be asked. */
export type Settles = (doubt: OpenDoubt) => boolean;
