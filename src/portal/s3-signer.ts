import { GetObjectCommand, PutObjectCommand, S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { etagOf } from '../pipeline/s3-store.ts';
import { ADDRESS_SECONDS, presentationOf, type Signer, type Write } from './signer.ts';

function conditionOf({ replaces }: Write): Record<string, string> {
  if (replaces === undefined) return {};
  return replaces === null ? { 'If-None-Match': '*' } : { 'If-Match': etagOf(replaces) };
}

/** Every write is a PUT whose length is signed. A POST's key could be steered, since S3 puts the sender's file name in it. */
export function s3Signer(Bucket: string, config: S3ClientConfig = {}): Signer {
  // By default the SDK would sign the checksum of an empty body, and S3 would refuse every real one.
  const client = new S3Client({
    ...config,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
  return {
    toRead(Key) {
      const { type, disposition } = presentationOf(Key);
      const shown = { ResponseContentType: type, ResponseContentDisposition: disposition };
      const command = new GetObjectCommand({ Bucket, Key, ...shown, ResponseCacheControl: 'no-store' });
      return getSignedUrl(client, command, { expiresIn: ADDRESS_SECONDS });
    },

    async toWrite(write) {
      const headers = conditionOf(write);
      const command = new PutObjectCommand({
        Bucket,
        Key: write.key,
        ContentLength: write.size,
        IfMatch: headers['If-Match'],
        IfNoneMatch: headers['If-None-Match'],
      });
      const signableHeaders = new Set(['content-length', 'if-match', 'if-none-match']);
      return { url: await getSignedUrl(client, command, { expiresIn: ADDRESS_SECONDS, signableHeaders }), headers };
    },
  };
}
