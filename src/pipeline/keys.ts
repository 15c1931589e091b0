import { isMappingName } from '../mapping/mapping-file.ts';
import { sha256 } from '../support/hash.ts';

// The layout of the bucket.

export const INPUT_FOLDERS = ['inbox', 'mappings', 'designs'] as const;
export const OUTPUTS = 'outputs/';
export const MISPLACED = `${OUTPUTS}_misplaced/`;

/** What a key is for. `path` is what follows the firm's folder. */
export type Route =
  | { kind: 'ignored' }
  | { kind: 'misplaced'; key: string }
  | { kind: (typeof INPUT_FOLDERS)[number]; key: string; firm: string; path: string };

/** What a deployment may call a firm. The name goes into policies, so it has no wildcard. */
export const isFirmName = (name: string): boolean => /^[a-z0-9][a-z0-9-]{0,62}$/.test(name);

const isSafeSegment = (segment: string): boolean => !/^\.{0,2}$/.test(segment);

export const isSafeKey = (key: string): boolean => key.split('/').every(isSafeSegment) && !key.includes('\0');

/** Folder markers, lock files, and what file managers and unfinished downloads leave behind. */
const LITTER =
  /(^|\/)(|~\$[^/]*|\.[^/.][^/]*|thumbs\.db|desktop\.ini|[^/]*(_\$folder\$|\.(tmp|part|partial|filepart|crdownload|lnk|laccdb|ldb)))$/i;

/** What file servers and systems keep on a drive: snapshots, thumbnails and wastebaskets. */
const LITTER_FOLDER =
  /(^|\/)(__MACOSX|[.~#]snapshots?|\.zfs|@eaDir|@Recycle|#recycle|\$RECYCLE\.BIN|\.Trash(es|-\d+)?|\.TemporaryItems|System Volume Information|lost\+found)\//i;

export const isIgnoredFolder = (key: string): boolean => key.startsWith(OUTPUTS) || LITTER_FOLDER.test(key);

/** Without a list of firms, any folder is one. */
export function routeOf(key: string, firms?: string[]): Route {
  if (isIgnoredFolder(key) || LITTER.test(key)) return { kind: 'ignored' };
  const [folder, firm = '', ...rest] = key.split('/');
  const kind = INPUT_FOLDERS.find((each) => each === folder);
  const isFirm = firms ? firms.includes(firm) : isSafeSegment(firm) && !firm.startsWith('_');
  if (kind === 'mappings' && isFirm && !isMappingName(rest.at(-1) ?? '')) return { kind: 'ignored' };
  // A design lies in a folder that is named after its program.
  const isDeepEnough = rest.length > (kind === 'designs' ? 1 : 0);
  return kind && isFirm && isDeepEnough ? { kind, key, firm, path: rest.join('/') } : { kind: 'misplaced', key };
}

/** S3 allows 1,024 bytes. The rest is kept for the firm, the revision and the file's name. */
const LONGEST_PATH = 800;
/** A check's folder lies inside its program's, so a model's name gets only a part of that rest. */
const LONGEST_MODEL_NAME = 110;
/** A path that had to be changed ends in `~` and so many digits of its hash, for which so many bytes are kept free. */
const PATH_HASH = { digits: 16, room: 20 };

/** The path as it can stand in the key of a result. One that is unsafe or too long is changed, and kept unique by a hash. */
function contained(path: string, longest = LONGEST_PATH): string {
  const safe = path
    .split('/')
    .map((segment) => (isSafeSegment(segment) ? segment : `_${segment}`))
    .join('/')
    .replaceAll('\0', '_');
  if (safe === path && Buffer.byteLength(path) <= longest) return path;
  const start = Buffer.from(safe)
    .subarray(0, longest - PATH_HASH.room)
    .toString()
    .replace(/\ufffd$/, '');
  return `${start}~${sha256(path).slice(0, PATH_HASH.digits)}`;
}

export const resultsOf = (firm: string, path: string): string => `${OUTPUTS}${firm}/${contained(path)}/`;

export const checksOf = (firm: string, path: string, model: string): string =>
  `${resultsOf(firm, path)}checks/${contained(model.replace(/\.ifc$/i, ''), LONGEST_MODEL_NAME)}/`;

export const mappingReportsOf = (firm: string): string => `${OUTPUTS}${firm}/_mappings/`;

export const mappingFolderOf = (firm: string, name: string): string => `${mappingReportsOf(firm)}${contained(name)}/`;

export const misplacedReportOf = (key: string): string => `${MISPLACED}${contained(key)}/report.json`;

/** So much of an upload's path goes into the name of its mapping, which must still fit a file system's 255 bytes. */
const LONGEST_STEM = 80;
const NAME_HASH_DIGITS = 6;

/** What a new mapping for one upload is called. The hash keeps those of two folders apart. */
export function tiedMappingNameOf(path: string): string {
  const stem = path.replace(/[^\p{L}\p{N}-]+/gu, '-').slice(0, LONGEST_STEM);
  return `answers-${stem}-${sha256(path).slice(0, NAME_HASH_DIGITS)}.yaml`;
}
