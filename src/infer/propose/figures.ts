import { maxBy } from '../../support/collections.ts';
import type { Column } from '../evidence/column.ts';
import { sampledPositions } from '../evidence/frame.ts';
import { isCalledArea, isCalledQuantity, isRate, isWidthTimesLength, measuresOther } from '../evidence/meaning.ts';
import { type Features, scoreOf } from '../weights.ts';
import { isProportional, signsOfArea, signsOfQuantity } from './figure-signs.ts';
import { findProducts, type Product } from './products.ts';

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

/** Every three columns are tried as a product, so only the likeliest are kept. */
const MOST_COLUMNS = 30;

/** Every way to read the numeric columns, the likeliest first. */
export function proposeFigures(columns: Column[], rowCount: number): FigureColumns[] {
  const rows = sampledPositions(rowCount);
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
    const isSides = isWidthTimesLength(area) && numeric.some((each) => !each.derivation && isCalledArea(each));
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
      : [nearestTo(quantities, area)].flatMap((each) => each ?? []);
    const counted = counts.flatMap((quantity) => withQuantity(quantity, area, base, numeric, products));
    if (isInName)
      for (const { features } of counted)
        Object.assign(features, { quantityUnnamed: 0, countsOtherThings: 0, countingWord: 1 });
    return [...multiplied, ...counted, { unitArea: area, features: base }];
  });
  return proposals.sort((a, b) => scoreOf(b.features) - scoreOf(a.features));
}

/** Of two columns equally far from the areas, the left one is taken. */
const BIAS_TO_THE_LEFT = 0.1;
/** Being this many columns away costs one point, so the header counts for more than the distance. */
const COLUMNS_FOR_A_POINT = 10;

const nearestTo = (columns: Column[], to: Column): Column | undefined =>
  maxBy(
    columns.filter((column) => column !== to && (column.heading === to.heading || !column.heading || !to.heading)),
    (column) =>
      scoreOf(signsOfQuantity(column)) - Math.abs(column.index - to.index + BIAS_TO_THE_LEFT) / COLUMNS_FOR_A_POINT,
  );

/** The readings of a quantity and an area whose product no column shows. */
function withQuantity(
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
      ? nearestTo(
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

/** A gross area may be off by this share of itself, and a small one by half a unit. */
const GROSS_ROUNDING = { share: 0.002, ofAtLeast: 250 };

/** A factor for each line, where the net area times it is the gross area beside it. */
export function findGrossingColumns(
  columns: Column[],
  figures: FigureColumns,
  rowCount: number,
): { factor: Column; gross: Column } | undefined {
  const net = areaColumnOf(figures);
  const factors = columns.filter((column) => column.says('grossing') && column.isNumeric);
  if (!net || factors.length === 0 || (figures.quantity && !figures.totalArea)) return undefined;
  const rows = sampledPositions(rowCount);
  const pairs = factors.flatMap((factor) =>
    columns
      .filter((gross) => gross.isNumeric && ![net, factor, figures.unitArea].includes(gross))
      .map((gross) => ({ factor, gross })),
  );
  return pairs.find(({ factor, gross }) => {
    const gaps = rows.flatMap((at) => {
      const [area, times, result] = [net, factor, gross].map((column) => column.amountAt(at)?.value);
      return area && times && result
        ? Math.abs(area * times - result) / Math.max(result, GROSS_ROUNDING.ofAtLeast)
        : [];
    });
    return gaps.length > 0 && gaps.every((gap) => gap <= GROSS_ROUNDING.share);
  });
}
