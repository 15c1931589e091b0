import { expect, test } from 'vitest';
import { bracketedIn, roomsCountedIn, storeysIn } from '../../../src/audit/evidence/counts.ts';
import { isSameArea } from '../../../src/audit/evidence/restatement.ts';
import { areVersions, isDefaultName } from '../../../src/audit/evidence/sheets.ts';
import { called, listed, slug } from '../../../src/audit/wording.ts';
import { writtenRange } from '../../../src/mapping/edit/written-places.ts';
import { EVERYWHERE } from '../../../src/support/address.ts';

test.each(
  Object.entries({
    '12 x Office': 12,
    '3× Office': 3,
    'Office (x12)': 12,
    'Office X 3': 3,
    'Office  x3': 3,
    'Office (12x)': 12,
    'Office (3 x) north': 3,
    'Offices (12)': 12,
    'Offices(3)': 3,
    'Office 10 x 12': 1,
    'Office (3)': 1,
    'Class (3)': 1,
    'Campus (3)': 1,
    'Offices (120)': 1,
    'Offices (3) north': 1,
    'Bay 3 x Office': 1,
    'Office x3 north': 1,
    'Annex 3': 1,
  }),
)('"%s" counts %i rooms', (name, count) => {
  expect(roomsCountedIn(name)).toBe(count);
});

test.each(
  Object.entries({ 'Aule (12)': 12, 'Aule(5)': 5, 'Aule (120)': 0, 'Aula 2 (5)': 0, 'Aule (5) nord': 0, Aule: 0 }),
)('"%s" has %i in brackets', (name, count) => {
  expect(bracketedIn(name)).toBe(count);
});

test.each(
  Object.entries({
    '2-8': 7,
    'L2 to L8': 7,
    'Levels 10 – 12': 3,
    '2': 1,
    '2-8 east': 1,
    '1, 2-8': 1,
    '101-108': 1,
    Ground: 1,
  }),
)('"%s" is %i storeys', (text, count) => {
  expect(storeysIn(text)).toBe(count);
});

test.each([
  [40, 40.5, true],
  [40, 39.5, true],
  [40, 40.52, false],
  [40, 39.48, false],
  [10000, 10001.5, true],
  [10000, 10001.52, false],
])('%d and %d are the same area: %s', (a, b, isSame) => {
  expect(isSameArea(a, b)).toBe(isSame);
});

test.each(
  Object.entries({
    Sheet1: true,
    'Tabelle 12': true,
    Feuille2: true,
    Sheet: false,
    'Sheet1 east': false,
    'My sheet 1': false,
  }),
)('"%s" is a default name: %s', (name, isDefault) => {
  expect(isDefaultName(name)).toBe(isDefault);
});

/** Each letter is a room. */
const sheet = (name: string, rooms: string, area: number, isMeant = false) => ({
  name,
  lines: [...rooms].map((each) => ({ name: each, area: 1 })),
  area,
  isMeant,
});

test.each([
  ['Option 1', 'ab', 'Option 12', 'cd', true],
  ['Option A', 'ab', 'OPTION north', 'cd', true],
  ['Option1', 'ab', 'Option12', 'cd', true],
  ['Option A', 'ab', 'Scenario B', 'cd', false],
  ['Labs', 'ab', 'Labs old', 'cd', false],
  ...['Backup', 'Existing', 'Alternative', 'West (2)', 'May 2024', 'of 1999', '240517', '17.05', '05-17'].map(
    (name) => ['East', 'ab', name, 'Axyzw', true],
  ),
  ...['West', '(2) West', 'Room 20245', 'Room 12024', 'Room 1.05', 'Room 10.5'].map((name) => [
    'East',
    'ab',
    name,
    'axyzw',
    false,
  ]),
  ['Backup', 'axyzw', 'East', 'ab', true],
  ['East', 'abcde', 'Backup', 'abxyz', false],
  ['East', 'abcde', 'West', 'abcdx', true],
  ['East', 'abcd', 'West', 'abcde', false],
  ['East', 'abcdefghij', 'West', 'abcdefgxyz', false],
  ['Sheet1', 'abcde', 'Sheet2', 'abcde', true],
  ['Ward 1', 'abcde', 'Ward 2', 'abcde', false],
  ['Ward', 'abcde', 'Ward_north', 'abcde', false],
  ['1 Ward', 'abcde', '2 Clinic', 'abcde', true],
  ['Ground floor', 'abcde', 'Building B', 'abcde', false],
  ['Ground floor', 'abcde', '-1', 'abcde', false],
  ['Ground floor', 'abcde', '12', 'abcde', false],
  ['Ground floor', 'abcde', '123', 'abcde', true],
  ['Ground floor', 'abcde', 'West', 'abcde', true],
] as [string, string, string, string, boolean][])(
  '"%s" with %s and "%s" with %s are versions: %s',
  (a, roomsOfA, b, roomsOfB, expected) => {
    expect(areVersions(sheet(a, roomsOfA, 10), sheet(b, roomsOfB, 20))).toBe(expected);
  },
);

test('small sheets are copies if their areas are equal too', () => {
  expect(areVersions(sheet('East', 'ab', 10), sheet('West', 'ab', 10))).toBe(true);
});

test('two sheets that are both meant are no versions', () => {
  const beside = (isMeant: boolean) => areVersions(sheet('East', 'ab', 10, true), sheet('Backup', 'ab', 10, isMeant));
  expect([beside(true), beside(false)]).toEqual([false, true]);
});

test.each([
  [{ left: 4 }, 'E:'],
  [{ right: 3 }, 'A:D'],
  [{ bottom: 8 }, '1:9'],
  [{ top: 11 }, '12:'],
  [{}, 'A:'],
  [{ top: 3, left: 1 }, 'B4:'],
  [{ top: 3, right: 2 }, 'A4:C'],
  [{ top: 3, left: 1, bottom: 59, right: 7 }, 'B4:H60'],
])('the range %o is written %s', (range, text) => {
  expect(writtenRange({ ...EVERYWHERE, ...range })).toBe(text);
});

test.each([
  ['', ''],
  ['AA', '"A"'],
  ['AB', '"A" and "B"'],
  ['ABCA', '"A", "B" and "C"'],
  ['ABCDE', '"A", "B", "C" and 2 more'],
])('the names %j are listed as %s', (names, text) => {
  expect(listed([...names])).toBe(text);
});

test('a name is quoted on one line, and cut at 60 characters', () => {
  expect([called(' Wet\n lab '), called('x'.repeat(61))]).toEqual(['"Wet lab"', `"${'x'.repeat(59)}…"`]);
});

test.each([
  ['Café & Bar (2)', 'cafe-bar-2'],
  ['?', ''],
  ['x'.repeat(40), 'x'.repeat(32)],
  [`${'x'.repeat(31)} y`, 'x'.repeat(31)],
])('"%s" is "%s" in an id', (text, id) => {
  expect(slug(text)).toBe(id);
});
