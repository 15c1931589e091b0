import type { Words } from '../concepts.ts';

/** Only enough to find the columns and the total. */
export const ICELANDIC: Partial<Words> = {
  name: 'rými',
  area: 'flatarmál',
  quantity: 'fjöldi',
  total: 'samtals',
};
