import * as z from 'zod';
import type { Place } from '../support/address.ts';
import { formatNumber, shorten } from '../support/text.ts';
import { CATALOGUE, type Code } from './catalogue.ts';
import { SEVERITIES, type Severity } from './definition.ts';

export const findingSchema = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  sheet: z.string().optional(),
  cell: z.string().optional(),
  message: z.string(),
  remedy: z.string(),
  kind: z.string().optional().describe('The kind of doubt'),
  question: z.string().optional().describe('The id of the question whose answer settles it'),
});

export type Finding = z.infer<typeof findingSchema>;

type Blanks<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}` ? Name | Blanks<Rest> : never;

/** The values that the message and the remedy of a code leave open. */
export type Details<C extends Code> = Record<Blanks<(typeof CATALOGUE)[C]['message' | 'remedy']>, string | number>;

/** A message quotes no more of a cell, which may hold pages of text. */
const LONGEST_DETAIL = 500;

export function finding<C extends Code>(code: C, place: Place, details: Details<C>): Finding {
  const values: Record<string, string | number> = details;
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
      const value = values[name] ?? '';
      return typeof value === 'number' ? formatNumber(value) : shorten(value, LONGEST_DETAIL);
    });
  const { severity, message, remedy } = CATALOGUE[code];
  return { code, severity, sheet: place.sheet, cell: place.cell, message: fill(message), remedy: fill(remedy) };
}

export const errorsAmong = (findings: Finding[]): Finding[] => findings.filter(({ severity }) => severity === 'error');

const LISTED_PER_CODE = 1000;

/** What one conversion found. Of each code the first 1,000 are kept, and all are counted. */
export class Findings {
  readonly counts = new Map<string, number>();
  readonly #listed = new Map<string, Finding>();
  readonly #severities: Partial<Record<string, Severity>>;

  constructor(severities: Partial<Record<string, Severity>> = {}) {
    this.#severities = severities;
  }

  add<C extends Code>(code: C, place: Place, details: Details<C>): void {
    const count = this.counts.get(code) ?? 0;
    if (count < LISTED_PER_CODE) this.keep(finding(code, place, details));
    else this.counts.set(code, count + 1);
  }

  /** A cell that several scenarios or tables read is reported once. */
  keep(found: Finding): void {
    const key = [found.code, found.sheet, found.cell, found.message].join('\n');
    if (this.#listed.has(key)) return;
    this.#listed.set(key, { ...found, severity: this.#severities[found.code] ?? found.severity });
    this.counts.set(found.code, (this.counts.get(found.code) ?? 0) + 1);
  }

  has(code: Code): boolean {
    return this.counts.has(code);
  }

  first(code: Code): Finding | undefined {
    return this.has(code) ? [...this.#listed.values()].find((found) => found.code === code) : undefined;
  }

  /** Marks the findings that an answer to a question would settle. */
  assign(settles: (found: Finding) => boolean, to: Pick<Finding, 'kind' | 'question'>): void {
    for (const found of this.#listed.values()) if (settles(found)) Object.assign(found, to);
  }

  /** The most severe first, and otherwise in the order found. */
  list(): Finding[] {
    const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
    return [...this.#listed.values()].sort((a, b) => rank(a) - rank(b));
  }
}
