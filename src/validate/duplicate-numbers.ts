import { placeOf } from '../program/sourced.ts';
import { groupBy, isDefined } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import type { Validation } from './rule.ts';

/** No two lines have one id or one number. */
export const duplicateNumbers: Validation = (model, findings) => {
  for (const field of ['key', 'number'] as const) {
    const numbers = model
      .lines()
      .map((line) => line[field])
      .filter(isDefined);
    const sharing = [...groupBy(numbers, ({ value }) => fold(value)).values()].filter(({ length }) => length > 1);
    for (const [first, ...others] of sharing) {
      const { sheet, cell = 'another line' } = placeOf(first);
      for (const other of others) {
        const place = placeOf(other);
        findings.add('number-duplicate', place, {
          number: other.value,
          firstCell: place.sheet === sheet ? cell : `${sheet}!${cell}`,
        });
      }
    }
  }
};
