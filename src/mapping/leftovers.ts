import { contains } from '../support/address.ts';
import { groupBy } from '../support/collections.ts';
import { quoted } from '../support/text.ts';
import { parseAmount } from '../values/amount.ts';
import type { Context } from './context.ts';
import type { Block } from './layout/blocks.ts';
import { ownSpots, placeOfSpot, rowGrid, type Spot } from './layout/grid.ts';
import { type Layout, namesSheet } from './layout/locate.ts';
import type { RowFate } from './ledger.ts';

/** Accounts for the sheets and rows that no table took. */
export function reportLeftovers({ workbook, ledger, findings }: Context, layout: Layout): void {
  const blocks = groupBy(layout.blocks, ({ grid }) => grid.sheet);
  for (const [first, ...others] of layout.alternatives) {
    findings.add(
      'sheet-assumed',
      { sheet: first?.name },
      { name: first?.name ?? '', others: quoted(others.map(({ name }) => name)) },
    );
  }
  for (const sheet of workbook.sheets.filter(({ rows }) => rows.length > 0)) {
    const [name, place] = [sheet.name, { sheet: sheet.name }];
    const here = blocks.get(sheet) ?? [];
    const skipped = layout.skipped.find((each) => each.sheet === sheet);
    if (skipped) findings.add('sheet-skipped', place, { name, problem: skipped.problem });
    else if (!ledger.of(sheet)) findings.add('sheet-unread', place, { name });
    if (sheet.hidden && here.some(({ table }) => table.holds === 'spaces' && !namesSheet(table, sheet)))
      findings.add('sheet-hidden', place, { name });

    const grid = rowGrid(sheet);
    for (const index of ledger.of(sheet) || here.length > 0 ? grid.filled : []) {
      if (ledger.of(sheet)?.has(index)) continue;
      const spots = ownSpots(grid.row(index));
      const covering = here.filter((block) => spots.some((spot) => isWithin(block, spot)));
      const number = spots.length > 1 && spots.find((spot) => covering.some((block) => isAreaLike(block, spot)));
      if (number) findings.add('row-outside', placeOfSpot(sheet, number), {});
      ledger.record(sheet, index, number ? 'unread' : fateOutside(covering, here));
    }
  }
}

/** `covering` are the blocks, of those on its sheet, in whose range the row lies. */
function fateOutside(covering: Block[], onSheet: Block[]): RowFate {
  if (covering.some(({ table }) => table.layout !== 'rows')) return 'note';
  return covering.length > 0 || onSheet.length === 0 ? 'title' : 'ignored';
}

/** A `range` or an `after` leaves the rest of the sheet out on purpose. */
const isWithin = ({ table, plain }: Block, spot: Spot): boolean =>
  (!table.range || contains(table.range, spot)) && spot.row >= (plain.filled[0] ?? 0);

/** A number above the header, in a column of areas. */
function isAreaLike({ table, headers, wanted }: Block, { cell, column }: Spot): boolean {
  const isArea = wanted.some(
    ({ key, path }) => /Area$/.test(String(path.at(-1))) && headers[0]?.columns.get(key)?.[0] === column,
  );
  return (
    isArea &&
    table.layout === 'rows' &&
    (typeof cell.value === 'number' || (typeof cell.value === 'string' && !!parseAmount(cell.value, '.')))
  );
}
