import { Refusal } from '../../src/findings/refusal.ts';
import { Model } from '../../src/program/model.ts';
import type { Environment, Figures, Grossing, Need, Program, Type } from '../../src/program/schema.ts';

export const from = <T>(value: T) => ({ value, source: 'mapping' });

type Numbers = Partial<Record<'quantity' | 'unitArea' | 'headCount' | 'cost', number>>;
export type Step = [kind: Grossing['kind'], value: number];

export function figures(numbers: Numbers, steps?: Step[], scenario = 'Planned'): Figures {
  const sourced = Object.entries(numbers).map(([field, value]) => [field, from(value)]);
  const grossing = steps?.map(([kind, value]) => ({ kind, ...from(value) }));
  return { scenario, ...Object.fromEntries(sourced), ...(grossing && { grossing }) };
}

/** An entry that is named as its id, unless `rest` says otherwise. */
export const entry = <T extends object>(id: string, rest: T) => ({ id, name: from(id), ...rest });

export const place = (kind: Environment['kind'], id: string, rest: Partial<Environment> = {}): Environment =>
  entry(id, { kind, ...rest });

export const space = (id: string, quantity: number, unitArea: number, rest: Partial<Environment> = {}): Environment =>
  place('space', id, { figures: [figures({ quantity, unitArea })], ...rest });

export const type = (kind: Type['kind'], id: string, rest: Partial<Type> = {}): Type => entry(id, { kind, ...rest });

export const need = (kind: Need['kind'], id: string, rest: object = {}) =>
  entry(id, { kind, strength: 'required', ...rest }) as Need;

export const item = (subject: string | undefined, typeId: string, quantity?: number): Need =>
  need('quantity', `${subject} has ${typeId}`, { subject, type: typeId, quantity: quantity && from(quantity) });

export const program = (parts: Partial<Program> = {}): Program => ({
  formatVersion: 1,
  source: { file: 'rooms.csv', sha256: '0', modified: '2026-01-31T09:00:00Z' },
  project: { id: 'P' },
  contact: {},
  areaUnit: 'm2',
  areaBasis: 'net',
  scenarios: [
    { name: 'Today', time: 'present' },
    { name: 'Planned', time: 'future' },
  ],
  scenario: 'Planned',
  environments: [],
  types: [],
  people: [],
  activities: [],
  needs: [],
  assessments: [],
  ...parts,
});

export const modelOf = (environments: Environment[], parts: Partial<Program> = {}): Model =>
  new Model(program({ environments, ...parts }));

export const environment = (model: Model, id: string) => model.get('environments', id) as Environment;

export const ids = (entries: Iterable<{ id: string }>): string[] => [...entries].map(({ id }) => id);

/** What the user is told, if the work is refused. */
export function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.findings.map(({ message }) => message).join('\n');
  }
}
