// The emulator ignores versions, so these run only on a real server: `npm run test:s3`.
import { ListObjectVersionsCommand } from '@aws-sdk/client-s3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { designOf } from '../compare/design-model.ts';
import { ufpor } from '../support/cli.ts';
import { type S3Server, startS3 } from '../support/emulator.ts';
import { csv, pipelineOver, using } from '../support/pipeline.ts';

let server: S3Server;
beforeAll(async () => {
  server = await startS3();
});
afterAll(() => server.stop());

async function filled(Bucket: string) {
  const { put } = pipelineOver(await server.createBucket(Bucket));
  for (const firm of ['acme', 'acme-two']) {
    await put(`mappings/${firm}/plain.yaml`, using('Area'));
    for (const area of [10, 20]) await put(`inbox/${firm}/a.csv`, csv(area));
  }
  await put('inbox/acme/a.csv.csv', csv(30));
  await put('designs/acme/a.csv/plan.ifc', designOf({ 1: { name: 'Lab', size: [5, 2, 3] } }).toString());
  await put('mappings/acme/tied.yaml', `${using('Area').replace('version: 1', 'version: 2')}\nfile: a.csv`);
  await put('inbox/acme/a.csv', undefined);
  /** A key for each version and each marker of a deletion. */
  async function history() {
    const {
      Versions = [],
      DeleteMarkers = [],
      IsTruncated,
    } = await server.s3.send(new ListObjectVersionsCommand({ Bucket }));
    expect(IsTruncated).toBe(false);
    return [...Versions, ...DeleteMarkers].map(({ Key = '' }) => Key).sort();
  }
  const erase = (...args: string[]) =>
    ufpor(['erase', '--bucket', Bucket, '--firm', 'acme', ...args], { AWS_ENDPOINT_URL: server.endpoint });
  return { before: await history(), history, erase };
}

test('a deleted upload keeps its history, and erase shows it and takes nothing unless it is confirmed', async () => {
  const { before, history, erase } = await filled('kept');
  expect(before.filter((key) => key === 'inbox/acme/a.csv')).toHaveLength(3);
  expect(await erase('a.csv')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('inbox/acme/a.csv (3 versions'),
  });
  expect(await history()).toEqual(before);
});

test.each([
  ['file', ['a.csv'], /^\w+\/acme\/(a\.csv(\/|$)|(_mappings\/)?tied\.yaml)/],
  ['firm', [], /^\w+\/acme\//],
])('erasing a %s takes its every version, and nothing else', async (what, args, own) => {
  const { before, history, erase } = await filled(`erased-${what}`);
  expect(await erase(...args, '--yes')).toMatchObject({ code: 0, stdout: expect.stringContaining('Erased.') });
  expect(await history()).toEqual(before.filter((key) => !own.test(key)));
});
