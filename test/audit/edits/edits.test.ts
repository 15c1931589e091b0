import { expect, test } from 'vitest';
import { optionalSource, plainSource, replaceFields, setField, spelledOut } from '../../../src/audit/edits/fields.ts';
import { countRows, leaveOutBlock, rulesByCell, rulesByName, rulesByPosition } from '../../../src/audit/edits/rows.ts';
import { changeSheets } from '../../../src/audit/edits/sheets.ts';
import { namedBlocksOf } from '../../../src/audit/evidence/blocks.ts';
import {
  audited,
  editText,
  type Given,
  HEADING,
  inRow,
  list,
  named,
  PLAIN,
  person,
  plainWith,
  TOTAL,
} from '../../support/audit.ts';
import { concluded } from '../../support/concluded.ts';

/** The table, and its rows by their numbers on the sheet. */
async function tableOf(given: Given) {
  const { table } = await audited(given);
  return { table, rows: (...numbers: number[]) => table.rows.filter(({ row }) => numbers.includes(row.index + 1)) };
}
const ignoring = (...conditions: string[]) =>
  conditions.map((when) => `prepend rows: { when: { ${when} }, is: ignore }`);

test.each([
  ['Qty', { header: 'Qty' }],
  [2, { value: 2 }],
  [{ column: 'B' }, { column: 'B' }],
  [undefined, {}],
])('the source %j is %j in full', (source, full) => {
  expect(spelledOut(source)).toEqual(full);
});

test('a header is written bare unless it needs its heading, and only a header can be optional', async () => {
  const { table } = await tableOf(person(' | Old | < | New | <\nRoom | Area | X | X\nLab | 30 | | | 5'));
  const [, area, twin, , untitled] = table.columns;
  expect([area, twin, untitled].map(plainSource)).toEqual(['Area', { header: 'X', under: 'Old' }, { column: 'E' }]);
  expect([area, untitled].map((column) => optionalSource(column))).toEqual([
    { header: 'Area', optional: true },
    { column: 'E' },
  ]);
});

test('a field that the exported scenario has for itself is edited there', async () => {
  const keys = 'fields: { name: Room }, scenarios: { Then: { unitArea: Area } }';
  const { table } = await tableOf({ ...person(list('Lab | 30'), keys), more: 'scenarios: [{ name: Then }]' });
  expect([setField(table, 'unitArea', 'X'), setField(table, 'name', 'Y')].map(editText)).toEqual([
    'set scenarios.Then.unitArea: X',
    'set fields.name: Y',
  ]);
});

test.each([
  ['Qty', 'Qty'],
  ['2030', '$B'],
])('a rule about a field that goes tests its column "%s" from then on', async (title, tested) => {
  const keys = plainWith('quantity: { column: B }');
  const { table } = await tableOf(
    person(
      `Room | ${title} | Area\nLab | 1 | 30`,
      keys,
      TOTAL,
      '{ when: { blank: [quantity, unitArea] }, is: heading }',
    ),
  );
  expect(replaceFields(table, { quantity: undefined, unitArea: 'X' }).map(editText)).toEqual([
    'remove fields.quantity',
    'set fields.unitArea: X',
    `set rows.1.when: { blank: [ ${tested}, unitArea ] }`,
  ]);
});

const MIXED = person(
  'Wing | Room | Area\n | Lab | 30\n | LAB | 5\n | Hall* | 9\nNote\n | | 7\n | Shed | 2\n | Shed | 3',
  PLAIN,
  inRow(8, 'ignore'),
);

test('rows are named in a rule, unless they have no name or another row has it too', async () => {
  const { table, rows } = await tableOf(MIXED);
  expect(rulesByName(table, rows(2, 4, 5, 6, 7), 'ignore').map(editText)).toEqual(
    ignoring(String.raw`name: [ /^Hall\*$/, Shed ]`, 'label: Note', 'blank: name, row: 6', 'name: Lab, row: 2'),
  );
});

test('neighbours share a rule by position if they are labelled alike', async () => {
  const { table, rows } = await tableOf(MIXED);
  expect(rulesByPosition(table, rows(2, 3, 5, 6, 7, 8), 'ignore').map(editText)).toEqual(
    ignoring('name: Shed, row: 7:8', 'blank: name, row: 6', 'label: Note, row: 5', 'name: [ Lab, LAB ], row: 2:3'),
  );
  expect(rulesByPosition(table, rows(4, 5), 'ignore')).toHaveLength(2);
});

