import { describeNeed } from '../../program/describe-need.ts';
import type { Model } from '../../program/model.ts';
import { STRENGTHS } from '../../program/schema.ts';
import { inWords, shorten } from '../../support/text.ts';
import type { Section } from './page.ts';
import { capNote, LONGEST_NAME, table } from './table.ts';

const MOST_ADJACENCIES = 500;

/** The strongest first. */
export function adjacenciesSection(model: Model): Section | undefined {
  const needs = model.program.needs.filter((need) => need.kind === 'adjacency');
  if (needs.length === 0) return undefined;
  const nameOf = (id: string): string => shorten(model.entry(id)?.name.value ?? id, LONGEST_NAME);
  const rows = STRENGTHS.flatMap((strength) => needs.filter((need) => need.strength === strength))
    .slice(0, MOST_ADJACENCIES)
    .map((need) => [
      nameOf(need.subject),
      need.relation === 'near' ? 'near' : 'apart from',
      nameOf(need.target),
      inWords(need.strength),
      describeNeed(need, model.program.areaUnit),
    ]);
  const columns = ['Space', 'Relation', 'Other space', 'Strength', 'Detail'].map((title) => ({ title }));
  return {
    id: 'adjacencies',
    title: 'Adjacencies',
    body: [
      table('Adjacencies', columns, rows),
      capNote(rows.length, needs.length, 'adjacencies', 'program.ufpor.json'),
    ],
  };
}
