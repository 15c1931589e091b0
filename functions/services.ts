import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { S3Client } from '@aws-sdk/client-s3';
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import * as z from 'zod';
import { bundledMappings } from '../src/bundled-mappings.ts';
import type { Outcome, Services } from '../src/pipeline/pipeline.ts';
import { S3Store } from '../src/pipeline/s3-store.ts';
import { reconvertMessage } from '../src/pipeline/sqs-jobs.ts';

const settings = z
  .object({ BUCKET: z.string(), QUEUE_URL: z.string(), TOPIC_ARN: z.string(), FIRMS: z.string() })
  .parse(process.env);

export const logger: Logger = new Logger({ serviceName: 'ufpor' });
const metrics = new Metrics({ namespace: 'ufpor', serviceName: 'ufpor' });
const store = new S3Store(new S3Client(), settings.BUCKET);
const sqs = new SQSClient({ useQueueUrlAsEndpoint: false });
const sns = new SNSClient();

export async function awsServices(): Promise<Services> {
  return { store, bundled: await bundledMappings(), firms: settings.FIRMS.split(','), enqueue, notify };
}

const BATCH = 10;

async function enqueue(keys: string[]): Promise<void> {
  for (let start = 0; start < keys.length; start += BATCH) {
    const Entries = keys
      .slice(start, start + BATCH)
      .map((key, index) => ({ Id: String(index), MessageBody: reconvertMessage(key, new Date()) }));
    const { Failed = [] } = await sqs.send(new SendMessageBatchCommand({ QueueUrl: settings.QUEUE_URL, Entries }));
    if (Failed.length > 0) throw new Error(`The queue refused ${Failed.length} messages.`);
  }
}

async function notify({ key, firm = '_misplaced', results, report }: Outcome): Promise<void> {
  const { status, totals, findingCounts, upload } = report;
  const event = { firm, key, status, results, revision: upload?.revision };
  logger.info('Finished', { ...event, findings: findingCounts });
  metrics
    .addDimension('status', status)
    .addMetric('Conversions', MetricUnit.Count, 1)
    .addMetric('Rooms', MetricUnit.Count, totals?.rooms ?? 0);
  metrics.publishStoredMetrics();
  const attribute = (StringValue: string) => ({ DataType: 'String', StringValue });
  const Message = JSON.stringify({ ...event, bucket: settings.BUCKET, totals });
  await sns.send(
    new PublishCommand({
      TopicArn: settings.TOPIC_ARN,
      Message,
      MessageAttributes: { firm: attribute(firm), status: attribute(status) },
    }),
  );
}
