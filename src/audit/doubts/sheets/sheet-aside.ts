import { keysOf } from '../../../support/collections.ts';
import { mentions } from '../../../values/vocabulary.ts';
import type { DoubtKind } from '../../doubt.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { sheetsRead, versionsAmong } from '../../evidence/sheets.ts';
import { called, SUGGESTIONS } from '../../wording.ts';

function suggestionOf(name: string): string | undefined {
  const concept = keysOf(SUGGESTIONS).find((each) => mentions(name, each));
  return concept && SUGGESTIONS[concept];
}

/** A sheet was added to the others, although its name says that it stands beside the program. */
export const sheetAside: DoubtKind = {
  name: 'sheet-aside',
  find(inquiry) {
    const sheets = sheetsRead(inquiry);
    const suspects = sheets.filter(({ name, isMeant, sheet }) => !isMeant && !sheet.hidden && suggestionOf(name));
    if (suspects.length === 0 || sheets.length === 1) return [];
    const versions = new Set(versionsAmong(inquiry).flatMap((group) => group.map(({ sheet }) => sheet)));
    return inquiry
      .open(
        suspects.filter(({ sheet }) => !versions.has(sheet)),
        ({ name }) => name,
      )
      .map(({ name, sheet }) => ({
        cause: name,
        evidence: `The sheet ${called(name)} was added to the others, although its name suggests ${suggestionOf(name)}.`,
        likely: {
          choice: 'leave-out',
          evidence: `The sheet ${called(name)} was left out, since its name suggests ${suggestionOf(name)}.`,
        },
        question: 'Does it count?',
        place: { sheet: name },
        subjects: [name],
        choices: [
          { id: 'count', text: 'It counts' },
          { id: 'leave-out', text: 'Leave it out', edits: changeSheets(inquiry, { leaveOut: [sheet] }) },
        ],
      }));
  },
};
