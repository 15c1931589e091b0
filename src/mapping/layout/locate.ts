import { groupBy, maxBy, sumBy } from '../../support/collections.ts';
import { didYouMean, fold, quoted } from '../../support/text.ts';
import type { Sheet, Workbook } from '../../workbook/workbook.ts';
import type { Path } from '../language/explain-issue.ts';
import type { Mapping } from '../language/parse-mapping.ts';
import { literalPattern, matcher } from '../language/pattern.ts';
import type { Table } from '../language/schema.ts';
import { type Block, findBlocks } from './blocks.ts';
import { ownSpots, rowGrid, textOf } from './grid.ts';
import type { Header } from './header.ts';
import { MATRIX_HEADERS } from './matrix.ts';
import { type Wanted, wantedBy } from './wanted.ts';

interface Misfit {
  problem: string;
  path: Path;
}

/** Where a mapping's tables are in a workbook. It fits if there is no misfit. */
export interface Layout {
  blocks: Block[];
  misfits: Misfit[];
  /** Sheets that seem meant for a table but lack some of its headers. */
  skipped: (Misfit & { sheet: Sheet })[];
  /** For each `oneOf` that found several sheets, those sheets. The first is the one that is read. */
  alternatives: Sheet[][];
  /** The number of headers found, by which mappings compete. */
  score: number;
}

export function locate(workbook: Workbook, mapping: Mapping): Layout {
  const layout: Layout = { blocks: [], misfits: [], skipped: [], alternatives: [], score: 0 };
  for (const [index, given] of mapping.tables.entries()) {
    const table = given.layout === 'matrix' ? asMatrixTable(given) : given;
    const wanted = wantedBy(table, mapping);
    const required = wanted.filter(({ optional }) => !optional).length;
    const searches = selectSheets(workbook, table).map((sheet) => ({ sheet, ...findBlocks(sheet, table, wanted) }));
    const fitting = searches.filter((search) => search.blocks);
    const { only, oneOf } = sheetChoiceOf(table);
    const isChoice = oneOf !== undefined;
    const namesSheets = only !== undefined;
    if (isChoice && fitting.length > 1) layout.alternatives.push(fitting.map(({ sheet }) => sheet));
    const blocks = fitting.slice(0, isChoice ? 1 : undefined).flatMap((search) => search.blocks ?? []);
    const misses = searches.flatMap((search) => {
      if (search.blocks || search.sheet.rows.length === 0) return [];
      const found = search.closest ? required - search.closest.missing.length : 0;
      return [
        { sheet: search.sheet, found, ...explain(search.sheet, table, search.closest, wanted, ['tables', index]) },
      ];
    });

    const closest = maxBy(misses, ({ found }) => found);
    const [header] = blocks[0]?.headers ?? [];
    layout.score += header
      ? 1 + sumBy(header.columns.values(), (columns) => Math.min(1, columns.length))
      : (closest?.found ?? 0);
    layout.blocks.push(...blocks);
    if (blocks.length === 0 && !table.optional) {
      const problem = `It has none of the sheets that the mapping names, only ${quoted(workbook.sheets.map(({ name }) => name))}.`;
      layout.misfits.push(closest ?? { problem, path: ['tables', index, 'sheets'] });
    } else {
      layout.skipped.push(
        ...misses.filter(({ found }) => (namesSheets && blocks.length > 0) || found >= Math.max(2, required / 2)),
      );
    }
  }
  if (mapping.tables.length === 0) layout.misfits.push({ problem: 'The mapping has no tables.', path: [] });
  for (const blocks of groupBy(layout.blocks, ({ grid }) => grid.sheet).values()) endAtNextTable(blocks);
  layout.skipped = layout.skipped.filter(({ sheet }) => !layout.blocks.some(({ grid }) => grid.sheet === sheet));
  return layout;
}

function asMatrixTable(table: Table): Table {
  const fields = Object.fromEntries(MATRIX_HEADERS.map((name) => [name, [{ header: [name] }]]));
  return { ...table, fields: { ...table.fields, ...fields } };
}

