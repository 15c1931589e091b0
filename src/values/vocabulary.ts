import { keepingRecent } from '../support/memo.ts';
import { inSeparateWords } from '../support/text.ts';
import type { Concept } from './lexicon/concepts.ts';
import { inPlainLetters } from './lexicon/letters.ts';
import { lookUpConcepts } from './lexicon/look-up.ts';

export type { Concept };

const foundIn = keepingRecent((text) => lookUpConcepts(inPlainLetters(inSeparateWords(text))));

/** Whether a text has a word for the concept. */
export const mentions = (text: string, concept: Concept): boolean => foundIn(text).within.includes(concept);

/** Whether a text is a word for the concept, and nothing more. */
export const isJust = (text: string, concept: Concept): boolean => foundIn(text).alone.includes(concept);

export const conceptsIn = (text: string): Set<Concept> => new Set(foundIn(text).within);
