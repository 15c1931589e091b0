import type { OutputFile } from '../report/report.ts';
import { helper } from '../sheets/shared-deflating.ts';
import { sha256 } from '../support/hash.ts';
import { type Made, type OutputName, outputRank } from './outputs.ts';

export interface FileOptions {
  /** The files to write, if not all. `report.json` is always one of them. */
  only?: OutputName[];
  /** Called before each file is written. */
  onFile?(name: OutputName): void;
  /** Takes each file as soon as it is complete, so that they need not all be in memory. The result then has none. */
  keep?(file: OutputFile): Promise<void>;
}

/** So the first workbook, by far the largest, is handed on before the large text files are made. */
const MOST_COMPRESSING = 2;

type Maker = () => Made | Promise<Made>;

/** The files of one conversion. */
export class ResultFiles {
  readonly #options: FileOptions;
  /** A file that was handed to `keep` is listed without its bytes. */
  readonly #files: { name: string; sha256: string; bytes?: Uint8Array }[] = [];
  readonly #compressing: { name: string; bytes: Promise<Uint8Array> }[] = [];

  constructor(options: FileOptions) {
    this.#options = options;
  }

  async writeIfWanted(name: OutputName, make: Maker): Promise<void> {
    const { only } = this.#options;
    if (!only || only.includes(name)) await this.write(name, make);
  }

  async write(name: OutputName, make: Maker): Promise<void> {
    await this.#finishAllBut(MOST_COMPRESSING);
    this.#options.onFile?.(name);
    const made = await make();
    if (!('compressing' in made)) return this.#add(name, made);
    if (!helper) return this.#add(name, await made.compressing);
    // A failure is thrown when the workbook is waited for, and must not end the process before that.
    made.compressing.catch(() => undefined);
    this.#compressing.push({ name, bytes: made.compressing });
  }

  /** Waits for the workbooks, and gives the name and hash of every file so far. */
  async list(): Promise<{ name: string; sha256: string }[]> {
    await this.#finishAllBut(0);
    this.#files.sort((a, b) => outputRank(a.name) - outputRank(b.name));
    return this.#files.map(({ bytes, ...listed }) => listed);
  }

  /** The listed files and then this one, unless `keep` takes them. */
  async endWith(last: OutputFile): Promise<OutputFile[]> {
    const { keep } = this.#options;
    await keep?.(last);
    return keep ? [] : [...this.#files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : [])), last];
  }

  async #finishAllBut(count: number): Promise<void> {
    const oldest = this.#compressing.splice(0, this.#compressing.length - count);
    for (const { name, bytes } of oldest) await this.#add(name, await bytes);
  }

  async #add(name: string, bytes: Uint8Array): Promise<void> {
    const { keep } = this.#options;
    this.#files.push({ name, sha256: sha256(bytes), bytes: keep ? undefined : bytes });
    await keep?.({ name, bytes });
  }
}
