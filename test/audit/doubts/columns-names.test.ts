import {
  confirmed,
  type Given,
  guess,
  HEADING,
  many,
  NUMBERED,
  PLAIN,
  person,
  plainWith,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

/** Rooms with these names, and these texts in a further column. */
const table = (own: string, other: string, texts: string[], name = (at: number) => `Lab ${at}`) =>
  `${own} | Area | ${other}\n${many(texts.length, (at) => `${name(at)} | 10 | ${texts[at]}`)}`;
const namedFrom = (title: string, more = '') => `fields: { name: ${title}, unitArea: Area, ${more} }`;
const rival = (...texts: string[]) => guess(table('Alpha', 'Beta', texts), namedFrom('Alpha'));
const WORDS = ['Wet', 'Dry'];
const code = (at: number) => `L${at}`;

testKind('name-column', {
  asks: [
    [
      'two columns of words',
      rival(...WORDS),
      `
      name-column at A1 about Alpha, Beta
      The rooms were named from "Alpha" (column A). Which column has their names?
      column-a: "Alpha" (column A) → 2/20
      column-c: "Beta" (column C) → 2/20
      set fields.name: Beta`,
    ],
  ],
  finds: [
    ['codes beside a column of names', confirmed(table('Room', 'Name', WORDS, code)), 'Room, Name'],
    ['Japanese words', rival('室', '庫'), 'Alpha, Beta'],
    ['words in five of six lines', rival('Aaa', 'Bbb', 'Ccc', 'Ddd', 'Eee', ''), 'Alpha, Beta'],
    ['two words and a code', rival('Aaa', 'Bbb', 'C1'), 'Alpha, Beta'],
  ],
  spares: [
    ['words in four of five lines', rival('Aaa', 'Bbb', 'Ccc', 'Ddd', '')],
    ['a word and a code', rival('Aaa', 'Bb1')],
    ['two words in four lines', rival(...WORDS, ...WORDS)],
    ['amounts', rival('12 sqm', '14 sqm')],
    ['a confirmed column', { ...rival(...WORDS), drafted: 'confirmed' }],
    ['a column that is headed as names', guess(table('Room', 'Name', WORDS))],
    ['a column that is headed as flats', guess(table('Flat', 'Beta', WORDS), namedFrom('Flat'))],
    [
      'a column that gives something else',
      guess(table('Alpha', 'Beta', WORDS), namedFrom('Alpha', 'description: Beta')),
    ],
    ['codes beside other words', confirmed(table('Room', 'Beta', WORDS, code))],
    ["a person's codes", person(table('Room', 'Name', WORDS, code))],
  ],
});

const NUMBERS = ['A1', 'A2'];
const numbersIn = (filled: number) => Array.from({ length: 10 }, (_, at) => (at < filled ? code(at) : ''));

testKind('number-column', {
  asks: [
    [
      'room numbers',
      confirmed(table('Room', 'Room no', NUMBERS)),
      `
      number-column at C1 about Room no
      "Room no" (column C) was kept as a property, and the rooms have no numbers. Does it hold the room numbers?
      no: No → 2/20
      yes: Yes → 2/20
      set fields.number: { header: Room no, optional: true }`,
    ],
  ],
  finds: [
    ['numbers in eight of ten lines', confirmed(table('Room', 'Room no', numbersIn(8))), 'Room no'],
    ['the first of two columns', confirmed('Room | Area | Room no | Space id\nLab | 9 | A | B'), 'Room no'],
  ],
  spares: [
    ['numbers in seven of ten lines', confirmed(table('Room', 'Room no', numbersIn(7)))],
    ['a number that comes twice', confirmed(table('Room', 'Room no', ['A1', 'A1']))],
    ["a person's mapping", person(table('Room', 'Room no', NUMBERS))],
    ['rooms that have numbers', confirmed('Room | Area | Room no | No\nLab | 9 | A | B', NUMBERED)],
    ...['Code', 'Space', 'No. of rooms', 'Room staff no', 'Room type no'].map((title): [string, Given] => [
      `"${title}"`,
      confirmed(table('Room', title, NUMBERS)),
    ]),
  ],
});

const WINGS = ['East', 'West'];
const GROUPED = 'Room | Area | Zone | Wing\nLab | 9 | A | East\nHall | 5 | B';

testKind('grouping-column', {
  asks: [
    [
      'departments',
      person(table('Room', 'Department', WINGS)),
      `
      grouping-column-department at C1 about Department
      "Department" (column C) was kept as a property, and the rooms have no department. Does it name their departments?
      no: No → 2/20
      yes: Yes → 2/20
      set fields.department: { header: Department, optional: true }`,
    ],
    [
      'storeys that are named once',
      person(table('Room', 'Level', ['Low', '', 'Top'])),
      `
      grouping-column-level at C1 about Level
      "Level" (column C) was kept as a property, and the rooms have no storey. Does it name their storeys?
      no: No → 3/30
      yes: Yes → 3/30
      set fields.storey: { header: Level, optional: true, fill: down }`,
    ],
  ],
  finds: [
    [
      'storeys where the rooms have departments',
      person(GROUPED.replace('Zone', 'Level'), plainWith('department: Wing')),
      'Level',
    ],
    ['departments where the rooms have storeys', person(GROUPED, plainWith('storey: Wing')), 'Zone'],
  ],
  spares: [
    ['a single department', person(table('Room', 'Department', ['East', 'East']))],
    ['a longer header', person(table('Room', 'Department head', WINGS))],
    ['columns that are not wanted', person(table('Room', 'Department', WINGS), `otherColumns: ignore, ${PLAIN}`)],
    ['a room with a department', person(GROUPED, plainWith('department: Wing'))],
    ['a room with a zone', person(GROUPED, plainWith('zone: Wing'))],
    ['a room with a storey', person(GROUPED.replace('Zone', 'Level'), plainWith('storey: Wing'))],
  ],
});

const wings = (fields: string, ...texts: string[]) => person(table('Room', 'Wing', texts), plainWith(fields));

testKind('group-blank', {
  asks: [
    [
      'a department',
      wings('department: Wing', 'East', ''),
      `
      group-blank-department at A3 about Wing
      "Lab 1" has nothing in "Wing" (column C), and so no department. What does a blank there mean?
      none: No department → 2/20
      same: The same as above → 2/20
      set fields.department: { header: Wing, fill: down }`,
    ],
    [
      'a storey',
      wings('storey: Wing', 'Low', '', 'Top', ''),
      `
      group-blank-storey at A3 about Wing
      "Lab 1" and "Lab 3" have nothing in "Wing" (column C), and so no storey. What does a blank there mean?
      none: No storey → 4/40
      same: The same as above → 4/40
      set fields.storey: { header: Wing, fill: down }`,
    ],
  ],
  finds: [['a storey within a department', wings('storey: Wing, department: { value: All }', 'Low', ''), 'Wing']],
  spares: [
    ['a column that is filled down', wings('department: { header: Wing, fill: down }', '', 'East')],
    ['a blank that has a meaning', wings('department: { header: Wing, blank: Other }', 'East', '')],
    ['several levels of departments', wings('department: [Wing, { column: F }]', 'East', '')],
    ['a department that is named in each of its rows', wings('department: Wing', 'East', 'East', '')],
    ['an empty column', wings('department: Wing', '', '')],
    [
      'rooms under a heading',
      person('Room | Area | Wing\nAll\nLab | 9 | East\nHall | 5', plainWith('department: Wing'), HEADING),
    ],
  ],
});
