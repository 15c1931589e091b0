import { mentions } from './vocabulary.ts';

const DIVISOR = /(?:\/|\b(?:per|pro|je|par|por|pr|na)\b\.?) ?([^\s/()]+)/giu;

/** Whether a header gives an area for each person or place, as "m² / pupil" does. */
export const isPerPerson = (title: string): boolean =>
  [...title.matchAll(DIVISOR)].some(
    ([, word = '']) => mentions(word, 'person') || mentions(word, 'people') || /^pers\b/i.test(word),
  );
