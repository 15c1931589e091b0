import { OUTCOMES } from '../compare/checks/result.ts';
import { errorsAmong, type Finding } from '../findings/findings.ts';
import { areaIn } from '../report/choices.ts';
import { CHECK_VERDICTS, OUTCOME_TITLES } from '../report/legend.ts';
import { counted, formatNumber, squeeze } from '../support/text.ts';
import type { CheckNotice, ConversionNotice, MappingNotice } from './jobs.ts';

export interface Mail {
  subject: string;
  text: string;
}

/** SNS refuses a subject of 100 characters or more, and older accounts one that is not ASCII. */
const LONGEST_SUBJECT = 99;
/** A mail names this many findings, and the report has the rest. */
const SHOWN = 5;

const VERDICTS = { converted: 'converted', 'needs-review': 'needs review', rejected: 'rejected' };

function mail(key: string, verdict: string, paragraphs: (string | false)[], report: string): Mail {
  const name = (key.split('/').at(-1) ?? '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, '?');
  const all = [`${key}: ${verdict}`, ...paragraphs, `The report: s3://${report}`];
  return {
    subject: `ufpor, ${verdict}: ${name}`.slice(0, LONGEST_SUBJECT),
    text: all.flatMap((each) => (each ? squeeze(each) : [])).join('\n\n'),
  };
}

const described = (findings: Finding[]): string[] =>
  findings
    .slice(0, SHOWN)
    .map(({ sheet, cell, message, remedy }) => `${cell ? `${sheet}!${cell}: ` : ''}${message} ${remedy}`);

export function mailOfOutcome({ key, firm, results, report }: ConversionNotice, bucket: string): Mail {
  const { status, totals, questions, findings } = report;
  const paragraphs = [
    !!totals && `${counted(totals.rooms, 'room')}, ${areaIn(totals)}.`,
    status === 'needs-review' && 'Do not rely on these figures yet.',
    ...questions.map(({ text }) => `Question: ${text}`),
    ...described(errorsAmong(findings).filter(({ question }) => !question)),
  ];
  return mail(key, VERDICTS[status], paragraphs, `${bucket}/${results}report.${firm ? 'html' : 'json'}`);
}

export function mailOfCheck(
  { key, results, compliance: { status, counts, findings } }: CheckNotice,
  bucket: string,
): Mail {
  const tally = OUTCOMES.map((outcome) => `${OUTCOME_TITLES[outcome]}: ${formatNumber(counts[outcome])}.`).join(' ');
  const paragraphs = [CHECK_VERDICTS[status], status !== 'rejected' && tally, ...described(findings)];
  return mail(key, `design ${status}`, paragraphs, `${bucket}/${results}compliance.html`);
}

export function mailOfMapping({ key, results, report }: MappingNotice, bucket: string): Mail {
  return mail(
    key,
    'mapping rejected',
    [...described(report.findings), effectOfRejection(report)],
    `${bucket}/${results}report.json`,
  );
}

export const effectOfRejection = ({ inForce }: MappingNotice['report']): string =>
  `No result has changed. ${inForce === 'last-valid' ? 'Its last valid version stays in force' : 'It is not used'} until it is mended or removed.`;
