import type { Role } from '../../mapping/cells/row.ts';
import type { Edit } from '../../mapping/edit/edit-mapping.ts';
import type { Written } from '../../mapping/language/parse-mapping.ts';
import { literalPattern } from '../../mapping/language/pattern.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { NamedBlock } from '../evidence/blocks.ts';
import type { AuditedColumn } from '../evidence/columns.ts';
import type { RoomTable } from '../evidence/room-table.ts';
import { type AuditedRow, runFrom } from '../evidence/rows.ts';
import { sourceIn } from './fields.ts';

export const oneOrList = <T>(items: T[]): T | T[] => (items.length === 1 ? (items[0] as T) : items);

/** The first rule that applies to a row wins, so a rule for particular rows goes to the top. */
export const addRule = ({ index }: RoomTable, rule: Written): Edit => ({
  insert: ['tables', index, 'rows'],
  item: rule,
  at: 0,
});

/** For a rule that is to take only the rows which no other does. */
export const appendRule = ({ index }: RoomTable, rule: Written): Edit => ({
  insert: ['tables', index, 'rows'],
  item: rule,
});

const byText = (rows: AuditedRow[]): Written => {
  const patterns = oneOrList(unique(rows.map(({ label }) => literalPattern(label))));
  return rows.every(({ isNamed }) => isNamed) ? { name: patterns } : { label: patterns };
};

/** For rows whose names say what they are, so that the rule serves the next project too. */
export function rulesByName(table: RoomTable, rows: AuditedRow[], is: Role, more: Written = {}): Edit[] {
  const meant = new Set(rows);
  const taken = new Set(table.rows.filter((row) => !meant.has(row) && row.role !== is).map(({ label }) => fold(label)));
  const isDistinct = ({ label }: AuditedRow): boolean => label !== '' && !taken.has(fold(label));
  return [
    ...[...groupBy(rows.filter(isDistinct), ({ isNamed }) => isNamed).values()].map((alike) =>
      addRule(table, { when: byText(alike), is, ...more }),
    ),
    ...rulesByPosition(
      table,
      rows.filter((row) => !isDistinct(row)),
      is,
      more,
    ),
  ];
}

/** For rows whose names another project may give to real rooms. Name and position together hardly come again. */
export function rulesByPosition(table: RoomTable, rows: AuditedRow[], is: Role, more: Written = {}): Edit[] {
  const runs: AuditedRow[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const continues = last && last.next === row && !!last.label && !!row.label && last.isNamed === row.isNamed;
    if (run && continues) run.push(row);
    else runs.push([row]);
  }
  return runs.toReversed().map((run) => {
    const [first] = run as [AuditedRow];
    const [from, to] = [first.row.index + 1, (run.at(-1) ?? first).row.index + 1];
    const when = {
      ...(first.label ? byText(run) : { blank: 'name' }),
      onSheet: table.sheets.size > 1 ? literalPattern(first.sheet.name) : undefined,
      row: from === to ? from : `${from}:${to}`,
    };
    return addRule(table, { when, is, ...more });
  });
}

/** For rows that a text in one column marks. The column may be missing in another project. */
export function rulesByCell(
  table: RoomTable,
  column: AuditedColumn,
  rows: AuditedRow[],
  is: Role,
  more: Written = {},
): Edit[] {
  const { source } = column;
  // In a condition, a header in lower case could be taken for a field or a marker.
  const header = 'header' in source && !source.under && source.header.replace(/^[a-z]/, (first) => first.toUpperCase());
  if (!header || rows.some((row) => !column.textIn(row))) return rulesByPosition(table, rows, is, more);
  const texts = oneOrList(unique(rows.map((row) => literalPattern(column.textIn(row)))));
  return [addRule(table, { when: { [header]: { is: texts, optional: true } }, is, ...more })];
}

/** Leaves out a block by the text that names it, or by its place where the answer must not steer another project. */
export function leaveOutBlock(
  table: RoomTable,
  { heading, column, lines }: NamedBlock,
  { isAboutProject = false } = {},
): Edit[] {
  if (column && !isAboutProject) return rulesByCell(table, column, lines, 'ignore');
  const isHeading = heading?.row.rule?.is === 'heading' && !table.table.nesting;
  if (isHeading && !isAboutProject)
    return [addRule(table, { when: { underHeading: literalPattern(heading.label) }, is: 'ignore' })];
  return rulesByPosition(table, heading ? [heading, ...lines] : lines, 'ignore');
}

/** Makes these lines count several times. */
export function repeatLines(table: RoomTable, lines: AuditedRow[], times: number): Edit[] {
  const [quantity, total] = [sourceIn(table, 'quantity'), sourceIn(table, 'totalArea')];
  const fields = {
    quantity: quantity === undefined ? times : { multiply: [quantity, times] },
    totalArea: total === undefined ? undefined : { multiply: [total, times] },
  };
  return rulesByPosition(table, lines, 'line', { fields });
}

/** Gives rows that were left out a role. If they lie below the end of the table, the other rows there stay out. */
export function countRows(table: RoomTable, rows: AuditedRow[], is: Role, more: Written = {}): Edit[] {
  const ends = table.rows.filter((row) => row.row.rule?.is === 'end');
  const below = ends.flatMap((end) => [end, ...runFrom(end, 'next', () => true)]);
  if (!rows.some((row) => below.includes(row))) return rulesByPosition(table, rows, is, more);
  const opened = table.table.rows.flatMap((rule, at) =>
    rule.is === 'end' ? { set: ['tables', table.index, 'rows', at, 'is'], to: 'ignore' } : [],
  );
  const others = unique(below).filter((row) => !rows.includes(row) && row.row.role === 'line');
  return [...opened, ...rulesByPosition(table, others, 'ignore'), ...rulesByPosition(table, rows, is, more)];
}
