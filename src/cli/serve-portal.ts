import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import { FolderStore } from '../pipeline/folder-store.ts';
import { routeOf } from '../pipeline/keys.ts';
import { portalApi } from '../portal/api.ts';
import { FolderSigner } from '../portal/folder-signer.ts';
import { PORTAL_POLICY, portalPage } from '../portal/page.ts';
import { type LocalServer, listen, originsAt, pagesApp } from './local-server.ts';

/** What an empty folder offers, so that a first file can be dropped. */
const FIRST_FIRM = 'my-firm';

async function firmsIn(root: string): Promise<string[]> {
  const entries = await readdir(join(root, 'inbox'), { withFileTypes: true });
  const firms = entries.filter((each) => each.isDirectory() && routeOf(`inbox/${each.name}/file`).kind === 'inbox');
  return firms.length > 0 ? firms.map(({ name }) => name).sort() : [FIRST_FIRM];
}

/** The portal over a folder. Its files come from a second port, so that a report is never at the page's origin. */
export async function servePortal(port: number, root: string): Promise<LocalServer> {
  const store = new FolderStore(root, 'inbox');
  let pageOrigins: string[] = [];
  const signer = new FolderSigner(store, (origin) => pageOrigins.includes(origin));
  const bucket = await listen(0, { fetch: signer.app.fetch, headers: {}, isSigned: true });
  signer.origin = bucket.origin;
  try {
    const api = portalApi({ store, signer, authorize: () => firmsIn(root), onFailure: ({ message }) => message });
    const app = new Hono().route('/', api).route('/', await pagesApp(portalPage(bucket.origin)));
    const headers = { 'Content-Security-Policy': PORTAL_POLICY, 'Cross-Origin-Resource-Policy': 'same-origin' };
    const page = await listen(port, { fetch: app.fetch, headers });
    pageOrigins = originsAt(new URL(page.origin).port);
    const close = (): void => {
      page.close();
      bucket.close();
    };
    return { origin: page.origin, close };
  } catch (error) {
    bucket.close();
    throw error;
  }
}
