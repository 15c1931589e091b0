import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import type { UserPool } from './user-pool.ts';

/** Loads the portal's function as Lambda would, and returns what passes a request on to it as API Gateway would. */
export async function portalFunction(endpoint: string, bucket: string, pool: UserPool, file = 'functions/portal.ts') {
  const { issuer, clientId } = pool.settings;
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    BUCKET: bucket,
    FIRMS: 'acme,birch,cedar',
    ISSUER: issuer,
    CLIENT_ID: clientId,
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const { handler } = await import(pathToFileURL(file).href);

  return async (method: string, address: string, authorization?: string, body?: string) => {
    const [rawPath, rawQueryString = ''] = address.split('?');
    const { statusCode: status, ...answer } = await handler({
      version: '2.0',
      rawPath,
      rawQueryString,
      headers: { host: '127.0.0.1', ...(authorization && { authorization }) },
      requestContext: { domainName: '127.0.0.1', http: { method, path: rawPath } },
      body,
      isBase64Encoded: false,
    });
    return { status, headers: answer.headers, body: answer.body };
  };
}

/** Asks the API as a member of acme, unless another token is given. */
export function apiOver(gateway: Awaited<ReturnType<typeof portalFunction>>, pool: UserPool) {
  return async (path: string, body?: unknown, token?: string | null) => {
    const authorization = token === null ? undefined : `Bearer ${token ?? (await pool.token())}`;
    const answer = await gateway(body ? 'POST' : 'GET', `/api/firms${path}`, authorization, JSON.stringify(body));
    return { status: answer.status, data: JSON.parse(answer.body) };
  };
}

export const PROGRAM = 'Room,Qty,Area per room\nOffice,2,60\nStore,1,45\nHall,1,150\n';
