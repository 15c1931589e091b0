import iconv from 'iconv-lite';
import { getOrAdd, sumBy } from '../../support/collections.ts';
import type { CodePage } from './code-pages.ts';
import type { Spelling } from './languages.ts';

/** How surprising each thing is in a room list, in bits: one more is half as likely. */
const BITS = {
  /** It counts because the second byte of a wide character may be an ASCII letter under another page. */
  asciiLetter: 4,
  accent: 2,
  usualSign: 6,
  rareSign: 11,
  kana: 7,
  usualWide: 7,
  everydayWide: 13,
  rareWide: 19,
  /** A word of another language that has the same page, such as a person's name. */
  loanWord: 6,
  misspelling: 10,
  unknown: 22,
};

const USUAL_SIGNS = /[²³ºªØ½±•°–—‘’“”„«»€£§×·…\u00a0\u3000-\u3002（），：・㎡]/;
const RARE_SIGNS = /[¹¼¾©®™µø´¥¢÷¿¡‚،؛\u2010-\u22ff①-⑳■□○●◎△※\u3003-\u301f！-～]/;
/** Where a sign takes the place of another page's letter. The sign is the third character of what is tested. */
const MISPLACED = [
  /^(?!\P{L}m[²³]).\p{L}[^\p{L}’´–—·×•\u00a0]\p{L}/su,
  /^.\p{Ll}[–—]\p{Ll}{1,2}(?!\p{L})/su,
  /^\p{L}{2}’[aeo]s?(?!\p{L})/u,
  /^.\p{L}[¿¡]/su,
  /^..[£¥¼¾]\p{Ll}{2}/su,
];
const PARTS = /[\p{L}\p{M}]+|[^\0-\x7f]/gu;

/** Shapes that no word of the script has. */
const MISSHAPEN: Record<CodePage['script'], RegExp[]> = {
  latin: [
    /\p{Ll}(?![A-Z])\p{Lu}|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}|\p{Lu}{2}(?![a-zß])\p{Ll}/u,
    /[^A-Za-z]{4}|^[^A-Za-z]{2,}$/,
  ],
  alphabet: [/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u, /[A-Za-z]/, /[A-Za-z][^A-Za-z]+[A-Za-z]|[a-z]{2}/, /^.$/],
  wide: [/[a-z][^A-Za-z]|[^A-Za-z][a-z]/, /^[A-Z]*[ｦ-ﾟ][A-Z]*$/],
};

export interface Surprise {
  bits: number;
  /** Nothing in the text is a misspelling or an unknown character. */
  isFlawless: boolean;
}

const NONE: Surprise = { bits: 0, isFlawless: true };
const flaw = (bits: number): Surprise => ({ bits, isFlawless: bits === 0 });
const fair = (bits: number): Surprise => ({ bits, isFlawless: true });
const total = (all: Surprise[]): Surprise => ({
  bits: sumBy(all, ({ bits }) => bits),
  isFlawless: all.every(({ isFlawless }) => isFlawless),
});
const least = (all: Surprise[]): Surprise => all.reduce((best, each) => (each.bits < best.bits ? each : best));

/** How unlikely the text is as words of one of the page's languages. */
export function surpriseOf(text: string, page: CodePage): Surprise {
  const known = new Map<string, Surprise>();
  const wide = (letter: string): Surprise => getOrAdd(known, letter, () => ofWideLetter(letter, page));
  // To Unicode the marks of 1º and Ø 20 are letters.
  const parts = [...text.matchAll(PARTS)].map(({ 0: part, index }) => {
    if (!/^[\p{L}\p{M}]/u.test(part) || /^([A-Za-z]{0,3}[ºª]|µ[a-z]?|Ø)$/.test(part)) {
      const around = text.slice(Math.max(0, index - 2), index).padStart(2) + text.slice(index, index + 5);
      const isMisplaced = page.script !== 'wide' && MISPLACED.some((place) => place.test(around));
      const sign = isMisplaced ? flaw(BITS.unknown) : ofSign(part);
      return page.languages.map(() => sign);
    }
    const own = page.languages.map((language) => ofWord(part, language, page, wide));
    const best = least(own);
    return own.map((each) => least([each, { ...best, bits: best.bits + BITS.loanWord }]));
  });
  return least(page.languages.map((_, at) => total(parts.map((each) => each[at] ?? NONE))));
}

function ofSign(sign: string): Surprise {
  const letters = (sign.length - 1) * BITS.asciiLetter;
  if (USUAL_SIGNS.test(sign)) return fair(BITS.usualSign + letters);
  return RARE_SIGNS.test(sign) ? fair(BITS.rareSign + letters) : flaw(BITS.unknown);
}

function ofWord(word: string, language: Spelling, page: CodePage, wide: (letter: string) => Surprise): Surprise {
  if (/^[A-Za-z]+$/.test(word)) return fair(word.length * BITS.asciiLetter);
  // The small form of İ is two characters.
  const small = word.replace(/[^İ]+/g, (letters) => letters.toLowerCase());
  const letters = [...small].map((letter) => {
    if (letter <= 'z') return fair(BITS.asciiLetter);
    return page.script === 'wide' ? wide(letter) : ofLetter(letter, language, page);
  });
  const faults = MISSHAPEN[page.script].filter((shape) => shape.test(word)).length;
  return total([...letters, flaw((faults + Number(language.never?.test(small) ?? false)) * BITS.misspelling)]);
}

/** Frequencies fall about evenly with the rank, down to this many bits from the first letter to the last. */
const SPREAD = { latin: 3, alphabet: 6.5 };

function ofLetter(letter: string, { letters }: Spelling, { script }: CodePage): Surprise {
  const rank = letters.indexOf(letter);
  if (rank < 0) return flaw(BITS.unknown);
  const spread = script === 'latin' ? SPREAD.latin : SPREAD.alphabet;
  const first = Math.log2((letters.length * (1 - 2 ** -spread)) / (spread * Math.LN2));
  return fair(first + (spread * rank) / letters.length + (script === 'latin' ? BITS.accent : 0));
}

function ofWideLetter(letter: string, { encoding, languages, everyday, kana }: CodePage): Surprise {
  if (languages.some(({ letters }) => letters.includes(letter))) return fair(BITS.usualWide);
  const [lead = 0, trail = 0] = iconv.encode(letter, encoding);
  const isIn = ([from, to] = [0, 0]): boolean => {
    const code = lead * 0x100 + trail;
    // Later extensions put rare characters under the second bytes that the standard left free.
    return code >= from && code <= to && trail >= Math.min(from % 0x100, lead < 0xa0 ? 0 : 0xff);
  };
  if (isIn(kana) || letter === 'ー') return fair(BITS.kana);
  // Half-width kana take one byte.
  if (/[ｦ-ﾟ]/.test(letter)) return fair(BITS.kana + 1);
  return isIn(everyday) ? fair(BITS.everydayWide) : flaw(BITS.rareWide);
}
