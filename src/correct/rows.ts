import { addRule, countRows, rulesByCell } from '../audit/edits/rows.ts';
import type { RoomTable } from '../audit/evidence/room-table.ts';
import type { AuditedRow } from '../audit/evidence/rows.ts';
import { called, listed } from '../audit/wording.ts';
import type { Role } from '../mapping/cells/row.ts';
import { ruleFinder } from '../mapping/cells/rules.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import type { Written } from '../mapping/language/parse-mapping.ts';
import type { Rule } from '../mapping/language/schema.ts';
import { isFigure } from '../mapping/layout/wanted.ts';
import type { Range } from '../support/address.ts';
import { formatNumber, formatRuns } from '../support/text.ts';
import {
  type MappingChange,
  Obstacle,
  type PointedSheet,
  ROW_ROLE_LABELS,
  type RowLikeness,
  type RowRole,
} from './correction.ts';
import { type Pointed, pointedAt, rowsWithin } from './pointed.ts';
import { byRows } from './settles.ts';

/** Rows that one rule takes. */
interface Alike {
  like: RowLikeness;
  /** It completes "All 14 rows …". */
  text: string;
  rows: AuditedRow[];
  edits(is: Role, more: Written): Edit[];
}

type Condition = Omit<Rule['when'], 'tests'>;

const SHAPING = ['name', 'number', 'quantity', 'unitArea', 'totalArea'] as const;
/** The sentence names so many rows by their labels. */
const MOST_NAMED = 3;

/** The groups of rows that the pointed one belongs to. A group that would sweep up rows of another role is not offered. */
export function rowsLike({ table, row, column }: Pointed): Alike[] {
  if (!row) return [];
  const has = (field: (typeof SHAPING)[number]): boolean =>
    !!row.row.own(field, isFigure(field) ? table.scenario : undefined);
  const fields = SHAPING.filter((field) => table.maps(field));
  const look = {
    blank: fields.filter((field) => !has(field)),
    filled: fields.filter(has),
    bold: row.isBold,
    indent: row.indent,
  };
  const word = /^\p{L}[\p{L}-]{2,}/u.exec(row.label)?.[0];
  // The same number makes rows alike only if it is 0.
  const text = column && (!column.isNumeric || column.valueIn(row) === 0) ? column.textIn(row) : '';
  const same = (text && column?.linesByText.get(text)) || [];
  const groups: Alike[] = [
    byCondition(table, 'look', 'that look like it', look),
    ...(word ? [byCondition(table, 'word', `that start with ${called(word)}`, { label: [`${word}*`] })] : []),
    ...(column
      ? [
          {
            like: 'cell' as const,
            text: `with ${called(text)} in column ${column.letters}`,
            rows: same,
            edits: (is: Role, more: Written) => rulesByCell(table, column, same, is, more),
          },
        ]
      : []),
  ];
  const isEveryLine = (rows: AuditedRow[]): boolean => row.role === 'line' && rows.length >= table.lines.length;
  const isUseful = ({ rows }: Alike): boolean =>
    rows.length > 1 && rows.includes(row) && !isEveryLine(rows) && rows.every((each) => each.row.role === row.row.role);
  return groups.filter(isUseful);
}

/** The rows are found by the rule itself, so the count that is offered is the count that changes. */
function byCondition(table: RoomTable, like: RowLikeness, text: string, when: Condition): Alike {
  const ruleFor = ruleFinder({ ...table.table, rows: [{ when: { ...when, tests: [] }, is: 'line' }] });
  const written = Object.fromEntries(
    Object.entries(when).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  );
  return {
    like,
    text,
    rows: table.rows.filter(({ row }) => ruleFor(row)),
    edits: (is, more) => [addRule(table, { when: written, is, ...more })],
  };
}

export function giveRowsRole(
  subject: PointedSheet,
  range: Range,
  role: RowRole,
  like: RowLikeness | undefined,
): MappingChange {
  const pointed = pointedAt(subject, { row: range.top, column: range.left });
  const rows = pointed ? rowsWithin(pointed, range) : [];
  if (!pointed || rows.length === 0)
    throw new Obstacle('This row is in no table of rooms. Select the whole table, and read those cells.');
  const [is, more]: [Role, Written] = role === 'storey' ? ['heading', { sets: 'storey' }] : [role, {}];
  const what = ROW_ROLE_LABELS[role].toLowerCase();
  const group = like && rowsLike(pointed).find((each) => each.like === like);
  if (group) {
    const which = group.text.replace(/ it$/, ` row ${range.top + 1}`);
    return {
      sentence: `All ${formatNumber(group.rows.length)} rows ${which}: ${what}.`,
      edits: group.edits(is, more),
      settles: byRows(group.rows),
    };
  }
  const labels = rows.flatMap(({ label }) => label || []);
  const names = labels.length > 0 && rows.length <= MOST_NAMED ? ` (${listed(labels)})` : '';
  const numbers = formatRuns(rows.map(({ row }) => (row.lead?.row ?? row.index) + 1));
  return {
    sentence: `${rows.length > 1 ? 'Rows' : 'Row'} ${numbers}${names}: ${what}.`,
    edits: countRows(pointed.table, is === 'end' ? rows.slice(0, 1) : rows, is, more),
    settles: byRows(is === 'end' ? pointed.rows.slice(pointed.rows.indexOf(rows[0] as AuditedRow)) : rows),
  };
}
