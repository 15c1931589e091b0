import type { DoubtKind } from '../../doubt.ts';
import { areasIn } from '../../edits/fields.ts';
import { readApart } from '../../edits/sheets.ts';
import { unitEvidenceOf } from '../../evidence/units.ts';
import { called, otherUnit, UNIT_WORDS } from '../../wording.ts';

/** One of several sheets has a note that names the other unit. */
export const sheetUnit: DoubtKind = {
  name: 'sheet-unit',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      if (table.sheets.size < 2) return [];
      const { notes, isBySheet } = unitEvidenceOf(table, table.lines, inquiry.workbook);
      const other = otherUnit(inquiry.unit);
      const notesOn = (name: string) => notes.filter(({ place }) => place.sheet === name);
      const odd = [...table.sheets.keys()].filter(
        ({ name }) => isBySheet && notesOn(name).length > 0 && notesOn(name).every(({ unit }) => unit === other),
      );
      return inquiry
        .open(odd, ({ name }) => name)
        .map((sheet) => ({
          cause: sheet.name,
          evidence: `${called(sheet.name)} was read in ${UNIT_WORDS[inquiry.unit]}, like the other sheets, but says ${called(notesOn(sheet.name)[0]?.text ?? '')}.`,
          question: 'Which unit is it in?',
          place: notesOn(sheet.name)[0]?.place ?? {},
          subjects: [sheet.name],
          isAboutProject: true,
          choices: [
            { id: inquiry.unit, text: `In ${UNIT_WORDS[inquiry.unit]}` },
            {
              id: other,
              text: `In ${UNIT_WORDS[other]}`,
              edits: readApart(inquiry, table, sheet, areasIn(table, other)),
            },
          ],
        }));
    }),
};
