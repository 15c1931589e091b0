import { posix } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  paginateListObjectsV2,
  type S3Client,
} from '@aws-sdk/client-s3';
import { isSafeKey } from './keys.ts';
import type { Listed, Store, Stored } from './store.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.json': 'application/json',
  '.html': 'text/html; charset=utf-8',
  '.yaml': 'application/yaml',
  '.ifc': 'application/x-step',
  '.ids': 'application/xml',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

async function unless<T>(status: number, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    const { $metadata, name } = Object(error);
    if ($metadata?.httpStatusCode === status && name !== 'NoSuchBucket') return undefined;
    throw error;
  }
}

const STATUS = { missing: 404, otherWriteUnderWay: 409, alreadyThere: 412 };

/** As many as the SDK makes for the faults that it knows. */
const TRIES = 4;
const FIRST_PAUSE_MS = 100;

/** For the faults that the SDK does not try again by itself. */
async function retrying<T>(
  isPassing: (error: { $metadata?: { httpStatusCode?: number } }) => boolean,
  request: () => Promise<T>,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await request();
    } catch (error) {
      if (tries === TRIES || !isPassing(Object(error))) throw error;
      await setTimeout(FIRST_PAUSE_MS * 2 ** tries * Math.random());
    }
  }
}

/** A listing gives milliseconds where a header does not, so times are cut to seconds. */
function listed(
  key: string,
  size = 0,
  { ETag = '', LastModified = new Date(0) }: { ETag?: string; LastModified?: Date },
): Listed {
  const seconds = Math.floor(LastModified.getTime() / 1000);
  const time = new Date(seconds * 1000);
  return { key, size, version: `${ETag.replaceAll('"', '')}@${seconds}`, modified: time, arrived: time };
}

export const etagOf = (version: string): string => `"${version.split('@')[0]}"`;

/** Servers that keep objects in folders answer for a folder too, with an empty ETag. */
const isFolder = ({ ETag = '' }: { ETag?: string }): boolean => ETag.replaceAll('"', '') === '';

export class S3Store implements Store {
  readonly #client: S3Client;
  readonly #bucket: string;

  constructor(client: S3Client, bucket: string) {
    this.#client = client;
    this.#bucket = bucket;
  }

  /** Something on the way to S3 may resolve a `..` in the address. */
  #address(key: string): { Bucket: string; Key: string } {
    if (!isSafeKey(key)) throw new Error(`The key "${key}" leads outside its prefix.`);
    return { Bucket: this.#bucket, Key: key };
  }

  async head(key: string): Promise<Listed | undefined> {
    const object = await unless(STATUS.missing, this.#client.send(new HeadObjectCommand(this.#address(key))));
    return object && !isFolder(object) ? listed(key, object.ContentLength, object) : undefined;
  }

  async get(key: string): Promise<Stored | undefined> {
    const address = this.#address(key);
    // The SDK tries again only until the headers have come. An error without its `$metadata` is a body that broke off.
    return retrying(
      ({ $metadata }) => !$metadata,
      async () => {
        const object = await unless(STATUS.missing, this.#client.send(new GetObjectCommand(address)));
        const bytes = await object?.Body?.transformToByteArray();
        return object && bytes && !isFolder(object) ? { ...listed(key, bytes.length, object), bytes } : undefined;
      },
    );
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    await this.#write(key, bytes);
  }

  async create(key: string, bytes: Uint8Array): Promise<void> {
    await unless(STATUS.alreadyThere, this.#write(key, bytes, '*'));
  }

  #write(key: string, Body: Uint8Array, IfNoneMatch?: string): Promise<unknown> {
    const ContentType = CONTENT_TYPES[posix.extname(key).toLowerCase()] ?? 'application/octet-stream';
    const request = { ...this.#address(key), Body, ContentType, IfNoneMatch };
    return retrying(
      ({ $metadata }) => $metadata?.httpStatusCode === STATUS.otherWriteUnderWay,
      () => this.#client.send(new PutObjectCommand(request)),
    );
  }

  async delete(key: string): Promise<void> {
    await this.#client.send(new DeleteObjectCommand(this.#address(key)));
  }

  async list(prefix: string): Promise<Listed[]> {
    const found: Listed[] = [];
    for await (const page of paginateListObjectsV2(
      { client: this.#client },
      { Bucket: this.#bucket, Prefix: prefix },
    )) {
      for (const object of page.Contents ?? []) found.push(listed(object.Key ?? '', object.Size, object));
    }
    return found;
  }
}
