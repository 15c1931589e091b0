import { changeSheets } from '../audit/edits/sheets.ts';
import type { RoomTable } from '../audit/evidence/room-table.ts';
import { draftFields } from '../infer/draft/fields.ts';
import { trial } from '../infer/draft/mapping.ts';
import { draftRules } from '../infer/draft/rules.ts';
import { shortest } from '../infer/draft/sources.ts';
import { SAMPLED_ROWS } from '../infer/evidence/frame.ts';
import { type ProposedTable, tablesOn } from '../infer/propose/tables.ts';
import { editsBetween } from '../mapping/edit/edit-data.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import { sheetPattern } from '../mapping/edit/written-places.ts';
import type { Written } from '../mapping/language/parse-mapping.ts';
import { literalPattern } from '../mapping/language/pattern.ts';
import { amountOf, firstText, ownSpots, rowGrid, type Spots, textOf } from '../mapping/layout/grid.ts';
import { columnLetters, type Range } from '../support/address.ts';
import { groupBy, maxBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import type { Sheet } from '../workbook/workbook.ts';
import { Obstacle, type PointedSheet } from './correction.ts';

// Makes a table of a mapping from some cells, and puts it into the mapping.

/** The best reading that inference has of these cells. */
export function drafted(sheet: Sheet, range: Range, fits = (_: ProposedTable): boolean => true): Written | undefined {
  const table = tablesOn(sheet, [], range).flat().find(fits);
  const draft = table && draftFields(table, false, false);
  return draft && { ...draft, rows: draftRules([table], draft) };
}

/** The first row of a range, if it has only words, and the next has a number. */
export function headerOf(sheet: Sheet, range: Range): Spots | undefined {
  const grid = rowGrid(sheet, range);
  const [first, second] = grid.filled.slice(0, 2).map((index) => grid.row(index));
  const hasNumber = (spots: Spots = []): boolean => spots.some((spot) => amountOf(spot));
  return ownSpots(first ?? []).length > 1 && !hasNumber(first) && hasNumber(second) ? first : undefined;
}

/** A table that reads only names, from the column in which most rows start with a text. */
export function plainTable(sheet: Sheet, range: Range, heads?: Spots, taken?: number): Written {
  const grid = rowGrid(sheet, range);
  const leads = grid.filled.slice(0, SAMPLED_ROWS).flatMap((index) => {
    const spots = ownSpots(grid.row(index)).filter(({ column }) => column !== taken);
    return firstText(spots) ?? spots[0] ?? [];
  });
  const [column] =
    maxBy(
      groupBy(leads, (spot) => spot.column),
      ([, spots]) => spots.length,
    ) ?? [];
  if (column === undefined) throw new Obstacle('There is nothing in these cells that could name a room.');
  return { headerRows: heads ? 1 : 0, fields: { name: shortest(sourceAt(heads ?? [], column)) } };
}

export function sourceAt(heads: Spots, column: number): Written {
  const title = textOf(heads[column]);
  const isUnique = ownSpots(heads).filter((spot) => fold(textOf(spot)) === fold(title)).length === 1;
  return /\p{L}/u.test(title) && isUnique ? { header: literalPattern(title) } : { column: columnLetters(column) };
}

/** Keeps what is known of a table if that still fits the sheet, and else starts it afresh. */
export function reshape(
  subject: PointedSheet,
  former: RoomTable | undefined,
  kept: Written | undefined,
  afresh: () => Written,
): Edit[] {
  const { sheet, evidence } = subject;
  const scenarios = evidence?.mapping.written.scenarios;
  const layout =
    kept && trial({ scenarios, tables: [{ ...kept, sheets: undefined }] }, { sheets: [sheet], remarks: [] });
  if (kept && layout?.blocks.length) return putTable(subject, former, kept, true);
  const wasAll = !!former && evidence?.mapping.tables.length === 1 && former.sheets.size <= 1;
  return [
    ...putTable(subject, former, afresh()),
    ...(wasAll ? [{ remove: ['scenarios'] }, { remove: ['scenario'] }] : []),
  ];
}

/** Puts a table in place of another, or beside the others. Where the former reads other sheets too, it goes on doing so. */
export function putTable(
  { sheet, evidence }: PointedSheet,
  former: RoomTable | undefined,
  body: Written,
  isKept = false,
): Edit[] {
  const { holds, sheets, optional, ...keys } = body;
  const item = { holds: 'spaces', sheets: sheet.unnamed ? undefined : sheetPattern(sheet), ...keys };
  const isShared = former?.rows.some((row) => row.sheet !== sheet);
  if (former && !isShared && isKept) return editsBetween(['tables', former.index], former.written, item);
  if (former && !isShared) return [{ set: ['tables', former.index], to: item }];
  return [...(former && evidence ? changeSheets(evidence, { leaveOut: [sheet] }) : []), { insert: ['tables'], item }];
}
