import { expect, test } from 'vitest';
import {
  audited,
  COUNTED,
  counted,
  type Given,
  HEADING,
  list,
  many,
  named,
  PLAIN,
  PRODUCTS,
  person,
  placeText,
  products,
  TOTAL,
} from '../../support/audit.ts';

const unreadIn = async (given: Given) => (await audited(given)).evidence.unread;
const tablesIn = async (given: Given) =>
  (await unreadIn(given)).map(({ place, lines, fits, beside }) =>
    [
      placeText(place),
      lines.map(({ name, area }) => `${name} ${Math.round(area)}`).join(', '),
      fits && 'fits',
      beside?.side,
    ]
      .filter(Boolean)
      .join(': '),
  );

const EAST = list('Lab | 30\nHall | 9');
const other = (sheet: string) => person({ Rooms: EAST, B: sheet }, `sheets: Rooms, ${PLAIN}`);
const otherProducts = (sheet: string) =>
  person({ Rooms: products('Lab | 1 | 30 | 30'), B: sheet }, `sheets: Rooms, ${PRODUCTS}`);
const FACTS = 'Total | 1\nNet | 2\nGross | 3\nPlot | 4\nProject | 5\nCode | 6\nStaff: | 7\n101 | 8\nKiln | 0';

test.each([
  ['the same headers in another order', other('Area | Room\n40 | Ward'), ['B!B2: Ward 40: fits']],
  ['facts and totals among the rooms', other(list(`${FACTS}\nWard: east | 40`)), ['B!A11: Ward: east 40: fits']],
  [
    'products',
    otherProducts(products('Net loft | 2 | 5\nWard | 2 | 5 | 12\nBay | | 7\nNet | | 7\nGross | 7 | | 7\nShed | 3')),
    ['B!A2: Net loft 10, Ward 12, Bay 7: fits'],
  ],
  [
    'a column that is given by its letter',
    person({ Rooms: EAST, B: 'Room\nWard | 40' }, 'sheets: Rooms, fields: { name: Room, unitArea: { column: B } }'),
    ['B!A2: Ward 40: fits'],
  ],
  ['two rows without a header', other('Aaa | 40\nBbb | 8'), ['B!A1: Aaa 40, Bbb 8']],
  ['such rows under a merged title', other('More | <\nAaa | 40\nBbb | 8'), ['B!A2: Aaa 40, Bbb 8']],
  ['one such row', other('Aaa | 40'), []],
  [
    'such rows that lack quantities',
    otherProducts('Aaa | 2 | 5 | 10\nBbb | | | 8\nCcc | 1 | 4 | 4'),
    ['B!A1: Aaa 10, Ccc 4'],
  ],
  ['prices', other('Thing | Price\nAaa | 40\nBbb | 8'), []],
  ['square feet', other('Space | Size (sq ft)\nWard | 1000\nStore | 100\nKiln'), ['B!A2: Ward 93, Store 9']],
  ['a header that is only a unit', other('Space | m²\nWard | 40\nStore | 8'), ['B!A2: Ward 40, Store 8']],
  ['a header without a unit', other('Space | Size\nWard | 40\nStore | 8'), ['B!A2: Ward 40, Store 8']],
  ['units only in the cells', other('Space | X\nWard | 40 m²\nStore | 1234.5 m²'), ['B!A2: Ward 40, Store 1235']],
  [
    'a header far below other figures',
    other('Staff | | 4\nBeds | | 5\nCars | | 6\n\nSpace | Size\nWard | 40\nStore | 8'),
    ['B!A6: Ward 40, Store 8'],
  ],
  [
    'a sheet that another table reads',
    {
      sheets: { Rooms: EAST, B: 'Space | Size\nWard | 40' },
      tables: [PLAIN, 'holds: types, fields: { name: Space, unitArea: Size }'],
    },
    [],
  ],
  [
    'a table right beside the columns',
    person('Room | Area | Space | Size\nLab | 30 | Ward | 40\nHall | 9 | Store | 8'),
    ['C2: Ward 40, Store 8: right'],
  ],
  [
    'a table to the left without a gap',
    person('Space | Size | Room | Area\nWard | 40 | Lab | 30\nStore | 8 | Hall | 9'),
    [],
  ],
  [
    'further columns of the same table',
    person('Room | Area | | Use | Size\nLab | 30 | | Ward | 40\nHall | 9 | | Store | 8'),
    [],
  ],
  [
    'a column of room numbers',
    person('Room | Area | | Room no | Size\nLab | 30 | | Ward | 40\nHall | 9 | | Store | 8'),
    [],
  ],
  [
    'areas before the names',
    person('Room | Area | | Size | Space\nLab | 30 | | 40 | Ward\nHall | 9 | | 8 | Store'),
    [],
  ],
  ['rows without a header above the table', person(`Aaa | 40\nBbb | 8\n${EAST}`), ['A1: Aaa 40, Bbb 8: above']],
  [
    'rows without a header below its range',
    person(`${EAST}\nAaa | 40\nBbb | 8`, `range: "1:3", ${PLAIN}`),
    ['A4: Aaa 40, Bbb 8: below'],
  ],
  [
    'rows beside a transposed table',
    person({ Rooms: 'Room | Lab\nArea | 30', B: 'Aaa | 40\nBbb | 8' }, `layout: columns, ${PLAIN}`),
    [],
  ],
])('what is unread in a workbook with %s', async (_, given, tables) => {
  expect(await tablesIn(given)).toEqual(tables);
});

