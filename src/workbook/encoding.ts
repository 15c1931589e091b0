import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { maxBy, sumBy } from '../support/collections.ts';

export interface DecodedText {
  text: string;
  assumedEncoding?: string;
}

export const isKnownEncoding = (name: string): boolean => iconv.encodingExists(name);

/** A mark in the file beats the mapping, since it cannot be there by chance. */
export function decodeText(bytes: Buffer, stated?: string): DecodedText {
  const certain = markedEncoding(bytes) ?? stated ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = certain ?? (isMostlyUtf8(bytes) ? 'utf-8' : likeliestCodePage(bytes));
  return { text: iconv.decode(bytes, encoding), assumedEncoding: certain ? undefined : encoding };
}

/** One stray byte does not make a file a legacy one. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const foreign = bytes.toString('utf8', 0, 4 << 20).replace(/[\0-\x7f]+/g, '');
  return foreign.replaceAll('\ufffd', '').length >= (foreign.length * 2) / 3 && foreign.length > 0;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marks = { efbbbf: 'utf-8', fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };
  const marked = Object.entries(marks).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in its zero bytes, which all fall on one side.
  const sample = bytes.subarray(0, 4096);
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(sample.length / 20, 8 * Math.min(even, odd), 1)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Four accented letters in a row are another script, and Portuguese has õ only before e. */
const latin = (letters: string): RegExp => new RegExp(`^(?!.*([^a-z]{4}|õ(?!e)))[a-z${letters}]+$`, 'i');

/** For each code page, what a word looks like in each of its languages. The first page wins a tie. */
const CODE_PAGES: Record<string, RegExp[]> = {
  'windows-1252': [
    'àâæçéèêëîïôœùûü',
    'äöüßé',
    'áéíñóúüºª',
    'áâãàçéêíóôõúºª',
    'àèéìòóù',
    'åæøé',
    'åäöé',
    'áðéíóúýþæö',
  ].map(latin),
  'windows-1250': ['áčďéěíňóřšťúůýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'áäčďéíĺľňóôŕšťúýž', 'čćđšž', 'ăâîşţ'].map(latin),
  'windows-1251': [/^(?:[А-ЯЁІЇЄҐЂЈЉЊЋЏ]?[а-яёіїєґўђјљњћџ]+|[А-ЯЁІЇЄҐ]+)$/],
  shift_jis: [/^[a-zA-Z\u3040-\u30ff\u4e00-\u9fff々Ａ-ｚ]+$/],
};

/** Statistical detectors need pages of prose. A room list may have one accented word, so words are judged by alphabet. */
function likeliestCodePage(bytes: Buffer): string {
  const lines = bytes.toString('latin1', 0, 4 << 20).split(/[\r\n]/);
  const sample = Buffer.from(
    lines
      .filter((line) => /[\x80-\xff]/.test(line))
      .slice(0, 500)
      .join('\n'),
    'latin1',
  );
  const fit = ([encoding, alphabets]: [string, RegExp[]]): number => {
    const text = iconv
      .decode(sample, encoding)
      .replace(/[²³°±×€–—‘’“”„«»§·…\u00a0㎡](?!\p{L})|(?<!\p{L})[„“‘«]/gu, ' ');
    const words = text.split(/[\0-@[-`{-\x7f\u3000-\u3004（）①-⑳■]+/).filter((word) => /[^\0-\x7f]/.test(word));
    const share = (alphabet: RegExp): number => sumBy(words, (word) => Number(alphabet.test(word))) / words.length;
    return words.length === 0 ? 1 : Math.max(...alphabets.map(share));
  };
  return maxBy(Object.entries(CODE_PAGES), fit)?.[0] ?? 'windows-1252';
}
