import { keysOf } from '../support/collections.ts';
import { DATABASE_FINDINGS } from './codes/database.ts';
import { OUTPUT_FINDINGS } from './codes/outputs.ts';
import { PROGRAM_FINDINGS } from './codes/program.ts';
import { READING_FINDINGS } from './codes/reading.ts';
import { REFUSALS } from './codes/refusals.ts';
import { TEXT_FINDINGS } from './codes/text.ts';
import { VALUE_FINDINGS } from './codes/values.ts';

/** Every finding that ufpor can report. `docs/findings.md` is generated from it. */
export const CATALOGUE = {
  ...REFUSALS,
  ...TEXT_FINDINGS,
  ...DATABASE_FINDINGS,
  ...READING_FINDINGS,
  ...VALUE_FINDINGS,
  ...PROGRAM_FINDINGS,
  ...OUTPUT_FINDINGS,
} as const;

export type Code = keyof typeof CATALOGUE;
export type RefusalCode = keyof typeof REFUSALS;

/** The codes whose severity a mapping may change. */
export const ADJUSTABLE_CODES: Code[] = keysOf(CATALOGUE).filter((code) => !(code in REFUSALS));
