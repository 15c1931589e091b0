import { FLOAT_ERROR } from '../../support/units.ts';
import type { Amount } from '../../values/amount.ts';
import type { Column } from '../evidence/column.ts';
import { shareOf } from '../evidence/frame.ts';
import { isCalledArea, isCalledQuantity, isRate, isWidthTimesLength, measuresOther } from '../evidence/meaning.ts';

/** Two columns whose product is a third. Without `times`, each cell of `each` has its own count, or none. */
export interface Product {
  times: Column | undefined;
  each: Column;
  total: Column;
  /** How well the rows prove it, from 0 to 1. Rows of one room prove nothing. */
  proof: number;
}

/** Rows of one room show nothing about which column is the total, so they count for little. */
const WEIGHT_OF_SINGLE = 0.05;

/** A product must hold in this share of the rows, since a sheet may have slips. */
const FEWEST_AGREEING = 0.6;

/** This many rows of several rooms prove a product in full. */
const ROWS_THAT_PROVE = 3;

/** A total may be off by its rounding to a whole number, or by a share of itself, whichever is more. */
const ROUNDING = { toWhole: 0.51, share: 0.002 };

/** A test is given up after so many rows, if no more than this share of them agree. */
const HOPELESS = { rows: 2 * ROWS_THAT_PROVE, share: 1 / 4 };

/** A column with a smaller median does not hold the areas of single rooms. */
const SMALLEST_USUAL_ROOM = 4;

/** The ratios of a total to the area of one room from which they round to one room, and to several. */
const RATIO = { ofOne: 0.9, ofSeveral: 1.5 };

/** Without a quantity to bear it out, nearly all rows must be multiples. */
const MOSTLY_MULTIPLES = 0.9;

/** What each column has in the sampled rows. */
interface Sample {
  rows: number[];
  amounts: Map<Column, (Amount | undefined)[]>;
}

/** A column agrees with one that is worked out from it, and that proves nothing. */
const overlap = (one: Column, other: Column): boolean =>
  one === other || !!one.derivation?.from.includes(other) || !!other.derivation?.from.includes(one);

/** Every way in which one column is the product of others. */
export function findProducts(numeric: Column[], rows: number[]): Product[] {
  const amounts = new Map(numeric.map((column) => [column, rows.map((at) => column.amountAt(at))]));
  const sample = { rows, amounts };
  const hasQuantity = numeric.some(isCalledQuantity);
  const productsOf = (each: Column, total: Column): Product[] => {
    const factors = numeric.filter(
      (times) => !overlap(times, each) && !overlap(times, total) && mayMultiply(times, each),
    );
    const counted = amounts.get(each)?.some((amount) => amount?.count) ? [undefined] : [];
    const found = [...counted, ...factors].flatMap((times) => asProduct(sample, times, each, total));
    return found.length > 0 || hasQuantity ? found : asMultiples(sample, each, total);
  };
  return numeric
    .filter((total) => !isCalledQuantity(total) && !isWidthTimesLength(total))
    .flatMap((total) =>
      numeric
        .filter((each) => !overlap(each, total) && !(each.says('total') && !total.says('total')))
        .flatMap((each) => productsOf(each, total)),
    );
}

function mayMultiply(times: Column, each: Column): boolean {
  if (isCalledQuantity(each) || each.says('grossing')) return false;
  const isToldByHeaders = isCalledQuantity(times) || isCalledArea(each) || measuresOther(each);
  return isToldByHeaders || (!isCalledArea(times) && times.median <= each.median);
}

function asProduct({ rows, amounts }: Sample, times: Column | undefined, each: Column, total: Column): Product[] {
  const [counts, parts, wholes] = [times && amounts.get(times), amounts.get(each), amounts.get(total)];
  let [tried, agreeing, telling] = [0, 0, 0];
  for (const at of rows) {
    const [part, whole] = [parts?.[at], wholes?.[at]?.value];
    const count = counts ? counts[at]?.value : (part?.count ?? 1);
    if (!count || !part?.value || !whole) continue;
    const weight = count === 1 ? WEIGHT_OF_SINGLE : 1;
    const slack = Math.max(ROUNDING.toWhole, whole * ROUNDING.share) + (part.step < 1 ? (count * part.step) / 2 : 0);
    tried += weight;
    if (Math.abs(count * part.value - whole) <= slack) {
      agreeing += weight;
      if (count !== 1 && part.value !== 1) telling++;
    } else if (tried > HOPELESS.rows && agreeing < tried * HOPELESS.share) return [];
  }
  const isLast = total.index > each.index;
  const areCalledFactors = !!times && isCalledQuantity(times) && isCalledArea(each) && !isWidthTimesLength(each);
  const isToldByHeaders = areCalledFactors && (isLast || total.says('total'));
  const isToldByPlace = total.title === '' && isLast && !!times && times.index < total.index;
  const mostAgree = tried > 0 && agreeing >= FEWEST_AGREEING * tried;
  if (!mostAgree || !(telling > 0 || isToldByHeaders || isToldByPlace)) return [];
  return [{ times, each, total, proof: Math.min(1, (telling + Number(isToldByHeaders)) / ROWS_THAT_PROVE) }];
}

/** Without a column of quantities, each total is a whole multiple of the area of one room. */
function asMultiples({ rows, amounts }: Sample, each: Column, total: Column): Product[] {
  const areAreas = isCalledArea(each) && isCalledArea(total) && !isRate(each) && each.median > SMALLEST_USUAL_ROOM;
  if (!areAreas) return [];
  const ratios = rows.flatMap(
    (at) => (amounts.get(total)?.[at]?.value ?? 0) / (amounts.get(each)?.[at]?.value ?? Infinity) || [],
  );
  const isWhole = (ratio: number): boolean => ratio > RATIO.ofOne && Math.abs(ratio - Math.round(ratio)) < FLOAT_ERROR;
  const telling = new Set(ratios.filter((ratio) => ratio > RATIO.ofSeveral).map(Math.round)).size;
  const holds = telling > 0 && shareOf(ratios, isWhole) > MOSTLY_MULTIPLES;
  return holds ? [{ times: undefined, each, total, proof: Math.min(1, telling / ROWS_THAT_PROVE) }] : [];
}
