import type { Store, Stored } from '../../src/pipeline/store.ts';

/** A bucket in memory, whose clock moves on by a second with every write. */
export class MemoryStore implements Store {
  readonly objects = new Map<string, Stored>();
  #seconds: number;

  constructor(seconds = 1_800_000_000) {
    this.#seconds = seconds;
  }

  now = () => new Date(this.#seconds * 1000);

  head = async (key: string) => this.objects.get(key);

  get = async (key: string) => this.objects.get(key);

  async put(key: string, bytes: Uint8Array) {
    const time = new Date(++this.#seconds * 1000);
    this.objects.set(key, {
      key,
      bytes: Buffer.from(bytes),
      size: bytes.length,
      version: `v${this.#seconds}`,
      modified: time,
      arrived: time,
    });
  }

  async create(key: string, bytes: Uint8Array) {
    if (!this.objects.has(key)) await this.put(key, bytes);
  }

  async delete(key: string) {
    this.objects.delete(key);
  }

  list = async (prefix: string) =>
    [...this.objects.values()].filter(({ key }) => key.startsWith(prefix)).sort((a, b) => (a.key < b.key ? -1 : 1));
}
