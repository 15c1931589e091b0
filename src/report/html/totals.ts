import type { Model } from '../../program/model.ts';
import { agreement, type StatedTotal } from '../../program/stated-total.ts';
import { type Place, parseReference } from '../../support/address.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber, inWords, shorten } from '../../support/text.ts';
import { type AreaUnit, formatArea } from '../../support/units.ts';
import { positionOf } from '../marks.ts';
import { placeText } from './anchors.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, LONGEST_NAME, table } from './table.ts';

const MOST_TOTALS = 200;
/** Of those that agree, a sample is enough. */
const MOST_AGREEING = 12;

const RESULTS = {
  differs: html`<span class="tag is-error">Differs</span>`,
  rounded: html`<span class="tag is-line">Agrees, rounded</span>`,
  exact: html`<span class="tag is-line">Agrees</span>`,
};

/** With the name of the line in whose row it stands, if any. */
type Total = StatedTotal & { line?: string };

const rowOf = (place: Place): string => `${positionOf(place)?.row} ${place.sheet}`;

/** Stated against computed totals, in the sheet's unit: those that differ first, and sums before a line's own. */
export function totalsSection(totals: StatedTotal[], areaUnit: AreaUnit, model: Model): Section | undefined {
  if (totals.length === 0) return undefined;
  const lines = new Map(model.lines().map(({ name }) => [rowOf(parseReference(name.source)), name.value]));
  const ranked = totals.map((total) => ({ ...total, line: lines.get(rowOf(total.place)) }));
  const differs = (total: StatedTotal): boolean => agreement(total) === 'differs';
  const differing = totals.filter(differs).length;
  const sumsFirst = (some: Total[]): Total[] => [
    ...some.filter(({ line }) => !line),
    ...some.filter(({ line }) => line),
  ];
  const agreeing = ranked.filter((total) => !differs(total));
  const shown = [...sumsFirst(ranked.filter(differs)), ...sumsFirst(agreeing)].slice(0, MOST_TOTALS);
  const hasScenarios = unique(totals.map(({ scenario }) => scenario)).length > 1;
  const row = (total: Total): Content[] => {
    const { place, label, scenario, measure, stated, computed } = total;
    const amount = (value: number): string =>
      measure.endsWith('Area') ? formatArea(value, areaUnit) : formatNumber(value);
    return [
      html`${shorten(total.line ?? label, LONGEST_NAME)} <span class="quiet">${inWords(measure).toLowerCase()}${hasScenarios && `, ${scenario}`}</span>`,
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
