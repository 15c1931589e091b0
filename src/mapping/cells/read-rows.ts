import { GROSSING_KINDS } from '../../program/schema.ts';
import { keysOf } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { Context } from '../context.ts';
import { FIGURES } from '../language/fields.ts';
import { type Source, sourcesIn } from '../language/source.ts';
import type { Block } from '../layout/blocks.ts';
import { ownSpots } from '../layout/grid.ts';
import type { RowFate } from '../ledger.ts';
import type { TracedContext } from '../trace.ts';
import { Band } from './band.ts';
import { checkNamed, checkShifted, looksLikeLine, reportAmbiguousColumns, reportConcealed } from './check-rows.ts';
import { type Found, textIn } from './found.ts';
import { leaveOutIdleTotals } from './idle-totals.ts';
import { nest } from './nesting.ts';
import { type Role, Row } from './row.ts';
import { ruleFinder } from './rules.ts';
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
      const fate = ended || row.role === 'ignore' ? 'ignored' : checkShifted(row, figureColumns);
      if (fate) record(row, fate);
      else rows.push(row);
    }
  }
  fillDown(rows);
  const named: Row[] = [];
  for (const row of rows) {
    const fate = row.role === 'line' || row.role === 'part' ? checkNamed(row) : undefined;
    if (fate) record(row, fate);
    else named.push(row);
  }
  nest(named);
  for (const row of named) {
    record(row, fateOf(row.role));
    if (fateOf(row.role) === 'line' && !block.matrix) reportConcealed(row);
  }
  return named;
}

/**
 * Splits a block at each of its headers. A title above a later header belongs to that header, and not to the rows
 * before it.
 */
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
