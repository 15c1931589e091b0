import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

// Compiling the command line is a third of a short run. Node has a cache for that only from version 22, and it holds
// only the functions that ran while loading.

/** So many are kept, for different commands and versions of Node or ufpor. Each has some 3 MB. */
const MOST_KEPT = 16;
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

interface CachedScript {
  script: Script;
  /** Keeps the code of the functions that have run by now, unless the script came from the cache. */
  keep(): void;
}

/** A script, with the code that an earlier run with this key compiled. The key must change with the script's text. */
export function compileCached(filename: string, key: string, parent: string = tmpdir()): CachedScript {
  const folder = ifPossible(() => privateFolder(parent));
  // V8 would forget the functions that ran only at the start of a long run.
  setFlagsFromString('--no-flush-bytecode');
  const name = `${key}-${process.arch}-${cachedDataVersionTag()}`;
  const cachedData = folder === undefined ? undefined : ifPossible(() => load(join(folder, name)));
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  const keep = (): void => {
    const wasCached = script.cachedDataRejected === false;
    if (folder && !wasCached) ifPossible(() => store(folder, name, script.createCachedData()));
  };
  return { script, keep };
}

/** A number for the command, its flags and its kinds of file. Runs that share it use much the same functions. */
export function kindOfRun([command, ...rest]: string[]): number {
  const shapes = rest.map((argument) => (argument.startsWith('-') ? argument.split('=')[0] : extname(argument)));
  return crc32([command, ...new Set(shapes)].join());
}
