import type { Definition } from '../definition.ts';

/** About single values. */
export const VALUE_FINDINGS = {
  'number-unreadable': {
    severity: 'error',
    message: '"{{text}}" cannot be read as {{what}}, so it was left out.',
    remedy: 'Type one number in the cell, and move any remark to another.',
  },
  'number-is-date': {
    severity: 'error',
    message:
      'This cell holds the date {{date}} where {{what}} belongs. Excel turns a range such as 8-12 into a date. It was left out.',
    remedy: 'Format the cell as a number and type the value again.',
  },
  'number-ambiguous': {
    severity: 'error',
    message:
      '"{{text}}" may mean {{read}} or {{other}}, and nothing in the sheet settles it. This column was read the first way.',
    remedy: 'Set `decimal: "."` or `decimal: ","` in the mapping.',
  },
  'number-approximate': {
    severity: 'info',
    message: '"{{text}}" was read as {{value}}.',
    remedy: 'Replace it with a plain number once it is settled.',
  },
  'number-merged': {
    severity: 'warning',
    message: 'This number is merged with the row above. {{outcome}}',
    remedy: 'Unmerge the cells and give each row its own value.',
  },
  'figures-stacked': {
    severity: 'warning',
    message: 'This cell has {{count}} figures under one another, so its row was read as {{count}} lines.',
    remedy: 'Give each room a row of its own.',
  },
  'range-assumed': {
    severity: 'error',
    message: '"{{text}}" is a range. Its lower end, {{value}}, counts.',
    remedy: 'Type one number, or add `pick: low`, `middle` or `high` to the field.',
  },
  'cell-error': {
    severity: 'error',
    message: 'This cell shows the error {{error}}, so its value was left out.',
    remedy: 'Repair the formula.',
  },
  'formula-uncalculated': {
    severity: 'error',
    message: 'The formula ={{formula}} has no stored result, so its value was left out.',
    remedy: 'Open the file in Excel or LibreOffice, recalculate and save it.',
  },
  'value-unlisted': {
    severity: 'error',
    message: '"{{text}}" is not in {{table}}, so it was left out.',
    remedy: 'Correct the cell, or add it there.',
  },
  'value-conflict': {
    severity: 'error',
    message: '"{{name}}" has the {{field}} {{other}} here but {{first}} in {{firstCell}}. The first counts.',
    remedy: 'Make the two agree.',
  },
  'name-conflict': {
    severity: 'warning',
    message: '{{key}} is called "{{other}}" here but "{{first}}" in {{firstCell}}. The first counts.',
    remedy: 'Make the two agree.',
  },
  'quantity-missing': {
    severity: 'error',
    message: '"{{name}}" has an area but no quantity. {{outcome}}',
    remedy: 'Fill in the quantity, or say what a blank means with `blank: 1` or `blank: 0`.',
  },
  'quantity-none': {
    severity: 'info',
    message: '"{{name}}" has the quantity "{{text}}", so it adds no room.',
    remedy: 'Type a number if it should.',
  },
  'unit-assumed': {
    severity: 'error',
    message: 'Neither the mapping nor the sheet names the unit of area. It was taken as {{unit}}.',
    remedy: 'Set `units: { area: m2 }` or `units: { area: ft2 }` in the mapping.',
  },
  'unit-conflict': {
    severity: 'error',
    message:
      'The header says {{found}} but the mapping says {{expected}}. The header was believed, and the values converted.',
    remedy: "Correct the header, or the mapping's `units`.",
  },
  'units-mixed': {
    severity: 'warning',
    message: '"{{text}}" is in {{found}} where other values are in {{expected}}. It was converted.',
    remedy: 'Check the value, and use one unit throughout.',
  },
} as const satisfies Record<string, Definition>;
