/** The text, if it is valid UTF-8 and has no mark of another encoding. */
export function asUtf8(bytes: Buffer): string | undefined {
  if ((markedEncoding(bytes) ?? 'utf-8') !== 'utf-8') return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const SAMPLE_BYTES = 4096;
/** Even Chinese text in UTF-16 has this many zero bytes, from its digits and delimiters, and few on the other side. */
const ZEROS = { bytesForOne: 20, timesTheOtherSide: 8 };

/** The Unicode encoding that the bytes show by themselves. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marks = { efbbbf: 'utf-8', fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };
  const marked = Object.entries(marks).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in its zero bytes, which all fall on one side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  const needed = Math.max(sample.length / ZEROS.bytesForOne, ZEROS.timesTheOtherSide * Math.min(even, odd), 1);
  if (Math.max(even, odd) < needed) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
