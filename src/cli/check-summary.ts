import type { Compliance } from '../compare/check.ts';
import { describeSpace } from '../compare/checks/counts.ts';
import { OUTCOMES } from '../compare/checks/result.ts';
import { matchFlags } from '../report/compliance/match-flags.ts';
import { counted, formatNumber } from '../support/text.ts';
import { ADD_TO_COMMAND } from './questions.ts';

import { describeFindings, describeReview } from './summaries.ts';

/** So many of each kind fit on a screen. The files have the rest. */
const SHOWN = 20;

export function summarizeCheck(
  design: string,
  compliance: Compliance,
  results: string,
  howToAnswer = ADD_TO_COMMAND,
): string {
  const { status, findings } = compliance;
  const details = status === 'rejected' ? describeFindings(findings) : describeCheck(compliance, howToAnswer);
  return [`${design}: ${status}`, ...details, `  Results: ${results}`].join('\n');
}

function describeDoubts(compliance: Compliance, takesFlags: boolean): string[] {
  const doubts = compliance.rooms.filter(({ doubt }) => doubt);
  const flagsOf = matchFlags(compliance);
  const lines = doubts.slice(0, SHOWN).flatMap((room) => {
    const { same, other } = flagsOf(room);
    const said = `  in doubt: ${room.name} may be the space ${describeSpace(room.space ?? {})}, but ${room.doubt}.`;
    return takesFlags ? [said, `    If it is: ${same}`, `    If not:   ${other}`] : [said];
  });
  const left = doubts.length - SHOWN;
  return left > 0 ? [...lines, `  and ${formatNumber(left)} more in doubt`] : lines;
}

function describeCheck(compliance: Compliance, howToAnswer: string): string[] {
  const { counts, results, unprogrammed } = compliance;
  const review = describeReview(compliance, howToAnswer);
  const violated = results.filter((each) => each.status === 'violated');
  return [
    `  ${OUTCOMES.map((outcome) => `${formatNumber(counts[outcome])} ${outcome}`).join(', ')}; ${counted(unprogrammed.length, 'space')} not in the program`,
    ...violated
      .slice(0, SHOWN)
      .map(
        ({ subject, message, source }) =>
          `  ${message.startsWith(subject) ? '' : `${subject} `}${message}${source ? ` (${source})` : ''}`,
      ),
    ...(violated.length > SHOWN ? [`  and ${formatNumber(violated.length - SHOWN)} more`] : []),
    ...describeDoubts(compliance, howToAnswer === ADD_TO_COMMAND),
    ...results
      .filter(({ kind }) => kind === 'storey')
      .slice(0, SHOWN)
      .map(({ message }) => `  ${message}`),
    ...(review.length > 0
      ? ['  The program itself needs review; converting it gives the full report:', ...review]
      : []),
  ];
}
