import * as spoken from './languages.ts';

export interface CodePage {
  /** As iconv-lite and a mapping name it. */
  encoding: string;
  label: string;
  /** Whether its letters stand among ASCII ones, make words of their own, or take two bytes each. */
  script: 'latin' | 'alphabet' | 'wide';
  languages: spoken.Spelling[];
  /** How unlikely such a file is before it is looked at, in bits. */
  rarity: number;
  /** What chardet calls it. */
  detectedAs?: string[];
  /** For two bytes a character: the codes that its standard sets aside for everyday characters, and for kana. */
  everyday?: [first: number, last: number];
  kana?: [first: number, last: number];
}

/** Rarities, in bits: each is 16 times as unlikely as the one before. */
const [USUAL, REGIONAL, OLD] = [0, 4, 8];

type CodePageFacts = [
  encoding: string,
  label: string,
  script: CodePage['script'],
  languages: spoken.Spelling[],
  rarity: number,
  rest?: Partial<CodePage>,
];

const as = (...detectedAs: string[]): Partial<CodePage> => ({ detectedAs });

// biome-ignore format: a table
const ROWS: CodePageFacts[] = [
  ['windows-1252', 'Western', 'latin', spoken.WESTERN, USUAL, as('windows-1252', 'ISO-8859-1')],
  ['windows-1252', 'Western', 'latin', [spoken.ICELANDIC, spoken.ESTONIAN], REGIONAL + 1, as('windows-1252', 'ISO-8859-1')],
  ['windows-1250', 'Central European', 'latin', spoken.CENTRAL, REGIONAL, as('windows-1250', 'ISO-8859-2')],
  ['windows-1254', 'Turkish', 'latin', [spoken.TURKISH], REGIONAL, as('windows-1254', 'ISO-8859-9')],
  ['windows-1257', 'Baltic', 'latin', spoken.BALTIC, REGIONAL + 1, as('windows-1257')],
  ['windows-1251', 'Cyrillic', 'alphabet', spoken.CYRILLIC, REGIONAL, as('windows-1251')],
  ['windows-1253', 'Greek', 'alphabet', [spoken.GREEK], REGIONAL, as('windows-1253', 'ISO-8859-7')],
  ['windows-1255', 'Hebrew', 'alphabet', [spoken.HEBREW], REGIONAL, as('windows-1255', 'ISO-8859-8')],
  ['windows-1256', 'Arabic', 'alphabet', [spoken.ARABIC], REGIONAL, as('windows-1256')],
  ['windows-874', 'Thai', 'alphabet', [spoken.THAI], REGIONAL, as('windows-874')],
  ['shift_jis', 'Japanese', 'wide', [spoken.JAPANESE], REGIONAL, { ...as('Shift_JIS'), everyday: [0x889f, 0x9872], kana: [0x824f, 0x8396] }],
  ['gbk', 'Simplified Chinese', 'wide', [spoken.SIMPLIFIED], REGIONAL, { ...as('GB18030'), everyday: [0xb0a1, 0xd7f9] }],
  ['big5', 'Traditional Chinese', 'wide', [spoken.TRADITIONAL], REGIONAL, { ...as('Big5'), everyday: [0xa440, 0xc67e] }],
  ['euc-kr', 'Korean', 'wide', [spoken.KOREAN], REGIONAL, { ...as('EUC-KR'), everyday: [0xb0a1, 0xc8fe] }],
  ['macintosh', 'Western, from a Mac', 'latin', spoken.WESTERN, OLD],
  ['cp850', 'Western, from DOS', 'latin', spoken.WESTERN, OLD],
  ['cp437', 'American, from DOS', 'latin', spoken.WESTERN, OLD + 1],
  ['cp852', 'Central European, from DOS', 'latin', spoken.CENTRAL, OLD + 2],
  ['cp866', 'Cyrillic, from DOS', 'alphabet', spoken.CYRILLIC, OLD],
  ['koi8-r', 'Cyrillic, from Unix', 'alphabet', spoken.CYRILLIC, OLD + 2, as('KOI8-R')],
  ['maccyrillic', 'Cyrillic, from a Mac', 'alphabet', spoken.CYRILLIC, OLD + 4],
];

/** The first wins a tie. */
export const CODE_PAGES: CodePage[] = ROWS.map(([encoding, label, script, languages, rarity, rest]) => ({
  encoding,
  label,
  script,
  languages,
  rarity,
  ...rest,
}));
