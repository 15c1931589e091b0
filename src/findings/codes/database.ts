import type { Definition } from '../definition.ts';

/** About Access databases. */
export const DATABASE_FINDINGS = {} as const satisfies Record<string, Definition>;
