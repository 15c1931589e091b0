import { integers, isDefined, maxBy, medianOf } from '../support/collections.ts';
import { memoizedWeakly } from '../support/memo.ts';
import { unitInLabel } from '../values/unit-names.ts';
import type { Concept } from '../values/vocabulary.ts';
import { type Column, hasAreaUnit, isNumeric } from './column.ts';

/** The columns that give the lines' areas, in one scenario. */
export interface Figures {
  quantity?: Column;
  unitArea?: Column;
  totalArea?: Column;
  /** Quantity times unit area is the total, row after row. */
  proven: boolean;
  /** Each row is one, although a column is headed like a quantity. */
  isOnePerRow?: boolean;
  score: number;
}

export const areaColumn = ({ totalArea, unitArea }: Figures): Column | undefined => totalArea ?? unitArea;

const saysAny = ({ says }: Column, ...concepts: Concept[]): boolean => concepts.some((concept) => says.has(concept));

const isOther = memoizedWeakly(
  (column: Column): boolean =>
    column.says.has('other') ||
    (!hasAreaUnit(column) &&
      column.amounts.filter((amount) => amount?.suffix && /[%$€£¥]/.test(amount.suffix)).length * 2 > column.numbers),
);

const isRate = ({ title, says }: Column): boolean => says.has('people') && /\/|\b(per|pro|je|par|por)\b/i.test(title);

export function isArea(column: Column): boolean {
  if (isOther(column) || isRate(column) || (column.unit && !hasAreaUnit(column))) return false;
  if (hasAreaUnit(column)) return !/\/ ?(m|sf|sq|ft)/i.test(column.title);
  // "Size in pixels" names a unit that is no area.
  if (/\bin \p{L}{4,}$/u.test(column.title)) return false;
  if (
    saysAny(column, 'number', 'people', 'height', 'width', 'length', 'grossing') ||
    (column.says.has('quantity') && !column.says.has('area'))
  )
    return false;
  const isHeaded = column.context.has('area') || !!unitInLabel(column.heading ?? '', 'area');
  return column.says.has('area') || isHeaded || (column.says.has('net') && isNumeric(column));
}

