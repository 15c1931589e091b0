/** The pieces of a text that are not plain: escapes in either case, a backslash that starts none, and raw bytes. */
const PIECES =
  /\\\\|\\[Xx][24]\\[\da-fA-F]*\\[Xx]0\\|\\[Xx]\\[\da-fA-F]{2}|\\P[A-I]\\|\\[Ss]\\(?:''|[ -~])|\\|[\x80-\xff]+/g;

/** What Windows-1252 has where Latin-1 has control codes. Exporters that say Latin-1 write these. */
const WINDOWS_LETTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8 = new TextDecoder('utf-8', { fatal: true });

function decode(raw: string): string {
  try {
    return UTF8.decode(Buffer.from(raw, 'latin1'));
  } catch {
    return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_LETTERS.charAt(byte.charCodeAt(0) - 0x80));
  }
}

const escaped = (text: string): string =>
  `\\X2\\${Buffer.from(text, 'utf16le').swap16().toString('hex').toUpperCase()}\\X0\\`;

/** A text of a STEP file, given with one character to a byte, as the standard would have it written. */
export const mendText = (raw: string): string =>
  raw.replace(PIECES, (piece) => {
    if (!piece.startsWith('\\')) return escaped(decode(piece));
    if (piece === '\\') return '\\\\';
    if (!/^\\S/i.test(piece)) return piece.toUpperCase();
    return piece.endsWith("'") ? escaped('§') : `\\S${piece.slice(2)}`;
  });
