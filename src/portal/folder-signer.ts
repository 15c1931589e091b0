import { randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { jwtVerify, SignJWT } from 'jose';
import type { Store } from '../pipeline/store.ts';
import { ADDRESS_SECONDS, presentationOf, type Signer, type Write } from './signer.ts';

type Grant = { method: 'GET'; key: string } | ({ method: 'PUT' } & Write);

const SECRET_BYTES = 32;

/** What S3 does for signed addresses, over a folder. `app` must be served at `origin`, which is not the page's. */
export class FolderSigner implements Signer {
  readonly app: Hono = new Hono();
  origin = '';
  readonly #secret = randomBytes(SECRET_BYTES);
  readonly #store: Store;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(store: Store, isPageOrigin: (origin: string) => boolean) {
    this.#store = store;
    this.app.use(cors({ origin: (origin) => (isPageOrigin(origin) ? origin : undefined) }));
    this.app.on(['GET', 'PUT'], '/object', async ({ req }) => {
      const grant = await this.#grantIn(req.query('grant'));
      if (grant?.method !== req.method) return new Response('The address is wrong or has expired.', { status: 403 });
      return grant.method === 'GET' ? this.#read(grant.key) : this.#write(grant, req.raw);
    });
  }

  toRead(key: string): Promise<string> {
    return this.#addressOf({ method: 'GET', key });
  }

  async toWrite(write: Write): ReturnType<Signer['toWrite']> {
    return { url: await this.#addressOf({ method: 'PUT', ...write }), headers: {} };
  }

  async #addressOf(grant: Grant): Promise<string> {
    const token = new SignJWT({ grant }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(`${ADDRESS_SECONDS}s`);
    return `${this.origin}/object?grant=${await token.sign(this.#secret)}`;
  }

  #grantIn(token = ''): Promise<Grant | undefined> {
    return jwtVerify<{ grant: Grant }>(token, this.#secret).then(
      ({ payload }) => payload.grant,
      () => undefined,
    );
  }

  async #read(key: string): Promise<Response> {
    const stored = await this.#store.get(key);
    if (!stored) return new Response('There is no such file.', { status: 404 });
    const { type, disposition } = presentationOf(key);
    const headers = { 'Content-Type': type, 'Content-Disposition': disposition };
    return new Response(stored.bytes as Uint8Array<ArrayBuffer>, { headers });
  }

  async #write({ key, size, replaces }: Write, request: Request): Promise<Response> {
    if (request.headers.get('Content-Length') !== String(size))
      return new Response('The size is not the one that was signed.', { status: 403 });
    const bytes = new Uint8Array(await request.arrayBuffer());
    // One at a time, so that two saves cannot both find the version that they expect.
    const written = this.#writing.then(async () => {
      const present = (await this.#store.head(key))?.version ?? null;
      if (replaces !== undefined && replaces !== present) return new Response(null, { status: 412 });
      await this.#store.put(key, bytes);
      return new Response();
    });
    this.#writing = written.catch(() => undefined);
    return written;
  }
}
