import { mentions } from '../../../values/vocabulary.ts';
import { type Choice, type DoubtKind, EVERYTHING, type Inquiry, isOpen } from '../../doubt.ts';
import { setField, sourceIn } from '../../edits/fields.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { isDefaultName, sheetsRead, versionsAmong } from '../../evidence/sheets.ts';
import { called, listed, slug } from '../../wording.ts';

/** Several sheets were added up by a guess, or by a draft that has only ever seen one. */
export const sheetsAdded: DoubtKind = {
  name: 'sheets-added',
  find(inquiry) {
    const { isGuessed, mapping, tables } = inquiry;
    const sheets = sheetsRead(inquiry);
    const isNew = !!mapping.drafted && tables.some((table) => table.sheets.size > 1 && !table.namesSheets);
    // Sheets of one layout that are named for departments or storeys have no other reading.
    const areNamed = tables.length === 1 && !sheets.some(({ name }) => isDefaultName(name));
    const areParts = areNamed || sheets.every(({ isMeant }) => isMeant);
    const isDoubtful = sheets.length > 1 && (isNew || (isGuessed && !areParts));
    if (!isDoubtful || !isOpen(inquiry, EVERYTHING)) return [];
    if (versionsAmong(inquiry).some((group) => sheets.every(({ sheet }) => group.some((each) => each.sheet === sheet))))
      return [];

    const names = sheets.map(({ name }) => name);
    const alone = sheets.map(({ name, sheet }) => ({
      id: `only-${slug(name)}`,
      text: `Only ${called(name)} counts`,
      edits: changeSheets(inquiry, { leaveOut: sheets.map((each) => each.sheet).filter((other) => other !== sheet) }),
    }));
    return [
      {
        evidence: `The sheets ${listed(names)} were added up, and no total says that they belong together.`,
        question: 'Do they?',
        place: { sheet: names[1] },
        subjects: [EVERYTHING],
        choices: [{ id: 'all', text: 'Yes, add them up' }, ...asGroups(inquiry, names), ...alone],
      },
    ];
  },
};

function asGroups({ tables }: Inquiry, names: string[]): Choice[] {
  const field = names.every((name) => mentions(name, 'storey')) ? 'storey' : 'department';
  const edits = tables
    .filter((table) => !table.namesSheets)
    .map((table) => {
      const inner = field === 'department' ? sourceIn(table, field) : undefined;
      return setField(table, field, inner ? [{ sheetName: true }, inner].flat() : { sheetName: true });
    });
  return edits.length > 0 ? [{ id: `${field}s`, text: `Yes, and each sheet is a ${field}`, edits }] : [];
}
