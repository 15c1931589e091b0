import { sha256 as portable } from '@noble/hashes/sha2';

/** Node's own is ten times as fast, and gives the same digest. */
const native = globalThis.process?.getBuiltinModule?.('node:crypto');

export const sha256 = (data: Uint8Array | string, encoding: 'hex' | 'base64' = 'hex'): string =>
  native ? native.hash('sha256', data, encoding) : Buffer.from(portable(data)).toString(encoding);
