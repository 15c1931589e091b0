import { extractor } from '../../mapping/language/pattern.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { isAreaUnit } from '../../support/units.ts';
import { type Amount, parseAmount } from '../../values/amount.ts';
import { markShownBy } from '../../values/decimal-mark.ts';
import { Column, type Derivation } from '../evidence/column.ts';
import { type Frame, mostOf, sampledPositions, shareOf } from '../evidence/frame.ts';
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

/** Width times length is taken to be exact to two decimals. */
const STEP_OF_PRODUCT = 0.01;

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
      return value ? { value, step: STEP_OF_PRODUCT } : undefined;
    }),
  ];
}

/** Areas are spread if more than this share of the rooms have a figure in just one of the columns. */
const MOSTLY_IN_ONE = 0.6;
/** A column that is filled for a larger share of the rooms is their area, and no part of it. */
const FULLEST_PART = 0.85;

/** Each room has its area in one of several columns, such as those of the types of use. */
function spreadOverColumns(frame: Frame, columns: Column[]): Column[] {
  const rows = sampledPositions(frame.rows.length);
  const parts = columns.filter(
    (column) => isCalledArea(column) && column.values.length > 0 && !column.says('total', 'gross'),
  );
  return [...groupBy(parts, ({ heading }) => heading).values()].flatMap((from) => {
    const counts = rows.map((at) => from.filter((column) => column.amountAt(at)?.value).length).filter(Boolean);
    const isSpread = from.length > 1 && shareOf(counts, (count) => count === 1) > MOSTLY_IN_ONE;
    if (!isSpread || from.some(({ values }) => values.filter(Boolean).length > FULLEST_PART * counts.length)) return [];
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
    .filter((column) => column.says('quantity') && mostOf(column.texts, isProduct))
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

/** This share of the names must have an area, since headings and totals have none. */
const FEWEST_WITH_AREA = 0.5;

/** The areas stand in brackets after the names, as in "Office (12 m²)". */
function areaInName(frame: Frame, columns: Column[]): Column[] {
  return columns.flatMap((column) => {
    if (shareOf(column.texts, (text) => /\d[^()]*\)$/.test(text)) < FEWEST_WITH_AREA) return [];
    const extract = extractor(IN_BRACKETS);
    const amountIn = (text: string): Amount | undefined => {
      const amount = parseAmount(extract(text) ?? '', '.');
      return isAreaUnit(amount?.unit) ? amount : undefined;
    };
    if (shareOf(column.texts, amountIn) < FEWEST_WITH_AREA) return [];
    const derivation = { from: [column], source: ([source]: object[]) => ({ ...source, extract: IN_BRACKETS }) };
    return derive(frame, 'Area each', derivation, (at) => amountIn(column.textAt(at)));
  });
}
