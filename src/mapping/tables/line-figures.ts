import type { Environment, Sourced } from '../../program/schema.ts';
import { byDefault, derived, withValue } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { formatNumber } from '../../support/text.ts';
import { tidy } from '../../support/units.ts';
import { placeOfFound, textIn } from '../cells/found.ts';
import { type Figure, hiddenRounding } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import { addGrossingFields } from '../totals/grossing.ts';
import { state } from '../totals/state.ts';
import { readFigures, reportConflict } from './common.ts';

/** A line's cells in one scenario. */
export interface Stated {
  scenario: string;
  quantity?: Figure;
  unit?: Figure;
  total?: Figure;
}

export function statedBy(row: Row): Stated[] {
  return row.context.scenarios.map((scenario) => {
    const quantity = row.size('quantity', scenario);
    const unit = row.size('unitArea', scenario);
    const total = row.size('totalArea', scenario);
    const merged = [unit, total, quantity].find((each) => each?.found.spot?.covered);
    if (!merged) return { scenario, quantity, unit, total };
    const outcome =
      merged === quantity ? 'It is taken as the quantity of each row.' : 'Its area counts once, in the first row.';
    row.context.findings.add('number-merged', placeOfFound(merged.found), { outcome });
    if (merged === quantity) return { scenario, quantity, unit, total };
    // Under a merged total, rows may still have unit areas of their own.
    const own = unit && !unit.found.spot?.covered;
    return {
      scenario,
      quantity,
      unit: own ? unit : { ...merged, number: undefined, amount: undefined, gap: 'included' },
    };
  });
}

/** Gives a line its quantity and unit area in each scenario, and records its stated totals. */
export function settleLine(row: Row, line: Environment, all: Stated[], isChecked = true): void {
  const { context } = row;
  const type = context.tree.get('types', line.type);
  for (const stated of all) {
    const { scenario, unit, total } = stated;
    const standard = type && figuresOf(type, scenario);
    const { width, length } = line;
    const sides = width?.value && length?.value ? derived(width.value * length.value, width, length) : undefined;
    const whole = total?.number && withValue(total.number.value * (total.amount?.count ?? 1), total.number);
    const own = unit?.gap === 'included' || (total?.gap === 'included' && !unit) ? byDefault(0) : unit?.number;
    const known = own ?? (whole ? undefined : (standard?.unitArea ?? sides));

    const elsewhere = all.some((other) => other !== stated && hasAmount(other, stated));
    const quantity = quantityOf(row, line, stated, known, whole, elsewhere);
    const unitArea = known ?? (whole && quantity?.value ? perRoom(whole, quantity) : undefined);
    const figures = figuresToFill(line, scenario);
    figures.quantity = quantity;
    figures.unitArea = unitArea;
    if (standard?.cost) figures.cost = standard.cost;

    // A total that gave the area of one room cannot differ from it.
    const hasOwnProduct = quantity && (own || quantity.value === 0);
    if (isChecked && total && whole && hasOwnProduct) {
      const each = own?.value ?? 0;
      state(context, total.amount?.count === undefined ? total : { ...total, number: whole }, {
        label: 'The total',
        scenario,
        measure: 'netArea',
        computed: quantity.value * each,
        slack: quantity.value * hiddenRounding(unit) + each * hiddenRounding(stated.quantity),
        basis: () => `${formatNumber(quantity.value)} × ${formatNumber(each)} is`,
      });
    }
    if (standard?.headCount && quantity)
      figures.headCount = derived(standard.headCount.value * quantity.value, standard.headCount, quantity);
  }
  readFigures(row, line, ['headCount', 'cost']);
  addGrossingFields(row, line);
}

/** Whether another scenario has a quantity or an area in a cell that it does not share with this one. */
function hasAmount(other: Stated, stated: Stated): boolean {
  return (['quantity', 'unit', 'total'] as const).some(
    (key) => other[key]?.number && other[key].found.source !== stated[key]?.found.source,
  );
}

const perRoom = (whole: Sourced<number>, quantity: Sourced<number>): Sourced<number> =>
  quantity.value === 1 ? whole : derived(whole.value / quantity.value, whole, quantity);

function quantityOf(
  row: Row,
  line: Environment,
  { scenario, quantity, unit, total }: Stated,
  each: Sourced<number> | undefined,
  whole: Sourced<number> | undefined,
  elsewhere: boolean,
): Sourced<number> | undefined {
  const { findings } = row.context;
  const name = line.name.value;
  const counted = [unit, total].find((figure) => figure?.amount?.count !== undefined);
  const count = counted && withValue(counted.amount?.count ?? 1, counted.found);
  if (count && quantity?.number?.source !== 'mapping') reportConflict(row, name, 'quantity', quantity?.number, count);
  if (quantity?.number && !(count && quantity.number.source === 'mapping')) return quantity.number;
  if (count) return count;

  if (whole) {
    const ratio = each?.value ? tidy(whole.value / each.value) : undefined;
    if (each && ratio !== undefined && Number.isInteger(ratio) && ratio !== 1) return derived(ratio, whole, each);
    return byDefault(whole.value === 0 && (elsewhere || row.maps('quantity', scenario)) ? 0 : 1);
  }
  if (quantity?.gap === 'none' || quantity?.gap === 'included') {
    findings.add('quantity-none', placeOfFound(quantity.found), { name, text: textIn(quantity.found) });
    return withValue(0, quantity.found);
  }
  if (quantity?.gap) {
    const outcome = 'Its area was left out.';
    if (quantity.gap === 'unknown' && each?.value)
      findings.add('quantity-missing', placeOfFound(quantity.found), { name, outcome });
    return undefined;
  }
  // A line that other scenarios fill in and this one leaves blank is not in this one.
  const isMapped = row.maps('quantity', scenario);
  if (elsewhere && (isMapped || (!each && unit?.gap !== 'unknown' && unit?.gap !== 'unreadable'))) return byDefault(0);
  if (isMapped && each?.value && !row.context.tree.isGroup(line)) {
    findings.add('quantity-missing', row.placeOfField('quantity', scenario), { name, outcome: 'It counts once.' });
  }
  return byDefault(1);
}
