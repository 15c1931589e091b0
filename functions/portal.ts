import { Logger } from '@aws-lambda-powertools/logger';
import { S3Client } from '@aws-sdk/client-s3';
import { handle } from 'hono/aws-lambda';
import * as z from 'zod';
import { clientSettings } from '../src/pipeline/aws-clients.ts';
import { S3Store } from '../src/pipeline/s3-store.ts';
import { portalApi } from '../src/portal/api.ts';
import { s3Signer } from '../src/portal/s3-signer.ts';
import { authorizeBy } from '../src/portal/tokens.ts';

const { BUCKET, FIRMS, ISSUER, CLIENT_ID } = z
  .object({ BUCKET: z.string(), FIRMS: z.string(), ISSUER: z.url(), CLIENT_ID: z.string() })
  .parse(process.env);

const logger = new Logger({ serviceName: 'ufpor' });

/** Answers the portal's requests, which API Gateway passes on. */
export const handler: ReturnType<typeof handle> = handle(
  portalApi({
    store: new S3Store(new S3Client(clientSettings()), BUCKET),
    signer: s3Signer(BUCKET),
    authorize: authorizeBy({ issuer: ISSUER, clientId: CLIENT_ID, firms: FIRMS.split(',') }),
    onFailure(error) {
      logger.error('A request failed', error);
      return 'The server could not answer. Try again in a minute.';
    },
  }),
);
