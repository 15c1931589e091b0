import type { Edit } from '../../../mapping/edit/edit-mapping.ts';
import type { Path } from '../../../mapping/language/explain-issue.ts';
import { formatCell, type Place } from '../../../support/address.ts';
import { filledIndexes, maxBy } from '../../../support/collections.ts';
import type { Candidate } from '../../../workbook/text/detect.ts';
import type { DoubtKind, Inquiry } from '../../doubt.ts';
import { called } from '../../wording.ts';

/** These hold the names of files, which do not change with the encoding. */
const NOT_FROM_THE_FILE = ['name', 'extends', 'file'];
/** The example is chosen among so many texts. */
const MOST_EXAMPLES = 200;

type Recode = (text: string) => string;

/** A few words can be text in more than one code page. */
export const encoding: DoubtKind = {
  name: 'encoding',
  find(inquiry) {
    const { workbook, mapping } = inquiry;
    const [taken, ...others] = workbook.possibleEncodings ?? [];
    if (!taken || mapping.encoding !== undefined) return [];
    const readings = [taken, ...others].map((candidate) => ({ ...candidate, recode: recoder(taken, candidate) }));
    const variety = (text: string): number => new Set(readings.map(({ recode }) => recode(text))).size;
    const example = maxBy(examples(inquiry), ({ text, isName }) => variety(text) + Number(isName) / 2);
    if (!example) return [];
    return [
      {
        evidence: 'The file does not say how its text is encoded, and its bytes can be read in several ways.',
        question: 'Which of these is written right?',
        place: example.place,
        subjects: [],
        choices: readings.map(({ encoding: id, label, recode }) => ({
          id,
          text: `${called(recode(example.text))} (${label})`,
          edits: [
            { set: ['encoding'], to: id },
            ...Object.entries(mapping.written).flatMap(([key, value]) =>
              NOT_FROM_THE_FILE.includes(key) ? [] : rewritten(value, [key], recode),
            ),
          ],
        })),
      },
    ];
  },
};

/** The first cells with text outside ASCII. */
function examples({ workbook, model }: Inquiry): { text: string; isName: boolean; place: Place }[] {
  const names = new Set(model.lines().map(({ name }) => name.value));
  const found: ReturnType<typeof examples> = [];
  for (const { name: sheet, rows } of workbook.sheets) {
    for (const row of filledIndexes(rows)) {
      for (const column of filledIndexes(rows[row])) {
        const text = rows[row]?.[column]?.value;
        if (typeof text !== 'string' || !/[^\0-\x7f]/.test(text)) continue;
        found.push({ text, isName: names.has(text.trim()), place: { sheet, cell: formatCell({ row, column }) } });
        if (found.length === MOST_EXAMPLES) return found;
      }
    }
  }
  return found;
}

/** Shows words as another page would. Those that are not from the file, such as a project's name, stay. */
function recoder(from: Candidate, to: Candidate): Recode {
  return (text) =>
    text.replace(/[A-Za-z\x80-\uffff]+/g, (word) => {
      if (from === to || !/[^\0-\x7f]/.test(word)) return word;
      const inFile = from.words.includes(word) ? word : new RegExp(word, 'i').exec(from.words)?.[0];
      return inFile ? from.recode(inFile, to.encoding) : word;
    });
}

/** A mapping finds columns and rows by their text, so its texts have to change with the encoding. */
function rewritten(value: unknown, path: Path, recode: Recode): Edit[] {
  if (typeof value === 'string') return recode(value) === value ? [] : [{ set: path, to: recode(value) }];
  if (Array.isArray(value)) return value.flatMap((item, index) => rewritten(item, [...path, index], recode));
  if (typeof value !== 'object' || value === null) return [];
  if (Object.keys(value).some((key) => recode(key) !== key)) return [{ set: path, to: recoded(value, recode) }];
  return Object.entries(value).flatMap(([key, item]) => rewritten(item, [...path, key], recode));
}

function recoded(value: unknown, recode: Recode): unknown {
  if (typeof value === 'string') return recode(value);
  if (Array.isArray(value)) return value.map((item) => recoded(item, recode));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [recode(key), recoded(item, recode)]));
}
