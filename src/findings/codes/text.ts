import type { Definition } from '../definition.ts';

/** About delimited and fixed-width text. */
export const TEXT_FINDINGS = {} as const satisfies Record<string, Definition>;
