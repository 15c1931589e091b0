import { formatArea } from '../../support/units.ts';
import type { Report } from '../report.ts';
import { placeText } from './anchors.ts';
import { html, withCode } from './html.ts';
import type { Section } from './page.ts';
import { capNote, table } from './table.ts';

const SHOWN = 200;

const COLUMNS = [{ title: 'Decision' }, { title: 'Area left out', numeric: true }, { title: 'To take it back' }];

/** What the mapping settles without asking, the largest area first, so that a wrong answer does not stay hidden. */
export function decisionsSection({ decisions, totals }: Report): Section | undefined {
  if (decisions.length === 0 || !totals) return undefined;
  const rows = decisions
    .toSorted((a, b) => b.areaLeftOut - a.areaLeftOut)
    .slice(0, SHOWN)
    .map((decision) => [
      html`${decision.text} <span class="quiet">${placeText(decision)}</span>`,
      decision.areaLeftOut === 0 ? 'None' : formatArea(decision.areaLeftOut, totals.areaUnit),
      withCode(decision.undo),
    ]);
  const body = [
    html`<p>The mapping settles these, so they are not asked about. See that they hold for this project.</p>`,
    table('Decisions', COLUMNS, rows),
    capNote(rows.length, decisions.length, 'decisions', 'report.json'),
  ];
  return { id: 'decisions', title: 'Decisions in force', body };
}
