import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

// Compiling the command line is a third of a short run. Node has a cache for that only from version 22, and it holds
// only the functions that ran while loading.

/** So many compiled versions are kept, for a user who changes between versions of Node or ufpor. */
const MOST_KEPT = 4;
const CHECKSUM_BYTES = 4;
/** The bits of a folder's mode that let anyone but its owner in. */
const OTHERS = 0o077;

/** What is read from it is run, so it must be this user's alone. Windows gives each user a temporary folder. */
function privateFolder(parent: string): string {
  const user = process.getuid?.();
  const folder = join(parent, `ufpor-code-${user ?? 'cache'}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  const isPrivate = user === undefined || (stats.uid === user && (stats.mode & OTHERS) === 0);
  if (!stats.isDirectory() || !isPrivate) throw new Error(`${folder} is not this user's alone.`);
  return folder;
}

/** A cache only saves time, so no failure of it may stop a run. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** V8 would crash on damaged code, so it is stored behind its checksum. */
function load(path: string): Buffer | undefined {
  const stored = readFileSync(path);
  const code = stored.subarray(CHECKSUM_BYTES);
  return stored.readUInt32BE() === crc32(code) ? code : undefined;
}

function store(folder: string, name: string, code: Buffer): void {
  const earlier = readdirSync(folder);
  if (earlier.length >= MOST_KEPT) for (const each of earlier) rmSync(join(folder, each), { force: true });
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(crc32(code));
  const temporary = join(folder, `${name}.${process.pid}`);
  writeFileSync(temporary, Buffer.concat([checksum, code]));
  renameSync(temporary, join(folder, name));
}

/** A script, from the code that an earlier run compiled if there is any. `hash` must be that of its text. */
export function compileCached(filename: string, hash: string, parent: string = tmpdir()): Script {
  const source = readFileSync(filename, 'utf8');
  const folder = ifPossible(() => privateFolder(parent));
  if (!folder) return new Script(source, { filename });

  const name = `${hash}-${process.arch}-${cachedDataVersionTag()}`;
  const cachedData = ifPossible(() => load(join(folder, name)));
  if (cachedData) return new Script(source, { filename, cachedData });

  // V8 would else compile each function when it is first called, which is after the cache is made.
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  ifPossible(() => store(folder, name, script.createCachedData()));
  return script;
}
