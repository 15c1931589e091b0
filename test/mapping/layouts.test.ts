import { describe, expect, test } from 'vitest';
import { read, rows, xlsx } from '../support/convert.ts';

const spaces = (rest: string) => `tables:\n  - { holds: spaces, ${rest} }`;
const PLAIN = 'fields: { name: Room, unitArea: Area }';

describe('finding the table', () => {
  test('a sheet for each department, with its columns in other places', async () => {
    const { lines, flags } = await read(
      { Cover: 'Our clinic', Labs: 'Room | Area\nLab | 30', Wards: 'Wards\n\n | Area | Room\n | 20 | Bedroom' },
      spaces('sheets: { except: Cover }, fields: { name: Room, unitArea: Area, department: { sheetName: true } }'),
    );
    expect([lines, flags]).toEqual([['Labs/Lab 1×30', 'Wards/Bedroom 1×20'], ['sheet-unread']]);
  });

  test('a sheet that lacks a header is an error, not a silent gap', async () => {
    const { flags, report } = await read(
      { A: 'Room | Area\nLab | 30', B: 'Room | Aera\nHall | 9' },
      spaces(`sheets: "*", ${PLAIN}`),
    );
    expect(flags).toEqual(['sheet-skipped']);
    expect(report.findings[0].message).toContain('row 1 of "B" has no column "Area". Did you mean "Aera"?');
  });

  test('of alternative sheets one is read, and the choice is reported', async () => {
    const sheets = { 'Option 1': 'Room | Area\nLab | 30', 'Option 2': 'Room | Area\nLab | 40' };
    const { lines, flags } = await read(sheets, spaces(`sheets: { oneOf: Option * }, ${PLAIN}`));
    expect([lines, flags]).toEqual([['Lab 1×30'], ['sheet-assumed', 'sheet-unread']]);
  });

  test('a hidden sheet that counts is reported', async () => {
    const bytes = await xlsx({ Rooms: 'Room | Area\nLab | 30', Old: 'Room | Area\nLab | 25' }, (_, book) =>
      Object.assign(book.worksheets[1], { state: 'hidden' }),
    );
    expect((await read(bytes, spaces(PLAIN))).flags).toEqual(['sheet-hidden']);
  });

  test('a header of two rows, merged or split', async () => {
    const bytes = await xlsx('Room | Net | | Total\n | Qty | Each | area\nLab | 2 | 30 | 60', (sheet) => {
      for (const range of ['A1:A2', 'B1:C1']) sheet.mergeCells(range);
    });
    const { lines, flags } = await read(
      bytes,
      spaces('fields: { name: Room, quantity: Qty, unitArea: { header: Each, under: Net }, totalArea: Total area }'),
    );
    expect([lines, flags]).toEqual([['Lab 2×30'], []]);
  });

  test('headerRows takes in a row of units', async () => {
    const { lines, flags } = await read(
      'Room | Area\n(text) | (sf)\nLab | 100',
      `units: {}\n${spaces(`headerRows: 2, ${PLAIN}`)}`,
    );
    expect([lines, flags]).toEqual([['Lab 1×100'], []]);
  });

  test('no header at all', async () => {
    const { lines, flags } = await read(
      'Lab | 30\nHall | 9',
      spaces('headerRows: 0, fields: { name: { column: A }, unitArea: { column: B } }'),
    );
    expect([lines, flags]).toEqual([['Lab 1×30', 'Hall 1×9'], []]);
  });

  test('stacked tables, each with its title and its own order of columns', async () => {
    const { lines, flags } = await read(
      'Labs\nRoom | Area\nLab | 30\n\nWards\nArea | Room\n20 | Bedroom',
      spaces('fields: { name: Room, unitArea: Area, department: { title: 1 } }'),
    );
    expect([lines, flags]).toEqual([['Labs/Lab 1×30', 'Wards/Bedroom 1×20'], []]);
  });

  test('a table ends where another kind begins, and `after` picks one of two alike', async () => {
    const sheet = 'Existing\nRoom | Area\nLab | 10\nProposed\nRoom | Area\nLab | 30\nGroup | People\nStaff | 4';
    const { lines, program, flags } = await read(
      sheet,
      `${spaces(`after: Proposed, ${PLAIN}`)}\n  - { holds: people, fields: { name: Group, headCount: People } }`,
    );
    expect([lines, program.people.length, flags]).toEqual([['Lab 1×30'], 1, []]);
  });

  test('tables side by side', async () => {
    const { lines, flags } = await read(
      'Labs | | | Wards\nRoom | Area | | Room | Area\nLab | 30 | | Bedroom | 20\n | | | Store | 5',
      spaces('fields: { name: Room, unitArea: Area, department: { title: 1 } }'),
    );
    expect([lines, flags]).toEqual([['Labs/Lab 1×30', 'Wards/Bedroom 1×20', 'Wards/Store 1×5'], []]);
  });

  test('a header that stands twice is reported, and a range settles it', async () => {
    const sheet = 'Room | Area | Area\nLab | 30 | 40';
    expect((await read(sheet, spaces(PLAIN))).flags).toEqual(['C1 column-ambiguous']);
    expect(await read(sheet, spaces(`range: "A:B", ${PLAIN}`))).toMatchObject({ lines: ['Lab 1×30'], flags: [] });
  });

  test('a transposed table', async () => {
    const { lines, program, flags } = await read(
      'Room | Lab | Hall\nArea | 30 | 9\nFloor | Vinyl |',
      spaces(`layout: columns, ${PLAIN}`),
    );
    expect([lines, flags]).toEqual([['Lab 1×30', 'Hall 1×9'], []]);
    expect(program.environments[0].properties).toEqual([{ name: 'Floor', value: 'Vinyl', source: 'Rooms!B3' }]);
  });

  test('room data sheets, several to a sheet, with lists', async () => {
    const sheet =
      'SPACE NAME: Life room\nAREA: | 100 | QUALITIES: | Dirty\nFURNITURE\n- (18) EASELS\n- (1) E001: PROJECTOR\n\nSPACE NAME: Store\nAREA: 8';
    const { lines, totals, program, flags } = await read(
      sheet,
      spaces('layout: forms, fields: { name: Space name, unitArea: Area, items: Furniture }'),
    );
    expect([lines, totals.items, flags]).toEqual([['Life room 1×100', 'Store 1×8'], 19, []]);
    expect(program.types.map(({ name }) => name)).toEqual([
      { value: 'EASELS', source: 'Rooms!A4' },
      { value: 'E001: PROJECTOR', source: 'Rooms!A5' },
    ]);
    expect(program.environments[0].properties).toEqual([{ name: 'QUALITIES', value: 'Dirty', source: 'Rooms!D2' }]);
  });

  test('a row for each item, grouped into rooms', async () => {
    const { lines, totals, flags } = await read(
      'No | Room | Area | Item | Count\n1 | Lab | 30 | Desk | 2\n1 | Laboratory | 31 | Sink | 1\n2 | Hall | 9 | Desk | 1\n | | | Chair | 5',
      `${spaces('distinct: number, fields: { number: No, name: Room, unitArea: Area }')}\n  - { holds: items, fields: { space: No, name: Item, quantity: Count } }`,
    );
    expect([lines, totals.items, flags]).toEqual([
      ['Lab 1×30', 'Hall 1×9'],
      4,
      ['D5 subject-missing', 'C3 value-conflict', 'B3 name-conflict'],
    ]);
  });
});

