import { maxBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { type Grid, gridOf, ownSpots, type Spot, type Spots, textOf } from './grid.ts';

export const MATRIX_HEADERS = ['from', 'to', 'relation'] as const;

export interface Matrix {
  /** A row for each mark, under `MATRIX_HEADERS`. */
  grid: Grid;
  /** The row of labels on the sheet, if there is one. */
  header?: number;
  labels: Spot[];
  columns: number[];
}

/** Finds the row and the column that carry the same labels. Without such a row, the labels start the range. */
export function findMatrix(grid: Grid, headerRows: number | undefined, fixed: boolean): Matrix | undefined {
  const rows = grid.filled.map((index) => grid.row(index));
  const corner = fixed || headerRows === 0 ? cornerOfRange(rows, headerRows ?? 1) : findCorner(rows);
  if (!corner) return undefined;
  const heads = rows[corner.at] ?? [];
  const body = rows.slice(corner.at + 1).filter((spots) => spots[corner.column] && !spots[corner.column]?.covered);
  const labels = body.flatMap((spots) => spots[corner.column] ?? []);
  const byText = new Map(labels.map((label) => [fold(textOf(label)), label]));

  // Labels are often shortened across the top, so a column without a twin is matched by its position.
  const twins = ownSpots(heads).filter((head) => head.column > corner.column && byText.has(fold(textOf(head))));
  const offsets = twins.map((head) => head.column - labels.indexOf(byText.get(fold(textOf(head))) ?? head));
  const isSquare = corner.at < 0 || (twins.length > 0 && offsets.every((offset) => offset === offsets[0]));
  const first = offsets[0] ?? corner.column + 1;
  const targetOf = (column: number): Spot | undefined =>
    isSquare ? labels[column - first] : fixed ? heads[column] : twins.find((head) => head.column === column);

  const table: Spots[] = [
    MATRIX_HEADERS.map((value) => ({ cell: { value }, row: labels[0]?.row ?? 0, column: corner.column })),
  ];
  const columns = new Set<number>();
  for (const spots of body) {
    const from = spots[corner.column];
    for (const mark of ownSpots(spots).filter(({ column }) => column > corner.column)) {
      const to = targetOf(mark.column);
      if (to) columns.add(mark.column);
      if (to && mark.cell.value !== 0 && fold(textOf(to)) !== fold(textOf(from))) table.push([from, to, mark]);
    }
  }
  return { grid: gridOf(grid.sheet, table), header: grid.filled[corner.at], labels, columns: [...columns] };
}

interface Corner {
  /** The header's place among the filled rows; -1 if there is none. */
  at: number;
  column: number;
}

function cornerOfRange(rows: Spots[], headerRows: number): Corner | undefined {
  const column = ownSpots(rows[headerRows] ?? [])[0]?.column;
  return column === undefined ? undefined : { at: headerRows - 1, column };
}

/** The corner of a matrix is looked for among this many rows and columns. */
const SEARCHED_ROWS = 40;
const SEARCHED_COLUMNS = 12;
/** Labels are often shortened across the top, so only one in this many need stand at the side too. */
const LABELS_FOR_A_TWIN = 3;

function findCorner(rows: Spots[]): Corner | undefined {
  const isLabel = ({ cell }: Spot): boolean =>
    typeof cell.value === 'string' && cell.value.length > 1 && /\p{L}/u.test(cell.value);
  const corners = rows.slice(0, SEARCHED_ROWS).flatMap((heads, at) => {
    const across = new Map(
      ownSpots(heads)
        .filter(isLabel)
        .map((head) => [fold(textOf(head)), head.column]),
    );
    const shared = new Map<number, Set<string>>();
    for (const spots of across.size < 2 ? [] : rows.slice(at + 1, at + 2 + 2 * across.size)) {
      for (const spot of ownSpots(spots.slice(0, SEARCHED_COLUMNS)).filter(isLabel)) {
        const text = fold(textOf(spot));
        if ((across.get(text) ?? -1) > spot.column)
          shared.set(spot.column, (shared.get(spot.column) ?? new Set()).add(text));
      }
    }
    return [...shared]
      .map(([column, { size }]) => ({ at, column, size }))
      .filter(({ size }) => size >= Math.max(2, across.size / LABELS_FOR_A_TWIN));
  });
  return maxBy(corners, ({ size }) => size);
}
