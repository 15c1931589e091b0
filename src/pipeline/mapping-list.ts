import { routeOf } from './keys.ts';
import type { Listed, Store } from './store.ts';

export async function listMappings(store: Store, firm: string): Promise<{ name: string; object: Listed }[]> {
  const prefix = `mappings/${firm}/`;
  const all = (await store.list(prefix)).filter(({ key }) => routeOf(key).kind === 'mappings');
  return all.map((object) => ({ name: object.key.slice(prefix.length), object }));
}

/** Changes whenever one of the firm's mappings does. */
export const mappingsState = async (store: Store, firm: string): Promise<string> =>
  JSON.stringify((await listMappings(store, firm)).map(({ name, object }) => [name, object.version]));
