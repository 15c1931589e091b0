import { inputsOf } from '../../program/sourced.ts';
import { fold } from '../../support/text.ts';
import type { Context } from '../context.ts';
import { matcher } from '../language/pattern.ts';
import type { Source } from '../language/source.ts';
import { rowGrid, textOf } from '../layout/grid.ts';
import { readHeader } from '../layout/header.ts';
import { selectSheets } from '../layout/locate.ts';
import { wantedColumn } from '../layout/wanted.ts';
import { type Found, foundAt, placeOfFound, textIn } from './found.ts';
import { marksAmong, notationFrom } from './notation.ts';

export type Translate = (found: Found) => Found | undefined;

/** The header of a list is looked for among this many rows. */
const SEARCHED_ROWS = 100;

/** Swaps a key for the cell that another sheet has beside it. */
export function compileLookup(
  context: Context,
  { sheet: sheets, key, take }: NonNullable<Source['lookup']>,
): Translate {
  const [keys, values] = [wantedColumn({ header: key }), wantedColumn({ header: take })];
  const table = new Map<string, (Found | undefined)[]>();
  for (const sheet of selectSheets(context.workbook, { sheets })) {
    const grid = rowGrid(sheet);
    const header = grid.filled
      .slice(0, SEARCHED_ROWS)
      .map((top) => readHeader(grid, top, 1, [keys, values]))
      .find(({ missing }) => missing.length === 0);
    const [keyColumn, column] = [keys, values].map((each) => header?.columns.get(each.key)?.[0]);
    if (!header || keyColumn === undefined || column === undefined) continue;
    const rows = grid.filled.filter((index) => index > header.bottom).map((index) => grid.row(index));
    const notation = notationFrom(header.titles[column] ?? '', [
      () => marksAmong(rows.map((spots) => spots[column]?.cell)),
    ]);
    context.ledger.record(sheet, header.top, 'header');
    for (const spots of rows) {
      const [name, spot] = [spots[keyColumn], spots[column]];
      if (!name) continue;
      context.ledger.record(sheet, name.row, 'line');
      table.set(fold(textOf(name)), [...(table.get(fold(textOf(name))) ?? []), spot && foundAt(sheet, spot, notation)]);
    }
  }

  return (found) => {
    const text = textIn(found);
    const matches = table.get(fold(text)) ?? [];
    const choices = new Set(matches.map((each) => each && textIn(each))).size;
    if (choices === 0)
      context.findings.add('value-unlisted', placeOfFound(found), {
        text,
        table: `the column "${key[0]}" of "${sheets[0]}"`,
      });
    if (choices > 1) context.findings.add('reference-ambiguous', placeOfFound(found), { text, count: matches.length });
    const [match] = choices === 1 ? matches : [];
    return match && { ...match, spot: undefined, source: 'derived', inputs: inputsOf([match, found]) };
  };
}

/** Swaps a text for what the mapping's table says that it stands for. */
export function compileValues({ findings }: Context, values: NonNullable<Source['values']>): Translate {
  // An exact entry beats a pattern, whatever order the keys come in.
  const rank = (pattern: string): number => (pattern === '*' ? 2 : Number(pattern.includes('*')));
  const entries = Object.entries(values).sort(([a], [b]) => rank(a) - rank(b));
  const tests = entries.map(([pattern, value]) => ({ matches: matcher(pattern), value }));
  return (found) => {
    const text = textIn(found);
    const value = tests.find(({ matches }) => matches(text))?.value;
    if (value === undefined)
      findings.add('value-unlisted', placeOfFound(found), { text, table: 'the `values` of the mapping' });
    return value == null ? undefined : { cell: { value }, source: 'derived', inputs: inputsOf([found]) };
  };
}
