import type { Environment } from '../program/schema.ts';
import type { Row } from './cells/row.ts';
import type { Context } from './context.ts';

/** What the audit needs to know of how a program came about. */
export interface Trace {
  /** Every row of every table, also those that were left out. */
  rows: Row[];
  /** The lines and groups over which a stated area came out right. */
  confirmations: { scenario: string; lines: Environment[]; by: Row }[];
}

/** The context of the code that reads whole tables, which also records what it did. */
export interface TracedContext extends Context {
  trace: Trace;
}
