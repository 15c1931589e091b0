import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FolderStore } from '../../src/pipeline/folder-store.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { temporaryFolder } from '../support/convert.ts';
import { type S3Server, startS3 } from '../support/emulator.ts';

let server: S3Server;
let buckets = 0;

beforeAll(async () => {
  server = await startS3();
});
afterAll(() => server.stop());

const textAt = async (store: Store, key: string) => Buffer.from((await store.get(key))?.bytes ?? []).toString();

describe.each<[string, () => Promise<Store>]>([
  ['a folder', async () => new FolderStore(temporaryFolder())],
  ['S3', () => server.createBucket(`store-${++buckets}`)],
])('%s', (_, open) => {
  test.each(['plain/key.txt', 'a b+c/100% é 室?#.csv'])('gives back what was put at %s', async (key) => {
    const store = await open();
    await store.put(key, Buffer.from('one'));
    expect(await textAt(store, key)).toBe('one');
    const head = await store.head(key);
    expect(head).toMatchObject({ key, size: 3 });
    expect(await store.list('')).toEqual([head]);
    expect((await store.get(key))?.version).toBe(head?.version);
  });

  test('has nothing at a missing key, and deletes it without complaint', async () => {
    const store = await open();
    await store.put('a/b', Buffer.from('x'));
    await store.delete('a/b');
    await store.delete('a/c');
    expect(await store.get('a')).toBeUndefined();
    expect([await store.head('a/b'), await store.get('a/b'), await store.head('a'), await store.list('z/')]).toEqual([
      undefined,
      undefined,
      undefined,
      [],
    ]);
  });

  test('put replaces an object and its version; create does not', async () => {
    const store = await open();
    await store.create('k', Buffer.from('first'));
    const before = await store.head('k');
    await store.create('k', Buffer.from('second'));
    expect(await textAt(store, 'k')).toBe('first');
    await store.put('k', Buffer.from('the third'));
    expect(await textAt(store, 'k')).toBe('the third');
    expect((await store.head('k'))?.version).not.toBe(before?.version);
  });

  test('lists a prefix in order, past the size of a page', async () => {
    const store = await open();
    const keys = Array.from({ length: 1005 }, (_, index) => `in/${index % 3}/${String(index).padStart(4, '0')}`);
    for (const key of [...keys, 'inside/not']) await store.put(key, Buffer.from('x'));
    expect((await store.list('in/')).map(({ key }) => key)).toEqual(keys.toSorted());
  });

  test('refuses a key that steps out', async () => {
    const store = await open();
    await expect(store.put('a/../../b', Buffer.from('x'))).rejects.toThrow('leads outside');
    await expect(store.get('../b')).rejects.toThrow('leads outside');
  });
});

test('a folder store follows no link out of its folder', async () => {
  const [root, outside] = [temporaryFolder(), temporaryFolder()];
  writeFileSync(join(outside, 'secret'), 'x');
  mkdirSync(join(root, 'inbox'));
  symlinkSync(outside, join(root, 'inbox/firm'));
  symlinkSync(join(outside, 'secret'), join(root, 'inbox/file'));
  const store = new FolderStore(root);

  expect([await store.list(''), await store.get('inbox/firm/secret'), await store.get('inbox/file')]).toEqual([
    [],
    undefined,
    undefined,
  ]);
  await expect(store.put('inbox/firm/new/file', Buffer.from('x'))).rejects.toThrow('link');
  expect(readdirSync(outside)).toEqual(['secret']);
});
