// The second thread of second-core.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { deflatePiece } from '../sheets/deflate.ts';

const finished: Int32Array = workerData;

parentPort?.on('message', (piece: Uint8Array) => {
  const chunks = deflatePiece(piece, false);
  parentPort?.postMessage(
    chunks,
    chunks.map(({ buffer }) => buffer),
  );
  Atomics.add(finished, 0, 1);
});
