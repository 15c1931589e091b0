import { agreement } from '../program/stated-total.ts';
import { formatNumber } from '../support/text.ts';
import { formatArea } from '../support/units.ts';
import type { Validation } from './rule.ts';

/** Every total that the sheet states equals what its rows give, within the rounding that it shows. */
export const statedTotals: Validation = ({ program }, findings, totals) => {
  for (const total of totals) {
    const outcome = agreement(total);
    if (outcome === 'exact') continue;
    const isArea = total.measure === 'netArea' || total.measure === 'grossArea';
    const show = (value: number): string => (isArea ? formatArea(value, program.areaUnit) : formatNumber(value));
    const label = program.scenarios.length > 1 ? `${total.label} (${total.scenario})` : total.label;
    const details = { label, basis: total.basis, stated: show(total.stated), computed: show(total.computed) };
    if (outcome === 'rounded') findings.add('total-rounded', total.place, details);
    else
      findings.add(isArea ? 'total-mismatch' : 'count-mismatch', total.place, {
        ...details,
        cause: total.cause ? ` ${total.cause}` : '',
      });
  }
};
