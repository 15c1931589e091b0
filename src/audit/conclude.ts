import { finding } from '../findings/findings.ts';
import { parseMapping } from '../mapping/language/parse-mapping.ts';
import type { Totals } from '../program/totals.ts';
import { type AreaUnit, convertUnit, roundedTotal } from '../support/units.ts';
import { assumedIn } from './amend.ts';
import { applyAnswers, demandKnown } from './answers.ts';
import type { Attempt, Bench } from './attempt.ts';
import { type Audit, audit, type OpenDoubt } from './audit.ts';
import { decisionsOf } from './decisions.ts';
import type { Evidence } from './evidence/evidence.ts';
import { type Presumed, presume, questionsAbout } from './presume.ts';
import { effectOf, MOST_QUESTIONS, type Weighed, type Weighing, weighDoubts } from './questions.ts';
import type { Finalist } from './reading.ts';
import { confirmDraft } from './remember.ts';
import type { Answers, Question, Review } from './review.ts';

export interface Conclusion {
  /** The reading after the answers. Its findings include the assumptions. */
  attempt: Evidence;
  review: Review;
  /** What each of the questions is about. */
  asked: OpenDoubt[];
  /** The mapping's text, if it is a draft that was made for this file or if an answer was given. */
  written?: string;
}

interface Options {
  answers?: Answers;
  /** The unit of the results, if not the source's. */
  units?: AreaUnit;
  /** The mapping was made for this file, so the user does not have it yet. */
  isNew: boolean;
  /** The doubts that the user has already answered in another way: the reading is right as it stands. */
  settles?(doubt: OpenDoubt): boolean;
  /** If it was inferred. */
  finalists?: Finalist[];
}

/** Audits a reading, applies the answers, and puts what is still in doubt as questions. */
export async function conclude(audited: Audit, given: Bench, options: Options): Promise<Conclusion> {
  const { units, isNew, finalists = [], settles } = options;
  const asRead = audited.doubts.filter((doubt) => settles?.(doubt)).map(({ id, choices }) => [id, choices[0]?.id]);
  const answers: Answers = { ...Object.fromEntries(asRead), ...options.answers };
  const bench = { ...given, finalists: await withoutOffered(finalists, audited, given) };
  const first = bench.finalists.length > 1 ? audit(audited.evidence, bench) : audited;
  const answeredBy = async (some: Answers): Promise<Presumed> =>
    finalists.length > 0
      ? presume(first, some, bench)
      : { ...(await applyAnswers(first, some, bench)), presumptions: [] };
  const state = await answeredBy(answers);
  const last = state.audit;
  const { evidence } = last;
  const weighing = await weighDoubts(last, bench);
  weighing.questions.push(...(await questionsAbout(state, first, answers, bench)));
  weighing.questions.sort((a, b) => effectOf(b) - effectOf(a));
  await demandKnown(first, state, answers, bench, weighing.questions, answeredBy);
  const asked = weighing.questions.slice(0, MOST_QUESTIONS);
  reportDoubts(evidence, asked, weighing);
  // The edits of a presumed choice hide its doubt, so a draft that comes back unanswered cannot ask again.
  const unanswered = audited.evidence.isGuessed ? [...assumedIn(audited.evidence.mapping.origin.text).keys()] : [];
  for (const answer of unanswered) evidence.findings.add('draft-unanswered', {}, { answer });

  const isWritten = isNew || Object.keys(options.answers ?? {}).length > 0;
  const isConfirmed =
    isWritten && evidence.isGuessed && asked.length + weighing.unclear.length + unanswered.length === 0;
  const mapping = isConfirmed ? parseMapping(confirmDraft(evidence, bench), bench.bundled) : evidence.mapping;
  const inUnit = (area: number): number => roundedTotal(convertUnit(area, evidence.unit, units ?? evidence.unit));
  const decisions = decisionsOf(last, { mapping, fileName: isWritten ? 'mapping.yaml' : mapping.origin.name });
  const review = {
    questions: asked.map((each) => asQuestion(each, units)),
    questionsWaiting: weighing.questions.length - asked.length + weighing.unweighed,
    decisions: decisions.map((each) => ({ ...each, areaLeftOut: inUnit(each.areaLeftOut) })),
  };
  return {
    attempt: evidence,
    review,
    asked: asked.map(({ doubt }) => doubt),
    written: isWritten ? mapping.origin.text : undefined,
  };
}

/** The best draft, and those of its rivals that are not a choice of one of its own questions. */
async function withoutOffered([best, ...others]: Finalist[], audited: Audit, bench: Bench): Promise<Finalist[]> {
  const rivals = others.filter(({ isRival }) => isRival);
  const offered =
    rivals.length > 0 ? (await weighDoubts(audited, bench)).questions.flatMap(({ prints }) => prints) : [];
  return best ? [best, ...rivals.filter(({ print }) => !offered.includes(print))] : [];
}

function reportDoubts({ findings }: Attempt, asked: Weighed[], { unclear }: Weighing): void {
  for (const { doubt, choices } of asked) {
    const { id: question, kind, place, evidence: assumption, reportedAs } = doubt;
    if (reportedAs) findings.assign(({ code, question: other }) => code === reportedAs && !other, { kind, question });
    else
      findings.keep({
        ...finding('reading-assumed', place, { assumption, question, choice: choices[0]?.choice.id ?? '' }),
        kind,
        question,
      });
  }
  for (const { id, kind, place, evidence: assumption, choices } of unclear) {
    findings.keep({ ...finding('reading-unclear', place, { assumption, answer: `${id}=${choices[0]?.id}` }), kind });
  }
}

function asQuestion({ doubt, choices }: Weighed, units: AreaUnit | undefined): Question {
  const { id, kind, evidence, question, place } = doubt;
  return {
    id,
    kind,
    text: `${evidence} ${question}`,
    ...place,
    choices: choices.map(({ choice, totals }) => ({
      id: choice.id,
      text: choice.text,
      totals: converted(totals, units),
    })),
  };
}

function converted(totals: Totals, areaUnit = totals.areaUnit): Totals {
  const inUnit = (area: number | null): number | null =>
    area && roundedTotal(convertUnit(area, totals.areaUnit, areaUnit));
  return { ...totals, areaUnit, netArea: inUnit(totals.netArea), grossArea: inUnit(totals.grossArea) };
}
