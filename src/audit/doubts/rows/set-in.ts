import { rulesByPosition } from '../../edits/rows.ts';
import { type AuditedRow, isLine, runFrom } from '../../evidence/rows.ts';
import { aboutRows, unvouchedLines } from '../suspects.ts';

const isDashed = ({ label }: AuditedRow): boolean => /^[-–•·↳>] ?\p{L}/u.test(label);

/** Rooms with numbers of one length are of one rank, whatever blanks stand before a name. */
const arePeers = (a: AuditedRow, b: AuditedRow): boolean =>
  !!a.line?.number && a.line.number.value.length === b.line?.number?.value.length && !a.lead?.cell.style?.indent;

const isUnder = (row: AuditedRow | undefined, whole: AuditedRow): boolean =>
  isLine(row) && !arePeers(row, whole) && (row.indent > whole.indent || (isDashed(row) && !isDashed(whole)));

const partsOf = (whole: AuditedRow): AuditedRow[] => runFrom(whole, 'next', (row) => isUnder(row, whole));

/** Rows are set in under a room, and both were counted. */
export const setIn = aboutRows({
  name: 'set-in',
  suspects: (table, inquiry) =>
    table.table.nesting ? [] : unvouchedLines(table, inquiry, (line) => line.area > 0 && isUnder(line.next, line)),
  evidence: (n) => `${n('was', 'were')} counted, and so were the rows that are set in under ${n('it', 'them')}.`,
  question: () => 'Which of them count?',
  choices: (table, rows, n) => [
    { id: 'both', text: 'All of them' },
    {
      id: 'whole',
      text: `Only the upper ${n('row', 'rows')}`,
      edits: rulesByPosition(table, rows.flatMap(partsOf), 'ignore'),
    },
    { id: 'parts', text: 'Only the rows that are set in', edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
