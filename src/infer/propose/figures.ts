import { integers, maxBy, medianOf } from '../../support/collections.ts';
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
import { type Features, scoreOf } from '../weights.ts';

/** The columns that give the lines' areas, in one scenario. */
export interface FigureColumns {
  quantity?: Column;
  unitArea?: Column;
  totalArea?: Column;
  features: Features;
}

export const areaColumnOf = ({ totalArea, unitArea }: FigureColumns): Column | undefined => totalArea ?? unitArea;

export const figureColumns = ({ quantity, unitArea, totalArea }: FigureColumns): Column[] =>
  [quantity, unitArea, totalArea].flatMap((column) => column ?? []);

/** Two columns whose product is a third. Without `times`, each cell of `each` has its own count, or none. */
interface Product {
  times: Column | undefined;
  each: Column;
  total: Column;
  /** From 0, if every count is 1, to 1. */
  proof: number;
}

const MOST_COLUMNS = 30;
/** No room is smaller in either unit. */
const SMALLEST_AREA = 1.5;

/** Every way to read the numeric columns, the likeliest first. */
export function proposeFigures(columns: Column[], rowCount: number): FigureColumns[] {
  const rows = integers(0, Math.min(rowCount, SAMPLED_ROWS) - 1);
  const rank = (column: Column): number =>
    Number(isCalledArea(column) || isCalledQuantity(column)) - Number(measuresOther(column));
  const numeric = columns
    .filter((column) => column.values.some(Boolean) && (column.isNumeric || isCalledArea(column)))
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MOST_COLUMNS);
  const products = findProducts(numeric, rows);
  const quantities = numeric.filter(isCalledQuantity);
  const fullest = Math.max(
    ...numeric.filter((column) => !measuresOther(column)).map(({ values }) => values.filter(Boolean).length),
  );

  const isLanguageKnown = columns.filter(({ concepts }) => concepts.size > 0).length > 1;

  const proposals = numeric.flatMap((area): FigureColumns[] => {
    const own = products.filter(({ total }) => total === area);
    const base = signsOfArea(area, own, products, fullest);
    // Width times length gives the areas only where no column does.
    const isSides =
      area.derivation?.from[0]?.says('width') && numeric.some((each) => !each.derivation && isCalledArea(each));
    if (base.measuresOther || isSides) return [];
    base.calledOtherwise = isLanguageKnown && !isCalledArea(area) && !area.says('total') && /\p{L}/u.test(area.title);
    const { isFactor, ...asPart } = base;
    const multiplied = own.map(({ times, each, proof }) => ({
      quantity: times,
      unitArea: each,
      totalArea: area,
      features: {
        ...asPart,
        ...(times && signsOfQuantity(times)),
        areaUnit: area.hasAreaUnit || each.hasAreaUnit,
        areaWord: base.areaWord || each.says('area'),
        productHolds: proof,
        eachOrAllAgrees: area.says('total') || each.says('each'),
        rate: isRate(each),
        laterColumn: Math.abs((times ?? each).index - area.index) + Math.abs(each.index - area.index),
        laterPlan: area.index,
      },
    }));
    // Where the areas are in the names, the numbers can only be counts.
    const isInName = area.derivation?.from[0]?.isNumeric === false && !area.derivation.sheet;
    const counts = isInName
      ? numeric.filter((each) => !each.derivation)
      : [nearest(quantities, area)].flatMap((each) => each ?? []);
    const counted = counts.flatMap((quantity) => beside(quantity, area, base, numeric, products));
    if (isInName)
      for (const { features } of counted)
        Object.assign(features, { quantityUnnamed: 0, countsOtherThings: 0, countingWord: 1 });
    return [...multiplied, ...counted, { unitArea: area, features: base }];
  });
  return proposals.sort((a, b) => scoreOf(b.features) - scoreOf(a.features));
}

const nearest = (columns: Column[], to: Column): Column | undefined =>
  maxBy(
    columns.filter((column) => column !== to && (column.heading === to.heading || !column.heading || !to.heading)),
    (column) => scoreOf(signsOfQuantity(column)) - Math.abs(column.index - to.index + 0.1) / 10,
  );

