/** The text, if it is valid UTF-8 and has no mark of another encoding. */
export function asUtf8(bytes: Buffer): string | undefined {
  if ((markedEncoding(bytes) ?? 'utf-8') !== 'utf-8') return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function markedEncoding(bytes: Buffer): string | undefined {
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
