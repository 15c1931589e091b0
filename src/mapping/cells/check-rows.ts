import { columnLetters } from '../../support/address.ts';
import { keysOf } from '../../support/collections.ts';
import { parseAmount, placeholderIn } from '../../values/amount.ts';
import { FIGURES, namingField } from '../language/fields.ts';
import { placeOfSpot, textOf } from '../layout/grid.ts';
import type { RowFate } from '../ledger.ts';
import type { Band } from './band.ts';
import type { Found } from './found.ts';
import type { Row } from './row.ts';
import { isHidden, isStruck } from './rules.ts';

// What is reported about the rows of a table as they are read.

export function reportAmbiguousColumns({ header, block, context, sheet }: Band): void {
  for (const { key, label } of block.wanted) {
    const columns = header.columns.get(key) ?? [];
    if (columns.length < 2) continue;
    const details = { header: label.split('"')[1] ?? '', columns: columns.map(columnLetters).join(', ') };
    context.findings.add('column-ambiguous', placeOfSpot(sheet, header.spots[columns[1] ?? 0]), details);
  }
}

/**
 * Reports a row that a delimiter inside unquoted text has pushed to the right. Returns its fate if it cannot be used.
 */
export function checkShifted(row: Row, figureColumns: number[]): RowFate | undefined {
  const { sheet, header, table } = row.band;
  const width = sheet.delimited?.widths[header.bottom];
  if (width === undefined || table.layout !== 'rows' || row.spots.length <= width || table.headerRows === 0)
    return undefined;
  if (figureColumns.length === 0 || figureColumns.some((column) => column >= width)) return undefined;
  const texts = figureColumns.map((column) => textOf(row.spots[column]).trim());
  const broken = texts.some((text) => text !== '' && !parseAmount(text, '.') && !placeholderIn(text));
  row.context.findings.add('row-shifted', row.place, { outcome: broken ? 'left out' : 'read as it stands' });
  return broken ? 'unread' : undefined;
}

/** Reports a line that has figures and no name. Returns its fate if it gives no entry. */
export function checkNamed(row: Row): RowFate | undefined {
  const { table } = row.band;
  const field = namingField(table.holds);
  const hasFigures = (): boolean =>
    keysOf(FIGURES).some((figure) =>
      row.context.scenarios.some(
        (scenario) => row.hasCell(figure, scenario) && isFigureCell(row.own(figure, scenario)),
      ),
    );
  const own = row.own(field);
  // A name that is merged, filled down or a default does not make a row of remarks a line.
  if (own && own.spot?.covered !== 'down') return row.found(field) ? undefined : reportUnread(row);
  const hasData = (): boolean => row.spots.some((spot, column) => spot && !spot.covered && row.band.isMapped(column));
  const counts = ['spaces', 'departments', 'summary'].includes(table.holds)
    ? hasFigures() || (!!row.own('number') && !!row.found(field))
    : hasData();
  return !counts ? 'note' : row.found(field) ? undefined : reportUnread(row);
}

export const looksLikeLine = (row: Row): boolean =>
  !!row.own('name') &&
  row.context.scenarios.some((scenario) =>
    (['quantity', 'unitArea'] as const).every(
      (field) => row.hasCell(field, scenario) && isFigureCell(row.own(field, scenario)),
    ),
  );

function isFigureCell(found: Found | undefined): boolean {
  if (!found || found.cell.value === 0 || found.cell.value === '0') return false;
  return typeof found.cell.value !== 'string' || (/\d/.test(found.cell.value) && !!parseAmount(found.cell.value, '.'));
}

function reportUnread(row: Row): RowFate {
  const spot = row.band
    .columnsOf(keysOf(FIGURES))
    .map((column) => row.spots[column])
    .findLast(Boolean);
  row.context.findings.add('row-unread', spot ? placeOfSpot(row.band.sheet, spot) : row.place, {});
  return 'unread';
}

export function reportConcealed(row: Row): void {
  const addsNothing = (): boolean =>
    row.context.scenarios.every((scenario) => /^0+$/.test(textOf(row.own('quantity', scenario)?.spot)));
  const report = (code: 'row-hidden' | 'row-struck'): void => {
    if (!addsNothing()) row.context.findings.add(code, row.place, { name: row.label?.value ?? '' });
  };
  if (row.rule?.when.hidden === undefined && isHidden(row)) report('row-hidden');
  if (row.rule?.when.struck === undefined && isStruck(row)) report('row-struck');
}
