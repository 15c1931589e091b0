import { measureOf } from '../program/convert-units.ts';
import { type Class, type Figures, GROSSING_KINDS, type Scalar, type Sourced } from '../program/schema.ts';
import type { Origin } from '../program/sourced.ts';
import { keysOf } from '../support/collections.ts';
import { keepingRecent, memoized } from '../support/memo.ts';
import { inWords } from '../support/text.ts';
import type { Measure } from '../support/units.ts';

// An entry as a flat list of named values, and back. This is what makes the IFC hold the whole program.

export const SET_NAMES: Record<Class | 'project' | 'contact' | 'columns', string> = {
  project: 'UFPOR_Project',
  contact: 'UFPOR_Contact',
  environments: 'UFPOR_Environment',
  types: 'UFPOR_Type',
  people: 'UFPOR_People',
  activities: 'UFPOR_Activity',
  needs: 'UFPOR_Need',
  assessments: 'UFPOR_Assessment',
  columns: 'UFPOR_Columns',
};

export interface NamedValue {
  name: string;
  value: Scalar | string[];
  /** Where the value comes from. Links and choices have none. */
  origin?: string;
  measure?: Measure;
}

const FROM = ' from ';

export const formatOrigin = ({ source, inputs }: Origin): string =>
  inputs ? source + FROM + inputs.join('; ') : source;

export function parseOrigin(origin: string): Origin {
  const [, source, inputs] = /^(\w+) from (.*)$/s.exec(origin) ?? [];
  if (source === undefined || inputs === undefined) return { source: origin };
  return { source, inputs: inputs.match(/'(?:[^']|'')*'![A-Z]+\d+|[^; ][^;]*/g) ?? [] };
}

const nameOf = memoized(inWords);
const namesIn = keepingRecent((scenario) => memoized((key: string) => `${nameOf(key)} [${scenario}]`));

function named(name: string, given: unknown, measure?: Measure): NamedValue {
  if (typeof given !== 'object' || Array.isArray(given))
    return { name, value: given as NamedValue['value'], origin: undefined, measure };
  const sourced = given as Sourced<NamedValue['value']>;
  return { name, value: sourced.value, origin: formatOrigin(sourced), measure };
}

/** Figures carry their scenario in brackets: `Unit area [2030]`, `Grossing 1 share [2030]`. */
export function flatten(entry: Record<string, unknown> & { figures?: Figures[] }): NamedValue[] {
  const values: NamedValue[] = [];
  for (const key of keysOf(entry)) {
    const given = entry[key];
    if (given !== undefined && key !== 'figures' && key !== 'properties')
      values.push(named(nameOf(key), given, measureOf(entry, key)));
  }
  for (const figures of entry.figures ?? []) {
    const { scenario, grossing = [] } = figures;
    for (const key of keysOf(figures)) {
      if (figures[key] && key !== 'scenario' && key !== 'grossing')
        values.push(named(namesIn(scenario)(key), figures[key], measureOf(figures, key)));
    }
    for (const [index, step] of grossing.entries()) {
      values.push(
        named(`Grossing ${index + 1} ${step.kind} [${scenario}]`, step, step.kind === 'allowance' ? 'area' : undefined),
      );
    }
  }
  return values;
}

const keyOf = (name: string): string =>
  name.toLowerCase().replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());

/** The result is unchecked: the program's schema does that. */
export function unflatten(values: NamedValue[]): Record<string, unknown> {
  const entry = new Map<string, unknown>();
  const figures = new Map<string, Map<string, unknown>>();
  for (const { name, value, origin } of values) {
    const [, field = name, scenario] = /^([^[]+) \[(.*)\]$/s.exec(name) ?? [];
    const given = origin === undefined ? value : { value, ...parseOrigin(origin) };
    if (scenario === undefined) {
      entry.set(keyOf(field), given);
      continue;
    }
    const own = figures.get(scenario) ?? new Map<string, unknown>([['scenario', scenario]]);
    figures.set(scenario, own);
    const kind = GROSSING_KINDS.find((each) => field.startsWith('Grossing') && field.endsWith(each));
    if (kind) own.set('grossing', [...((own.get('grossing') as unknown[]) ?? []), { kind, ...Object(given) }]);
    else own.set(keyOf(field), given);
  }
  if (figures.size > 0)
    entry.set(
      'figures',
      [...figures.values()].map((each) => Object.fromEntries(each)),
    );
  return Object.fromEntries(entry);
}
