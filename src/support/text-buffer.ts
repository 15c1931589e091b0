/** A larger guess is not believed. The buffer still grows if it has to. */
const LARGEST_GUESS = 1 << 30;
/** Small texts are joined up to this length, since each write to the buffer is slow. */
const FLUSH_AT = 1 << 12;
/** In UTF-8, for one UTF-16 unit. */
const MOST_BYTES_PER_UNIT = 3;

/** A text that is known to be ASCII is written twice as fast. */
type Encoding = 'utf8' | 'ascii';

/** Collects text as bytes, since a large output would pass the engine's longest string. */
export class TextBuffer {
  #bytes: Buffer;
  #length = 0;
  #pending = '';
  readonly #encoding: Encoding;

  /** Room that is never written to takes no memory, so a generous guess costs nothing and saves copying. */
  constructor(expectedBytes: number, encoding: Encoding = 'utf8') {
    this.#encoding = encoding;
    this.#bytes = Buffer.alloc(Math.min(expectedBytes, LARGEST_GUESS));
  }

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= FLUSH_AT) this.#flush();
  }

  bytes(): Buffer {
    this.#flush();
    return this.#bytes.subarray(0, this.#length);
  }

  #flush(): void {
    const most = MOST_BYTES_PER_UNIT * this.#pending.length;
    const needed = this.#length + most;
    if (needed > this.#bytes.length) {
      const larger = Buffer.alloc(2 * needed);
      this.#bytes.copy(larger, 0, 0, this.#length);
      this.#bytes = larger;
    }
    // Without a length, Node 20 writes nothing to a buffer that has more than 2 GB left.
    this.#length += this.#bytes.write(this.#pending, this.#length, most, this.#encoding);
    this.#pending = '';
  }
}
