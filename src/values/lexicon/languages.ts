import type { Words } from './concepts.ts';
import { ARABIC } from './words/arabic.ts';
import { CHINESE } from './words/chinese.ts';
import { CZECH } from './words/czech.ts';
import { DANISH } from './words/danish.ts';
import { DUTCH } from './words/dutch.ts';
import { ENGLISH } from './words/english.ts';
import { FINNISH } from './words/finnish.ts';
import { FRENCH } from './words/french.ts';
import { GERMAN } from './words/german.ts';
import { ICELANDIC } from './words/icelandic.ts';
import { INDONESIAN } from './words/indonesian.ts';
import { ITALIAN } from './words/italian.ts';
import { JAPANESE } from './words/japanese.ts';
import { KOREAN } from './words/korean.ts';
import { NORWEGIAN } from './words/norwegian.ts';
import { POLISH } from './words/polish.ts';
import { PORTUGUESE } from './words/portuguese.ts';
import { RUSSIAN } from './words/russian.ts';
import { SPANISH } from './words/spanish.ts';
import { SWEDISH } from './words/swedish.ts';
import { TURKISH } from './words/turkish.ts';

/** The languages that have words for every concept. */
export const LANGUAGES: Record<string, Words> = {
  ENGLISH,
  GERMAN,
  FRENCH,
  DUTCH,
  SPANISH,
  PORTUGUESE,
  ITALIAN,
  SWEDISH,
  NORWEGIAN,
  DANISH,
  FINNISH,
  RUSSIAN,
  JAPANESE,
  CHINESE,
  KOREAN,
  POLISH,
  CZECH,
  TURKISH,
  INDONESIAN,
  ARABIC,
};

export const LEXICON: Partial<Words>[] = [...Object.values(LANGUAGES), ICELANDIC];
