import { indentOf } from '../../mapping/cells/rules.ts';
import { firstText, ownSpots, type Spot, type Spots, textOf } from '../../mapping/layout/grid.ts';
import { integers } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { squeeze } from '../../support/text.ts';
import { convertUnit, FLOAT_ERROR } from '../../support/units.ts';
import { type Amount, placeholderIn } from '../../values/amount.ts';
import { roundingStepOf, summedRanges } from '../../workbook/formula.ts';
import { areaColumnOf, type FigureColumns, figureColumns } from '../propose/figures.ts';
import type { Labels } from '../propose/labels.ts';
import type { Column } from './column.ts';
import type { Frame } from './frame.ts';

/** What can be seen in one row, given which columns hold the names and the figures. */
export interface RowFacts {
  /** Its position in the frame. */
  at: number;
  /** Its row on the sheet. */
  index: number;
  spots: Spots;
  /** Its name, or else its first text. */
  label: string;
  lead?: Spot;
  isNamed: boolean;
  /** Its name is merged with that of the row above. */
  continues: boolean;
  number: string;
  quantity?: number;
  each?: number;
  /** The number in the column where totals stand. */
  stated?: number;
  /** How far a sum may be from `stated`. */
  rounding: number;
  /** Its area if it is a line. */
  area?: number;
  /** It has a quantity and a unit area, here or in another scenario. */
  isProduct: boolean;
  /** It has something, if only "TBD", in a column of figures. */
  hasFigures: boolean;
  /** It has words where the figures stand, and no numbers. */
  isHeaderLike: boolean;
  /** It is a row of the header that spans the columns, above a repeat of the rest. */
  isUpperHeader: boolean;
  bold: boolean;
  struck: boolean;
  indent: number;
  afterGap: boolean;
  /** The rows that its formula adds up. */
  sums?: 'above' | 'below';
}

export function describeRows(
  frame: Frame,
  labels: Labels,
  figures: FigureColumns,
  scenarios: FigureColumns[],
): RowFacts[] {
  const { rows, layout } = frame;
  const upperHeader = integers(frame.top, frame.main - 1).map((index) => textsOf(frame.grid.row(index)));
  const { quantity, unitArea, totalArea } = figures;
  const main = areaColumnOf(figures);
  const all = [figures, ...scenarios];
  const columns = all.flatMap(figureColumns);
  const cells = columns
    .flatMap((column) => column.derivation?.from ?? column)
    .filter((column) => column !== labels.name);

  // Without a quantity, in a column or in the cell, a line is told by having both areas.
  const isMultiple = memoized(
    (one: FigureColumns) => !one.quantity && !one.unitArea?.texts.some((text) => /[@x×]/.test(text)),
  );
  const isProductIn = (one: FigureColumns, at: number): boolean => {
    if (!areaIn(one.unitArea, at)) return false;
    const hasCount = !!one.quantity?.amountAt(at) || !!one.unitArea?.amountAt(at)?.count;
    return hasCount || (isMultiple(one) && !!one.totalArea?.amountAt(at));
  };

  return rows.map(({ index, spots }, at): RowFacts => {
    const isNamed = labels.name.textAt(at) !== '';
    const own = spots[(labels.name.derivation?.from[0] ?? labels.name).index];
    const lead = isNamed ? own : firstText(main?.amountAt(at) ? spots.toSpliced(main.index, 1) : spots);
    const each = areaIn(unitArea, at);
    const amount = areaIn(main, at);
    const merged = quantity && spots[quantity.index]?.covered ? Number(quantity.textAt(at)) || undefined : undefined;
    const count = quantity?.amountAt(at)?.value ?? each?.count ?? merged;
    const stated = amount && amount.value * (amount.count ?? 1);
    const spot = main && spots[main.index];
    const lastDigit = roundingStepOf(spot?.cell.formula) || (amount && main ? lastDigitOf(amount, main.textAt(at)) : 1);
    const areaAlone = totalArea ? (stated ?? each?.value) : each?.value;
    const ranges =
      layout === 'rows' ? summedRanges(spot?.cell.formula)?.filter(({ left }) => left === main?.index) : undefined;
    const isOwnFigure = (column: Column): boolean =>
      !!spots[column.index] && spots[column.index] !== lead && !spots[column.index]?.covered;
    return {
      at,
      index,
      spots,
      label: squeeze(isNamed ? labels.name.textAt(at) : textOf(lead)),
      lead,
      isNamed,
      continues: own?.covered === 'down',
      number: labels.number?.textAt(at) ?? '',
      quantity: count,
      each: each?.value,
      stated,
      rounding: lastDigit / 2 + FLOAT_ERROR,
      area: each && count !== undefined ? each.value * count : areaAlone,
      isProduct: all.some((one) => isProductIn(one, at)),
      hasFigures: cells.some(isOwnFigure) || amount !== undefined,
      isHeaderLike:
        amount === undefined && count === undefined && looksLikeHeader(spots, cells.filter(isOwnFigure), at),
      isUpperHeader: !isNamed && !amount && upperHeader.includes(textsOf(spots)),
      bold: !!lead?.cell.style?.bold,
      struck: !!lead?.cell.style?.struck || cells.some((column) => spots[column.index]?.cell.style?.struck),
      indent: indentOf(lead),
      afterGap: index > (rows[at - 1]?.index ?? index) + 1,
      sums: !ranges?.length ? undefined : ranges.every(({ top }) => top > index) ? 'below' : 'above',
    };
  });
}

