import type { Definition } from '../definition.ts';

/** These end in `rejected`: nothing but the reports is written. */
export const REFUSALS = {
  'file-unavailable': {
    severity: 'error',
    message: 'The file cannot be opened: {{reason}}.',
    remedy: 'Check its name, and that you may read it.',
  },
  'file-empty': {
    severity: 'error',
    message: 'The file is empty: it has no filled cell.',
    remedy: 'Check that it is the right file and was saved in full, then send it again.',
  },
  'file-protected': {
    severity: 'error',
    message: 'The file is protected by a password.',
    remedy: 'Open it, remove the password (File > Info), save it and send it again.',
  },
  'file-damaged': {
    severity: 'error',
    message: 'The file is cut off or damaged: {{reason}}.',
    remedy: 'Copy it again from the original, or open it and save it under a new name.',
  },
  'file-unsupported': {
    severity: 'error',
    message: 'The file is {{kind}}, not a spreadsheet.',
    remedy: 'Send the program as an Excel, OpenDocument, Access or CSV file.',
  },
  'tables-elsewhere': {
    severity: 'error',
    message: 'This database holds no records of its own. Its tables are links to {{sources}}.',
    remedy: 'Send that instead, or import the tables into this database (External Data > New Data Source).',
  },
  'quote-unclosed': {
    severity: 'error',
    message: 'A quotation mark opens this cell and is not closed, so the rows below cannot be told apart.',
    remedy: 'If the file was cut off, copy it again. Otherwise remove the mark, or save the file from Excel.',
  },
  'limit-exceeded': {
    severity: 'error',
    message: 'This is past the limit of {{limit}}.',
    remedy: '{{cure}}, then send it again.',
  },
  'version-unknown': {
    severity: 'error',
    message: '{{what}} has format version {{version}}; this ufpor knows only up to {{known}}.',
    remedy: 'It is meant for a newer ufpor. Update this one.',
  },
  'mapping-invalid': {
    severity: 'error',
    message: '{{file}}, line {{line}}: {{problem}}',
    remedy: 'Correct that line. docs/mappings.md describes every key.',
  },
  'mapping-unfit': {
    severity: 'error',
    message: 'The mapping "{{mapping}}" does not fit this file: {{problem}}',
    remedy: 'Correct {{file}} at line {{line}}, or the sheet. `ufpor inspect` shows the cells as they were read.',
  },
  'mapping-missing': {
    severity: 'error',
    message: 'No mapping fits this file, and no table of rooms was recognised in it.{{closest}}',
    remedy: 'If it does hold a program, write a mapping; docs/mappings.md starts with a tutorial.',
  },
  'mapping-ambiguous': {
    severity: 'error',
    message: 'The mappings {{mappings}} fit this file equally well.',
    remedy: 'Remove one, or give each an `identify` text that only its own template has.',
  },
  'answer-unknown': {
    severity: 'error',
    message: '{{answer}} answers nothing here. {{known}}',
    remedy: 'Give one of those as --answer QUESTION=CHOICE, or leave the answer out.',
  },
  'scenario-unknown': {
    severity: 'error',
    message: 'The program has no scenario "{{scenario}}". It has {{known}}.',
    remedy: 'Choose one of those.',
  },
  'program-empty': {
    severity: 'error',
    message: 'The file holds no rooms and no departments with an area.',
    remedy: 'Check that it is the right file, and that the mapping does not ignore every row.',
  },
  'program-invalid': {
    severity: 'error',
    message: 'The stored program is not valid UFPOR: {{problem}}.',
    remedy: 'Convert the spreadsheet again instead of editing the result.',
  },
  'file-misplaced': {
    severity: 'error',
    message: '"{{key}}" is not where ufpor looks for files.',
    remedy:
      "Put spreadsheets in inbox/<firm>/, mappings (.yaml) directly in mappings/<firm>/, and IFC designs in designs/<firm>/<the spreadsheet's path>/.",
  },
  'key-unsafe': {
    severity: 'error',
    message: 'The path "{{key}}" has a step that is empty, "." or "..".',
    remedy: 'Upload the file again under a plain path.',
  },
  'conversion-failed': {
    severity: 'error',
    message: 'The conversion did not finish: it ran out of time or memory, or met a fault, on every try.',
    remedy: 'Remove the sheets that hold no program and send the file again. If it is small, tell your administrator.',
  },
  'conversion-stopped': {
    severity: 'error',
    message: 'The work was stopped, since it was about to run out of {{what}}.',
    remedy:
      'Remove the sheets and columns that hold no program, or split the file. The command line has no such limit.',
  },
  'bucket-unavailable': {
    severity: 'error',
    message: 'The bucket cannot be used: {{reason}}.',
    remedy: 'Check --bucket, --firm and your AWS credentials.',
  },
  'design-unsupported': {
    severity: 'error',
    message: 'The design is not an IFC model in plain text.',
    remedy: "Export it as .ifc, not as .ifczip, .ifcxml or in the design tool's own format.",
  },
  'program-missing': {
    severity: 'error',
    message: 'There is no converted program for {{key}} to check this design against.',
    remedy: 'Put the spreadsheet there, or mend what its report names. The design is then checked again.',
  },
  'matches-invalid': {
    severity: 'error',
    message: '{{file}} is not a list of settled matches: {{problem}}.',
    remedy: 'Correct it, or remove it and settle the matches again.',
  },
  'match-unknown': {
    severity: 'error',
    message: 'The match "{{match}}" cannot be settled: {{problem}}.',
    remedy: 'Write it as ROOM=SPACE, each by its number or name, or as ROOM=none.',
  },
  'out-unavailable': {
    severity: 'error',
    message: 'The results cannot be written to {{folder}}: {{reason}}.',
    remedy: 'Give --out another folder, or close the results that are open in other programs.',
  },
  'out-open': {
    severity: 'error',
    message: '{{file}} is open in another program, such as Excel, or may not be changed. No result was replaced.',
    remedy: 'Close it and run the command again, or give --out another folder.',
  },
  'out-locked': {
    severity: 'error',
    message: '{{file}} is open in Excel or LibreOffice. No result was replaced.',
    remedy: 'Close it and run the command again. If it is not open, delete the hidden file {{lock}} beside it.',
  },
} as const satisfies Record<string, Definition>;
