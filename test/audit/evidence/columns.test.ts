import { expect, test } from 'vitest';
import { factorsOf, followsFrom, holdsAreas, isInTotals, repeatsAreas } from '../../../src/audit/evidence/figures.ts';
import { audited, COUNTED, type Given, many, PLAIN, PRODUCTS, person } from '../../support/audit.ts';

/** The table, and its last column. */
async function lastColumn(given: Given) {
  const { table } = await audited(given);
  return { table, column: table.columns[table.columns.length - 1] };
}
const further = (title: string, ...cells: (string | number)[]) =>
  person(`Room | Area | ${title}\n${many(cells.length, (at) => `R${at} | 100 | ${cells[at]}`)}`);

test.each([
  ['merged headings', ' | Old | < | New\n', [undefined, 'Old', 'Old', 'New']],
  ['headings that span the blanks after them', ' | Old | | New\n', [undefined, 'Old', 'Old', 'New']],
  ['a heading that ends with its merge', 'Wing | Old | <\n', [undefined, 'Old', 'Old', undefined]],
  ['a single text', ' | Old\n', [undefined, 'Old', undefined, undefined]],
  ['a title', 'Program | | | New\n', [undefined, undefined, undefined, 'New']],
  ['a fact', 'Client: | Acme\n', [undefined, undefined, undefined, undefined]],
  ['a colon within a heading', ' | Step 1: old | | New\n', [undefined, 'Step 1: old', 'Step 1: old', 'New']],
])('the headings under %s', async (_, above, headings) => {
  const { table } = await audited(person(`${above}Room | Area | X | Y\nLab | 30`));
  expect(table.columns.map(({ heading }) => heading)).toEqual(headings);
});

test('a column is remembered, called, found and placed by as little as tells it apart', async () => {
  const { table } = await audited(
    person(' | Old | < | New | <\nRoom | Area | X | x | 2030 | | #\nLab | 30\nHall | 9 | | | | Wet'),
  );
  expect(table.columns.map((each) => [each.subject, each.called, each.source, each.place.cell])).toEqual([
    ['Room', '"Room" (column A)', { header: 'Room' }, 'A2'],
    ['Area', '"Old Area" (column B)', { header: 'Area' }, 'B2'],
    ['Old X', '"Old X" (column C)', { header: 'X', under: 'Old' }, 'C2'],
    ['New x', '"New x" (column D)', { header: 'x', under: 'New' }, 'D2'],
    ['2030', '"New 2030" (column E)', { column: 'E' }, 'E2'],
    ['F', 'column F', { column: 'F' }, 'F4'],
    ['#', '"#" (column G)', { header: '#' }, 'G2'],
  ]);
});

test('the columns of a transposed table are rows, which have no heading and are not hidden with a column', async () => {
  const { table } = await audited({
    ...person(' | Room | Lab\nOld | Area | 30', `layout: columns, ${PLAIN}`),
    hiddenColumns: [1],
  });
  expect(table.columns.map((each) => [each.called, each.isHidden])).toEqual([
    ['"Room" (row 1)', false],
    ['"Area" (row 2)', false],
  ]);
});

test('a column is followed to another place under a later header', async () => {
  const { table } = await audited(
    person({ A: 'Room | Area | Note | Code\nLab | 30 | Wet | K', B: 'NOTE | Room | Area\nDry | Hall | 9 | Far' }),
  );
  expect(table.columns.map(({ title, texts }) => [title, ...texts].join())).toEqual([
    'Room,Lab,Hall',
    'Area,30,9',
    'Note,Wet,Dry',
    'Code,K',
    ',Far',
  ]);
  expect(table.columns[2].indexIn(table.lines[1].row.band)).toBe(0);
});

test('the other columns are those in the range that no field reads and no rule tests', async () => {
  const rule = '{ when: { Status: Gone }, is: ignore }';
  const { table } = await audited(
    person('A | Note | Room | Area | Status | Code | B\nx | x | Lab | 30', `range: "B:F", ${PLAIN}`, rule),
  );
  expect(table.otherColumns.flatMap(({ title }) => title || [])).toEqual(['Note', 'Code']);
});

