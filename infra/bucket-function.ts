import type { Duration } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, type Code, Function as LambdaFunction, LoggingFormat, Runtime } from 'aws-cdk-lib/aws-lambda';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { Bucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { INPUT_FOLDERS, OUTPUTS } from '../src/pipeline/keys.ts';
import { acknowledge, acknowledgePrefixes } from './acknowledge.ts';
import { logGroupIn } from './log-group.ts';

interface Props {
  code: Code;
  handler: string;
  memorySize: number;
  timeout: Duration;
  environment: Record<string, string>;
  logRetention: RetentionDays;
  bucket: Bucket;
  /** The patterns of the keys that it may write and delete. It may read all inputs and outputs. */
  writes: string[];
  deletes: string[];
  /** What else it may do. */
  allowed?: { actions: string[]; resources: string[] }[];
}

export const INPUT_PATTERNS: string[] = INPUT_FOLDERS.map((folder) => `${folder}/*`);

/** A function that works on the bucket, with a log group and a role of its own. */
export function bucketFunction(scope: Construct, id: string, props: Props): LambdaFunction {
  const { logRetention, bucket, writes, deletes, allowed = [], ...settings } = props;
  const logGroup = logGroupIn(scope, `${id}Logs`, logRetention);
  const role = new Role(scope, `${id}Role`, { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
  const allow = (actions: string[], resources: string[]) =>
    role.addToPrincipalPolicy(new PolicyStatement({ actions, resources }));
  const objects = (patterns: string[]): string[] => patterns.map((pattern) => bucket.arnForObjects(pattern));
  const reads = [...INPUT_PATTERNS, `${OUTPUTS}*`];
  // Without ListBucket a missing key gives 403, which would look like an outage.
  allow(['s3:ListBucket'], [bucket.bucketArn]);
  allow(['s3:GetObject'], objects(reads));
  allow(['s3:PutObject'], objects(writes));
  allow(['s3:DeleteObject'], objects(deletes));
  for (const { actions, resources } of allowed) allow(actions, resources);
  if (bucket.encryptionKey) allow(['kms:Decrypt', 'kms:GenerateDataKey'], [bucket.encryptionKey.keyArn]);
  logGroup.grantWrite(role);
  acknowledgePrefixes(role, bucket, [...new Set([...reads, ...writes, ...deletes])]);

  const created = new LambdaFunction(scope, id, {
    ...settings,
    role,
    logGroup,
    loggingFormat: LoggingFormat.JSON,
    runtime: Runtime.NODEJS_24_X,
    architecture: Architecture.X86_64,
  });
  acknowledge(created, 'AwsSolutions-L1', 'The tests run on Node 24, so the functions do.');
  return created;
}
