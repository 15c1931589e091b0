import { expect, test } from 'vitest';
import { blocksAside, namedBlocksOf } from '../../../src/audit/evidence/blocks.ts';
import { statementRole, timesTheTotal } from '../../../src/audit/evidence/statements.ts';
import {
  audited,
  type Given,
  HEADING,
  inRow,
  list,
  many,
  NUMBERED,
  named,
  numbered,
  PLAIN,
  PRODUCTS,
  person,
  plainWith,
  products,
  TOTAL,
} from '../../support/audit.ts';

const lastRow = async (given: Given) => {
  const { table } = await audited(given);
  return { table, row: table.rows[table.rows.length - 1] };
};
const labels = (rows: { label: string }[]) => rows.map(({ label }) => label).join();

test.each([
  [
    'Lab | 30',
    { label: 'Lab', role: 'line', area: 30, isBare: false, isHeaderLike: false, isCapitals: false, followsGap: false },
  ],
  ['\nWET LAB', { area: 0, isBare: true, hasFigures: false, isCapitals: true, followsGap: true }],
  ['101 | 30', { label: '101', isCapitals: false }],
  [' | 30', { label: '', role: 'ignore', isNamed: false, isBare: true }],
  ['Item | Price', { isHeaderLike: true }],
  ['Kiln | TBD', { isHeaderLike: false, hasFigures: true }],
  ['Kiln | | Hot', { isHeaderLike: false }],
  [' | Price', { isHeaderLike: false }],
])('what the row %j shows', async (text, expected) => {
  expect((await lastRow(person(list(`Hall | 9\n${text}`)))).row).toMatchObject(expected);
});

test('a row has figures if any scenario has one', async () => {
  const given = {
    ...person(' | Now | Then\nRoom | Area | Area\nHall | 9 | 9\nLab | 30'),
    more: 'scenarios: [{ name: Now, time: present }, { name: Then }]',
  };
  expect((await lastRow(given)).row).toMatchObject({ area: 0, hasFigures: true });
});

const after = (rows: string, ...rules: string[]) =>
  person(list(`Lab | 30\n${rows}`), PLAIN, ...rules, named('Subtotal', 'total'));
const afterProduct = (rows: string) =>
  person(products(`Lab | 1 | 30 | 30\n${rows}`), PRODUCTS, named('Subtotal', 'total'));
const SUBTOTAL = 'Subtotal | 30\n';

test.each([
  ['a room', after('Hall | 9'), undefined],
  ['a sum that is carried', after('Carried forward | 30'), 'ignore'],
  ['such words on a product', afterProduct('Carried forward | 1 | 30 | 30'), undefined],
  ['a percentage in the name', after('Plant 30 % | 9'), 'markup'],
  ['a percentage among the figures', afterProduct('Plant | | 30% | 9'), 'markup'],
  ['a percentage in a remark', after('Plant | 9 | 30%'), undefined],
  ['a percentage in a label outside the fields', person('Wing | Room | Area\n | Lab | 30\nPlant 30% | | 9'), 'markup'],
  ['a percentage in a total', after('Total 100% | 30'), 'total'],
  ['a total with a product', afterProduct('Total | 1 | 30 | 30'), undefined],
  ['a bold factor', after('*Factor* | 1.4'), 'factor'],
  ['a factor without a quantity', afterProduct('Factor | | | 1.4'), 'factor'],
  ['a small plant room', after('Plant | 1.4'), undefined],
  ['a small bold total', after('*Total* | 1.4'), 'total'],
  ['a bold gross', after('*Gross* | 40'), 'gross'],
  ['a gross total', after('Gross total | 40'), 'gross'],
  ['a gross area', after('Gross area | 40'), 'gross'],
  ['a room for gross anatomy', after('Gross anatomy | 40'), undefined],
  ['a bold net', after('*Net* | 30'), 'total'],
  ['a room for nets', after('Net loft | 30'), undefined],
  ['plant after a total', after(`${SUBTOTAL}Plant | 9`), 'allowance'],
  ['plant after a line that reads like a total', after('Net area | 30\nPlant | 9'), 'allowance'],
  ['plant after a heading', after('East\nPlant | 9', named('East', 'heading')), undefined],
  ['plant after a note', after('Note\nPlant | 9', named('Note', 'ignore')), undefined],
  ['plant after a part', after('Bay | 30\nPlant | 9', named('Bay', 'part')), undefined],
  ['plant in the first row', person(list('Plant | 9')), undefined],
  ['plant without an area', after(`${SUBTOTAL}Plant`), undefined],
  ['a plant room after a total', after(`${SUBTOTAL}Plant room | 9`), undefined],
  ['plant with a number', person(numbered(`Lab | 30\n${SUBTOTAL}Plant | 9 | P1`), NUMBERED, TOTAL), undefined],
  ['plant with a quantity', afterProduct('Subtotal | | | 30\nPlant | 1 | | 9'), undefined],
  ['plant without a quantity', afterProduct('Plant | | | 9'), undefined],
  ['circulation without a quantity', afterProduct('Circulation | | | 9'), 'allowance'],
  ['circulation in a list without quantities', after('Circulation | 9'), undefined],
])('what %s states', async (_, given, role) => {
  const { table, row } = await lastRow(given);
  expect(statementRole(row, table)).toBe(role);
});

