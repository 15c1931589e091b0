import { orRefusal, Refusal, refuse } from '../findings/refusal.ts';
import { quoted } from '../support/text.ts';
import { amend, answerMark } from './amend.ts';
import type { Bench } from './attempt.ts';
import { type Audit, audit, type OpenDoubt } from './audit.ts';
import type { Choice } from './doubt.ts';
import type { Weighed } from './questions.ts';
import type { Answers } from './review.ts';

/** A question can come again for more rows after another is answered. This limit only stops an endless loop. */
const MOST_STEPS = 100;
/** How many other orders of the answers are tried before one is called unknown. */
const MOST_DETOURS = 40;

export interface Answered {
  audit: Audit;
  /** The id of the choice for each question. */
  given: Map<string, string>;
  /** The questions whose answers were applied. */
  used: Set<string>;
}

/**
 * Amends the mapping by each answer whose question is open, and audits it again, until none is left. Answers are taken
 * in the order of the doubts, so the order in which they were given does not matter.
 */
export async function applyAnswers(
  first: Audit,
  answers: Answers,
  bench: Bench,
  assumed: Answers = {},
  proven: string[] = [],
): Promise<Answered> {
  const given = new Map(Object.entries({ ...assumed, ...answers }));
  const settled = new Set<string>();
  const answered = new Map<string, Set<string>>();
  let current = first;
  for (let step = 0; step < MOST_STEPS; step++) {
    const next = current.doubts.find(
      (doubt) => (choiceFor(doubt, given) || answered.has(doubt.id)) && !settled.has(keyOf(doubt)),
    );
    if (!next) break;
    const earlier = answered.get(next.id) ?? new Set();
    // The edits of a choice may leave the doubt as it was, as when the other of two columns is read.
    const isRepeated = answered.has(next.id) && next.subjects.every((subject) => earlier.has(subject));
    if (isRepeated) settled.add(keyOf(next));
    const choice = choiceFor(next, given) ?? { id: given.get(next.id) ?? '', text: 'The rest stays as it is' };
    answered.set(next.id, new Set([...earlier, ...next.subjects]));
    const presumed = proven.includes(next.id) ? 'Proven' : 'Assumed';
    const how = { isSettled: isRepeated, ground: Object.hasOwn(answers, next.id) ? 'Answer' : presumed } as const;
    current = audit(await bench.attempt(amend(current.evidence, next, choice, bench, how)), bench);
  }
  return { audit: current, given, used: new Set(answered.keys()) };
}

/** Refuses an answer that no question took, unless the mapping holds it already or another has made it moot. */
export async function demandKnown(
  first: Audit,
  { given, used }: Answered,
  answers: Answers,
  bench: Bench,
  questions: Weighed[],
  replay: (answers: Answers) => Promise<Answered>,
): Promise<void> {
  const { text } = first.evidence.mapping.origin;
  for (const [id, choice] of Object.entries(answers)) {
    if (used.has(id) || text.includes(answerMark(id, choice))) continue;
    const isKnown = (await isMoot(first, id, given, bench)) || (await isUsedWithoutOne(id, answers, replay));
    if (!isKnown) refuseAnswer(questions, id, choice);
  }
}

/** A question may have come of a presumed choice, which a later answer has taken back. */
async function isUsedWithoutOne(
  id: string,
  answers: Answers,
  replay: (answers: Answers) => Promise<Answered>,
): Promise<boolean> {
  for (const other of Object.keys(answers).filter((each) => each !== id)) {
    const { [other]: _, ...rest } = answers;
    const state = await orRefusal(replay(rest));
    if (!(state instanceof Refusal) && state.used.has(id)) return true;
  }
  return false;
}

const keyOf = ({ id, subjects }: OpenDoubt): string => [id, ...subjects].join('\n');

const choiceFor = ({ id, choices }: OpenDoubt, given: Map<string, string>): Choice | undefined =>
  choices.find((choice) => choice.id === given.get(id));

/** Whether the answer would have been used, had the others come in another order or not at all. */
async function isMoot(first: Audit, id: string, given: Map<string, string>, bench: Bench): Promise<boolean> {
  const waiting = [{ state: first, used: [] as string[] }];
  const tried = new Set<string>();
  for (const { state, used } of waiting) {
    const open = state.doubts.filter((doubt) => choiceFor(doubt, given) && !used.includes(doubt.id));
    if (open.some((doubt) => doubt.id === id)) return true;
    for (const doubt of open) {
      const [choice, ids] = [choiceFor(doubt, given) as Choice, [...used, doubt.id].sort()];
      if (tried.size >= MOST_DETOURS || tried.has(ids.join())) continue;
      tried.add(ids.join());
      const attempt = await orRefusal(bench.attempt(amend(state.evidence, doubt, choice, bench)));
      if (!(attempt instanceof Refusal)) waiting.push({ state: audit(attempt, bench), used: ids });
    }
  }
  return false;
}

function refuseAnswer(questions: Weighed[], id: string, choice: string): never {
  const meant = questions.find(({ doubt }) => doubt.id === id);
  const offered = (meant ? [meant] : questions).flatMap(({ doubt, choices }) =>
    choices.map((each) => `${doubt.id}=${each.choice.id}`),
  );
  const known = offered.length > 0 ? `The answers that can be given are ${quoted(offered)}.` : 'No question is open.';
  return refuse('answer-unknown', { answer: `"${id}=${choice}"`, known });
}