const textsOf = (spots: Spots): string => ownSpots(spots).map(textOf).join();

/** In the column's own unit. */
function areaIn(column: Column | undefined, at: number): Amount | undefined {
  const amount = column?.amountAt(at);
  if (!amount || amount.suffix) return undefined;
  const isOther = amount.unit && column?.hasAreaUnit && column.unit && amount.unit !== column.unit;
  return isOther ? { ...amount, value: convertUnit(amount.value, amount.unit ?? 'm2', column.unit ?? 'm2') } : amount;
}

const lastDigitOf = ({ step }: Amount, text: string): number => step || 10 ** -(/\.(\d+)/.exec(text)?.[1]?.length ?? 0);

/** Whether the words in a row's columns of figures are titles, and not a remark such as "as required by code". */
function looksLikeHeader(spots: Spots, figures: Column[], at: number): boolean {
  const repeatsTitles = figures.length > 1 && figures.every((column) => column.textAt(at) === column.ownTitle);
  if (repeatsTitles) return true;
  const texts = figures
    .map((column) => column.textAt(at))
    .filter((text) => /^\D.*\p{L}|^\p{L}/u.test(text) && !placeholderIn(text) && !/^#\S+$/.test(text));
  if (texts.length === 0) return false;
  const hasNumber = ownSpots(spots).some(({ cell }) => typeof cell.value !== 'string' || /^[\d.,]+$/.test(cell.value));
  if (hasNumber) return false;
  const isTitle = (text: string): boolean =>
    /^\P{Ll}/u.test(text) && !/^(as|see|per|by|in|part|within|to)\b/i.test(text);
  return texts.length > 1 || texts.some(isTitle) || /m[2²]/.test(texts.join());
}

/** It has nothing to the right of its label. */
export const isBare = ({ spots, lead }: RowFacts): boolean =>
  ownSpots(spots).every(({ column }) => column <= (lead?.column ?? 0));

/** "WC" and "HVAC" are in capitals in any row. */
const LONGEST_ACRONYM = 4;

export const isCapitals = ({ label }: RowFacts): boolean =>
  label.length > LONGEST_ACRONYM && label === label.toUpperCase() && label !== label.toLowerCase();

/**
 * Whether a sum of `count` lines is the figure that a row states. Where that has decimals, the lines were probably
 * rounded too, so the sum may be a little further off.
 */
export function addsUpTo(sum: number, { stated = Number.NaN, rounding }: RowFacts, count = 1): boolean {
  const hasDecimals = rounding < 1 / 2;
  const roundings = hasDecimals ? 1 + Math.sqrt(count) : 1;
  return Math.abs(sum - stated) <= rounding * Math.min(count, roundings);
}
