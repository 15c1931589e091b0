import * as z from 'zod';

const schema = z.object({
  BUCKET: z.string(),
  FIRMS: z.string(),
  QUEUE_URL: z.string(),
  TOPIC_ARN: z.string(),
  // A deployment that has only what release 1.0 made does with one queue and one topic.
  BACKLOG_URL: z.string().optional(),
  NOTICES_TOPIC_ARN: z.string().optional(),
  MAIL_TOPIC_ARN: z.string().optional(),
  /** How long changes of mappings gather before the uploads are looked at. */
  SWEEP_DELAY_SECONDS: z.coerce.number().default(0),
  /** Lambda sets it, in MB. */
  AWS_LAMBDA_FUNCTION_MEMORY_SIZE: z.coerce.number().default(Infinity),
});

export const settings: z.infer<typeof schema> = schema.parse(process.env);
