import { bufferOf } from '../support/bytes.ts';
import { mendText } from './mend-text.ts';

const [QUOTE, STAR, DOLLAR = 0, SLASH, EQUALS, OPEN, COMMA, LOWER_A = 0, LOWER_Z = 0] = Buffer.from("'*$/=(,az");

const BACKSLASH = 0x5c;
const LAST_ASCII = 0x7f;
const SPACE = 0x20;
/** What a small letter's code has above its capital's. */
const CASE_OFFSET = 32;
/** The schema is named in the header, which is never longer. */
const HEADER_BYTES = 65_536;
/** Enough for the longest name in `DERIVING`, with some blanks before it. */
const ENTITY_NAME_BYTES = 45;

/** The entities in which `*` rightly stands for a derived attribute. */
const DERIVING = /^\s*IFC(SIUNIT|GEOMETRICREPRESENTATIONSUBCONTEXT|ORIENTEDEDGE|MIRROREDPROFILEDEF)\b/i;

/** A schema with any suffix, as in `IFC4_ADD2` or `IFC4X3_DEV`. */
const EDITION = /(?<=FILE_SCHEMA\s*\(\s*\(\s*)'(IFC2X3|IFC4X[123]|IFC4(?!X\d))[^']*'/i;

/**
 * Mends what exporters write and web-ifc misreads:
 * - a `*` for an unset attribute becomes `$`, or every later attribute would be read one place early;
 * - names of entities are put in capitals, or they would be passed over;
 * - a schema loses its edition, so `IFC4_ADD2` becomes `IFC4`;
 * - texts are escaped as the standard says, or they would be read as empty.
 */
export function normalise(bytes: Uint8Array): Buffer {
  const original = bufferOf(bytes);
  let result = original;
  const editable = (): Buffer => {
    if (result === original) result = Buffer.from(original);
    return result;
  };

  const edition = EDITION.exec(original.toString('latin1', 0, HEADER_BYTES));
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
    else if (byte >= LOWER_A && byte <= LOWER_Z) editable()[at] = byte - CASE_OFFSET;
    else if (byte === STAR && (before === OPEN || before === COMMA)) {
      if (!DERIVING.test(original.toString('latin1', entity, entity + ENTITY_NAME_BYTES))) editable()[at] = DOLLAR;
    }
    if (at < 0) break;
    if (byte > SPACE) before = byte;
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
