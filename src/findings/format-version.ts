import * as z from 'zod';
import { refuse } from './refusal.ts';

/** docs/architecture.md says how to raise a version. Our IFC holds a program, so its version rises with the program's. */
export const FORMATS = {
  mapping: { key: 'version', newest: 2 },
  report: { key: 'formatVersion', newest: 2 },
  matches: { key: 'formatVersion', newest: 1 },
  program: { key: 'formatVersion', newest: 1 },
  ifc: { key: 'formatVersion', newest: 2 },
} as const;

/** Refuses a file from a later ufpor before its shape is looked at, which would give a misleading message. */
export function refuseNewer(what: string, data: unknown, format: keyof typeof FORMATS): void {
  const { key, newest } = FORMATS[format];
  const version = z.looseObject({ [key]: z.coerce.number() }).safeParse(data).data?.[key] ?? newest;
  if (version > newest) refuse('version-unknown', { what, version, known: newest });
}
