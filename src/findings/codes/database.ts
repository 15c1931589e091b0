import type { Definition } from '../definition.ts';

/** About Access databases. */
export const DATABASE_FINDINGS = {
  'table-linked': {
    severity: 'error',
    message: 'The table "{{table}}" was not read: it is a link to {{source}}.',
    remedy:
      'If it is part of the program, right-click it in Access, choose Convert to Local Table and send the file again.',
  },
  'field-multivalued': {
    severity: 'warning',
    message: 'The field "{{field}}" can hold several values in a record, and was not read.',
    remedy: 'If you need its values, export the table to Excel or XML and send that.',
  },
  'records-deleted': {
    severity: 'error',
    message: 'The table counts {{stated}} records, but {{found}} were read. Some may be deleted ones.',
    remedy: 'Run Compact and Repair Database in Access, then send the file again.',
  },
} as const satisfies Record<string, Definition>;
