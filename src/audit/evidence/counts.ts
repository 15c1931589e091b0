import { extractor } from '../../mapping/language/pattern.ts';

/** "3 x Office", "Office (x3)", "Office (3x)" and "Offices (3)", but not "Office 10 x 12" or "Office (3)". */
const HAS_COUNT = /^\d+ ?[x×] \p{L}|\p{L}[ (]+[x×] ?\d+\)?$|\(\d+ ?[x×]\)|[^su]s ?\(\d{1,2}\)$/iu;

/** The pattern by which a mapping takes that count from the name. */
export const COUNT_IN_NAME = '/(\\d+)(?: ?[x×](?:[ )]|$)|\\)?$)/';

export const roomsCountedIn = (name: string): number =>
  HAS_COUNT.test(name) ? Number(extractor(COUNT_IN_NAME)(name)) : 1;

/** The 5 of "Aule (5)", which may be a count, the seats or a serial number. */
export const bracketedIn = (name: string): number => Number(/\p{L} ?\((\d{1,2})\)$/u.exec(name)?.[1] ?? 0);

/** How many storeys "2-8" or "L2 to L8" are. */
export function storeysIn(text: string): number {
  const [, from, to] = /^\D*(\d{1,2}) ?(?:[-–]|to) ?\p{L}?(\d{1,2})$/u.exec(text) ?? [];
  return from && to ? Number(to) - Number(from) + 1 : 1;
}
