import { readFileSync } from 'node:fs';
import { App, CfnOutput, Duration, Stack, Validations } from 'aws-cdk-lib';
import { Key } from 'aws-cdk-lib/aws-kms';
import { AwsSolutionsChecks } from 'cdk-nag';
import * as z from 'zod';
import { UfporPipeline } from './ufpor-pipeline.ts';

// The `cdk` command passes cdk.json's context itself. It is read here too, so that the app also runs without it.
const { context } = JSON.parse(readFileSync(new URL('../cdk.json', import.meta.url), 'utf8'));
const app = new App({ context, outdir: process.env.CDK_OUTDIR ?? 'cdk.out' });
const { keyArn, retentionDays, ...settings } = z
  .strictObject({
    firms: z.array(z.string()),
    keyArn: z.string().optional(),
    maxConcurrency: z.int().optional(),
    retentionDays: z.int().min(1).optional(),
    firmUsers: z.boolean().optional(),
    portal: z.boolean().optional(),
    mail: z.record(z.string(), z.array(z.email())).optional(),
  })
  .parse(app.node.getContext('ufpor'));

const stack = new Stack(app, 'Ufpor', {
  description: 'ufpor: converts programs of requirements that firms put in a bucket',
});
const encryptionKey = keyArn === undefined ? undefined : Key.fromKeyArn(stack, 'Key', keyArn);
const { bucket, resultsTopic, noticesTopic, mailTopic, alarmTopic, firmPolicies, firmUsers, portal } =
  new UfporPipeline(stack, 'Pipeline', {
    ...settings,
    encryptionKey,
    retention: retentionDays === undefined ? undefined : Duration.days(retentionDays),
  });

new CfnOutput(stack, 'Bucket', { value: bucket.bucketName });
new CfnOutput(stack, 'ResultsTopic', { value: resultsTopic.topicArn });
new CfnOutput(stack, 'NoticesTopic', { value: noticesTopic.topicArn });
new CfnOutput(stack, 'MailTopic', { value: mailTopic.topicArn });
new CfnOutput(stack, 'AlarmTopic', { value: alarmTopic.topicArn });
if (portal) {
  new CfnOutput(stack, 'PortalUrl', { value: portal.url });
  new CfnOutput(stack, 'UserPool', { value: portal.userPool.userPoolId });
}
for (const [firm, policy] of Object.entries(firmPolicies))
  new CfnOutput(policy, 'Arn', { value: policy.managedPolicyArn, description: `The policy of ${firm}` });
for (const [firm, user] of Object.entries(firmUsers))
  new CfnOutput(user, 'Name', { value: user.userName, description: `The user of ${firm}` });

Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
app.synth();
