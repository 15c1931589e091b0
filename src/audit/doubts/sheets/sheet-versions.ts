import { mentions } from '../../../values/vocabulary.ts';
import type { Choice, DoubtKind, Inquiry } from '../../doubt.ts';
import { changeSheets } from '../../edits/sheets.ts';
import { type RoomSheet, versionsAmong } from '../../evidence/sheets.ts';
import { called, listed, slug } from '../../wording.ts';

/** Copies, revisions and options list the same rooms on several sheets, and only one of them counts. */
export const sheetVersions: DoubtKind = {
  name: 'sheet-versions',
  find: (inquiry) =>
    versionsAmong(inquiry)
      // A hidden sheet, and a choice that the mapping leaves open, have questions of their own.
      .filter(
        (group) =>
          !group.some(
            ({ sheet }) =>
              (sheet.hidden && inquiry.findings.has('sheet-hidden')) ||
              inquiry.layout.alternatives.flat().includes(sheet),
          ),
      )
      .filter((group) => inquiry.open(group, nameOf, ({ unread }) => unread?.area ?? 0).length > 0)
      .map((group) => {
        const names = group.map(nameOf);
        const read = group.filter(({ unread }) => !unread);
        const largest = group.toSorted((a, b) => b.lines.length - a.lines.length).slice(0, 1);
        const rivals = [
          group.filter((each) => !largest.includes(each)),
          ...group.toReversed().map((each) => [each]),
          group,
        ];
        const outcome =
          read.length > 1 ? `${listed(read.map(nameOf))} were added up` : `only ${listed(read.map(nameOf))} was read`;
        return {
          cause: names[0],
          evidence: `The sheets ${listed(names)} seem to be versions of one list, and ${outcome}.`,
          question: 'Which of them count?',
          place: { sheet: names.at(-1) },
          subjects: names,
          isAboutProject: !names.some((name) => mentions(name, 'copy') || mentions(name, 'existing')),
          choices: [
            { ...keeping(inquiry, group, read), edits: [] },
            ...rivals.map((kept) => keeping(inquiry, group, kept)),
          ],
        };
      }),
};

const nameOf = ({ name }: RoomSheet): string => name;

function keeping(inquiry: Inquiry, group: RoomSheet[], kept: RoomSheet[]): Choice {
  const dropped = group.filter((each) => !kept.includes(each));
  const edits = changeSheets(inquiry, {
    leaveOut: dropped.map(({ sheet }) => sheet),
    read: kept.flatMap(({ unread }) => unread ?? []),
  });
  const [only] = kept;
  if (dropped.length === 0) return { id: 'all', text: 'All of them, added up', edits };
  if (only && kept.length === 1) return { id: `only-${slug(only.name)}`, text: `Only ${called(only.name)}`, edits };
  const names = dropped.map(nameOf);
  return { id: `without-${slug(names.join(' '))}`, text: `All but ${listed(names)}`, edits };
}
