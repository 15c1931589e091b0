import { unique } from '../../../support/collections.ts';
import { isJust, mentions } from '../../../values/vocabulary.ts';
import { parseYesNo } from '../../../values/yes-no.ts';
import type { DoubtKind } from '../../doubt.ts';
import { rulesByCell } from '../../edits/rows.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { inflect, listed } from '../../wording.ts';
import { labelsOf, linesSaying } from '../suspects.ts';

function marksAsDropped(text: string, column: AuditedColumn): boolean {
  if (mentions(text, 'dropped')) return true;
  if (column.says('status') && mentions(text, 'optional')) return true;
  if (column.isMapped) return false;
  // A column such as "Deleted?" or "In scope" says it with a yes or a no.
  const title = column.title.replace(/ ?[?(].*$/, '');
  if (isJust(title, 'dropped')) return parseYesNo(text) === true;
  return isJust(title, 'included') && parseYesNo(text) === false;
}

/** A cell of a room's row says that it was deleted. */
export const dropped: DoubtKind = {
  name: 'dropped',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) =>
      linesSaying(table, marksAsDropped).flatMap(({ column, lines }) => {
        const counted = lines.filter(({ area, shown }) => area > 0 || (shown.quantity !== 0 && !column.gives('name')));
        // A sum takes in a row whatever its status, so only a passing mention is settled by one.
        const isStatus =
          column.says('status', 'dropped', 'included') ||
          counted.some((line) => isJust(column.textIn(line), 'dropped'));
        const subjectOf = (line: (typeof lines)[number]): string => `${column.subject}: ${column.textIn(line)}`;
        const rows = inquiry.open(isStatus ? counted : inquiry.totalsOfSheet.unvouched(counted), subjectOf);
        const [first] = rows;
        if (!first) return [];
        const n = inflect(labelsOf(rows));
        const marks = listed(rows.map((line) => column.textIn(line)));
        return {
          cause: column.subject,
          evidence: `${listed(labelsOf(rows))} ${n('was', 'were')} counted, although ${column.called} says ${marks}.`,
          likely: isStatus
            ? {
                choice: 'leave-out',
                evidence: `${listed(labelsOf(rows))} ${n('was', 'were')} left out, since ${column.called} says ${marks}.`,
              }
            : undefined,
          question: 'Do such rooms count?',
          place: first.place,
          subjects: unique(rows.map(subjectOf)),
          choices: [
            { id: 'count', text: 'They count' },
            { id: 'leave-out', text: 'Leave them out', edits: rulesByCell(table, column, rows, 'ignore') },
          ],
        };
      }),
    ),
};
