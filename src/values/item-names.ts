import { keepingRecent } from '../support/memo.ts';
import { fold, inSeparateWords } from '../support/text.ts';
import { ACCESSORIES, ALSO_FINISHES, SORTS, THINGS } from './lexicon/items.ts';
import { abbreviates, isMistyped, stemOf } from './words.ts';

/** The name of a piece of furniture or equipment, taken apart. "Table-Coffee:Oak" is a table of the sort coffee. */
export interface ItemName {
  thing?: string;
  /** The words that are left, known sorts by their own names. */
  words: string[];
  /** All its words, as they stand. */
  stems: string[];
}

const stemsIn = (text: string): string[] => (text.replaceAll('ß', 'ss').match(/\p{L}+/gu) ?? []).map(stemOf);

const byWord = (table: Readonly<Record<string, string>>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([name, words]) => words.split(', ').map((word) => [stemsIn(word).join(' '), name])),
  );

const [THING_OF, SORT_OF] = [byWord(THINGS), byWord(SORTS)];

const LONGEST_PHRASE = 3;
/** "Tisch" ends "Couchtisch", but "bed" does not end "ribbed". */
const SHORTEST_END = 4;
const SHORTEST_START = 3;
/** These end English words that are not such a thing. */
const NEVER_AN_END = ['table', 'range', 'light', 'rail', 'washer', 'seat'];
const ENDS = [...THING_OF.keys()]
  .filter((end) => end.length >= SHORTEST_END && !NEVER_AN_END.includes(end))
  .sort((a, b) => b.length - a.length);

interface Piece {
  text: string;
  thing?: string;
}

function piecesIn(stems: string[]): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < stems.length; ) {
    let length = Math.min(LONGEST_PHRASE, stems.length - at);
    const phrase = (): string => stems.slice(at, at + length).join(' ');
    while (length > 1 && !THING_OF.has(phrase())) length--;
    const text = phrase();
    const end = THING_OF.has(text)
      ? undefined
      : ENDS.find((each) => text.endsWith(each) && text.length - each.length >= SHORTEST_START);
    if (end) pieces.push({ text: stemOf(text.slice(0, -end.length)) });
    pieces.push({ text: end ?? text, thing: THING_OF.get(end ?? text) });
    at += length;
  }
  return pieces;
}

/** A word such as "light" is a thing only at the end of its part, and else tells how another looks. */
const thingsIn = (part: Piece[]): Piece[] =>
  part.filter(({ text, thing }, at) => thing && (at === part.length - 1 || !ALSO_FINISHES.includes(text)));

/** Design tools write the thing first and its sort after a dash, and people write the sort first. */
export const parseItemName: (text: string) => ItemName = keepingRecent((text) => {
  const spaced = fold(inSeparateWords(text.replaceAll('_', '-')));
  const [main = '', ...additions] = spaced.split(/:|\b(?:with|w|for|mit|fur|avec|\d+ ?drawers?)\b/);
  const parts = main.split(/[-,(/]/).map((part) => piecesIn(stemsIn(part)));
  const rest = piecesIn(stemsIn(additions.join(' ')));
  const things = parts.map(thingsIn);
  const accessory = ACCESSORIES.flatMap((name) => things.flat().find(({ thing }) => thing === name) ?? [])[0];
  const head = accessory ?? [...things, thingsIn(rest)].flatMap((part) => part.at(-1) ?? [])[0];
  const others = piecesIn(stemsIn(spaced)).filter(({ thing }) => !thing || thing !== head?.thing);
  return {
    thing: head?.thing,
    words: others.map(({ text: word }) => SORT_OF.get(word) ?? word),
    stems: stemsIn(spaced),
  };
});

const isAmong = (word: string, words: string[]): boolean =>
  words.some((each) => each === word || isMistyped(word, each) || abbreviates(each, word));

const isSort = (word: string): boolean => Object.hasOwn(SORTS, word);

/** Whether an item of a model is what a program asks for. `maybe` is the right thing, of a sort that it does not say. */
export function isItem(wanted: ItemName, item: ItemName): 'yes' | 'maybe' | 'no' {
  if (wanted.thing && wanted.thing === item.thing) {
    if (wanted.words.every((word) => isAmong(word, item.words))) return 'yes';
    const isOtherSort =
      wanted.words.some(isSort) && item.words.some((word) => isSort(word) && !wanted.words.includes(word));
    return isOtherSort ? 'no' : 'maybe';
  }
  const isAccessory = !!item.thing && ACCESSORIES.includes(item.thing);
  if (wanted.thing || isAccessory || wanted.stems.length === 0) return 'no';
  const hasAllWords = wanted.stems.every((word) => item.stems.some((each) => each === word || isMistyped(word, each)));
  return hasAllWords || item.stems.includes(wanted.stems.join('')) ? 'yes' : 'no';
}