/** The readings of a quantity and an area whose product no column shows. */
function beside(
  quantity: Column,
  area: Column,
  base: Features,
  numeric: Column[],
  products: Product[],
): FigureColumns[] {
  const features = { ...base, ...signsOfQuantity(quantity), quantityFollowsArea: isProportional(quantity, area) };
  const isTotal = area.says('total') || products.some(({ total, times }) => total === area && times === quantity);
  const isEach = area.says('each') && !isTotal;
  const asEach = { ...features, areaOfOne: true, eachOrAllAgrees: isEach, eachOrAllDisagrees: isTotal };
  const asAll = { ...features, eachOrAllAgrees: area.says('total'), eachOrAllDisagrees: isEach };
  // The sheet's own totals may be wrong in many lines, and are still meant as products.
  const isUnproven = !products.some(({ total }) => total === area);
  const partner =
    isTotal && isUnproven
      ? nearest(
          numeric.filter((each) => isCalledArea(each) && !isRate(each) && !each.says('total', 'gross')),
          area,
        )
      : undefined;
  return [
    { quantity, unitArea: area, features: asEach },
    { quantity, totalArea: area, features: asAll },
    ...(partner ? [{ quantity, unitArea: partner, totalArea: area, features: { ...asAll, productFails: true } }] : []),
  ];
}

