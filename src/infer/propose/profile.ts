import type { Column } from '../evidence/column.ts';

/** What a column has in the rows that have figures. */
export interface Profile {
  column: Column;
  texts: string[];
  /** The share of the rows that have a text, and the shares of the texts that differ and that are words. */
  filled: number;
  distinct: number;
  worded: number;
}

/** The shares of the lines that a column fills, from which it is told what the column is for. */
export const FILLED = {
  /** It holds more than a stray remark. */
  some: 0.1,
  /** Below this, a column of groups names each only where it starts. */
  sparse: 0.6,
  most: 0.7,
  nearlyAll: 0.9,
};

/** The shares of a column's texts that differ: at least for room numbers, and at most for storeys and for uses. */
export const DISTINCT = { numbers: 0.95, storeys: 0.8, uses: 0.5 };

/** A column of names or departments has words in more than this share of its cells. The others may be codes. */
export const FEWEST_WORDED = 0.3;

const CODE = /^[\p{Lu}.-]{0,6}\d[\w.-]*$/u;

export const isWorded = (text: string): boolean => /\p{L}{3}|[\u3040-\ud7af]/u.test(text) && !CODE.test(text);
