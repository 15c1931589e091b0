import { fold } from '../../support/text.ts';

/** Forms that folding leaves apart, although writers swap them: capital I is both i and ı, and hamza is often left out. */
const SAME_LETTER: Record<string, string> = { ı: 'i', ł: 'l', أ: 'ا', إ: 'ا', آ: 'ا', ة: 'ه', ى: 'ي', ی: 'ي', ک: 'ك' };
/** With the Arabic stretching stroke and vowel marks, which are dropped. */
const VARIANTS = new RegExp(`[${Object.keys(SAME_LETTER).join('')}\u0640\u064b-\u0652]`, 'g');
/** The Arabic article, also after "and", "with" and "for". */
const ARTICLE = /(?<![\u0621-\u064a])(?:[وب]?ال|لل)(?=[\u0621-\u064a]{2})/g;

/** The form in which words and texts meet. */
export function inPlainLetters(text: string): string {
  const folded = fold(text);
  if (!/[ıł\u0621-\u06cc]/.test(folded)) return folded;
  return folded.replace(VARIANTS, (letter) => SAME_LETTER[letter] ?? '').replace(ARTICLE, '');
}

/** A word ends where its script does. Latin and Cyrillic count as one, since people mix the letters that look alike. */
export type Script = 'alphabet' | 'arabic' | 'hangul' | 'han';

/** The script of a letter of folded text, and none for a digit, a sign or a place outside the text. */
export function scriptAt(text: string, at: number): Script | undefined {
  if (at < 0 || at >= text.length) return undefined;
  const code = text.charCodeAt(at);
  // These are a to z, ß to ſ without ÷, and the small Cyrillic letters. Codes are several times quicker than a pattern.
  if (code < 0xdf) return code >= 0x61 && code <= 0x7a ? 'alphabet' : undefined;
  if ((code <= 0x17f && code !== 0xf7) || (code >= 0x430 && code <= 0x45f)) return 'alphabet';
  if (code >= 0x621 && code <= 0x64a) return 'arabic';
  if (code >= 0x3040 && code <= 0x9fff) return 'han';
  return code >= 0xac00 && code <= 0xd7a3 ? 'hangul' : undefined;
}
