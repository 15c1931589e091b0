import { extractor } from '../../mapping/language/pattern.ts';
import { groupBy, integers, sumBy } from '../../support/collections.ts';
import { type Amount, parseAmount } from '../../values/amount.ts';
import { markShownBy } from '../../values/decimal-mark.ts';
import { Column, type Derivation } from '../evidence/column.ts';
import { type Frame, SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import { isCalledArea } from '../evidence/meaning.ts';

/** Columns of areas that the sheet does not have, but that follow from those it has. */
export const derivedColumns = (frame: Frame, columns: Column[]): Column[] => [
  ...widthTimesLength(frame, columns),
  ...spreadOverColumns(frame, columns),
  ...areaInName(frame, columns),
  ...countTimesArea(frame, columns),
];

function derive(
  frame: Frame,
  title: string,
  derivation: Derivation,
  amountAt: (at: number) => Amount | undefined,
): Column {
  const textAt = (at: number): string => String(amountAt(at)?.value ?? '');
  const heads = { heads: [{ text: title, row: frame.main }] };
  const column = new Column(derivation.from.at(-1)?.index ?? 0, heads, { textAt, amountAt }, frame.rows.length);
  column.derivation = derivation;
  return column;
}

function widthTimesLength(frame: Frame, columns: Column[]): Column[] {
  const [width, length] = (['width', 'length'] as const).map((side) =>
    columns.find((column) => column.says(side) && column.isNumeric),
  );
  if (!width || !length || width === length) return [];
  const unit = { m: ' m²', ft: ' sf' }[String(width.unit)] ?? '';
  // A mapping reads the sides as fields of their own, so there is no source.
  const derivation = { from: [width, length], source: () => ({}) };
  return [
    derive(frame, `Area${unit}`, derivation, (at) => {
      const value = (width.amountAt(at)?.value ?? 0) * (length.amountAt(at)?.value ?? 0);
      return value ? { value, step: 0.01 } : undefined;
    }),
  ];
}

/** Each room has its area in one of several columns, such as those of the types of use. */
function spreadOverColumns(frame: Frame, columns: Column[]): Column[] {
  const rows = integers(0, Math.min(frame.rows.length, SAMPLED_ROWS) - 1);
  const parts = columns.filter(
    (column) => isCalledArea(column) && column.values.length > 0 && !column.says('total', 'gross'),
  );
  return [...groupBy(parts, ({ heading }) => heading).values()].flatMap((from) => {
    const counts = rows.map((at) => from.filter((column) => column.amountAt(at)?.value).length).filter(Boolean);
    const isSpread = from.length > 1 && shareOf(counts, (count) => count === 1) > 0.6;
    if (!isSpread || from.some(({ values }) => values.filter(Boolean).length > 0.85 * counts.length)) return [];
    const derivation = {
      from,
      source: (sources: object[]) => ({ add: sources.map((source) => ({ ...source, blank: 0 })) }),
    };
    const title = `${from[0]?.heading ?? ''} ${from[0]?.title}`;
    return derive(frame, title, derivation, (at) => {
      const amounts = from.flatMap((column) => column.amountAt(at) ?? []);
      return amounts[0] && { value: sumBy(amounts, ({ value }) => value), step: amounts[0].step };
    });
  });
}

const [BEFORE_TIMES, AFTER_TIMES] = ['/^(\\d+) ?[x×]/', '/([^x×]+)$/'];

/** "4 x 24" is two lengths, unless its header speaks of a count. */
function countTimesArea(frame: Frame, columns: Column[]): Column[] {
  const isProduct = (text: string): boolean => /^\d+ ?[x×] ?[\d.,]+$/.test(text);
  return columns
    .filter((column) => column.says('quantity') && shareOf(column.texts, isProduct) > 0.5)
    .flatMap((column) => {
      const part = (title: string, pattern: string): Column => {
        const extract = extractor(pattern);
        const derivation = { from: [column], source: ([source]: object[]) => ({ ...source, extract: pattern }) };
        const amountIn = (text: string): Amount | undefined => parseAmount(text, markShownBy(text) === ',' ? ',' : '.');
        return derive(frame, title, derivation, (at) => amountIn(extract(column.textAt(at)) ?? ''));
      };
      return [part('Quantity', BEFORE_TIMES), part(`Area each ${column.hasAreaUnit ? column.unit : ''}`, AFTER_TIMES)];
    });
}

const IN_BRACKETS = '/\\(([^()]*\\d[^()]*)\\)$/';

/** "Office (12 m²)". */
function areaInName(frame: Frame, columns: Column[]): Column[] {
  return columns.flatMap((column) => {
    if (shareOf(column.texts, (text) => /\d[^()]*\)$/.test(text)) < 0.5) return [];
    const extract = extractor(IN_BRACKETS);
    const amountIn = (text: string): Amount | undefined => {
      const amount = parseAmount(extract(text) ?? '', '.');
      return amount?.unit === 'm2' || amount?.unit === 'ft2' ? amount : undefined;
    };
    if (shareOf(column.texts, amountIn) < 0.5) return [];
    const derivation = { from: [column], source: ([source]: object[]) => ({ ...source, extract: IN_BRACKETS }) };
    return derive(frame, 'Area each', derivation, (at) => amountIn(column.textAt(at)));
  });
}
