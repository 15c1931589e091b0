import { md5, sha1 } from '@noble/hashes/legacy';
import { concatBytes } from '@noble/hashes/utils';
import { refuse } from '../../findings/refusal.ts';
import { longBytes, startsWith, viewOf } from '../../support/bytes.ts';
import { BIFF_HEADER, type BinaryRecord, biffRecords } from '../binary/records.ts';
import { BUILT_IN_PASSWORD, readCryptoHeader, type Verifier } from './password.ts';

// RC4 and RC4 CryptoAPI, as in [MS-XLS] 2.2.10 and [MS-OFFCRYPTO] 2.3.5 and 2.3.6.

const FILE_PASS = 0x2f;
const END_OF_GLOBALS = 0x0a;
const BOUND_SHEET = 0x85;
/** A record that says nothing. It takes the place of FilePass, since sheets are found by their offsets. */
const INTERFACE_END = 0xe2;
/** BOF, FilePass, UsrExcl, FileLock, InterfaceHdr, RRDInfo and RRDHead. */
const NEVER_ENCRYPTED = new Set([0x809, FILE_PASS, 0x194, 0x195, 0xe1, 0x196, 0x138]);
/** The other kind is the XOR of Excel 95. */
const RC4_KIND = 1;
/** The stream has a new key after so many bytes. */
const BLOCK = 1024;
const SHORT_KEY_BYTES = 5;
const VERIFIER_BYTES = 16;

interface Scheme {
  verifier: Verifier;
  hash(bytes: Uint8Array): Uint8Array;
  keyOf(block: number): Uint8Array;
}

/** Decrypts, in place, a stream that Excel opens without asking, and says whether it had to. Refuses any other. */
export function decryptXls(stream: Uint8Array): boolean {
  const filePass = filePassOf(stream);
  if (!filePass) return false;
  if (filePass.short(0) !== RC4_KIND) refuse('file-protected', {});
  const info = stream.subarray(filePass.start + 2, filePass.start + filePass.length);
  const { verifier, hash, keyOf } = filePass.short(2) === 1 ? plainRc4(info) : cryptoApi(info);
  const check = rc4(keyOf(0), concatBytes(verifier.value, verifier.hash));
  if (!startsWith(check.subarray(VERIFIER_BYTES), hash(check.subarray(0, VERIFIER_BYTES))))
    refuse('file-protected', {});

  // The cipher runs over the whole stream, also over the bytes that were left as they are.
  const plain = new Uint8Array(stream.length);
  for (let at = 0; at < stream.length; at += BLOCK)
    plain.set(rc4(keyOf(at / BLOCK), stream.subarray(at, at + BLOCK)), at);
  for (const { type, start, length } of biffRecords(stream)) {
    // A sheet's offset is not encrypted.
    const from = type === BOUND_SHEET ? start + 4 : start;
    if (!NEVER_ENCRYPTED.has(type)) stream.set(plain.subarray(from, start + length), from);
  }
  viewOf(stream).setUint16(filePass.start - BIFF_HEADER, INTERFACE_END, true);
  return true;
}

function filePassOf(stream: Uint8Array): BinaryRecord | undefined {
  for (const record of biffRecords(stream)) {
    if (record.type === FILE_PASS) return record;
    if (record.type === END_OF_GLOBALS) break;
  }
  return undefined;
}

function plainRc4(info: Uint8Array): Scheme {
  const verifier = { salt: info.subarray(4, 20), value: info.subarray(20, 36), hash: info.subarray(36, 52) };
  const salted = concatBytes(md5(BUILT_IN_PASSWORD).subarray(0, SHORT_KEY_BYTES), verifier.salt);
  const secret = md5(concatBytes(...Array.from({ length: 16 }, () => salted))).subarray(0, SHORT_KEY_BYTES);
  return { verifier, hash: md5, keyOf: (block) => md5(concatBytes(secret, longBytes(block))) };
}

function cryptoApi(info: Uint8Array): Scheme {
  const verifier = readCryptoHeader(info);
  const secret = sha1(concatBytes(verifier.salt, BUILT_IN_PASSWORD));
  const keyBytes = verifier.keyBits / 8 || SHORT_KEY_BYTES;
  // A key of 40 bits is filled up to 128 with zeros.
  const filling = new Uint8Array(keyBytes === SHORT_KEY_BYTES ? 16 - SHORT_KEY_BYTES : 0);
  const keyOf = (block: number): Uint8Array =>
    concatBytes(sha1(concatBytes(secret, longBytes(block))).subarray(0, keyBytes), filling);
  return { verifier, hash: sha1, keyOf };
}

/** Neither browsers nor @noble/ciphers have RC4, since it protects nothing any more. */
function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  const state = new Uint8Array(256).map((_, index) => index);
  let j = 0;
  /** Swaps two entries and returns their sum. */
  const stir = (i: number, keyByte: number): number => {
    const first = state[i] ?? 0;
    j = (j + first + keyByte) & 255;
    const second = state[j] ?? 0;
    state[i] = second;
    state[j] = first;
    return (first + second) & 255;
  };
  for (let i = 0; i < 256; i++) stir(i, key[i % key.length] ?? 0);
  j = 0;
  return data.map((byte, index) => byte ^ (state[stir((index + 1) & 255, 0)] ?? 0));
}
