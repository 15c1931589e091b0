import { describe, expect, test } from 'vitest';
import { read, xlsx } from '../support/convert.ts';

const HEADER = 'Room | Qty | Each | Total';
const FIELDS = 'fields: { name: Room, quantity: Qty, unitArea: Each, totalArea: Total }';
const HEADING = '{ when: { blank: [quantity, unitArea, totalArea] }, is: heading }';
const TOTAL = '{ when: { name: [Subtotal*, Total*] }, is: total }';
const mapped = (...rules: string[]) => `tables: [{ holds: spaces, ${FIELDS}, rows: [${[...rules, TOTAL, HEADING]}] }]`;
const table = (lines: string, ...rules: string[]) => read(`${HEADER}\n${lines}`, mapped(...rules));
const messages = ({ report }) => report.findings.map(({ message }) => message);

const TWO = 'A\nLab | 2 | 30 | 60\nStore | 1 | 5 | 5\nSubtotal | 3 | | 65\nB\nOffice | 1 | 12 | 12\nSubtotal | | | 12';

describe('lines', () => {
  test.each([
    ['Lab | 2 | 30 | 60', 'Lab 2×30', []],
    ['Lab | 2 | 30 | 50', 'Lab 2×30', ['D2 total-mismatch']],
    ['Lab | 3 | 10.1 | 30', 'Lab 3×10.1', []],
    ['Lab | 2 | | 60', 'Lab 2×30', []],
    ['Lab | | 30 | 60', 'Lab 2×30', []],
    ['Lab | | | 60', 'Lab 1×60', []],
    ['Lab | | 30 |', 'Lab 1×30', ['B2 quantity-missing']],
    ['Lab | 0 | 30 | 0', 'Lab 0×30', ['areas-absent']],
    ['Lab | - | 30 |', 'Lab 0×30', ['areas-absent', 'B2 quantity-none']],
    ['Lab | TBD | 30 |', 'Lab ?×30', ['B2 quantity-missing']],
    ['Lab | | 4 @ 30 m² | 120', 'Lab 4×30', []],
    ['Lab | 1 | 14-16 |', 'Lab 1×14', ['C2 range-assumed']],
    ['Lab | 1 | ca. 50 |', 'Lab 1×50', ['C2 number-approximate']],
    ['Lab | 1 | 100 SF |', 'Lab 1×9.290304', ['C2 units-mixed']],
    ['Lab | 1 | 5 per desk |', 'Lab 1×?', ['C2 number-unreadable', 'areas-absent']],
    ['Lab | 1 | -5 |', 'Lab 1×?', ['C2 value-negative', 'areas-absent']],
    ['Lab | 1 | 0 |', 'Lab 1×0', ['C2 area-zero']],
    ['Lab | 1 | 44055 |', 'Lab 1×44055', ['C2 area-implausible']],
  ])('%s is %s', async (row, line, flags) => {
    expect(await table(row)).toMatchObject({ lines: [line], flags });
  });

  test('a quantity of 2.5 is three rooms, the last with half the area', async () => {
    const { model, totals } = await table('Lab | 2.5 | 30 |');
    expect([model.rooms.map(({ area }) => area), totals.rooms, totals.netArea]).toEqual([[30, 30, 15], 2.5, 75]);
  });

  test('an unknown area is not 0', async () => {
    const { totals, flags } = await table('Lab | 2 | TBD |\nStore | 1 | 5 |');
    expect([totals.rooms, totals.roomsWithoutArea, totals.netArea, flags]).toEqual([3, 2, 5, ['A2 area-missing']]);
  });

  const PART = '{ when: { name: "- *" }, is: part }';
  test.each([
    ['Suite | 1 | 50 | 50', 3, 50, []],
    ['Suite | 2 | 50 | 100', 6, 100, []],
    ['Suite | 2 | 25 | 50', 3, 50, []],
    ['Suite | 1 | 55 | 55', 3, 50, ['D2 total-mismatch']],
  ])('"%s" made of parts counts once', async (row, rooms, netArea, flags) => {
    const result = await table(`${row}\n- Lab | 2 | 20 |\n- Store | 1 | 10 |\nTotal | | | ${netArea}`, PART);
    expect(result).toMatchObject({ totals: { rooms, netArea }, flags });
  });

  test('a part without a line is reported', async () => {
    expect((await table('- Lab | 1 | 20 |', PART)).flags).toEqual(['A2 part-alone']);
  });
});

