import { viewOf } from '../../support/bytes.ts';

/** Excel encrypts a workbook whose structure is protected with this published password, and tries it before it asks. */
export const BUILT_IN_PASSWORD: Uint8Array = Uint8Array.from(
  [...'VelvetSweatshop'].flatMap((letter) => [letter.charCodeAt(0), 0]),
);

/** Random bytes and their hash, both encrypted: a key is right if they fit each other once decrypted. */
export interface Verifier {
  salt: Uint8Array;
  value: Uint8Array;
  hash: Uint8Array;
}

/** The header that standard encryption and RC4 CryptoAPI share ([MS-OFFCRYPTO] 2.3.2), from its version on. */
export function readCryptoHeader(info: Uint8Array): Verifier & { algorithm: number; keyBits: number } {
  const view = viewOf(info);
  const saltAt = 16 + view.getUint32(8, true);
  return {
    algorithm: view.getUint32(20, true),
    keyBits: view.getUint32(28, true),
    salt: info.subarray(saltAt, saltAt + 16),
    value: info.subarray(saltAt + 16, saltAt + 32),
    hash: info.subarray(saltAt + 36),
  };
}
