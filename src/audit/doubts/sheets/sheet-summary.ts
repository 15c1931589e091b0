import { fold } from '../../../support/text.ts';
import type { DoubtKind } from '../../doubt.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { isSameArea } from '../../evidence/restatement.ts';
import { type RoomSheet, sheetsRead } from '../../evidence/sheets.ts';
import { called } from '../../wording.ts';

/** A summary has the headers of the sheets that it sums up, and so was read as one more of them. */
export const sheetSummary: DoubtKind = {
  name: 'sheet-summary',
  find(inquiry) {
    const sheets = sheetsRead(inquiry);
    return inquiry
      .open(
        sheets.filter((sheet) => sumsUp(sheet, sheets)),
        ({ name }) => name,
      )
      .map(({ name, sheet }) => ({
        cause: name,
        evidence: `The rows of ${called(name)} were counted as rooms, although they repeat the names or the sums of other sheets.`,
        likely: { choice: 'leave-out', evidence: `${called(name)} was left out, as a summary of other sheets.` },
        question: 'Is it a summary?',
        place: { sheet: name },
        subjects: [name],
        choices: [
          { id: 'count', text: 'No, they are rooms' },
          { id: 'leave-out', text: 'Yes, leave it out', edits: changeSheets(inquiry, { leaveOut: [sheet] }) },
        ],
      }));
  },
};

function sumsUp(summary: RoomSheet, sheets: RoomSheet[]): boolean {
  if (summary.lines.length > 2 * sheets.length) return false;
  const others = sheets.filter((other) => other !== summary && other.lines.length > 1);
  const repeating = summary.lines.filter(({ name, area }) =>
    others.some((other) => fold(other.name) === fold(name) || (area > 0 && isSameArea(other.area, area))),
  );
  return repeating.length * 2 > summary.lines.length;
}
