import type { Finding } from '../findings/findings.ts';
import type { Range } from '../support/address.ts';
import type { Candidate } from './text/detect.ts';

/** `formula` is a formula without a stored result. Dates are ISO 8601, without a zone. */
export type CellValue = string | number | boolean | { date: string } | { error: string } | { formula: string };

export interface Style {
  format?: string;
  bold?: boolean;
  struck?: boolean;
  indent?: number;
}

export interface Cell {
  value: CellValue;
  style?: Style;
  formula?: string;
  /** The displayed text, where value and format alone would not give it. */
  text?: string;
  /** A text with its footnote marks run in, as mappings of release 1.0 have it in their headers and rules. */
  withMarks?: string;
}

export interface RowState {
  hidden?: boolean;
  outlineLevel?: number;
}

export interface Sheet {
  name: string;
  /** What release 1.0 called it, and so do mappings of that time. */
  formerName?: string;
  hidden: boolean;
  /** Sparse in both directions: a blank cell is absent. */
  rows: (Cell | undefined)[][];
  rowStates: Map<number, RowState>;
  hiddenColumns: Set<number>;
  merges: Range[];
  /** The format has one table and no name for it, so any sheet name in a mapping means this one. */
  unnamed?: boolean;
  /** For delimited text: how it was split (by nothing, if in fixed columns), and the number of fields in each row, blank ones included. */
  delimited?: { delimiter: string; widths: number[] };
}

export interface Workbook {
  sheets: Sheet[];
  /** What the reader found that the cells do not show. */
  remarks: Finding[];
  /** Set where text had no mark of its encoding and was not UTF-8. */
  assumedEncoding?: string;
  /** Set where the bytes fit several code pages. The first is the one that was taken. */
  possibleEncodings?: Candidate[];
}

export interface TextOptions {
  encoding?: string;
  delimiter?: string;
}
