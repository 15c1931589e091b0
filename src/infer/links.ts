import { rowGrid, textOf } from '../mapping/layout/grid.ts';
import { findMatrix } from '../mapping/layout/matrix.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { parseAmount } from '../values/amount.ts';
import { parseYesNo } from '../values/yes-no.ts';
import type { Sheet } from '../workbook/workbook.ts';
import type { Choice } from './choose-tables.ts';
import { type Column, columnsOf, isNumeric, type Region } from './column.ts';
import type { Draft } from './draft-table.ts';
import { areaColumn, isQuantity } from './figures.ts';
import { shortest, sourceOf } from './sources.ts';
import type { Table } from './table.ts';

// Tables that refer to the lines. Each is taken only if every reference in it leads to exactly one.

const LARGEST_MATRIX = 1200;

export function draftMatrices(sheets: Sheet[], tables: Table[]): Draft[] {
  const lines = groupBy(
    tables.flatMap((table) => table.lines),
    ({ label }) => fold(label),
  );
  return sheets.flatMap((sheet) => {
    const own = tables.find(({ region }) => region.grid.sheet === sheet);
    const matrix = own
      ? own.matrix
      : sheet.rows.length < LARGEST_MATRIX
        ? findMatrix(rowGrid(sheet), undefined, false)
        : undefined;
    if (!matrix?.labels.every((label) => lines.get(fold(textOf(label)))?.length === 1)) return [];
    const marks = matrix.grid.filled.slice(1).map((index) => textOf(matrix.grid.row(index)[2]));
    const isPlain = marks.every((mark) => parseAmount(mark, '.') || parseYesNo(mark) !== undefined);
    return isPlain ? { holds: 'adjacencies', sheets: sheet.name, layout: 'matrix' } : [];
  });
}

const keysIn = (column: Column): string[] => column.texts.flatMap((text) => (text ? fold(text) : []));

/** A column of `columns` whose values are all among the keys. */
function foreignKey(columns: Column[], keys: string[]): Column | undefined {
  const known = new Set(keys);
  if (known.size < keys.length) return undefined;
  return columns.find(
    (column) =>
      !isQuantity(column) &&
      keysIn(column).length === column.texts.length &&
      keysIn(column).every((key) => known.has(key)) &&
      (!isNumeric(column) || column.says.has('name')),
  );
}

export function draftItems(regions: Region[], tables: Table[]): Draft[] {
  const keys = tables.flatMap(({ labels, lines }) =>
    lines.flatMap(({ at }) => labels.number?.texts[at] ?? []).map(fold),
  );
  return regions.flatMap((region) => {
    const columns = keys.length > 0 && region.rows.length > 0 ? columnsOf(region) : [];
    const [space, quantity] = [foreignKey(columns, keys), columns.find(isQuantity)];
    const name = columns.findLast(
      (column) =>
        column !== space &&
        (column.says.has('item') || fold(column.title) === 'name') &&
        column.words === column.texts.length &&
        column.index < (quantity?.index ?? 0),
    );
    if (!space || !quantity || !name) return [];
    const fields = Object.entries({ space, name, quantity }).map(([field, column]) => [
      field,
      shortest(sourceOf(region, column).source),
    ]);
    return { holds: 'items', sheets: region.grid.sheet.name, fields: Object.fromEntries(fields) };
  });
}

/** A list of rooms without areas, each of which names a standard in a table that has them. */
export function findStandards(all: Table[]): Choice | undefined {
  for (const rooms of all.filter(({ netArea, labels, matrix }) => netArea === 0 && !labels.repeats && !matrix)) {
    for (const standards of all.filter(
      ({ netArea, figures, region }) =>
        netArea > 0 && !figures.quantity && region.grid.sheet !== rooms.region.grid.sheet,
    )) {
      for (const key of [standards.labels.number, standards.labels.name].flatMap((column) => column ?? [])) {
        const [column, area] = [foreignKey(rooms.columns, keysIn(key)), areaColumn(standards.figures)];
        const isLonger = rooms.figures.quantity || rooms.lines.length > standards.lines.length;
        if (!column || !area || !isLonger || rooms.columns.some(({ says }) => says.has('item'))) continue;
        const lookup = {
          sheet: standards.region.grid.sheet.name,
          key: key.heads.at(-1)?.text,
          take: area.heads.at(-1)?.text,
        };
        const unitArea = { ...sourceOf(rooms.region, column).source, lookup };
        return { tables: [rooms], standards: { table: standards, unitArea }, isSummarized: false, passedOver: [] };
      }
    }
  }
  return undefined;
}
