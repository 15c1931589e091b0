import { orRefusal, Refusal } from '../findings/refusal.ts';
import type { Model } from '../program/model.ts';
import { type Totals, totalsOf } from '../program/totals.ts';
import { figuresOf } from '../program/tree.ts';
import { sha256 } from '../support/hash.ts';
import { memoizedWeakly } from '../support/memo.ts';
import { convertUnit } from '../support/units.ts';
import { amend } from './amend.ts';
import type { Bench } from './attempt.ts';
import type { Audit, OpenDoubt } from './audit.ts';
import type { Choice } from './doubt.ts';

/** More questions, or more choices in one, are too many to take in at once. */
export const MOST_QUESTIONS = 5;
export const MOST_CHOICES = 6;

/** Each choice is a whole reading. Past this many rows in all, further doubts wait for the answers to the first. */
const MOST_ROWS_TRIED = 400_000;

export interface Weighed {
  doubt: OpenDoubt;
  choices: { choice: Choice; totals: Totals }[];
  /** The fingerprints of their programs. */
  prints: string[];
}

export interface Weighing {
  questions: Weighed[];
  /** How many doubts were not weighed. */
  unweighed: number;
  /** Doubts for which no other reading could be made. */
  unclear: OpenDoubt[];
}

/** Reads the workbook as each choice would, and keeps the doubts whose choices give different programs. */
export async function weighDoubts({ evidence, doubts }: Audit, bench: Bench): Promise<Weighing> {
  const weighing: Weighing = { questions: [], unweighed: 0, unclear: [] };
  if (doubts.length === 0) return weighing;
  const taken = { totals: totalsOf(evidence.model), print: fingerprintOf(evidence.model) };
  let rowsTried = 0;
  for (const doubt of doubts) {
    if (rowsTried > MOST_ROWS_TRIED && weighing.questions.length > 0) {
      weighing.unweighed++;
      continue;
    }
    const [first, ...others] = doubt.choices as [Choice, ...Choice[]];
    const outcomes = new Map([[taken.print, { choice: first, totals: taken.totals }]]);
    let failures = 0;
    for (const choice of others) {
      if (outcomes.size === MOST_CHOICES) break;
      rowsTried += evidence.trace.rows.length;
      const attempt = await orRefusal(bench.attempt(amend(evidence, doubt, choice, bench)));
      if (attempt instanceof Refusal || attempt.model.lines().length === 0) {
        failures++;
        continue;
      }
      const print = fingerprintOf(attempt.model);
      if (!outcomes.has(print)) outcomes.set(print, { choice, totals: totalsOf(attempt.model) });
    }
    if (outcomes.size > 1)
      weighing.questions.push({ doubt, choices: [...outcomes.values()], prints: [...outcomes.keys()] });
    else if ((failures > 0 || others.length === 0) && !doubt.reportedAs) weighing.unclear.push(doubt);
  }
  return weighing;
}

/** Equal for two readings that give the same rooms, with the same names, numbers, departments, storeys and areas. */
export const fingerprintOf = memoizedWeakly((model: Model): string => {
  const { scenario, areaUnit, areaBasis } = model.program;
  const lines = model.lines().map((line) => {
    const { quantity, unitArea } = figuresOf(line, scenario) ?? {};
    const place = model.pathTo(model.inherited(line, 'place')).map(({ name }) => name.value);
    const figures = [(quantity?.value ?? 1) * model.copiesOf(line, scenario), unitArea?.value];
    return JSON.stringify([model.pathOf(line), line.number?.value, place, figures]);
  });
  return sha256([areaUnit, areaBasis, totalsOf(model).grossArea, ...lines.sort()].join('\n'));
});

/** A change of the net area outweighs one of the gross area, and that one of the number of rooms. */
const EFFECT_WEIGHTS = { netArea: 1, grossArea: 1e-3, rooms: 1e-6 };

/** How far a choice can move the totals, as a share of what they are. */
export function effectOf({ choices }: Weighed): number {
  const [taken, ...others] = choices.map(({ totals: { netArea, grossArea, rooms, areaUnit } }) => ({
    netArea: convertUnit(netArea ?? 0, areaUnit, 'm2'),
    grossArea: convertUnit(grossArea ?? netArea ?? 0, areaUnit, 'm2'),
    rooms,
  }));
  const shifts = others.map((other) =>
    (['netArea', 'grossArea', 'rooms'] as const).reduce((sum, key) => {
      const before = taken?.[key] ?? 0;
      return sum + (EFFECT_WEIGHTS[key] * Math.abs(other[key] - before)) / (before || 1);
    }, 0),
  );
  return Math.max(...shifts);
}
