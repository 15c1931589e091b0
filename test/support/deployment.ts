import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateTopicCommand, SubscribeCommand } from '@aws-sdk/client-sns';
import {
  CreateQueueCommand,
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  type Message,
  ReceiveMessageCommand,
} from '@aws-sdk/client-sqs';
import type { Emulator } from './emulator.ts';

/** Runs the CDK app as `cdk deploy` would, and returns its template and the bundle that it built. */
export async function synthesize(outdir: string, firms: string[]) {
  const env = { ...process.env, CDK_OUTDIR: outdir, CDK_CONTEXT_JSON: JSON.stringify({ ufpor: { firms } }) };
  await promisify(execFile)(process.execPath, ['infra/app.ts'], { env });
  const template = JSON.parse(readFileSync(join(outdir, 'Ufpor.template.json'), 'utf8'));
  const resources = (type: string) =>
    Object.values<{ Type: string; Properties }>(template.Resources)
      .filter(({ Type }) => Type === type)
      .map(({ Properties }) => Properties);
  return { resources, bundle: join(outdir, readdirSync(outdir).find((name) => name.startsWith('asset.')) ?? '') };
}

type Synthesized = Awaited<ReturnType<typeof synthesize>>;

/** Sets up in the emulator what the template describes: its notifications, its redrive policy and its handlers. */
export async function deploy(emulator: Emulator, { resources, bundle }: Synthesized, bucket: string) {
  const { s3, sqs, sns } = emulator;
  const createQueue = async (name: string, Attributes = {}) => {
    const { QueueUrl = '' } = await sqs.send(new CreateQueueCommand({ QueueName: `${bucket}-${name}`, Attributes }));
    const { Attributes: found } = await sqs.send(
      new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['QueueArn'] }),
    );
    return { url: QueueUrl, arn: found?.QueueArn ?? '' };
  };
  const { maxReceiveCount } = resources('AWS::SQS::Queue').find(({ RedrivePolicy }) => RedrivePolicy).RedrivePolicy;
  const [deadLetters, notices] = [await createQueue('dead'), await createQueue('notices')];
  const jobs = await createQueue('jobs', {
    RedrivePolicy: JSON.stringify({ deadLetterTargetArn: deadLetters.arn, maxReceiveCount }),
  });
  const { TopicArn = '' } = await sns.send(new CreateTopicCommand({ Name: bucket }));
  const filter = { FilterPolicy: JSON.stringify({ firm: ['acme'] }), RawMessageDelivery: 'true' };
  await sns.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: notices.arn, Attributes: filter }));

  const store = await emulator.createBucket(bucket);
  const QueueConfigurations = resources('AWS::S3::Bucket')[0].NotificationConfiguration.QueueConfigurations.map(
    ({ Event, Filter }) => ({
      Events: [Event],
      QueueArn: jobs.arn,
      Filter: { Key: { FilterRules: Filter.S3Key.Rules } },
    }),
  );
  await s3.send(
    new PutBucketNotificationConfigurationCommand({
      Bucket: bucket,
      NotificationConfiguration: { QueueConfigurations },
    }),
  );

  const functions = resources('AWS::Lambda::Function');
  const env = {
    ...process.env,
    FIRMS: functions[0].Environment.Variables.FIRMS,
    AWS_ENDPOINT_URL: emulator.endpoint,
    BUCKET: bucket,
    QUEUE_URL: jobs.url,
    TOPIC_ARN: TopicArn,
  };
  const logs: string[] = [];
  const children: ReturnType<typeof fork>[] = [];

  const receive = async (QueueUrl: string, MaxNumberOfMessages = 1, VisibilityTimeout = 600) =>
    (await sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages, VisibilityTimeout }))).Messages ?? [];

  /** A process that runs one of the template's handlers from the bundle, as an execution environment does. */
  function startWorker(name: 'converter' | 'dead-letter') {
    const { Handler } = functions.find((each) => each.Handler.startsWith(name));
    const child = fork('test/support/lambda-runtime.ts', [bundle, Handler], { env, silent: true });
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => logs.push(String(chunk)));
    children.push(child);
    const queue = name === 'converter' ? jobs.url : deadLetters.url;

    async function invoke(messages: Message[]): Promise<string[]> {
      child.send({
        Records: messages.map(({ MessageId, Body, Attributes = {} }) => ({
          messageId: MessageId,
          body: Body,
          attributes: Attributes,
        })),
      });
      const [response] = await once(child, 'message');
      if (response.error) throw new Error(response.error);
      const failed = response.batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
      for (const { MessageId, ReceiptHandle } of messages.filter((each) => each.ReceiptHandle)) {
        if (!failed.includes(MessageId)) await sqs.send(new DeleteMessageCommand({ QueueUrl: queue, ReceiptHandle }));
      }
      return failed;
    }

    /** Works until the queue is empty, and returns the messages that failed. */
    async function drain(): Promise<string[]> {
      const messages = await receive(queue);
      return messages.length === 0 ? [] : [...(await invoke(messages)), ...(await drain())];
    }
    return { invoke, drain };
  }

  const stop = () => {
    for (const child of children) child.kill();
  };
  return { store, jobs, deadLetters, notices, maxReceiveCount, logs, receive, startWorker, stop };
}
