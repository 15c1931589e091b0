import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import type { Store } from '../pipeline/store.ts';
import { deny, requireReadable, requireRemovable, requireWritable } from './access.ts';
import { MOST_AT_ONCE } from './contract.ts';
import { detailsOf, reportSummaryOf, uploadsOf } from './files.ts';
import { mappingsOf } from './mappings.ts';
import type { Signer } from './signer.ts';
import type { Authorize } from './tokens.ts';

export interface PortalServices {
  store: Store;
  signer: Signer;
  authorize: Authorize;
  /** Records a failure, and returns what the user is told of it. */
  onFailure(error: Error): string;
}

interface Signed {
  Variables: { firms: string[] };
}

const some = <T extends z.ZodType>(item: T) => z.array(item).max(MOST_AT_ONCE);

const REQUESTS = {
  summaries: some(
    z.object({
      path: z.string(),
      revision: z
        .string()
        .regex(/^[\w-]+$/)
        .optional(),
    }),
  ),
  downloads: some(z.string()),
  uploads: z.object({
    key: z.string(),
    size: z.int().min(0),
    replaces: z
      .string()
      .regex(/^[\w.@-]+$/)
      .nullish(),
  }),
  removals: z.object({ key: z.string(), version: z.string() }),
};

async function bodyOf<T>({ req }: Context, schema: z.ZodType<T>): Promise<T> {
  const { data, error } = schema.safeParse(await req.json().catch(() => undefined));
  return error ? deny(400, z.prettifyError(error)) : data;
}

/** The portal's API, on AWS and over a folder alike. It lists and signs; files go straight to and from the bucket. */
export function portalApi({ store, signer, authorize, onFailure }: PortalServices): Hono<Signed> {
  const api = new Hono<Signed>().basePath('/api');
  api.onError((error, { json }) =>
    error instanceof HTTPException
      ? json({ message: error.message }, error.status)
      : json({ message: onFailure(error) }, 500),
  );

  api.use(async (context, next) => {
    context.header('Cache-Control', 'no-store');
    const firms = await authorize(context.req.header('Authorization'));
    if (!firms) throw new HTTPException(401, { message: 'Sign in first.' });
    context.set('firms', firms);
    await next();
  });
  api.get('/firms', ({ json, get }) => json(get('firms')));

  // The address only chooses among the firms that the token gives.
  api.use('/firms/:firm/*', async ({ req, get }, next) => {
    if (!get('firms').includes(req.param('firm'))) deny(403, 'You are not a member of that firm.');
    await next();
  });

  api.get('/firms/:firm/files', async ({ req, json }) => json(await uploadsOf(store, req.param('firm'))));

  api.get('/firms/:firm/file', async ({ req, json }) => {
    const [firm, path] = [req.param('firm'), req.query('path') ?? ''];
    requireReadable(firm, `inbox/${firm}/${path}`);
    return json((await detailsOf(store, firm, path)) ?? deny(404, `There is no file "${path}".`));
  });

  api.get('/firms/:firm/mappings', async ({ req, json }) => json(await mappingsOf(store, req.param('firm'))));

  api.post('/firms/:firm/summaries', async (context) => {
    const firm = context.req.param('firm');
    const wanted = await bodyOf(context, REQUESTS.summaries);
    for (const { path } of wanted) requireReadable(firm, `inbox/${firm}/${path}`);
    return context.json(
      await Promise.all(wanted.map(({ path, revision }) => reportSummaryOf(store, firm, path, revision))),
    );
  });

  api.post('/firms/:firm/downloads', async (context) => {
    const keys = await bodyOf(context, REQUESTS.downloads);
    for (const key of keys) requireReadable(context.req.param('firm'), key);
    return context.json(await Promise.all(keys.map((key) => signer.toRead(key))));
  });

  api.post('/firms/:firm/uploads', async (context) => {
    const write = await bodyOf(context, REQUESTS.uploads);
    requireWritable(context.req.param('firm'), write);
    return context.json(await signer.toWrite(write));
  });

  api.post('/firms/:firm/removals', async (context) => {
    const { key, version } = await bodyOf(context, REQUESTS.removals);
    requireRemovable(context.req.param('firm'), key);
    const present = await store.head(key);
    if (present && present.version !== version)
      deny(409, 'Someone has replaced that file meanwhile, so it was not removed. Look at it again.');
    await store.delete(key);
    return context.json({});
  });
  return api;
}
