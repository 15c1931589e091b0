import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Exhausted, Job } from '../src/pipeline/jobs.ts';
import { settings } from './settings.ts';

const MB = 2 ** 20;
/** What is kept back for writing the report. */
const RESERVE_MS = 20_000;
/** Shares of the function's memory. Buffers are no part of the heap, so the whole process is watched too. */
const [HEAP_SHARE, PROCESS_SHARE] = [0.8, 0.9];
/** Often enough to stop a thread between its share of the memory and all of it. */
const WATCH_MS = 50;

const memory = settings.AWS_LAMBDA_FUNCTION_MEMORY_SIZE;
let thread: Worker | undefined;

function start(): Worker {
  const resourceLimits = Number.isFinite(memory) ? { maxOldGenerationSizeMb: HEAP_SHARE * memory } : {};
  const worker = new Worker(new URL('./job-thread.mjs', import.meta.url), { resourceLimits });
  const forget = (): void => {
    if (thread === worker) thread = undefined;
  };
  return worker.on('error', forget).on('exit', forget);
}

/**
 * Does a job in a thread of its own, and stops it if it is about to run out of time or memory. Lambda would kill the
 * process without a word, and try four times more. Returns what ran out.
 */
export async function runGuarded(job: Job, remainingMs: number): Promise<Exhausted | undefined> {
  thread ??= start();
  const worker = thread;
  const finished = new AbortController();
  const { signal } = finished;
  worker.postMessage(job);
  const reply = once(worker, 'message', { signal }).then(
    ([failure]) => (failure ? Promise.reject(Object.assign(new Error(), failure)) : undefined),
    (error): Promise<Exhausted> =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? Promise.resolve('memory') : Promise.reject(error),
  );
  const exhausted = await Promise.race([reply, shortage(Date.now() + remainingMs - RESERVE_MS, signal)]).finally(() =>
    finished.abort(),
  );
  if (exhausted) await worker.terminate();
  return exhausted;
}

async function shortage(deadline: number, signal: AbortSignal): Promise<Exhausted> {
  for (;;) {
    await setTimeout(WATCH_MS, undefined, { signal });
    if (Date.now() > deadline) return 'time';
    if (process.memoryUsage.rss() > PROCESS_SHARE * memory * MB) return 'memory';
  }
}
