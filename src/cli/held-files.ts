import { type FileHandle, mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { OutputFile } from '../report/report.ts';

/** A result that waits for the others, in memory or, if it is large, on disk. */
export type HeldFile = OutputFile | { name: string; bytes?: undefined; onDisk: FileHandle };

/** A program of some 11,000 rooms has a file of this size. Below it, the second write is not worth the memory. */
const LARGEST_IN_MEMORY = 24 << 20;
const COPIED_AT_ONCE = 1 << 22;

/** The results of one conversion, until all are made and can replace the earlier ones together. */
export class HeldFiles {
  readonly files: HeldFile[] = [];
  readonly #largestInMemory: number;

  constructor(largestInMemory = LARGEST_IN_MEMORY) {
    this.#largestInMemory = largestInMemory;
  }

  /** The bytes of a large file are no longer the caller's afterwards. */
  async add(file: OutputFile): Promise<void> {
    const isLarge = file.bytes.length > this.#largestInMemory;
    // Without room in the temporary folder, the file stays in memory.
    const onDisk = isLarge ? await namelessFile(file.bytes).catch(() => undefined) : undefined;
    if (onDisk) giveUp(file.bytes);
    this.files.push(onDisk ? { name: file.name, onDisk } : file);
  }

  async release(): Promise<void> {
    for (const file of this.files) if (!file.bytes) await file.onDisk.close();
  }
}

export const writeHeld = (path: string, file: HeldFile): Promise<void> =>
  writeFile(path, file.bytes ?? piecesOf(file.onDisk));

/** One buffer serves all pieces, so each must be written before the next is asked for. */
async function* piecesOf(file: FileHandle): AsyncIterable<Uint8Array> {
  const buffer = Buffer.alloc(COPIED_AT_ONCE);
  for (let position = 0; ; ) {
    const { bytesRead } = await file.read({ buffer, position });
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
    position += bytesRead;
  }
}

/** Empties the array. Its memory passes to a new object, which V8 frees far sooner than an old one. */
function giveUp({ buffer }: Uint8Array): void {
  structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
}

/** It is deleted while it is open, so that a run that is stopped leaves nothing behind. */
async function namelessFile(bytes: Uint8Array): Promise<FileHandle> {
  const folder = await mkdtemp(join(tmpdir(), 'ufpor-'));
  let file: FileHandle | undefined;
  try {
    file = await open(join(folder, 'held'), 'wx+');
    await rm(folder, { recursive: true });
    await file.writeFile(bytes);
    return file;
  } catch (error) {
    await file?.close();
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
