import { measureOf } from '../program/convert-units.ts';
import { type Class, type Figures, GROSSING_KINDS, type Scalar, type Sourced } from '../program/schema.ts';
import type { Origin } from '../program/sourced.ts';
import { getOrAdd, keysOf } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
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
  /** Only a figure has one. */
  scenario?: string;
}

const FROM = ' from ';

export const formatOrigin = ({ source, inputs }: Origin): string =>
  inputs ? source + FROM + inputs.join('; ') : source;

export function parseOrigin(origin: string): Origin {
  const [, source, inputs] = /^(\w+) from (.*)$/s.exec(origin) ?? [];
  if (source === undefined || inputs === undefined) return { source: origin };
  return { source, inputs: inputs.match(/'(?:[^']|'')*'![A-Z]+\d+|[^; ][^;]*/g) ?? [] };
}

/** A need's own quantity must not be taken for the figure of that name. */
const REQUIRED_QUANTITY = 'Required quantity';

const figureName = memoized(inWords);
const fieldName = memoized((key: string) => (key === 'quantity' ? REQUIRED_QUANTITY : inWords(key)));

const keyOf = (name: string): string =>
  name === REQUIRED_QUANTITY
    ? 'quantity'
    : name.toLowerCase().replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());

function named(name: string, given: unknown, measure?: Measure, scenario?: string): NamedValue {
  if (typeof given !== 'object' || Array.isArray(given))
    return { name, value: given as NamedValue['value'], origin: undefined, measure, scenario };
  const sourced = given as Sourced<NamedValue['value']>;
  return { name, value: sourced.value, origin: formatOrigin(sourced), measure, scenario };
}

export type EntryFields = Record<string, unknown> & { figures?: Figures[] };

/** The fields of an entry, and then its figures in each scenario: `Unit area`, `Grossing 1 share`. */
export function flatten(entry: EntryFields): NamedValue[] {
  const values: NamedValue[] = [];
  for (const key of keysOf(entry)) {
    const given = entry[key];
    if (given !== undefined && key !== 'figures' && key !== 'properties')
      values.push(named(fieldName(key), given, measureOf(entry, key)));
  }
  for (const figures of entry.figures ?? []) {
    const { scenario, grossing } = figures;
    for (const key of keysOf(figures)) {
      if (figures[key] && key !== 'scenario' && key !== 'grossing')
        values.push(named(figureName(key), figures[key], measureOf(figures, key), scenario));
    }
    grossing?.forEach((step, index) => {
      const measure = step.kind === 'allowance' ? 'area' : undefined;
      values.push(named(`Grossing ${index + 1} ${step.kind}`, step, measure, scenario));
    });
  }
  return values;
}

const GROSSING_STEP = new RegExp(`^Grossing ([1-9]\\d{0,2}) (${GROSSING_KINDS.join('|')})$`);

const FIGURE_NAMES = new Set(
  (['quantity', 'unitArea', 'headCount', 'cost'] satisfies (keyof Figures)[]).map((key) => inWords(key)),
);

export const isFigureName = (name: string): boolean => FIGURE_NAMES.has(name) || GROSSING_STEP.test(name);

/** The figures come in the order of `scenarios`, else as they are met. The program's schema checks the result. */
export function unflatten(values: NamedValue[], scenarios: string[] = []): Record<string, unknown> {
  const entry = new Map<string, unknown>();
  const figures = new Map<string, Map<string, unknown>>();
  const figuresIn = (scenario: string): Map<string, unknown> =>
    getOrAdd(figures, scenario, () => new Map<string, unknown>([['scenario', scenario]]));
  for (const scenario of scenarios) figuresIn(scenario);

  for (const { name, value, origin, scenario } of values) {
    const given = origin === undefined ? value : { value, ...parseOrigin(origin) };
    const owner = scenario === undefined ? entry : figuresIn(scenario);
    const [, position, kind] = GROSSING_STEP.exec(name) ?? [];
    if (kind) {
      const steps = getOrAdd(owner, 'grossing', () => []) as unknown[];
      steps[Number(position) - 1] = { kind, ...Object(given) };
    } else owner.set(keyOf(name), given);
  }
  if (figures.size > 0)
    entry.set(
      'figures',
      [...figures.values()].map((each) => Object.fromEntries(each)),
    );
  return Object.fromEntries(entry);
}

// A design tool makes a parameter of each property name, so no name holds a scenario's. The exported scenario's figures
// are plain properties, and the others are the rows of two tables for each figure, whose names end as follows.

export const OTHER_VALUES = ' in other scenarios';
export const OTHER_SOURCES = ' sources in other scenarios';

/** Lists the scenarios in which an entry has figures, unless that is just the exported one. */
export const SCENARIO_LIST = 'Has figures for';
