/** Collects text as bytes, since a large output would pass the engine's longest string. */
export class TextBuffer {
  readonly #chunks: Buffer[] = [];
  #pending = '';

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length < 1 << 16) return;
    this.#chunks.push(Buffer.from(this.#pending));
    this.#pending = '';
  }

  bytes(prefix = ''): Buffer {
    return Buffer.concat([Buffer.from(prefix), ...this.#chunks, Buffer.from(this.#pending)]);
  }
}
