import { unique } from '../support/collections.ts';
import { fold, formatNumber, shorten, squeeze } from '../support/text.ts';
import type { AreaUnit } from '../support/units.ts';

/** A name is cut where it would bury the sentence. */
const LONGEST_NAME = 60;
const MOST_NAMED = 3;
const LONGEST_ID = 32;

export const called = (name: string): string => `"${shorten(squeeze(name), LONGEST_NAME)}"`;

/** `"Lab"`, `"Lab" and "Store"`, or `"Lab", "Store", "Hall" and 4 more`. */
export function listed(names: string[]): string {
  const all = unique(names);
  const parts = all.slice(0, MOST_NAMED).map(called);
  if (all.length > MOST_NAMED) parts.push(`${formatNumber(all.length - MOST_NAMED)} more`);
  const last = parts.pop() ?? '';
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}

/** Picks the words for one thing or for several. */
export const inflect = (names: string[]): ((one: string, several: string) => string) => {
  const isOne = unique(names).length === 1;
  return (one, several) => (isOne ? one : several);
};

/** A text as a part of an id, which a shell takes without quotation marks. */
export const slug = (text: string): string =>
  [...(fold(text).match(/[\p{L}\p{N}]+/gu) ?? []).join('-')].slice(0, LONGEST_ID).join('').replace(/-$/, '');

/** A column as the id of a choice. */
export const columnId = ({ letters }: { letters: string }): string => `column-${letters.toLowerCase()}`;

/** What a word in the name of a sheet or a block suggests. It completes "its name suggests …". */
export const SUGGESTIONS = {
  copy: 'an earlier version',
  dropped: 'rooms that were dropped',
  existing: 'rooms that exist already',
  outdoor: 'outdoor areas',
  plot: 'land',
  optional: 'optional rooms',
  alternative: 'an alternative',
  reference: 'a reference',
};

export const UNIT_WORDS: Record<AreaUnit, string> = { m2: 'square metres', ft2: 'square feet' };

export const otherUnit = (unit: AreaUnit): AreaUnit => (unit === 'm2' ? 'ft2' : 'm2');