test('a rule by position names the sheet where there are several', async () => {
  const { table } = await tableOf(person({ East: list('Lab | 30'), West: list('Lab | 9') }));
  expect(rulesByPosition(table, table.lines, 'ignore').map(editText)).toEqual(
    ignoring('name: Lab, onSheet: West, row: 2', 'name: Lab, onSheet: East, row: 2'),
  );
});

test.each([
  ['a header', 2, [2], 'Kept: { is: a, optional: true }'],
  ['a blank among the cells', 2, [2, 3], 'name: [ Lab, Hall ], row: 2:3'],
  ['no header', 3, [2], 'name: Lab, row: 2'],
])('the rule for a column with %s', async (_, index, numbers, when) => {
  const { table, rows } = await tableOf(person('Room | Area | Kept\nLab | 30 | a | b\nHall | 9'));
  expect(rulesByCell(table, table.columns[index], rows(...numbers), 'ignore').map(editText)).toEqual(ignoring(when));
});

test.each([
  ['a row that was read as a room', person(list('Yard\nA | 1')), 'name: [ Yard, A ], row: 2:3'],
  [
    'a heading in a table that nests',
    person(list('Yard\nA | 1'), `nesting: indent, ${PLAIN}`, HEADING),
    'name: [ Yard, A ], row: 2:3',
  ],
  ['a total', person(list('A | 1\nB | 2\nTotal | 3'), PLAIN, TOTAL), 'name: [ A, B ], row: 2:3'],
])('the block of %s is left out by its place', async (_, given, when) => {
  const { table } = await tableOf(given);
  expect(leaveOutBlock(table, namedBlocksOf(table)[0]).map(editText)).toEqual(ignoring(when));
});

test('the end of a table stays where a row above it is counted', async () => {
  const { table, rows } = await tableOf(
    person(list('Lab | 30\nAnnex | 5\nNotes'), PLAIN, named('Annex', 'ignore'), named('Notes', 'end')),
  );
  expect(countRows(table, rows(3), 'line').map(editText)).toEqual([
    'prepend rows: { when: { name: Annex, row: 3 }, is: line }',
  ]);
});

const SHEETS = { A: list('Lab | 30'), B: list('Hall | 9'), C: list('Ward | 4') };

test.each([
  ['{ except: [B, C] }', '', 'B', ['set sheets: { except: C }']],
  ['{ except: B }', '', 'B', ['set sheets: "*"']],
  ['{ only: ["*", A], except: B }', '', 'B', ['set sheets: "*"']],
  ['{ only: [A, B], except: B }', '', 'B', ['set sheets: [ A, B ]']],
  ['{ oneOf: [A, X] }', '', 'B', ['set sheets: { oneOf: [ A, X, B ] }']],
  ['A', 'B', '', ['set sheets: { only: A, except: B }']],
  ['{ except: B }', 'B', '', []],
  ['A, optional: true', 'A', '', ['set sheets: { only: A, except: A }']],
])('from the sheets %s, leaving out "%s" and reading "%s"', async (sheets, out, added, edits) => {
  const { evidence } = await audited(person(SHEETS, `sheets: ${sheets}, ${PLAIN}`));
  const leaveOut = evidence.workbook.sheets.filter(({ name }) => name === out);
  const read = evidence.unread.filter(({ sheet }) => sheet.name === added);
  expect(changeSheets(evidence, { leaveOut, read }).map(editText)).toEqual(edits);
});

test("a further table takes its groups from the sheet's name and title, as the first does", async () => {
  const keys = plainWith(
    'department: [{ sheetName: true }, { column: F }], storey: { beside: Level, optional: true }, number: { column: G }',
  );
  const { evidence } = await audited(
    person({ A: `Level | 1\n${list('Lab | 30')}`, B: 'Space | Size m²\nWard | 40\nStore | 8' }, keys),
  );
  expect(changeSheets(evidence, { read: evidence.unread }).map(editText)).toEqual([
    'insert at 1 of tables: { holds: spaces, sheets: B, optional: true, fields: { department: { sheetName: true }, storey: { beside: Level, optional: true }, name: Space, unitArea: Size m² } }',
  ]);
});

test('a sheet that lacks that title is added all the same', async () => {
  const sheets = { A: `Level | 1\n${list('Lab | 30')}`, B: 'Space | Size m²\nWard | 40\nStore | 8' };
  const given = person(sheets, plainWith('storey: { beside: Level }'));
  expect((await concluded(given, { answers: { 'sheet-unread-b': 'add' } })).netArea).toBe(78);
});
