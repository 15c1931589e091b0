import { describe, expect, test } from 'vitest';
import { writeScie } from '../../src/cobie/write-scie.ts';
import { type Brief, department, idOf, room, storey } from '../support/programs.ts';
import { SCHOOL } from './school.ts';
import { table, workbookOf } from './tables.ts';

const scieOf = (brief: Brief) => workbookOf(writeScie, brief, 'scie.xlsx');

const DATED = { 'Created Date': '31-Jan-2026', 'Created Time': '09:00', Withdrawn: 'No' };
const OURS = { ...DATED, 'Created By': 1, 'External System Name': 'ufpor' };
const PLANNED = { 'Interior Plannable Area Units': 'squaremeters', 'Calculation Method': 'Programmed net area' };

describe('the school', async () => {
  const scie = await scieOf(SCHOOL);

  test('has its contact and its facility', () => {
    expect(scie.rows('Contact')).toEqual([
      {
        ...DATED,
        'Created By': 1,
        'Contact ID': 1,
        'Contact Role': 'Architect',
        'Given Name': 'Ann',
        'Family Name': 'Lee',
        'Office Name': 'Lee Architects',
        'Address Street': '2 Mill Lane',
        'Address Town': 'Leeds',
        'Address State Region': 'Yorkshire',
        'Address Postal Code': 'LS1',
        'Address Country': 'UK',
        'Contact Phone': '555 0100',
        'Contact Email': 'ann@mail.example.com',
        'Contact ID Pick': '1,Ann,Lee Architects',
      },
    ]);
    expect(scie.rows('Facility')).toEqual([
      {
        ...DATED,
        'Create By': 1,
        'Facility ID': 1,
        'External System Name': 'ufpor',
        'External Name ID': idOf('Main'),
        'Facility Name': 'Hill School',
        'Facility Description': 'A new school',
        'Facility ID Pick': '1,Hill School',
      },
    ]);
  });

  test('shares the gross area of each department among its floors', () => {
    const floors = `
      Floor ID | External Name ID | Floor Name | Floor Elevation | Interior Gross Area | Interior Plannable Area | Floor ID Pick
      1        | #Ground          | Ground     | 0               | 187                 | 116                     | 1,${idOf('Ground')}
      2        | #First           | First      | 4.5             | 181.5               | 92                      | 2,${idOf('First')}`;
    const units = { 'Floor Elevation Units': 'meters', 'Interior Gross Area Unit': 'squaremeters' };
    expect(scie.rows('Floor')).toEqual(table(floors, { ...OURS, ...PLANNED, ...units, 'Facility ID': 1 }));
  });

  test('has each space on its own floor', () => {
    const spaces = table(`
      Space ID | Floor ID | Space Function       | External Name ID | Space Number | Space Name | Interior Plannable Area | Space Usable Height | Space Usable Height Units | Space Description
      1        | 1        | 13-31: Teaching room | #Classroom       | '101'        | Classroom  | 50                      | 3.2                 | meters                    | Faces north
      2        | 1        | 13-31: Teaching room | #Classroom/2     | 101-2        | Classroom  | 50                      | 3.2                 | meters                    | Faces north
      3        | 1        | 13-55                | #Office          | '102'        | Office     | 16
      4        | 1        | Porch                | #Porch           | '103'        | Porch
      5        | 2        | Wet                  | #Lab             | '201'        | Lab        | 80                      | 3.5                 | meters
      6        | 2        | Store                | #Store           | '202'        | Store      | 8
      7        | 2        | Store                | #Store/2         | 202-2        | Store      | 4`);
    expect(scie.rows('Space')).toEqual(
      spaces.map((row) => ({
        ...OURS,
        ...row,
        ...(row['Space Name'] !== 'Porch' && PLANNED),
        'Space ID Pick': `${row['Space ID']},${row['External Name ID']}`,
      })),
    );
  });

  test('has all the columns, and lacks only codes', () => {
    expect(scie.book.SheetNames.map((name) => scie.header(name).length)).toEqual([25, 11, 28, 28]);
    expect(scie.widths('Facility')).toEqual([14, 28, 28, 28, 28, 12, 15, 15, 14, 12, 28]);
    expect(scie.findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^scie.xlsx asks for OmniClass/),
    ]);
  });
});

const FLOORS = [storey('A', { elevation: -3 }), storey('B')];

test.each<[string, Brief, (number | undefined)[]]>([
  [
    'no factor',
    { environments: [room('a', 10, { place: 'A' }), room('b', 30, { place: 'B' })] },
    [undefined, undefined],
  ],
  [
    'a floor without areas',
    {
      project: { grossing: { factor: 2 } },
      environments: [room('a', 10, { place: 'A' }), room('b', undefined, { place: 'B' })],
    },
    [20, undefined],
  ],
  [
    'a suite that is built three times: 120 + 60',
    {
      environments: [
        department('Flat', { quantity: 3, grossing: { allowance: 60 } }),
        room('a', 10, { parent: 'Flat', place: 'A' }),
        room('b', 30, { parent: 'Flat', place: 'B' }),
      ],
    },
    [45, 135],
  ],
  [
    'a factor on nothing',
    { environments: [room('a', 0, { place: 'A', grossing: { factor: 2 } }), room('b', 30, { place: 'B' })] },
    [0, 30],
  ],
])('the gross areas of the floors, with %s', async (_, brief, expected) => {
  const { column } = await scieOf({ ...brief, environments: [...FLOORS, ...(brief.environments ?? [])] });
  expect(column('Floor', 'Interior Gross Area')).toEqual(expected);
  expect(column('Floor', 'Floor Elevation Units')).toEqual([undefined, undefined]);
});

test('a height below 0 is left out', async () => {
  const { column } = await scieOf({
    environments: [room('Lab', 9, { height: 3 }), room('Pit', 9)],
    needs: [{ id: 'low', name: 'Height', kind: 'property', subject: 'Pit', property: 'height', minimum: -2 }],
  });
  expect(column('Space', 'Space Usable Height')).toEqual([3, undefined]);
});

test('what the source lacks is said once, and text is cut to the length of its column', async () => {
  const { rows, findings } = await scieOf({
    areaUnit: 'ft2',
    areaBasis: 'gross',
    contact: { ...SCHOOL.contact, role: undefined, town: undefined, street: 's'.repeat(255), region: 'r'.repeat(51) },
    environments: [room('Lab', 90, { type: 'Wet', height: 9 }), room('Hall', 9, { classification: '13' })],
    types: [{ id: 'Wet', kind: 'space', classification: '14' }],
  });
  expect(findings.map(({ message, remedy }) => `${message} ${remedy}`)).toEqual([
    'scie.xlsx needs a full contact, which the source lacks. It says "Not stated". Set contact.role, contact.town in the mapping.',
    'scie.xlsx needs a floor for every room, which the source lacks. It says "Unassigned". Set the field `storey` in the mapping.',
    expect.stringContaining(`says "${'r'.repeat(49)}…"`),
  ]);
  expect(rows('Contact')).toMatchObject([{ 'Contact Role': 'Not stated', 'Address Street': 's'.repeat(255) }]);
  expect(rows('Space')[0]).toMatchObject({
    'Space Usable Height Units': 'feet',
    'Interior Plannable Area Units': 'squarefeet',
    'Calculation Method': 'Programmed gross area',
  });
});
