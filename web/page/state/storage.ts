import { createStore, get, set, type UseStore } from 'idb-keyval';
import * as z from 'zod/mini';
import { IFC_SCHEMAS } from '../../../src/ifc/schemas.ts';
import { AREA_UNITS } from '../../../src/support/units.ts';
import { mappingFileSchema, workSchema } from './work.ts';

const SHELVES = {
  mappings: z.array(mappingFileSchema),
  settings: z.object({ units: z.optional(z.enum(AREA_UNITS)), ifcSchema: z.enum(IFC_SCHEMAS), tolerance: z.number() }),
  /** The open file, and the one before it. */
  works: z.object({ work: z.optional(workSchema), earlier: z.optional(workSchema) }),
};

export type Shelf = keyof typeof SHELVES;
export type Kept<S extends Shelf> = z.infer<(typeof SHELVES)[S]>;

let opened: UseStore | undefined;

function store(): UseStore {
  opened ??= createStore('ufpor', 'workbench');
  return opened;
}

const tabs = new BroadcastChannel('ufpor');

/** All tabs share the store, so what one keeps takes the place of another's. */
export function onKeptElsewhere(shelf: Shelf, listener: () => void): void {
  tabs.addEventListener('message', ({ data }) => data === shelf && listener());
}

/** Absent if nothing is kept, or if this browser keeps nothing. */
export async function recall<S extends Shelf>(shelf: S): Promise<Kept<S> | undefined> {
  try {
    return SHELVES[shelf].safeParse(await get(shelf, store()), { jitless: true }).data as Kept<S> | undefined;
  } catch {
    return undefined;
  }
}

/** Whether it could be kept. */
export async function keep<S extends Shelf>(shelf: S, value: Kept<S>): Promise<boolean> {
  try {
    await set(shelf, value, store());
    tabs.postMessage(shelf);
    return true;
  } catch {
    return false;
  }
}
