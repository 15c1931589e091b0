import { ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Bucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { INPUT_FOLDERS, OUTPUTS } from '../src/pipeline/keys.ts';
import { acknowledgePrefixes } from './acknowledge.ts';

/** A firm writes only its own inputs, and lists and reads only its own inputs and results. */
export function firmPolicy(scope: Construct, bucket: Bucket, firm: string): ManagedPolicy {
  const inputs = INPUT_FOLDERS.map((folder) => `${folder}/${firm}/*`);
  const all = [...inputs, `${OUTPUTS}${firm}/*`];
  const objects = (patterns: string[]): string[] => patterns.map((pattern) => bucket.arnForObjects(pattern));
  const statements = [
    new PolicyStatement({
      actions: ['s3:PutObject', 's3:DeleteObject', 's3:AbortMultipartUpload'],
      resources: objects(inputs),
    }),
    new PolicyStatement({ actions: ['s3:GetObject', 's3:GetObjectVersion'], resources: objects(all) }),
    new PolicyStatement({
      actions: ['s3:ListBucket'],
      resources: [bucket.bucketArn],
      conditions: { StringLike: { 's3:prefix': all } },
    }),
  ];
  if (bucket.encryptionKey) {
    const conditions = { StringLike: { 'kms:ViaService': 's3.*.amazonaws.com' } };
    statements.push(
      new PolicyStatement({
        actions: ['kms:Decrypt', 'kms:GenerateDataKey'],
        resources: [bucket.encryptionKey.keyArn],
        conditions,
      }),
    );
  }
  const policy = new ManagedPolicy(scope, `Firm-${firm}`, { description: `ufpor: the folders of ${firm}`, statements });
  acknowledgePrefixes(policy, bucket, all);
  return policy;
}
