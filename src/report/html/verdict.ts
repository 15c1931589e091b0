import type { Severity } from '../../findings/definition.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { counted, formatNumber } from '../../support/text.ts';
import { formatArea } from '../../support/units.ts';
import type { Report } from '../report.ts';
import { type Content, type Html, html } from './html.ts';

/** The true number of findings of a severity, listed or not. */
export function countOf({ findings, findingCounts }: Report, severity: Severity): number {
  const groups = groupBy(
    findings.filter((each) => each.severity === severity),
    ({ code }) => code,
  );
  return sumBy(groups, ([code, listed]) => findingCounts[code] ?? listed.length);
}

function advice(report: Report): [string, string] {
  const [errors, warnings] = [countOf(report, 'error'), countOf(report, 'warning')];
  if (report.status === 'rejected') {
    return ['Rejected', 'Nothing was converted. Follow the remedy below, then send the file again.'];
  }
  if (errors > 0) {
    return [
      `Needs review: ${counted(errors, 'error')}${warnings > 0 ? `, ${counted(warnings, 'warning')}` : ''}`,
      'The program was converted, but do not rely on it yet. Correct the errors below, then send the file again.',
    ];
  }
  const use = report.mapping?.inferred
    ? 'Check the reading before you use the results.'
    : 'The results are ready to use.';
  return warnings > 0
    ? [`Converted, with ${counted(warnings, 'warning')}`, 'Read the warnings below before you use the results.']
    : ['Converted', `There are no errors or warnings. ${use}`];
}

function figures({ totals }: Report): Content {
  if (!totals) return undefined;
  const { rooms, roomsWithoutArea, netArea, grossArea, areaBasis, areaUnit, adjacencies, items } = totals;
  const shown = Object.entries({
    Rooms: rooms > 0 && formatNumber(rooms),
    [areaBasis === 'net' ? 'Net area' : 'Area (stated as gross)']: netArea !== null && formatArea(netArea, areaUnit),
    'Gross area': grossArea !== null && formatArea(grossArea, areaUnit),
    'Rooms without an area': roomsWithoutArea > 0 && formatNumber(roomsWithoutArea),
    Adjacencies: adjacencies > 0 && formatNumber(adjacencies),
    'Required items': items > 0 && formatNumber(items),
  });
  return html`<dl class="figures">${shown.map(([name, value]) => value && html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

const INFERRED = html`<p>No mapping fitted this file, so its layout was inferred. The reading is in
<code>mapping.yaml</code> beside this report. Check it and edit what is wrong, then pass it as <code>--mapping</code> or
put it in <code>mappings/&lt;firm&gt;/</code>.</p>`;

/** The top of the page: what was read, how it went, what to do next, and the main figures. */
export function verdict(report: Report): Html {
  const { source, mapping, status } = report;
  const [headline, next] = advice(report);
  const facts = [source.file, source.modified.slice(0, 10), mapping && !mapping.inferred && `mapping ${mapping.name}`];
  return html`<p class="quiet">Program report · ${facts.filter(Boolean).join(' · ')}</p>
<div class="verdict ${status}"><p><strong>${headline}</strong></p><p>${next}</p>${mapping?.inferred && INFERRED}</div>
${figures(report)}`;
}
