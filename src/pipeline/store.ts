import { sha256 } from '../support/hash.ts';

export interface Listed {
  key: string;
  size: number;
  /** Changes whenever the object is written. */
  version: string;
  /** When its contents last changed. */
  modified: Date;
  /** When it arrived in the store, which a copy that keeps its date does later. */
  arrived: Date;
}

export interface Stored extends Listed {
  bytes: Uint8Array;
}

/** Enough to tell the versions of one object apart. */
const VERSION_DIGITS = 6;

/** Tells one upload of an object from the next, in a form that fits in a key. */
export const uploadIdOf = ({ version }: Listed): string => sha256(version).slice(0, VERSION_DIGITS);

/** When an object arrived, in a form that sorts and fits in a key. */
export const stampOf = ({ arrived }: Pick<Listed, 'arrived'>): string => arrived.toISOString().replace(/[-:.]/g, '');

/** A bucket, or a folder that stands for one. A missing object is `undefined`; an outage throws. */
export interface Store {
  head(key: string): Promise<Listed | undefined>;
  get(key: string): Promise<Stored | undefined>;
  /** Readers see the old object or the new one, never a part. */
  put(key: string, bytes: Uint8Array): Promise<void>;
  /** Leaves an object that is already there as it is. */
  create(key: string, bytes: Uint8Array): Promise<void>;
  delete(key: string): Promise<void>;
  /** Everything under a prefix that is empty or ends in a slash, in the order of the keys. */
  list(prefix: string): Promise<Listed[]>;
}

/** A missing object has an empty text. */
export const storedText = (stored: Stored | undefined): string => Buffer.from(stored?.bytes ?? []).toString();

/** A file that someone has damaged or replaced counts as missing, so that it cannot stop a new upload. */
export function jsonIn(stored: Stored | undefined): unknown {
  try {
    return stored && JSON.parse(storedText(stored));
  } catch {
    return undefined;
  }
}
