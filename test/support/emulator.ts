import type { AddressInfo } from 'node:net';
import { CreateBucketCommand, PutBucketVersioningCommand, S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { buildApp } from 'fauxqs';
import { S3Store } from '../../src/pipeline/s3-store.ts';

/** S3, SQS and SNS on the loopback address. `startFauxqs` would listen on every interface. */
export async function startEmulator() {
  const app = buildApp({ logger: false });
  await app.listen({ host: '127.0.0.1', port: 0 });
  const endpoint = `http://127.0.0.1:${(app.server.address() as AddressInfo).port}`;
  const s3 = new S3Client({ endpoint });
  return {
    endpoint,
    s3,
    sqs: new SQSClient({ endpoint, useQueueUrlAsEndpoint: false }),
    sns: new SNSClient({ endpoint }),
    async createBucket(Bucket: string) {
      await s3.send(new CreateBucketCommand({ Bucket }));
      return new S3Store(s3, Bucket);
    },
    stop: () => app.close(),
  };
}

/** The bucket's tests run on the real S3 server at `S3_SERVER` if there is one, with versions, and else on the emulator. */
export async function startS3(): Promise<Pick<Emulator, 'endpoint' | 's3' | 'createBucket' | 'stop'>> {
  const endpoint = process.env.S3_SERVER;
  if (!endpoint) return startEmulator();
  if (new URL(endpoint).hostname !== '127.0.0.1') throw new Error('S3_SERVER must be on 127.0.0.1.');
  const s3 = new S3Client({ endpoint });
  async function createBucket(Bucket: string) {
    await s3.send(new CreateBucketCommand({ Bucket }));
    await s3.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status: 'Enabled' } }));
    return new S3Store(s3, Bucket);
  }
  return { endpoint, s3, createBucket, stop: async () => s3.destroy() };
}

export type S3Server = Awaited<ReturnType<typeof startS3>>;

export type Emulator = Awaited<ReturnType<typeof startEmulator>>;
