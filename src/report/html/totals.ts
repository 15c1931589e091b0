import { agreement, type StatedTotal } from '../../program/stated-total.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber, inWords, shorten } from '../../support/text.ts';
import { type AreaUnit, formatArea } from '../../support/units.ts';
import { placeText } from './anchors.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, table } from './table.ts';

const MOST_TOTALS = 200;
/** Of those that agree, a sample is enough. */
const MOST_AGREEING = 12;

const RESULTS = {
  differs: html`<span class="tag is-error">Differs</span>`,
  rounded: html`<span class="tag is-line">Agrees, rounded</span>`,
  exact: html`<span class="tag is-line">Agrees</span>`,
};

/** Stated against computed totals, in the sheet's unit: those that differ first, and sums before a line's own. */
export function totalsSection(
  totals: StatedTotal[],
  areaUnit: AreaUnit,
  isOfLine: (total: StatedTotal) => boolean,
): Section | undefined {
  if (totals.length === 0) return undefined;
  const differs = (total: StatedTotal): boolean => agreement(total) === 'differs';
  const rank = (total: StatedTotal): number => (differs(total) ? 0 : 2) + (isOfLine(total) ? 1 : 0);
  const differing = totals.filter(differs).length;
  const shown = [0, 1, 2, 3].flatMap((each) => totals.filter((total) => rank(total) === each)).slice(0, MOST_TOTALS);
  const hasScenarios = unique(totals.map(({ scenario }) => scenario)).length > 1;
  const row = (total: StatedTotal): Content[] => {
    const { place, label, scenario, measure, stated, computed } = total;
    const amount = (value: number): string =>
      measure.endsWith('Area') ? formatArea(value, areaUnit) : formatNumber(value);
    return [
      html`${shorten(label, 200)} <span class="quiet">${inWords(measure).toLowerCase()}${hasScenarios && `, ${scenario}`}</span>`,
      RESULTS[agreement(total)],
      amount(stated),
      amount(computed),
      differs(total) && `${stated > computed ? '+' : ''}${amount(stated - computed)}`,
      placeText(place),
    ];
  };
  const numbers = ['Stated', 'Computed', 'Difference'].map((title) => ({ title, numeric: true }));
  const columns = [{ title: 'Total' }, { title: 'Result' }, ...numbers, { title: 'Cell' }];
  const [first, rest] = [shown.slice(0, differing + MOST_AGREEING), shown.slice(differing + MOST_AGREEING)];
  return {
    id: 'totals',
    title: 'Stated and computed totals',
    body: [
      html`<p>The rows agree with ${formatNumber(totals.length - differing)} of the ${formatNumber(totals.length)} totals that the sheet states.</p>`,
      table('Totals', columns, first.map(row)),
      rest.length > 0 &&
        html`<details><summary>${rest.length} more that agree</summary>${table('More totals', columns, rest.map(row))}</details>`,
      capNote(shown.length, totals.length, 'totals'),
    ],
  };
}
