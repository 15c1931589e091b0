import { abandonJob } from '../src/pipeline/pipeline.ts';
import { runGuarded } from './guard.ts';
import { logger } from './notices.ts';
import { type QueueHandler, queueHandler } from './queue-handler.ts';
import { awsServices } from './services.ts';

export const handler: QueueHandler = queueHandler(async (job, context) => {
  const exhausted = await runGuarded(job, context.getRemainingTimeInMillis());
  if (!exhausted) return;
  logger.warn('Stopped a job', { key: job.key, exhausted });
  await abandonJob(await awsServices(), job, exhausted);
});
