import { marksAmong } from '../mapping/cells/notation.ts';
import { amountOf, type Grid, type Spots, textOf } from '../mapping/layout/grid.ts';
import { memoized } from '../support/memo.ts';
import { squeeze } from '../support/text.ts';
import type { Unit } from '../support/units.ts';
import { type Amount, placeholderIn } from '../values/amount.ts';
import type { DecimalMark } from '../values/decimal-mark.ts';
import { unitInLabel } from '../values/unit-names.ts';
import { type Concept, conceptsIn } from '../values/vocabulary.ts';

/** A header with the rows under it. */
export interface Region {
  grid: Grid;
  layout: 'rows' | 'columns' | 'forms';
  top: number;
  bottom: number;
  rows: { index: number; spots: Spots }[];
  /** In the mapping's notation, where the sheet has other tables that it must be kept apart from. */
  range?: string;
}

export interface Column {
  index: number;
  /** Its header's cells, from the top. */
  heads: { text: string; row: number }[];
  /** The heading that spans it and its neighbours. */
  heading?: string;
  title: string;
  isHidden: boolean;
  /** What its own header speaks of, and what its heading adds. */
  says: Set<Concept>;
  context: Set<Concept>;
  unit?: Unit;
  /** By the position of the row in the region. */
  amounts: (Amount | undefined)[];
  texts: (string | undefined)[];
  numbers: number;
  words: number;
}

export function columnsOf({ grid, layout, top, bottom, rows }: Region): Column[] {
  const header = Array.from({ length: bottom - top + 1 }, (_, offset) => grid.row(top + offset));
  const width = [...header, ...rows.slice(0, 200).map(({ spots }) => spots)].reduce(
    (most, { length }) => Math.max(most, length),
    0,
  );
  const [sheetMark] = marksAmong(rows.slice(0, 200).flatMap(({ spots }) => spots.map((spot) => spot?.cell)));

  return Array.from({ length: Math.min(width, 300) }, (_, index): Column => {
    const heads = header.flatMap((spots, offset) =>
      spots[index] && !spots[index].covered ? { text: squeeze(textOf(spots[index])), row: top + offset } : [],
    );
    const spans = header
      .slice(0, -1)
      .map((spots, offset) => ({ spot: spots.slice(0, index + 1).findLast(Boolean), spots, offset }));
    const span = spans.findLast(
      ({ spot, spots, offset }) =>
        spot &&
        (spots[index] || !spot.covered) &&
        spot.covered !== 'down' &&
        heads.some(({ row }) => row > top + offset),
    );
    const heading = span && squeeze(textOf(span.spot));
    const title = heads.map(({ text }) => text).join(' ');
    const { amounts, texts, numbers, words } = valuesOf(
      rows.map(({ spots }) => spots[index]),
      sheetMark,
    );
    const own = heads
      .filter(({ text }) => text !== heading)
      .map(({ text }) => text)
      .join(' ');
    return {
      index,
      heads,
      heading,
      title,
      isHidden: layout === 'rows' && grid.sheet.hiddenColumns.has(index),
      says: conceptsIn(own),
      context: conceptsIn(`${heading ?? ''} ${title}`),
      unit:
        unitInLabel(title, 'area') ??
        amounts.find((amount) => amount?.unit)?.unit ??
        unitInLabel(own || title, 'length'),
      amounts,
      texts,
      numbers,
      words,
    };
  }).filter(({ heads, numbers, words }) => heads.length + numbers + words > 0);
}

function valuesOf(
  spots: Spots,
  sheetMark: DecimalMark | undefined,
): Pick<Column, 'amounts' | 'texts' | 'numbers' | 'words'> {
  const [mark = sheetMark] = marksAmong(spots.map((spot) => spot?.cell));
  const amounts = spots.map((spot) => amountOf(spot, mark));
  const texts = spots.map((spot) => (spot && spot.covered !== 'across' ? textOf(spot).trim() : undefined));
  const isPlain = (amount: Amount | undefined): boolean => !!amount && (!amount.suffix || amount.suffix.length < 3);
  const isWord = memoized((text: string) => text.length > 16 || !placeholderIn(text));
  return {
    amounts,
    texts,
    numbers: amounts.filter(isPlain).length,
    words: texts.filter((text, at) => text && !isPlain(amounts[at]) && isWord(text)).length,
  };
}

export const isNumeric = ({ numbers, words }: Column): boolean => numbers > 0 && numbers >= words;

export const hasAreaUnit = ({ unit }: Column): boolean => unit === 'm2' || unit === 'ft2';
