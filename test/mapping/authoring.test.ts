import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../src/findings/catalogue.ts';
import { convertBytes, flags, read, rows, xlsx } from '../support/convert.ts';

const CSV = 'Room,Qty,Area\nLab,2,30\n';
const HEAD = 'version: 1\nname: own\nunits: { area: m2 }\nproject: { name: Test }\n';
const tableOf = (fields: string) =>
  `tables:\n  - holds: spaces\n    fields:\n      name: Room\n      ${fields.replaceAll(', ', '\n      ')}\n`;
const file = (name: string, text: string) => ({ name, text: text.replace('name: own', `name: ${name.split('.')[0]}`) });
const FULL = HEAD + tableOf('quantity: Qty, unitArea: Area');
const using = async (options: object, csv = CSV) =>
  (await convertBytes(csv, { only: [], ...options }, 'rooms.csv')).report;

test.each([
  [FULL.replace('unitArea', 'unitarea'), 'line 10: "unitarea" is not a key here. Did you mean "unitArea"?'],
  [FULL.replace('tables', 'tabels'), 'line 5: "tabels" is not a key here. Did you mean "tables"?'],
  [FULL.replace('spaces', 'space'), 'line 6: "holds" cannot be "space". Did you mean "spaces"?'],
  [FULL.replace('Qty', '{ heder: Qty }'), 'line 9: "heder" is not a key here. Did you mean "header"?'],
  [
    FULL.replace('Qty', '[Qty, Count]'),
    'line 9: "quantity" cannot take this form. For a choice of headers, write { header: [A, B] }.',
  ],
  [FULL.replace('Qty', '{ blank: 1 }'), 'line 9: A source needs exactly one of header, column'],
  [FULL.replace('Qty', '"/(/"'), 'line 9: This pattern is not valid'],
  [FULL.replace('Qty', '*Qty'), 'line 9: This is not valid YAML: Unresolved alias'],
  [FULL.replace('m2', 'sqm'), 'line 3: "area" cannot be "sqm".'],
  [FULL.replace('      name: Room\n', ''), 'line 7: A table of spaces needs the field "name".'],
  [FULL.replace('name: own\n', ''), 'line 1: "name" is missing.'],
  [`${FULL}file: a.csv`, 'line 11: "file" needs "version: 2"'],
  [FULL.replace('m2', 'm2, usualRoom: 20'), 'line 3: "usualRoom" needs "version: 2"'],
  [`${FULL}    headingsAbove: 1`, 'line 11: "headingsAbove" needs "version: 2"'],
  [`${FULL}    rows:\n      - { when: { onSheet: A }, is: total }`, 'line 12: "onSheet" needs "version: 2"'],
  [FULL.replace('version: 1\n', ''), 'line 1: "version" is missing.'],
  [
    `${FULL}    rows:\n      - { when: { name: Total }, is: totl }`,
    'line 12: "is" cannot be "totl". Did you mean "total"?',
  ],
  [`${FULL}severities: { row-hiden: info }`, 'line 11: "row-hiden" is not a key here. Did you mean "row-hidden"?'],
  [`${FULL}scenario: Plan`, 'line 11: "Plan" is not in the list of scenarios.'],
  [`${FULL}extends: nothing.yaml`, 'line 11: No mapping "nothing.yaml" lies beside this one.'],
  [`${FULL}  broken: [`, 'line 11: This is not valid YAML'],
  ['a: &a [*a, *a]', 'line 1: This is not valid YAML'],
])('a mistake is named with its line (%#)', async (text, message) => {
  const report = await using({ mapping: { name: 'own.yaml', text } });
  expect([report.status, report.findings[0].code]).toEqual(['rejected', 'mapping-invalid']);
  expect(report.findings[0].message).toContain(`own.yaml, ${message}`);
});

test('a newer version and a mapping over 1 MB are refused', async () => {
  expect(flags(await using({ mapping: file('a.yaml', FULL.replace('version: 1', 'version: 3')) }))).toEqual([
    'version-unknown',
  ]);
  expect(flags(await using({ mapping: file('a.yaml', `${FULL}#${'x'.repeat(1 << 20)}`) }))).toEqual(['limit-exceeded']);
});

