import { integers, medianOf } from '../../support/collections.ts';
import { isJust } from '../../values/vocabulary.ts';
import type { Column } from '../evidence/column.ts';
import { SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import {
  countsOtherThings,
  countsRows,
  isCalledArea,
  isCalledCount,
  isCalledQuantity,
  isRate,
  isUnderAreaHeading,
  measuresOther,
  strangeWordsIn,
} from '../evidence/meaning.ts';
import type { Features } from '../weights.ts';
import type { Product } from './products.ts';

// What speaks for and against a column being the areas, or the quantities.

/** No room is smaller in either unit. */
const SMALLEST_AREA = 1.5;

/** A column with a smaller share of whole numbers holds factors, and not counts. */
const MOSTLY_WHOLE = 0.7;

/** Whole numbers with a median up to this look like counts, and not like areas. */
const LARGEST_USUAL_COUNT = 4;

/** A column counts as full although the fullest has this many times its figures, since totals fill some. */
const ALLOWANCE_FOR_GAPS = 1.2;

export function signsOfArea(area: Column, own: Product[], products: Product[], fullest: number): Features {
  const isCalled = isCalledArea(area);
  // A total without a word for areas is what its factors are.
  const isOfOther = !isCalled && own.length > 0 && own.every(({ each }) => measuresOther(each) && !isRate(each));
  const isGrossed = ({ times }: Product): boolean =>
    !!times && (times.wholeShare < MOSTLY_WHOLE || times.says('grossing'));
  return {
    areaUnit: area.hasAreaUnit,
    areaWord: isCalled && area.says('area', 'net'),
    areaHeading: isCalled && !area.says('area', 'net') && !area.hasAreaUnit && isUnderAreaHeading(area),
    netWord: area.says('net'),
    proposed: area.isAbout('proposed', 'revised') && !area.isAbout('existing'),
    existing: area.isAbout('existing'),
    guideline: area.isAbout('guideline') && !area.derivation,
    bound: area.says('bound'),
    gross: area.says('gross') && !area.says('net'),
    ofSurface: area.isAbout('surface', 'outdoor'),
    rate: isRate(area),
    measuresOther:
      (measuresOther(area) && !(area.says('total') && own.some(({ each }) => isCalledArea(each)))) ||
      isOfOther ||
      isCalledQuantity(area),
    hiddenColumn: area.isHidden,
    derivedColumn: !!area.derivation,
    areasFilled: Math.min(1, (ALLOWANCE_FOR_GAPS * area.values.filter(Boolean).length) / fullest),
    tinyAreas:
      area.median < SMALLEST_AREA || (!isCalled && area.median <= LARGEST_USUAL_COUNT && area.wholeShare === 1),
    countsRows: !isCalled && countsRows(area),
    isProduct: own.some(
      (product) =>
        !isGrossed(product) && product.proof > 0 && (isCalled || isCalledArea(product.each) || area.says('total')),
    ),
    isFactor: products.some(
      (product) => product.each === area && product.proof > 0 && !isGrossed(product) && !measuresOther(product.total),
    ),
    laterColumn: area.index,
  };
}

/** Fewer different numbers are proportional to the areas by chance. */
const FEWEST_DISTINCT_VALUES = 4;

/** A number of people or modules is rounded, so its ratio to the area varies a little. */
const ROUNDING_OF_RATIO = 0.05;

const MOSTLY_PROPORTIONAL = 0.8;

/** Whether a column is the area divided by a constant, as a number of people or modules is. */
export function isProportional(quantity: Column, area: Column): boolean {
  const ratios = integers(0, Math.min(SAMPLED_ROWS, area.texts.length)).flatMap(
    (at) => (area.amountAt(at)?.value ?? 0) / (quantity.amountAt(at)?.value ?? Infinity) || [],
  );
  const usual = medianOf(ratios);
  return (
    new Set(quantity.values).size >= FEWEST_DISTINCT_VALUES &&
    quantity.median > LARGEST_USUAL_COUNT &&
    shareOf(ratios, (ratio) => Math.abs(ratio / usual - 1) < ROUNDING_OF_RATIO) > MOSTLY_PROPORTIONAL
  );
}

/** A column that is not called a quantity is only half as suspect if its median is this small. */
const LARGEST_UNNAMED_QUANTITY = 3;

export function signsOfQuantity(column: Column): Features {
  const isCalled = column.says('quantity');
  return {
    // "Window 1 Qty" counts something else than the rooms.
    quantityWord: isCalled && (isJust(column.ownTitle, 'quantity') || strangeWordsIn(column.ownTitle) < 2),
    countingWord: !isCalled && isCalledCount(column),
    quantityUnnamed:
      !isCalled &&
      !isCalledCount(column) &&
      column.title !== '' &&
      (column.median > LARGEST_UNNAMED_QUANTITY ? 1 : 0.5),
    countsOtherThings: countsOtherThings(column),
    fractionalQuantity: column.wholeShare < MOSTLY_WHOLE,
  };
}
