import type { Definition } from '../definition.ts';

/** About delimited and fixed-width text. */
export const TEXT_FINDINGS = {
  'rows-in-quote': {
    severity: 'error',
    message:
      'A quotation mark opens this cell, and the lines up to the next one look like rows. They were read as its text.',
    remedy:
      'If they are rows, remove the mark. If they are a note, lower this finding under `severities` in the mapping.',
  },
} as const satisfies Record<string, Definition>;
