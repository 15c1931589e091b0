import { parse } from 'yaml';
import { conclude } from '../../src/audit/conclude.ts';
import type { Finalist } from '../../src/audit/reading.ts';
import { audited, type Given, placeText, totalsText } from './audit.ts';

type Options = Partial<Parameters<typeof conclude>[2]>;

export const finalist = (more: Partial<Finalist> = {}): Finalist => ({
  text: 'The draft',
  written: {},
  proposed: 1,
  score: 1,
  points: [],
  print: '',
  isRival: false,
  ...more,
});

/** As for a draft that inference has just made, for which choices are presumed. */
export const FRESH: Options = { isNew: true, finalists: [finalist()] };

/** Audits a reading, applies the answers, and gives what the user would see. */
export async function concluded(given: Given, options: Options = {}) {
  const { first, bench } = await audited(given);
  const { review, written, attempt, asked } = await conclude(first, bench, { isNew: false, ...options });
  return {
    review,
    written,
    asked,
    keys: parse(written ?? ''),
    comments: written?.match(/(?<=# ).*/g) ?? [],
    /** Each as `id: choice rooms/area, …`. */
    questions: review.questions.map(
      ({ id, choices }) => `${id}: ${choices.map((each) => `${each.id} ${totalsText(each.totals)}`).join(', ')}`,
    ),
    findings: attempt.findings.list(),
    flags: attempt.findings.list().map((each) => [placeText(each), each.code, each.question].filter(Boolean).join(' ')),
    netArea: attempt.model.sum('netArea', attempt.program.scenario),
  };
}
