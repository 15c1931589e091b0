import { rulesByName } from '../../edits/rows.ts';
import type { AuditedRow } from '../../evidence/rows.ts';
import { aboutRows, whatIsIt } from '../suspects.ts';

/** A row with a name and no figures, in a table that has areas. */
export const noFigures = aboutRows({
  name: 'no-figures',
  suspects({ lines, areaColumn }, { model, mapping }) {
    if (!areaColumn || !lines.some(({ area }) => area > 0)) return [];
    const bare = lines.filter(
      (row) => row.area === 0 && !row.hasFigures && !row.isRoomOnPurpose && row.line && model.isLine(row.line),
    );
    const isSetOff = (row: AuditedRow): boolean => row.isBold && !!row.next && !row.next.isBold;
    // A person who maps a sheet sees its rooms without areas, and a room number shows one to be a room.
    return bare.filter((row) => isSetOff(row) || (!!mapping.drafted && !row.line?.number));
  },
  evidence: (n) =>
    `${n('has', 'have')} no figures, and ${n('was counted as a room', 'were counted as rooms')} of unknown area.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'room', text: n('A room', 'Rooms') },
    { id: 'heading', text: n('A heading', 'Headings'), edits: rulesByName(table, rows, 'heading') },
    { id: 'note', text: n('A note', 'Notes'), edits: rulesByName(table, rows, 'ignore') },
  ],
});
