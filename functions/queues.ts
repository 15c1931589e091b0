import {
  ChangeMessageVisibilityCommand,
  SendMessageBatchCommand,
  SendMessageCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';
import type { SQSRecord } from 'aws-lambda';
import { clientSettings } from '../src/pipeline/aws-clients.ts';
import type { Job, Lane } from '../src/pipeline/jobs.ts';
import { reconvertMessage, sweepMessage } from '../src/pipeline/sqs-jobs.ts';
import { settings } from './settings.ts';

const sqs = new SQSClient({ ...clientSettings(), useQueueUrlAsEndpoint: false });
const URLS: Record<Lane, string> = { now: settings.QUEUE_URL, later: settings.BACKLOG_URL ?? settings.QUEUE_URL };
/** SQS takes no more in one request. */
const BATCH = 10;

export async function enqueue(keys: string[], lane: Lane): Promise<void> {
  for (let start = 0; start < keys.length; start += BATCH) {
    const Entries = keys
      .slice(start, start + BATCH)
      .map((key, index) => ({ Id: String(index), MessageBody: reconvertMessage(key, new Date()) }));
    const { Failed = [] } = await sqs.send(new SendMessageBatchCommand({ QueueUrl: URLS[lane], Entries }));
    if (Failed.length > 0) throw new Error(`The queue refused ${Failed.length} messages.`);
  }
}

export async function scheduleSweep(job: Job): Promise<void> {
  const message = { QueueUrl: URLS.later, MessageBody: sweepMessage(job), DelaySeconds: settings.SWEEP_DELAY_SECONDS };
  await sqs.send(new SendMessageCommand(message));
}

/** In seconds, after each failed try. The first fault has usually passed at once, and the later ones are an outage. */
const BACKOFF = [5, 60, 600, 1800];

/** Without this, a failed message would stay hidden for as long as a running one may be. */
export async function comeBackSoon({ eventSourceARN, receiptHandle, attributes }: SQSRecord): Promise<void> {
  const name = eventSourceARN?.split(':').at(-1);
  const QueueUrl = Object.values(URLS).find((url) => url.endsWith(`/${name}`));
  const tries = Number(attributes.ApproximateReceiveCount ?? 1);
  // After the last try it is due for the dead letters, and there is nothing to wait for.
  const VisibilityTimeout = BACKOFF[tries - 1] ?? BACKOFF[0];
  if (QueueUrl)
    await sqs.send(new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle: receiptHandle, VisibilityTimeout }));
}
