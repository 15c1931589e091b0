import { refuse } from '../findings/refusal.ts';
import { fold, quoted } from '../support/text.ts';
import type { Program } from './schema.ts';

/** The scenario to export: the one asked for, else the last future one, else the last. */
export function chooseScenario(scenarios: Program['scenarios'], wanted: string | undefined): string {
  const usual = scenarios.findLast(({ time }) => time === 'future') ?? scenarios.at(-1);
  const chosen = wanted === undefined ? usual : scenarios.find(({ name }) => fold(name) === fold(wanted));
  return (
    chosen?.name ??
    refuse('scenario-unknown', { scenario: wanted ?? '', known: quoted(scenarios.map(({ name }) => name)) })
  );
}
