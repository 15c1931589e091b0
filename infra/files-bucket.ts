import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import { BlockPublicAccess, Bucket, BucketEncryption, type LifecycleRule } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { OUTPUTS } from '../src/pipeline/keys.ts';
import { acknowledge } from './acknowledge.ts';

/** An upload that has not finished by then never will. */
const UNFINISHED_UPLOAD_LIFE = Duration.days(7);
/** Long enough to undo a mistake. */
const OVERWRITTEN_OUTPUT_LIFE = Duration.days(30);

/** The bucket that holds the firms' inputs and results. */
export function filesBucket(
  scope: Construct,
  encryptionKey: IKey | undefined,
  retention: Duration | undefined,
): Bucket {
  const bucket = new Bucket(scope, 'Bucket', {
    versioned: true,
    enforceSSL: true,
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    ...(encryptionKey
      ? { encryption: BucketEncryption.KMS, encryptionKey, bucketKeyEnabled: true }
      : { encryption: BucketEncryption.S3_MANAGED }),
    removalPolicy: RemovalPolicy.RETAIN,
    // Every result is also under revisions/, so the overwritten copies in latest/ can go.
    lifecycleRules: [
      { abortIncompleteMultipartUploadAfter: UNFINISHED_UPLOAD_LIFE },
      ...(retention
        ? retentionRules(retention)
        : [{ prefix: OUTPUTS, noncurrentVersionExpiration: OVERWRITTEN_OUTPUT_LIFE }]),
    ],
  });

  acknowledge(
    bucket,
    'AwsSolutions-S1',
    'Access logs need a second bucket with its own retention; CloudTrail data events are the documented way.',
  );
  return bucket;
}

/** In a versioned bucket, expiry only hides an object. Its version goes a day later, and then the marker that hid it. */
function retentionRules(retention: Duration): LifecycleRule[] {
  const day = Duration.days(1);
  return [
    ...['inbox/', 'designs/', OUTPUTS].map((prefix) => ({
      prefix,
      expiration: retention,
      noncurrentVersionExpiration: day,
    })),
    { prefix: 'mappings/', noncurrentVersionExpiration: retention, expiredObjectDeleteMarker: true },
  ];
}
