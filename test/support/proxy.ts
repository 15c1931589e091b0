import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export type Fault = 'conflict' | 'denial' | 'silence' | 'reset in the body' | 'silence in the body';

/** Passes requests on to a server on 127.0.0.1, except where `faultFor` names a fault. Returns its own endpoint. */
export async function startProxy(target: string, faultFor: (sent: IncomingMessage, body: Buffer) => Fault | undefined) {
  const server = createServer(async (sent, response) => {
    const body = await buffer(sent);
    const fault = faultFor(sent, body);
    if (fault === 'silence') return;
    if (fault === 'denial') return response.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>');
    if (fault === 'conflict')
      return response.writeHead(409).end('<Error><Code>ConditionalRequestConflict</Code></Error>');
    const { expect: _, ...headers } = sent.headers;
    const [reply] = await once(request(target + sent.url, { method: sent.method, headers }).end(body), 'response');
    const bytes = await buffer(reply);
    response.writeHead(reply.statusCode, reply.headers);
    if (!fault) return response.end(bytes);
    response.write(bytes.subarray(0, bytes.length / 2));
    if (fault === 'reset in the body') setTimeout(() => response.socket?.resetAndDestroy(), 50);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
