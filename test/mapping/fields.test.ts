import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { convertBytes, read, xlsx } from '../support/convert.ts';

const spaces = (fields: string, rest = '') =>
  `tables:\n  - { holds: spaces, fields: { name: Room, ${fields} }, ${rest} }`;

describe('sources', () => {
  test.each([
    ['{ header: [Size, Area] }', { value: 30, source: 'Rooms!B4' }],
    ['{ column: B }', { value: 30, source: 'Rooms!B4' }],
    ['{ cell: B1 }', { value: 12, source: 'Rooms!B1' }],
    ['{ beside: Standard }', { value: 12, source: 'Rooms!B1' }],
    ['{ below: Width }', { value: 4, source: 'Rooms!C4' }],
    ['{ find: Allow *, extract: "Allow {} each" }', { value: 7, source: 'Rooms!A2' }],
    ['{ value: 5 }', { value: 5, source: 'mapping' }],
    ['{ header: Missing, optional: true, blank: 6 }', { value: 6, source: 'mapping' }],
    ['{ header: Empty, blank: { header: Area } }', { value: 30, source: 'Rooms!B4' }],
    ['{ header: Note, extract: "/(\\\\d+) m/" }', { value: 14, source: 'Rooms!F4' }],
    ['{ header: Class, values: { "*": 1, B: 18 } }', { value: 18, source: 'derived', inputs: ['Rooms!E4'] }],
    [
      '{ header: Class, lookup: { sheet: Rates, key: Class, take: Size } }',
      { value: 21, source: 'derived', inputs: ['Rates!B3', 'Rooms!E4'] },
    ],
    [
      '{ multiply: [Width, { header: Depth, unit: mm }] }',
      { value: 10, source: 'derived', inputs: ['Rooms!C4', 'Rooms!D4'] },
    ],
    [
      '{ divide: [{ subtract: [{ add: [Area, 4] }, Width] }, 2] }',
      { value: 15, source: 'derived', inputs: ['Rooms!B4', 'mapping', 'Rooms!C4'] },
    ],
    ['{ header: Span, pick: middle }', { value: 15, source: 'Rooms!H4' }],
  ])('%s', async (source, unitArea) => {
    const sheets = {
      Rooms:
        'Standard: | 12\nAllow 7 each\nRoom | Area | Width | Depth | Class | Note | Empty | Span\nLab | 30 | 4 | 2500 | b | about 14 m2 | | 14-16',
      Rates: 'Class | Size\nA | 9\nB | 21',
    };
    const { program, flags } = await read(sheets, spaces(`unitArea: ${source}`, 'sheets: Rooms, after: Allow *'));
    expect(program.environments[0].figures[0].unitArea).toEqual(unitArea);
    expect(flags).toEqual(source.includes('lookup') ? [] : ['sheet-unread']);
  });

  test('what a table of values or a lookup lacks is reported, and arithmetic on a blank is blank', async () => {
    const { lines, flags } = await read(
      'Room | Class | People\nLab | A | 2\nHall | Z | 3\nStore | A |',
      spaces('unitArea: { multiply: [People, { header: Class, values: { A: 5 } }] }'),
    );
    expect([lines, flags]).toEqual([
      ['Lab 1×10', 'Hall 1×?', 'Store 1×?'],
      ['B3 value-unlisted', 'A3 area-missing', 'A4 area-missing'],
    ]);
  });

  test('width and length give the area, in the unit of lengths', async () => {
    const { program } = await read(
      'Room | W | L\nLab | 3000 | 4000',
      `units: { area: m2, length: mm }\n${spaces('width: W, length: L')}`,
    );
    expect(program.environments[0].figures[0].unitArea).toEqual({
      value: 12,
      source: 'derived',
      inputs: ['Rooms!B2', 'Rooms!C2'],
    });
  });

  test('a pattern that would make a backtracking engine hang does not', async () => {
    const { lines } = await read(
      `Room | Area\n${'a'.repeat(5000)}! | 9`,
      spaces('unitArea: Area', 'rows: [{ when: { name: ["/^(a+)+$/", "*a*a*a*a*a*a*a*a*b"] }, is: ignore }]'),
    );
    expect(lines).toHaveLength(1);
  });

  test('unmapped columns travel on as properties, unless they are ignored', async () => {
    const sheet = 'Room | Area | Finish | Finish |\nLab | 30 | Vinyl | 2 | x';
    expect((await read(sheet, spaces('unitArea: Area'))).program.environments[0].properties).toEqual([
      { name: 'Finish', value: 'Vinyl', source: 'Rooms!C2' },
      { name: 'Finish (Column D)', value: 2, source: 'Rooms!D2' },
      { name: 'Column E', value: 'x', source: 'Rooms!E2' },
    ]);
    expect(
      (await read(sheet, spaces('unitArea: Area', 'otherColumns: ignore'))).program.environments[0].properties,
    ).toBeUndefined();
  });

  test('facts come from title cells, and a placeholder is no project number', async () => {
    const facts =
      'project: { name: { beside: Project }, number: { beside: Job }, date: { beside: Revised }, client: { beside: Client } }\ncontact: { email: a@example.com }';
    const { program, flags } = await read(
      'Project | | Clinic\nJob: tbd\nRevised: June 29, 2010\nRoom | Area\nLab | 30',
      `${facts}\n${spaces('unitArea: Area')}`,
    );
    expect(program).toMatchObject({
      project: { id: 'Clinic', name: { source: 'Rooms!C1' }, date: { value: '2010-06-29' } },
      contact: { email: { source: 'mapping' } },
    });
    expect(flags).toEqual(['fact-missing']);
  });

  test('without a name the file is the identity of the project, with a warning', async () => {
    const { program, flags } = await read('Room | Area\nLab | 30', `project: {}\n${spaces('unitArea: Area')}`);
    expect([program.project.id, flags]).toEqual(['rooms.xlsx', ['project-unnamed']]);
  });
});

