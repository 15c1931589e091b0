import type { Compliance } from '../compare/check.ts';
import { OUTCOMES } from '../compare/checks/result.ts';
import type { Finding } from '../findings/findings.ts';
import type { Report } from '../report/report.ts';
import { groupBy } from '../support/collections.ts';
import { counted, formatNumber } from '../support/text.ts';
import { formatArea } from '../support/units.ts';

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

export function summarize(
  { status, source, mapping, totals, findings, findingCounts }: Report,
  results: string,
): string {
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
  lines.push(
    ...describeFindings(
      findings.filter(({ severity }) => severity !== 'info'),
      findingCounts,
    ),
  );
  return [
    ...lines,
    `  Results: ${results}${notes.length > 0 ? ` (the report has ${counted(notes.length, 'more note')})` : ''}`,
  ].join('\n');
}

export const summarizeCheck = (design: string, compliance: Compliance, results: string): string =>
  [`${design}: ${compliance.status}`, ...describeCheck(compliance), `  Results: ${results}`].join('\n');

const SHOWN_VIOLATIONS = 20;

function describeCheck({ counts, results, unprogrammed, findings, status }: Compliance): string[] {
  if (status === 'rejected') return describeFindings(findings);
  const violated = results.filter((each) => each.status === 'violated');
  return [
    `  ${OUTCOMES.map((outcome) => `${formatNumber(counts[outcome])} ${outcome}`).join(', ')}; ${counted(unprogrammed.length, 'space')} not in the program`,
    ...violated
      .slice(0, SHOWN_VIOLATIONS)
      .map(
        ({ subject, message, source }) =>
          `  ${message.startsWith(subject) ? '' : `${subject} `}${message}${source ? ` (${source})` : ''}`,
      ),
    ...(violated.length > SHOWN_VIOLATIONS ? [`  and ${formatNumber(violated.length - SHOWN_VIOLATIONS)} more`] : []),
    ...(findings.length > 0
      ? ['  The program itself needs review; converting it gives the full report:', ...describeFindings(findings)]
      : []),
  ];
}
