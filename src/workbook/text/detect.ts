import iconv from 'iconv-lite';
import { groupBy } from '../../support/collections.ts';
import { CODE_PAGES } from './code-pages.ts';
import { surpriseOf } from './surprise.ts';

/** chardet's `analyse`. Its confidence is from 0 to 100. */
export type Detector = (bytes: Uint8Array) => { name: string; confidence: number }[];

export interface Candidate {
  encoding: string;
  label: string;
  /** The file's words outside ASCII, one to a line, as this page shows them. */
  words: string;
  /** A word as another page shows its bytes. */
  recode(word: string, encoding: string): string;
}

/** Enough to settle any file, and to hold its headers and first names. */
const MOST_WORDS = 1000;
const LONGEST_WORD = 120;
/** What the detector's full confidence is worth, in bits. It needs pages of prose to reach that. */
const DETECTOR_BITS = 12;
/** A page that is less than so many bits behind the best may be the right one. */
const DOUBT_BITS = 8;
/** Another script has to lead flawless Western text by this much. */
const TIE_BITS = 2;
const MOST_CANDIDATES = 5;

/** The code pages that the bytes, given as Latin-1, may be in. The likeliest is first, and is alone if they settle it. */
export function likelyCodePages(raw: string, detect?: Detector): Candidate[] {
  const sample = iconv.encode(foreignWords(raw).join('\n'), 'latin1');
  const detected = detect?.(sample) ?? [];
  const ranked = CODE_PAGES.map((page) => {
    const words = iconv.decode(sample, page.encoding);
    const { bits, isFlawless } = surpriseOf(words, page);
    const confidence = detected.find(({ name }) => page.detectedAs?.includes(name))?.confidence ?? 0;
    return { page, words, isFlawless, bits: bits + page.rarity - (DETECTOR_BITS * confidence) / 100 };
  }).sort((a, b) => a.bits - b.bits);

  const [best] = ranked;
  const close = ranked.filter(({ bits }) => bits < (best?.bits ?? 0) + DOUBT_BITS);
  // Most files are Western, and nearly every Western word is also a possible word of some other page.
  const western = ranked.find(({ page, isFlawless }) => page === CODE_PAGES[0] && isFlawless);
  const isPlainWestern = western && best && (best.page.script === 'latin' || western.bits < best.bits + TIE_BITS);
  return [...groupBy(isPlainWestern ? [western] : close, ({ words }) => words).values()]
    .flatMap((alike) => alike.slice(0, 1))
    .slice(0, MOST_CANDIDATES)
    .map(({ page: { encoding, label }, words }) => ({
      encoding,
      label,
      words,
      recode: (word, other) => iconv.decode(iconv.encode(word, encoding), other),
    }));
}

/** Each counts once, as a repeated word is no further evidence. No page has a second byte below "@". */
function foreignWords(raw: string): string[] {
  const words = new Set<string>();
  for (const [word] of raw.matchAll(/[@-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word.slice(0, LONGEST_WORD)).size === MOST_WORDS) break;
  }
  return [...words];
}
