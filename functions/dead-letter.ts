import { abandonJob } from '../src/pipeline/pipeline.ts';
import { type QueueHandler, queueHandler } from './queue-handler.ts';
import { awsServices } from './services.ts';

export const handler: QueueHandler = queueHandler(async (job) => abandonJob(await awsServices(), job));