describe('hierarchy', () => {
  const NESTED = ['Care/Wards/Bedroom 1×20', 'Care/Wards/Store 1×5', 'Care/Lounge 1×15', 'Admin/Office 1×12'];
  const TREE = 'Room | Area\nCare | 40\nWards | 25\nBedroom | 20\nStore | 5\nLounge | 15\nAdmin | 12\nOffice | 12';
  const DEPTHS = [0, 1, 2, 2, 1, 0, 1];

  test('from columns, filled down, where a new outer value ends the inner one', async () => {
    const sheet = 'Division | Unit | Room | Area\nCare | Wards | Bedroom | 20\n | | Store | 5\nAdmin | | Office | 12';
    const { lines, flags } = await read(
      sheet,
      spaces(
        'fields: { name: Room, unitArea: Area, department: [{ header: Division, fill: down }, { header: Unit, fill: down }] }',
      ),
    );
    expect([lines, flags]).toEqual([NESTED.toSpliced(2, 1), []]);
  });

  test('from heading rows, with levels and storeys', async () => {
    const { lines, model, flags } = await read(
      'Room | Area\nLevel 1\nCARE\nWards:\nBedroom | 20\nLevel 2\nADMIN\nOffice | 12',
      spaces(
        `${PLAIN}, rows: [{ when: { name: Level * }, is: heading, sets: storey }, { when: { name: "*:" }, is: heading, level: 2 }, { when: { blank: unitArea }, is: heading }]`,
      ),
    );
    expect([lines, flags]).toEqual([['CARE/Wards:/Bedroom 1×20', 'ADMIN/Office 1×12'], []]);
    expect(model.lines().map(({ place }) => place)).toEqual(['storey:level 1', 'storey:level 2']);
  });

  test.each([
    ['indent', (row, depth) => Object.assign(row.getCell(1), { alignment: { indent: depth } })],
    ['indent', (row, depth) => Object.assign(row.getCell(1), { value: '  '.repeat(depth) + row.getCell(1).value })],
    ['outline', (row, depth) => Object.assign(row, { outlineLevel: depth })],
  ])('from %s, with totals above their lines', async (nesting, mark) => {
    const bytes = await xlsx(TREE, (sheet) => DEPTHS.map((depth, index) => mark(sheet.getRow(index + 2), depth)));
    expect(await read(bytes, spaces(`nesting: ${nesting}, ${PLAIN}`))).toMatchObject({ lines: NESTED, flags: [] });
  });

  test('from numbering', async () => {
    const numbered = rows(TREE).map((row, index) => [
      ['No', '1.0', '1.1', '1.1.1', '1.1.2', '1.2', '2.0', '2.1'][index],
      ...row,
    ]);
    expect(
      await read({ Rooms: numbered }, spaces('nesting: numbering, fields: { number: No, name: Room, unitArea: Area }')),
    ).toMatchObject({ lines: NESTED, flags: [] });
  });

  test('from a parent column, in which a cycle or an unknown parent is reported', async () => {
    const { lines, flags } = await read(
      'Id | Room | Area | In\n1 | Suite | 30 | 2\n2 | Lab | 30 | 1\n3 | Hall | 9 | 7',
      spaces('fields: { id: Id, name: Room, unitArea: Area, parent: In }'),
    );
    expect([lines, flags]).toEqual([
      ['Lab/Suite 1×30', 'Hall 1×9'],
      ['D3 reference-cycle', 'D4 reference-unknown'],
    ]);
  });

  test('buildings, storeys and land-use zones are hierarchies of their own', async () => {
    const { model, flags } = await read(
      'Zone | Building | Floor | Level | Room | Area\nHousing | A | 1 | 0 | Flat | 60\nHousing | B | 1 | 3.5 | Flat | 70',
      spaces('fields: { zone: Zone, building: Building, storey: Floor, elevation: Level, name: Room, unitArea: Area }'),
    );
    expect([model.lines().map(({ id, zone }) => [id, zone]), flags]).toEqual([
      [
        ['space:flat | a/1', 'zone:housing'],
        ['space:flat | b/1', 'zone:housing'],
      ],
      [],
    ]);
    expect(model.get('environments', 'storey:b/1').elevation).toEqual({ value: 3.5, source: 'Rooms!D3' });
  });
});

