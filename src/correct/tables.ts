import { changeSheets } from '../audit/edits/sheets.ts';
import { shortest } from '../infer/draft/sources.ts';
import { hasHeader } from '../infer/evidence/frame.ts';
import type { ProposedTable } from '../infer/propose/tables.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import { writtenRange } from '../mapping/edit/written-places.ts';
import type { Field } from '../mapping/language/fields.ts';
import type { Written } from '../mapping/language/parse-mapping.ts';
import { literalPattern } from '../mapping/language/pattern.ts';
import { firstText, ownSpots, rowGrid, type Spots, textOf } from '../mapping/layout/grid.ts';
import { isFigure } from '../mapping/layout/wanted.ts';
import { EVERYWHERE, formatRange, type Range } from '../support/address.ts';
import { keysOf, listOf, mapKeys } from '../support/collections.ts';
import type { Sheet } from '../workbook/workbook.ts';
import { type MappingChange, Obstacle, type PointedSheet } from './correction.ts';
import { isUpright, type Pointed, pointedAt, tablesOnSheet } from './pointed.ts';
import { drafted, headerOf, plainTable, putTable, reshape, sourceAt } from './put-table.ts';
import { byRange, bySheet } from './settles.ts';

export function setHeader(subject: PointedSheet, row: number): MappingChange {
  const { sheet } = subject;
  const sentence = `Row ${row + 1} of "${sheet.name}" is the header.`;
  const heads = rowGrid(sheet).row(row);
  const [first] = ownSpots(heads);
  if (!first) throw new Obstacle(`Row ${row + 1} is empty.`);
  const pointed = pointedAt(subject, first);
  const former = pointed?.table.table.range ?? EVERYWHERE;
  const range = { ...(row < former.bottom ? former : EVERYWHERE), top: row };
  const isHeadedThere = ({ frame }: ProposedTable): boolean => hasHeader(frame) && frame.top === row;
  const ranged = (body: Written): Written => ({ ...body, range: writtenRange(range) });
  const kept = pointed && underHeader(pointed, heads);
  const afresh = (): Written => ranged(drafted(sheet, range, isHeadedThere) ?? plainTable(sheet, range, heads));
  return { sentence, edits: reshape(subject, pointed?.table, kept && ranged(kept), afresh) };
}

/** The same columns in the same roles under another header, if that has a title for each. */
function underHeader({ table, rows }: Pointed, heads: Spots): Written | undefined {
  if (!isUpright(table) || table.written.scenarios) return undefined;
  const fields: Written = { ...Object(table.written.fields) };
  for (const field of keysOf(table.table.fields)) {
    const column = rows[0] && table.columnOf(field)?.indexIn(rows[0].row.band);
    if (column === undefined) continue;
    if (Array.isArray(fields[field]) || !heads[column]) return undefined;
    const { header, under, column: _, ...more } = typeof fields[field] === 'object' ? Object(fields[field]) : Object();
    fields[field] = shortest({ ...sourceAt(heads, column), ...more });
  }
  const { after, headingsAbove, headingInHeader, ...kept } = table.written;
  return { ...kept, headerRows: 1, fields };
}

export function setRange(subject: PointedSheet, selected: Range, isAnother = false): MappingChange {
  const { sheet } = subject;
  const pointed = isAnother ? undefined : pointedAt(subject, { row: selected.top, column: selected.left });
  const cells = `${formatRange(selected)} of "${sheet.name}"`;
  const sentence = isAnother ? `${cells} is another table of rooms.` : `The table is ${cells}.`;
  const kept = pointed && within(pointed, selected);
  const afresh = (): Written =>
    bounded(drafted(sheet, selected) ?? plainTable(sheet, selected, headerOf(sheet, selected)), sheet, selected);
  const outside = pointed?.rows.filter(({ row }) => row.index < selected.top || row.index > selected.bottom) ?? [];
  const settles = isAnother ? undefined : byRange(sheet, outside);
  return { sentence, edits: reshape(subject, pointed?.table, kept, afresh), settles };
}

