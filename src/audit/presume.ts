import { orRefusal, Refusal } from '../findings/refusal.ts';
import { totalsOf } from '../program/totals.ts';
import { amend } from './amend.ts';
import { type Answered, applyAnswers } from './answers.ts';
import type { Bench } from './attempt.ts';
import type { Audit, OpenDoubt } from './audit.ts';
import type { Choice } from './doubt.ts';
import { hasMismatch } from './evidence/evidence.ts';
import { fingerprintOf, MOST_CHOICES, type Weighed } from './questions.ts';
import type { Answers } from './review.ts';

/** A choice that a fresh draft takes by itself, since it is likelier than the sheet as it stands. */
interface Presumption {
  doubt: OpenDoubt;
  choice: Choice;
  /** The sheet's own totals prove it, so it is not asked about. */
  isSure: boolean;
}

export interface Presumed extends Answered {
  presumptions: Presumption[];
}

/** Each one applies all the answers again. */
const MOST_PRESUMPTIONS = 6;
/** Each trial is a whole reading, so a large program has fewer. */
const MOST_ROWS_TRIED = 20_000;

/** Applies the answers, and the likelier choice of each doubt that they leave. */
export async function presume(first: Audit, answers: Answers, bench: Bench): Promise<Presumed> {
  const presumptions: Presumption[] = [];
  for (;;) {
    const assumed = Object.fromEntries(presumptions.map(({ doubt, choice }) => [doubt.id, choice.id]));
    const proven = presumptions.filter(({ isSure }) => isSure).map(({ doubt }) => doubt.id);
    const state = await applyAnswers(first, answers, bench, assumed, proven);
    const open = state.audit.doubts.filter(({ id }) => !Object.hasOwn(assumed, id) && !Object.hasOwn(answers, id));
    const next = presumptions.length < MOST_PRESUMPTIONS ? await nextPresumption(state.audit, open, bench) : undefined;
    if (!next) return { ...state, presumptions: presumptions.filter(({ doubt }) => state.used.has(doubt.id)) };
    presumptions.push(next);
  }
}

async function nextPresumption(
  { evidence }: Audit,
  doubts: OpenDoubt[],
  bench: Bench,
): Promise<Presumption | undefined> {
  const tryOut = async (doubt: OpenDoubt, choice: Choice) => {
    const attempt = await orRefusal(bench.attempt(amend(evidence, doubt, choice, bench)));
    return attempt instanceof Refusal || attempt.model.lines().length === 0 ? undefined : attempt;
  };
  const trials = evidence.hasMismatch
    ? doubts.flatMap((doubt) => doubt.choices.slice(1).map((choice) => ({ doubt, choice })))
    : [];
  for (const { doubt, choice } of trials.slice(0, MOST_ROWS_TRIED / evidence.trace.rows.length)) {
    const attempt = await tryOut(doubt, choice);
    // Leaving a total out makes its mismatch go too, and proves nothing.
    const isProven =
      !!attempt && !hasMismatch(attempt) && attempt.trace.confirmations.length > evidence.trace.confirmations.length;
    if (isProven) return { doubt, choice, isSure: true };
  }
  for (const doubt of doubts) {
    const choice = doubt.choices.find(({ id }) => id === doubt.likely?.choice);
    const attempt = choice && (await tryOut(doubt, choice));
    if (choice && attempt && (evidence.hasMismatch || !hasMismatch(attempt)))
      return { doubt, choice, isSure: !!doubt.likely?.isSure };
  }
  return undefined;
}

/** The questions about what was presumed without proof. Their first choice is the presumed one. */
export async function questionsAbout(
  { audit, presumptions }: Presumed,
  first: Audit,
  answers: Answers,
  bench: Bench,
): Promise<Weighed[]> {
  const questions: Weighed[] = [];
  for (const { doubt, choice: taken } of presumptions.filter(({ isSure }) => !isSure)) {
    const { model } = audit.evidence;
    const outcomes = new Map([[fingerprintOf(model), { choice: taken, totals: totalsOf(model) }]]);
    for (const choice of doubt.choices.filter((each) => each !== taken)) {
      const other = await orRefusal(presume(first, { ...answers, [doubt.id]: choice.id }, bench));
      const result = other instanceof Refusal ? undefined : other.audit.evidence.model;
      if (result && !outcomes.has(fingerprintOf(result)))
        outcomes.set(fingerprintOf(result), { choice, totals: totalsOf(result) });
    }
    const reworded = { ...doubt, evidence: doubt.likely?.evidence ?? doubt.evidence, reportedAs: undefined };
    if (outcomes.size > 1)
      questions.push({
        doubt: reworded,
        choices: [...outcomes.values()].slice(0, MOST_CHOICES),
        prints: [...outcomes.keys()],
      });
  }
  return questions;
}
