import type { Compliance } from '../../compare/check.ts';
import { describeSpace } from '../../compare/checks/counts.ts';
import { OUTCOMES, type Outcome } from '../../compare/checks/result.ts';
import type { DepartmentArea } from '../../compare/checks/rooms.ts';
import { signedArea } from '../../compare/describe-changes.ts';
import type { Design } from '../../design/design.ts';
import { capitalised, counted, formatNumber, inWords } from '../../support/text.ts';
import { type AreaUnit, convertUnit, formatArea } from '../../support/units.ts';
import { Anchors } from '../html/anchors.ts';
import { html } from '../html/html.ts';
import { page, type Section } from '../html/page.ts';
import { questionsSection } from '../html/questions.ts';
import { capNote, table } from '../html/table.ts';
import { CHECK_VERDICTS, OUTCOME_TITLES } from '../legend.ts';
import { matchFlags } from './match-flags.ts';
import { plansSection } from './plans.ts';

/** Rows of each table. More would make the page slow, and the other files have all. */
const SHOWN = 500;
/** Findings about the program, which has a report of its own. */
const SHOWN_FINDINGS = 5;
const LONGEST_BAR_EM = 14;

const LOOKS: Record<Compliance['status'], string> = {
  satisfied: 'converted',
  violated: 'needs-review',
  doubtful: 'needs-review',
  unchecked: 'needs-review',
  rejected: 'rejected',
};

/** A title that starts with `#` heads a column of numbers. */
const columns = (...titles: string[]) =>
  titles.map((title) => ({ title: title.replace('#', ''), numeric: title.startsWith('#') }));

export function compliancePage(
  compliance: Compliance,
  design: Design | undefined,
  title: string,
  isInBucket: boolean,
): Buffer {
  const { status, counts, questions, departments, unprogrammed, areaUnit = 'm2' } = compliance;
  const anchors = new Anchors([], [], questions);
  const findings = compliance.findings.filter(({ question }) => !anchors.ofQuestion(question));
  const [look, headline] = [LOOKS[status], CHECK_VERDICTS[status]];
  const lead = html`<p class="quiet">Design check</p><div class="verdict ${questions.length > 0 ? 'needs-review' : look}"><p><strong>${headline}</strong></p>
${questions.length > 0 && html`<p>Do not rely on that yet: the program has <a href="#questions">${counted(questions.length, 'open question')}</a>.</p>`}
${status !== 'rejected' && findings.length > 0 && html`<p>The program itself needs review; converting it gives the full report:</p>`}
${findings.slice(0, SHOWN_FINDINGS).map(({ message, remedy }) => html`<p>${message} ${remedy}</p>`)}</div>
${status !== 'rejected' && html`<dl class="figures">${OUTCOMES.map((each) => html`<div><dt>${OUTCOME_TITLES[each]}</dt><dd>${formatNumber(counts[each])}</dd></div>`)}</dl>`}`;
  const others = unprogrammed
    .slice(0, SHOWN)
    .map(({ number, name, areaM2, globalId }) => [
      number,
      name,
      areaM2 === undefined ? 'unknown' : formatArea(convertUnit(areaM2, 'm2', areaUnit), areaUnit),
      globalId,
    ]);
  const sections = [
    questionsSection(compliance, anchors, isInBucket),
    doubtsSection(compliance, isInBucket),
    design && plansSection(compliance, design),
    departments.length > 0 ? areasSection(departments, areaUnit) : undefined,
    ...OUTCOMES.map((outcome) => resultsSection(compliance, outcome)),
    others.length > 0
      ? {
          id: 'unprogrammed',
          title: 'Spaces that are not in the program',
          body: [
            table('Other spaces', columns('Number', 'Name', '#Area', 'GlobalId'), others),
            capNote(others.length, unprogrammed.length, 'spaces', 'compliance.json'),
          ],
        }
      : undefined,
  ];
  return page(title, sections, lead);
}

function doubtsSection(compliance: Compliance, isInBucket: boolean): Section | undefined {
  const doubts = compliance.rooms.filter(({ doubt }) => doubt);
  const flagsOf = matchFlags(compliance);
  const rows = doubts
    .slice(0, SHOWN)
    .map((each) => [
      [each.number, each.name].filter(Boolean).join(' '),
      describeSpace(each.space ?? {}),
      `${capitalised(each.doubt ?? '')}.`,
      ...(isInBucket ? [] : Object.values(flagsOf(each)).map((flag) => html`<code class="flag">${flag}</code>`)),
    ]);
  const how = isInBucket ? 'Settle them in the portal.' : 'Settle them in the workbench, or add a flag to the command.';
  const body = [
    html`<p>These rooms are neither violated nor satisfied until you say whether each is that space. ${how}</p>`,
    table(
      'Matches in doubt',
      columns('Room', 'May be', 'But', ...(isInBucket ? [] : ['If it is', 'If it is not'])),
      rows,
    ),
    capNote(rows.length, doubts.length, 'matches', 'compliance.xlsx'),
  ];
  return doubts.length > 0 ? { id: 'doubts', title: 'Matches in doubt', body } : undefined;
}

function areasSection(departments: DepartmentArea[], unit: AreaUnit): Section {
  const largest = departments.reduce((most, { programmed, designed }) => Math.max(most, programmed, designed ?? 0), 1);
  const bar = (area: number, colour: string) =>
    html`<div style="height:.5em;margin:2px 0;print-color-adjust:exact;background:${colour};width:${((LONGEST_BAR_EM * area) / largest).toFixed(2)}em"></div>`;
  const rows = departments
    .slice(0, SHOWN)
    .map(({ name, programmed, designed }) => [
      name,
      formatArea(programmed, unit),
      designed === null ? 'unknown' : formatArea(designed, unit),
      designed === null ? '' : signedArea(designed - programmed, unit),
      html`<div aria-hidden="true">${bar(programmed, '#BFC7CC')}${bar(designed ?? 0, '#2F6F9F')}</div>`,
    ]);
  const body = table(
    'Area by department',
    columns('Department', '#Programmed', '#Designed', '#Difference', 'Programmed (grey) and designed'),
    rows,
  );
  return { id: 'areas', title: 'Area by department', body };
}

function resultsSection({ results }: Compliance, outcome: Outcome): Section | undefined {
  const all = results.filter(({ status, kind }) => status === outcome && kind !== 'match');
  const rows = all
    .slice(0, SHOWN)
    .map(({ kind, subject, message, atBound, source, globalId }) => [
      inWords(kind),
      subject,
      `${message}${atBound ? ' That is exactly at the bound.' : ''}`,
      source,
      globalId,
    ]);
  const body = [
    table(OUTCOME_TITLES[outcome], columns('Check', 'Subject', 'Result', 'Cell', 'GlobalId'), rows),
    capNote(rows.length, all.length, 'results', 'compliance.json'),
  ];
  return all.length > 0 ? { id: outcome, title: OUTCOME_TITLES[outcome], body } : undefined;
}
