import { type Place, parseReference } from '../support/address.ts';
import { unique } from '../support/collections.ts';
import { tidy } from '../support/units.ts';
import type { Sourced } from './schema.ts';

export type Origin = Omit<Sourced<unknown>, 'value'>;

export const byDefault = <T>(value: T): Sourced<T> => ({ value, source: 'default' });

export const inputsOf = (origins: Origin[]): string[] =>
  unique(origins.flatMap(({ source, inputs }) => inputs ?? source));

export const derived = (value: number, ...from: Origin[]): Sourced<number> => ({
  value: tidy(value),
  source: 'derived',
  inputs: inputsOf(from),
});

/** Another value from the same place. */
export const withValue = <T>(value: T, { source, inputs }: Origin): Sourced<T> =>
  inputs ? { value, source, inputs } : { value, source };

/** The cell of the first of these that has one. */
export function placeOf(...origins: (Origin | undefined)[]): Place {
  for (const origin of origins) {
    const place = (origin?.inputs ?? [origin?.source]).map(parseReference).find(({ cell }) => cell);
    if (place) return place;
  }
  return {};
}
