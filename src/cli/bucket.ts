import type { S3Client } from '@aws-sdk/client-s3';
import { type Command, InvalidArgumentError } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { clientSettings } from '../pipeline/aws-clients.ts';
import { isFirmName } from '../pipeline/keys.ts';

export interface BucketFlags {
  bucket: string;
  firm: string;
}

export const withBucketFlags = (command: Command): Command =>
  command
    .requiredOption('--bucket <name>', 'the bucket')
    .requiredOption('--firm <name>', "the firm's folder in it", parseFirm);

function parseFirm(firm: string): string {
  if (!isFirmName(firm)) throw new InvalidArgumentError('A firm is named in lower-case letters, digits and hyphens.');
  return firm;
}

export const connect = async (): Promise<S3Client> =>
  new (await import('@aws-sdk/client-s3')).S3Client({ ...clientSettings(), followRegionRedirects: true });

/** Throws an error of the SDK again, in words that name its cause, where the user can cure it. */
export function explainAwsError(error: unknown, { bucket, firm }: BucketFlags): never {
  const { name, message, $metadata } = Object(error);
  const unknownKey = 'AWS does not accept the credentials. They may be mistyped, or have expired';
  const causes: Record<string, string> = {
    NoSuchBucket: `there is no bucket "${bucket}"`,
    InvalidBucketName: `"${bucket}" is no name of a bucket. Give it without s3://`,
    CredentialsProviderError: 'no credentials were found. Set AWS_PROFILE, or run `aws configure`',
    InvalidAccessKeyId: unknownKey,
    SignatureDoesNotMatch: unknownKey,
    ExpiredToken: unknownKey,
  };
  const isDenied = $metadata?.httpStatusCode === 403;
  const reason =
    causes[name] ?? (isDenied && `these credentials may not do that for the firm "${firm}" in "${bucket}"`);
  if (message === 'Region is missing') refuse('bucket-unavailable', { reason: 'no region is set. Set AWS_REGION' });
  if (reason) refuse('bucket-unavailable', { reason });
  throw error;
}
