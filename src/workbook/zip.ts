import {
  configure,
  ERR_INVALID_CRC32,
  ERR_INVALID_UNCOMPRESSED_SIZE,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { sumBy } from '../support/collections.ts';
import { messageOf } from '../support/text.ts';

export interface ZipEntry {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

/** Entries by their lower-case path, since Office parts ignore case. */
export type Zip = Map<string, ZipEntry>;

configure({ useWebWorkers: false });

/** Exporters write headers that disagree, and odd paths. Nothing is unpacked to a disk, and checksums are tested. */
const AS_EXCEL_OPENS = { strictness: 'tolerant', filenameValidation: 'tolerant' } as const;

const WRONG_SIZE = 'has too many bytes, or too few';
const FAULTS: Record<string, string> = {
  [ERR_INVALID_CRC32]: 'has a wrong checksum',
  [ERR_INVALID_UNCOMPRESSED_SIZE]: WRONG_SIZE,
};

/** Declared sizes can be trusted for the limit, because an entry that outgrows its own is stopped. */
export async function openZip(bytes: Uint8Array): Promise<Zip> {
  const zip: Zip = new Map();
  for (const entry of await new ZipReader(new Uint8ArrayReader(bytes), AS_EXCEL_OPENS).getEntries()) {
    if (entry.encrypted) refuse('file-protected', {});
    if (entry.directory) continue;
    const name = entry.filename.replaceAll('\\', '/');
    zip.set(name.toLowerCase(), { name, size: entry.uncompressedSize, chunks: () => chunksOf(entry) });
  }
  enforceLimit(
    'unpackedBytes',
    sumBy(zip.values(), ({ size }) => size),
  );
  return zip;
}

async function* chunksOf(entry: FileEntry): AsyncIterable<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  let failure: unknown;
  // A failure may leave the stream open, and its reader waiting for ever.
  const unpacked = entry.getData(writable, { checkSignature: true }).catch((error: unknown) => {
    failure = error;
    return reader.cancel().catch(() => undefined);
  });
  const next = (): Promise<Uint8Array | undefined> =>
    reader.read().then(
      ({ value }) => value,
      () => undefined,
    );
  let size = 0;
  const refuseAs = (fault = 'cannot be unpacked'): never =>
    refuse('file-damaged', { reason: `${entry.filename} ${fault}` });
  for (let chunk = await next(); chunk; chunk = await next()) {
    size += chunk.length;
    if (size > entry.uncompressedSize) refuseAs(WRONG_SIZE);
    yield chunk;
  }
  await unpacked;
  if (failure) refuseAs(FAULTS[messageOf(failure)]);
}

export async function unpack(entry: ZipEntry): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of entry.chunks()) chunks.push(chunk);
  return Buffer.concat(chunks);
}
