import { sha256 as portable } from '@noble/hashes/sha2';

/** Node's own is ten times as fast, and gives the same digest. */
const native = globalThis.process?.getBuiltinModule?.('node:crypto');

export const sha256 = (data: Uint8Array | string, encoding: 'hex' | 'base64' = 'hex'): string =>
  native ? native.hash('sha256', data, encoding) : Buffer.from(portable(data)).toString(encoding);

/** A UUID that depends on nothing but the text. The two fixed digits say that it is of version 8. */
export const uuidOf = (text: string): string =>
  sha256(text).replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
