export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Four bytes, the lowest first. */
export const longBytes = (value: number): Uint8Array => Uint8Array.of(value, value >> 8, value >> 16, value >> 24);

export const startsWith = (bytes: Uint8Array, start: Uint8Array): boolean =>
  start.every((byte, index) => byte === bytes[index]);
