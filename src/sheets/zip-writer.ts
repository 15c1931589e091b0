import { Zip, ZipDeflate } from 'fflate';

/** The first day that a zip can hold. It is local time, as the zip's own is, so the zone does not show in the bytes. */
const FIXED_TIME = new Date(1980, 0, 1);
/** Higher levels take twice as long to save a tenth. */
const LEVEL = 1;
/** A piece is compressed with the end of the one before it, which short ones would pay for again and again. */
const PIECE_BYTES = 1 << 18;

export interface PartWriter {
  write(data: string | Uint8Array): void;
  end(): void;
}

/** A zip whose bytes depend on nothing but its contents: not on the clock, nor on the zlib of the machine. */
export class ZipWriter {
  readonly #chunks: Uint8Array[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });

  open(path: string): PartWriter {
    const part = Object.assign(new ZipDeflate(path.replace(/^\//, ''), { level: LEVEL }), { mtime: FIXED_TIME });
    this.#zip.add(part);
    let waiting: Uint8Array[] = [];
    let length = 0;
    const push = (isLast: boolean): void => {
      part.push(Buffer.concat(waiting), isLast);
      [waiting, length] = [[], 0];
    };
    return {
      write(data) {
        const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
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

  finish(): Buffer {
    this.#zip.end();
    return Buffer.concat(this.#chunks);
  }
}
