import { type DoubtKind, EVERYTHING, isOpen } from '../../doubt.ts';

/** The keys in which two drafts of one workbook can differ. */
const KEYS = ['units', 'areaBasis', 'scenarios', 'scenario', 'tables'];

/** Inference found other readings of the workbook that are about as likely. */
export const reading: DoubtKind = {
  name: 'reading',
  find(inquiry) {
    const [best, ...rivals] = inquiry.finalists;
    if (!best || rivals.length === 0 || !inquiry.isGuessed || !isOpen(inquiry, EVERYTHING)) return [];
    return [
      {
        evidence: 'The file can be read in more than one way.',
        question: 'Which is the program?',
        place: inquiry.tables[0]?.lines[0]?.place ?? {},
        subjects: [EVERYTHING],
        choices: [best, ...rivals].map(({ text, written }, at, all) => ({
          id: String(at + 1),
          text: all.slice(0, at).some((other) => other.text === text)
            ? `${text}, but other rows as totals or left out`
            : text,
          edits: at === 0 ? [] : KEYS.map((key) => ({ set: [key], to: written[key] })),
        })),
      },
    ];
  },
};
