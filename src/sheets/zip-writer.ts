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
    let waiting: Uint8Array[] = [];
    let length = 0;
    const push = (isLast: boolean): void => {
      const piece = Buffer.concat(waiting);
      header.size += piece.length;
      header.crc = crc32.buf(piece, header.crc);
      pieces.push(deflate(piece, isLast));
      [waiting, length] = [[], 0];
    };
    return {
      write(data) {
        const bytes = typeof data === 'string' ? Buffer.from(data) : data;
        waiting.push(bytes);
        length += bytes.length;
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
      header.ondata?.(null, Buffer.concat(chunks), true);
    }
    zip.end();
    return Buffer.concat(written);
  }
}
