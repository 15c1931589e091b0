/** What each result is for. */
export const PURPOSES: Partial<Record<string, string>> = {
  'program.ufpor.json': 'The whole program, for other software',
  'program.ifc': 'A box for each room, for your design tool',
  'program.ids': 'The requirements, for a model checker',
  'cobie.xlsx': 'COBie',
  'scie.xlsx': 'SCie',
  'rooms.xlsx': 'A flat list of the rooms',
  'mapping.yaml': 'How this file is read, for the command line or a colleague',
  'changes.json': 'What changed since the revision before, for other software',
  'review.xlsx': 'Your sheets, coloured by role and with the findings as notes',
  'report.html': 'The report, to read and pass on',
  'report.json': 'The report, for other software',
};
