import { ar } from './ar.ts';
import { cs } from './cs.ts';
import { da } from './da.ts';
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { fi } from './fi.ts';
import { fr } from './fr.ts';
import { id } from './id.ts';
import { it } from './it.ts';
import { ja } from './ja.ts';
import { ko } from './ko.ts';
import type { Language } from './language.ts';
import { nl } from './nl.ts';
import { no } from './no.ts';
import { pl } from './pl.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';
import { sv } from './sv.ts';
import { tr } from './tr.ts';
import { zh } from './zh.ts';

/** Where languages share a word, the earlier one gives its meaning. */
// biome-ignore format: a plain list
export const ROOM_LANGUAGES: Readonly<Record<string, Language>> = {
  en, de, fr, nl, es, pt, it, sv, no, da, fi, ru, pl, cs, tr, id, ar, ja, zh, ko,
};
