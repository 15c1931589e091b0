import { SEVERITIES } from '../../findings/definition.ts';
import type { Finding } from '../../findings/findings.ts';
import { groupBy } from '../../support/collections.ts';
import { formatNumber, inWords } from '../../support/text.ts';
import { SEVERITY_LOOKS } from '../legend.ts';
import type { Report } from '../report.ts';
import type { Anchors } from './anchors.ts';
import { type Content, html, withCode } from './html.ts';
import type { Section } from './page.ts';
import { capNote } from './table.ts';
import { countOf } from './verdict.ts';

/** Info and longer groups start folded, so that they do not bury the rest. */
const MOST_UNFOLDED = 20;

export function findingsSection(report: Report, anchors: Anchors): Section | undefined {
  if (report.findings.length === 0) return undefined;
  const groups = [...groupBy(report.findings, ({ code }) => code)].map(([code, findings]) =>
    group(findings, report.findingCounts[code] ?? findings.length, anchors),
  );
  return { id: 'findings', title: 'Findings', body: [report.findings.length > 1 && filter(report), groups] };
}

function filter(report: Report): Content {
  const boxes = SEVERITIES.map((severity) => {
    const count = countOf(report, severity);
    const label = `${SEVERITY_LOOKS[severity].label} (${formatNumber(count)})`;
    return (
      count > 0 && html`<label><input type="checkbox" value="${severity}" autocomplete="off" checked> ${label}</label>`
    );
  });
  return html`<div id="filter" role="search" hidden>${boxes}
<label>Search <input type="search" autocomplete="off"></label><output class="quiet"></output></div>`;
}

const advise = (remedy: string): Content => html`<p class="quiet">Remedy: ${withCode(remedy)}</p>`;

function toQuestion({ question }: Finding, anchors: Anchors): Content {
  const anchor = anchors.ofQuestion(question);
  return anchor && html` <a href="#${anchor}">Answer the question</a>`;
}

function group(findings: Finding[], count: number, anchors: Anchors): Content {
  const [first] = findings;
  if (!first) return undefined;
  const { code, severity } = first;
  const title = inWords(code.replaceAll('-', ' '));
  const remedy = findings.every((each) => each.remedy === first.remedy) && first.remedy;
  const isOpen = severity !== 'info' && findings.length <= MOST_UNFOLDED;
  const items = findings.map(
    (each) =>
      html`<li id="${anchors.ofMark(each)}" tabindex="-1">${anchors.link(each)} ${each.message}${toQuestion(each, anchors)}${remedy === false && advise(each.remedy)}</li>\n`,
  );
  return html`<details class="group" data-severity="${severity}" data-words="${code} ${title} ${remedy}"${isOpen && html` open`}>
<summary><span class="tag is-${severity}">${SEVERITY_LOOKS[severity].label}</span> <b>${title}</b> (${formatNumber(count)})</summary>
<ul>${items}</ul>${remedy && advise(remedy)}${capNote(findings.length, count, 'findings')}</details>`;
}
