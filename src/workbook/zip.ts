import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { sumBy } from '../support/collections.ts';

export interface ZipEntry {
  name: string;
  size: number;
  chunks(): AsyncIterable<Buffer>;
}

/** Entries by their lower-case path, since Office parts ignore case. */
export type Zip = Map<string, ZipEntry>;

/** Declared sizes can be trusted for the limit, because yauzl stops a stream that outgrows its own. */
export async function openZip(bytes: Buffer): Promise<Zip> {
  const file = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
  const zip: Zip = new Map();
  for await (const entry of file.eachEntry()) {
    if (entry.isEncrypted()) refuse('file-protected', {});
    if (entry.fileName.endsWith('/')) continue;
    const chunks = async function* (): AsyncIterable<Buffer> {
      let checksum = 0;
      for await (const chunk of await file.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) refuse('file-damaged', { reason: `the checksum of ${entry.fileName} is wrong` });
    };
    zip.set(entry.fileName.toLowerCase(), { name: entry.fileName, size: entry.uncompressedSize, chunks });
  }
  enforceLimit(
    'unpackedBytes',
    sumBy(zip.values(), ({ size }) => size),
  );
  return zip;
}

export async function unpack(entry: ZipEntry): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of entry.chunks()) chunks.push(chunk);
  return Buffer.concat(chunks);
}
