import iconv from 'iconv-lite';
import { type Candidate, type Detector, likelyCodePages } from './text/detect.ts';
import { decodeMixed, showsUtf8, strayWords } from './text/mixed-utf8.ts';
import { asUtf8, markedEncoding } from './utf8.ts';

export interface DecodedText {
  text: string;
  assumedEncoding?: string;
  possibleEncodings?: Candidate[];
}

const isUnicode = (name: string): boolean => /^(utf|ucs|unicode)/i.test(name);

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
