const [QUOTE, STAR, DOLLAR, SLASH, EQUALS, OPEN, COMMA] = Buffer.from("'*$/=(,");

/** The entities in which `*` rightly stands for a derived attribute. */
const DERIVING = /^\s*IFC(SIUNIT|GEOMETRICREPRESENTATIONSUBCONTEXT|ORIENTEDEDGE|MIRROREDPROFILEDEF)\b/i;

/** Some exporters write `*` for an unset attribute. web-ifc skips it, and reads every later attribute one place early. */
export function withUnsetMarks(bytes: Uint8Array): Buffer {
  const original = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let result = original;
  for (let at = 0, entity = 0, before = 0; at < original.length; at++) {
    const byte = original[at] ?? 0;
    if (byte === QUOTE) at = original.indexOf(byte, at + 1);
    else if (byte === SLASH && original[at + 1] === STAR) at = original.indexOf('*/', at + 2) + 1 || -1;
    else if (byte === EQUALS) entity = at + 1;
    else if (
      byte === STAR &&
      (before === OPEN || before === COMMA) &&
      !DERIVING.test(original.toString('latin1', entity, entity + 45))
    ) {
      if (result === original) result = Buffer.from(original);
      result[at] = DOLLAR ?? 0;
    }
    if (at < 0) break;
    if (byte > 32) before = byte;
  }
  return result;
}