test.each([
  ['Subtotal | 30\nAll | 90', 3],
  ['Gross | 40\nAll | 80', 2],
  ['Subtotal | 30\nAll | 61', 2],
  ['Subtotal | 30\nAll | 62', 0],
  ['Subtotal\nAll | 60', 0],
  ['All | 60', 0],
])('the last row of %j is %i times the total', async (rows, times) => {
  expect(timesTheTotal((await lastRow(after(rows, named('Gross', 'gross')))).row)).toBe(times);
});

const kinds = (count: number) => `Room | Area | Kind\n${many(count, (at) => `R${at} | 1 | K${at}`)}`;

test.each([
  [
    'headings and totals',
    person(list('East\nA | 1\nB | 2\nTotal east | 3\nC | 4\nEmpty\nD | TBD\nTotal'), PLAIN, TOTAL),
    ['East: A,B', 'Total east: A,B'],
  ],
  ['a heading with a figure', person(list('East | 1\nA | 1'), PLAIN, inRow(2, 'heading')), ['East: A']],
  ['a total without a figure', person(list('A | 1\nTotal\nB | 2'), PLAIN, TOTAL), ['Total: A']],
  [
    'columns of words, but for remarks and neighbours',
    person('Room | Area | Kind | Notes | Near | N\nA | 1 | X | a | b | 5\nB | 2\nC | 4 | X'),
    ['X: A,C'],
  ],
  [
    'a department that is filled down',
    person('Room | Area | Wing\nA | 1 | X\nB | 2\nC | 4 | Y', plainWith('department: { header: Wing, fill: down }')),
    ['X: A,B', 'Y: C'],
  ],
  ['40 kinds', person(kinds(40)), Array.from({ length: 40 }, (_, at) => `K${at}: R${at}`)],
  ['41 kinds', person(kinds(41)), []],
])('the blocks of %s', async (_, given, blocks) => {
  const { table } = await audited(given);
  expect(namedBlocksOf(table).map(({ name, lines }) => `${name}: ${labels(lines)}`)).toEqual(blocks);
});

const under = (heading: string) =>
  person(list(`Lab | 30\n${heading}\nYard | 9\nTotal ${heading} | 9`), PLAIN, TOTAL, HEADING);
const marked = (title: string, text: string, keys = PLAIN) =>
  person(`Room | Area | ${title}\nLab | 30 | Main\nYard | 9 | ${text}`, keys);

