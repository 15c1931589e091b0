import { BatchProcessor, EventType, processPartialResponse } from '@aws-lambda-powertools/batch';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import type { Job, Services } from '../src/pipeline/pipeline.ts';
import { jobsIn } from '../src/pipeline/sqs-jobs.ts';
import { awsServices, logger } from './services.ts';

export type QueueHandler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

/** Does each message's jobs. Only the messages that fail go back to the queue. */
export function queueHandler(work: (services: Services, job: Job) => Promise<void>): QueueHandler {
  const handleMessage = async ({ body, messageId }: SQSRecord): Promise<void> => {
    const jobs = jobsIn(body);
    if (!jobs) logger.warn('Dropped a message that is no job', { messageId });
    for (const job of jobs ?? []) {
      try {
        await work(await awsServices(), job);
      } catch (error) {
        // A message may quote a cell, so only the kind of error and its place are logged.
        const { name, stack = '' } = error instanceof Error ? error : new Error();
        logger.error('A job failed', {
          key: job.key,
          messageId,
          error: name,
          at: stack.split('\n').filter((line) => /^ {4}at /.test(line)),
        });
        throw error;
      }
    }
  };
  return (event, context) =>
    processPartialResponse(event, handleMessage, new BatchProcessor(EventType.SQS), {
      context,
      processInParallel: false,
      throwOnFullBatchFailure: false,
    });
}
