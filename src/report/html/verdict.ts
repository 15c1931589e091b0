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

/** A finding that belongs to a question goes when that is answered, so it is not counted besides it. */
function countBesidesQuestions(report: Report, severity: Severity): number {
  const ofSeverity = report.findings.filter((each) => each.severity === severity);
  return sumBy(
    groupBy(ofSeverity, ({ code }) => code),
    ([code, listed]) => {
      const asked = listed.filter(({ question }) => question !== undefined).length;
      return asked === listed.length ? 0 : (report.findingCounts[code] ?? listed.length) - asked;
    },
  );
}

interface Advice {
  headline: string;
  /** What to do now. */
  next: string;
}

function adviceOnQuestions(report: Report): Advice {
  const counts = {
    question: report.questions.length,
    error: countBesidesQuestions(report, 'error'),
    warning: countBesidesQuestions(report, 'warning'),
  };
  const open = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []));
  const steps = `Answer the ${counts.question === 1 ? 'question' : 'questions'} below${counts.error > 0 ? ', and correct the errors' : ''}.`;
  return {
    headline: `Needs review: ${open.join(', ')}`,
    next: `The program was converted, but do not rely on it yet. ${steps}`,
  };
}

function advice(report: Report): Advice {
  const [errors, warnings] = [countOf(report, 'error'), countOf(report, 'warning')];
  if (report.status === 'rejected') {
    return { headline: 'Rejected', next: 'Nothing was converted. Follow the remedy below, then send the file again.' };
  }
  if (report.questions.length > 0) return adviceOnQuestions(report);
  if (errors > 0) {
    return {
      headline: `Needs review: ${counted(errors, 'error')}${warnings > 0 ? `, ${counted(warnings, 'warning')}` : ''}`,
      next: 'The program was converted, but do not rely on it yet. Correct the errors below, then send the file again.',
    };
  }
  const use = report.mapping?.inferred
    ? 'Check the reading before you use the results.'
    : 'The results are ready to use.';
  return warnings > 0
    ? {
        headline: `Converted, with ${counted(warnings, 'warning')}`,
        next: 'Read the warnings below before you use the results.',
      }
    : { headline: 'Converted', next: `There are no errors or warnings. ${use}` };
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
<code>mapping.yaml</code> beside this report. Once it is right, pass it as <code>--mapping</code> or put it in
<code>mappings/&lt;firm&gt;/</code>, and the next file is read the same way.</p>`;

const AMENDED = html`<p>Your answers are in <code>mapping.yaml</code> beside this report. It is an amended copy of the
mapping, and is meant to replace the original.</p>`;

/** The top of the page: what was read, how it went, what to do next, and the main figures. */
export function verdict(report: Report, isMappingWritten: boolean): Html {
  const { source, mapping, status } = report;
  const { headline, next } = advice(report);
  const facts = [source.file, source.modified.slice(0, 10), mapping && !mapping.inferred && `mapping ${mapping.name}`];
  return html`<p class="quiet">Program report · ${facts.filter(Boolean).join(' · ')}</p>
<div class="verdict ${status}"><p><strong>${headline}</strong></p><p>${next}</p>${mapping?.inferred ? INFERRED : isMappingWritten && AMENDED}</div>
${figures(report)}`;
}
