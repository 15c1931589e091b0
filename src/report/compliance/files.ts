/** What a check writes. The JSON comes last, and has the hashes of the others. */
export const COMPLIANCE_FILES = {
  page: 'compliance.html',
  workbook: 'compliance.xlsx',
  bcf: 'compliance.bcf',
  json: 'compliance.json',
} as const;
