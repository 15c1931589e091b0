import { sumBy } from '../../../support/collections.ts';
import { refineField } from '../../edits/fields.ts';
import { rulesByPosition } from '../../edits/rows.ts';
import { type AuditedRow, runFrom } from '../../evidence/rows.ts';
import { aboutRows, whatIsIt, withArea } from '../suspects.ts';

/** Each different area beyond the first makes a sum less likely to be chance. With this many or fewer, it still may be. */
const MOST_AREAS_BY_CHANCE = 3;

/** A draft took a row with a room's name for a total or a heading, by its shape or by arithmetic alone. */
export const sumByChance = aboutRows({
  name: 'sum-by-chance',
  suspects({ rows, lines }, { isDrafted, isGuessed, totalsOfSheet }) {
    const isTakenForSum = (row: AuditedRow): boolean => row.role === 'heading' || row.role === 'total';
    const couldBeRoom = (row: AuditedRow): boolean =>
      (row.isNamed || !row.label) && row.shown.area > 0 && !looksLikeSum(row);
    const unworded = (isDrafted ? rows : []).filter((row) => isTakenForSum(row) && couldBeRoom(row));
    const headings = unworded.filter(({ role }) => role === 'heading');
    const evidence = sumBy(headings, (row) => new Set(runFrom(row, 'next').map(({ area }) => area)).size - 1);
    const mayBeChance = isGuessed && evidence <= MOST_AREAS_BY_CHANCE && !lines.some(({ isProduct }) => isProduct);
    return unworded.filter(
      (row) => totalsOfSheet.linesSummedBy(row.row) === 0 || (mayBeChance && row.role === 'heading'),
    );
  },
  subjectOf: withArea,
  evidence: (n) => `${n('was taken for a sum', 'were taken for sums')} of other rows, and not counted.`,
  question: whatIsIt,
  choices: (table, rows, n) => [
    { id: 'total', text: n('A sum', 'Sums') },
    {
      id: 'room',
      text: n('A room', 'Rooms'),
      edits: [
        ...rulesByPosition(table, rows, 'line'),
        ...(rows.every(({ isNamed }) => isNamed) ? [] : [refineField(table, 'name', { blank: 'Unnamed' })]),
      ],
    },
  ],
});

function looksLikeSum(row: AuditedRow): boolean {
  const { next, isBold, indent } = row;
  const isSetOff = isBold || (!!next && (indent < next.indent || (row.isCapitals && !next.isCapitals)));
  return (
    isSetOff || row.says('total', 'net', 'gross') || row.row.spots.some((spot) => /SUM/i.test(spot?.cell.formula ?? ''))
  );
}
