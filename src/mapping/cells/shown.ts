import type { Amount } from '../../values/amount.ts';
import { amountOf } from '../layout/grid.ts';
import type { Row } from './row.ts';

/** The numbers that a row shows in the exported scenario, whatever its role. Reading them reports nothing. */
export interface ShownFigures {
  quantity?: number;
  each?: number;
  total?: number;
  /** Its area if it were a line. */
  area: number;
  /** Half the last digit of its area. */
  rounding: number;
}

/** A stored number does not say how it was rounded. If it has decimals, it is taken to have one. */
const USUAL_DECIMAL = 0.1;

export function shownIn(row: Row): ShownFigures {
  const { scenario } = row.context.tree.program;
  const read = (field: 'quantity' | 'unitArea' | 'totalArea'): Amount | undefined => {
    const found = row.own(field, scenario);
    // Finding the decimal mark takes a look at the whole table, which a stored number does not need.
    const isTyped = typeof found?.cell.value === 'string';
    const amount = amountOf(found?.spot, isTyped ? (row.context.mapping.decimal ?? found.notation?.mark()) : '.');
    return amount?.suffix && field !== 'quantity' ? undefined : amount;
  };
  const quantity = read('quantity');
  const each = read('unitArea');
  const total = read('totalArea');
  const count = quantity?.value ?? each?.count;
  const area = total?.value ?? (each?.value ?? 0) * (count ?? 1);
  const step = (total ?? each)?.step || (Number.isInteger(area) ? 1 : USUAL_DECIMAL);
  return { quantity: count, each: each?.value, total: total?.value, area, rounding: step / 2 };
}