describe('stated totals', () => {
  test('subtotals and the total that agree draw nothing', async () => {
    expect(await table(`${TWO}\nTotal | 4 | | 77`)).toMatchObject({ totals: { netArea: 77 }, flags: [] });
  });

  test('a total of only the last group is not taken for the total of all', async () => {
    expect((await table(`${TWO}\nTotal | | | 12`)).flags).toEqual(['D9 total-mismatch']);
  });

  test('a count that disagrees', async () => {
    expect((await table(`${TWO}\nTotal | 5 | | 77`)).flags).toEqual(['B9 count-mismatch']);
  });

  test('a SUM that misses a row is named', async () => {
    const result = await table('Lab | 1 | 30 | 30\nStore | 1 | 5 | 5\nTotal | | | =SUM(D2:D2) is 30');
    expect(messages(result)).toEqual([
      '"Total" says 30 m², but rows 2-3 add up to 35 m². Its formula leaves out row 3.',
    ]);
  });

  test('a subtotal that is counted twice is named', async () => {
    const result = await table(`${TWO}\nTotal | | | =SUM(D2:D7) is 142`);
    expect(messages(result)).toEqual([
      '"Total" says 142 m², but rows 3-4, 7 add up to 77 m². It counts the subtotal in row 5 twice.',
    ]);
  });

  test('a difference within the displayed rounding is none, and one beyond it is', async () => {
    const withFormat = async (numFmt: string) =>
      read(
        await xlsx(`${HEADER}\nLab | 1 | 30.4 |\nTotal | | | 30`, (sheet) =>
          Object.assign(sheet.getCell('D3'), { numFmt }),
        ),
        mapped(),
      );
    expect([(await withFormat('0')).flags, (await withFormat('0.0')).flags]).toEqual([[], ['D3 total-mismatch']]);
  });

  test('rows that were rounded on export may explain a small difference, which is still noted', async () => {
    const csv = (total: string) =>
      read(Buffer.from(`Room,Qty,Each,Total\nA,1,10.3,\nB,1,10.3,\nC,1,10.3,\nTotal,,,${total}`), mapped());
    expect([(await csv('31.0')).flags, (await csv('31.5')).flags]).toEqual([
      ['D5 total-rounded'],
      ['D5 total-mismatch'],
    ]);
  });

  test('totals above their lines, in a recap, and inside text', async () => {
    const { flags, totals } = await table(
      'Total | | | 77\nAlpha | | | 65\nLab | 2 | 30 |\nStore | 1 | 5 |\nBeta | | | 13\nOffice | 1 | 12 |\nTotal Alpha | | | 65\nTotal Beta | | | 12\nNet area = 78 m²',
      '{ when: { name: Net area* }, is: total, of: table, fields: { totalArea: { header: Room, extract: "*= {}" } } }',
      TOTAL,
      '{ when: { blank: quantity }, is: heading }',
    );
    expect([totals.netArea, flags]).toEqual([77, ['A10 total-mismatch', 'D6 total-mismatch']]);
  });

  test('a block repeated three times', async () => {
    const result = await table(
      'Pod\nBedroom | 8 | 20 | 160\nSubtotal | | | 160\nPods | 3 | | 480\nFloor\nLounge | 1 | 30 | 30\nTotal | | | 510',
      '{ when: { name: Pods }, is: repeat }',
    );
    expect(result).toMatchObject({ totals: { rooms: 25, netArea: 510 }, flags: [] });
  });

  test('a heading that repeats its lines', async () => {
    const result = await table(
      'Pod: | 3\nBedroom | 8 | 20 | 160\nSubtotal | | | 160',
      '{ when: { name: "*:" }, is: heading, fields: { repeat: Qty, quantity: { column: Z } } }',
    );
    expect(result).toMatchObject({ totals: { rooms: 24, netArea: 480 }, flags: [] });
  });

  test('a total that no rule took is not silently a room', async () => {
    const { flags } = await read(
      `${HEADER}\nLab | 1 | 30 | 30\nTotal joint clinic | 1 | 9 | 9\nAll | | | =SUM(D2:D3) is 39\nSumme | | | 78`,
      `tables: [{ holds: spaces, ${FIELDS} }]`,
    );
    expect(flags).toEqual(['D4 total-as-room', 'D5 total-as-room']);
  });
});