type SheetChoice = Exclude<Table['sheets'], string[] | undefined>;

/** A list of sheets is short for `only`. */
export const sheetChoiceOf = ({ sheets = {} }: Pick<Table, 'sheets'>): SheetChoice =>
  Array.isArray(sheets) ? { only: sheets } : sheets;

/** Whether a table lists the sheet by its whole name, which no one does by accident. */
export const namesSheet = (table: Table, { name }: Sheet): boolean =>
  sheetChoiceOf(table).only?.some((pattern) => fold(pattern) === fold(literalPattern(name))) ?? false;

/** Whether a table leaves the sheet out by `except`. */
export const isExcepted = (table: Table, { name }: Sheet): boolean => matcher(sheetChoiceOf(table).except ?? [])(name);

export function selectSheets({ sheets }: Workbook, { sheets: choice }: Pick<Table, 'sheets'>): Sheet[] {
  if (!choice) return sheets;
  const { only, oneOf, except = [] } = sheetChoiceOf({ sheets: choice });
  const [isNamed, isExcepted] = [matcher(oneOf ?? only ?? '*'), matcher(except)];
  return sheets.filter(
    ({ name, formerName = name, unnamed }) =>
      unnamed || ([name, formerName].some(isNamed) && ![name, formerName].some(isExcepted)),
  );
}

/** A misspelt header is looked for among the texts of this many rows. */
const ROWS_FOR_HINT = 20;

function explain(sheet: Sheet, table: Table, closest: Header | undefined, wanted: Wanted[], path: Path): Misfit {
  if (table.layout === 'matrix')
    return { problem: `"${sheet.name}" has no row and column with the same labels.`, path };
  const missing = closest?.missing ?? wanted.filter(({ optional }) => !optional);
  const [first] = missing;
  if (!first) return { problem: `"${sheet.name}" has nothing where the table should be.`, path };
  const grid = rowGrid(sheet);
  const texts =
    closest?.titles.flatMap((title) => title ?? []) ??
    grid.filled.slice(0, ROWS_FOR_HINT).flatMap((index) => ownSpots(grid.row(index)).map(textOf));
  const where =
    closest && table.layout === 'rows' ? `The header in row ${closest.top + 1} of "${sheet.name}"` : `"${sheet.name}"`;
  // In a rule, a name may also be meant as a field.
  const fields = first.path[0] === 'rows' ? Object.keys(table.fields) : [];
  const hint = didYouMean(first.label.split('"')[1] ?? '', [...texts, ...fields]);
  return {
    problem: `${where} has no column ${missing.map(({ label }) => label).join(', ')}.${hint}`,
    path: [...path, ...first.path],
  };
}

/** Of tables stacked on a sheet, each ends where the next begins. */
function endAtNextTable(blocks: Block[]): void {
  const upright = blocks.filter(({ table }) => table.layout === 'rows' || table.layout === 'matrix');
  const topOf = ({ matrix, headers }: Block): number =>
    (matrix ? (matrix.header ?? matrix.labels[0]?.row) : headers[0]?.top) ?? 0;
  const spanOf = ({ matrix, headers, table }: Block): { left: number; right: number } => {
    const columns = matrix ? [matrix.labels[0]?.column ?? 0] : [...(headers[0]?.columns.values() ?? [])].flat();
    return columns.length > 0
      ? { left: Math.min(...columns), right: Math.max(...columns) }
      : { left: table.range?.left ?? 0, right: table.range?.right ?? Infinity };
  };
  for (const block of upright.filter(({ matrix }) => !matrix)) {
    const own = spanOf(block);
    for (const other of upright.filter((each) => each !== block)) {
      const { left, right } = spanOf(other);
      const isBelow = topOf(other) > Math.max(topOf(block), block.headers[0]?.bottom ?? 0);
      const sharesColumns = left <= own.right && right >= own.left;
      if (isBelow && sharesColumns) block.end = Math.min(block.end, topOf(other));
    }
  }
}
