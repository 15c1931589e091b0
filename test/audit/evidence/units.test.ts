import { expect, test } from 'vitest';
import { unitEvidenceOf } from '../../../src/audit/evidence/units.ts';
import { audited, COUNTED, counted, type Given, list, many, PLAIN, person, placeText } from '../../support/audit.ts';

async function unitsIn(given: Given) {
  const { table, evidence } = await audited(given);
  const { notes, ...rest } = unitEvidenceOf(table, table.lines, evidence.workbook);
  return { ...rest, notes: notes.map(({ place, unit }) => `${placeText(place)} ${unit}`) };
}

const LAB = list('Lab | 30');
const SIDES = 'fields: { name: Room, width: W*, length: L* }';
const lookingUp = (take: string) =>
  person(
    { Rooms: 'Room | Kind\nLab | K', Kinds: `Key | ${take}\nK | 30` },
    `fields: { name: Room, unitArea: { header: Kind, lookup: { sheet: Kinds, key: Key, take: ${take} } } }`,
  );

test.each([
  ['a header', person('Room | Sum m²\nLab | 30', 'fields: { name: Room, totalArea: Sum* }')],
  ['a cell', person(list('Lab | 30 m²'))],
  ['a field', person(LAB, 'fields: { name: Room, unitArea: { header: Area, unit: m2 } }')],
  ['a column that is looked up', lookingUp('Size m²')],
  ['the header of the widths', person('Room | W (m) | L\nHall | 5 | 6', SIDES)],
  ['a cell of the lengths', person('Room | W | L\nHall | 5 | 6 m\nWard | 5 | 6', SIDES)],
])('%s names the unit, and no note is needed', async (_, given) => {
  expect(await unitsIn(given)).toEqual({ inColumns: true, notes: [], isBySheet: false, usualRoom: 0 });
});

test.each([
  ['plain sides', person('Room | W | L\nHall | 5 | 6', SIDES)],
  ['a plain column that is looked up', lookingUp('Size')],
  ['a length in the header of the areas', person('Room | X (mm)\nLab | 30', 'fields: { name: Room, unitArea: X* }')],
])('%s name no unit', async (_, given) => {
  expect(await unitsIn(given)).toEqual({ inColumns: false, notes: [], isBySheet: false, usualRoom: 30 });
});

const filler = (count: number) => many(count, () => 'Text');

test.each([
  ['above and below the table', `In sq ft\n${LAB}\n | | 30 m²`, ['A1 ft2', 'C4 m2']],
  ['in a line', `${LAB} | In sq ft`, []],
  ['in a part of a text', `Site (900 m²), flat\n${LAB}`, ['A1 m2']],
  ...['1 m² = 10.76 sq ft', 'm² to sq ft', 'm² or sq ft', 'm²/sq ft', '3 m'].map((text) => [
    `in "${text}"`,
    `${text}\n${LAB}`,
    [],
  ]),
  ['on a sheet of notes', { Rooms: LAB, Notes: `${filler(59)}\nIn sq ft` }, ['Notes!A60 ft2']],
  ['on a longer sheet', { Rooms: LAB, Notes: `${filler(60)}\nIn sq ft` }, []],
  ['here and on another sheet', { Rooms: `In m²\n${LAB}`, Notes: 'In sq ft' }, ['A1 m2']],
  ['among many other rows', `In m²\n${filler(59)}\nIn sq ft\n${filler(60)}\nIn m²\n${LAB}`, ['A1 m2', 'A122 m2']],
] as [string, Given['sheets'], string[]][])('the notes of a unit %s', async (_, sheets, notes) => {
  expect((await unitsIn(person(sheets, PLAIN, '{ when: { blank: name }, is: ignore }'))).notes).toEqual(notes);
});

test.each([
  ['square feet', ['Info!A2 ft2']],
  ['', []],
])('only the cell that the mapping points at is a note: "%s"', async (text, notes) => {
  const given = {
    ...person({ Rooms: `In m²\n${LAB}`, Info: `Units\n${text}` }),
    units: '{ area: m2, from: { sheet: Info, area: Units } }',
  };
  expect(await unitsIn(given)).toMatchObject({ inColumns: false, isBySheet: false, notes });
});

test('the usual room is the median of one room, to two digits', async () => {
  expect((await unitsIn(person(counted('A | 9 | 5\nB | 9 | 126\nC | 9 | 900'), COUNTED))).usualRoom).toBe(130);
});
