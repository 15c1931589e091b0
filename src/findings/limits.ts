import { type Finding, finding } from './findings.ts';
import { Refusal } from './refusal.ts';

const MB = 1024 * 1024;

export const LIMITS = {
  fileBytes: { most: 100 * MB, name: '100 MB for a file', cure: 'Remove pictures and unused sheets' },
  unpackedBytes: { most: 1024 * MB, name: '1 GB unpacked', cure: 'Copy the program into a new workbook' },
  cells: { most: 5_000_000, name: '5 million filled cells', cure: 'Remove the sheets that hold no program' },
  tableCells: {
    most: 2_000_000,
    name: '2 million filled cells in the tables that are read',
    cure: 'Remove the columns that the program does not need, or split it',
  },
  sheets: { most: 500, name: '500 sheets', cure: 'Remove the sheets that hold no program' },
  rooms: { most: 100_000, name: '100,000 rooms', cure: 'Check that the quantities are counts, or split the program' },
  nesting: { most: 32, name: '32 levels of nesting', cure: 'Flatten the hierarchy' },
  mappingBytes: { most: MB, name: '1 MB for a mapping', cure: 'Move long value tables into the workbook' },
  designBytes: { most: 500 * MB, name: '500 MB for an IFC model', cure: 'Export the architectural model alone' },
} as const;

export const limitFinding = (limit: keyof typeof LIMITS): Finding =>
  finding('limit-exceeded', {}, { limit: LIMITS[limit].name, cure: LIMITS[limit].cure });

export function enforceLimit(limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit].most) throw new Refusal([limitFinding(limit)]);
}
