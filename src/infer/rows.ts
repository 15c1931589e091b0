import type { Role } from '../mapping/cells/row.ts';
import { indentOf } from '../mapping/cells/rules.ts';
import { firstText, type Spot, textOf } from '../mapping/layout/grid.ts';
import { GROSSING_KINDS } from '../program/schema.ts';
import { squeeze } from '../support/text.ts';
import type { Amount } from '../values/amount.ts';
import { conceptsIn } from '../values/vocabulary.ts';
import { summedRanges } from '../workbook/formula.ts';
import type { Column, Region } from './column.ts';
import { areaColumn, type Figures } from './figures.ts';
import type { Labels } from './labels.ts';

/** What can be seen in one row, and the role that it is given. */
export interface Row {
  at: number;
  index: number;
  /** Its name, or else its first text. */
  label: string;
  lead?: Spot;
  isNamed: boolean;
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
  /** It has nothing but its label and a code. */
  isBare: boolean;
  bold: boolean;
  indent: number;
  afterGap: boolean;
  /** The rows that it adds up, by its formula or by the pattern of the table. */
  sums?: 'above' | 'below';
  role?: Role;
  level?: number;
  /** A total inside its label, and the field that it is the total of. */
  inText?: 'area' | 'quantity';
  /** A stated total has come out right over it. */
  isConfirmed?: boolean;
}

const asArea = (amount: Amount | undefined): Amount | undefined => (amount?.suffix ? undefined : amount);

export function describeRows(
  { rows, layout }: Region,
  labels: Labels,
  figures: Figures,
  scenarios: Figures[],
  sides?: [Column, Column],
): Row[] {
  const { quantity, unitArea, totalArea } = figures;
  const main = areaColumn(figures);
  const all = [figures, ...scenarios];
  const figureColumns = [
    ...all.flatMap((each) => [each.quantity, each.unitArea, each.totalArea]),
    ...(sides ?? []),
  ].flatMap((column) => column ?? []);
  return rows.map(({ index, spots }, at): Row => {
    const name = spots[labels.name.index];
    const isNamed = !!name && name.covered !== 'across';
    // An area with its unit, as Archicad writes a total, is no label.
    const lead = isNamed ? name : firstText(main?.amounts[at] ? spots.toSpliced(main.index, 1) : spots);
    const each = asArea(unitArea?.amounts[at]);
    const count = quantity?.amounts[at]?.value ?? each?.count;
    const width = sides?.[0].amounts[at]?.value;
    const length = sides?.[1].amounts[at]?.value;
    const amount = asArea(main?.amounts[at]);
    const stated = amount && amount.value * (amount.count ?? 1);
    const spot = main && spots[main.index];
    const ranges =
      layout === 'rows' ? summedRanges(spot?.cell.formula)?.filter(({ left }) => left === main?.index) : undefined;
    const shown = amount && spot ? amount.step || 10 ** -(/\.(\d+)/.exec(main?.texts[at] ?? '')?.[1]?.length ?? 0) : 1;
    return {
      at,
      index,
      label: squeeze(textOf(lead)),
      lead,
      isNamed,
      quantity: count,
      each: each?.value,
      stated,
      rounding: shown / 2 + 1e-6,
      area:
        each && count !== undefined
          ? each.value * count
          : totalArea
            ? stated
            : (each?.value ?? (width && length ? width * length : undefined)),
      isProduct: all.some(
        (one) => asArea(one.unitArea?.amounts[at]) && (one.quantity?.amounts[at] || one.unitArea?.amounts[at]?.count),
      ),
      hasFigures: figureColumns.some(
        (column) => column.texts[at] && spots[column.index] !== lead && !spots[column.index]?.covered,
      ),
      isBare:
        spots.every((other) => !other || other.covered || other === lead || other.column < (lead?.column ?? 0)) &&
        lead?.covered === undefined,
      bold: !!lead?.cell.style?.bold,
      indent: indentOf(lead),
      afterGap: index > (rows[at - 1]?.index ?? index) + 1,
      sums: !ranges?.length ? undefined : ranges.every(({ top }) => top > index) ? 'below' : 'above',
      role: undefined,
      isConfirmed: undefined,
    };
  });
}

export const isLine = ({ role }: Row): boolean => role === 'line';

export const isGrossingStep = ({ role }: Row): boolean => GROSSING_KINDS.some((kind) => kind === role);

/** Rows that were rounded for export may be a little further off than the total's own rounding. */
export const addsUpTo = (sum: number, { stated = Number.NaN, rounding }: Row, count = 1): boolean =>
  Math.abs(sum - stated) <= rounding * Math.min(count, 1 + Math.sqrt(count) * Number(rounding < 0.5));

/** The words of a label that are not those of sums and areas, as a room's name has them. */
export const strangeWordsIn = (label: string): number =>
  label.split(/[^\p{L}]+/u).filter((word) => word.length > 2 && conceptsIn(word).size === 0).length;
