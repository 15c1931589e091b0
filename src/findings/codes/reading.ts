import type { Definition } from '../definition.ts';

/** About sheets, columns and rows: what was read and what was left out. */
export const READING_FINDINGS = {
  'encoding-assumed': {
    severity: 'info',
    message: 'The file does not say how its text is encoded. It was read as {{encoding}}.',
    remedy: 'If accents look wrong, set `encoding` in the mapping or save the file as "CSV UTF-8".',
  },
  'sheet-unread': {
    severity: 'info',
    message: 'The sheet "{{name}}" was not read.',
    remedy: 'If it belongs to the program, add a table for it to the mapping.',
  },
  'sheet-skipped': {
    severity: 'error',
    message: 'The sheet "{{name}}" was left out: {{problem}}',
    remedy: 'Correct its headers. If it holds no part of the program, leave it out with `sheets` in the mapping.',
  },
  'sheet-hidden': {
    severity: 'error',
    message: 'The sheet "{{name}}" is hidden, and its rooms count.',
    remedy: 'Unhide it, or leave it out with `sheets` in the mapping.',
  },
  'column-ambiguous': {
    severity: 'error',
    message: 'More than one column is headed "{{header}}": {{columns}}. The first was read.',
    remedy: 'Choose one with `under` or `column`, or give each table a `range`.',
  },
  'column-suspect': {
    severity: 'error',
    message: 'The column "{{header}}" looks like a quantity, but each line was counted once.',
    remedy: 'Map it as `quantity`, or write `quantity: { value: 1 }`.',
  },
  'fact-missing': {
    severity: 'warning',
    message: 'The mapping looks for {{what}}, which is not there.',
    remedy: 'Restore that label, or mark the source `optional: true`.',
  },
  'row-unread': {
    severity: 'error',
    message: 'This row has figures but no name, so it was not counted.',
    remedy: 'Name it, or add a rule under `rows` that says what it is.',
  },
  'row-outside': {
    severity: 'warning',
    message: 'This row has numbers but lies outside every table, so it was not counted.',
    remedy: 'If it belongs to the program, move it under the header.',
  },
  'row-shifted': {
    severity: 'error',
    message: 'This row has more cells than the header, so its values may be in the wrong columns. It was {{outcome}}.',
    remedy: 'Put quotation marks around text that contains the delimiter.',
  },
  'row-hidden': {
    severity: 'warning',
    message: '"{{name}}" is in a hidden row, and counts.',
    remedy: 'Delete the row, or add the rule `{ when: { hidden: true }, is: ignore }`.',
  },
  'row-struck': {
    severity: 'error',
    message: '"{{name}}" is struck through, and counts.',
    remedy: 'Delete the row, or add the rule `{ when: { struck: true }, is: ignore }`.',
  },
  'row-deleted': {
    severity: 'warning',
    message: '"{{name}}" is struck through, and was left out.',
    remedy: 'If it counts, take the line through it away.',
  },
  'total-as-room': {
    severity: 'error',
    message: '"{{name}}" was counted as a room, but its {{area}} is the sum of other rows.',
    remedy: 'Add a rule with `is: total` for it. If it is a room, add one with `is: line`.',
  },
  'part-alone': {
    severity: 'error',
    message: '"{{name}}" is marked as a part, but no line above it is there to hold it. It counts as a line.',
    remedy: 'Move it under its line, or remove the mark.',
  },
  'mapping-skipped': {
    severity: 'warning',
    message: 'The mapping {{file}} is not valid and was not tried. {{problem}}',
    remedy: 'Correct it, or remove it.',
  },
  'sheet-assumed': {
    severity: 'error',
    message: 'The sheet "{{name}}" was read, but {{others}} would fit as well.',
    remedy: 'Delete the sheets that are not used, or name the right one with `sheets` in the mapping.',
  },
  'reading-assumed': {
    severity: 'error',
    message: '{{assumption}}',
    remedy: 'Answer the question "{{question}}". If this is right, that is `--answer {{question}}={{choice}}`.',
  },
  'reading-unclear': {
    severity: 'error',
    message: '{{assumption}} No other reading of it could be made.',
    remedy:
      'Check it. If it is wrong, correct the sheet or the mapping. If it is right, confirm it with `--answer {{answer}}`.',
  },
  'draft-unanswered': {
    severity: 'error',
    message: 'The mapping is a draft that assumes `{{answer}}`, and nobody has answered that question.',
    remedy:
      'Convert the file without the mapping, and answer its questions. Or check the line under "# Assumed {{answer}}" in the mapping, and delete that comment if the line is right.',
  },
  'mapping-tied': {
    severity: 'warning',
    message: 'The mapping is tied to the file "{{file}}", and may hold decisions that are not meant for this one.',
    remedy: 'Check the decisions in the report. If they hold for every project, remove `file` from the mapping.',
  },
  'mapping-adapted': {
    severity: 'warning',
    message: 'The mapping "{{name}}" was adapted to this file. {{problem}}',
    remedy: 'See the lines marked "Adapted" in mapping.yaml. Keep it beside the original for files with these headers.',
  },
  'mapping-unmatched': {
    severity: 'info',
    message: 'No known mapping fits, so one was inferred. The closest is "{{name}}". {{problem}}',
    remedy: 'If that mapping was meant, correct it or the sheet.',
  },
  'row-after-end': {
    severity: 'warning',
    message:
      '"{{name}}" has a quantity and an area, but lies below the row where the mapping ends the table, so it was not counted.',
    remedy: 'If it belongs to the program, move it up, or change the rule with `is: end` to `is: ignore`.',
  },
} as const satisfies Record<string, Definition>;
