import { createCipheriv, createHash } from 'node:crypto';
import * as XLSX from '@e965/xlsx';

// Encrypts as [MS-OFFCRYPTO] says, with Node's ciphers rather than those that the product uses.

export const BUILT_IN = 'VelvetSweatshop';

export const shorts = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
export const longs = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
export const wide = (text: string): Buffer => Buffer.from(text, 'utf16le');

export function compound(streams: Record<string, Buffer>): Buffer {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(streams)) XLSX.CFB.utils.cfb_add(container, name, content);
  return Buffer.from(XLSX.CFB.write(container, { type: 'buffer' }));
}

const SALT = Buffer.from('0123456789abcdef');
const VERIFIER = Buffer.from('any sixteen byte');

const hash = (name: string, ...parts: Uint8Array[]) => createHash(name).update(Buffer.concat(parts)).digest();

function spun(name: string, password: string, spins: number): Buffer {
  let result = hash(name, SALT, wide(password));
  for (let spin = 0; spin < spins; spin++) result = hash(name, longs(spin), result);
  return result;
}

function aes(key: Uint8Array, start: Buffer | null, data: Buffer): Buffer {
  const cipher = createCipheriv(`aes-${key.length * 8}-${start ? 'cbc' : 'ecb'}`, key, start).setAutoPadding(false);
  return cipher.update(Buffer.concat([data], Math.ceil(data.length / 16) * 16));
}

function cryptoHeader(flags: number, algorithm: number, bits: number, verifier: Buffer, digest: Buffer): Buffer {
  const header = Buffer.concat([longs(flags, 0, algorithm, 0x8004, bits, flags & 0x20 ? 24 : 1, 0, 0), wide('A\0')]);
  return Buffer.concat([
    shorts(4, 2),
    longs(flags, header.length),
    header,
    longs(16),
    SALT,
    verifier,
    longs(20),
    digest,
  ]);
}

export function standardEncrypted(zip: Buffer, password: string): Buffer {
  const secret = hash('sha1', spun('sha1', password, 50_000), longs(0));
  const key = hash(
    'sha1',
    Buffer.concat([secret], 64).map((byte) => byte ^ 0x36),
  ).subarray(0, 16);
  return compound({
    EncryptionInfo: cryptoHeader(0x24, 0x660e, 128, aes(key, null, VERIFIER), aes(key, null, hash('sha1', VERIFIER))),
    EncryptedPackage: Buffer.concat([longs(zip.length, 0), aes(key, null, zip)]),
  });
}

export function agileEncrypted(
  zip: Buffer,
  password: string,
  { name = 'SHA512', bits = 256, declaredSpins = 10 } = {},
) {
  const [key, secret] = [Buffer.alloc(bits / 8, 7), spun(name, password, 10)];
  const locked = (block: string, data: Buffer) =>
    aes(hash(name, secret, Buffer.from(block, 'hex')).subarray(0, bits / 8), SALT, data).toString('base64');
  const cipher = `saltSize="16" blockSize="16" keyBits="${bits}" hashSize="${secret.length}" cipherAlgorithm="AES"
    cipherChaining="ChainingModeCBC" hashAlgorithm="${name}" saltValue="${SALT.toString('base64')}"`;
  const xml = `<encryption><keyData ${cipher}/><keyEncryptors><keyEncryptor><p:encryptedKey spinCount="${declaredSpins}"
    ${cipher} encryptedVerifierHashInput="${locked('fea7d2763b4b9e79', VERIFIER)}"
    encryptedVerifierHashValue="${locked('d7aa0f6d3061344e', hash(name, VERIFIER))}"
    encryptedKeyValue="${locked('146e0be7abacd0d6', key)}"/></keyEncryptor></keyEncryptors></encryption>`;
  const segments = Array.from({ length: Math.ceil(zip.length / 4096) }, (_, index) =>
    aes(key, hash(name, SALT, longs(index)).subarray(0, 16), zip.subarray(index * 4096, (index + 1) * 4096)),
  );
  return compound({
    EncryptionInfo: Buffer.concat([shorts(4, 4), longs(0x40), Buffer.from(xml)]),
    EncryptedPackage: Buffer.concat([longs(zip.length, 0), ...segments]),
  });
}

function keyStream(key: Buffer): number[] {
  const state = Array.from({ length: 256 }, (_, index) => index);
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + state[i] + key[i % key.length]) % 256;
    [state[i], state[j]] = [state[j], state[i]];
  }
  let j = 0;
  return Array.from({ length: 1024 }, (_, index) => {
    const i = (index + 1) % 256;
    j = (j + state[i]) % 256;
    [state[i], state[j]] = [state[j], state[i]];
    return state[(state[i] + state[j]) % 256];
  });
}

/** An `.xls` under RC4, or under RC4 CryptoAPI with a key of so many bits. */
export function rc4Encrypted(xls: Buffer, password: string, bits?: number): Buffer {
  const salted = Buffer.concat([hash('md5', wide(password)).subarray(0, 5), SALT]);
  const keyOf = (block: number) =>
    bits
      ? Buffer.concat([hash('sha1', hash('sha1', SALT, wide(password)), longs(block)).subarray(0, bits / 8)], 16)
      : hash('md5', hash('md5', ...Array(16).fill(salted)).subarray(0, 5), longs(block));
  const first = keyStream(keyOf(0));
  const check = Buffer.concat([VERIFIER, hash(bits ? 'sha1' : 'md5', VERIFIER)]);
  for (const [index, byte] of check.entries()) check[index] = byte ^ first[index];
  const info = bits
    ? cryptoHeader(4, 0x6801, bits, check.subarray(0, 16), check.subarray(16))
    : Buffer.concat([shorts(1, 1), SALT, check]);
  const filePass = Buffer.concat([shorts(0x2f, info.length + 2, 1), info]);

  const plain = Buffer.from(XLSX.CFB.find(XLSX.CFB.read(xls, { type: 'buffer' }), 'Workbook').content);
  const afterBof = 4 + plain.readUInt16LE(2);
  const stream = Buffer.concat([plain.subarray(0, afterBof), filePass, plain.subarray(afterBof)]);
  const mask = Array.from({ length: Math.ceil(stream.length / 1024) }, (_, block) => keyStream(keyOf(block))).flat();
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const [type, end] = [stream.readUInt16LE(at), at + 4 + stream.readUInt16LE(at + 2)];
    if ([0x809, 0x2f, 0xe1].includes(type)) continue;
    if (type === 0x85) stream.writeUInt32LE(stream.readUInt32LE(at + 4) + filePass.length, at + 4);
    for (let index = at + (type === 0x85 ? 8 : 4); index < end; index++) stream[index] ^= mask[index];
  }
  return compound({ Workbook: stream });
}