function signsOfArea(area: Column, own: Product[], products: Product[], fullest: number): Features {
  const isCalled = isCalledArea(area);
  // A total without a word for areas is what its factors are.
  const isOfOther = !isCalled && own.length > 0 && own.every(({ each }) => measuresOther(each) && !isRate(each));
  const isGrossed = ({ times }: Product): boolean => !!times && (times.wholeShare < 0.7 || times.says('grossing'));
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
    areasFilled: Math.min(1, (1.2 * area.values.filter(Boolean).length) / fullest),
    tinyAreas: area.median < SMALLEST_AREA || (!isCalled && area.median <= 4 && area.wholeShare === 1),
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

function isProportional(quantity: Column, area: Column): boolean {
  const ratios = integers(0, Math.min(SAMPLED_ROWS, area.texts.length)).flatMap(
    (at) => (area.amountAt(at)?.value ?? 0) / (quantity.amountAt(at)?.value ?? Infinity) || [],
  );
  const usual = medianOf(ratios);
  return (
    new Set(quantity.values).size > 3 &&
    quantity.median > 4 &&
    shareOf(ratios, (ratio) => Math.abs(ratio / usual - 1) < 0.05) > 0.8
  );
}

export function signsOfQuantity(column: Column): Features {
  const isCalled = column.says('quantity');
  return {
    // "Window 1 Qty" counts something else than the rooms.
    quantityWord: isCalled && (isJust(column.ownTitle, 'quantity') || strangeWordsIn(column.ownTitle) < 2),
    countingWord: !isCalled && isCalledCount(column),
    quantityUnnamed: !isCalled && !isCalledCount(column) && column.title !== '' && (column.median > 3 ? 1 : 0.5),
    countsOtherThings: countsOtherThings(column),
    fractionalQuantity: column.wholeShare < 0.7,
  };
}

/** Rows of one room show nothing about which column is the total, so they count for little. */
const WEIGHT_OF_SINGLE = 0.05;
const FEWEST_AGREEING = 0.6;
const ROWS_THAT_PROVE = 3;

/** A column agrees with one that is worked out from it, and that proves nothing. */
const overlap = (one: Column, other: Column): boolean =>
  one === other || !!one.derivation?.from.includes(other) || !!other.derivation?.from.includes(one);

function findProducts(numeric: Column[], rows: number[]): Product[] {
  const values = new Map(numeric.map((column) => [column, rows.map((at) => column.amountAt(at))]));
  const test = (times: Column | undefined, each: Column, total: Column): Product[] => {
    const [counts, parts, wholes] = [times && values.get(times), values.get(each), values.get(total)];
    let [tried, agreeing, telling] = [0, 0, 0];
    for (const at of rows) {
      const [part, whole] = [parts?.[at], wholes?.[at]?.value];
      const count = counts ? counts[at]?.value : (part?.count ?? 1);
      if (!count || !part?.value || !whole) continue;
      const weight = count === 1 ? WEIGHT_OF_SINGLE : 1;
      const slack = Math.max(0.51, whole * 0.002) + (part.step < 1 ? (count * part.step) / 2 : 0);
      tried += weight;
      if (Math.abs(count * part.value - whole) <= slack) {
        agreeing += weight;
        if (count !== 1 && part.value !== 1) telling++;
      } else if (tried > 2 * ROWS_THAT_PROVE && agreeing < tried / 4) return [];
    }
    const isPlain =
      !!times &&
      isCalledQuantity(times) &&
      isCalledArea(each) &&
      !each.derivation?.from[0]?.says('width') &&
      (total.index > each.index || total.says('total'));
    const holds =
      tried > 0 &&
      agreeing >= FEWEST_AGREEING * tried &&
      (telling > 0 ||
        isPlain ||
        (total.title === '' && total.index > each.index && !!times && times.index < total.index));
    return holds ? [{ times, each, total, proof: Math.min(1, (telling + Number(isPlain)) / ROWS_THAT_PROVE) }] : [];
  };
  // Without a column of quantities, each total is a whole multiple of the area of one room.
  const multiples = (each: Column, total: Column): Product[] => {
    const pairs = isCalledArea(each) && isCalledArea(total) && !isRate(each) && each.median > 4 ? rows : [];
    const ratios = pairs.flatMap(
      (at) => (values.get(total)?.[at]?.value ?? 0) / (values.get(each)?.[at]?.value ?? Infinity) || [],
    );
    const telling = new Set(ratios.filter((ratio) => ratio > 1.5).map(Math.round)).size;
    const holds =
      telling > 0 && shareOf(ratios, (ratio) => ratio > 0.9 && Math.abs(ratio - Math.round(ratio)) < 1e-6) > 0.9;
    return holds ? [{ times: undefined, each, total, proof: Math.min(1, telling / ROWS_THAT_PROVE) }] : [];
  };
  const hasQuantity = numeric.some(isCalledQuantity);
  const mayMultiply = (times: Column, each: Column): boolean =>
    !isCalledQuantity(each) &&
    !each.says('grossing') &&
    (isCalledQuantity(times) ||
      isCalledArea(each) ||
      measuresOther(each) ||
      (!isCalledArea(times) && times.median <= each.median));
  const productsOf = (each: Column, total: Column): Product[] => {
    const factors = numeric.filter(
      (times) => !overlap(times, each) && !overlap(times, total) && mayMultiply(times, each),
    );
    const counted = values.get(each)?.some((amount) => amount?.count) ? [undefined] : [];
    const found = [...counted, ...factors].flatMap((times) => test(times, each, total));
    return found.length > 0 || hasQuantity ? found : multiples(each, total);
  };
  return numeric
    .filter((total) => !isCalledQuantity(total) && !total.derivation?.from[0]?.says('width'))
    .flatMap((total) =>
      numeric
        .filter((each) => !overlap(each, total) && !(each.says('total') && !total.says('total')))
        .flatMap((each) => productsOf(each, total)),
    );
}

/** A factor for each line, where the net area times it is the gross area beside it. */
export function findGrossingColumns(
  columns: Column[],
  figures: FigureColumns,
  rowCount: number,
): { factor: Column; gross: Column } | undefined {
  const net = areaColumnOf(figures);
  const factors = columns.filter((column) => column.says('grossing') && column.isNumeric);
  if (!net || factors.length === 0 || (figures.quantity && !figures.totalArea)) return undefined;
  const rows = integers(0, Math.min(rowCount, SAMPLED_ROWS) - 1);
  const pairs = factors.flatMap((factor) =>
    columns
      .filter((gross) => gross.isNumeric && ![net, factor, figures.unitArea].includes(gross))
      .map((gross) => ({ factor, gross })),
  );
  return pairs.find(({ factor, gross }) => {
    const gaps = rows.flatMap((at) => {
      const [area, times, result] = [net, factor, gross].map((column) => column.amountAt(at)?.value);
      return area && times && result ? Math.abs(area * times - result) / Math.max(result, 250) : [];
    });
    return gaps.length > 0 && gaps.every((gap) => gap <= 0.002);
  });
}
