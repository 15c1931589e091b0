// Runs the converter's jobs, so that the handler's own thread is free to stop one.
import { parentPort } from 'node:worker_threads';
import type { Job } from '../src/pipeline/jobs.ts';
import { runJob } from '../src/pipeline/pipeline.ts';
import { awsServices } from './services.ts';

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve));

parentPort?.on('message', async (job: Job) => {
  const failure = await awsServices()
    .then((services) => runJob(services, job))
    .catch((error: unknown) => ({ name: String(Object(error).name), stack: String(Object(error).stack) }));
  // A thread's log goes through the handler's, which Lambda freezes as soon as it returns.
  await Promise.all([process.stdout, process.stderr].map(flushed));
  parentPort?.postMessage(failure);
});
