import * as z from 'zod';
import type { Job } from './jobs.ts';

const s3Event = z.object({
  Records: z.array(
    z.object({
      eventVersion: z.string().startsWith('2.'),
      eventName: z.string(),
      s3: z.object({ object: z.object({ key: z.string(), eTag: z.string().optional() }) }),
    }),
  ),
});

const message = z.union([
  s3Event,
  z.object({ reconvert: z.string(), askedAt: z.iso.datetime().optional() }),
  z.object({ sweep: z.string(), key: z.string().regex(/^mappings\/[^/.]+\/$/) }),
  z.object({ Event: z.literal('s3:TestEvent') }),
]);

export const reconvertMessage = (key: string, askedAt: Date): string => JSON.stringify({ reconvert: key, askedAt });

export const sweepMessage = ({ key, sweep }: Job): string => JSON.stringify({ sweep, key });

/** The jobs in the body of a queue message; `undefined` if it is none of ours or S3's. */
export function jobsIn(body: string): Job[] | undefined {
  try {
    const parsed = message.parse(JSON.parse(body));
    if ('Event' in parsed) return [];
    if ('sweep' in parsed) return [parsed];
    if ('reconvert' in parsed)
      return [{ key: parsed.reconvert, askedAt: parsed.askedAt ? new Date(parsed.askedAt) : undefined }];
    return parsed.Records.flatMap(({ eventName, s3: { object } }) => {
      // Keys in events are form-encoded.
      const key = decodeURIComponent(object.key.replaceAll('+', ' '));
      // Deleting an input deletes no output, so only a mapping's removal is a job.
      if (eventName.includes('ObjectRemoved') && !/^mappings\/[^/]+\/./.test(key)) return [];
      return { key, etag: object.eTag?.replaceAll('"', '') };
    });
  } catch {
    return undefined;
  }
}
