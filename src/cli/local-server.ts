import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { builtPages } from '../portal/built-pages.ts';

export interface LocalServer {
  origin: string;
  close(): void;
}

interface Site {
  fetch(request: Request): Response | Promise<Response>;
  headers: Record<string, string>;
  /** It checks each request's signature, and so may be asked by a page at another origin. */
  isSigned?: boolean;
}

const HOST = '127.0.0.1';

const HEADERS = { 'Cache-Control': 'no-store', 'Referrer-Policy': 'no-referrer', 'X-Content-Type-Options': 'nosniff' };

/** The origins under which a browser knows a port of this machine. */
export const originsAt = (port: number | string): string[] =>
  [HOST, 'localhost'].map((name) => new URL(`http://${name}:${port}`).origin);

/** The host is checked because another site can point a name of its own at this machine. */
const isOwnHost = ({ headers, socket }: IncomingMessage): boolean =>
  originsAt(socket.localPort ?? 0).includes(`http://${headers.host}`);

/** The origin is checked because another site's script can make the browser send a request here. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  return isOwnOrigin && !['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
}

/** Serves on 127.0.0.1, and refuses every other host and origin. */
export async function listen(port: number, { fetch, headers, isSigned }: Site): Promise<LocalServer> {
  const answer = getRequestListener(fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries({ ...HEADERS, ...headers })));
    if (isOwnHost(request) && (isSigned || isFromOwnPage(request))) return answer(request, response);
    return response.writeHead(403).end('ufpor answers only at its own address.');
  });
  await once(server.listen(port, HOST), 'listening');
  return {
    origin: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the built files, with another first page if one is given. No path is ever taken from a request to the disk. */
export async function pagesApp(firstPage?: string): Promise<Hono> {
  const folder = builtPages();
  const files = new Map<string, Uint8Array<ArrayBuffer> | string>();
  for (const name of await readdir(folder)) files.set(name, await readFile(join(folder, name)));
  if (firstPage) files.set('index.html', firstPage);
  return new Hono().get('/:name?', ({ req, notFound }) => {
    const name = req.param('name') ?? 'index.html';
    const headers = { 'Content-Type': `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8` };
    return files.has(name) ? new Response(files.get(name), { headers }) : notFound();
  });
}
