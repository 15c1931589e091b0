import { describe, expect, test } from 'vitest';
import { writeRooms } from '../../src/sheets/write-rooms.ts';
import { type Brief, bounded, building, department, room } from '../support/programs.ts';
import { SCHOOL } from './school.ts';
import { table, workbookOf } from './tables.ts';

const roomsOf = (brief: Brief) => workbookOf(writeRooms, brief, 'rooms.xlsx');

describe('the school', async () => {
  const book = await roomsOf(SCHOOL);

  test('has a row for each room, with its nearest department', () => {
    const rooms = `
      ID           | Room Number | Room Name | Department | Level  | Program Area | Source         | Room Comments
      #Classroom   | '101'       | Classroom | Teaching   | Ground | 50           | Classroom.name | Faces north
      #Classroom/2 | 101-2       | Classroom | Teaching   | Ground | 50           | Classroom.name | Faces north
      #Office      | '102'       | Office    | Admin      | Ground | 16           | Office.name
      #Porch       | '103'       | Porch     | Admin      | Ground |              | Porch.name
      #Lab         | '201'       | Lab       | Science    | First  | 80           | Lab.name
      #Store       | '202'       | Store     | Admin      | First  | 8            | Store.name
      #Store/2     | 202-2       | Store     | Admin      | First  | 4            | Store.name`;
    expect(book.rows('Rooms')).toEqual(table(rooms, { Unit: 'm²', X: expect.any(Number), Y: expect.any(Number) }));
  });

  test('has a row for each line', () => {
    const groups = table(`
      Space Name | Space Number | Level 1 Name | Level 1 Number | Level 2 Name | Level 2 Number | Space Type | Classification Name
      Classroom  | '101'        | Teaching     | T              |              |                | Class
      Lab        | '201'        | Teaching     | T              | Science      | SC
      Office     | '102'        | Admin        |                |              |                |            | 13-55
      Store      | '202'        | Admin
      Porch      | '103'        | Admin`);
    const figures = table(`
      Source         | Count | Area Each | Total Area | Minimum Area | Maximum Area | Height | Head Count | Cost Each
      Classroom.name | 2     | 50        | 100        |              |              | 3.2    | 60         | 900
      Lab.name       | 1     | 80        | 80         | 75           | 90           | 3.5
      Office.name    | 1     | 16        | 16
      Store.name     | 1.5   | 8         | 12
      Porch.name     | 1`);
    expect(book.rows('Lines')).toEqual(groups.map((row, at) => ({ ...row, ...figures[at], Unit: 'm²' })));
  });

  test('has the net and gross area of each department', () => {
    const departments = `
      Department         | Depth | Rooms | Net Area | Gross Area
      Teaching           | 1     | 3     | 180      | 300
      Teaching / Science | 2     | 1     | 80       | 100
      Admin              | 1     | 3.5   | 28       | 35
      Whole program      | 0     | 6.5   | 208      | 368.5`;
    expect(book.rows('Departments')).toEqual(table(departments, { Unit: 'm²' }));
  });

  test('keeps numbers of rooms as text, and shows areas with two decimals', () => {
    const { Rooms, Lines, Departments } = book.book.Sheets;
    expect([Rooms.B2, Lines.A2, Lines.E2].map(({ z }) => z)).toEqual(['@', '@', '@']);
    expect([Rooms.F2, Lines.K2, Departments.E5].map(({ w }) => w)).toEqual(['50.00', '100.00', '368.50']);
    expect(book.widths('Rooms')).toEqual([28, 16, 32, 32, 18, 15, 12, 12, 12, 32, 32]);
  });
});

test('X and Y are the middle of the room, and buildings stand 12 m apart', async () => {
  const { rows, header } = await roomsOf({
    environments: [
      building('East'),
      building('West'),
      room('Hall', 24, { place: 'East', width: 6 }),
      room('Bay', 4, { place: 'West' }),
      room('Lab', 16, { place: 'West' }),
    ],
  });
  expect(rows('Rooms').map(({ X, Y }) => [X, Y])).toEqual([
    [3, 2],
    [19, 5.3],
    [20, 2],
  ]);
  expect(header('Lines').slice(0, 3)).toEqual(['Level 1 Number', 'Level 1 Name', 'Space Number']);
});

test('a department has no gross area without a factor, and no area without one of a room', async () => {
  const { rows, column } = await roomsOf({
    areaUnit: 'ft2',
    environments: [
      department('Ward', { quantity: 2 }),
      { id: 'Suite', kind: 'suite', parent: 'Ward' },
      department('Later', { grossing: { allowance: 5 } }),
      department('Yard', { quantity: 1, unitArea: 70 }),
      room('Bed', 100, { parent: 'Suite', quantity: 3 }),
      room('Shop', undefined, { parent: 'Later' }),
    ],
    needs: [bounded('Bed', 'area', { minimum: 90 }), bounded('Shop', 'area', { maximum: 20 })],
  });
  const departments = `
    Department    | Depth | Rooms | Net Area | Gross Area
    Ward          | 1     | 6     | 600
    Later         | 1     | 1
    Yard          | 1     | 1     | 70
    Whole program | 0     | 8     | 670      | 675`;
  expect(rows('Departments')).toEqual(table(departments, { Unit: 'ft²' }));
  expect(column('Rooms', 'Department')).toEqual(['Yard', ...Array(6).fill('Ward'), 'Later']);
  expect(column('Lines', 'Total Area')).toEqual([70, 600, undefined]);
  expect((await roomsOf({ environments: [room('Lab', 9)] })).column('Departments', 'Gross Area')).toEqual([undefined]);
});

test('a line without any figure is one room', async () => {
  const { rows } = await roomsOf({ environments: [{ id: 'Lab', kind: 'space' }] });
  expect(rows('Lines')).toEqual([{ 'Space Name': 'Lab', Count: 1, Unit: 'm²', Source: 'Lab.name' }]);
});
