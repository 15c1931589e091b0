import { type DoubtKind, isOpen } from '../../doubt.ts';
import { plainSource, setField } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { columnId } from '../../wording.ts';

/** A column of names is filled in more than this share of the lines. */
const MOSTLY_FILLED = 0.8;

/** Names are words, in nearly every line, and mostly differ. */
function couldName(column: AuditedColumn): boolean {
  const { texts, filled } = column;
  const worded = texts.filter((text) => /\p{L}{3}|[\u3040-\u9fff]/u.test(text));
  return filled > MOSTLY_FILLED && worded.length * 2 > texts.length && new Set(texts).size * 2 > texts.length;
}

/** The names come from a column that is not headed so, or that holds codes while another has words. */
export const nameColumn: DoubtKind = {
  name: 'name-column',
  find: (inquiry) =>
    (inquiry.isDrafted ? inquiry.tables : []).flatMap((table) => {
      const own = table.columnOf('name');
      const others = table.columns.filter((column) => column !== own && !column.isNumeric && couldName(column));
      if (!own) return [];
      const isWeak = inquiry.isGuessed && !own.says('name', 'dwelling');
      const rivals = others.filter(
        (column) => (isWeak && !column.isMapped) || (column.says('name') && !couldName(own)),
      );
      if (rivals.length === 0 || !isOpen(inquiry, own.subject)) return [];
      return {
        evidence: `The rooms were named from ${own.called}.`,
        question: 'Which column has their names?',
        place: own.place,
        subjects: [own, ...rivals].map(({ subject }) => subject),
        choices: [
          { id: columnId(own), text: own.called },
          ...rivals.map((column) => ({
            id: columnId(column),
            text: column.called,
            edits: [setField(table, 'name', plainSource(column))],
          })),
        ],
      };
    }),
};
