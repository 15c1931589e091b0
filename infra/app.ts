import { readFileSync } from 'node:fs';
import { App, CfnOutput, Stack, Validations } from 'aws-cdk-lib';
import { Key } from 'aws-cdk-lib/aws-kms';
import { AwsSolutionsChecks } from 'cdk-nag';
import * as z from 'zod';
import { UfporPipeline } from './ufpor-pipeline.ts';

// The `cdk` command passes cdk.json's context itself. It is read here too, so that the app also runs without it.
const { context } = JSON.parse(readFileSync(new URL('../cdk.json', import.meta.url), 'utf8'));
const app = new App({ context, outdir: process.env.CDK_OUTDIR ?? 'cdk.out' });
const { keyArn, ...settings } = z
  .strictObject({ firms: z.array(z.string()), keyArn: z.string().optional(), maxConcurrency: z.int().optional() })
  .parse(app.node.getContext('ufpor'));

const stack = new Stack(app, 'Ufpor', {
  description: 'ufpor: converts programs of requirements that firms put in a bucket',
});
const encryptionKey = keyArn === undefined ? undefined : Key.fromKeyArn(stack, 'Key', keyArn);
const { bucket, resultsTopic, alarmTopic, firmPolicies } = new UfporPipeline(stack, 'Pipeline', {
  ...settings,
  encryptionKey,
});

new CfnOutput(stack, 'Bucket', { value: bucket.bucketName });
new CfnOutput(stack, 'ResultsTopic', { value: resultsTopic.topicArn });
new CfnOutput(stack, 'AlarmTopic', { value: alarmTopic.topicArn });
for (const [firm, policy] of Object.entries(firmPolicies))
  new CfnOutput(policy, 'Arn', { value: policy.managedPolicyArn, description: `The policy of ${firm}` });

Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
app.synth();
