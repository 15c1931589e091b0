import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { link, lstat, mkdir, open, readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { isSafeKey } from './keys.ts';
import type { Listed, Store, Stored } from './store.ts';

const codeOf = (error: unknown): string => String(Object(error).code);

/** The file system refused, as it does with a locked file or a share that has gone. That may pass. */
export const isFileFault = (error: unknown): boolean => typeof Object(error).syscall === 'string';

const CLOSED = ['EACCES', 'EPERM'];

export interface Walk {
  /** Whether to go into a folder, whose key ends in a slash. */
  enters?(folder: string): boolean;
  /** Called for a folder inside the prefix that may not be entered, and is passed over. */
  onClosed?(folder: string, error: unknown): void;
}

async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

const listed = (key: string, { size, mtime, mtimeMs, ctime, ctimeMs }: Stats): Listed => ({
  key,
  size,
  version: `${size}-${mtimeMs}-${ctimeMs}`,
  modified: mtime,
  arrived: ctime,
});

const TEMPORARY = '.ufpor-';

/** A folder as a bucket. Links are not followed, so nothing outside it is read or written. */
export class FolderStore implements Store {
  readonly #root: string;
  readonly #landmark: string;

  /** `landmark` is a folder that is always there. Without it the drive has gone, and nothing counts as missing. */
  constructor(root: string, landmark = '') {
    this.#root = resolve(root);
    this.#landmark = join(this.#root, landmark);
  }

  /** The path of a key, unless a link lies on the way. The deepest part that exists is compared with its real path. */
  async #pathOf(key: string): Promise<string | undefined> {
    if (!isSafeKey(key) || (sep === '\\' && /[\\:]/.test(key)))
      throw new Error(`The key "${key}" leads outside the folder.`);
    const path = join(await realpath(this.#root), key);
    for (let part = path; ; part = dirname(part)) {
      const real = await unlessMissing(realpath(part));
      if (real !== undefined)
        return real.normalize().toLowerCase() === part.normalize().toLowerCase() ? path : undefined;
    }
  }

  async head(key: string): Promise<Listed | undefined> {
    const path = await this.#pathOf(key);
    const stats = path === undefined ? undefined : await unlessMissing(lstat(path));
    if (!stats) await lstat(this.#landmark);
    return stats?.isFile() ? listed(key, stats) : undefined;
  }

  async get(key: string): Promise<Stored | undefined> {
    const file = (await this.head(key)) && (await unlessMissing(open(join(this.#root, key))));
    if (!file) return lstat(this.#landmark).then(() => undefined);
    try {
      return { ...listed(key, await file.stat()), bytes: await file.readFile() };
    } finally {
      await file.close();
    }
  }

  put(key: string, bytes: Uint8Array): Promise<void> {
    return this.#write(key, bytes, rename);
  }

  create(key: string, bytes: Uint8Array): Promise<void> {
    return this.#write(key, bytes, async (from, to) => {
      try {
        await link(from, to);
      } catch (error) {
        // Some network and memory-stick file systems have no hard links.
        if (codeOf(error) !== 'EEXIST' && !(await this.head(key))) await rename(from, to);
      }
    });
  }

  async #write(key: string, bytes: Uint8Array, publish: (from: string, to: string) => Promise<void>): Promise<void> {
    const path = await this.#pathOf(key);
    if (path === undefined) throw new Error(`A link lies on the way to "${key}", so it is not written.`);
    await lstat(this.#landmark);
    await mkdir(dirname(path), { recursive: true });
    const temporary = join(dirname(path), TEMPORARY + randomUUID());
    try {
      await writeFile(temporary, bytes);
      await publish(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  }

  async delete(key: string): Promise<void> {
    if (await this.head(key)) await rm(join(this.#root, key), { force: true });
  }

  async list(prefix: string, walk: Walk = {}): Promise<Listed[]> {
    const found = await this.#walk(prefix, walk);
    await lstat(this.#landmark);
    return found.sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async #walk(prefix: string, walk: Walk): Promise<Listed[]> {
    const folder = prefix === '' ? this.#root : await this.#pathOf(prefix.slice(0, -1));
    const found: Listed[] = [];
    const entries = folder ? await unlessMissing(readdir(folder, { withFileTypes: true })) : undefined;
    for (const entry of entries ?? []) {
      const key = prefix + entry.name;
      if (entry.name.startsWith(TEMPORARY)) continue;
      const stats = entry.isFile() ? await unlessMissing(lstat(join(this.#root, key))) : undefined;
      if (stats) found.push(listed(key, stats));
      if (!entry.isDirectory() || walk.enters?.(`${key}/`) === false) continue;
      try {
        for (const inner of await this.#walk(`${key}/`, walk)) found.push(inner);
      } catch (error) {
        if (!CLOSED.includes(codeOf(error))) throw error;
        walk.onClosed?.(`${key}/`, error);
      }
    }
    return found;
  }
}
