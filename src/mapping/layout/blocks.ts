import { maxBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { anyHeader, matcher } from '../language/pattern.ts';
import type { Table } from '../language/schema.ts';
import { formGrid } from './forms.ts';
import { type Grid, ownSpots, rowGrid, textOf, transposed } from './grid.ts';
import { type Header, headerCandidates, readHeader, withMergedRows } from './header.ts';
import { findMatrix, type Matrix } from './matrix.ts';
import { splitGrid } from './split.ts';
import type { Wanted } from './wanted.ts';

/** One table of a mapping on one sheet. Its header may come again further down, with the columns elsewhere. */
export interface Block {
  table: Table;
  wanted: Wanted[];
  grid: Grid;
  headers: Header[];
  left: number;
  right: number;
  /** The first row that is no longer part of it. */
  end: number;
  /** The sheet as it is, where `grid` is rearranged. */
  plain: Grid;
  matrix?: Matrix;
}

type BlockSearch = { blocks: Block[] } | { blocks?: undefined; closest?: Header };

/** Where a mapping does not give `headerRows`, headers of up to this many rows are tried. */
const TALLEST_HEADER = 4;

export function findBlocks(sheet: Sheet, table: Table, wanted: Wanted[]): BlockSearch {
  const cells = rowGrid(sheet, table.range);
  const whole = table.split ? splitGrid(cells, table.split) : cells;
  const part = table.after ? below(whole, table.after) : whole;
  const plain = table.empty ? without(part, table.empty) : part;
  const matrix = table.layout === 'matrix' ? findMatrix(plain, table.headerRows, table.range !== undefined) : undefined;
  const grid = table.layout === 'matrix' ? matrix?.grid : rearranged(plain, table, wanted);
  if (!grid || grid.filled.length === 0) return {};

  const height = matrix || table.layout === 'forms' ? 1 : table.headerRows;
  const { headers, closest } = findHeaders(grid, wanted, height, table.layout === 'rows');
  const [first] = headers;
  if (!first) return { closest };
  const block = { table, wanted, grid, headers, left: 0, right: Infinity, end: Infinity, plain, matrix };
  return { blocks: splitSideBySide(block, first) };
}

function below(grid: Grid, label: string[]): Grid {
  const matches = matcher(label);
  const at = grid.filled.findIndex((index) => ownSpots(grid.row(index)).some((spot) => matches(textOf(spot))));
  return { ...grid, filled: at < 0 ? [] : grid.filled.slice(at + 1) };
}

function without(grid: Grid, texts: string[]): Grid {
  const isEmpty = memoized(matcher(texts));
  const row = memoized((index: number) =>
    grid
      .row(index)
      .map((spot) => (typeof spot?.cell.value === 'string' && isEmpty(spot.cell.value) ? undefined : spot)),
  );
  return { ...grid, row, filled: grid.filled.filter((index) => ownSpots(row(index)).length > 0) };
}

function rearranged(grid: Grid, table: Table, wanted: Wanted[]): Grid {
  if (table.layout === 'columns') return transposed(grid);
  if (table.layout !== 'forms') return grid;
  const startsForm = anyHeader(table.fields.name?.[0]?.header ?? []);
  const isMapped = (text: string): boolean => wanted.some(({ headers }) => headers.some((matches) => matches(text)));
  return formGrid(grid, startsForm, isMapped);
}

/** The closest miss, for the message, is chosen among this many. */
const MOST_MISSES = 200;

function findHeaders(
  grid: Grid,
  wanted: Wanted[],
  stated: number | undefined,
  repeats: boolean,
): { headers: Header[]; closest?: Header } {
  const required = wanted.filter(({ optional }) => !optional);
  if (required.length === 0 || stated === 0) {
    const header = readHeader(grid, grid.filled[0] ?? 0, stated ?? 1, wanted);
    return { headers: header.missing.length === 0 ? [header] : [], closest: header };
  }

  const starts = headerCandidates(grid, required);
  const misses: Header[] = [];
  // The shortest header wins, so that a title which matches one pattern is not taken for its first row.
  for (let height = stated ?? 1; height <= (stated ?? TALLEST_HEADER); height++) {
    const headers: Header[] = [];
    for (const top of starts) {
      if (top <= (headers.at(-1)?.bottom ?? -1) || (headers.length > 0 && !repeats)) continue;
      const header = readHeader(grid, top, height, wanted);
      if (header.missing.length === 0) headers.push(withMergedRows(grid, header, wanted));
      else if (misses.length < MOST_MISSES) misses.push(header);
    }
    if (headers.length > 0) return { headers };
  }
  return { headers: [], closest: maxBy(misses, ({ missing }) => -missing.length) };
}

/** A header such as "Room, Area, Room, Area" has each title twice, and so heads two tables side by side. */
function splitSideBySide(block: Block, header: Header): Block[] {
  const headed = block.wanted.filter(({ at }) => at === undefined);
  const found = headed.map(({ key }) => header.columns.get(key) ?? []).filter((columns) => columns.length > 0);
  const copies = found[0]?.length ?? 1;
  if (copies < 2 || found.length < 2 || found.some((columns) => columns.length !== copies)) return [block];
  const nth = (copy: number): number[] => found.map((columns) => columns[copy] ?? Infinity);
  const lefts = Array.from({ length: copies }, (_, copy) => Math.min(...nth(copy)));
  if (lefts.some((left, copy) => copy > 0 && left < Math.max(...nth(copy - 1)))) return [block];

  return lefts.map((start, copy) => {
    const [left, right] = [copy === 0 ? 0 : start, (lefts[copy + 1] ?? Infinity) - 1];
    const within = (column: number): boolean => column >= left && column <= right;
    const row = (index: number) => block.grid.row(index).map((spot, column) => (within(column) ? spot : undefined));
    const grid = { ...block.grid, row, filled: block.grid.filled.filter((index) => ownSpots(row(index)).length > 0) };
    return {
      ...block,
      grid,
      left,
      right,
      headers: findHeaders(grid, block.wanted, header.bottom - header.top + 1, true).headers,
    };
  });
}
