import { S3Client } from '@aws-sdk/client-s3';
import { bundledMappings } from '../src/mapping/bundled-mappings.ts';
import { clientSettings } from '../src/pipeline/aws-clients.ts';
import type { Services } from '../src/pipeline/jobs.ts';
import { S3Store } from '../src/pipeline/s3-store.ts';
import { notify, notifyCheck, notifyMapping } from './notices.ts';
import { enqueue, scheduleSweep } from './queues.ts';
import { settings } from './settings.ts';

const store = new S3Store(new S3Client(clientSettings()), settings.BUCKET);

export async function awsServices(): Promise<Services> {
  const firms = settings.FIRMS.split(',');
  return { store, bundled: await bundledMappings(), firms, enqueue, scheduleSweep, notify, notifyCheck, notifyMapping };
}
