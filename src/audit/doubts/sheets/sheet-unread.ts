import { groupBy, unique } from '../../../support/collections.ts';
import { mentions } from '../../../values/vocabulary.ts';
import type { Doubt, DoubtKind, Inquiry } from '../../doubt.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { type RoomSheet, sheetsRead, unreadSheets, versionsAmong } from '../../evidence/sheets.ts';
import { inflect, listed } from '../../wording.ts';

/** A sheet lists rooms with areas, and nothing shows that it only repeats what was read. */
export const sheetUnread: DoubtKind = {
  name: 'sheet-unread',
  find(inquiry) {
    const suspects = unreadSheets(inquiry).filter((sheet) => mayBeLost(inquiry, sheet));
    if (suspects.length === 0) return [];
    const versions = new Set([
      ...versionsAmong(inquiry).flatMap((group) => group.map(({ sheet }) => sheet)),
      ...inquiry.layout.alternatives.flat(),
    ]);
    const open = inquiry.open(
      suspects.filter(({ sheet }) => !versions.has(sheet)),
      ({ name }) => name,
      ({ area }) => area,
    );
    // Sheets of one layout have one cause.
    const alike = groupBy(open, ({ unread }) => JSON.stringify(unread?.written.fields));
    return [...alike.values()].map((sheets) => doubtAbout(inquiry, sheets));
  },
};

function mayBeLost({ isGuessed }: Inquiry, { unread, name }: RoomSheet): boolean {
  if (unread?.restates) return isGuessed && unread.restates === 'departments';
  return isGuessed || !!unread?.fits || !mentions(name, 'reference');
}

function doubtAbout(inquiry: Inquiry, sheets: RoomSheet[]): Doubt {
  const names = unique(sheets.map(({ name }) => name));
  const read = sheets.flatMap(({ unread }) => unread ?? []);
  const skipped = inquiry.layout.skipped.map(({ sheet }) => sheet).filter(({ name }) => names.includes(name));
  const leaveOut = sheetsRead(inquiry).map(({ sheet }) => sheet);
  const n = inflect(names);
  return {
    cause: names[0],
    evidence: `${n('The sheet', 'The sheets')} ${listed(names)} ${n('has', 'have')} names with areas, and ${n('was', 'were')} left out.`,
    question: `${n('Does it', 'Do they')} belong to the program?`,
    place: read[0]?.place ?? {},
    subjects: names,
    reportedAs: skipped.length > 0 ? 'sheet-skipped' : undefined,
    choices: [
      {
        id: 'leave-out',
        text: `No, leave ${n('it', 'them')} out`,
        edits: changeSheets(inquiry, { leaveOut: skipped }),
      },
      { id: 'add', text: `Yes, add ${n('it', 'them')}`, edits: changeSheets(inquiry, { read }) },
      {
        id: 'instead',
        text: `Yes, in place of ${listed(leaveOut.map(({ name }) => name))}`,
        edits: changeSheets(inquiry, { read, leaveOut }),
      },
    ],
  };
}
