import { ascending, getOrAdd, integers } from '../../support/collections.ts';
import { memoized, memoizedWeakly } from '../../support/memo.ts';
import { squeeze } from '../../support/text.ts';
import type { Matcher } from '../language/pattern.ts';
import { type Grid, type Spot, type Spots, textOf } from './grid.ts';
import type { Wanted } from './wanted.ts';

/** The rows that head a table, and the columns that were found in them. */
export interface Header {
  top: number;
  bottom: number;
  /** Every column that each wanted header matches, by its key. */
  columns: Map<string, number[]>;
  missing: Wanted[];
  /** Each column's header text, over all its rows. */
  titles: (string | undefined)[];
  spots: Spots;
}

/** A heading that `under` names may stand this many rows above the header. */
const HEADING_REACH = 3;

/** The results of earlier searches, since every draft, answer and correction looks for much the same headers. */
const searchesIn = memoizedWeakly((_: Grid) => new Map<string, number[]>());

/** The rows that have one of the wanted headers. */
export const headerCandidates = (grid: Grid, wanted: Wanted[]): number[] =>
  getOrAdd(searchesIn(grid), wanted.map(({ key }) => key).join(), () => rowsWithHeader(grid, wanted));

function rowsWithHeader(grid: Grid, wanted: Wanted[]): number[] {
  const matchers = wanted.flatMap(({ headers }) => headers);
  const isHeader = memoized((text: string) => matchers.some((matches) => matches(text)));
  const mayHead = (spot: Spot | undefined): boolean => {
    if (!spot || spot.covered) return false;
    const { value, style, withMarks } = spot.cell;
    // A number, such as a year, heads a column only in bold.
    if (typeof value !== 'string' && !style?.bold) return false;
    return isHeader(textOf(spot)) || (!!withMarks && isHeader(withMarks));
  };
  return grid.filled.filter((index) => grid.row(index).some(mayHead));
}

/** Reads `height` rows from `top` as a header, and says which of the wanted columns it lacks. */
export function readHeader(grid: Grid, top: number, height: number, wanted: Wanted[]): Header {
  const rowAt = new Map(integers(top - HEADING_REACH, top + height - 1).map((index) => [index, grid.row(index)]));
  const cells = integers(top, top + height - 1).flatMap((index) =>
    (rowAt.get(index) ?? []).flatMap((spot, column) =>
      spot && spot.covered !== 'across' ? [{ spot, index, column }] : [],
    ),
  );

  /** A heading spans its merge, or else the blanks to its right. */
  const isUnder = (index: number, column: number, matches: Matcher): boolean =>
    integers(index - HEADING_REACH, index - 1).some((above) => {
      const spots = rowAt.get(above) ?? [];
      const heading = spots[column] ?? spots.slice(0, column).findLast(Boolean);
      return !!heading && (spots[column] === heading || !heading.covered) && matches(textOf(heading));
    });

  const columnsOf = ({ headers, under, scenario, at }: Wanted): number[] => {
    if (at !== undefined) return [at];
    for (const matches of headers) {
      const named = cells.filter(({ spot, index, column }) => {
        if (matches(textOf(spot)) || (spot.cell.withMarks && matches(spot.cell.withMarks))) return true;
        // A title may be broken over two rows, as "Net" above "area".
        const above = rowAt.get(index - 1)?.[column];
        if (!above || above.covered) return false;
        return matches(`${textOf(above)} ${textOf(spot)}`) && !matches(textOf(above));
      });
      const beneath = (heading: Matcher) => named.filter(({ index, column }) => isUnder(index, column, heading));
      const own = under ? beneath(under) : scenario ? beneath(scenario.own) : named;
      const taken = scenario && own.length === 0 ? beneath(scenario.others) : undefined;
      const found = taken ? named.filter((each) => !taken.includes(each)) : own;
      if (found.length > 0) return ascending(found.map(({ column }) => column));
    }
    return [];
  };

  const columns = new Map(wanted.map((each) => [each.key, columnsOf(each)]));
  const missing = wanted.filter(({ key, optional }) => !optional && columns.get(key)?.length === 0);

  const spots: Spots = [];
  const texts: Set<string>[] = [];
  for (const index of integers(top, top + height - 1)) {
    rowAt.get(index)?.forEach((spot, column) => {
      if (!spot) return;
      texts[column] = (texts[column] ?? new Set()).add(squeeze(textOf(spot)));
      if (!spot.covered || !spots[column]) spots[column] = spot;
    });
  }
  return { top, bottom: top + height - 1, columns, missing, titles: texts.map((each) => [...each].join(' ')), spots };
}

/** A header grows to this many rows at most, however far its cells are merged. */
const TALLEST_MERGE = 8;

/** A header cell merged downwards makes the rows beside it header too. */
export function withMergedRows(grid: Grid, header: Header, wanted: Wanted[]): Header {
  const used = [...header.columns.values()].flat();
  const continues = (spot: Spot | undefined): boolean => spot?.covered === 'down';
  let height = header.bottom - header.top + 1;
  while (height < TALLEST_MERGE && used.some((column) => continues(grid.row(header.top + height)[column]))) height++;
  if (header.top + height - 1 === header.bottom) return header;
  return readHeader(grid, header.top, height, wanted);
}
