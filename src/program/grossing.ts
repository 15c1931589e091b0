import { sumBy } from '../support/collections.ts';
import type { Grossing } from './schema.ts';

interface Method {
  name: string;
  apply(net: number, value: number): number;
  isPlausible(value: number): boolean;
}

/** No grossing factor is larger, so a larger number beside a word such as "circulation" is an area or a percentage. */
export const LARGEST_FACTOR = 5;

/** No more of a text is searched for a ratio. */
export const LONGEST_RATIO_TEXT = 200;
/** A percentage or a factor inside a text: the "35%" of "Circulation 35%", or the "1.6" of "Net to gross 1.6". */
export const RATIO_IN_TEXT: RegExp = /\d+(?:[.,]\d+)? ?%|\b[1-4][.,]\d{1,2}\b/;

export const GROSSING: Record<Grossing['kind'], Method> = {
  factor: {
    name: 'grossing factor',
    apply: (net, by) => net * by,
    isPlausible: (by) => by >= 1 && by <= LARGEST_FACTOR,
  },
  markup: { name: 'mark-up', apply: (net, by) => net * (1 + by), isPlausible: (by) => by >= 0 && by <= 1 },
  share: { name: 'share of the gross', apply: (net, by) => net / (1 - by), isPlausible: (by) => by >= 0 && by <= 0.8 },
  efficiency: { name: 'efficiency', apply: (net, by) => net / by, isPlausible: (by) => by >= 0.2 && by <= 1 },
  allowance: { name: 'allowance', apply: (net, area) => net + area, isPlausible: (area) => area >= 0 },
};

export const grossUp = (net: number, steps: Grossing[] | undefined): number =>
  steps?.reduce((area, { kind, value }) => GROSSING[kind].apply(area, value), net) ?? net;

/** The area after each of several steps of one kind, each on top of the one before. */
export const compounded = (kind: Grossing['kind'], base: number, values: number[]): number[] =>
  values.map((_, at) => values.slice(0, at + 1).reduce(GROSSING[kind].apply, base));

/**
 * The area after each of several percentages that are all of one figure: of the base if they are mark-ups, and of the
 * gross area if they are shares.
 */
export function sideBySide(kind: 'markup' | 'share', base: number, values: number[]): number[] {
  const sumTo = (end: number): number => sumBy(values.slice(0, end), (value) => value);
  const whole = kind === 'markup' ? base : GROSSING.share.apply(base, sumTo(values.length));
  return values.map((_, at) => base + whole * sumTo(at + 1));
}
