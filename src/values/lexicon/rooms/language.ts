import type { Kind } from './kinds.ts';

/** The commonest kinds, for which every language has words. */
// biome-ignore format: a plain list
export const CORE_KINDS = [
  'room', 'office', 'openOffice', 'meeting', 'reception', 'waiting', 'copy', 'archive', 'staffRoom', 'kitchenette',
  'classroom', 'auditorium', 'multipurpose', 'library', 'patientRoom', 'examination', 'operating', 'laboratory',
  'apartment', 'living', 'bedroom', 'dining', 'kitchen', 'bathroom', 'laundry', 'balcony', 'restaurant', 'canteen',
  'shop', 'sportsHall', 'changing', 'shower', 'gallery', 'workshop', 'toilet', 'store', 'cleaner', 'waste', 'plant',
  'server', 'parking', 'corridor', 'lobby', 'entrance', 'stairs', 'lift',
] as const satisfies readonly Kind[];

/**
 * The words of one language. Lists are parted by commas, and a word or phrase may have a mark:
 * - `-lager` also counts at the end of a compound;
 * - `?hall` has other meanings, so it counts only alone or with a word for "room";
 * - `+copy` counts only with a word for "room", be it a separate word or the end of a compound.
 */
export interface Language {
  /** Which of two nouns names the thing: the last in "office store", the first in "almacén de oficina". */
  head: 'first' | 'last';
  /** Plurals and joining forms, as `y>ies`; `>s` adds to any word. */
  endings?: string;
  /** Another way to write any word. */
  respell?: (word: string) => string;
  rooms: Record<(typeof CORE_KINDS)[number], string> & Partial<Record<Kind, string>>;
  /** Words that are no rooms, and make none of a room that only describes them, as in "office chair". */
  others?: string;
}
