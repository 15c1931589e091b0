import { listed } from '../../audit/wording.ts';
import { columnLetters } from '../../support/address.ts';
import { sumBy } from '../../support/collections.ts';
import { counted, shorten } from '../../support/text.ts';
import type { Column } from '../evidence/column.ts';
import type { Plan } from '../propose/plans.ts';
import type { ProposedTable } from '../propose/tables.ts';

/** A longer title would bury the sentence. */
const LONGEST_TITLE = 40;

const called = ({ title, heading, index, derivation }: Column): string => {
  const letters = (derivation?.from ?? [{ index }]).map((each) => columnLetters(each.index)).join(', ');
  return title
    ? `"${shorten(heading && !title.includes(heading) ? `${heading} ${title}` : title, LONGEST_TITLE)}" (${letters})`
    : `column ${letters}`;
};

/** A plan in an architect's words. */
export function describePlan({ tables, summary }: Plan): string {
  const [{ figures, labels, lines }] = tables as [ProposedTable];
  const { quantity, unitArea, totalArea } = figures;
  const count = quantity ? called(quantity) : '';
  const areas = unitArea
    ? `areas from ${count && `${count} × `}${called(unitArea)}`
    : totalArea
      ? `areas from ${called(totalArea)} for all of ${count}`
      : 'no areas';
  const sheets = listed(tables.map(({ frame }) => frame.grid.sheet.name));
  const size = counted(
    sumBy(tables, (table) => table.lines.length),
    'line',
  );
  return `${size} on ${sheets} from row ${(lines[0]?.lead?.row ?? 0) + 1}, with names from ${called(labels.name)} and ${areas}${summary ? ', checked against the summary' : ''}`;
}