test.each([
  [[1, 'a'], { isNumeric: true, filled: 1, values: [1] }],
  [[1, 'a', 'b'], { isNumeric: false }],
  [[''], { isNumeric: false, filled: 0 }],
  [[2, 'TBD', '', '<'], { texts: ['2'], filled: 0.25 }],
  [['1,250', '2,5'], { values: [1.25, 2.5] }],
  [['0.50'], { values: [0.5], unit: undefined }],
  [['3 m', '12 sq ft'], { unit: 'ft2' }],
  [['12 m²'], { unit: 'm2' }],
  [[...Array(300).fill(1), 'a'], { filled: 1, values: Array(300).fill(1) }],
])('what a column shows (case %#)', async (cells, expected) => {
  const { column } = await lastColumn(further('X', ...cells));
  expect(column).toMatchObject(expected);
});

test('the heading over a column speaks for it', async () => {
  const { column } = await lastColumn(person(' | Old | Proposed m²\nRoom | Area | X\nLab | 30 | 5'));
  expect([column.unit, column.says('gross', 'proposed'), column.says('gross')]).toEqual(['m2', true, false]);
});

test.each([
  ...['Size', 'Net', 'X m²', 'Code m²'].map((title) => [title, true]),
  ...[
    'X',
    'Area per person',
    'Area/m2',
    'Area / sf',
    'Area cost',
    'Wall area',
    'Standard area',
    'Height m²',
    'Width m²',
    'Length m²',
    'Area code',
    'Area factor',
  ].map((title) => [title, false]),
] as [string, boolean][])('"%s" holds areas: %s', async (title, expected) => {
  expect(holdsAreas((await lastColumn(further(title, 5))).column)).toBe(expected);
});

test('words are no areas', async () => {
  expect(holdsAreas((await lastColumn(further('Size', 'large'))).column)).toBe(false);
});

test.each([
  ['within a half and half a percent', [101], true],
  ['further out', [101.1], false],
  ['further out below', [98.9], false],
  ['four of five lines', [100, 100, 100, 100, 7], true],
  ['three of four lines', [100, 100, 100, 7], false],
  ['the lines that have a value', [100, '', 0], true],
  ['no line', [''], false],
  ['the first hundred lines', [...Array(100).fill(100), ...Array(30).fill(7)], true],
])('a column that agrees with the areas in %s follows from them: %j', async (_, cells, expected) => {
  const { table, column } = await lastColumn(further('X', ...cells));
  expect(followsFrom(table, column, ({ area }) => area)).toBe(expected);
});

test.each([
  [200, true],
  [100, true],
  [1076, true],
  [9.3, true],
  [50, false],
  [400, false],
])('%d repeats two rooms of 100: %s', async (value, expected) => {
  const { table, column } = await lastColumn(person(`Room | Qty | Area | X\nLab | 2 | 100 | ${value}`, COUNTED));
  expect(repeatsAreas(table, column)).toBe(expected);
});

test.each([
  ['the nearest pair', 'P | Q | R | S', '2 | 30.2 | 3 | 20.1 | 60', 'R × S'],
  ['no area as the quantity', 'N | Size', '3 | 20 | 60', 'N × Size'],
  ['no square', 'N', '8 | 64', undefined],
  ['no fractions', 'P | Q', '2.5 | 24.1 | 60', undefined],
  ['no ones', 'P | Q', '1 | 60.2 | 60', undefined],
])('the factors of a total are %s', async (_, titles, cells, expected) => {
  const { table, column } = await lastColumn(person(`Room | Area | ${titles} | X\nLab | 1.5 | ${cells}`));
  const factors = factorsOf(table, column);
  expect(factors && `${factors.quantity.title} × ${factors.each.title}`).toBe(expected);
});

test.each([
  ['Lab | 2 | 30 | 180 | 3\nHall | 1 | 9 | 9', true],
  ['Lab | 2 | 30 | 180 | 3\nHall | 1 | 9 | 50', false],
  ['Lab | 2 | 30 | 60 | 1', false],
])('the last column of %j is in the totals: %s', async (rows, expected) => {
  const { table, column } = await lastColumn(person(`Room | Qty | Each | Total | X\n${rows}`, PRODUCTS));
  expect(isInTotals(table, column)).toBe(expected);
});
