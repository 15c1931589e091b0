import { Deflate } from 'fflate';
import { type Chunk, helper } from './shared-deflating.ts';

/** Higher levels take twice as long to save a tenth. */
const LEVEL = 1;

/** Compresses one piece of a file. Pieces do not refer to each other, so any thread gives the same bytes for one. */
export function deflatePiece(piece: Uint8Array, isLast: boolean): Chunk[] {
  const chunks: Chunk[] = [];
  const deflate = new Deflate({ level: LEVEL }, (chunk) => chunks.push(chunk));
  deflate.push(piece, isLast);
  if (!isLast) deflate.flush(true);
  return chunks;
}

export const deflate = (piece: Uint8Array, isLast: boolean): Chunk[] | Promise<Chunk[]> =>
  (isLast ? undefined : helper?.(piece)) ?? deflatePiece(piece, isLast);
