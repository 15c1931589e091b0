import { groupBy } from '../../../support/collections.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { blocksAside } from '../../evidence/blocks.ts';
import type { Confirmations } from '../../evidence/confirmations.ts';
import { type AuditedRow, isLine } from '../../evidence/rows.ts';
import { statementRole, timesTheTotal } from '../../evidence/statements.ts';
import { aboutRows, countOrLeaveOut, doesItCount } from '../suspects.ts';

const SUBTOTAL = /^(sub|sous|zwischen|del|小)/i;

/** Lines follow the gross area, or a total of everything above them. */
export const belowTotal = aboutRows({
  name: 'below-total',
  suspects(table, { totalsOfSheet }) {
    const sheets = groupBy(table.rows, ({ sheet }) => sheet);
    const below = [...sheets.values()].flatMap((rows) => linesBelowTheEnd(rows, totalsOfSheet));
    if (below.length === 0) return [];
    const inBlocks = new Set(blocksAside(table).flatMap(({ lines }) => lines));
    const hasOwnQuestion = (line: AuditedRow): boolean =>
      inBlocks.has(line) || !!statementRole(line, table) || (!line.isProduct && timesTheTotal(line) > 1);
    return totalsOfSheet.unvouched(below.filter((line) => !line.isRoomOnPurpose && !hasOwnQuestion(line)));
  },
  evidence: (n) =>
    `${n('was', 'were')} counted, although ${n('it stands', 'they stand')} below the total of the table.`,
  likely: {
    choice: 'leave-out',
    evidence: (n) => `${n('stands', 'stand')} below the total of the table, and ${n('was', 'were')} left out.`,
  },
  question: doesItCount,
  choices: (table, rows, n) => countOrLeaveOut(n, rulesByPosition(table, rows, 'ignore')),
});

function linesBelowTheEnd(rows: AuditedRow[], totals: Confirmations): AuditedRow[] {
  const lastTotal = rows.findLast(({ role }) => role === 'total');
  let below: AuditedRow[] | undefined;
  let [lines, blocks, isHeaded] = [0, 0, false];
  for (const row of rows) {
    // The total of the first block covers all that is above it too.
    const isOfFirstBlock = blocks < 2 && (row !== lastTotal || isHeaded || row.label === '');
    const isOfAll = row.role === 'total' && totals.linesSummedBy(row.row) >= lines && !SUBTOTAL.test(row.label);
    const isLastTotal = isOfAll && !isOfFirstBlock && row.row.rule?.of !== 'below';
    if (lines > 0 && (row.role === 'gross' || isLastTotal)) below = [];
    isHeaded ||= row.role === 'heading';
    if (isLine(row) && row.previous?.role !== 'line') blocks++;
    if (isLine(row)) lines++;
    if (row.area > 0) below?.push(row);
  }
  return below ?? [];
}
