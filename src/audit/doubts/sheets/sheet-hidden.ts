import { sheetPattern } from '../../../mapping/edit/written-places.ts';
import { namesSheet, sheetChoiceOf } from '../../../mapping/layout/locate.ts';
import type { DoubtKind } from '../../doubt.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { inflect, listed } from '../../wording.ts';

/** A hidden sheet was read, and the mapping does not name it. */
export const sheetHidden: DoubtKind = {
  name: 'sheet-hidden',
  find: (inquiry) =>
    inquiry.tables.flatMap(({ sheets, table, index }) => {
      const hidden = [...sheets.keys()].filter((sheet) => sheet.hidden && !namesSheet(table, sheet));
      if (hidden.length === 0) return [];
      const names = hidden.map(({ name }) => name);
      const n = inflect(names);
      const { only = ['*'], ...others } = sheetChoiceOf(table);
      const naming = {
        set: ['tables', index, 'sheets'],
        to: { only: [...only, ...hidden.map(sheetPattern)], ...others },
      };
      return {
        evidence: `${listed(names)} ${n('is a hidden sheet', 'are hidden sheets')}, whose rooms were counted.`,
        question: 'Do they count?',
        place: { sheet: names[0] },
        subjects: names,
        reportedAs: 'sheet-hidden',
        choices: [
          { id: 'count', text: 'They count', edits: [naming] },
          { id: 'leave-out', text: 'Leave them out', edits: changeSheets(inquiry, { leaveOut: hidden }) },
        ],
      };
    }),
};
