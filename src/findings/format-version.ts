import * as z from 'zod';
import { refuse } from './refusal.ts';

/** Of mappings, programs, reports and the program in our IFC. docs/architecture.md says how to raise it. */
const NEWEST = 1;

/** Refuses a file from a later ufpor before its shape is looked at, which would give a misleading message. */
export function refuseNewer(what: string, data: unknown, key: 'version' | 'formatVersion'): void {
  const version = z.looseObject({ [key]: z.coerce.number() }).safeParse(data).data?.[key] ?? NEWEST;
  if (version > NEWEST) refuse('version-unknown', { what, version, known: NEWEST });
}