/** A range with a last row would cut a longer project short, so the table ends by a rule that names the row below it. */
function bounded(body: Written, sheet: Sheet, range: Range): Written {
  const open = { ...range, bottom: Infinity };
  const grid = rowGrid(sheet, open);
  const next = grid.filled.find((index) => index > range.bottom);
  const label = next !== undefined && textOf(firstText(grid.row(next)));
  const end =
    next === undefined
      ? []
      : [{ when: { label: label ? literalPattern(label) : undefined, row: next + 1 }, is: 'end' }];
  const rules = [...end, ...listOf<unknown>(body.rows)];
  return { ...body, range: writtenRange(open), rows: rules.length > 0 ? rules : undefined };
}

/** The table as it is read, in other bounds, if those hold its names, its figures and some of its rows. */
function within({ table, rows }: Pointed, selected: Range): Written | undefined {
  const inside = rows.find(({ row }) => row.index >= selected.top && row.index <= selected.bottom);
  if (!inside || !isUpright(table)) return undefined;
  const { header } = inside.row.band;
  const isOutside = (field: Field): boolean =>
    inside.row.band.columnsOf([field]).some((column) => column < selected.left || column > selected.right);
  const lost = keysOf(table.table.fields).filter(isOutside);
  if (lost.some((field) => field === 'name' || isFigure(field))) return undefined;
  const fields = { ...Object(table.written.fields), ...mapKeys(lost, () => undefined) };

  // The header stays in reach of the table, and the rows between it and the selection are left out.
  const top = table.table.headerRows === 0 ? selected.top : Math.min(selected.top, header.top);
  const isSkipping = top < selected.top && header.bottom + 1 < selected.top;
  const skipped = isSkipping ? [{ when: { row: `${header.bottom + 2}:${selected.top}` }, is: 'ignore' }] : [];
  const rules: Written[] = Array.isArray(table.written.rows) ? table.written.rows : [];
  const kept = rules.filter((rule) => !isBound(rule));
  const open = [...skipped, ...kept.map((rule) => (rule.is === 'end' ? { ...rule, is: 'ignore' } : rule))];
  return bounded({ ...table.written, fields, rows: open }, inside.sheet, { ...selected, top });
}

/** A rule that an earlier range left, to end the table or to skip its first rows. */
function isBound({ when, is }: Written): boolean {
  const { row, label } = Object(when);
  const isSkip = is === 'ignore' && label === undefined && String(row).includes(':');
  return row !== undefined && (is === 'end' || isSkip);
}

export function setSheet(subject: PointedSheet, isRead: boolean): MappingChange {
  const { sheet, evidence } = subject;
  if (!isRead) {
    const hasOthers = evidence?.tables.some(({ rows }) => rows.some((row) => row.sheet !== sheet));
    if (!evidence || (!hasOthers && tablesOnSheet(subject).length > 0))
      throw new Obstacle('All the rooms are on this sheet. First read the sheet that is to take its place.');
    return {
      sentence: `The sheet "${sheet.name}" is left out.`,
      edits: changeSheets(evidence, { leaveOut: [sheet] }),
      settles: bySheet(sheet),
    };
  }
  const found = evidence?.unread.filter((table) => table.sheet === sheet) ?? [];
  const edits =
    evidence && found.length > 0
      ? changeSheets(evidence, { read: found })
      : putTable(subject, undefined, drafted(sheet, EVERYWHERE) ?? plainTable(sheet, EVERYWHERE));
  return { sentence: `The sheet "${sheet.name}" is read.`, edits, settles: bySheet(sheet) };
}

/** A first table for a sheet that has none, of which one column is known. It starts where that column does. */
export function addPlainTable(subject: PointedSheet, known?: { field: Field; column: number }): Edit[] {
  const { sheet } = subject;
  const grid = rowGrid(sheet);
  const top = grid.filled.find(
    (index) => !known || ownSpots(grid.row(index)).some(({ column }) => column === known.column),
  );
  if (top === undefined) throw new Obstacle('This column is empty.');
  const range = { ...EVERYWHERE, top };
  const plain = plainTable(sheet, range, undefined, known?.field === 'name' ? undefined : known?.column);
  const fields = { ...Object(plain.fields), ...(known && { [known.field]: sourceAt([], known.column) }) };
  return putTable(subject, undefined, { ...plain, fields, range: writtenRange(range) });
}
