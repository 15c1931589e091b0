import { Duration } from 'aws-cdk-lib';
import { ComparisonOperator, type Metric, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { type ManagedPolicy, PolicyStatement, ServicePrincipal, type User } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { Code } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { Bucket, CfnBucket } from 'aws-cdk-lib/aws-s3';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { Queue, QueueEncryption, type QueueProps } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { INPUT_FOLDERS, isFirmName, OUTPUTS } from '../src/pipeline/keys.ts';
import { bucketFunction } from './bucket-function.ts';
import { bundleHandlers } from './bundle.ts';
import { filesBucket } from './files-bucket.ts';
import { firmUser, mailTo } from './firm-access.ts';
import { firmPolicy } from './firm-policy.ts';
import { Portal } from './portal.ts';

export interface UfporPipelineProps {
  /** The names of the firms' folders: lower-case letters, digits and hyphens. */
  readonly firms: string[];
  /** Encrypts the bucket and the results topic. By default S3's own keys encrypt the bucket. */
  readonly encryptionKey?: IKey;
  /** How many conversions may run at once, from 2 to 1,000. By default 10. */
  readonly maxConcurrency?: number;
  /** By default three months. */
  readonly logRetention?: RetentionDays;
  /** After this time uploads, design models and results are erased, with every version. By default never. */
  readonly retention?: Duration;
  /** Makes an IAM user for each firm's script or sync tool. It has no key until an administrator creates one. */
  readonly firmUsers?: boolean;
  /** By firm, the addresses that get a readable mail about each outcome. */
  readonly mail?: Record<string, string[]>;
  /** Adds a web page at which each firm's people sign in, drop files and take their results. */
  readonly portal?: boolean;
}

/** For a program at the limits: see docs/performance.md. 3,008 MB is the most that a new account may use. */
const MEMORY_MB = 3008;
const LOG_RETENTION = RetentionDays.THREE_MONTHS;
const TIMEOUT = Duration.minutes(5);
/** A sync tool writes a folder of mappings within seconds, and the uploads are then looked at once. */
const SWEEP_DELAY = Duration.seconds(20);
/** The least that Lambda allows for a queue. */
const LEAST_CONCURRENCY = 2;
/** It leaves most of an account's concurrency to its other functions. */
const USUAL_CONCURRENCY = 10;
/** Reconversions get this share of the concurrency, besides that of fresh uploads. */
const BACKLOG_SHARE = 0.5;
/** AWS advises hiding a message for six times the function's timeout, and at least five tries. */
const HIDDEN_FOR = Duration.minutes(6 * TIMEOUT.toMinutes());
const TRIES = 5;
/** The longest that SQS keeps a message. */
const MESSAGE_LIFE = Duration.days(14);
/** Three timeouts: an upload that has waited so long is not just behind a large one. */
const ALARMING_WAIT = Duration.minutes(15);

/** The bucket that firms drop their spreadsheets in, and everything that converts them. */
export class UfporPipeline extends Construct {
  readonly bucket: Bucket;
  /** A message for each finished conversion, with the attributes `firm` and `status` to filter by. */
  readonly resultsTopic: Topic;
  /** A message for each design check and each rejected mapping, with the attributes `firm`, `kind` and `status`. */
  readonly noticesTopic: Topic;
  /** All outcomes as text for people, with the same attributes. */
  readonly mailTopic: Topic;
  /** Where the alarms go. */
  readonly alarmTopic: Topic;
  /** The policy to attach to each firm's users or roles. */
  readonly firmPolicies: Record<string, ManagedPolicy>;
  /** Empty unless the property `firmUsers` is set. */
  readonly firmUsers: Record<string, User>;
  /** The portal's address and user pool, if the property `portal` is set. */
  readonly portal?: Pick<Portal, 'url' | 'userPool'>;
  readonly #props: UfporPipelineProps;
  readonly #queue: Queue;
  /** Reconversions, which no fresh upload waits behind. */
  readonly #backlog: Queue;

  constructor(scope: Construct, id: string, props: UfporPipelineProps) {
    super(scope, id);
    const { firms, encryptionKey, maxConcurrency = USUAL_CONCURRENCY, retention, mail = {} } = props;
    checkFirms(firms);
    const stranger = Object.keys(mail).find((firm) => !firms.includes(firm));
    if (stranger) throw new Error(`"${stranger}" has addresses for mail, but is not among the firms.`);
    this.#props = props;

    this.bucket = filesBucket(this, encryptionKey, retention);
    this.resultsTopic = new Topic(this, 'Results', { enforceSSL: true, masterKey: encryptionKey });
    this.noticesTopic = new Topic(this, 'Notices', { enforceSSL: true, masterKey: encryptionKey });
    this.mailTopic = new Topic(this, 'Mail', { enforceSSL: true, masterKey: encryptionKey });
    for (const [firm, addresses] of Object.entries(mail))
      for (const address of addresses) mailTo(this, this.mailTopic, firm, address);
    this.alarmTopic = new Topic(this, 'Alarms', { enforceSSL: true });
    this.alarmTopic.addToResourcePolicy(
      this.#fromService('cloudwatch.amazonaws.com', 'sns:Publish', this.alarmTopic.topicArn),
    );
    this.firmPolicies = Object.fromEntries(firms.map((firm) => [firm, firmPolicy(this, this.bucket, firm)]));
    const withUsers = props.firmUsers ? Object.entries(this.firmPolicies) : [];
    this.firmUsers = Object.fromEntries(withUsers.map(([firm, policy]) => [firm, firmUser(this, firm, policy)]));

    const queueProps: QueueProps = {
      enforceSSL: true,
      encryption: QueueEncryption.SQS_MANAGED,
      retentionPeriod: MESSAGE_LIFE,
      visibilityTimeout: HIDDEN_FOR,
    };
    const deadLetters = new Queue(this, 'DeadLetters', queueProps);
    const deadLetterQueue = { queue: deadLetters, maxReceiveCount: TRIES };
    this.#queue = new Queue(this, 'Jobs', { ...queueProps, deadLetterQueue });
    this.#backlog = new Queue(this, 'Backlog', { ...queueProps, deadLetterQueue });
    this.#sendEventsToQueue();

    const code = bundleHandlers();
    this.#addWorker('Converter', code, 'converter.handler', [
      { queue: this.#queue, maxConcurrency },
      { queue: this.#backlog, maxConcurrency: Math.max(LEAST_CONCURRENCY, Math.floor(maxConcurrency * BACKLOG_SHARE)) },
    ]);
    this.#addWorker('DeadLetter', code, 'dead-letter.handler', [
      { queue: deadLetters, maxConcurrency: LEAST_CONCURRENCY },
    ]);

    if (props.portal)
      this.portal = new Portal(this, 'Portal', {
        bucket: this.bucket,
        firms,
        logRetention: props.logRetention ?? LOG_RETENTION,
      });

    const period = Duration.minutes(5);
    // The dead-letter function empties its queue, so the alarm counts what it receives.
    this.#addAlarm(
      'DeadLetterAlarm',
      deadLetters.metricNumberOfMessagesReceived({ period }),
      1,
      'A conversion failed on every try.',
    );
    this.#addAlarm(
      'QueueAgeAlarm',
      this.#queue.metricApproximateAgeOfOldestMessage({ period }),
      ALARMING_WAIT.toSeconds(),
      `An upload has waited for ${ALARMING_WAIT.toMinutes()} minutes.`,
    );
  }

  #fromService(service: string, action: string, resource: string): PolicyStatement {
    const conditions = { StringEquals: { 'aws:SourceAccount': this.bucket.env.account } };
    return new PolicyStatement({
      principals: [new ServicePrincipal(service)],
      actions: [action],
      resources: [resource],
      conditions,
    });
  }

  /**
   * Set on the bucket itself, since `addEventNotification` would add a custom resource with a broad role. The bucket then
   * depends on the queue's policy, which therefore names the account and not the bucket.
   */
  #sendEventsToQueue(): void {
    const { policyDependable } = this.#queue.addToResourcePolicy(
      this.#fromService('s3.amazonaws.com', 'sqs:SendMessage', this.#queue.queueArn),
    );
    const events = [
      ...INPUT_FOLDERS.map((folder) => ({ event: 's3:ObjectCreated:*', folder })),
      { event: 's3:ObjectRemoved:*', folder: 'mappings' },
    ];
    const bucket = this.bucket.node.defaultChild as CfnBucket;
    bucket.notificationConfiguration = {
      queueConfigurations: events.map(({ event, folder }) => ({
        event,
        queue: this.#queue.queueArn,
        filter: { s3Key: { rules: [{ name: 'prefix', value: `${folder}/` }] } },
      })),
    };
    if (policyDependable) bucket.node.addDependency(policyDependable);
  }

  #addWorker(id: string, code: Code, handler: string, sources: { queue: Queue; maxConcurrency: number }[]): void {
    const { firms, logRetention = LOG_RETENTION } = this.#props;
    const { bucket } = this;
    const topics = [this.resultsTopic, this.noticesTopic, this.mailTopic];
    const worker = bucketFunction(this, id, {
      code,
      handler,
      memorySize: MEMORY_MB,
      timeout: TIMEOUT,
      logRetention,
      bucket,
      writes: [`${OUTPUTS}*`],
      deletes: [`${OUTPUTS}*/latest/*`, `${OUTPUTS}*/checks/*`],
      allowed: [
        { actions: ['sqs:SendMessage'], resources: [this.#queue.queueArn, this.#backlog.queueArn] },
        { actions: ['sns:Publish'], resources: topics.map(({ topicArn }) => topicArn) },
      ],
      environment: {
        BUCKET: bucket.bucketName,
        QUEUE_URL: this.#queue.queueUrl,
        TOPIC_ARN: this.resultsTopic.topicArn,
        BACKLOG_URL: this.#backlog.queueUrl,
        NOTICES_TOPIC_ARN: this.noticesTopic.topicArn,
        MAIL_TOPIC_ARN: this.mailTopic.topicArn,
        SWEEP_DELAY_SECONDS: String(SWEEP_DELAY.toSeconds()),
        FIRMS: firms.join(','),
      },
    });
    // One message at a time: a timeout cannot be caught, and would take the rest of a batch with it.
    for (const { queue, maxConcurrency } of sources)
      worker.addEventSource(new SqsEventSource(queue, { batchSize: 1, reportBatchItemFailures: true, maxConcurrency }));
  }

  #addAlarm(id: string, metric: Metric, threshold: number, alarmDescription: string): void {
    const alarm = metric.createAlarm(this, id, {
      threshold,
      alarmDescription,
      evaluationPeriods: 1,
      comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
    alarm.addAlarmAction(new SnsAction(this.alarmTopic));
  }
}

function checkFirms(firms: string[]): void {
  const wrong = firms.find((firm, index) => !isFirmName(firm) || firms.indexOf(firm) < index);
  if (firms.length === 0) throw new Error('ufpor needs at least one firm.');
  if (wrong !== undefined)
    throw new Error(`The firm "${wrong}" must be listed once, in lower-case letters, digits and hyphens.`);
}
