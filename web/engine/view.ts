import type { Decision, Question } from '../../src/audit/review.ts';
import type { ColumnRole, RowLikeness, RowRole } from '../../src/correct/correction.ts';
import type { Finding } from '../../src/findings/findings.ts';
import type { IfcSchema } from '../../src/ifc/schemas.ts';
import type { RowFate } from '../../src/mapping/ledger.ts';
import type { Totals } from '../../src/program/totals.ts';
import type { Status } from '../../src/report/report.ts';
import type { ReadOptions } from '../../src/stages/read-options.ts';
import type { Place, Range } from '../../src/support/address.ts';
import type { AreaUnit } from '../../src/support/units.ts';

// What passes between the page and the engine. The workbook and the program stay with the engine.

/** How a file is read. These are options of the command line, which gives the same results with them. */
export type Recipe = Pick<ReadOptions, 'mapping' | 'mappings' | 'infer' | 'answers'>;

export interface Settings {
  units?: AreaUnit;
  ifcSchema: IfcSchema;
  /** In percent. */
  tolerance: number;
}

export interface Step {
  sentence: string;
  recipe: Recipe;
}

/** Cells to light up. */
export interface Cells extends Range {
  sheet: string;
}

export interface SheetView {
  name: string;
  isHidden: boolean;
  /** Its tables are read, or only others look values up in it. */
  use: 'read' | 'looked up' | 'left out';
  rowCount: number;
  /** In characters. */
  widths: number[];
  columnCount: number;
  /** The first row that was read as a room. */
  firstLine?: number;
}

export interface StatedView {
  place: Place;
  label: string;
  stated: string;
  computed: string;
  agrees: boolean;
}

export interface View {
  status: Status;
  totals: Totals | null;
  questions: (Question & { cells: Cells[] })[];
  questionsWaiting: number;
  /** What only needs a yes: the likelier choices of a draft that has since been edited, and doubts with no other reading. */
  assumptions: { answer: string; text: string; isInMapping: boolean; place: Place }[];
  findings: Finding[];
  findingCounts: Record<string, number>;
  decisions: Decision[];
  /** The totals that the sheet states. Those that differ come first. */
  stated: { count: number; agreeing: number; shown: StatedView[] };
  sheets: SheetView[];
  scenarios: string[];
  project: { name: string; number: string };
  mapping?: { name: string; text: string; isInferred: boolean };
  outputs: string[];
}

export interface CellView {
  column: number;
  text: string;
  isNumber: boolean;
  bold?: boolean;
  struck?: boolean;
  indent?: number;
  /** The cells that it covers, if it is merged. */
  merge?: Range;
  /** The last of the blank cells that its text may run over. */
  reach: number;
  severity?: Finding['severity'];
}

export interface RowView {
  index: number;
  fate?: RowFate;
  role: string;
  isHidden: boolean;
  cells: CellView[];
}

/** How the selected cells are read, and what can be said about them. */
export interface SelectionView {
  /** By column, for the table nearest to the selection. */
  columnRoles: Record<number, string>;
  hasTable: boolean;
  /** The table has a room in each column, or in each form. */
  isTurned: boolean;
  /** It is a role that only the mapping's text can give, where it has no `role`. */
  column?: { role?: ColumnRole; label: string; unit?: AreaUnit };
  rows?: { role?: RowRole; label: string; count: number; alike: { like: RowLikeness; text: string; count: number }[] };
}

export interface ProgramNode {
  id: string;
  name: string;
  number?: string;
  rooms: number;
  area: number;
  colour: string;
  children?: ProgramNode[];
}

export interface RoomBox {
  /** The id of its line. */
  id: string;
  name: string;
  colour: string;
  /** The corner and the size. */
  box: [x: number, y: number, z: number, width: number, length: number, height: number];
}

export interface Problem {
  line: number;
  message: string;
}
