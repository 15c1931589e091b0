import { fold } from '../../../support/text.ts';

/** Stands for punctuation or a word after which a name only says more about its room: "Store for kitchen". */
export const BREAK = ',';

/** Runs of one script, so that `会議室A` and `WC1` come apart, and punctuation. Digits are dropped. */
const TOKEN = /[a-z\u00df-\u024f]+|[\u0400-\u04ff]+|[\u0621-\u064a]+|[\u3005-\u30fa\u30fc-\ud7a3]+|[,;:(/]| - /g;

/** Letters that `fold` keeps, but that capitals or hasty typing lose. Arabic vowel signs go altogether. */
const LOOSE_LETTER = /[ßıłøæأإآةى\u0640\u064b-\u0652]/g;
// biome-ignore format: a plain list
const PLAIN: Record<string, string> = { ß: 'ss', ı: 'i', ł: 'l', ø: 'o', æ: 'ae', أ: 'ا', إ: 'ا', آ: 'ا', ة: 'ه', ى: 'ي' };

/** Words that are dropped, so that "sala de reuniones" is "sala reuniones", or that act as punctuation. */
const SMALL_WORDS = new Map<string, string>([
  ...'de del des du d da do das dos di della per la le l s the'.split(' ').map((word) => [word, ''] as const),
  ...'for with of incl near fur mit , ; : ( /'.split(' ').map((word) => [word, BREAK] as const),
  [' - ', BREAK],
]);

const ARABIC_ARTICLE = 'ال';

/** The words of a name, in the form in which the lexicon holds them. */
export function tokensOf(text: string): string[] {
  const folded = fold(text);
  const plain =
    folded.search(LOOSE_LETTER) < 0 ? folded : folded.replace(LOOSE_LETTER, (letter) => PLAIN[letter] ?? '');
  const tokens: string[] = [];
  for (const word of plain.match(TOKEN) ?? []) {
    const token = SMALL_WORDS.get(word) ?? (word.startsWith(ARABIC_ARTICLE) ? word.slice(2) : word);
    if (token) tokens.push(token);
  }
  return tokens;
}