/** "No." over small numbers that repeat counts rooms; over a sequence it numbers them. */
export function isQuantity(column: Column): boolean {
  if (!isNumeric(column) || isOther(column) || hasAreaUnit(column) || saysAny(column, 'people', 'area')) return false;
  const counting = /^(no|nr|number|#|n°|nº|n|numero|número|rooms?|units?|spaces?)\.?$/i;
  return column.says.has('quantity') || (counting.test(column.heads.at(-1)?.text ?? '') && hasSmallRepeats(column));
}

const valuesOf = memoizedWeakly(({ amounts }: Column) => amounts.filter(isDefined).map(({ value }) => value));
const medianIn = memoizedWeakly((column: Column) => medianOf(valuesOf(column)));

const hasSmallRepeats = memoizedWeakly((column: Column) => {
  const values = valuesOf(column);
  return (
    new Set(values).size <= values.length * 0.6 && medianIn(column) <= 6 && values.every((value) => value % 0.5 === 0)
  );
});

const isMostlyWhole = memoizedWeakly(
  (column: Column) => valuesOf(column).filter(Number.isInteger).length >= 0.7 * valuesOf(column).length,
);

const SAMPLE = 300;

/** The share of rows in which `a` times `b` is `product`, and in how many of them neither is 1. */
function multiplies(a: Column | undefined, b: Column, product: Column): { support: number; telling: number } {
  let [rows, hits, telling] = [0, 0, 0];
  for (let at = 0; at < Math.min(SAMPLE, b.amounts.length); at++) {
    const [each, whole] = [b.amounts[at], product.amounts[at]?.value];
    const count = a ? a.amounts[at]?.value : (each?.count ?? 1);
    if (!count || !each?.value || !whole) continue;
    // Rows of one room show nothing about which column is the total, so they count for little.
    const weight = count === 1 ? 0.05 : 1;
    rows += weight;
    if (
      Math.abs(count * each.value - whole) >
      Math.max(0.51, whole * 0.002) + (each.step < 1 ? (count * each.step) / 2 : 0)
    )
      continue;
    hits += weight;
    if (count !== 1 && each.value !== 1) telling++;
  }
  return { support: rows > 0 ? hits / rows : 0, telling };
}

/** The share of the rows with a quantity and a unit area that have no total, as in a column for new rooms only. */
function gaps(quantity: Column | undefined, unitArea: Column, totalArea: Column): number {
  const rows = integers(0, SAMPLE - 1).filter((at) => quantity?.amounts[at]?.value && unitArea.amounts[at]?.value);
  return rows.filter((at) => !totalArea.texts[at]).length / Math.max(1, rows.length);
}

/** How well a header suits the programmed net area. */
function merit(column: Column): number {
  const { context, says, numbers, amounts } = column;
  const filled = amounts.filter((amount) => amount?.value).length / Math.max(1, amounts.length);
  const words =
    Number(says.has('net')) +
    Number(context.has('proposed')) -
    2 * Number(context.has('existing')) -
    2 * Number(says.has('gross')) -
    1.5 * Number(says.has('bound'));
  return words + 2 * Math.min(filled * 2, 1) + (numbers > 0 ? 0 : -3) - 3 * Number(column.isHidden);
}

const MOST_COLUMNS = 40;

/** Every reading of the numeric columns, the likeliest first. Arithmetic chooses where it can, and headers where not. */
export function proposeFigures(columns: Column[]): Figures[] {
  const areas = columns.filter((column) => isArea(column) && (isNumeric(column) || column.numbers >= 3));
  const numeric = [
    ...new Set([
      ...areas,
      ...columns.filter(isQuantity),
      ...columns.filter((column) => isNumeric(column) && !isOther(column)),
    ]),
  ].slice(0, MOST_COLUMNS);
  const isUnread = !columns.some(({ says }) => says.size > 0);
  const proposals: Figures[] = [];

  for (const totalArea of numeric.filter((column) => !isQuantity(column))) {
    const found = numeric.flatMap((unitArea) => {
      if (
        unitArea === totalArea ||
        isQuantity(unitArea) ||
        !(isArea(unitArea) || isArea(totalArea) || isUnread || (areas.length === 0 && totalArea.says.has('total')))
      )
        return [];
      if (unitArea.says.has('total') && !totalArea.says.has('total')) return [];
      return [undefined, ...numeric].flatMap((quantity) => {
        if (quantity === unitArea || quantity === totalArea || (quantity && !mayCount(quantity, unitArea))) return [];
        const { support, telling } = multiplies(quantity, unitArea, totalArea);
        const isNamed = !!quantity && isQuantity(quantity);
        const isLater = totalArea.index > unitArea.index || totalArea.says.has('total');
        if (support < 0.6 || telling < (isNamed && isLater ? 0 : quantity && !isNamed ? 2 : 1)) return [];
        const distance =
          Math.abs((quantity ?? unitArea).index - totalArea.index) + Math.abs(unitArea.index - totalArea.index);
        const fit =
          support + Number(isNamed) / 2 + Number(isArea(unitArea)) / 2 + Math.min(telling, 3) / 3 - distance / 50;
        return {
          quantity,
          unitArea,
          totalArea,
          proven: true,
          score: 3 + merit(totalArea) - 2 * gaps(quantity, unitArea, totalArea),
          fit,
        };
      });
    });
    const best = maxBy(found, ({ fit }) => fit);
    if (best) proposals.push(best);
  }

  const used = new Set(proposals.flatMap(({ unitArea, totalArea }) => [unitArea, totalArea]));
  for (const area of areas.filter((column) => !used.has(column))) {
    const beside = (others: Column[]): Column | undefined =>
      maxBy(
        others.filter((other) => other.heading === area.heading || !other.heading || !area.heading),
        (other) => -Math.abs(other.index - area.index + 0.1),
      );
    const quantity = beside(columns.filter(isQuantity));
    const isTotal = area.says.has('total');
    const partner =
      quantity &&
      beside(
        areas.filter(
          (other) =>
            !used.has(other) && other !== area && other.says.has('total') !== isTotal && !other.says.has('gross'),
        ),
      );
    if (partner && !isTotal) continue;
    proposals.push({
      quantity,
      unitArea: isTotal ? partner : area,
      totalArea: isTotal ? area : undefined,
      proven: false,
      score: merit(area) + (partner ? 1 : 0) - area.index / 100,
    });
  }
  // Of equal scenarios, the later is the one that is being planned.
  const rank = (each: Figures): number => each.score + (each.proven ? (areaColumn(each)?.index ?? 0) / 1000 : 0);
  return proposals.sort((a, b) => rank(b) - rank(a));
}

export interface GrossingColumns {
  factor: Column;
  gross: Column;
}

/** A factor for each line, where the net area times it is the gross area beside it. */
export function findGrossing(columns: Column[], figures: Figures): GrossingColumns | undefined {
  const net = areaColumn(figures);
  if (!net || (figures.quantity && !figures.totalArea)) return undefined;
  const others = columns.filter((column) => column !== net && column !== figures.unitArea && isNumeric(column));
  for (const factor of columns.filter((column) => column.says.has('grossing') && isNumeric(column))) {
    const gross = others.find((column) => multiplies(factor, net, column).support > 0.9);
    if (gross) return { factor, gross };
  }
  return undefined;
}

/** People times a rate, a width times a length, or a net area times a factor is no count of rooms. */
function mayCount(quantity: Column, unitArea: Column): boolean {
  if (isQuantity(quantity)) return true;
  if (isArea(quantity) || saysAny(quantity, 'people', 'grossing', 'width', 'length', 'height') || isRate(unitArea))
    return false;
  return isMostlyWhole(quantity) && (isArea(unitArea) || medianIn(quantity) <= medianIn(unitArea));
}