describe('scenarios', () => {
  const SHEET =
    ' | Today | | 2030 |\nRoom | Qty | Area | Qty | Area\nOffice | 2 | 10 | 5 | 12\nLab | | | 1 | 30\nStore | 1 | 8 | |';
  const BODY = `scenarios: [{ name: Today, time: present }, { name: 2030 }]\n${spaces('fields: { name: Room, quantity: Qty, unitArea: Area }')}`;

  test('the last future one is exported, and a line that it leaves blank is not in it', async () => {
    expect(await read(SHEET, BODY)).toMatchObject({ totals: { scenario: '2030', rooms: 6, netArea: 90 }, flags: [] });
  });

  test('the option chooses another, in another unit', async () => {
    const { totals, program } = await read(SHEET, BODY, { scenario: 'today', units: 'ft2' });
    expect(totals).toMatchObject({ scenario: 'Today', areaUnit: 'ft2', rooms: 3, netArea: 301.3895 });
    expect(program.environments[0].figures[1].unitArea).toEqual({ value: 129.1669250005, source: 'Rooms!E3' });
  });

  test('an unknown one is refused, and an empty one passed over', async () => {
    expect((await read(SHEET, BODY, { scenario: '2040' })).flags).toEqual(['scenario-unknown']);
    const { totals, flags } = await read(' | Today | | 2030 |\nRoom | Qty | Area | Qty | Area\nOffice | 2 | 10', BODY);
    expect([totals.scenario, flags]).toEqual(['Today', ['scenario-empty']]);
  });
});

