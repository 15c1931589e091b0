import type { Grid, Spots } from '../../mapping/layout/grid.ts';
import type { Split } from '../../mapping/layout/split.ts';
import { integers } from '../../support/collections.ts';

/** A header with the rows under it. */
export interface Frame {
  grid: Grid;
  layout: 'rows' | 'columns' | 'forms';
  /** The rows of the header. Without one, `bottom` lies above `top`. */
  top: number;
  bottom: number;
  /** The row of the header that names most columns, and by which it is known where it comes again. */
  main: number;
  rows: { index: number; spots: Spots }[];
  /** How many of the rows stand above the header, as the headings of its first block. */
  headingsAbove: number;
  /** The header is the first of the rows, since it has the first heading in place of a word for the names. */
  headingInHeader?: boolean;
  /** The last of the rows belongs to the next table. */
  isCut?: boolean;
  /** In the mapping's notation, where another table stands beside it. */
  range?: string;
  split?: Split;
}

export const hasHeader = ({ top, bottom }: Frame): boolean => bottom >= top;

/** A column is judged by this many of its first rows, so that a long table takes no longer than a short one. */
export const SAMPLED_ROWS = 300;

/** The positions of the rows that are sampled, in a frame of so many rows. */
export const sampledPositions = (rowCount: number): number[] => integers(0, Math.min(rowCount, SAMPLED_ROWS) - 1);

/** The share of the items that pass a test, from 0 to 1. */
export const shareOf = <T>(items: T[], passes: (item: T) => unknown): number =>
  items.filter((item) => passes(item)).length / Math.max(1, items.length);

/** Whether more than half of the items pass a test. */
export const mostOf = <T>(items: T[], passes: (item: T) => unknown): boolean => shareOf(items, passes) > 1 / 2;
