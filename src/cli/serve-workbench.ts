import { Hono } from 'hono';
import type { Input } from '../stages/read-program.ts';
import { type LocalServer, listen, pagesApp } from './local-server.ts';

const HEADERS = {
  // The page has its own policy. A worker gets its policy from the header.
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self' blob:; img-src data:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
};

function fileResponse({ name, bytes, modified }: Input): Response {
  const headers = {
    'Content-Type': 'application/octet-stream',
    'File-Name': encodeURIComponent(name),
    'File-Modified': modified.toISOString(),
  };
  return new Response(bytes as Uint8Array<ArrayBuffer>, { headers });
}

/** Serves the page and one file. The file is read at each request, so a reload shows what was saved since. */
export async function serveWorkbench(port: number, read?: () => Promise<Input>): Promise<LocalServer> {
  const app = new Hono()
    .onError(({ message }, { text }) => text(message, 500))
    .on(['POST', 'PUT', 'PATCH', 'DELETE'], '*', ({ body }) => body(null, 405, { Allow: 'GET, HEAD' }))
    .get('/file', async ({ body }) => (read ? fileResponse(await read()) : body(null, 204)))
    .route('/', await pagesApp());
  return listen(port, { fetch: app.fetch, headers: HEADERS });
}
