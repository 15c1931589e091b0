import { de } from './de.ts';
import { en } from './en.ts';
import type { Language } from './language.ts';

/** Where languages share a word, the earlier one gives its meaning. */
export const LANGUAGES: Readonly<Record<string, Language>> = { en, de };
