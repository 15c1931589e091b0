import { runJob } from '../src/pipeline/pipeline.ts';
import { type QueueHandler, queueHandler } from './queue-handler.ts';

export const handler: QueueHandler = queueHandler(runJob);