test('a mapping that does not fit says what is missing, and on which of its lines', async () => {
  const report = await using({ mapping: file('own.yaml', FULL.replace(': Area', ': Areas')) });
  expect(flags(report)).toEqual(['mapping-unfit']);
  expect(report.findings[0]).toMatchObject({
    message: expect.stringContaining('no column "Areas". Did you mean "Area"?'),
    remedy: expect.stringContaining('own.yaml at line 10'),
  });
});

test('a mapping may be JSON', async () => {
  const text = JSON.stringify(
    {
      version: 1,
      name: 'j',
      units: { area: 'm2' },
      tables: [{ holds: 'spaces', fields: { name: 'Room', quantity: 'Qty', unitArea: 'Area' } }],
    },
    null,
    '\t',
  );
  expect((await using({ mapping: { name: 'j.json', text } })).totals.netArea).toBe(60);
});

test("a mapping extends a firm's settings, or a bundled mapping, but not itself in a circle", async () => {
  const firm = file(
    'firm.yaml',
    'version: 1\nname: own\nunits: { area: ft2 }\ncontact: { company: Acme }\nproject: { name: Test }',
  );
  const child = file(
    'child.yaml',
    `version: 1\nname: own\nextends: firm.yaml\n${tableOf('quantity: Qty, unitArea: Area')}`,
  );
  const { program, report } = await convertBytes(CSV, { mappings: [firm, child], only: [] });
  expect([program.areaUnit, program.contact.company.value, report.mapping.name, flags(report)]).toEqual([
    'ft2',
    'Acme',
    'child',
    [],
  ]);

  const metric = file('metric.yaml', `${HEAD}extends: revit-room-schedule`);
  expect(await using({ mappings: [metric] }, 'Room Schedule\nNumber,Name,Area\n1,Lab,30')).toMatchObject({
    mapping: { name: 'metric' },
    findings: [],
  });
  const circular = { ...firm, text: `${firm.text}\nextends: child.yaml` };
  expect(flags(await using({ mapping: child, mappings: [circular, child] }))).toEqual(['mapping-invalid']);
});

describe('choosing a mapping', () => {
  const [full, part] = [file('full.yaml', FULL), file('part.yaml', HEAD + tableOf('unitArea: Area'))];

  test('the one that finds the most headers wins, and a broken one does not stop it', async () => {
    const report = await using({ mappings: [part, { name: 'broken.yaml', text: ':' }, full] });
    expect([report.mapping.name, flags(report)]).toEqual(['full', []]);
  });

  test('two that fit equally are refused by name', async () => {
    const report = await using({ mappings: [full, file('twin.yaml', FULL)] });
    expect([flags(report), report.findings[0].message]).toEqual([
      ['mapping-ambiguous'],
      'The mappings "full", "twin" fit this file equally well.',
    ]);
  });

  test('where one has to be inferred, the report still says which came closest', async () => {
    const report = await using({ mappings: [full], projectId: 'x' }, 'Room,Qty,Size of each (m2)\nLab,2,30\n');
    expect([report.mapping.inferred, flags(report)]).toEqual([true, ['mapping-unmatched']]);
  });

  test('where none fits, the report says which came closest and which was broken', async () => {
    const report = await using({ mappings: [full, { name: 'broken.yaml', text: ':' }] }, 'Room,Qty\n-,-\n');
    expect(flags(report)).toEqual(['mapping-missing', 'mapping-skipped']);
    expect(report.findings[0].message).toContain(
      'The closest is "full". The header in row 1 of "rooms" has no column "Area".',
    );
  });
});

