import type { Role } from '../../mapping/cells/row.ts';
import { firstText, textOf } from '../../mapping/layout/grid.ts';
import { columnLetters } from '../../support/address.ts';
import { unique } from '../../support/collections.ts';
import type { RowVerdict } from '../propose/rows/parse.ts';
import type { ProposedTable } from '../propose/tables.ts';
import { type Condition, compileCondition, conditionsFor, type SeenRow } from './conditions.ts';
import { type Draft, nestsByIndent, type TableDraft } from './fields.ts';
import { outcomeOf, specialRules } from './rule-outcomes.ts';

// Finds the most general conditions that give each row the role that was proposed for it.

/** Totals are matched first, so that a plain rule for headings need not tell them apart. */
const ROLE_ORDER: Role[] = [
  'end',
  'factor',
  'markup',
  'share',
  'efficiency',
  'allowance',
  'repeat',
  'gross',
  'total',
  'part',
  'ignore',
  'heading',
];
/** A mapping with more rules serves nobody. */
const MOST_RULES = 200;

function seenRows(table: ProposedTable, draft: TableDraft): SeenRow[] {
  const { labels, figures, parse, frame } = table;
  const all = [figures, ...(draft.scenarios ? table.scenarios : [])];
  const columns = Object.entries({
    quantity: all.map(({ quantity }) => quantity),
    unitArea: all.map(({ unitArea }) => unitArea),
    totalArea: all.map(({ totalArea }) => totalArea),
    number: [labels.number],
    name: [labels.name],
  }).map(([field, some]) => ({ field, cells: some.flatMap((column) => column?.derivation?.from ?? column ?? []) }));
  const nests = nestsByIndent(table);
  const isSettled = (verdict: RowVerdict | undefined): boolean =>
    !!verdict?.when || (nests && verdict?.role === 'heading');
  const end = parse.rows.findIndex((row) => parse.roleOf(row) === 'end');
  return parse.rows
    .slice(0, end < 0 ? undefined : end + 1)
    .filter(({ at }) => !parse.verdicts[at]?.when)
    .map((row) => {
      const verdict = isSettled(parse.verdicts[row.at]) ? { role: 'line' as const } : parse.verdicts[row.at];
      const isFilled = ({ index }: { index: number }): boolean =>
        !!row.spots[index] && row.spots[index].covered !== 'across';
      const filled: string[] = [];
      for (const { field, cells } of columns) if (cells.some(isFilled)) filled.push(field);
      const name = textOf(row.spots[(labels.name.derivation?.from[0] ?? labels.name).index]).trim();
      if (name && !filled.includes('name')) filled.push('name');
      const lead = firstText(row.spots);
      if (lead && frame.layout === 'rows') filled.push(`$${columnLetters(lead.column)}`);
      const outcome = verdict && verdict.role !== 'line' ? outcomeOf(table, row, verdict) : undefined;
      return {
        row,
        sheet: frame.grid.sheet.name,
        name,
        label: textOf(lead),
        filled,
        role: verdict?.role,
        outcome,
        key: outcome ? JSON.stringify(outcome) : '',
      };
    });
}

/** The engine passes over a row with neither a name nor a figure, so that needs no rule. */
function isIdle({ role, row }: SeenRow): boolean {
  const isLeftOut = !role || role === 'ignore';
  return isLeftOut && !row.isNamed && !row.stated && !row.quantity && !row.each;
}

/** Of the conditions that take this row and harm no other, the one that takes most rows like it. */
function bestCondition({ key, role }: SeenRow, conditions: Condition[], rows: SeenRow[]): Condition {
  const mayBeTaken = ({ label, row }: SeenRow): boolean =>
    !label || (role === 'total' && (row.isHeaderLike || row.isUpperHeader));
  const isHarmless = (other: SeenRow): boolean =>
    other.key === key || (role !== 'end' && isIdle(other) && mayBeTaken(other));
  const [harmless, others]: [SeenRow[], SeenRow[]] = [[], []];
  for (const seen of rows) (isHarmless(seen) ? harmless : others).push(seen);
  const alike = harmless.filter((seen) => seen.key === key);
  const candidates = conditions.map((when) => {
    const matches = compileCondition(when);
    return { when, matches, covers: alike.filter(matches).length };
  });
  const leavesRowsOut = role === 'end' || role === 'ignore';
  if (!leavesRowsOut) candidates.sort((a, b) => b.covers - a.covers);
  return candidates.find(({ matches }) => !others.some(matches))?.when ?? conditions.at(-1) ?? {};
}

/** The rules of tables that share their fields. */
export function draftRules(tables: ProposedTable[], draft: TableDraft): Draft[] | undefined {
  const given = [draft.fields, ...Object.values(draft.scenarios ?? {})];
  const mapped = ['name', 'number', 'quantity', 'unitArea', 'totalArea'].filter((field) =>
    given.some((each) => each[field]),
  );

  let left = tables.flatMap((table) => seenRows(table, draft));
  const rules: { when: Condition; outcome: Draft; key: string }[] = [];
  for (const role of ROLE_ORDER) {
    const isNext = (seen: SeenRow): boolean => seen.role === role && !isIdle(seen);
    for (let next = left.find(isNext); next && rules.length < MOST_RULES; next = left.find(isNext)) {
      const { key, outcome = {} } = next;
      const conditions = conditionsFor(next, mapped, tables.length > 1);
      const when = bestCondition(next, conditions, left);
      const matches = compileCondition(when);
      left = left.filter((seen) => seen !== next && !matches(seen));
      const before = rules.at(-1);
      const text = (['name', 'label'] as const).find(
        (each) => Object.keys(when).join() === each && Object.keys(before?.when ?? {}).join() === each,
      );
      if (text && before?.key === key) before.when[text]?.push(...(when[text] ?? []));
      else rules.push({ when, outcome, key });
    }
  }
  const special = unique(tables.flatMap((table) => specialRules(table, draft)).map((rule) => JSON.stringify(rule))).map(
    (rule) => JSON.parse(rule),
  );
  const all = [...special, ...rules.map(({ when, outcome }) => ({ when: asWritten(when), ...outcome }))];
  return all.length > 0 ? all : undefined;
}

const asWritten = (when: Condition): Draft =>
  Object.fromEntries(
    Object.entries(when).flatMap(([key, value]) =>
      !Array.isArray(value) ? [[key, value]] : value.length > 0 ? [[key, value.length > 1 ? value : value[0]]] : [],
    ),
  );
