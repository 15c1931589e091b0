import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Changes, diff } from '../../src/index.ts';
import { ufpor } from '../support/cli.ts';
import { read, temporaryFolder, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';

const HEADER = ['No', 'Department', 'Room', 'Qty', 'Area', 'Lux', 'Items', 'Near'];
const mappingIn = (unit: string) => `
  units: { area: ${unit} }
  tables:
    - holds: spaces
      fields: { number: No, department: Department, name: Room, quantity: Qty, unitArea: Area, items: Items, near: Near }
      requires: { minimum: { illuminance: Lux } }`;

type Row = [no: string, department: string, name: string, quantity: number, area: number, ...rest: (string | number)[]];
const rowOf = (index: number): Row => [
  `R${index}`,
  `Wing ${index % 3}`,
  `Room ${index}`,
  2,
  10 + index,
  300,
  '2 x Desk',
  '',
];
const LOBBY: Row = ['L', 'Entrance', 'Lobby', 1, 50, '', '', ''];
const csvOf = (lines: Row[]) => Buffer.from([HEADER, ...lines].map((line) => line.join(',')).join('\n'));
const programOf = async (bytes: Uint8Array, unit = 'm2') => (await read(bytes, mappingIn(unit))).program;
const netOf = (lines: Row[]) => lines.reduce((sum, [, , , quantity, area]) => sum + quantity * area, 0);

/** By the field that must be reported: the column, and its new value. */
const EDITS: Record<string, [number, (row: Row) => string | number]> = {
  department: [1, () => 'Annex'],
  name: [2, (row) => `${row[2]} anew`],
  quantity: [3, () => 3],
  unitArea: [4, (row) => row[4] + 0.01],
  requirement: [5, () => 500],
  item: [6, () => '3 x Desk'],
};

const summary = ({ added, removed, changed }: Changes) =>
  [
    ...added.map(({ name }) => `${name} added`),
    ...removed.map(({ name }) => `${name} removed`),
    ...changed.flatMap(({ name, changes }) => changes.map(({ field }) => `${name} ${field}`)),
  ].toSorted();

test('random edits, in reordered rows, are reported exactly', async () => {
  const edit = fc.oneof(fc.subarray(Object.keys(EDITS)), fc.constantFrom([], ['added'], ['removed']));
  const plan = fc.array(fc.record({ edits: edit, order: fc.nat() }), { minLength: 1, maxLength: 10 });
  const property = fc.asyncProperty(plan, async (lines) => {
    const expected: string[] = [];
    const before = [LOBBY, ...lines.flatMap(({ edits }, index) => (edits[0] === 'added' ? [] : [rowOf(index)]))];
    const edited = lines.flatMap(({ edits, order }, index) => {
      const row = rowOf(index);
      for (const [column, change] of edits.flatMap((name) => (name in EDITS ? [EDITS[name]] : [])))
        row[column] = change(row);
      expected.push(...edits.map((name) => `${row[2]} ${name}`));
      return edits[0] === 'removed' ? [] : [{ row, order }];
    });
    const after = [...edited.toSorted((a, b) => a.order - b.order).map(({ row }) => row), LOBBY];
    const changes = diff(await programOf(csvOf(before)), await programOf(csvOf(after)));
    expect(summary(changes)).toEqual(expected.toSorted());
    expect(changes.netAreaChange).toBeCloseTo(netOf(after) - netOf(before), 6);
    expect(changes.departments.reduce((sum, { change }) => sum + change, 0)).toBeCloseTo(changes.netAreaChange, 6);
  });
  await fc.assert(property, { numRuns: cases({ quick: 30, all: 150 }) });
});

const LINES = [LOBBY, rowOf(1), rowOf(2)];

test('another unit, format and order is no change', async () => {
  const inFeet = LINES.map((row) => row.with(4, Number((row[4] / 0.09290304).toFixed(1)))).toReversed();
  const changes = diff(
    await programOf(csvOf(LINES)),
    await programOf(await xlsx({ Feet: [HEADER, ...inFeet] }), 'ft2'),
  );
  expect([summary(changes), changes.netAreaChange]).toEqual([[], 0]);
});

test('an adjacency is one fact, whichever end states it', async () => {
  const stating = (index: number, other: string) =>
    programOf(csvOf(LINES.with(index, LINES[index].with(7, other) as Row)));
  const [none, forth, back] = [await stating(0, ''), await stating(0, 'Room 1'), await stating(1, 'Lobby')];
  expect(summary(diff(none, forth))).toEqual(['Lobby adjacency']);
  expect(summary(diff(forth, back))).toEqual([]);
});

test('lines without numbers are followed through a move or a rename', async () => {
  const [lobby, one, two] = LINES.map((row) => row.with(0, '') as Row);
  const after = [lobby, one.with(1, 'Entrance'), two.with(2, 'Studio')] as Row[];
  const changes = diff(await programOf(csvOf([lobby, one, two])), await programOf(csvOf(after)));
  expect(summary(changes)).toEqual(['Room 1 department', 'Studio name']);
});

test('a line that gains a number or changes it is the same line', async () => {
  const numbered = (number: string) => programOf(csvOf([LOBBY, rowOf(1).with(0, number) as Row]));
  expect(summary(diff(await numbered(''), await numbered('A')))).toEqual(['Room 1 number']);
  expect(summary(diff(await numbered('A'), await numbered('B')))).toEqual(['Room 1 number']);
});

test('the command line gives both cells, and exits 1 only for a change', async () => {
  const [old, next] = ['old.csv', 'new.csv'].map((name) => join(temporaryFolder(), name));
  writeFileSync(old, 'Room,Qty,Area (m²)\nOffice,2,12\nStore,1,6\n');
  writeFileSync(next, 'Room,Qty,Area (m²)\nStore,1,6\nOffice,2,14\n');
  const { code, stdout } = await ufpor(['diff', old, next]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Office: .*12 m² → 14 m² \(old!C2 → new!C3\).*Net area: \+4 m²/s);
  expect((await ufpor(['diff', old, old])).code).toBe(0);
  expect((await ufpor(['diff', old, 'package.json'])).code).toBe(2);
});

test('a move to another storey is shown at the row of the line', async () => {
  const mapping = 'tables: [{ holds: spaces, fields: { name: Room, storey: Floor, unitArea: Area } }]';
  const on = async (floor: string) =>
    (await read(`Room | Floor | Area\nLab | Ground | 30\nHall | First | 9\nStore | ${floor} | 5`, mapping)).program;
  expect(diff(await on('First'), await on('Ground')).changed).toMatchObject([
    { name: 'Store', changes: [{ field: 'place', oldCell: 'Rooms!A4', newCell: 'Rooms!A4' }] },
  ]);
});
