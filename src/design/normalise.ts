import { mendText } from './mend-text.ts';

const [QUOTE, STAR, DOLLAR = 0, SLASH, EQUALS, OPEN, COMMA, LOWER_A = 0, LOWER_Z = 0] = Buffer.from("'*$/=(,az");

const BACKSLASH = 0x5c;
const LAST_ASCII = 0x7f;

/** The entities in which `*` rightly stands for a derived attribute. */
const DERIVING = /^\s*IFC(SIUNIT|GEOMETRICREPRESENTATIONSUBCONTEXT|ORIENTEDEDGE|MIRROREDPROFILEDEF)\b/i;

/** A schema with any suffix, as in `IFC4_ADD2` or `IFC4X3_DEV`. */
const EDITION = /(?<=FILE_SCHEMA\s*\(\s*\(\s*)'(IFC2X3|IFC4X[123]|IFC4(?!X\d))[^']*'/i;

/**
 * Mends what exporters write and web-ifc does not take. It skips a `*` that stands for an unset attribute, and reads
 * every later attribute one place early; it passes over an entity whose name is not in capitals; it knows no editions;
 * it reads a text as empty if one character of it is not written as the standard says.
 */
export function normalise(bytes: Uint8Array): Buffer {
  const original = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let result = original;
  const editable = (): Buffer => {
    if (result === original) result = Buffer.from(original);
    return result;
  };

  const edition = EDITION.exec(original.toString('latin1', 0, 65_536));
  if (edition) editable().write(`'${edition[1]?.toUpperCase()}'`.padEnd(edition[0].length), edition.index, 'latin1');

  const mended: { start: number; end: number; text: string }[] = [];
  for (let at = 0, entity = 0, before = 0; at < original.length; at++) {
    const byte = original[at] ?? 0;
    if (byte === QUOTE) {
      const start = at + 1;
      at = endOfText(original, start);
      if (!isPlain(original, start, at))
        mended.push({ start, end: at, text: mendText(original.toString('latin1', start, at)) });
    } else if (byte === SLASH && original[at + 1] === STAR) at = original.indexOf('*/', at + 2) + 1 || -1;
    else if (byte === EQUALS) entity = at + 1;
    else if (byte >= LOWER_A && byte <= LOWER_Z) editable()[at] = byte - 32;
    else if (byte === STAR && (before === OPEN || before === COMMA)) {
      if (!DERIVING.test(original.toString('latin1', entity, entity + 45))) editable()[at] = DOLLAR;
    }
    if (at < 0) break;
    if (byte > 32) before = byte;
  }
  if (mended.length === 0) return result;
  const pieces = mended.flatMap(({ start, text }, index) => [
    result.subarray(mended[index - 1]?.end ?? 0, start),
    Buffer.from(text, 'latin1'),
  ]);
  return Buffer.concat([...pieces, result.subarray(mended.at(-1)?.end)]);
}

/** Where the quote is that closes a text, or -1. One that is doubled, or is the letter of a `\S\`, does not. */
function endOfText(bytes: Buffer, start: number): number {
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at] !== QUOTE) continue;
    const isLetter = bytes[at - 1] === BACKSLASH && /^\\S\\'[^,)]/.test(bytes.toString('latin1', at - 3, at + 2));
    if (bytes[at + 1] === QUOTE) at++;
    else if (!isLetter) return at;
  }
  return -1;
}

function isPlain(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === BACKSLASH || (bytes[at] ?? 0) > LAST_ASCII) return false;
  return true;
}
