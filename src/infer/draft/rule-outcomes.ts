import { literalPattern } from '../../mapping/language/pattern.ts';
import { columnLetters } from '../../support/address.ts';
import { unique } from '../../support/collections.ts';
import { isPerPersonAlone } from '../../values/rates.ts';
import type { RowFacts } from '../evidence/row.ts';
import type { RowVerdict } from '../propose/rows/parse.ts';
import type { ProposedTable } from '../propose/tables.ts';
import type { Draft, TableDraft } from './fields.ts';
import { draftSourceOf } from './sources.ts';

/** The source of a field that a rule leaves without a value. */
const NOTHING = { value: '-' };

/** What a rule says of a row, beside its condition. */
export function outcomeOf(
  { figures, labels, frame }: ProposedTable,
  row: RowFacts,
  { role, level = 1, of, inText }: RowVerdict,
): Draft {
  const areaField = figures.totalArea ? 'totalArea' : 'unitArea';
  if (inText) {
    const source = { column: columnLetters(row.lead?.column ?? 0), extract: '/[:=] ?(\\d[^:=]*)$/' };
    return { is: role, of: 'table', fields: { [inText === 'area' ? areaField : inText]: source } };
  }
  // "Level 1 | Subtotal" above its rooms opens that storey.
  const group =
    of === 'below' && row.isNamed
      ? [labels.storey, ...labels.department].find((column) => column?.textAt(row.at))
      : undefined;
  if (group)
    return {
      is: 'heading',
      sets: group === labels.storey ? 'storey' : undefined,
      fields: { name: draftSourceOf(frame, group).source },
    };
  return {
    is: role,
    level: role === 'heading' && level > 1 ? level : undefined,
    of,
    fields: role === 'heading' && row.stated === 0 ? { [areaField]: NOTHING } : undefined,
  };
}

/** The rules whose conditions are known beforehand. */
export function specialRules(table: ProposedTable, { distinct }: TableDraft): Draft[] {
  const given = table.parse.verdicts.flatMap((verdict) =>
    verdict?.when ? { when: verdict.when, is: verdict.role } : [],
  );
  const isItemized = distinct && table.netArea === 0;
  return [
    ...(isItemized ? [{ when: { blank: 'number' }, is: 'ignore' }] : []),
    ...given,
    ...perPerson(table),
    ...lumpSums(table),
  ];
}

/** A line that has an area such as "15 m²" in place of its quantity, and no other, is one room of that area. */
function lumpSums({ frame, lines, figures: { quantity, totalArea } }: ProposedTable): Draft[] {
  if (!quantity || totalArea) return [];
  const names = lines
    .filter(({ at, each, isNamed }) => isNamed && !each && ['m2', 'ft2'].includes(quantity.amountAt(at)?.unit ?? ''))
    .map(({ label }) => literalPattern(label));
  const fields = { quantity: 1, unitArea: draftSourceOf(frame, quantity).source };
  return names.length > 0 ? [{ when: { name: names }, is: 'line', fields }] : [];
}

/** Where a row's standard is "per person", its quantity counts people, and it is one room. */
function perPerson({ columns, lines, figures }: ProposedTable): Draft[] {
  return (figures.quantity && figures.unitArea && figures.totalArea ? columns : []).flatMap((column) => {
    const texts = column.texts.some(isPerPersonAlone)
      ? unique(lines.map(({ at }) => column.textAt(at))).filter(isPerPersonAlone)
      : [];
    const when = { [`$${columnLetters(column.index)}`]: texts.map(literalPattern) };
    return texts.length > 0 ? { when, is: 'line', fields: { quantity: 1, unitArea: NOTHING } } : [];
  });
}