describe('the bundled mappings', () => {
  const bundled = async (sheets: Parameters<typeof xlsx>[0]) => {
    const { report } = await convertBytes(await xlsx(sheets), { only: [], projectId: 'x' });
    return [report.mapping?.name, report.totals?.rooms, report.totals?.netArea, flags(report)];
  };

  test('Revit, grouped with headers and footers', async () => {
    const schedule =
      'Room Schedule\nNumber | Name | Area\nLevel 1\n101 | Lab | 30 m²\n102 | Store | 5 m²\nLevel 1: 2 | | 35 m²\nLevel 2\n201 | Hall | Not Enclosed\nLevel 2: 1\nGrand total: 3 | | 35 m²';
    expect(await bundled(schedule)).toEqual(['revit-room-schedule', 3, 35, ['B8 area-missing']]);
  });

  test('dRofus, whose export names no unit', async () => {
    const sheets = {
      Rooms: 'Generated by dRofus (C)\nRoom Number | Room name | Prog Area\nB1 | Bedroom | 16',
      'Items in room': 'Room Code | Item Number | Name | Gross quantity\nB1 | X-1 | Bed | 1',
    };
    expect(await bundled(sheets)).toEqual(['drofus-room-data', 1, 16, ['C2 unit-assumed']]);
  });

  test('Hypar', async () => {
    expect(
      await bundled(
        'Suite Name | Suite Number | Department | Room Name | Room Quantity | Area | Room Ratio\nEast | 1 | Labs | Lab | 2 | 30 | 1',
      ),
    ).toEqual(['hypar-program', 2, 60, []]);
  });

  test('Affinity', async () => {
    const report =
      'Program Item | Area Factor | Target | Total Area\nLabs | 1.5 | 200 sqft | 300 sqft\nLab | | 2 @ 100 sqft | 200 sqft';
    expect(await bundled(report)).toEqual(['trelligence-affinity', 2, 200, []]);
  });

  test('MSBA', async () => {
    const five = (cells: string) => Array(5).fill(cells).join(' | ');
    const groups = ['Existing Conditions', 'Existing to Remain', 'New', 'Total', 'MSBA Guidelines'].join(' | | | ');
    const sheet = rows(
      `Proposed Space Summary\n | ${groups}\nRoom type | ${five('Room NFA1 | # of rms | Area totals')}\nClassroom | ${five('900 | 2 | 1800')}\nTotal Building Net Floor Area | ${five(' | | 1800')}`,
    );
    expect(await bundled({ 'K-8 Space Summary': sheet })).toEqual(['msba-space-summary', 2, 1800, []]);
  });
});

describe('the examples in docs/mappings.md', () => {
  const page = readFileSync('docs/mappings.md', 'utf8');
  const examples = [
    ...page.matchAll(
      /```csv\n([^`]*)```[^`]*(?:`[^`]+`[^`]*)*?```yaml\n([^`]*)```\s+This gives ([\d,.]+) rooms? and ([\d,.]+)/g,
    ),
  ];

  test('are all run', () => {
    expect(examples.length).toBe(page.match(/```yaml/g).length);
  });

  test.each(examples)('example %# gives what the page says', async (_, csv, text, rooms, area) => {
    const report = await using({ mapping: { name: 'example.yaml', text }, projectId: 'x' }, csv);
    expect(report).toMatchObject({
      findings: [],
      totals: { rooms: Number(rooms), netArea: Number(area.replaceAll(',', '')) },
    });
  });
});

test('every finding is expected by some test', () => {
  const tests = readdirSync('test', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.test.ts'));
  const text = tests.map((name) => readFileSync(`test/${name}`, 'utf8')).join('\n');
  expect(Object.keys(CATALOGUE).filter((code) => !new RegExp(`[' ]${code}'`).test(text))).toEqual([]);
});

test('every blank in a finding is one that gets filled', () => {
  const texts = Object.values(CATALOGUE).flatMap(({ message, remedy }) => [message, remedy]);
  expect(texts.filter((text) => /\{\w+\}/.test(text.replace(/\{\{\w+\}\}/g, '')))).toEqual([]);
});

describe('slips in a mapping', () => {
  const SHEET = 'Room | Area | Min\nLab | 30 | 3';
  const FIELDS = 'holds: spaces, fields: { name: Room, unitArea: Area }';

  test('a misspelt property draws a warning, and one of the firm does not', async () => {
    const { report } = await read(
      SHEET,
      `tables: [{ ${FIELDS}, requires: { minimum: { heigth: Min, sockets: Min } } }]`,
    );
    expect(report.findings).toMatchObject([
      { code: 'property-unknown', message: expect.stringContaining('"height"?') },
    ]);
  });

  test('a misspelt field in a rule is named', async () => {
    const { report } = await read(SHEET, `tables: [{ ${FIELDS}, rows: [{ when: { nmae: Total }, is: total }] }]`);
    expect(report.findings[0].message).toContain('Did you mean "name"?');
  });

  test('a project number and a postal code keep their digits', async () => {
    const { program } = await read(
      SHEET,
      `project: { number: 2417.10 }\ncontact: { postalCode: 01067 }\ntables: [{ ${FIELDS} }]`,
    );
    expect([program.project.id, program.contact.postalCode.value]).toEqual(['2417.10', '01067']);
  });
});
