import { append } from '../../../support/collections.ts';
import type { Kind } from './kinds.ts';
import type { Language } from './language.ts';
import { BREAK, tokensOf } from './tokens.ts';

export interface RoomWord {
  /** None for a word that is known to be no room. */
  kind: Kind | undefined;
  /** See `Language`. */
  mark: string;
  head: Language['head'];
  language: Language;
}

/** A word as it is looked up, with what is known of it. */
type DictionaryEntry = [text: string, entry: RoomWord];

const MARK = /^[-?+]/;

/** Shorter words are abbreviations, and an ending would make another word of them: "it", "its". */
const SHORTEST_INFLECTED = 3;

/** The last two letters as one number, which is quicker to look up than a slice. */
const lastLetters = (word: string): number =>
  (word.charCodeAt(word.length - 2) << 16) | word.charCodeAt(word.length - 1);

const listed = (list = ''): string[] => (list ? list.split(/,\s+/) : []);

/** The words of all languages in all their forms. */
export class Dictionary {
  readonly #entries = new Map<string, RoomWord>();
  readonly #phraseStarts = new Set<string>();
  /** Ends of compounds by their last two letters (or their only one), the longest first. */
  readonly #ends = new Map<number, DictionaryEntry[]>();

  constructor(languages: readonly Language[]) {
    const inflected: DictionaryEntry[] = [];
    for (const language of languages) {
      const endings = listed(language.endings).map((ending) => ending.split('>'));
      for (const [key, entry] of wordsOf(language)) {
        this.#add(key, entry);
        for (const [from = '', to = ''] of endings) {
          if (key.endsWith(from) && key.length >= SHORTEST_INFLECTED) {
            inflected.push([key.slice(0, key.length - from.length) + to, entry]);
          }
        }
      }
    }
    // A listed word comes before a made one: "offices" is not just more than one office.
    for (const [key, entry] of inflected) this.#add(key, entry);
    for (const ends of this.#ends.values()) ends.sort(([a], [b]) => b.length - a.length);
  }

  get(key: string): RoomWord | undefined {
    return this.#entries.get(key);
  }

  startsPhrase(key: string): boolean {
    return this.#phraseStarts.has(key);
  }

  /** The longest known end of a compound. */
  endOf(word: string): DictionaryEntry | undefined {
    const longer = this.#ends.get(lastLetters(word))?.find(([end]) => word.endsWith(end));
    return longer ?? this.#ends.get(word.charCodeAt(word.length - 1))?.[0];
  }

  #add(key: string, entry: RoomWord): void {
    if (!this.#entries.has(key)) this.#entries.set(key, entry);
    for (let at = key.indexOf(' '); at > 0; at = key.indexOf(' ', at + 1)) this.#phraseStarts.add(key.slice(0, at));
    if (entry.mark !== '-') return;
    append(this.#ends, lastLetters(key), [key, entry]);
  }
}

/** The listed words of a language, as they are looked up. */
export function* wordsOf(language: Language): Generator<DictionaryEntry> {
  const { rooms, others, head, respell } = language;
  const lists = [...Object.entries(rooms), [undefined, others]] as [Kind | undefined, string | undefined][];
  for (const [kind, list] of lists) {
    for (const word of listed(list)) {
      const entry = { kind, head, language, mark: MARK.exec(word)?.[0] ?? '' };
      const other = respell?.(word) ?? word;
      for (const spelling of other === word ? [word] : [word, other]) {
        yield [
          tokensOf(spelling)
            .filter((token) => token !== BREAK)
            .join(' '),
          entry,
        ];
      }
    }
  }
}
