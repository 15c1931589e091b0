import { keepingRecent } from '../support/memo.ts';
import { Dictionary, type RoomWord } from './lexicon/rooms/dictionary.ts';
import { type Kind, USUAL_AREAS } from './lexicon/rooms/kinds.ts';
import { ROOM_LANGUAGES } from './lexicon/rooms/languages.ts';
import { BREAK, tokensOf } from './lexicon/rooms/tokens.ts';

/** A kind of room, with the smallest and the largest usual area of one in square metres. */
export interface RoomKind {
  kind: string;
  usual: readonly [low: number, high: number];
}

/** A word or phrase of a name. One that is not known has no entry. */
export interface Term {
  text: string;
  entry: RoomWord | undefined;
  /** The known word that it ends in, if it is a compound. */
  end?: string;
}

/** A longer text is a remark, which may mention any room. */
const LONGEST_NAME = 120;

/** Words that leave a doubtful word as good as alone: "Main hall" and "Bad OG", but not "Anna Hall". */
const QUALIFIER =
  /^(.{1,2}|main|small|medium|large|big|central|public|staff|male|female|shared|master|north|south|east|west|(gross|klein)e?[rs]?|damen|herren|gaste)$/;

let built: Dictionary | undefined;

/** The kind of room that a text names, if it is a known one. */
export const roomKindOf = keepingRecent((text): RoomKind | undefined => {
  if (text.length > LONGEST_NAME) return undefined;
  const kind = kindAmong(termsIn(tokensOf(text)));
  return kind && { kind, usual: USUAL_AREAS[kind] };
});

const isVague = (kind: Kind | undefined): boolean => kind === 'room' || kind === 'hall';

/** Joins tokens to the longest known phrases. */
export function termsIn(tokens: readonly string[]): Term[] {
  built ??= new Dictionary(Object.values(ROOM_LANGUAGES));
  const dictionary = built;
  const terms: Term[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const text = tokens[at] as string;
    const entry = dictionary.get(text);
    let term: Term = entry ? { text, entry } : compound(text, dictionary);
    for (let next = at + 1, phrase = text; next < tokens.length && dictionary.startsPhrase(phrase); next++) {
      if (tokens[next] === BREAK) continue;
      phrase += ` ${tokens[next]}`;
      const longer = dictionary.get(phrase);
      if (longer) [term, at] = [{ text: phrase, entry: longer }, next];
    }
    terms.push(term);
  }
  return terms;
}

/** The end of a compound names its kind, unless that only says "room" and the start says more. */
function compound(word: string, dictionary: Dictionary): Term {
  const found = dictionary.endOf(word);
  if (!found) return { text: word, entry: undefined };
  const [end, entry] = found;
  if (entry.kind !== 'room') return { text: word, entry, end };
  const start = word.slice(0, -end.length);
  const kind = (dictionary.get(start) ?? dictionary.endOf(start)?.[1])?.kind;
  return { text: word, entry: kind ? { ...entry, kind } : entry, end };
}

/** The most specific kind that the terms of a name give. */
export function kindAmong(terms: readonly Term[]): Kind | undefined {
  let best: RoomWord | undefined;
  let settled = false;
  for (let at = 0; at < terms.length; at++) {
    const { text, entry } = terms[at] as Term;
    const specific = best !== undefined && !isVague(best.kind);
    if (text === BREAK) settled = specific;
    if (!entry?.kind || !namesRoom(terms, at, entry)) continue;
    // In "office store" the later noun names the room, but not in "office for stores".
    const isLaterHead = !settled && best?.head === 'last' && !isVague(entry.kind);
    if (!specific || isLaterHead) best = entry;
  }
  return best?.kind;
}

function namesRoom(terms: readonly Term[], at: number, { kind, mark, head }: RoomWord): boolean {
  const before = terms[at - 1]?.entry;
  const after = terms[at + 1]?.entry;
  if (isOther(after, 'last') && head === 'last') return false;
  if (isOther(before, 'first')) return false;
  if (mark !== '?' && mark !== '+') return true;
  if (after?.kind === 'room' || (before?.kind === 'room' && before.head === 'first')) return true;
  // An "exhibition hall" stays a hall, as it may be far larger than a room of the same use.
  if (kind === 'hall' && before?.kind) return true;
  return mark === '?' && terms.every(({ text }, other) => other === at || QUALIFIER.test(text));
}

const isOther = (entry: RoomWord | undefined, head: RoomWord['head']): boolean => entry?.head === head && !entry.kind;
