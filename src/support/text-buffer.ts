/** Collects text as bytes, since a large output would pass the engine's longest string. */
export class TextBuffer {
  #bytes: Buffer;
  #length = 0;
  #pending = '';

  /** Room that is never written to takes no memory, so a generous guess costs nothing and saves copying. */
  constructor(expectedBytes: number) {
    this.#bytes = Buffer.alloc(Math.min(expectedBytes, 1 << 30));
  }

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= 1 << 14) this.#flush();
  }

  bytes(): Buffer {
    this.#flush();
    return this.#bytes.subarray(0, this.#length);
  }

  #flush(): void {
    const most = 3 * this.#pending.length;
    const needed = this.#length + most;
    if (needed > this.#bytes.length) {
      const larger = Buffer.alloc(2 * needed);
      this.#bytes.copy(larger, 0, 0, this.#length);
      this.#bytes = larger;
    }
    // Without a length, Node 20 writes nothing to a buffer that has more than 2 GB left.
    this.#length += this.#bytes.write(this.#pending, this.#length, most);
    this.#pending = '';
  }
}
