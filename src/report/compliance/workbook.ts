import type { Compliance } from '../../compare/check.ts';
import { OUTCOMES } from '../../compare/checks/result.ts';
import { Findings } from '../../findings/findings.ts';
import { type OutputColumn, writeTables } from '../../sheets/write-workbook.ts';
import { inWords } from '../../support/text.ts';
import { convertUnit, roundedTotal, UNITS } from '../../support/units.ts';
import { OUTCOME_TITLES, ROOM_LOOKS } from '../legend.ts';

const AREA = '#,##0.00';
const SIGNED_AREA = '+#,##0.00;-#,##0.00;0.00';
const SIGNED_SHARE = '+0.0%;-0.0%;0.0%';

/** The programmed and designed area, and their difference as an area and as a share. */
function comparison(programmed: number | undefined, designed: number | undefined): (number | undefined)[] {
  if (!programmed || designed === undefined) return [programmed, designed, undefined, undefined];
  return [programmed, designed, roundedTotal(designed - programmed), roundedTotal(designed / programmed - 1)];
}

/** Programmed beside designed area, by room and by department, and every result. */
export function complianceWorkbook(compliance: Compliance, file: string, timestamp: Date): Promise<Buffer> {
  const { rooms, departments, results, unprogrammed, areaUnit = 'm2' } = compliance;
  const { symbol } = UNITS[areaUnit];
  const text = (title: string, width?: number): OutputColumn => ({ title, width });
  const areas: OutputColumn[] = [
    { title: `Programmed (${symbol})`, format: AREA },
    { title: `Designed (${symbol})`, format: AREA },
    { title: `Difference (${symbol})`, format: SIGNED_AREA },
    { title: 'Difference (%)', format: SIGNED_SHARE },
  ];
  const space = [text('Space number'), text('Space name', 28)];
  const globalId = text('GlobalId', 26);
  const tables = [
    {
      name: 'Rooms',
      columns: [
        text('Department', 24),
        text('Number'),
        text('Room', 28),
        text('Storey'),
        ...areas,
        text('Result', 18),
        ...space,
        text('Space storey'),
        text('Matched by', 28),
        globalId,
      ],
      rows: rooms.map((room) => [
        ...[room.department, room.number, room.name, room.storey],
        ...comparison(room.programmed, room.status === 'missing' ? 0 : room.designed),
        ROOM_LOOKS[room.status].label,
        ...[room.space?.number, room.space?.name, room.space?.storey],
        room.doubt ? `In doubt: ${room.doubt}` : room.matchedBy,
        room.space?.globalId,
      ]),
    },
    {
      name: 'Departments',
      columns: [text('Department', 32), ...areas],
      rows: departments.map(({ name, programmed, designed }) => [
        name,
        ...comparison(programmed, designed ?? undefined),
      ]),
    },
    {
      name: 'Results',
      columns: [
        text('Result', 22),
        text('Check'),
        text('Subject', 20),
        text('Message', 90),
        text('Cell', 16),
        globalId,
      ],
      rows: OUTCOMES.flatMap((outcome) => results.filter(({ status }) => status === outcome)).map((each) => [
        OUTCOME_TITLES[each.status],
        inWords(each.kind),
        each.subject,
        each.message,
        each.source,
        each.globalId,
      ]),
    },
    {
      name: 'Not in the program',
      columns: [...space, { title: `Designed (${symbol})`, format: AREA }, globalId],
      rows: unprogrammed.map((each) => [
        each.number,
        each.name,
        each.areaM2 && convertUnit(each.areaM2, 'm2', areaUnit),
        each.globalId,
      ]),
    },
  ];
  // A sheet that overflows goes on in the next, and a check has no list of findings to say so in.
  return writeTables(tables, { file, timestamp, findings: new Findings() });
}