describe('units', () => {
  test.each([
    ['{}', 'Area (sq ft)', '100', 'ft2', 100, []],
    ['{}', 'Area', '100 SF', 'ft2', 100, []],
    ['{}', 'Area', '100', 'm2', 100, ['B1 unit-assumed']],
    ['{ area: m2 }', 'Area SF', '100', 'm2', 9.2903, ['B2 unit-conflict']],
  ])('with units %s, "%s" over %s', async (units, header, value, areaUnit, netArea, flags) => {
    expect(
      await read(`Room | ${header}\nLab | ${value}`, `units: ${units}\n${spaces('unitArea: Area*')}`),
    ).toMatchObject({ totals: { areaUnit, netArea }, flags });
  });
});

describe('rows', () => {
  const styled = () =>
    xlsx('Room | Area | Status\nLab | 30 |\nOld lab | 25 |\nStore | 5 |\nHall | 9 | Deleted', (sheet) => {
      sheet.getCell('A3').font = { strike: true };
      sheet.getRow(4).hidden = true;
    });

  test('hidden and struck rows count and are reported; a mapping can change the severity', async () => {
    const { totals, flags, report } = await read(
      await styled(),
      `severities: { row-struck: info }\n${spaces('unitArea: Area')}`,
      { answers: { 'dropped-status': 'count' } },
    );
    expect([totals.netArea, flags, report.status]).toEqual([69, ['A4 row-hidden', 'A3 row-struck'], 'converted']);
  });

  test('rules can leave them out, and can look at any column', async () => {
    const rules = ['{ struck: true }', '{ hidden: true }', '{ Status: { not: [Kept] }, filled: Status }'].map(
      (when) => `{ when: ${when}, is: ignore }`,
    );
    expect(await read(await styled(), spaces('unitArea: Area', `rows: [${rules}]`))).toMatchObject({
      lines: ['Lab 1×30'],
      flags: [],
    });
  });

  test('every filled row is accounted for', async () => {
    const { report, flags } = await read(
      {
        Rooms:
          'Clinic\nAtrium | 99\nRoom | Area | Note\nLab | 30\n | 7\n | | see plan\n\nTotal | 30\nNotes\nCall | 555',
        Other: 'a\nb',
      },
      spaces(
        'unitArea: Area',
        'sheets: Rooms, rows: [{ when: { name: Total }, is: total }, { when: { row: 9 }, is: end }]',
      ),
    );
    expect(flags).toEqual(['B5 row-unread', 'B2 row-outside', 'sheet-unread']);
    expect(report.sheets).toEqual([
      {
        name: 'Rooms',
        rows: { title: '1', unread: '2, 5', header: '3', line: '4', note: '6', total: '8', ignored: '9-10' },
      },
      { name: 'Other', rows: { ignored: '1-2' } },
    ]);
  });

  test('a row that a stray delimiter has shifted is reported', async () => {
    const { lines, flags } = await read(
      iconv.encode('Room,Area\nCafé,12\nStore, dry,5\nHall,9,5', 'windows-1252'),
      spaces('unitArea: Area'),
    );
    expect([lines, flags]).toEqual([
      ['Café 1×12', 'Hall 1×9'],
      ['A3 row-shifted', 'A4 row-shifted', 'encoding-assumed'],
    ]);
  });

  test('a column of quantities that the mapping misses is reported', async () => {
    expect((await read('Room | Qty | Area\nLab | 2 | 30', spaces('unitArea: Area'))).flags).toEqual([
      'B1 column-suspect',
    ]);
  });

  test('a number that two lines share is reported, and the rooms still get their own', async () => {
    const { model, flags } = await read(
      'No | Room | Area\n101 | Lab | 30\n101 | Store | 5',
      spaces('number: No, unitArea: Area'),
    );
    expect([new Set(model.rooms.map(({ number }) => number)).size, flags]).toEqual([2, ['A3 number-duplicate']]);
  });

  test('the first 1,000 findings of a kind are listed, and all are counted', async () => {
    const { report } = await read(`Room | Area\nLab | 30\n${'Store | ?\n'.repeat(1200)}`, spaces('unitArea: Area'));
    expect([report.findings.length, report.findingCounts]).toEqual([1000, { 'area-missing': 1200 }]);
  });

  test('a program whose rooms are gone and whose types remain is refused', async () => {
    const workbook = await new ExcelJS.Workbook().xlsx.readFile('samples/precinct.xlsx');
    const [rooms] = workbook.worksheets;
    rooms.eachRow((row, number) => number > 4 && row.eachCell((cell) => Object.assign(cell, { value: null })));
    const { report } = await convertBytes(Buffer.from(await workbook.xlsx.writeBuffer()), {}, 'precinct.xlsx');
    expect([report.status, report.findings[0].code]).toEqual(['rejected', 'program-empty']);
  });

  test('a table without a line is refused', async () => {
    expect((await read('Room | Area', spaces('unitArea: Area'))).flags).toEqual(['program-empty']);
  });
});

