import type { Class, Entry } from './schema.ts';

/** Every field that holds ids, with the classes that they may name. A parent is of the entry's own class. */
export const LINKS = {
  parent: [],
  place: ['environments'],
  zone: ['environments'],
  type: ['types'],
  environments: ['environments'],
  people: ['people'],
  needs: ['needs'],
  subject: ['environments', 'types', 'people', 'activities'],
  target: ['environments'],
  askedBy: ['people'],
  need: ['needs'],
} satisfies Record<string, Class[]>;

type LinkField = keyof typeof LINKS;

export const linksOf = (entry: Entry): Partial<Record<LinkField, string | string[]>> => entry;
