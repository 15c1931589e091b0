import type { Model } from '../program/model.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf } from '../program/tree.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';

type Key = (entry: Environment, model: Model) => string | undefined;

const isNumbered = ({ key, number }: Environment): boolean => !!(key ?? number);
const stem = ({ id }: Environment): string => id.replace(/( \| .*)?( ~\d+)?$/s, '');
const named: Key = (entry) =>
  isNumbered(entry) ? undefined : `${entry.kind === 'department'} ${fold(entry.name.value)}`;

function figures(entry: Environment, model: Model): string {
  const { quantity, unitArea } = figuresOf(entry, model.program.scenario) ?? {};
  return `${quantity?.value} ${unitArea?.value.toPrecision(3)}`;
}

/** From the surest to the least sure. Lines that share a key in the sheet are paired by their figures first, as their order means nothing. */
const KEYS: { key: Key; onlyIfUnique?: boolean; unlessBothNumbered?: boolean }[] = [
  { key: (entry, model) => `${entry.id.replace(/ ~\d+$/, '')} ${figures(entry, model)}` },
  { key: ({ id }) => id },
  { key: (entry, model) => `${stem(entry)} ${figures(entry, model)}` },
  { key: stem },
  // A room with a number is another room once that changes, but it may gain or lose one.
  { key: (entry, model) => fold(model.pathOf(entry).join('/')), onlyIfUnique: true, unlessBothNumbered: true },
  // Moved, then renamed.
  {
    key: (entry, model) => named(entry, model) && `${named(entry, model)} ${figures(entry, model)}`,
    onlyIfUnique: true,
  },
  {
    key: (entry, model) =>
      isNumbered(entry) || !model.isLine(entry) ? undefined : `${entry.parent} ${figures(entry, model)}`,
    onlyIfUnique: true,
  },
];

/** For each environment of the new revision, the same one in the old. */
export function matchRevisions(before: Model, after: Model): Map<Environment, Environment> {
  const matches = new Map<Environment, Environment>();
  const taken = new Set<Environment>();
  for (const { key, onlyIfUnique, unlessBothNumbered } of KEYS) {
    const olds = groupBy(
      before.program.environments.filter((each) => !taken.has(each)),
      (each) => key(each, before),
    );
    for (const [value, news] of groupBy(
      after.program.environments.filter((each) => !matches.has(each)),
      (each) => key(each, after),
    )) {
      const candidates = value === undefined ? [] : (olds.get(value) ?? []);
      if (onlyIfUnique && (candidates.length !== 1 || news.length !== 1)) continue;
      for (const [index, entry] of news.entries()) {
        const old = candidates[index];
        if (!old || before.isLine(old) !== after.isLine(entry)) continue;
        if (unlessBothNumbered && isNumbered(old) && isNumbered(entry)) continue;
        matches.set(entry, old);
        taken.add(old);
      }
    }
  }
  return matches;
}
