import { BatchProcessor, EventType, processPartialResponse } from '@aws-lambda-powertools/batch';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import type { Job } from '../src/pipeline/jobs.ts';
import { jobsIn } from '../src/pipeline/sqs-jobs.ts';
import { logger } from './notices.ts';
import { comeBackSoon } from './queues.ts';

export type QueueHandler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

/** Does each message's jobs. Only the messages that fail go back to the queue. */
export function queueHandler(work: (job: Job, context: Context) => Promise<void>): QueueHandler {
  const handleMessage = async (record: SQSRecord, context: Context): Promise<void> => {
    const { body, messageId } = record;
    const jobs = jobsIn(body);
    if (!jobs) logger.warn('Dropped a message that is no job', { messageId });
    for (const job of jobs ?? []) {
      try {
        await work(job, context);
      } catch (error) {
        // A message may quote a cell, so only the kind of error and its place are logged.
        const { name, stack = '' } = error instanceof Error ? error : new Error();
        logger.error('A job failed', {
          key: job.key,
          messageId,
          error: name,
          at: stack.split('\n').filter((line) => /^ {4}at /.test(line)),
        });
        await comeBackSoon(record).catch(() => logger.warn('The job stays hidden for its full time', { messageId }));
        throw error;
      }
    }
  };
  return (event, context) =>
    processPartialResponse(
      event,
      (record: SQSRecord) => handleMessage(record, context),
      new BatchProcessor(EventType.SQS),
      {
        context,
        processInParallel: false,
        throwOnFullBatchFailure: false,
      },
    );
}
