import type { Mapping } from '../mapping/language/parse-mapping.ts';
import type { Settled } from '../mapping/language/schema.ts';
import { isTiedTo } from '../mapping/select.ts';
import { groupBy, unique } from '../support/collections.ts';
import { capitalised, fold } from '../support/text.ts';
import type { Attempt, Bench } from './attempt.ts';
import { type Doubt, EVERYTHING, type Inquiry } from './doubt.ts';
import { type Evidence, gatherEvidence } from './evidence/evidence.ts';
import { DOUBT_KINDS } from './kinds.ts';
import { slug } from './wording.ts';

export interface OpenDoubt extends Doubt {
  id: string;
  kind: string;
}

export interface Audit {
  evidence: Evidence;
  /** In the order of their kinds: what is read, before how it is read. */
  doubts: OpenDoubt[];
  /** The mapping's `settled` entries that spared this file a doubt, each with the area that it leaves out. */
  inForce: Map<Settled, number>;
}

/** Judges a reading against its workbook: nothing may be dropped, and nothing counted that should not be. */
export function audit(attempt: Attempt, bench: Pick<Bench, 'findTables' | 'finalists'>): Audit {
  const evidence = gatherEvidence(attempt, bench);
  const inForce = new Map<Settled, number>();
  const doubts = DOUBT_KINDS.flatMap(({ name: kind, settledAlsoBy, find }) => {
    const settledBy = settledFinder(attempt.mapping, [kind, settledAlsoBy], attempt.program.source.file);
    const open: Inquiry['open'] = (items, subjectOf, leftOut) =>
      items.filter((item) => {
        const entry = settledBy(subjectOf(item));
        if (entry) inForce.set(entry, (inForce.get(entry) ?? 0) + (leftOut?.(item) ?? 0));
        return !entry;
      });
    const found = find({ ...evidence, open }).filter((doubt) => !isPlayedDown(doubt, attempt.mapping));
    const byId = groupBy(found, ({ cause = '' }) => [kind, slug(cause)].filter(Boolean).join('-'));
    return [...byId].map(([id, alike]) => ({ ...withinReach(joined(alike as [Doubt])), id, kind }));
  });
  return { evidence, doubts, inForce };
}

function settledFinder(
  { settled = [] }: Mapping,
  kinds: (string | undefined)[],
  file: string,
): (subject: string) => Settled | undefined {
  const entries = settled.filter((entry) => kinds.includes(entry.about) && (!entry.file || isTiedTo(entry.file, file)));
  const bySubject = new Map(entries.flatMap((entry) => entry.for.map((subject) => [fold(subject), entry])));
  return (subject) => (entries.length === 0 ? undefined : (bySubject.get(fold(subject)) ?? bySubject.get(EVERYTHING)));
}

/** A mapping that gives a finding a lower severity has decided to live with it. */
const isPlayedDown = ({ reportedAs }: Doubt, { severities }: Mapping): boolean =>
  !!reportedAs && (severities?.[reportedAs] ?? 'error') !== 'error';

/** One cause in several tables is one question, and each choice edits them all. */
function joined([first, ...others]: [Doubt, ...Doubt[]]): Doubt {
  const all = [first, ...others];
  return {
    ...first,
    evidence: capitalised(first.evidence),
    subjects: unique(all.flatMap(({ subjects }) => subjects)),
    choices: first.choices.map((choice, at) => {
      const edits = all.flatMap(({ choices }) => choices.find(({ id }) => id === choice.id)?.edits ?? []);
      // Two names may have one slug, or none.
      const isTaken = !choice.id || first.choices.slice(0, at).some(({ id }) => id === choice.id);
      return {
        ...choice,
        id: isTaken ? `${choice.id}${at + 1}` : choice.id,
        edits: [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()],
      };
    }),
  };
}

/** Each edit parses the mapping anew, and a mapping with a rule for every other row serves nobody. */
const MOST_EDITS = 60;

const withinReach = (doubt: Doubt): Doubt => ({
  ...doubt,
  choices: doubt.choices.filter(({ edits = [] }, at) => at === 0 || edits.length <= MOST_EDITS),
});
