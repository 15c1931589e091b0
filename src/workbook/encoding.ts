import iconv from 'iconv-lite';
import { type Candidate, type Detector, likelyCodePages } from './text/detect.ts';
import { decodeMixed, showsUtf8, strayWords } from './text/mixed-utf8.ts';

export interface DecodedText {
  text: string;
  assumedEncoding?: string;
  possibleEncodings?: Candidate[];
}

export const isKnownEncoding = (name: string): boolean => iconv.encodingExists(name);

const isUnicode = (name: string): boolean => /^(utf|ucs|unicode)/i.test(name);

/** The text, if it is valid UTF-8 and has no mark of another encoding. */
export function asUtf8(bytes: Buffer): string | undefined {
  if ((markedEncoding(bytes) ?? 'utf-8') !== 'utf-8') return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * A mark in the file beats the mapping, since it cannot be there by chance. So does text that is plainly UTF-8: a
 * mapping that names a code page also serves the next project, which may be saved otherwise.
 */
export function decodeText(bytes: Buffer, stated?: string, detect?: Detector): DecodedText {
  const marked = markedEncoding(bytes);
  const unicode = marked ?? (stated && isUnicode(stated) ? stated : undefined);
  if (unicode && !/^utf-?8$/i.test(unicode)) return { text: iconv.decode(bytes, unicode) };
  const codePage = stated && !isUnicode(stated) ? stated : undefined;
  const valid = unicode || !codePage ? asUtf8(bytes) : undefined;
  if (valid !== undefined) return { text: valid };

  const raw = iconv.decode(bytes, 'latin1');
  const isMixed = unicode !== undefined || showsUtf8(raw);
  const decodeIn = (page: string): string => (isMixed ? decodeMixed(raw, page) : iconv.decode(bytes, page));
  if (codePage) return { text: decodeIn(codePage) };
  const candidates = likelyCodePages(isMixed ? strayWords(raw) : raw, detect);
  const taken = candidates[0]?.encoding ?? 'windows-1252';
  return {
    text: decodeIn(taken),
    assumedEncoding: isMixed ? `utf-8, and in places as ${taken}` : taken,
    possibleEncodings: candidates.length > 1 ? candidates : undefined,
  };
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
