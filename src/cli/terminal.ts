import type { Finding } from '../findings/findings.ts';
import type { Report } from '../report/report.ts';
import { groupBy } from '../support/collections.ts';
import { counted, formatNumber } from '../support/text.ts';
import { formatArea } from '../support/units.ts';

export const EXIT = { converted: 0, 'needs-review': 1, rejected: 2, failure: 3 } as const;

/** The worst outcome of a batch is its exit code. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Text from a cell must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\n -~\xa0-\uffff]/g, ' ');

export function print(text: string): void {
  progress('');
  console.log(printable(text));
}

export function printError(text: string): void {
  progress('');
  console.error(printable(text));
}

export function printJson(data: unknown): void {
  progress('');
  console.log(JSON.stringify(data, null, 2));
}

/** Shows what is going on in one line, which anything printed next overwrites. Without a terminal it shows nothing. */
export function progress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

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
