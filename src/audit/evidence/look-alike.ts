import type { Band } from '../../mapping/cells/band.ts';
import type { Mapping } from '../../mapping/language/parse-mapping.ts';
import { findBlocks } from '../../mapping/layout/blocks.ts';
import { amountOf, type Grid, placeOfSpot, rowGrid, textOf } from '../../mapping/layout/grid.ts';
import { sourcesOf, wantedBy, wantedKey } from '../../mapping/layout/wanted.ts';
import { columnIndex, columnLetters, type Range } from '../../support/address.ts';
import { isDefined, mapKeys } from '../../support/collections.ts';
import { squeeze } from '../../support/text.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { FoundTable } from './found-table.ts';
import type { RoomTable } from './room-table.ts';

// The mapping's own tables say what a list of rooms looks like in this workbook, in any language.

const FIELDS = ['name', 'quantity', 'unitArea', 'totalArea'] as const;
type Columns = Record<(typeof FIELDS)[number], number | undefined>;

/** Without a header, fewer rows with a name and a number in the right columns may well be a title block. */
const FEWEST_HEADLESS_LINES = 2;

/** Rows that have the headers of one of the mapping's tables, or no header but the same columns filled. */
export function lookAlikeIn(
  sheet: Sheet,
  range: Range | undefined,
  tables: RoomTable[],
  mapping: Mapping,
): (FoundTable & { fits?: RoomTable }) | undefined {
  const upright = tables.filter(({ table }) => table.layout === 'rows');
  for (const fits of range ? [] : tables) {
    const [block] = findBlocks(sheet, fits.table, wantedBy(fits.table, mapping)).blocks ?? [];
    const [header] = block?.headers ?? [];
    if (!block || !header) continue;
    const found = linesIn(block.grid, header.bottom, columnsUnder(header, fits));
    if (found) return { ...found, written: fits.written, fits };
  }
  const isBeside = !!range && (range.left > 0 || range.right < Infinity);
  for (const table of isBeside ? [] : upright) {
    const header = table.rows[0]?.row.band.header;
    const columns = header && columnsUnder(header, table);
    const grid = rowGrid(sheet, range);
    const found = columns && !hasHeader(grid, columns) ? linesIn(grid, -1, columns) : undefined;
    if (!columns || !found || found.lines.length < FEWEST_HEADLESS_LINES) continue;
    const fields = mapKeys(FIELDS, (field) =>
      isDefined(columns[field]) ? { column: columnLetters(columns[field]) } : undefined,
    );
    return { ...found, written: { holds: 'spaces', headerRows: 0, fields } };
  }
  return undefined;
}

function columnsUnder(header: Band['header'], { table, scenario }: RoomTable): Columns {
  return mapKeys(FIELDS, (field) => {
    const [source] = sourcesOf(table, field, scenario) ?? [];
    if (source?.column) return columnIndex(source.column);
    return source && (header.columns.get(wantedKey(source, scenario)) ?? header.columns.get(wantedKey(source)))?.[0];
  });
}

/** Words above the figures make it a table of its own, which these columns say nothing about. */
function hasHeader(grid: Grid, { unitArea, totalArea = unitArea }: Columns): boolean {
  const first = grid.filled.map((index) => grid.row(index)[totalArea ?? -1]).find((spot) => spot && !spot.covered);
  return !amountOf(first);
}

function linesIn(grid: Grid, below: number, columns: Columns): Omit<FoundTable, 'written'> | undefined {
  const lines = grid.filled
    .filter((index) => index > below)
    .flatMap((index) => {
      const [name, ...figures] = FIELDS.map((field) => grid.row(index)[columns[field] ?? -1]);
      const [quantity, each, total] = figures.map((spot) => amountOf(spot)?.value);
      const label = squeeze(textOf(name));
      const isProduct = quantity !== undefined && each !== undefined;
      const isFact = !isProduct && (/:$/.test(label) || NOT_ROOMS.some((concept) => mentions(label, concept)));
      const lacksFigures = below < 0 && columns.quantity !== undefined && quantity === undefined;
      const area = total ?? (each ?? 0) * (quantity ?? 1);
      return name && /\p{L}/u.test(label) && area > 0 && !isFact && !lacksFigures
        ? { spot: name, name: label, area }
        : [];
    });
  const [first] = lines;
  return first && { place: placeOfSpot(grid.sheet, first.spot), lines };
}

const NOT_ROOMS = ['total', 'net', 'gross', 'plot', 'project', 'number'] as const;
