import { cbc, ecb } from '@noble/ciphers/aes';
import { sha1 } from '@noble/hashes/legacy';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { concatBytes, hexToBytes } from '@noble/hashes/utils';
import { refuse } from '../../findings/refusal.ts';
import { fromBase64, longBytes, startsWith, viewOf } from '../../support/bytes.ts';
import { type Attributes, parseWholeXml } from '../xml.ts';
import { BUILT_IN_PASSWORD, readCryptoHeader } from './password.ts';

// Standard and agile encryption, as in [MS-OFFCRYPTO] 2.3.4.

type Hash = (bytes: Uint8Array) => Uint8Array;
type Decrypt = (data: Uint8Array) => Uint8Array;

/** By the minor version of the encryption. Each gives nothing if the password is another. */
const SCHEMES: Record<number, (info: Uint8Array) => Decrypt | undefined> = { 2: standard, 4: agile };

const AES_BLOCK = 16;
const UNPADDED = { disablePadding: true };
/** The size of the zip comes before its encrypted bytes. */
const SIZE_BYTES = 8;

/** The zip inside an encrypted workbook that Excel opens without asking. Any other is refused. */
export function decryptPackage(info: Uint8Array, encrypted: Uint8Array): Uint8Array {
  const decrypt = SCHEMES[info[2] ?? 0]?.(info) ?? refuse('file-protected', {});
  const size = viewOf(encrypted).getUint32(0, true);
  const end = SIZE_BYTES + Math.ceil(size / AES_BLOCK) * AES_BLOCK;
  if (end > encrypted.length) refuse('file-damaged', { reason: 'its content is shorter than it says' });
  return decrypt(encrypted.subarray(SIZE_BYTES, end)).subarray(0, size);
}

function spunPassword(hash: Hash, salt: Uint8Array, spins: number): Uint8Array {
  const round = concatBytes(longBytes(0), hash(concatBytes(salt, BUILT_IN_PASSWORD)));
  const counter = viewOf(round);
  for (let spin = 0; spin < spins; spin++) {
    counter.setUint32(0, spin, true);
    round.set(hash(round), 4);
  }
  return round.subarray(4);
}

const STANDARD_SPINS = 50_000;
/** AES with keys of 128, 192 and 256 bits. */
const STANDARD_ALGORITHMS = [0x660e, 0x660f, 0x6610];

function standard(info: Uint8Array): Decrypt | undefined {
  const { algorithm, keyBits, salt, value, hash } = readCryptoHeader(info);
  if (!STANDARD_ALGORITHMS.includes(algorithm)) return undefined;
  const secret = sha1(concatBytes(spunPassword(sha1, salt, STANDARD_SPINS), longBytes(0)));
  const half = (mask: number): Uint8Array => sha1(new Uint8Array(64).map((_, index) => mask ^ (secret[index] ?? 0)));
  const key = concatBytes(half(0x36), half(0x5c)).subarray(0, keyBits / 8);
  const decrypt: Decrypt = (data) => ecb(key, UNPADDED).decrypt(data);
  return startsWith(decrypt(hash.subarray(0, 2 * AES_BLOCK)), sha1(decrypt(value))) ? decrypt : undefined;
}

const HASHES = new Map<string, Hash>(Object.entries({ SHA1: sha1, SHA256: sha256, SHA384: sha384, SHA512: sha512 }));
/** Excel hashes the password 100,000 times, which takes us half a second. A file could ask for billions. */
const MOST_SPINS = 1_000_000;
const SEGMENT = 4096;
/** Each encrypted attribute has a key of its own, which these bytes set apart. */
const BLOCK_KEYS = {
  encryptedVerifierHashInput: 'fea7d2763b4b9e79',
  encryptedVerifierHashValue: 'd7aa0f6d3061344e',
  encryptedKeyValue: '146e0be7abacd0d6',
};

/** Cut, or filled up as the standard says. */
const sized = (bytes: Uint8Array, length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, index) => bytes[index] ?? 0x36);

function cipherOf(element: Attributes): { hash: Hash; salt: Uint8Array; keyBytes: number } | undefined {
  const { cipherAlgorithm, cipherChaining, hashAlgorithm = '', saltValue, keyBits = '' } = element;
  const hash = HASHES.get(hashAlgorithm.replace('-', ''));
  const isAes = cipherAlgorithm === 'AES' && cipherChaining === 'ChainingModeCBC' && /^(128|192|256)$/.test(keyBits);
  return hash && isAes ? { hash, salt: fromBase64(saltValue), keyBytes: Number(keyBits) / 8 } : undefined;
}

function agile(info: Uint8Array): Decrypt | undefined {
  let keyData: Attributes = {};
  let encryptedKey: Attributes = {};
  parseWholeXml(info.subarray(8), {
    open(name, attributes) {
      if (name === 'keyData') keyData = attributes();
      if (name === 'encryptedKey' && attributes().spinCount) encryptedKey = attributes();
    },
  });
  const [ofData, ofKey, spins] = [cipherOf(keyData), cipherOf(encryptedKey), Number(encryptedKey.spinCount)];
  if (!ofData || !ofKey || !(spins <= MOST_SPINS)) return undefined;

  const spun = spunPassword(ofKey.hash, ofKey.salt, spins);
  const decrypted = (attribute: keyof typeof BLOCK_KEYS): Uint8Array => {
    const key = sized(ofKey.hash(concatBytes(spun, hexToBytes(BLOCK_KEYS[attribute]))), ofKey.keyBytes);
    return cbc(key, sized(ofKey.salt, AES_BLOCK), UNPADDED).decrypt(fromBase64(encryptedKey[attribute]));
  };
  const verifier = decrypted('encryptedVerifierHashInput').subarray(0, ofKey.salt.length);
  if (!startsWith(decrypted('encryptedVerifierHashValue'), ofKey.hash(verifier))) return undefined;

  const key = decrypted('encryptedKeyValue').subarray(0, ofData.keyBytes);
  return (data) => {
    const plain = new Uint8Array(data.length);
    for (let at = 0; at < data.length; at += SEGMENT) {
      const start = sized(ofData.hash(concatBytes(ofData.salt, longBytes(at / SEGMENT))), AES_BLOCK);
      plain.set(cbc(key, start, UNPADDED).decrypt(data.subarray(at, at + SEGMENT)), at);
    }
    return plain;
  };
}