describe('grossing', () => {
  const LINES = 'Lab | 1 | 130 | 130\nTotal | | | 130';
  const GROSS = '{ when: { name: Gross* }, is: gross }';

  test.each([
    ['factor', 'Add | | | 1.35', 175.5],
    ['markup', 'Add | | 35% | 45.5', 175.5],
    ['markup', 'Add 35% for circulation | | | 45.5', 175.5],
    ['share', 'Add | | 35% | 70', 200],
    ['efficiency', 'Add | 65% | | 200', 200],
    ['allowance', 'Add | | | 20', 150],
  ])('as a %s: %s', async (kind, row, grossArea) => {
    const result = await table(
      `${LINES}\n${row}\nGross | | | ${grossArea}`,
      `{ when: { name: Add* }, is: ${kind} }`,
      GROSS,
    );
    expect(result).toMatchObject({ totals: { netArea: 130, grossArea }, flags: [] });
  });

  test('a share mistaken for a mark-up shows in the totals', async () => {
    expect(
      (await table(`${LINES}\nAdd | | 35% | 70\nGross | | | 200`, '{ when: { name: Add }, is: markup }', GROSS)).flags,
    ).toEqual(['D4 total-mismatch', 'D5 total-mismatch']);
  });

  test('for each department, then for the building', async () => {
    const department = (name: string, area: number, factor: number) =>
      `${name}\nLab | 1 | ${area} |\nSubtotal | | | ${area}\nFactor | | | ${factor}\nGross | | | ${area * factor}`;
    const result = await table(
      `${department('A', 100, 1.5)}\n${department('B', 40, 1.25)}\nBuilding factor | | | 1.1\nGross building | | | 220`,
      '{ when: { name: "*factor" }, is: factor }',
      GROSS,
    );
    expect(result).toMatchObject({ totals: { netArea: 140, grossArea: 220 }, flags: [] });
  });

  test('from a column and from the project', async () => {
    const body =
      'project: { name: Test, markup: 10% }\ntables: [{ holds: spaces, fields: { name: Room, unitArea: Net, factor: Factor, grossArea: Gross } }]';
    expect(
      await read('Room | Net | Factor | Gross\nLab | 100 | 1.5 | 150\nHall | 40 | | 50\nStore | 10 | 2 | 25', body),
    ).toMatchObject({ totals: { grossArea: 242 }, flags: ['D4 total-mismatch'] });
  });

  test.each([
    ['Add | | | 0.35', ['D4 factor-implausible']],
    ['Add | | | tbd', ['A4 factor-missing']],
    ['Gross | | | 200', ['D4 gross-unchecked']],
  ])('%s gives no gross area', async (row, flags) => {
    expect(await table(`${LINES}\n${row}`, '{ when: { name: Add }, is: factor }', GROSS)).toMatchObject({
      totals: { grossArea: null },
      flags,
    });
  });
});

