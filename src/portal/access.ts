import { HTTPException } from 'hono/http-exception';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { INPUT_FOLDERS, isSafeKey, routeOf } from '../pipeline/keys.ts';
import type { Write } from './signer.ts';

// What a firm may read and write. It is what the firm's IAM policy allows.

/** S3's limit. */
const LONGEST_KEY_BYTES = 1024;

const SIZE_LIMITS = { inbox: 'fileBytes', mappings: 'mappingBytes', designs: 'designBytes' } as const;

export function deny(status: 400 | 403 | 404 | 409 | 413, message: string): never {
  throw new HTTPException(status, { message });
}

function requireWithin(folders: readonly string[], firm: string, key: string): void {
  // A server on Windows takes a backslash for a slash.
  const staysInside = isSafeKey(key) && isSafeKey(key.replaceAll('\\', '/')) && key.isWellFormed();
  const isFirms = folders.some((folder) => key.startsWith(`${folder}/${firm}/`));
  if (!staysInside || !isFirms)
    deny(403, `"${key}" is not among the files of ${firm}. A path has no "..", "." or empty step.`);
  if (Buffer.byteLength(key) > LONGEST_KEY_BYTES) deny(400, 'The name is too long. Give the file a shorter one.');
}

export const requireReadable = (firm: string, key: string): void =>
  requireWithin([...INPUT_FOLDERS, 'outputs'], firm, key);

export const requireRemovable = (firm: string, key: string): void => requireWithin(INPUT_FOLDERS, firm, key);

export function requireWritable(firm: string, { key, size, replaces }: Write): void {
  requireWithin(INPUT_FOLDERS, firm, key);
  const route = routeOf(key);
  if (!('firm' in route))
    deny(
      400,
      `"${key}" would not be read. Its name is that of a hidden or temporary file, or does not suit its folder.`,
    );
  if (route.kind === 'mappings' && route.path.includes('/')) deny(400, "A mapping's name cannot have a slash.");
  if (route.kind === 'mappings' && replaces === undefined) deny(400, 'A mapping must say which version it replaces.');
  const limit = SIZE_LIMITS[route.kind];
  if (size > LIMITS[limit].most) {
    const { message, remedy } = limitFinding(limit);
    deny(413, `${message} ${remedy}`);
  }
}
