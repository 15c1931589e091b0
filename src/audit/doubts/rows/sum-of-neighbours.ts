import { ownSpots, textOf } from '../../../mapping/layout/grid.ts';
import { fold } from '../../../support/text.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { type AuditedRow, isLine } from '../../evidence/rows.ts';
import { statementRole } from '../../evidence/statements.ts';
import { aboutRows, rowsReported, unvouchedLines, whatIsIt, withArea } from '../suspects.ts';

/** Fewer different areas add up to a neighbour's by chance. */
const FEWEST_TELLING_AREAS = 3;
/** Every line is tried as a sum, so no more than this many neighbours are added. */
const LONGEST_BLOCK = 200;

const NAMING_FIELDS = ['name', 'number', 'id', 'department', 'storey', 'quantity'] as const;

/** A line has the sum of the block above or below it. */
export const sumOfNeighbours = aboutRows({
  name: 'sum-of-neighbours',
  suspects(table, inquiry) {
    const reported = rowsReported(table, inquiry, 'total-as-room');
    const isSum = (line: AuditedRow): boolean => sums(line, 'previous') || sums(line, 'next');
    return unvouchedLines(table, inquiry, (line) => isSum(line) && !reported.has(line) && !statementRole(line, table));
  },
  subjectOf: withArea,
  evidence: (n) =>
    `${n('was counted as a room', 'were counted as rooms')}, although the area is the sum of the rows next to ${n('it', 'them')}.`,
  likely: {
    choice: 'total',
    evidence: (n) =>
      `${n('was taken for the total', 'were taken for the totals')} of the rows next to ${n('it', 'them')}.`,
    when: (row) => row.isBold && !row.previous?.isBold && !row.isProduct,
  },
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    {
      id: 'total',
      text: n('A total', 'Totals'),
      edits: [
        ...rulesByPosition(
          table,
          rows.filter((row) => sums(row, 'previous')),
          'total',
        ),
        ...rulesByPosition(
          table,
          rows.filter((row) => !sums(row, 'previous')),
          'heading',
        ),
      ],
    },
  ],
});

/** Rooms add up to a rounded figure by chance, so the sum must be exact. */
const EXACT = 0.001;

function sums(total: AuditedRow, direction: 'previous' | 'next'): boolean {
  let row = total[direction];
  if (!row || row.area >= total.area) return false;
  const block: AuditedRow[] = [];
  let sum = 0;
  for (; isLine(row) && sum < total.area - EXACT && block.length < LONGEST_BLOCK; row = row[direction]) {
    block.push(row);
    sum += row.area;
  }
  if (block.length < 2 || Math.abs(sum - total.area) > EXACT) return false;
  if ((total.shown.quantity ?? 1) !== 1 && total.isProduct) return false;
  const isWholeBlock = !isLine(row);
  const isTelling = new Set(block.map(({ area }) => area)).size >= FEWEST_TELLING_AREAS;
  return (isWholeBlock && isTelling) || (!total.isProduct && standsOut(total, block, row));
}

/** It looks different, has fewer cells, or is named after the block's heading or a text that the block shares. */
function standsOut(total: AuditedRow, block: AuditedRow[], beyond: AuditedRow | undefined): boolean {
  const name = fold(total.label);
  const cellsOf = ({ row }: AuditedRow) => ownSpots(row.spots);
  const mappedCells = (line: AuditedRow): number =>
    line.row.band.columnsOf(NAMING_FIELDS).filter((column) => line.row.spots[column]).length;
  const differences = [
    (line: AuditedRow) => total.isBold && !line.isBold,
    (line: AuditedRow) => mappedCells(line) > mappedCells(total),
    (line: AuditedRow) => cellsOf(line).some((spot) => fold(textOf(spot)) === name),
  ];
  return (
    (beyond?.role === 'heading' && fold(beyond.label) === name) || differences.some((differs) => block.every(differs))
  );
}
