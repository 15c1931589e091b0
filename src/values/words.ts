import { distance } from 'fastest-levenshtein';

// Whether two words of a name are the same word.

/** Without a plural or a joining ending, and with umlauts as their plain vowels, however they were typed. */
export const stemOf = (word: string): string =>
  word
    .replace(/([aou])e/g, '$1')
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=ch|sh|x)es$|(?<=..[^s])s$/, '');

/** "Lab" may be cut from "laboratory", but "la" could be cut from anything. */
const SHORTEST_ABBREVIATION = 3;
/** Shorter words differ by one letter by chance, as "hall" and "mall" do. */
const LETTERS_FOR_ONE_SLIP = 5;
const LETTERS_FOR_TWO_SLIPS = 10;

/** Whether `short` is the start of `long`, or a start and some consonants, as in "strg" and "dégt". */
export function abbreviates(short: string, long: string): boolean {
  if (short.length < SHORTEST_ABBREVIATION || short.length >= long.length || short[0] !== long[0]) return false;
  if (long.startsWith(short)) return true;
  const start = short.replace(/(?<=.)[b-df-hj-np-tv-z]+$/, '');
  const isContraction = start.length === 1 || (start !== short && short.at(-1) === long.at(-1));
  if (!isContraction || !long.startsWith(start)) return false;
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}

const sorted = (word: string): string => [...word].sort().join('');

export function isMistyped(one: string, other: string): boolean {
  const letters = Math.max(one.length, other.length);
  if (letters < LETTERS_FOR_ONE_SLIP || one[0] !== other[0]) return false;
  const slips = distance(one, other);
  const areSwapped = slips === 2 && sorted(one) === sorted(other);
  // A wrong letter this early is another word more often than a slip: "waiting" and "writing".
  const startsOtherwise = one.length === other.length && one[1] !== other[1];
  return areSwapped || (!startsOtherwise && slips <= (letters < LETTERS_FOR_TWO_SLIPS ? 1 : 2));
}
