import { fold } from '../../../support/text.ts';
import { unitNamed } from '../../../values/unit-names.ts';
import type { DoubtKind } from '../../doubt.ts';
import { areasIn } from '../../edits/fields.ts';
import { rulesByCell } from '../../edits/rows.ts';
import { inflect, listed, otherUnit, UNIT_WORDS } from '../../wording.ts';
import { labelsOf, linesSaying } from '../suspects.ts';

/** A column beside the areas gives each row its own unit. */
export const rowUnit: DoubtKind = {
  name: 'row-unit',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const other = otherUnit(inquiry.unit);
      return linesSaying(table, (text) => unitNamed(fold(text)) === other).flatMap(({ column, lines }) => {
        const rows = inquiry.open(inquiry.totalsOfSheet.unvouched(lines), () => column.subject);
        const [first] = rows;
        if (!first) return [];
        const n = inflect(labelsOf(rows));
        return {
          evidence: `${listed(labelsOf(rows))} ${n('was', 'were')} read in ${UNIT_WORDS[inquiry.unit]}, although ${column.called} names another unit.`,
          question: `Which unit ${n('is it', 'are they')} in?`,
          place: first.place,
          subjects: [column.subject],
          choices: [
            { id: inquiry.unit, text: `In ${UNIT_WORDS[inquiry.unit]}` },
            {
              id: other,
              text: `In ${UNIT_WORDS[other]}`,
              edits: rulesByCell(table, column, rows, 'line', { fields: areasIn(table, other) }),
            },
          ],
        };
      });
    }),
};