test.each([
  ['a plot', under('Plot'), ['land']],
  ['deleted rooms', under('Deleted'), ['rooms that were dropped']],
  ['a department', under('West'), []],
  ['a storey', marked('Level', 'External'), ['outdoor areas']],
  ['a type', marked('Type', 'External'), ['outdoor areas']],
  ['a column that gives the departments', marked('X', 'External', plainWith('department: X')), ['outdoor areas']],
  ['a column of doors', marked('Door', 'External'), []],
  ['a column that says "deleted"', marked('Zone', 'Deleted'), []],
  ['the whole table', person(list('Outdoors\nYard | 9'), PLAIN, HEADING), []],
])('what %s sets aside', async (_, given, suggestions) => {
  expect(blocksAside((await audited(given)).table).map(({ suggests }) => suggests)).toEqual(suggestions);
});

async function totalsIn(given: Given) {
  const { table, evidence } = await audited(given);
  const lines = (names: string) => table.lines.filter(({ label }) => names.includes(label));
  return { totals: evidence.totalsOfSheet, table, lines };
}
const TWO_SUMS = 'East\nA | 1\nB | 2\nZ | TBD\nSubtotal | 3\nWest\nC | 4\nD | 8';

test('a subtotal vouches for a row among its others, but not for its whole block', async () => {
  const { totals, table, lines } = await totalsIn(person(list(TWO_SUMS), PLAIN, TOTAL, HEADING));
  expect(['A', 'AB', 'AC'].map((names) => labels(totals.unvouched(lines(names))))).toEqual(['', 'A,B', 'C']);
  expect(['ABZ', 'ABC', 'Z'].map((names) => totals.coverAll(lines(names)))).toEqual([true, false, false]);
  expect(
    [
      ['A', 'B'],
      ['A', 'C'],
      ['C', 'D'],
    ].map((blocks) => totals.areAddedUp(blocks.map(lines))),
  ).toEqual([true, false, false]);
  expect(table.rows.map(({ row }) => totals.linesSummedBy(row))).toEqual([0, 0, 0, 0, 3, 0, 0, 0]);
  expect(totals.areCountedElsewhere(lines('AB'))).toBe(false);
});

test('the total of all vouches for each block', async () => {
  const { totals, lines } = await totalsIn(
    person(list(`${TWO_SUMS}\nSubtotal | 12\nTotal | 15`), PLAIN, TOTAL, HEADING),
  );
  expect([totals.unvouched(lines('AB')), totals.areAddedUp([lines('AB'), lines('CD')])]).toEqual([[], true]);
});

test('a summary on another sheet counts the departments that it names', async () => {
  const sheets = { Rooms: list('East\nZ | TBD\nA | 1\nB | 2\nWest\nC | 4'), All: 'Wing | Sum\nEast | 3' };
  const { tables } = person('', PLAIN, HEADING);
  const { totals, lines } = await totalsIn({
    sheets,
    tables: [...tables, 'holds: summary, fields: { name: Wing, totalArea: Sum }'],
  });
  expect(['ZAB', 'C', 'Z'].map((names) => totals.areCountedElsewhere(lines(names)))).toEqual([true, false, false]);
});

test('a total of another scenario vouches for nothing', async () => {
  const sheet = ' | Now | Then\nRoom | Area | Area\nA | 1 | 4\nB | 2 | 8\nTotal | 3';
  const { totals, lines } = await totalsIn({
    ...person(sheet, PLAIN, TOTAL),
    more: 'scenarios: [{ name: Now, time: present }, { name: Then }]',
  });
  expect(totals.coverAll(lines('AB'))).toBe(false);
});

test.each([
  ['Total | 30', false],
  ['Total | 50', true],
  ['Total | 30\nHall | 9\nWard | 4\nTotal | 99', true],
])('after a room of 30, %j is a mismatch: %s', async (rows, expected) => {
  expect((await audited(person(list(`Lab | 30\n${rows}`), PLAIN, TOTAL))).evidence.hasMismatch).toBe(expected);
});