describe('needs and types', () => {
  test('requirements by property, by document and as statements', async () => {
    const requires =
      'requires: { minimum: { area: Min, height: Height }, maximum: { area: Max }, exactly: { temperature: Temp, accessible: DDA, liveLoad: { header: Use, values: { Office: 2.5 } } }, oneOf: { floorCovering: Floor } }';
    const { program, flags } = await read(
      `Room | Area | Min | Max | Height | Temp | DDA | Use | Floor | Brief | Wishes\nLab | 30 | 28 | 35 | 9'-0" | 20-24 | ✓ | Office | Vinyl or rubber | lab.pdf | Quiet; Bright`,
      spaces('unitArea: Area, documents: Brief, needs: Wishes', requires),
    );
    expect(flags).toEqual([]);
    expect(program.needs).toMatchObject([
      { property: 'temperature', minimum: { value: 20 }, maximum: { value: 24 }, unit: '°C' },
      { property: 'accessible', exactly: { value: true } },
      { property: 'liveLoad', exactly: { value: 2.5, source: 'derived' } },
      { property: 'area', minimum: { value: 28, source: 'Rooms!C2' }, maximum: { value: 35 } },
      { property: 'height', minimum: { value: 2.7432 } },
      { property: 'floorCovering', oneOf: { value: ['Vinyl', 'rubber'] } },
      { kind: 'statement', name: { value: 'Quiet' }, subject: 'space:lab' },
      { kind: 'statement', name: { value: 'Bright' } },
      { kind: 'document', location: { value: 'lab.pdf' } },
    ]);
  });

  test('bounds that are reversed, or that the area breaks', async () => {
    const { flags } = await read(
      'Room | Area | Min | Max\nLab | 30 | 40 | 35\nHall | 9 | 10 | 12',
      spaces('unitArea: Area', 'requires: { minimum: { area: Min }, maximum: { area: Max } }'),
    );
    expect(flags).toEqual(['C2 bounds-reversed', 'B3 area-out-of-bounds']);
  });

  const TYPES =
    '  - { holds: types, sheets: Types, fields: { id: Code, name: Type, unitArea: Area, classification: OmniClass, cost: Cost, items: Holds } }';
  const LINES = spaces('type: Code, quantity: Qty, unitArea: Area', 'sheets: Rooms');

  test('lines inherit from room standards, which may be made of others', async () => {
    const { lines, totals, model, flags } = await read(
      {
        Rooms: 'Room | Code | Qty | Area\nGuest | BED | 2 |\nLarge | BED | 1 | 16\nHouse | H | 10 |',
        Types:
          'Code | Type | Area | OmniClass | Cost | Holds\nBED | Bedroom | 12 | 13-65: Bedroom | $900 | 2 x Lamp; Mirror\nH | House | | | | (3) Bedroom',
      },
      `${LINES}\n${TYPES}`,
    );
    expect([lines, totals.items, flags]).toEqual([['Guest 2×12', 'Large 1×16', 'House 10×36'], 66, []]);
    expect(model.lines()[0].figures[0]).toMatchObject({ unitArea: { source: 'Types!C2' }, cost: { value: 900 } });
    expect(model.functionOf(model.lines()[0])).toBe('13-65: Bedroom');
  });

  test('an unknown standard and a type that holds itself are reported', async () => {
    const { flags } = await read(
      {
        Rooms: 'Room | Code | Qty | Area\nGuest | BAD | 1 | 9',
        Types: 'Code | Type | Area | OmniClass | Cost | Holds\nA | Ward | 9 | | | Bay\nB | Bay | 9 | | | Ward',
      },
      `${LINES}\n${TYPES}`,
    );
    expect(flags).toEqual(['B2 reference-unknown', 'Types!F3 reference-cycle']);
  });

  test("a tree of goals from headings, with the people and activities that a line's own cells name", async () => {
    const { program, flags } = await read(
      {
        Rooms: 'Room | Area | Users | Does\nLab | 30 | Staff, Students | Testing',
        Goals:
          'Statement | Step | Room | By | How\nFunction | Goal\nShare equipment | Concept | Lab | Staff | preferred',
        Reviews: 'Need | Verdict\nShare equipment | Satisfied',
      },
      `${spaces('unitArea: Area, people: Users, activities: Does', 'sheets: Rooms')}
  - { holds: needs, fields: { name: Statement, category: Step, space: Room, askedBy: By, strength: How }, rows: [{ when: { category: Goal }, is: heading }] }
  - { holds: assessments, fields: { need: Need, verdict: Verdict } }`,
    );
    expect(flags).toEqual([]);
    expect(program).toMatchObject({
      people: [{ id: 'people:staff', environments: ['space:lab'] }, { id: 'people:students' }],
      activities: [{ id: 'activity:testing', environments: ['space:lab'] }],
      needs: [
        { id: 'need:function' },
        {
          parent: 'need:function',
          subject: 'space:lab',
          askedBy: 'people:staff',
          strength: 'preferred',
          category: { value: 'Concept' },
        },
      ],
      assessments: [{ need: 'need:space:lab > function/share equipment', verdict: 'satisfied' }],
    });
  });
});
