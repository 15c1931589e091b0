const [QUOTE, STAR, DOLLAR = 0, SLASH, EQUALS, OPEN, COMMA, LOWER_A = 0, LOWER_Z = 0] = Buffer.from("'*$/=(,az");

/** The entities in which `*` rightly stands for a derived attribute. */
const DERIVING = /^\s*IFC(SIUNIT|GEOMETRICREPRESENTATIONSUBCONTEXT|ORIENTEDEDGE|MIRROREDPROFILEDEF)\b/i;

/** A schema with its edition, as in `IFC4_ADD2`. */
const EDITION = /(?<=FILE_SCHEMA\s*\(\s*\(\s*)'(IFC2X3|IFC4)_\w+'/i;

/**
 * Mends what exporters write and web-ifc does not take. It skips a `*` that stands for an unset attribute, and reads
 * every later attribute one place early; it passes over an entity whose name is not in capitals; it knows no editions.
 */
export function normalise(bytes: Uint8Array): Buffer {
  const original = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let result = original;
  const editable = (): Buffer => {
    if (result === original) result = Buffer.from(original);
    return result;
  };

  const edition = EDITION.exec(original.toString('latin1', 0, 65_536));
  if (edition) editable().write(`'${edition[1]}'`.padEnd(edition[0].length), edition.index, 'latin1');

  for (let at = 0, entity = 0, before = 0; at < original.length; at++) {
    const byte = original[at] ?? 0;
    if (byte === QUOTE) at = original.indexOf(byte, at + 1);
    else if (byte === SLASH && original[at + 1] === STAR) at = original.indexOf('*/', at + 2) + 1 || -1;
    else if (byte === EQUALS) entity = at + 1;
    else if (byte >= LOWER_A && byte <= LOWER_Z) editable()[at] = byte - 32;
    else if (byte === STAR && (before === OPEN || before === COMMA)) {
      if (!DERIVING.test(original.toString('latin1', entity, entity + 45))) editable()[at] = DOLLAR;
    }
    if (at < 0) break;
    if (byte > 32) before = byte;
  }
  return result;
}
