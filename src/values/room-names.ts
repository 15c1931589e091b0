import { unique } from '../support/collections.ts';
import { keepingRecent } from '../support/memo.ts';
import { fold, inSeparateWords } from '../support/text.ts';
import type { Kind } from './lexicon/rooms/kinds.ts';
import type { Language } from './lexicon/rooms/language.ts';
import { ABBREVIATIONS, FILLERS, INITIALS, QUALIFIERS, STORED_KINDS } from './lexicon/rooms/qualifiers.ts';
import { BREAK, tokensOf } from './lexicon/rooms/tokens.ts';
import { kindAmong, type Term, termsIn } from './room-kinds.ts';
import { stemOf } from './words.ts';

/** A word or a known phrase of a name. */
export interface Word {
  stem: string;
  kind?: Kind;
  language?: Language;
}

/** A room's name, taken apart. "Staff WC 2" is a toilet, for staff, with the label 2. */
export interface RoomName {
  /** All its letters, without spaces, labels or a word for "room". */
  letters: string;
  words: Word[];
  /** The same with no phrases joined, since the other name may have their words in another order. */
  singleWords: Word[];
  kind?: Kind;
  /** By group, such as `users`, the meanings of its qualifying words. */
  qualifiers: Map<string, string[]>;
  /** The numbers and single letters that tell it from its like. */
  label: string;
  /** It says only that it is a room, as "Room 12" does. */
  isBare: boolean;
  /** It lists things, as "Reception / Waiting" does. */
  isList: boolean;
}

const MEANINGS = new Map(
  Object.entries(QUALIFIERS).flatMap(([group, meanings]) =>
    Object.entries(meanings).flatMap(([meaning, words]) =>
      words.split(' ').map((word) => [stemOf(word), { group, meaning }] as const),
    ),
  ),
);

/** The start of a compound may have a letter that joins it to the rest. */
const meaningOf = (word: string): { group: string; meaning: string } | undefined =>
  MEANINGS.get(stemOf(word)) ?? MEANINGS.get(word.replace(/e?n$/, ''));

const LABEL = /\d+|(?<![\p{L}'])(?:[a-z]|i{2,3}|iv|vi{1,3})(?![\p{L}']|-ray)/gu;

/** The same name is in a program and a model many times. */
export const parseRoomName: (text: string) => RoomName = keepingRecent((text) => {
  const folded = fold(inSeparateWords(text)).replace(/\bw\.c\b\.?/g, 'wc');
  const labels = (folded.match(LABEL) ?? []).map((each) => each.replace(/^0+(?=\d)/, ''));
  const spelt = folded.replace(
    /[a-z]+/g,
    (word) => (Object.hasOwn(ABBREVIATIONS, word) && ABBREVIATIONS[word]) || word,
  );
  const terms = termsIn(tokensOf(spelt.replace(/[&+]/g, ',')));
  const all = terms.flatMap(partsOf).filter(saysSomething);
  // A "linen store" is the room that others call "linen".
  const stored = all.find(({ entry }) => isOneOf(entry?.kind, STORED_KINDS));
  const parts = all.filter(({ entry }) => !stored || !isOneOf(entry?.kind, ['store', 'closet']));
  const found = parts.length < all.length ? stored?.entry?.kind : kindAmong(terms);
  // It is known to be the name of a room, so a word that could mean something else counts here.
  const kind = found && found !== 'room' ? found : parts.findLast(({ entry }) => entry)?.entry?.kind;

  const letters = INITIALS.find(({ kinds }) => isOneOf(kind, kinds))?.letters ?? {};
  const qualifying = [
    ...parts.flatMap(({ text: phrase }) => phrase.split(' ')),
    ...labels.flatMap((label) => letters[label] ?? []),
    ...(kind === 'accessibleToilet' ? ['accessible'] : []),
    ...(kind === 'dirtyUtility' ? ['dirty'] : []),
  ];
  const qualifiers = new Map<string, string[]>();
  for (const { group, meaning } of qualifying.flatMap((word) => meaningOf(word) ?? []))
    qualifiers.set(group, unique([...(qualifiers.get(group) ?? []), meaning]).sort());

  const singles = parts.flatMap(({ text: phrase }) => phrase.split(' ').flatMap((word) => termsIn([word])));
  return {
    letters: stemOf(parts.map(({ text: word }) => word.replaceAll(' ', '')).join('')),
    words: wordsAmong(parts),
    singleWords: wordsAmong(singles.filter(saysSomething)),
    kind,
    qualifiers,
    label: labels.filter((label) => !letters[label]).join(' '),
    isBare: parts.length === 0 && found === 'room',
    isList: /[/&+,]|\b(and|und|with|mit)\b/.test(folded),
  };
});

const isOneOf = (kind: Kind | undefined, kinds: readonly Kind[]): boolean => !!kind && kinds.includes(kind);

/** Without the qualifying words, unless one is also what names the room, as in "Ladies" and "Staff room". */
function wordsAmong(terms: Term[]): Word[] {
  const nouns = terms.filter(({ text }) => !meaningOf(text));
  const naming = nouns.length > 0 ? nouns : terms;
  return naming.map(({ text, entry }) => ({ stem: stemOf(text), kind: entry?.kind, language: entry?.language }));
}

/** A compound as its two parts: "Personaltoilette", and "Wohnzimmer". */
function partsOf(term: Term): Term[] {
  if (!term.end) return [term];
  const start = term.text.slice(0, -term.end.length);
  return start === '' ? [term] : [...termsIn([start]).flatMap(partsOf), ...termsIn([term.end])];
}

const saysSomething = ({ text, entry }: Term): boolean =>
  text !== BREAK && entry?.kind !== 'room' && !FILLERS.includes(text) && !/^([a-z]|i{2,3}|iv|vi{1,3})$/.test(text);