test('rows without a header are read by the letters of their columns', async () => {
  const [{ written }] = await unreadIn(other('Aaa | 40\nBbb | 8'));
  expect(written).toEqual({
    holds: 'spaces',
    headerRows: 0,
    fields: { name: { column: 'A' }, unitArea: { column: 'B' } },
  });
});

test('a table beside the one that is read starts after the last empty column', async () => {
  const [{ beside }] = await unreadIn(
    person(
      'Room | Area | Note | | | No | Space | Size\nLab | 30 | | | | 1 | Ward | 40\nHall | 9 | | | | 2 | Store | 8',
    ),
  );
  expect(beside?.range.left).toBe(5);
});

// The net area is 127, of which East has 69 and West 58. The wet rooms have 100, and the dry ones 27.
const PROGRAM =
  'Room | Qty | Area | Kind\nEast\nLab | 2 | 30 | Wet\nHall | 1 | 9 | Dry\nWest\nWard | 1 | 40 | Wet\nStore | 1 | 8 | Dry\nStore | 1 | 10 | Dry';

test.each([
  ['LAB | 60\nLab | 30\nStore | 18\nStore | 8', 'rooms'],
  ['Lab | 60\nHall | 12', undefined],
  ['East | 69\nWest | 58', 'the whole'],
  ['Aaa | 100\nBbb | 27', 'the whole'],
  ['East | 70\nWest | 57', 'the whole'],
  ['East | 69\nWest | 58\nCirculation | 33', 'the whole'],
  ['East | 69\nBbb | 27', 'sums'],
  ['Aaa | 127', 'sums'],
  ['Aaa | 50\nBbb | 44\nCcc | 33', 'sums'],
  ['Aaa | 69\nBbb | 25\nCcc | 33', 'sums'],
  ['Aaa | 50\nBbb | 77', undefined],
  ['Aaa | 50\nBbb | 44\nCcc | 30\nDdd | 3', undefined],
  ['Aaa | 50\nBbb | 68\nHall | 9', undefined],
  ['Aaa | 50\nBbb | 44\nCcc | 35', undefined],
  ['East | 80\nWest | 90', 'departments'],
  ['East | 80\nAaa | 90', undefined],
  ['Aaa | 9', undefined],
])('another sheet with %j restates %s', async (rows, restates) => {
  const sheets = { A: PROGRAM, B: counted(rows.replaceAll(' | ', ' | | ')) };
  expect(await unreadIn(person(sheets, `sheets: A, ${COUNTED}`, HEADING))).toMatchObject([{ restates }]);
});

test.each([
  ['the gross area', 'Lab | 30\nHall | 9\nWalls | 11', 50],
  ['the gross area of a department', 'East\nLab | 30\nSubtotal | 30\nWalls | 20\nWest\nHall | 9', 50],
  ['a total that the sheet states', 'Lab | 30\nHall | 9\nTotal | 50', 50],
])('another sheet may restate %s', async (_, rows, area) => {
  const given = person(
    { A: list(rows), B: list(`Aaa | ${area}`) },
    `sheets: A, ${PLAIN}`,
    TOTAL,
    named('Walls', 'allowance'),
    HEADING,
  );
  expect(await unreadIn(given)).toMatchObject([{ restates: 'sums' }]);
});

test.each([
  [600, 'sums'],
  [601, undefined],
])('%i rows of sums restate %s', async (count, restates) => {
  expect(await unreadIn(other(list(many(count, () => 'Aaa | 39'))))).toMatchObject([{ restates }]);
});
