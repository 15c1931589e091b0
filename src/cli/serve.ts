import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { bundledFolder } from '../bundled-mappings.ts';
import type { Input } from '../read-program.ts';
import { messageOf } from '../support/text.ts';

export interface Workbench {
  address: string;
  close(): void;
}

interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders;
  body?: Uint8Array | string;
}

const HOST = '127.0.0.1';
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

const HEADERS = {
  'Content-Type': 'text/plain; charset=utf-8',
  'Cache-Control': 'no-store',
  // The page has its own policy. A worker gets its policy from the header.
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self' blob:; img-src data:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** Serves the page and one file. The file is read at each request, so a reload shows what was saved since. */
export async function serveWorkbench(port: number, read?: () => Promise<Input>): Promise<Workbench> {
  const pages = await pageFiles();
  const answer = async (request: IncomingMessage): Promise<Reply> => {
    if (!isOwn(request)) return { status: 403, body: 'The workbench answers only at its own address.' };
    if (request.method !== 'GET' && request.method !== 'HEAD') return { status: 405, headers: { Allow: 'GET, HEAD' } };
    const [path = ''] = (request.url ?? '').split('?');
    if (path === '/file') return read ? fileReply(await read()) : { status: 204 };
    return pages.get(path === '/' ? '/index.html' : path) ?? { status: 404, body: 'There is no such page.' };
  };
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request).catch(
      (error): Reply => ({ status: 500, body: messageOf(error) }),
    );
    response.writeHead(status, { ...HEADERS, ...headers }).end(body);
  });
  await once(server.listen(port, HOST), 'listening');
  return {
    address: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Another site can make a browser ask, by its own script or by a name that it points at this machine. */
function isOwn({ headers, socket }: IncomingMessage): boolean {
  const hosts = [HOST, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  const isFromOtherSite = ['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
  return hosts.includes(headers.host ?? '') && isOwnOrigin && !isFromOtherSite;
}

const fileReply = ({ name, bytes, modified }: Input): Reply => ({
  status: 200,
  headers: {
    'Content-Type': 'application/octet-stream',
    'File-Name': encodeURIComponent(name),
    'File-Modified': modified.toISOString(),
  },
  body: bytes,
});

/** No path is ever taken from a request to the disk. */
async function pageFiles(): Promise<Map<string, Reply>> {
  const folder = join(bundledFolder(), '..', 'dist', 'web');
  const names = await readdir(folder).catch(() => {
    throw new Error('The workbench is not built. Run `npm run build`.');
  });
  const replies = names.map(async (name): Promise<[string, Reply]> => {
    const headers = { 'Content-Type': `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8` };
    return [`/${name}`, { status: 200, headers, body: await readFile(join(folder, name)) }];
  });
  return new Map(await Promise.all(replies));
}