describe('departments', () => {
  const SPACES = '{ holds: spaces, sheets: Rooms, fields: { department: Unit, name: Room, unitArea: Area } }';
  const ROOMS = 'Unit | Room | Area\nLabs | Lab | 30\nWards | Bedroom | 20';
  const listing = (holds: string) =>
    `{ holds: ${holds}, sheets: List, fields: { name: Unit, totalArea: Area }, rows: [${TOTAL}] }`;

  test.each([
    ['Labs | 30\nWards | 20\nTotal | 50', []],
    ['Labs | 35\nWards | 20\nTotal | 55', ['List!B2 total-mismatch', 'List!B4 total-mismatch']],
    ['Labs | 30\nWarts | 20', ['List!A3 reference-unknown', 'A3 summary-incomplete']],
  ])('a summary is reconciled, never added: %j', async (list, flags) => {
    expect(
      await read({ Rooms: ROOMS, List: `Unit | Area\n${list}` }, `tables: [${SPACES}, ${listing('summary')}]`),
    ).toMatchObject({ totals: { netArea: 50 }, flags });
  });

  test('a department without lines is one placeholder room', async () => {
    const result = await read(
      { Rooms: ROOMS, List: 'Unit | Area\nLabs | 30\nPlant | 100\nTotal | 130' },
      `areaBasis: gross\ntables: [${SPACES}, ${listing('departments')}]`,
    );
    expect(result).toMatchObject({
      lines: ['Labs/Lab 1×30', 'Wards/Bedroom 1×20', 'Plant 1×100'],
      totals: { rooms: 3, netArea: 150, areaBasis: 'gross' },
      flags: [],
    });
  });

  test('so is a heading with an area and no lines', async () => {
    const result = await table(
      'Plant | | | 100\nEmpty | | | 0\nLabs | | | 30\nLab | 1 | 30 | 30\nTotal | | | 130',
      TOTAL,
      '{ when: { blank: quantity }, is: heading }',
    );
    expect(result).toMatchObject({ lines: ['Plant 1×100', 'Labs/Lab 1×30'], flags: [] });
  });
});

describe('percentages under one another', () => {
  const RULES = [
    '{ when: { name: Add* }, is: markup }',
    '{ when: { name: Of* }, is: share }',
    '{ when: { name: Gross }, is: gross }',
  ];
  const NET = 'Lab | 10 | 100 | 1000\nTotal | | | 1000';

  test.each([
    ['are each of the net', 'Add a | | 22% | 220\nAdd b | | 3% | 30\nAdd c | | 5% | 50', 1300, []],
    ['are each of the net by the gross area alone', 'Add a | | 20%\nAdd b | | 10%\nGross | | | 1300', 1300, []],
    ['are each a share of the gross', 'Of a | | 30% | 500\nOf b | | 10% | 166.67', 1666.6667, []],
    ['compound if their areas do', 'Add a | | 20% | 200\nAdd b | | 10% | 120', 1320, []],
    ['compound if the gross area does', 'Add a | | 20%\nAdd b | | 10%\nGross | | | 1320', 1320, []],
    ['compound across a subtotal', 'Add a | | 20%\nGross | | | 1200\nAdd b | | 10%', 1320, []],
    ['draw a warning if nothing says which', 'Add a | | 20%\nAdd b | | 10%', 1300, ['A5 percentages-added']],
    ['are each checked', 'Add a | | 20% | 200\nAdd b | | 10% | 90', 1300, ['D5 total-mismatch']],
  ])('%s', async (_, rows, grossArea, flags) => {
    expect(await table(`${NET}\n${rows}`, ...RULES)).toMatchObject({ totals: { grossArea }, flags });
  });

  test('may each be rounded', async () => {
    const rows = (gross: number) =>
      `Lab | 1 | 1004 | 1004\nTotal | | | 1004\nAdd a | | 15% | 151\nAdd b | | 15% | 151\nGross | | | ${gross}`;
    expect((await table(rows(1306), ...RULES)).flags).toEqual(['D6 total-rounded']);
    expect((await table(rows(1307), ...RULES)).flags).toEqual(['D6 total-mismatch']);
  });
});

test('a room below the end of its table draws a warning', async () => {
  const result = await table(
    'Lab | 2 | 30 | 60\nNotes\nSite | | | 900\nStore | 1 | 5 | 5',
    '{ when: { name: Notes }, is: end }',
  );
  expect(result).toMatchObject({ totals: { netArea: 60 }, flags: ['A5 row-after-end'] });
});

test('a struck row that adds nothing draws no finding', async () => {
  const bytes = await xlsx(`${HEADER}\nLab | 0 | 30 | 0\nStore | 1 | 5 | 5`, (sheet) => {
    sheet.getCell('A2').font = { strike: true };
  });
  expect((await read(bytes, mapped())).flags).toEqual([]);
});
