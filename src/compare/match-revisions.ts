import type { Model } from '../program/model.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf, isFunctional } from '../program/tree.ts';
import { groupBy } from '../support/collections.ts';
import { memoizedWeakly } from '../support/memo.ts';
import { fold } from '../support/text.ts';
import { isOfLikeSize, isRenamed, type RevisionLine } from './same-room.ts';

/** Something that two lines may have in common. A line without it takes no part in the step. */
type Trait = (entry: Environment, model: Model) => string | undefined;

const isNumbered = ({ key, number }: Environment): boolean => !!(key ?? number);
/** An id beside a number is the source's own key, which outlasts any change. An id alone may be a room number. */
const hasLastingId = ({ key, number }: Environment): boolean => !!(key && number);

const namesakesIn = memoizedWeakly((model: Model) => groupBy(model.lines(), (line) => fold(line.name.value)));

const id: Trait = (entry) => entry.id;
const idWithoutOrdinal: Trait = (entry) => entry.id.replace(/ ~\d+$/, '');
/** The id without what tells apart the lines that share a number or a name. */
const stem: Trait = (entry) => entry.id.replace(/( \| .*)?( ~\d+)?$/s, '');
const lastingId: Trait = (entry, model) => (hasLastingId(entry) ? stem(entry, model) : undefined);
const name: Trait = (entry) => `${entry.kind === 'department'} ${fold(entry.name.value)}`;
const soleName: Trait = (entry, model) =>
  namesakesIn(model).get(fold(entry.name.value))?.length === 1 ? name(entry, model) : undefined;
const path: Trait = (entry, model) => fold(model.pathOf(entry).join('/'));
const place: Trait = (entry, model) => model.inherited(entry, 'place')?.id ?? '';
const parentOfUnnumbered: Trait = (entry, model) =>
  isNumbered(entry) || !model.isLine(entry) ? undefined : (entry.parent ?? '');
const remarks: Trait = ({ description, properties = [] }) =>
  fold([description, ...properties].map((each) => each?.value).join('|'));
const figures: Trait = (entry, model) => {
  const { quantity, unitArea } = figuresOf(entry, model.program.scenario) ?? {};
  return `${quantity?.value} ${unitArea?.value.toPrecision(3)}`;
};

interface MatchingStep {
  shared: Trait[];
  /** Of the lines that share the traits: one on each side, or as many on one as on the other. Otherwise any. */
  only?: 'one' | 'equallyMany';
  accepts?: (old: RevisionLine, next: RevisionLine) => boolean;
}

const isRenamedOrGroup = (old: RevisionLine, next: RevisionLine): boolean =>
  !old.model.isLine(old.entry) || isRenamed(old, next);
const gainsOrLosesNumber = (old: RevisionLine, next: RevisionLine): boolean =>
  !(isNumbered(old.entry) && isNumbered(next.entry));

/** From the surest to the least sure. Lines that share a key in the sheet are paired by their figures first, as their order means nothing. */
const STEPS: MatchingStep[] = [
  { shared: [idWithoutOrdinal, name, figures] },
  { shared: [id, name] },
  { shared: [stem, name, figures] },
  { shared: [stem, name] },
  { shared: [lastingId, figures] },
  { shared: [lastingId] },
  // Renumbered, moved or both. This comes before renames, since the old number may now be another room's.
  { shared: [path, figures, place, remarks] },
  { shared: [path, figures, place] },
  { shared: [path, figures] },
  { shared: [path], only: 'one', accepts: gainsOrLosesNumber },
  { shared: [path, soleName] },
  { shared: [name, figures, remarks], only: 'one' },
  { shared: [name, figures], only: 'equallyMany' },
  { shared: [soleName], accepts: (old, next) => isNumbered(old.entry) && isOfLikeSize(old, next) },
  // Renamed.
  { shared: [stem, figures], accepts: isRenamedOrGroup },
  { shared: [stem], accepts: isRenamedOrGroup },
  { shared: [parentOfUnnumbered, figures], only: 'one' },
];

/** For each environment of the new revision, the same one in the old. */
export function matchRevisions(before: Model, after: Model): Map<Environment, Environment> {
  const matches = new Map<Environment, Environment>();
  const [openBefore, openAfter] = [new Set(before.program.environments), new Set(after.program.environments)];
  for (const { shared, only, accepts } of STEPS) {
    const olds = groupBy(openBefore, (each) => keyOf(shared, each, before));
    for (const [key, news] of groupBy(openAfter, (each) => keyOf(shared, each, after))) {
      const candidates = key === undefined ? [] : (olds.get(key) ?? []);
      if (only && candidates.length !== news.length) continue;
      if (only === 'one' && news.length > 1) continue;
      for (const [index, entry] of news.entries()) {
        const old = candidates[index];
        if (!old || haveOtherIds(old, entry)) continue;
        if (accepts && !accepts({ entry: old, model: before }, { entry, model: after })) continue;
        matches.set(entry, old);
        openBefore.delete(old);
        openAfter.delete(entry);
      }
    }
  }
  return matches;
}

/** A line is never a group, and a room is never a storey of the same name. */
function keyOf(traits: Trait[], entry: Environment, model: Model): string | undefined {
  const values = traits.map((trait) => trait(entry, model));
  const sort = isFunctional(entry) ? model.isLine(entry) : entry.kind;
  return values.includes(undefined) ? undefined : `${sort}\n${values.join('\n')}`;
}

const haveOtherIds = (a: Environment, b: Environment): boolean =>
  hasLastingId(a) && hasLastingId(b) && fold(a.key?.value ?? '') !== fold(b.key?.value ?? '');
