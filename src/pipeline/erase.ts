import { DeleteObjectsCommand, ListObjectVersionsCommand, type S3Client } from '@aws-sdk/client-s3';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { INPUT_FOLDERS, MISPLACED, mappingFolderOf, OUTPUTS, resultsOf } from './keys.ts';
import { readMappings } from './mappings.ts';
import { READ_FILE } from './results.ts';
import { S3Store } from './s3-store.ts';
import { TOLD_FILE } from './tell.ts';
import { tiedTo } from './tied-mapping.ts';

/** One version of an object, or the marker of its deletion. */
export interface ObjectVersion {
  key: string;
  id: string | undefined;
  size: number;
}

/** The keys that start with `prefix`, and whose rest passes the test. */
interface KeyScope {
  prefix: string;
  rest?: RegExp;
}

const EXACTLY = /^$/;
/** S3 deletes no more in one request. */
const BATCH = 1000;

/** Mappings come last. Removing one starts a job, which would write a new report if the old one were still there. */
const firmScopes = (firm: string): KeyScope[] =>
  ['inbox/', 'designs/', OUTPUTS, ...INPUT_FOLDERS.map((folder) => `${MISPLACED}${folder}/`), 'mappings/'].map(
    (folder) => ({ prefix: `${folder}${firm}/` }),
  );

/** A path can be both a file and a folder of others, so only what belongs to the file itself is taken. */
const fileScopes = (firm: string, path: string, tied: string[]): KeyScope[] => [
  { prefix: `inbox/${firm}/${path}`, rest: EXACTLY },
  { prefix: `designs/${firm}/${path}/`, rest: /^[^/]*$/ },
  { prefix: `${resultsOf(firm, path)}latest/`, rest: /^[^/]*$/ },
  ...['revisions', 'checks'].map((folder) => ({
    prefix: `${resultsOf(firm, path)}${folder}/`,
    rest: /^[^/]+\/[^/]*$/,
  })),
  ...[TOLD_FILE, READ_FILE].map((name) => ({ prefix: resultsOf(firm, path) + name, rest: EXACTLY })),
  ...tied.map((name) => ({ prefix: mappingFolderOf(firm, name) })),
  ...tied.map((name) => ({ prefix: `mappings/${firm}/${name}`, rest: EXACTLY })),
];

/** Every version of all that a firm, or one of its files, has in the bucket. */
export async function versionsOf(
  client: S3Client,
  Bucket: string,
  { firm, path }: { firm: string; path?: string },
  bundled: MappingFile[],
): Promise<ObjectVersion[]> {
  const inForce = path === undefined ? [] : (await readMappings(new S3Store(client, Bucket), firm, bundled)).inForce;
  const scopes =
    path === undefined ? firmScopes(firm) : fileScopes(firm, path, tiedTo(`inbox/${firm}/${path}`, inForce, bundled));
  const found: ObjectVersion[] = [];
  for (const { prefix: Prefix, rest } of scopes) {
    let from: { KeyMarker?: string; VersionIdMarker?: string } | undefined = {};
    while (from) {
      const command: ListObjectVersionsCommand = new ListObjectVersionsCommand({ Bucket, Prefix, ...from });
      const {
        Versions = [],
        DeleteMarkers = [],
        IsTruncated,
        NextKeyMarker,
        NextVersionIdMarker,
      } = await client.send(command);
      for (const { Key: key = '', VersionId: id, ...more } of [...Versions, ...DeleteMarkers]) {
        if (!rest || rest.test(key.slice(Prefix.length))) found.push({ key, id, size: Number(Object(more).Size ?? 0) });
      }
      from = IsTruncated ? { KeyMarker: NextKeyMarker, VersionIdMarker: NextVersionIdMarker } : undefined;
    }
  }
  return found;
}

export async function erase(client: S3Client, Bucket: string, versions: ObjectVersion[]): Promise<void> {
  for (let start = 0; start < versions.length; start += BATCH) {
    const Objects = versions.slice(start, start + BATCH).map(({ key, id }) => ({ Key: key, VersionId: id }));
    // The request succeeds even where single objects are refused.
    const { Errors = [] } = await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects, Quiet: true } }));
    const [first] = Errors;
    if (first)
      throw new Error(`${Errors.length} versions could not be erased, among them of ${first.Key}: ${first.Code}.`);
  }
}
