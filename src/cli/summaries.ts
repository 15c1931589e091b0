import { join } from 'node:path';
import type { Finding } from '../findings/findings.ts';
import { MAPPING_FILE } from '../mapping/mapping-file.ts';
import type { Report } from '../report/report.ts';
import { groupBy } from '../support/collections.ts';
import { counted, formatNumber } from '../support/text.ts';
import { formatArea } from '../support/units.ts';
import { ADD_TO_COMMAND, describeQuestions, IN_A_BUCKET, isAsked, type OpenQuestions } from './questions.ts';

/** Enough to see the pattern. The report has the rest. */
const SHOWN_PER_CODE = 3;

export function describeFindings(findings: Finding[], counts: Record<string, number> = {}): string[] {
  return [...groupBy(findings, ({ code }) => code)].flatMap(([code, alike]) => {
    const more = (counts[code] ?? alike.length) - SHOWN_PER_CODE;
    return [
      ...alike
        .slice(0, SHOWN_PER_CODE)
        .map(
          ({ severity, sheet, cell, message }) =>
            `  ${severity.padEnd(7)} ${cell ? `${sheet}!${cell}: ` : ''}${message}`,
        ),
      ...(more > 0 ? [`          and ${formatNumber(more)} more like it`] : []),
      `          → ${alike[0]?.remedy}`,
    ];
  });
}

/** The open questions, then the findings that are no part of one. */
export function describeReview(
  review: OpenQuestions & { findings: Finding[]; findingCounts?: Record<string, number> },
  howToAnswer: string,
): string[] {
  const counts = { ...review.findingCounts };
  for (const { code } of review.findings.filter((each) => isAsked(each, review))) {
    if (counts[code] !== undefined) counts[code]--;
  }
  const others = review.findings.filter((each) => !isAsked(each, review));
  return [...describeQuestions(review, howToAnswer), ...describeFindings(others, counts)];
}

/** Where the answers went. A draft has no original to replace. */
export function describeAnswers(results: string, isDraft: boolean): string {
  const use = isDraft
    ? 'Keep it, and pass it as --mapping from now on.'
    : 'It is an amended copy of the mapping, and is meant to replace the original.';
  return `  Your answers are in ${join(results, MAPPING_FILE)}. ${use}`;
}

export function summarize(report: Report, results: string, howToAnswer = ADD_TO_COMMAND): string {
  const { status, source, mapping, totals, findings, upload } = report;
  const lines = [
    `${source.file}: ${status}${mapping ? ` (${mapping.inferred ? 'inferred mapping' : `mapping "${mapping.name}"`})` : ''}`,
  ];
  if (totals) {
    const { rooms, roomsWithoutArea, netArea, grossArea, areaUnit, areaBasis, scenario } = totals;
    const figures = [
      counted(rooms, 'room') + (roomsWithoutArea ? ` (${formatNumber(roomsWithoutArea)} without an area)` : ''),
      netArea !== null && `${formatArea(netArea, areaUnit)} ${areaBasis}`,
      grossArea !== null && `${formatArea(Number(grossArea.toFixed(1)), areaUnit)} gross`,
      scenario !== 'Program' && `scenario ${scenario}`,
    ];
    lines.push(`  ${figures.filter(Boolean).join(', ')}`);
  }
  const notes = findings.filter(({ severity }) => severity === 'info');
  const serious = findings.filter(({ severity }) => severity !== 'info');
  lines.push(...describeReview({ ...report, findings: serious }, upload ? IN_A_BUCKET : howToAnswer));
  return [
    ...lines,
    `  Results: ${results}${notes.length > 0 ? ` (the report has ${counted(notes.length, 'more note')})` : ''}`,
  ].join('\n');
}
