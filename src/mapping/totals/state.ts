import { agreement, type StatedTotal } from '../../program/stated-total.ts';
import type { SumOf } from '../../program/tree.ts';
import { placeOfFound } from '../cells/found.ts';
import { demandSingle, type Figure, roundingOf } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import type { NumberField } from '../language/fields.ts';

interface Comparison extends Pick<StatedTotal, 'label' | 'scenario' | 'measure' | 'computed' | 'slack'> {
  /** Worded only for a figure that differs. */
  basis(): string;
  cause?(gap: number): string | undefined;
}

export function figureAgrees(figure: Figure, computed: number, slack: number): boolean {
  const stated = figure.number?.value ?? Number.NaN;
  return stated === computed || agreement({ stated, computed, slack, tolerance: roundingOf(figure) }) !== 'differs';
}

/** The gross areas of departments are often rounded to tens before they are added, in cells that are not read. */
const ROUNDING_OF_GROSS = 0.0005;

/** Records a figure that the sheet states beside what the program gives for it. */
export function state({ totals }: Context, figure: Figure, comparison: Comparison): void {
  const { label, scenario, measure, computed, basis, cause } = comparison;
  const slack = Math.max(comparison.slack, measure === 'grossArea' ? computed * ROUNDING_OF_GROSS : 0);
  const stated = figure.number?.value;
  if (stated === undefined) return;
  const tolerance = stated === computed ? 0 : roundingOf(figure);
  const place = placeOfFound(figure.found);
  const total: StatedTotal = { place, label, scenario, measure, stated, computed, tolerance, slack, basis: '' };
  if (agreement(total) !== 'exact') Object.assign(total, { basis: basis(), cause: cause?.(computed - stated) });
  totals.push(total);
}

export interface StatedFigure {
  figure: Figure;
  scenario: string;
  measure: SumOf;
}

/** The sums that a heading, a total or a summary row states, in every scenario. */
export function statedFigures(row: Row): StatedFigure[] {
  return row.context.scenarios.flatMap((scenario) => {
    const read = (field: NumberField): Figure | undefined => {
      const found = row.own(field, scenario);
      // The label of such a row often stands in a column of numbers.
      const isLabel =
        typeof found?.cell.value === 'string' && !row.rule?.fields?.[field] && !/^[^\p{L}]*\d/u.test(found.cell.value);
      return isLabel ? undefined : demandSingle(row.context, row.figure(field, scenario));
    };
    // Beside a column of totals, a total under the unit areas is only their sum.
    const alone = !row.maps('totalArea', scenario) || row.role === 'heading' || !!row.rule?.fields?.unitArea;
    const area = read('totalArea') ?? (alone ? read('unitArea') : undefined);
    const gross = read('grossArea');
    const figures: [SumOf, Figure | undefined][] = [
      [row.role === 'gross' && !gross ? 'grossArea' : 'netArea', area],
      ['grossArea', gross],
      ['quantity', row.role === 'gross' ? undefined : read('quantity')],
      ['headCount', read('headCount')],
    ];
    return figures.flatMap(([measure, figure]) => (figure?.number ? { figure, scenario, measure } : []));
  });
}