describe('adjacencies', () => {
  const ROOMS = 'Id | Room | Area\n1 | Entrance | 9\n2 | Waiting room | 20\n3 | Plant | 30';
  const relations = async (sheet: string, table: string) => {
    const { program, totals, flags } = await read(
      { Rooms: ROOMS, Links: sheet },
      `${spaces('sheets: Rooms, fields: { id: Id, name: Room, unitArea: Area }')}\n  - { holds: adjacencies, sheets: Links, ${table} }`,
    );
    const pairs = program.needs.map((need) =>
      [
        need.subject.slice(6),
        need.relation,
        need.target.slice(6),
        need.weight?.value,
        need.distance?.value,
        need.strength,
      ]
        .filter(Boolean)
        .join(' '),
    );
    return [pairs, totals.adjacencies, flags];
  };

  test('as lists of ids or names beside the lines', async () => {
    const { totals, flags } = await read(
      'Id | Room | Area | Near | Away\n1 | Hall, main | 9 | 2;3 |\n2 | Lab | 9 | Hall, main | 3\n3 | Plant | 9 | 3, Lob, 2 |',
      spaces('fields: { id: Id, name: Room, unitArea: Area, near: Near, apart: Away }'),
    );
    expect([totals.adjacencies, flags]).toEqual([
      3,
      ['D4 reference-unknown', 'E3 adjacency-conflict', 'D4 adjacency-self'],
    ]);
  });

  test('as pairs with a strength and a distance', async () => {
    expect(
      await relations(
        'From | To | Kind | How | Metres\nEntrance | 2 | near | Required | 10\n2 | Plant | apart | |',
        'fields: { from: From, to: To, relation: Kind, strength: How, distance: Metres }',
      ),
    ).toEqual([['1 near 2 10 required', '2 apart 3 preferred'], 1, []]);
  });

  test('as a full matrix, weighted and signed, whose labels differ', async () => {
    const matrix =
      'Relations\n | Entrance | Waiting | Plant | Notes\nEntrance | 1 | 0.5 | -1 | 7\nWaiting room | 2 | | 0 |\nPlant | -1 | 0 | |';
    expect(await relations(matrix, 'layout: matrix')).toEqual([
      ['1 near 2 0.5 preferred', '1 apart 3 1 preferred', '2 near 1 2 preferred'],
      1,
      [],
    ]);
  });

  test('as a lettered triangle without a header', async () => {
    expect(
      await relations(
        'Entrance\nWaiting room | A\nPlant | X | Q',
        'layout: matrix, headerRows: 0, legend: { A: required, X: apart, U: none }',
      ),
    ).toEqual([['2 near 1 required', '3 apart 1 preferred'], 1, ['Links!C3 value-unlisted']]);
  });

  test('a name that several lines have means the one in the same department, and is otherwise reported', async () => {
    const { program, flags } = await read(
      'Unit | Room | Area | Near\nA | Office | 9 |\nA | Lab | 9 | Office\nB | Office | 9 |\nC | Hall | 9 | Office, B/Office',
      spaces('fields: { department: Unit, name: Room, unitArea: Area, near: Near }'),
    );
    expect([program.needs.map(({ target }) => target), flags]).toEqual([
      ['space:a/office', 'space:b/office'],
      ['D5 reference-ambiguous'],
    ]);
  });
});

test('a mark on both sides of the diagonal is one need, unless the two differ', async () => {
  const { program } = await read(
    ' | Lab | Hall | Store | Area\nLab | | 2 | 1 | 30\nHall | 2 | | | 9\nStore | 3 | | | 5',
    `tables:
      - { holds: spaces, otherColumns: ignore, fields: { name: { column: A }, unitArea: Area } }
      - { holds: adjacencies, layout: matrix }`,
  );
  expect(program.needs.map(({ name }) => name.source)).toEqual(['Rooms!C2', 'Rooms!D2', 'Rooms!B4']);
});
