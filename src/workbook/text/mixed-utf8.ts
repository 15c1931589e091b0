import iconv from 'iconv-lite';

// The functions here take bytes as Latin-1 text, so that patterns can search them.

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Such as é in a word, or m², which no code page gives by chance. */
const LATIN_SEQUENCE = /[a-z]\xc3[\x9f-\xbf]|\xc3[\x80-\xbf][a-z]{2}|m\xc2\xb2/;
/** About a fifth of Chinese characters are valid UTF-8 too, so fewer than these prove nothing. */
const LEAST_SEQUENCES = 4;
const LEAST_SHARE = 2 / 3;
const SAMPLE_LENGTH = 4 << 20;

const hasHighByte = (raw: string): boolean => /[\x80-\xff]/.test(raw);
const isWhole = (raw: string): boolean => !hasHighByte(raw.replace(SEQUENCE, ''));
const decode = (raw: string, encoding: string): string => iconv.decode(iconv.encode(raw, 'latin1'), encoding);
const WORD = /[@-\xff]+/g;

/** Whether the text is UTF-8 beyond chance, although some bytes or lines may not be. */
export function showsUtf8(raw: string): boolean {
  const sample = raw.slice(0, SAMPLE_LENGTH);
  const words = (sample.match(WORD) ?? []).filter(hasHighByte);
  const whole = words.filter(isWhole);
  if (whole.some((word) => LATIN_SEQUENCE.test(word))) return true;
  const sequences = sample.match(SEQUENCE)?.length ?? 0;
  const strays = sample.replace(SEQUENCE, '').replace(/[\0-\x7f]+/g, '').length;
  const isMostly = sequences >= (sequences + strays) * LEAST_SHARE || whole.length >= words.length * LEAST_SHARE;
  return sequences >= LEAST_SEQUENCES && isMostly;
}

/** The words that are not UTF-8 and have none in them. */
export const strayWords = (raw: string): string => (raw.match(WORD) ?? []).filter(isPasted).join('\n');

/** A pasted word may hold a valid sequence by chance, but more of its bytes are not part of one. */
function isPasted(word: string): boolean {
  const strays = word.replace(SEQUENCE, '').replace(/[\0-\x7f]+/g, '').length;
  return strays > (word.match(SEQUENCE)?.length ?? 0) / 2 && !LATIN_SEQUENCE.test(word);
}

/** Reads UTF-8, and in the code page what was pasted into it. A byte with nothing beside it is damage, and shown so. */
export function decodeMixed(raw: string, codePage: string): string {
  return raw.replace(/^\xef\xbb\xbf/, '').replace(/[^\r\n]+/g, (line) => {
    if (!hasHighByte(line)) return line;
    if (isWhole(line)) return decode(line, 'utf-8');
    const hasUtf8 = line.search(SEQUENCE) >= 0;
    return line.replace(/[0-9@-\xff]+/g, (word) => {
      if (isWhole(word) || (hasUtf8 && word.length === 1)) return decode(word, 'utf-8');
      if (isPasted(word)) return decode(word, codePage);
      const parts = word.split(new RegExp(`(${SEQUENCE.source})`));
      return parts.map((part, at) => decode(part, at % 2 === 1 ? 'utf-8' : codePage)).join('');
    });
  });
}
