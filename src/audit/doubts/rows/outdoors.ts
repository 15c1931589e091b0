import { medianOf } from '../../../support/collections.ts';
import { rulesByName } from '../../edits/rows.ts';
import { blocksAside } from '../../evidence/blocks.ts';
import { aboutRows, countOrLeaveOut, doesItCount, unvouchedLines } from '../suspects.ts';

/** A room is named as an outdoor area. An outdoor store or an external stair is small, so only larger ones are doubted. */
export const outdoors = aboutRows({
  name: 'outdoors',
  suspects(table, inquiry) {
    const named = unvouchedLines(
      table,
      inquiry,
      (line) => line.area > 0 && line.says('outdoor') && !line.says('indoor'),
    );
    if (named.length === 0) return [];
    const median = medianOf(table.lines.map(({ area }) => area));
    const inBlocks = new Set(blocksAside(table).flatMap(({ lines }) => lines));
    return named.filter((line) => line.area >= median && !inBlocks.has(line));
  },
  evidence: (n) => `${n('was', 'were')} added to the total, although ${n('it seems', 'they seem')} to be outdoors.`,
  question: doesItCount,
  choices: (table, rows, n) => countOrLeaveOut(n, rulesByName(table, rows, 'ignore')),
});
