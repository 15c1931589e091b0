import type { Table } from '../language/schema.ts';
import { textIn } from './found.ts';
import type { Row } from './row.ts';
import { indentOf } from './rules.ts';

/** `2.1.3` is three deep, and `2.0` one. Rows without a number lie under the last that has one. */
function numberingDepth(row: Row): number | undefined {
  const found = row.own('number') ?? row.own('id') ?? row.own('name');
  const code = /^(?:[A-Z]{1,4}(?=[-.\d]|$)[-.]?\d*|\d+)(?:[-.][\dA-Za-z]{1,4})*(?![\p{L}\d])/u.exec(
    found ? textIn(found) : '',
  )?.[0];
  return code?.replace(/(\.0+)+$/, '').split(/[-.]/).length;
}

const DEPTHS: Record<NonNullable<Table['nesting']>, (row: Row) => number | undefined> = {
  indent: (row) => indentOf(row.lead) + 1,
  outline: ({ band, index }) => (band.sheet.rowStates.get(index)?.outlineLevel ?? 0) + 1,
  numbering: numberingDepth,
};

/** Lines lie deeper than any heading. */
const LINE_LEVEL = 1000;

/** Gives rows their levels. A line with deeper rows under it is a heading, unless it has a quantity and a unit area. */
export function nest(rows: Row[]): void {
  const nested = rows.filter(({ role }) => role === 'line' || role === 'part' || role === 'heading');
  for (const row of nested) {
    const { nesting } = row.band.table;
    const usual = row.role === 'heading' ? 1 : LINE_LEVEL;
    row.level = row.role === 'part' ? LINE_LEVEL + 1 : (row.rule?.level ?? (nesting && DEPTHS[nesting](row)) ?? usual);
  }
  for (const [at, row] of nested.entries()) {
    const next = nested[at + 1];
    const isPlainLine = row.role === 'line' && !row.rule;
    const hasDeeperRow = !!next && next.role !== 'part' && (next.level ?? 0) > (row.level ?? 0);
    if (!isPlainLine || !hasDeeperRow) continue;
    const isCounted = row.context.scenarios.some(
      (scenario) => row.own('quantity', scenario) && row.own('unitArea', scenario),
    );
    if (!isCounted) row.role = 'heading';
  }
}
