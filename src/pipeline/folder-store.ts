import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { link, lstat, mkdir, open, readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { isSafeKey } from './keys.ts';
import type { Listed, Store, Stored } from './store.ts';

const codeOf = (error: unknown): string => String(Object(error).code);

async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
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

  constructor(root: string) {
    this.#root = resolve(root);
  }

  /** Absent if a link lies on the way. */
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
    return stats?.isFile() ? listed(key, stats) : undefined;
  }

  async get(key: string): Promise<Stored | undefined> {
    const file = (await this.head(key)) && (await unlessMissing(open(join(this.#root, key))));
    if (!file) return undefined;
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

  /** `skip` names a folder that is left out, so that watching need not walk all results. */
  async list(prefix: string, skip?: string): Promise<Listed[]> {
    const folder = prefix === '' ? this.#root : await this.#pathOf(prefix.slice(0, -1));
    const found: Listed[] = [];
    for (const entry of (folder && (await unlessMissing(readdir(folder, { withFileTypes: true })))) || []) {
      const key = prefix + entry.name;
      if (entry.name.startsWith(TEMPORARY) || `${key}/` === skip) continue;
      const stats = entry.isFile() ? await unlessMissing(lstat(join(this.#root, key))) : undefined;
      if (stats) found.push(listed(key, stats));
      for (const inner of entry.isDirectory() ? await this.list(`${key}/`) : []) found.push(inner);
    }
    return found.sort((a, b) => (a.key < b.key ? -1 : 1));
  }
}
