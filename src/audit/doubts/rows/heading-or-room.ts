import { rulesByPosition } from '../../edits/rows.ts';
import type { AuditedRow } from '../../evidence/rows.ts';
import { isLine } from '../../evidence/rows.ts';
import { aboutRows, whatIsIt } from '../suspects.ts';

/** A draft tells headings by their lack of figures, which a room whose area is not known yet lacks too. */
export const headingOrRoom = aboutRows({
  name: 'heading-or-room',
  suspects({ rows }, { isDrafted }) {
    const headings = isDrafted ? rows.filter(({ role }) => role === 'heading') : [];
    const mostAreBold = headings.filter(({ isBold }) => isBold).length * 2 >= headings.length;
    const standsAmongRooms = (row: AuditedRow): boolean => isLine(row.previous) && !row.followsGap;
    const headsNothing = ({ next }: AuditedRow): boolean => next?.role === 'total' || next?.role === 'gross';
    const isPlainName = (row: AuditedRow): boolean => row.isNamed && !row.isBold && !row.hasFigures;
    return headings.filter((row) => isPlainName(row) && standsAmongRooms(row) && (mostAreBold || headsNothing(row)));
  },
  evidence: (n) =>
    `${n('stands', 'stand')} among the rooms without figures, and ${n('was read as a heading', 'were read as headings')}.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'heading', text: n('A heading', 'Headings') },
    { id: 'room', text: `${n('A room', 'Rooms')} of unknown area`, edits: rulesByPosition(table, rows, 'line') },
    { id: 'note', text: n('A note', 'Notes'), edits: rulesByPosition(table, rows, 'ignore') },
  ],
});
