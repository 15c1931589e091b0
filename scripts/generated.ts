import encodings from 'iconv-lite/encodings/index.js';
import * as z from 'zod';
import { CATALOGUE } from '../src/findings/catalogue.ts';
import { REFUSALS } from '../src/findings/codes/refusals.ts';
import { mappingJsonSchema } from '../src/mapping/language/explain-issue.ts';
import { programSchema } from '../src/program/schema.ts';
import { artSchoolDatabase, artSchoolRoomSheets } from './samples/art-school.ts';
import { hospital } from './samples/hospital.ts';
import { lawOffice } from './samples/law-office.ts';
import { precinct } from './samples/precinct.ts';

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

/** The committed files that derive from code. `npm run generate` writes them, and a test holds them current. */
export const GENERATED: Record<string, () => string | Uint8Array | Promise<Uint8Array>> = {
  'samples/hospital.xlsx': hospital,
  'samples/law-office.xlsx': lawOffice,
  'samples/art-school.xml': artSchoolDatabase,
  'samples/art-school-rooms.xlsx': artSchoolRoomSheets,
  'samples/precinct.xlsx': precinct,
  'mappings/mapping.schema.json': () => json(mappingJsonSchema()),
  'docs/ufpor.schema.json': () => json(z.toJSONSchema(programSchema)),
  'docs/findings.md': findingsPage,
  'src/workbook/encoding-names.ts': encodingNames,
};

function encodingNames(): string {
  const names = Object.keys(encodings).filter((name) => !name.startsWith('_'));
  return `// Generated from iconv-lite by \`npm run generate\`, so that a name can be checked without loading the code pages.

const NAMES = \`${names
    .sort()
    .join(' ')
    .replace(/(.{90,}?) /g, '$1\n  ')}\`.split(/\\s+/);

export const isKnownEncoding = (name: string): boolean =>
  NAMES.includes(name.toLowerCase().replace(/:\\d{4}$|[^0-9a-z]/g, ''));
`;
}

function findingsPage(): string {
  const cell = (text: string): string => text.replaceAll('<', '&lt;').replace(/\{\{(\w+)\}\}/g, '‹$1›');
  const table = (refusals: boolean): string =>
    Object.entries(CATALOGUE)
      .filter(([code]) => code in REFUSALS === refusals)
      .map(
        ([code, { severity, message, remedy }]) => `| \`${code}\` | ${severity} | ${cell(message)} | ${cell(remedy)} |`,
      )
      .join('\n');
  const head = '| Code | Severity | Message | Remedy |\n|---|---|---|---|';
  return `# Findings

<!-- Generated from src/findings/codes by \`npm run generate\`. -->

A finding has a code, a severity, a sheet and cell where it has one, a message and a remedy. ‹name› stands for a
value. \`report.json\` lists the first 1,000 of each code and counts them all in \`findingCounts\`.

## Findings of a conversion

Any error makes the status \`needs-review\`. A mapping can change these severities, as in
\`severities: { row-hidden: error }\`.

${head}
${table(false)}

## Refusals

These make the status \`rejected\`, and only the reports are written.

${head}
${table(true)}
`;
}
