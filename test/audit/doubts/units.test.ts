import {
  COUNTED,
  confirmed,
  counted,
  type Given,
  guess,
  list,
  many,
  PLAIN,
  person,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const FEET = 'Room | Area sf\nLab | 1000';
const ANY_AREA = 'fields: { name: Room, unitArea: Area* }';

testKind('header-unit', {
  asks: [
    [
      'square feet under a mapping in metres',
      person(FEET, ANY_AREA),
      `
      header-unit at B1 (reported as unit-conflict)
      "Area sf" (column B) says square feet, but the mapping says square metres. The areas were converted. Which is right?
      convert: The header, and the results are in square metres → 1/92.903
      set fields.unitArea: { header: Area*, unit: ft2 }
      ft2: The header, and the results are in square feet → 1/1000 ft2
      set units.area: ft2
      m2: The mapping: the figures are square metres → 1/1000
      set fields.unitArea: { header: Area*, unit: m2 }`,
    ],
  ],
  finds: [
    [
      'only the table that differs',
      {
        sheets: { A: 'Space | Size m²\nHall | 9', Rooms: FEET },
        tables: ['fields: { name: Space, unitArea: Size* }', ANY_AREA],
      },
      'B1',
    ],
  ],
});

testKind('row-unit', {
  asks: [
    [
      'one row',
      person('Room | Area | Unit\nLab | 30 | m2\nHall | 1000 | SF'),
      `
      row-unit at A3 about Unit
      "Hall" was read in square metres, although "Unit" (column C) names another unit. Which unit is it in?
      m2: In square metres → 2/1030
      ft2: In square feet → 2/122.903
      prepend rows: { when: { Unit: { is: SF, optional: true } }, is: line, fields: { unitArea: { header: Area, unit: ft2 } } }`,
    ],
    [
      'several rows',
      { ...person('Room | Area | Unit\nLab | 4 | m2\nHall | 6 | m2'), units: '{ area: ft2 }' },
      `
      row-unit at A2 about Unit
      "Lab" and "Hall" were read in square feet, although "Unit" (column C) names another unit. Which unit are they in?
      ft2: In square feet → 2/10 ft2
      m2: In square metres → 2/107.6391 ft2
      prepend rows: { when: { Unit: { is: m2, optional: true } }, is: line, fields: { unitArea: { header: Area, unit: m2 } } }`,
    ],
  ],
  spares: [
    [
      'a row that a total adds to others',
      person('Room | Area | Unit\nLab | 30\nHall | 100 | sf\nTotal | 130', PLAIN, TOTAL),
    ],
  ],
});

const LAB = list('Lab | 30');
const WARD = `In sq ft\n${list('Ward | 1000')}`;

testKind('sheet-unit', {
  asks: [
    [
      'one sheet of three',
      person({ East: `In m²\n${LAB}`, West: WARD, North: list('Shed | 5') }),
      `
      sheet-unit-west at West!A1 about West (this project only)
      "West" was read in square metres, like the other sheets, but says "In sq ft". Which unit is it in?
      m2: In square metres → 3/1035
      ft2: In square feet → 3/127.903
      set sheets: { except: West }
      append tables: { holds: spaces, fields: { name: Room, unitArea: { header: Area, unit: ft2 } }, sheets: West, optional: true }`,
    ],
  ],
  finds: [['one sheet of two', person({ East: LAB, West: WARD }), 'West']],
  spares: [
    ['sheets that all say it', person({ East: WARD, West: WARD })],
    ['a sheet that names both units', person({ East: LAB, West: `In m²\n${WARD}` })],
  ],
});

const withUnits = (units: string, given: Given): Given => ({ ...given, units: `{ ${units} }` });
const offices = (...areas: number[]) => list(many(areas.length, (at) => `Office | ${areas[at]}`));
const BOTH = `In m²\n${WARD}`;

testKind('unit', {
  asks: [
    [
      'a note that disagrees',
      person(WARD),
      `
      unit at A1 about In sq ft
      The areas were read as square metres, but the sheet says "In sq ft". Which unit are they in?
      m2: Square metres → 1/1000
      ft2: Square feet → 1/1000 ft2
      set units.area: ft2
      set units.note: In sq ft
      remove units.usualRoom`,
    ],
    [
      'a guess without any sign',
      guess(LAB),
      `
      unit at B1
      The sheet names no unit, and its areas were read as square metres. Are they square metres or square feet?
      m2: Square metres → 1/30
      set units.area: m2
      remove units.note
      set units.usualRoom: 30
      ft2: Square feet → 1/30 ft2
      set units.area: ft2
      remove units.note
      set units.usualRoom: 30`,
    ],
    [
      'a note that is gone',
      withUnits('area: ft2, note: In sq ft', confirmed(LAB)),
      `
      unit at B1
      The note "In sq ft" is gone. The sheet names no unit, and its areas were read as square feet. Are they square metres or square feet?
      ft2: Square feet → 1/30 ft2
      set units.area: ft2
      remove units.note
      set units.usualRoom: 30
      m2: Square metres → 1/30
      set units.area: m2
      remove units.note
      set units.usualRoom: 30`,
    ],
    [
      'rooms that have grown',
      withUnits('area: m2, usualRoom: 7', confirmed(LAB)),
      `
      unit at B1
      The usual room was 7 and is now 30. The sheet names no unit, and its areas were read as square metres. Are they square metres or square feet?
      m2: Square metres → 1/30
      set units.area: m2
      remove units.note
      set units.usualRoom: 30
      ft2: Square feet → 1/30 ft2
      set units.area: ft2
      remove units.note
      set units.usualRoom: 30`,
    ],
    [
      'a mapping without a unit',
      withUnits('', person(LAB)),
      `
      unit at B1 (reported as unit-assumed)
      The sheet names no unit, and its areas were read as square metres. Are they square metres or square feet?
      m2: Square metres → 1/30
      set units.area: m2
      remove units.note
      set units.usualRoom: 30
      ft2: Square feet → 1/30 ft2
      set units.area: ft2
      remove units.note
      set units.usualRoom: 30`,
    ],
  ],
  finds: [
    ['both units under a guess', guess(BOTH), 'In sq ft'],
    ['rooms in feet that have shrunk', withUnits('area: ft2, usualRoom: 121', confirmed(LAB)), 'B1'],
    ['five offices', guess(offices(12, 12, 12, 12, 12)), 'B1'],
    ['offices of which too few have a usual size', guess(offices(12, 12, 12, 12, 2, 2)), 'B1'],
    ['halls that would do in either unit', guess(list(many(6, () => 'Hall | 200'))), 'B1'],
    [
      'the first room where the areas have no column',
      guess('Room | W | L\nLab | 5 | 6', 'fields: { name: Room, width: W, length: L }'),
      'A2',
    ],
    ['a list with one area among blanks', guess(list('Lab | 30\nKiln')), 'B1'],
  ],
  spares: [
    ['six offices', guess(offices(12, 12, 12, 12, 12, 12))],
    ['three quarters of a usual size', guess(offices(12, 12, 12, 12, 12, 12, 2, 2))],
    [
      'three tenths that would do in feet',
      guess(list(`${many(7, () => 'Office | 12')}\n${many(3, () => 'Hall | 200')}`)),
    ],
    ['offices beside others without an area', guess(`${offices(12, 12, 12, 12, 12, 12)}\nOffice\nOffice\nOffice`)],
    ['lines of many offices', guess(counted(many(6, () => 'Office | 20 | 12')), COUNTED)],
    ["a person's unit", person(LAB)],
    ['a note that agrees', guess(`In m²\n${LAB}`)],
    ['both units once the draft is confirmed', confirmed(BOTH)],
    ['the note that gave the unit', withUnits('area: m2, note: In m²', guess(BOTH))],
    ['a note on one of two sheets', person({ East: LAB, West: WARD })],
    ['a header that names the unit', guess('In sq ft\nRoom | Area m²\nLab | 30', ANY_AREA)],
    [
      'a unit in another table',
      {
        ...guess({ A: LAB, B: 'Space | Size m²\nHall | 9' }),
        tables: [PLAIN, 'fields: { name: Space, unitArea: Size* }'],
      },
    ],
    ['a list without areas', guess(list('Lab'))],
    ['rooms four times as large', withUnits('area: m2, usualRoom: 7.5', guess(LAB))],
    ['rooms in metres that have shrunk', withUnits('area: m2, usualRoom: 300', confirmed(LAB))],
    ['rooms in feet that have grown', withUnits('area: ft2, usualRoom: 3', confirmed(LAB))],
  ],
});
