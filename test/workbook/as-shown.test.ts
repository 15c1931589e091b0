import { expect, test } from 'vitest';
import { LIMITS } from '../../src/findings/limits.ts';
import { parseAmount } from '../../src/values/amount.ts';
import { cellOfRuns } from '../../src/workbook/rich-text.ts';
import { convertBytes, flags, read, xlsx } from '../support/convert.ts';

const PLAIN = 'tables: [{ holds: spaces, fields: { name: Room, unitArea: Area } }]';
const COUNTED = 'tables: [{ holds: spaces, fields: { name: Room, quantity: Qty, unitArea: Area } }]';

test.each([
  [[{ text: '12' }, { text: '1', raised: true }], '12'],
  [[{ text: 'Area (m' }, { text: '2', raised: true }, { text: ')' }], 'Area (m²)'],
  [[{ text: 'Room' }, { text: '2', raised: true }], 'Room'],
  [[{ text: '1' }, { text: 'st', raised: true }, { text: ' floor' }], '1st floor'],
  [[{ text: '4', struck: true }, { text: ' 6' }], '6'],
])('the runs %j mean %s', (runs, value) => {
  expect(cellOfRuns(runs).value).toBe(value);
});

test.each([
  ['0.00,,', 12_000_000, 12],
  ['#,##0.0,," m²"', 12_500_000, 12.5],
  ['#,##0', 1200, 1200],
  ['0,"k"', 12_000, 12_000],
])('the format %s shows %d as an area of %d', async (numFmt, value, area) => {
  const bytes = await xlsx(`Room | Area\nLab | ${value}`, (sheet) => Object.assign(sheet.getCell('B2'), { numFmt }));
  expect((await read(bytes, PLAIN)).totals.netArea).toBe(area);
});

test.each([
  ['١٢٫٥', 12.5],
  ['١٬٢٥٠', 1250],
  ['۳۰', 30],
  ['१२.५', 12.5],
  ['๑๒', 12],
  ['\u200e12.5\u200f', 12.5],
  ['120\n100', 220],
  ['12 m²\n129 sf', 12],
  ['12 m²\n500 sf', undefined],
  ['120\n(100)', undefined],
])('%j is %s', (text, value) => {
  expect(parseAmount(text, '.')?.value).toBe(value);
});

test.each([
  [
    ['Office\nArchive', 1, '120\n100'],
    ['Office 1×120', 'Archive 1×100'],
  ],
  [
    ['Office', '2\n3', '12\n10'],
    ['Office 2×12', 'Office 3×10'],
  ],
  [
    ['Office', 2, '12\n10'],
    ['Office 1×12', 'Office 1×10'],
  ],
])('the figures of %j each count', async (row, lines) => {
  expect(await read({ Rooms: [['Room', 'Qty', 'Area'], row] }, COUNTED)).toMatchObject({
    lines,
    flags: ['C2 figures-stacked'],
  });
});

test('NULL, NaN and a dash name no department, and a ditto mark repeats the cell above', async () => {
  const sheet = 'Unit | Room | Area\nEast | Lab | 30\n" | Hall | "\nNULL | Ward | 5\nNaN | Store | 6\n- | Bay | 7';
  const { lines } = await read(
    sheet,
    'tables: [{ holds: spaces, fields: { department: Unit, name: Room, unitArea: Area } }]',
  );
  expect(lines).toEqual(['East/Lab 1×30', 'East/Hall 1×30', 'Ward 1×5', 'Store 1×6', 'Bay 1×7']);
});

test.each(['A3', 'C3'])(
  'a room with %s struck is left out by a draft, and asked about by another mapping',
  async (cell) => {
    const bytes = await xlsx('Areas in m²\nRoom | Qty | Area\nSauna | 1 | 20\nLab | 1 | 30', (sheet) =>
      Object.assign(sheet.getCell(cell), { font: { strike: true } }),
    );
    const { report } = await convertBytes(bytes, { infer: true, projectId: 'x', only: [] });
    expect([report.totals.netArea, flags(report)]).toEqual([30, ['A3 row-deleted']]);
    expect((await read(bytes, COUNTED)).flags).toEqual(['A3 row-struck']);
  },
);

test('a hidden column of areas loses to one that shows, and a mapping that reads it is asked', async () => {
  const bytes = await xlsx('Room | Area | Now (m²)\nLab | 18 | 20\nHall | 10 | 12', (sheet) =>
    Object.assign(sheet.getColumn(2), { hidden: true }),
  );
  expect((await convertBytes(bytes, { infer: true, only: [] })).report).toMatchObject({
    status: 'converted',
    totals: { netArea: 32 },
  });
  expect((await read(bytes, PLAIN)).report.questions).toMatchObject([{ kind: 'area-column' }]);
});

test('a table with more cells than the outputs can hold is refused', async () => {
  const row = `Lab,5${',1'.repeat(198)}\n`;
  const csv = `Room,Area${',x'.repeat(198)}\n${row.repeat(LIMITS.tableCells.most / 200)}`;
  expect((await read(Buffer.from(csv), PLAIN)).report.findings).toMatchObject([
    { message: expect.stringContaining('2 million') },
  ]);
});

test('a mapping of release 1.0 that has footnote marks in its headers and rules still fits', async () => {
  const marked = (text: string) => ({
    richText: [{ text }, { text: '1', font: { vertAlign: 'superscript' as const } }],
  });
  const sheet = {
    Rooms: [
      ['Room', marked('NFA')],
      ['Lab', 30],
      [marked('All'), 30],
    ],
  };
  const table =
    '{ holds: spaces, fields: { name: Room, unitArea: NFA1 }, rows: [{ when: { name: All1 }, is: total }] }';
  expect(await read(sheet, `tables: [${table}]`)).toMatchObject({ lines: ['Lab 1×30'], flags: [] });
});
