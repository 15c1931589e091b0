import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Chunk, DeflateHelper } from '../sheets/shared-deflating.ts';

/** A thread that has just started is slow, so a program of a few thousand rooms is done sooner without. */
const PIECES_BEFORE_STARTING = 12;
/** The writer does the next piece itself once so many wait, which bounds the memory at some 12 MB. */
const MOST_WAITING = 24;

/** Compresses pieces of workbooks on a second core while the first writes the next. Absent with only one core. */
export function secondCore(cores: number = availableParallelism()): DeflateHelper | undefined {
  if (cores < 2) return undefined;
  // The writer does not pause to take messages, so the thread counts its results in memory that they share.
  const finished = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const awaited: { resolve(chunks: Chunk[]): void; reject(error: unknown): void }[] = [];
  let [offered, sent] = [0, 0];
  let worker: Worker | undefined;

  function start(): Worker {
    const thread = new Worker(new URL(`deflate-thread${extname(import.meta.url)}`, import.meta.url), {
      workerData: finished,
    });
    thread.on('message', (chunks: Chunk[]) => {
      awaited.shift()?.resolve(chunks);
      if (awaited.length === 0) thread.unref();
    });
    thread.on('error', (error) => {
      sent = Infinity;
      for (const { reject } of awaited.splice(0)) reject(error);
    });
    return thread;
  }

  return (piece) => {
    const isBusy = sent - Atomics.load(finished, 0) >= MOST_WAITING;
    if (++offered <= PIECES_BEFORE_STARTING || isBusy) return undefined;
    worker ??= start();
    worker.ref();
    const copy = new Uint8Array(piece);
    worker.postMessage(copy, [copy.buffer]);
    sent++;
    return new Promise((resolve, reject) => awaited.push({ resolve, reject }));
  };
}
