import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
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
export async function synthesize(outdir: string, firms: string[], portal = false) {
  const env = { ...process.env, CDK_OUTDIR: outdir, CDK_CONTEXT_JSON: JSON.stringify({ ufpor: { firms, portal } }) };
  await promisify(execFile)(process.execPath, ['infra/app.ts'], { env });
  const template = JSON.parse(readFileSync(join(outdir, 'Ufpor.template.json'), 'utf8'));
  const resources = (type: string) =>
    Object.values<{ Type: string; Properties }>(template.Resources)
      .filter(({ Type }) => Type === type)
      .map(({ Properties }) => Properties);
  const bundleWith = (file: string) =>
    readdirSync(outdir)
      .map((name) => join(outdir, name))
      .find((folder) => existsSync(join(folder, file))) ?? '';
  return { resources, bundle: bundleWith('converter.mjs'), bundleWith };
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
  const deadLetters = await createQueue('dead');
  const redrive = { RedrivePolicy: JSON.stringify({ deadLetterTargetArn: deadLetters.arn, maxReceiveCount }) };
  const [jobs, backlog] = [await createQueue('jobs', redrive), await createQueue('backlog', redrive)];
  /** A topic, and a queue that gets what it says about the firm acme. */
  const createTopic = async (name: string) => {
    const { TopicArn = '' } = await sns.send(new CreateTopicCommand({ Name: `${bucket}-${name}` }));
    const { url, arn } = await createQueue(name);
    const filter = { FilterPolicy: JSON.stringify({ firm: ['acme'] }), RawMessageDelivery: 'true' };
    await sns.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: arn, Attributes: filter }));
    return { TopicArn, url };
  };
  const [results, notices, mail] = [
    await createTopic('results'),
    await createTopic('notices'),
    await createTopic('mail'),
  ];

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
    BACKLOG_URL: backlog.url,
    TOPIC_ARN: results.TopicArn,
    NOTICES_TOPIC_ARN: notices.TopicArn,
    MAIL_TOPIC_ARN: mail.TopicArn,
  };
  const logs: string[] = [];
  const children: ReturnType<typeof fork>[] = [];

  async function receive(QueueUrl: string, MaxNumberOfMessages = 1, VisibilityTimeout = 600) {
    const request = { QueueUrl, MaxNumberOfMessages, VisibilityTimeout, MessageSystemAttributeNames: ['All' as const] };
    return (await sqs.send(new ReceiveMessageCommand(request))).Messages ?? [];
  }

  /** The bodies of all the messages in a queue, sorted, since a queue keeps no order. */
  async function heard({ url }: { url: string }): Promise<string[]> {
    const messages = await receive(url, 10);
    return messages.length === 0 ? [] : [...messages.map(({ Body = '' }) => Body), ...(await heard({ url }))].sort();
  }

  /** A process that runs one of the template's handlers from the bundle, as an execution environment does. */
  function startWorker(name: 'converter' | 'dead-letter', more: Record<string, string> = {}) {
    const { Handler } = functions.find((each) => each.Handler.startsWith(name));
    const child = fork('test/support/lambda-runtime.ts', [bundle, Handler], { env: { ...env, ...more }, silent: true });
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => logs.push(String(chunk)));
    children.push(child);
    const sources = name === 'converter' ? [jobs, backlog] : [deadLetters];

    async function invoke(messages: Message[], queue = sources[0]): Promise<string[]> {
      child.send({
        Records: messages.map(({ MessageId, Body, ReceiptHandle, Attributes = {} }) => ({
          messageId: MessageId,
          body: Body,
          attributes: Attributes,
          receiptHandle: ReceiptHandle,
          eventSourceARN: queue.arn,
        })),
      });
      const [response] = await once(child, 'message');
      if (response.error) throw new Error(response.error);
      const failed = response.batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
      for (const { MessageId, ReceiptHandle } of messages.filter((each) => each.ReceiptHandle)) {
        if (!failed.includes(MessageId))
          await sqs.send(new DeleteMessageCommand({ QueueUrl: queue.url, ReceiptHandle }));
      }
      return failed;
    }

    /** Works until the queues are empty, and returns the messages that failed. */
    async function drain(queues = sources): Promise<string[]> {
      for (const queue of queues) {
        const messages = await receive(queue.url);
        if (messages.length > 0) return [...(await invoke(messages, queue)), ...(await drain(queues))];
      }
      return [];
    }
    return { invoke, drain };
  }

  const stop = () => {
    for (const child of children) child.kill();
  };
  return {
    store,
    jobs,
    backlog,
    deadLetters,
    results,
    notices,
    mail,
    maxReceiveCount,
    logs,
    receive,
    heard,
    startWorker,
    stop,
  };
}
