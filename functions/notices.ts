import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { clientSettings } from '../src/pipeline/aws-clients.ts';
import type { CheckNotice, ConversionNotice, MappingNotice } from '../src/pipeline/jobs.ts';
import { type Mail, mailOfCheck, mailOfMapping, mailOfOutcome } from '../src/pipeline/mail.ts';
import { settings } from './settings.ts';

export const logger: Logger = new Logger({ serviceName: 'ufpor' });
const metrics = new Metrics({ namespace: 'ufpor', serviceName: 'ufpor' });
const sns = new SNSClient(clientSettings());
const bucket = settings.BUCKET;

async function publish(
  TopicArn: string | undefined,
  Message: string,
  attributes: Record<string, string>,
  Subject?: string,
): Promise<void> {
  const entries = Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]);
  if (TopicArn)
    await sns.send(new PublishCommand({ TopicArn, Message, Subject, MessageAttributes: Object.fromEntries(entries) }));
}

/** Mails have a topic of their own. One message could hold a text for each protocol, but SNS then drops the attributes that filters need. */
const mail = ({ subject, text }: Mail, attributes: Record<string, string>): Promise<void> =>
  publish(settings.MAIL_TOPIC_ARN, text, attributes, subject);

export async function notify(outcome: ConversionNotice): Promise<void> {
  const { key, firm = '_misplaced', results, report } = outcome;
  const { status, totals, findingCounts, upload } = report;
  const event = { firm, key, status, results, revision: upload?.revision };
  logger.info('Finished', { ...event, findings: findingCounts });
  metrics
    .addDimension('status', status)
    .addMetric('Conversions', MetricUnit.Count, 1)
    .addMetric('Rooms', MetricUnit.Count, totals?.rooms ?? 0);
  metrics.publishStoredMetrics();
  await publish(settings.TOPIC_ARN, JSON.stringify({ ...event, bucket, totals }), { firm, status });
  await mail(mailOfOutcome(outcome, bucket), { firm, kind: 'conversion', status });
}

async function tell(
  kind: string,
  logged: string,
  notice: CheckNotice | MappingNotice,
  more: { status: string },
  text: Mail,
): Promise<void> {
  const { firm, key, results } = notice;
  const attributes = { firm, kind, status: more.status };
  logger.info(logged, { firm, key, results, ...more });
  await publish(settings.NOTICES_TOPIC_ARN, JSON.stringify({ kind, firm, key, results, bucket, ...more }), attributes);
  await mail(text, attributes);
}

export function notifyCheck(notice: CheckNotice): Promise<void> {
  const { status, counts } = notice.compliance;
  const facts = { status, counts };
  return tell('check', 'Checked', notice, facts, mailOfCheck(notice, bucket));
}

export function notifyMapping(notice: MappingNotice): Promise<void> {
  const { status, inForce } = notice.report;
  const facts = { status, inForce };
  return tell('mapping', 'Rejected a mapping', notice, facts, mailOfMapping(notice, bucket));
}
