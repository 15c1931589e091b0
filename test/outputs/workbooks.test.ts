import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Findings } from '../../src/findings/findings.ts';
import { Model } from '../../src/program/model.ts';
import { writeTables } from '../../src/sheets/write-workbook.ts';
import { parseXml } from '../../src/workbook/xml.ts';
import { convertBytes, convertFile, fileOf, flags, MODIFIED, mapping, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { program as randomProgram } from './random-program.ts';

/** Read with SheetJS, which shares no code with the writer. */
function tablesOf(bytes: Buffer) {
  const { Sheets, SheetNames } = XLSX.read(bytes);
  return Object.fromEntries(
    SheetNames.map((name) => [name, XLSX.utils.sheet_to_json<Record<string, unknown>>(Sheets[name])]),
  );
}

const PLAIN =
  'tables: [{ holds: spaces, fields: { number: { header: No, optional: true }, name: Room, unitArea: Area } }]';
const converted = async (sheet: Parameters<typeof xlsx>[0], only, body = PLAIN) =>
  convertBytes(await xlsx(sheet), { mapping: mapping(body), only });
const sum = (rows: Record<string, unknown>[], column: string) =>
  rows.reduce((total, row) => total + (Number(row[column]) || 0), 0);

afterEach(() => vi.useRealTimers());

test('the same input and timestamp give the same bytes, whatever the clock says', async () => {
  const first = await convertFile('samples/art-school.xml');
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2040-05-06T07:08:09Z') });
  expect((await convertFile('samples/art-school.xml')).report).toEqual(first.report);
});

test('for any program, every output has the same rooms and the same area', () =>
  fc.assert(
    fc.asyncProperty(randomProgram, async (program) => {
      const conversion = await convertBytes(JSON.stringify(program));
      const [cobie, scie, rooms] = ['cobie', 'scie', 'rooms'].map((name) =>
        tablesOf(fileOf(conversion, `${name}.xlsx`)),
      );
      const ids = new Model(program).rooms.map(({ globalId }) => globalId).toSorted();
      const columns = [
        [cobie.Space, 'ExtIdentifier', 'NetArea', 'Name'],
        [scie.Space, 'External Name ID', 'Interior Plannable Area', 'Space Number'],
        [rooms.Rooms, 'ID', 'Program Area', 'Room Number'],
      ] as const;
      for (const [rows, id, area, number] of columns) {
        expect(rows.map((row) => row[id]).toSorted()).toEqual(ids);
        expect(sum(rows, area)).toBeCloseTo(conversion.report.totals.netArea ?? 0, 2);
        expect(new Set(rows.map((row) => String(row[number]).toLowerCase())).size).toBe(ids.length);
      }
      await parseXml([fileOf(conversion, 'program.ids')], {});
    }),
    { numRuns: cases({ quick: 4, all: 12 }), endOnFailure: true },
  ));

describe('COBie', () => {
  test('has all twenty sheets, and fills what a program knows', async () => {
    const cobie = tablesOf(fileOf(await convertFile('samples/art-school.xml'), 'cobie.xlsx'));
    expect(Object.keys(cobie).join(' ')).toBe(
      'Instruction Contact Facility Floor Space Zone Type Component System Assembly Connection Spare Resource Job Impact Document Attribute Coordinate Issue PickLists',
    );
    expect(
      ['Contact', 'Facility', 'Floor', 'Space', 'Zone', 'Type', 'Component', 'Document'].map(
        (name) => cobie[name].length,
      ),
    ).toEqual([1, 1, 1, 8, 8, 12, 317, 1]);
    expect(cobie.Attribute).toContainEqual(
      expect.objectContaining({
        Name: 'Illuminance',
        Category: 'Minimum Requirement',
        Value: 750,
        Unit: 'lux',
        Description: 'Needs!H6',
      }),
    );
    expect(cobie.Instruction.map(({ Title }) => Title)).toContain('Classification');
  });

  test('shows and reports what the source lacks, and lists errors as issues', async () => {
    const conversion = await converted('Room | Area\nLab | lots\nHall | 9', ['cobie.xlsx']);
    const { Contact, Floor, Space, Issue } = tablesOf(fileOf(conversion, 'cobie.xlsx'));
    expect([Contact[0].Email, Floor[0].Name, Space[0].NetArea]).toEqual([
      'unknown@example.invalid',
      'Unassigned',
      'n/a',
    ]);
    expect(Issue).toMatchObject([{ Description: expect.stringContaining('Rooms!B2: "lots"') }]);
    expect(flags(conversion.report)).toEqual([
      'B2 number-unreadable',
      'A2 area-missing',
      ...Array(8).fill('placeholder-written'),
    ]);
  });

  test('has one component for each type and room where there are more items than a sheet has rows', async () => {
    const conversion = await converted(
      'Room | Area | Items\nHall | 9 | (2000000) Seat',
      ['cobie.xlsx'],
      PLAIN.replace('name: Room', 'name: Room, items: Items'),
    );
    expect(tablesOf(fileOf(conversion, 'cobie.xlsx')).Component).toMatchObject([{ Description: '2000000 × Seat' }]);
    expect(flags(conversion.report).filter((code) => code !== 'placeholder-written')).toEqual(['components-merged']);
  });
});

describe('SCie', () => {
  test('has its four sheets, with keys, dates and the gross area of each floor', async () => {
    const conversion = await convertFile('samples/hospital.xlsx');
    const scie = tablesOf(fileOf(conversion, 'scie.xlsx'));
    expect(Object.keys(scie)).toEqual(['Contact', 'Facility', 'Floor', 'Space']);
    expect(scie.Floor.map((floor) => [floor['Floor ID'], floor['Floor Name'], floor['Interior Gross Area']])).toEqual([
      [1, 'PATIENT TOWER - Lower Level', 1375],
      [2, 'PATIENT TOWER - First Floor', 28_202.4],
      [3, 'SUPPORT BUILDING - First Floor', 820],
    ]);
    expect(scie.Space[0]).toMatchObject({
      'Space ID': 1,
      'Floor ID': 1,
      'Created Date': '31-Jan-2026',
      'Created Time': '09:00',
      Withdrawn: 'No',
      'Interior Plannable Area Units': 'squarefeet',
    });
  });

  test('shortens text to 50 characters, keeps numbers unique, and says so', async () => {
    const long = 'x'.repeat(60);
    const conversion = await converted(`No | Room | Area\n${long}1 | Lab | 9\n${long}2 | ${long} | 9`, ['scie.xlsx']);
    const [a, b] = tablesOf(fileOf(conversion, 'scie.xlsx')).Space;
    expect([
      a['Space Number'] === b['Space Number'],
      String(b['Space Number']).length,
      String(b['Space Name']).length,
    ]).toEqual([false, 50, 50]);
    expect(flags(conversion.report).filter((code) => code !== 'placeholder-written')).toEqual([
      'classification-missing',
      'A2 text-altered',
      'A3 text-altered',
      'B3 text-altered',
    ]);
  });
});

test("users' text stays text in every workbook", async () => {
  const name = '=HYPERLINK("x") <b> & _x0041_ \x01 🧊';
  const conversion = await convertBytes(`No\tRoom\tArea\n007\t${name}\t9\n`, { mapping: mapping(PLAIN) });
  for (const [file, sheet, number, column] of [
    ['cobie.xlsx', 'Space', 'Name', 'Description'],
    ['scie.xlsx', 'Space', 'Space Number', 'Space Name'],
    ['rooms.xlsx', 'Rooms', 'Room Number', 'Room Name'],
  ]) {
    const bytes = fileOf(conversion, file);
    expect(tablesOf(bytes)[sheet][0]).toMatchObject({ [number]: '007', [column]: name });
    expect(Object.values(XLSX.read(bytes).Sheets[sheet]).filter((cell) => cell.f)).toEqual([]);
  }
});

test('rooms.xlsx has the lines with their hierarchy in columns, and the departments', async () => {
  const { Lines, Departments } = tablesOf(
    fileOf(await convertFile('samples/hospital.xlsx', { only: ['rooms.xlsx'] }), 'rooms.xlsx'),
  );
  expect(Lines).toContainEqual(
    expect.objectContaining({
      'Level 1 Name': 'Surgery',
      'Level 3 Name': 'Cardiac and neuro suite',
      'Space Name': 'Cardiac and neuro theatre',
      Count: 2,
      'Area Each': 650,
      Source: 'Surgery!A8',
    }),
  );
  expect(Departments).toContainEqual({
    Department: 'Surgery',
    Depth: 1,
    Rooms: 20,
    'Net Area': 3994,
    'Gross Area': 6390.4,
    Unit: 'ft²',
  });
  expect(sum(Lines, 'Total Area')).toBe(19_442.5);
});

test('a table that outgrows a sheet goes on in another, and that is reported', async () => {
  const findings = new Findings();
  const table = { name: 'Space', columns: [{ title: 'N' }], rows: [[1], [2], [3]] };
  const bytes = await writeTables([table], { file: 'a.xlsx', timestamp: MODIFIED, findings }, 3);
  expect([tablesOf(bytes), findings.list().map(({ code }) => code)]).toEqual([
    { Space: [{ N: 1 }, { N: 2 }], 'Space 2': [{ N: 3 }] },
    ['rows-overflow'],
  ]);
});
