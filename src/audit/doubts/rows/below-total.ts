import { rulesByPosition } from '../../edits/rows.ts';
import { blocksAside } from '../../evidence/blocks.ts';
import { isLine } from '../../evidence/rows.ts';
import { statementRole } from '../../evidence/statements.ts';
import { aboutRows } from '../suspects.ts';

/** Lines follow the gross area, or a total of everything above them. */
export const belowTotal = aboutRows({
  name: 'below-total',
  suspects(table, { totalsOfSheet }) {
    const below = [...table.sheets.keys()].flatMap((sheet) => {
      const rows = table.rows.filter((row) => row.sheet === sheet);
      const closing = rows.findLastIndex(({ role, row }, at) => {
        if (role !== 'total') return role === 'gross';
        const above = rows.slice(0, at);
        const isOfOneBlock = above.filter((each) => each.role === 'heading' || each.role === 'total').length < 2;
        const isOneOfSeveral = rows.slice(at + 1).some((each) => each.role === 'total');
        const coversAll = totalsOfSheet.linesSummedBy(row) >= above.filter(isLine).length;
        return (
          coversAll && !(isOfOneBlock && isOneOfSeveral) && !/^(sub|sous|zwischen|del)/i.test(rows[at]?.label ?? '')
        );
      });
      return closing < 0 ? [] : rows.slice(closing + 1).filter((row) => isLine(row) && row.area > 0);
    });
    if (below.length === 0) return [];
    const inBlocks = new Set(blocksAside(table).flatMap(({ lines }) => lines));
    return totalsOfSheet.unvouched(
      below.filter((line) => !inBlocks.has(line) && !line.isRoomOnPurpose && !statementRole(line, table)),
    );
  },
  evidence: (n) =>
    `${n('was', 'were')} counted, although ${n('it stands', 'they stand')} below the total of the table.`,
  question: (n) => `${n('Does it', 'Do they')} count?`,
  choices: (table, rows, n) => [
    { id: 'count', text: n('It counts', 'They count') },
    { id: 'leave-out', text: `Leave ${n('it', 'them')} out`, edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
