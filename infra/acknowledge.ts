import { Stack, Validations } from 'aws-cdk-lib';
import type { Bucket, CfnBucket } from 'aws-cdk-lib/aws-s3';
import type { IConstruct } from 'constructs';

/** Records why a cdk-nag rule does not apply to a construct. */
export function acknowledge(construct: IConstruct, id: string, reason: string): void {
  Validations.of(construct).acknowledge({ id, reason });
}

export function acknowledgePrefixes(construct: IConstruct, bucket: Bucket, patterns: string[]): void {
  const stack = Stack.of(bucket);
  const logicalId: string = stack.resolve(stack.getLogicalId(bucket.node.defaultChild as CfnBucket));
  for (const pattern of patterns) {
    acknowledge(
      construct,
      `AwsSolutions-IAM5[Resource::<${logicalId}.Arn>/${pattern}]`,
      'Users choose the keys under this prefix.',
    );
  }
}
