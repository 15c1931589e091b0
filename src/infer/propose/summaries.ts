import { isSameArea } from '../../audit/evidence/restatement.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import type { ProposedTable } from './tables.ts';

/** A table whose lines are the sums of others, and the table that each of its lines sums up. */
export interface SummaryTable {
  table: ProposedTable;
  sources: (ProposedTable | undefined)[];
}

/** Comparing is quadratic, and no summary has more lines. */
const LONGEST_SUMMARY = 600;
/** A summary that was not brought up to date is still near its sheets. */
const MOST_DRIFT = 0.3;

/** The sums that a summary could repeat from a table, and the names that it could give them. */
const sumsOf = memoizedWeakly(({ netArea, parse, labels, lines, frame }: ProposedTable) => {
  const statements = parse.rows.filter((row) => !['line', 'part', 'ignore', undefined].includes(parse.roleOf(row)));
  const groupings = [...labels.department, labels.storey, labels.building].flatMap((column) => column?.textAt ?? []);
  const headingAt = (at: number): string => {
    const before = parse.rows[at - 1];
    return before && parse.roleOf(before) === 'heading' ? before.label : '';
  };
  const groups = [...groupings, headingAt].flatMap((textAt) => {
    let current = '';
    const byText = groupBy(lines, ({ at }) => {
      current = textAt(at) || current;
      return current;
    });
    return [...byText].filter(([name]) => name);
  });
  return {
    sums: [
      netArea,
      ...statements.flatMap(({ stated }) => stated || []),
      ...groups.map(([, some]) => sumBy(some, ({ area }) => area)),
    ],
    names: new Map([
      ...groups.map(([name, some]) => [fold(name), sumBy(some, ({ area }) => area)] as const),
      [fold(frame.grid.sheet.name), netArea],
    ]),
  };
});

/** Where the names do not agree, this share of the lines must be sums. */
const MOSTLY_SUMS = 0.8;

export function asSummary(table: ProposedTable, all: ProposedTable[]): SummaryTable | undefined {
  const lines = table.lines.filter(({ area }) => area);
  const details = all.filter((other) => other !== table && other.netArea > 0);
  if (lines.length > LONGEST_SUMMARY || lines.length >= sumBy(details, (other) => other.lines.length)) return undefined;
  const sources = lines.map(({ label, area = 0 }) => {
    const equal = details.filter((other) => sumsOf(other).sums.some((sum) => isSameArea(sum, area)));
    const isNamed = (other: ProposedTable): boolean => sumsOf(other).names.has(fold(label));
    const isNear = (other: ProposedTable): boolean =>
      Math.abs((sumsOf(other).names.get(fold(label)) ?? 0) - area) <= area * MOST_DRIFT;
    return (
      equal.find(isNamed) ??
      equal.find((other) => other.lines.length > 1) ??
      details.find((other) => isNamed(other) && isNear(other))
    );
  });
  const matches = sources.filter(Boolean).length;
  // Rooms of round sizes equal some subtotal by chance, so nearly all must, or the names must agree.
  const named = lines.filter(({ label }) => details.some((other) => sumsOf(other).names.has(fold(label)))).length;
  return matches >= 2 && (named * 2 >= lines.length || matches >= MOSTLY_SUMS * lines.length)
    ? { table, sources }
    : undefined;
}
