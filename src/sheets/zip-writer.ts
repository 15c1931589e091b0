import crc32 from 'crc-32';
import { Zip, type ZipInputFile } from 'fflate';
import { deflate } from './deflate.ts';

/** The first day that a zip can hold. It is local time, as the zip's own is, so the zone does not show in the bytes. */
const FIXED_TIME = new Date(1980, 0, 1);
/** Each piece is compressed by itself, so short ones would be compressed badly. */
const PIECE_BYTES = 1 << 19;
/** The zip format's number for the method. */
const DEFLATED = 8;

export interface PartWriter {
  write(data: string | Uint8Array): void;
  end(): void;
}

interface Part {
  header: ZipInputFile;
  pieces: ReturnType<typeof deflate>[];
}

/** A zip whose bytes depend on nothing but its contents: not on the clock, nor on the zlib of the machine. */
export class ZipWriter {
  readonly #parts: Part[] = [];

  open(path: string): PartWriter {
    const header = { filename: path.replace(/^\//, ''), size: 0, crc: 0, compression: DEFLATED, mtime: FIXED_TIME };
    const pieces: Part['pieces'] = [];
    this.#parts.push({ header, pieces });
    // One buffer serves all pieces, since a large sheet would leave hundreds of megabytes to be collected.
    let piece = Buffer.alloc(0);
    let length = 0;
    const push = (isLast: boolean): void => {
      const filled = piece.subarray(0, length);
      header.size += length;
      header.crc = crc32.buf(filled, header.crc);
      pieces.push(deflate(filled, isLast));
      length = 0;
    };
    return {
      write(data) {
        const bytes = typeof data === 'string' ? Buffer.from(data) : data;
        const needed = length + bytes.length;
        if (needed > piece.length) piece = Buffer.concat([piece.subarray(0, length)], 2 * needed);
        piece.set(bytes, length);
        length = needed;
        if (length >= PIECE_BYTES) push(false);
      },
      end: () => push(true),
    };
  }

  add(path: string, data: string | Uint8Array): void {
    const part = this.open(path);
    part.write(data);
    part.end();
  }

  async finish(): Promise<Buffer> {
    const written: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      written.push(chunk);
    });
    for (const { header, pieces } of this.#parts) {
      const chunks = (await Promise.all(pieces)).flat();
      zip.add(header);
      for (const [at, chunk] of chunks.entries()) header.ondata?.(null, chunk, at === chunks.length - 1);
    }
    zip.end();
    return Buffer.concat(written);
  }
}
