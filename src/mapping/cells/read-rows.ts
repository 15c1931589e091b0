import { GROSSING_KINDS } from '../../program/schema.ts';
import { columnLetters } from '../../support/address.ts';
import { keysOf } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { parseAmount, placeholderIn } from '../../values/amount.ts';
import type { Context } from '../context.ts';
import { FIGURES, namingField } from '../language/fields.ts';
import { type Source, sourcesIn } from '../language/source.ts';
import type { Block } from '../layout/blocks.ts';
import { ownSpots, placeOfSpot, textOf } from '../layout/grid.ts';
import type { RowFate } from '../ledger.ts';
import type { TracedContext } from '../trace.ts';
import { Band } from './band.ts';
import { type Found, textIn } from './found.ts';
import { leaveOutIdleTotals } from './idle-totals.ts';
import { nest } from './nesting.ts';
import { type Role, Row } from './row.ts';
import { isHidden, isStruck, ruleFinder } from './rules.ts';
import { unstack } from './stacked.ts';

const FATES: Partial<Record<Role, RowFate>> = {
  line: 'line',
  part: 'line',
  heading: 'heading',
  ignore: 'ignored',
  end: 'ignored',
};

const fateOf = (role: Role): RowFate =>
  FATES[role] ?? (GROSSING_KINDS.some((kind) => kind === role) ? 'grossing' : 'total');

/** The rows of a block that count, each with its role. The others are recorded in the ledger, or reported. */
export function readRows(context: TracedContext, block: Block): Row[] {
  const ruleFor = ruleFinder(block.table);
  const rows: Row[] = [];
  for (const band of bandsOf(context, block)) {
    reportAmbiguousColumns(band);
    const figureColumns = band.columnsOf(keysOf(FIGURES));
    const areaColumns = band.columnsOf(['unitArea', 'totalArea']);
    const all = band.rows.flatMap(({ index, spots }) => {
      const row = new Row(band, index, spots);
      row.rule = ruleFor(row);
      row.role = row.rule?.is ?? 'line';
      return unstack(row, areaColumns);
    });
    leaveOutIdleTotals(all);
    let ended = false;
    for (const row of all) {
      context.trace.rows.push(row);
      if (ended && row.role === 'line' && looksLikeLine(row))
        context.findings.add('row-after-end', row.place, { name: row.label?.value ?? '' });
      if (row.role === 'ignore' && row.rule?.when.struck && context.mapping.drafted)
        context.findings.add('row-deleted', row.place, { name: row.label?.value ?? '' });
      ended ||= row.role === 'end';
      const fate = ended || row.role === 'ignore' ? 'ignored' : unusable(row, figureColumns);
      if (fate) record(row, fate);
      else rows.push(row);
    }
  }
  fillDown(rows);
  const named = rows.filter((row) => {
    const fate = row.role === 'line' || row.role === 'part' ? nameless(row) : undefined;
    if (fate) record(row, fate);
    return !fate;
  });
  nest(named);
  for (const row of named) {
    record(row, fateOf(row.role));
    if (fateOf(row.role) === 'line' && !block.matrix) reportConcealed(row);
  }
  return named;
}

/** The title rows that a later header takes for itself are not rows of the band before it. */
function bandsOf(context: Context, block: Block): Band[] {
  const { headers, grid, table, end } = block;
  const titles = Math.max(0, ...[...sourcesIn(Object.values(table.fields).flat())].map(({ title }) => title ?? 0));
  const ownRows = headers.filter(({ top }) => top < end);
  let at = 0;
  return ownRows.map((header, nth) => {
    const next = ownRows[nth + 1];
    const above = nth === 0 ? table.headingsAbove : undefined;
    const rows = above ? grid.filled.filter((index) => index < header.top).slice(-above) : [];
    for (; at < grid.filled.length && (grid.filled[at] ?? 0) < (next?.top ?? end); at++) {
      const index = grid.filled[at] ?? 0;
      const isHeading = nth === 0 && table.headingInHeader && index === header.bottom;
      if (index > header.bottom || isHeading) rows.push(index);
      else if (index >= header.top && table.layout === 'rows') context.ledger.record(grid.sheet, index, 'header');
    }
    for (let left = next ? titles : 0; left > 0 && ownSpots(grid.row(rows.at(-1) ?? -1)).length === 1; left--) {
      context.ledger.record(grid.sheet, rows.pop() ?? -1, 'title');
    }
    return new Band(context, block, header, rows);
  });
}

function record(row: Row, fate: RowFate): void {
  const { context, band, spots, index } = row;
  row.fate = fate;
  if (band.table.layout === 'rows') context.ledger.record(band.sheet, index, fate);
  else
    for (const spot of ownSpots(spots).flatMap((each) => each.list ?? each))
      context.ledger.record(band.sheet, spot.row, fate);
}

function reportAmbiguousColumns({ header, block, context, sheet }: Band): void {
  for (const { key, label } of block.wanted) {
    const columns = header.columns.get(key) ?? [];
    if (columns.length < 2) continue;
    const details = { header: label.split('"')[1] ?? '', columns: columns.map(columnLetters).join(', ') };
    context.findings.add('column-ambiguous', placeOfSpot(sheet, header.spots[columns[1] ?? 0]), details);
  }
}

/** A delimiter inside unquoted text pushes the rest of the row to the right. */
function unusable(row: Row, figureColumns: number[]): RowFate | undefined {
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

/** A new value in one level of a hierarchy ends the values of the levels inside it. */
function fillDown(rows: Row[]): void {
  const fields = Object.values(rows[0]?.band.table.fields ?? {}).filter((sources) => sources.some(({ fill }) => fill));
  let carried = new Map<Source, Found | undefined>();
  for (const row of fields.length > 0 ? rows : []) {
    for (const sources of ['line', 'part', 'heading'].includes(row.role) ? fields : []) {
      let changed = false;
      for (const source of sources) {
        const [own, before] = [row.band.readerOf(source, scenarioFor(row, source)).own(row.spots), carried.get(source)];
        if (own || changed) carried = new Map(carried).set(source, own);
        changed ||= !!own && (!before || fold(textIn(own)) !== fold(textIn(before)));
      }
    }
    if (row.role === 'line' || row.role === 'part')
      row.carried = new Map([...carried].filter(([source]) => source.fill));
  }
}

const scenarioFor = ({ band, context }: Row, source: Source): string | undefined =>
  band.columnOf(source) === undefined ? context.scenarios.at(-1) : undefined;

function nameless(row: Row): RowFate | undefined {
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

const looksLikeLine = (row: Row): boolean =>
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

function reportConcealed(row: Row): void {
  const addsNothing = (): boolean =>
    row.context.scenarios.every((scenario) => /^0+$/.test(textOf(row.own('quantity', scenario)?.spot)));
  const report = (code: 'row-hidden' | 'row-struck'): void => {
    if (!addsNothing()) row.context.findings.add(code, row.place, { name: row.label?.value ?? '' });
  };
  if (row.rule?.when.hidden === undefined && isHidden(row)) report('row-hidden');
  if (row.rule?.when.struck === undefined && isStruck(row)) report('row-struck');
}
