import { roomKindOf } from './room-kinds.ts';
import { type Concept, conceptsIn, isJust, mentions } from './vocabulary.ts';

const DIVISOR = /(?:\/|\b(?:per|pro|je|par|por|pr|na)\b\.?) ?([^\s/()]+)/giu;

/** Whether a header gives an area for each person or place, as "m² / pupil" does. */
export const isPerPerson = (title: string): boolean =>
  [...title.matchAll(DIVISOR)].some(
    ([, word = '']) => mentions(word, 'person') || mentions(word, 'people') || /^pers\b/i.test(word),
  );

/** What a header speaks of. "Area / room" means the area of each room, although it has no word for "each". */
export function conceptsInHeader(title: string): Set<Concept> {
  const concepts = conceptsIn(title);
  const divided = [...title.matchAll(DIVISOR)].find(([, word = '']) => isJust(word, 'name'));
  return divided && mentions(title.slice(0, divided.index), 'area') ? concepts.add('each') : concepts;
}

/** Whether a cell says nothing but "per person", which "Cafeteria (15 sf / pupil)" does not. */
export const isPerPersonAlone = (text: string): boolean => text.search(DIVISOR) === 0 && isPerPerson(text);

/** Whether a row's label names a figure that is worked out from the totals, as "Net area per bed" does. */
export const isDerivedFigure = (label: string): boolean =>
  /\b(per|je|pro|par|por|average|avg|mean|ratio|efficiency|check|variance|difference|target|budget)\b|\p{L} ?[/:] ?(\p{L}|$)|%/iu.test(
    label,
  ) && !roomKindOf(label.split(/\b(?:per|je|pro|par|por)\b|\//i)[0] ?? '');
