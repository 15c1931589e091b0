import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import * as z from 'zod';
import { SCOPE } from './contract.ts';

export interface UserPool {
  issuer: string;
  clientId: string;
  /** A group that is not named after one of these gives nothing. */
  firms: string[];
}

/** The firms that a request may work for. Absent if it has no valid token. */
export type Authorize = (authorization: string | undefined) => Promise<string[] | undefined>;

/** API Gateway has checked the token too. It is checked here again, so that a route without an authorizer opens nothing. */
export function authorizeBy({ issuer, clientId, firms }: UserPool): Authorize {
  const keys = createRemoteJWKSet(new URL(`${issuer}/.well-known/jwks.json`));
  const accessToken = z.object({
    token_use: z.literal('access'),
    client_id: z.literal(clientId),
    scope: z.string().refine((scopes) => scopes.split(' ').includes(SCOPE.full)),
    'cognito:groups': z.array(z.string()).default([]),
  });
  return async (authorization) => {
    const token = /^Bearer (\S+)$/.exec(authorization ?? '')?.[1];
    if (!token) return undefined;
    try {
      const { payload } = await jwtVerify(token, keys, { issuer, algorithms: ['RS256'], requiredClaims: ['exp'] });
      const groups = accessToken.safeParse(payload).data?.['cognito:groups'];
      return groups && firms.filter((firm) => groups.includes(firm));
    } catch (error) {
      if (isOutage(error)) throw error;
      return undefined;
    }
  };
}

/** The pool's keys could not be fetched, which says nothing about the token. */
const isOutage = (error: unknown): boolean =>
  !(error instanceof errors.JOSEError) || error instanceof errors.JWKSTimeout || error.code === errors.JOSEError.code;
