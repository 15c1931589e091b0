import { fromBase64 } from '../../src/support/bytes.ts';

/** The single page holds the engine compressed, so that it is small enough for a mail. */
export async function startPacked(base64: string): Promise<Worker> {
  const packed = new Blob([fromBase64(base64)]);
  const script = await new Response(packed.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  return new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}
