import { describe, expect, test } from 'vitest';
import { assign } from '../../src/compare/matching/assign.ts';
import { evidenceFor, type Grounds } from '../../src/compare/matching/evidence.ts';
import { numberingOf } from '../../src/compare/matching/numbering.ts';
import { placesOf } from '../../src/compare/matching/places.ts';
import { matchesSaid } from '../../src/compare/matching/said.ts';
import {
  type Match,
  parseMatches,
  spaceFinder,
  withMatches,
  writeMatches,
} from '../../src/compare/matching/settled.ts';
import { offeredIn, wantedIn } from '../../src/compare/matching/sides.ts';
import type { Space } from '../../src/design/design.ts';
import {
  type Brief,
  bounded,
  building,
  type Draft,
  department,
  idOf,
  modelFrom,
  room,
  storey,
} from '../support/programs.ts';
import { checked, having, space } from './spaces.ts';

// The steps by which a room finds its space.

const wantedOf = (environments: Draft[], rest: Brief = {}) => wantedIn(modelFrom({ environments, ...rest }));
const offeredOf = (spaces: Space[]) => offeredIn({ spaces, isFurnished: false });

/** Lines as `number name area`, where `-` is nothing. */
function listed(text: string) {
  return text.split('; ').map((line, at) => {
    const [number, name, area] = line.split(' ').map((part) => (part === '-' ? undefined : part));
    return { id: `${at}`, number, name, area: area ? Number(area) : undefined };
  });
}
const roomsIn = (text: string) => listed(text).map(({ id, area, ...rest }) => room(id, area, rest));
const spacesIn = (text: string) => listed(text).map(({ id, area, ...rest }) => space(id, area, rest));

describe('the two sides', () => {
  test.each([
    ['101', 'Office', ['101'], 'office'],
    ['Office', '101', ['101'], 'office'],
    ['WC', '1', ['1'], 'wc'],
    ['Suite', 'Office', ['Suite'], 'office'],
    ['A1', 'B2', ['A1'], undefined],
    ['101 Office', undefined, ['101'], 'office'],
    ['Office ABC-1.01a', 'Office ABC-1.01a', ['Office ABC-1.01a', 'ABC-1.01a'], 'office'],
    ['East', 'B12 Office', ['East', 'B12'], 'office'],
    ['7', '101 Office', ['7'], undefined],
    [undefined, 'Office 2', [], 'office'],
    [undefined, 'Office12', [], undefined],
    [undefined, '12pax Office', [], undefined],
  ])('a space with the Name %s and the LongName %s has the numbers %j', (number, name, numbers, letters) => {
    const [offered] = offeredOf([space('a', 9, { number, name })]);
    expect(offered.numbers).toEqual(numbers);
    if (letters) expect(offered.name.letters).toBe(offeredOf([space(letters)])[0].name.letters);
    if (letters && name !== 'Office 2') expect(offered.name.label).toBe('');
  });

  test('a space has the ids and departments that its properties give', () => {
    const ids = ['External Room ID', 'Program ID', 'Room ID', 'ID'];
    const departments = ['Department', 'Dept', 'Abteilung', 'Bereich', 'Afdeling', 'Departamento', 'Service'];
    const properties = Object.fromEntries([...ids, ...departments, 'Other'].map((name) => [name, name]));
    expect(offeredOf([space('a', 9, { ...having(properties), groups: ['Zone'] })])).toMatchObject([
      { keys: ids, groups: ['Zone', ...departments], type: undefined },
    ]);
  });

  test("a room has the numbers of its source, and ufpor's own only as ids", () => {
    // The SHA-256 of "a" starts with ca978, of "b" with 3e23e, and of "c" with 2e7d2.
    const environments = [
      room('a', 100, { number: undefined, quantity: 2 }),
      ...['b', 'c'].map((id) => room(id, undefined, { number: '1' })),
      room('d', 0, { number: 'X-ABCD' }),
      room('e', 0, { number: '5', quantity: 2 }),
      ...['17', 'K17', '17K'].map((key) => room(key, 0, { number: undefined, key })),
    ];
    const wanted = wantedOf(environments, { areaUnit: 'ft2' });
    expect(wanted.map(({ numbers, ownIds, keys }) => [numbers, ownIds.slice(1), keys].join('|'))).toEqual([
      '|R-CA97|',
      '|R-CA97-2|',
      '1|1-3E23E|',
      '1|1-2E7D2|',
      'X-ABCD||',
      '5||',
      '5,5-2||',
      '||17',
      'K17||K17',
      '17K||17K',
    ]);
    expect(wanted[0]).toMatchObject({ areaM2: expect.closeTo(9.290304, 6), type: undefined });
  });
});

describe('a numbering', () => {
  const numbering = (rooms: string, spaces: string) => {
    const [wanted, offered] = [wantedOf(roomsIn(rooms)), offeredOf(spacesIn(spaces))];
    return { wanted, offered, found: numberingOf(wanted, offered, 'numbers') };
  };

  test.each([
    ['A.01', 'a-001', 'a.1'],
    ['B.00', 'B0', 'b.0'],
    ['AB.100', 'ab100', 'ab.100'],
    ['1.01', '0101', '101'],
    ['1.1', '1.100', '1.1'],
    ['1.02', '01.020', '1.02'],
    ['R-101', '101', '101'],
    ['G.01', '001', '1'],
    ['A-1.123', '0123', '123'],
    ['3112', '12', '12'],
    ['1.10', '1.2', undefined],
    ['A', 'B', undefined],
  ])('has %s and %s as %s', (mine, theirs, key) => {
    const { wanted, offered, found } = numbering(`${mine} Office`, `${theirs} Office`);
    expect([found?.keysOf(wanted[0])[0], found?.keysOf(offered[0])[0]]).toEqual([key, key]);
  });

  test.each([
    ['two names bear it out', '1 Office; 2 Store', '1 Office; 2 Store', true],
    ['one does', '1 Office; 2 Zorb', '1 Office; 2 Quix', false],
    ['two areas are within a tenth', '1 Zorb 100; 2 Blip 100', '1 Quix 109; 2 Flum 91', true],
    ['one is further off', '1 Zorb 100; 2 Blip 100', '1 Quix 111; 2 Flum 91', false],
    [
      'only half of the pairs bear it out',
      '1 Office; 2 Store; 3 Zorb; 4 Blip',
      '1 Office; 2 Store; 3 Quix; 4 Flum',
      false,
    ],
    ['the names are of other kinds', '1 Office', '1 Kitchen', undefined],
    ["the room's name is another space's", '1 Zorb', '1 Quix; 2 Zorb', undefined],
    ["the space's name is another room's", '1 Zorb; 2 Quix', '1 Quix', undefined],
    ['the space has no name', '1 Zorb', '1 -; 2 Zorb', false],
    ['one of two spaces of the number may be it', '1 Office 9', '1 Kitchen 9; 1 Quix', false],
    ['two agree against one', '1 Office; 2 Store; 3 Sauna', '1 Office; 2 Store; 3 Kitchen', true],
    ['two agree against one, but by chance', '1 Office; 2 Office; 3 Sauna', '1 Office; 2 Office; 3 Kitchen', undefined],
    [
      'they agree just as much as they contradict',
      '1 Office; 2 Office; 3 Sauna',
      '1 Office; 2 Office; 3 Kitchen; 4 Hall',
      undefined,
    ],
    ['200 spaces have the number', '1 Office', Array(200).fill('1 Office').join('; '), false],
    ['201 have', '1 Office', Array(201).fill('1 Office').join('; '), undefined],
  ])('is confirmed, unconfirmed or absent where %s', (_, rooms, spaces, isConfirmed) => {
    expect(numbering(rooms, spaces).found?.isConfirmed).toBe(isConfirmed);
  });

  test.each([
    ['one more pair', 'A1 Zorb; B2 Blip', 'A1 -; 2 -', 'a.1'],
    ['two more pairs', 'A1 Zorb; B2 Blip; B3 Flum', 'A1 -; 2 -; 3 -', '1'],
    ['one more name', 'A1 Zorb; B2 Blip', 'A1 -; 2 Blip', '1'],
    [
      'two more pairs, of which one contradicts',
      'A1 Zorb; A2 Blip; B3 Office; B4 Flum',
      'A1 Zorb; A2 Blip; 3 Kitchen; 4 -',
      'a.1',
    ],
  ])('is looser only if that explains more: %s', (_, rooms, spaces, key) => {
    const { wanted, found } = numbering(rooms, spaces);
    expect(found?.keysOf(wanted[0])).toEqual([key]);
  });

  test('knows which numbers are unique on both sides, and takes ids only as they are', () => {
    const { wanted, found } = numbering(
      '1 Office; 2 Store; 2 Store; 3 Hall; 4 Gym',
      '1 Office; 2 Store; 3 Hall; 3 Hall',
    );
    expect(wanted.map((each) => found?.isUnique(each))).toEqual([true, false, false, false, true]);
    const byId = (id: string) =>
      numberingOf(wantedOf([room('Lab', 9, { key: 'K-1' })]), offeredOf([space('Lab', 9, having({ ID: id }))]), 'keys');
    expect([!!byId('k01'), !!byId('1')]).toEqual([true, false]);
  });
});

describe('places', () => {
  /** Storeys as `name:room,room`, the model's from 3 m under the ground upwards. Gives the model's storey for each. */
  function storeysFor(mine: string, theirs: string) {
    const parsed = (text: string) =>
      text
        .split('; ')
        .map((each) => each.split(':'))
        .map(([name, rooms = 'Bay,Bay']) => ({ name, rooms: rooms.split(',') }));
    const wanted = wantedOf(
      parsed(mine).flatMap(({ name, rooms }) => [
        storey(name),
        ...rooms.map((each, at) => room(name + at, 9, { name: each, place: name })),
      ]),
    );
    const storeys = parsed(theirs).map(({ name, rooms }, at) => ({ name, rooms, elevation: 3 * at - 3 }));
    const offered = offeredOf(
      storeys.toReversed().flatMap((each) => each.rooms.map((name) => space(name, 9, { storey: each }))),
    );
    const places = placesOf(wanted, offered);
    return parsed(mine).map(({ name }) => {
      const one = wanted.filter((each) => each.storey?.id === name)[0];
      if (places.storey(one, offered[0]) === undefined) return '?';
      return offered.find((other) => places.storey(one, other))?.space.storey?.name ?? '-';
    });
  }

  test.each([
    ['by name', 'Level 1; Podium', 'LEVEL 1; Ground; podium', ['LEVEL 1', 'podium']],
    ['by level', 'Basement; Ground; Third floor', 'UG; EG; 1. OG', ['UG', 'EG', '-']],
    ['by height around the ground', 'Basement; Ground; First', 'Red; Green; Blue', ['Red', 'Green', 'Blue']],
    ['by height beside a named one', 'Ground; Second floor; Third floor', 'Red; Green; 3. OG', ['-', 'Green', '3. OG']],
    ['with a roof that counts no storeys', 'Ground; Roof', 'Red; Green; Dach', ['Green', 'Dach']],
    ['not with a roof that the model lacks', 'Ground; Roof', 'EG', ['EG', '?']],
    ['where the program calls the ground 1', 'B1; L1; L2', 'UG; EG; 1. OG', ['UG', 'EG', '1. OG']],
    ['where the model does', 'UG; EG; 1. OG', 'B1; L1; L2', ['B1', 'L1', 'L2']],
    ['as the rooms tell', 'L1:Gym', 'EG:Gym; 1. OG', ['EG']],
    ['and else as they are', 'L1:Gym', 'EG; 1. OG', ['1. OG']],
    [
      'never shifted where both have a ground',
      'Ground:Gym; First:Lab; Second:Hall',
      'EG; 1. OG:Gym; 2. OG:Lab; 3. OG:Hall',
      ['EG', '1. OG', '2. OG'],
    ],
    [
      'nor the other way',
      'Ground; First:Gym; Second:Lab; Third:Hall',
      'EG:Gym; 1. OG:Lab; 2. OG:Hall',
      ['EG', '1. OG', '2. OG', '-'],
    ],
    [
      'by most of the rooms that have a name of their own',
      'Podium:Gym,Lab,Hall; Garden:Sauna',
      'EG:Gym,Sauna; 1. OG:Lab,Hall',
      ['1. OG', 'EG'],
    ],
    ['but not by namesakes', 'Podium:Gym,Gym; Garden:Lab; Deck:Hall', 'EG:Gym,Lab,Lab', ['?', '?', '?']],
  ])('storeys are the same %s', (_, mine, theirs, expected) => {
    expect(storeysFor(mine, theirs)).toEqual(expected);
  });

  const GROUPS = [
    department('Clinic'),
    ...['Ward 1', 'Ward 2'].map((id) => department(id, { parent: 'Clinic' })),
    ...['Administration', 'Office', 'Large office', 'Staff kitchen'].map((id) => department(id)),
  ];

  test.each<[string | undefined, string[], boolean | undefined]>([
    ['Ward 1', ['CLINIC'], true],
    ['Ward 1', ['Clinic', 'Ward 1'], true],
    ['Ward 1', ['Ward 1', 'Ward 2'], true],
    ['Ward 1', ['Clinic', 'Ward 2'], false],
    ['Ward 1', ['Admin'], false],
    ['Ward 1', ['Zorb 1'], undefined],
    ['Clinic', ['Ward 1'], false],
    ['Administration', ['Admin'], true],
    ['Large office', ['Offices'], false],
    ['Staff kitchen', ['Kitchen'], true],
    [undefined, ['Clinic'], undefined],
  ])('a room of %s and a space in %j agree: %s', (parent, groups, expected) => {
    const wanted = wantedOf([
      room('it', 9, { parent }),
      ...GROUPS,
      ...GROUPS.map(({ id }) => room(`in ${id}`, 9, { parent: id })),
    ]);
    const offered = offeredOf([space('it', 9, { groups })]);
    expect(placesOf(wanted, offered).department(wanted[0], offered[0])).toBe(expected);
  });

  test('buildings are the same by name or by letter, and places have the same keys on both sides', () => {
    const wanted = wantedOf([
      ...['Block A', 'Block B', 'Annex'].map((id) => building(id)),
      storey('Ground', { parent: 'Block A' }),
      department('Wing'),
      department('Clinic', { parent: 'Wing' }),
      room('a', 9, { place: 'Ground', parent: 'Clinic' }),
      ...['Block B', 'Annex', undefined].map((place) => room(`in ${place}`, 9, { place })),
    ]);
    const offered = offeredOf([
      ...['Haus A', 'Haus B', 'Zorb'].map((name) =>
        space(name, 9, { storey: { name: 'EG', elevation: 0, building: name }, groups: ['Wing', 'Clinic'] }),
      ),
      space('nowhere'),
    ]);
    const places = placesOf(wanted, offered);
    expect(offered.map((each) => places.building(wanted[0], each))).toEqual([true, false, undefined, undefined]);
    expect(places.building(wanted[3], offered[0])).toBeUndefined();
    const [here, nowhere] = [
      ['clinic\nGround', 'clinic', 'Ground'],
      ['\n', '', ''],
    ];
    expect([wanted[0], offered[0], wanted[3], offered[3]].map((side) => places.keys.map((key) => key(side)))).toEqual([
      here,
      here,
      nowhere,
      nowhere,
    ]);
  });
});

describe('the evidence', () => {
  interface Given {
    number?: 'unique' | 'shared' | 'confirmed';
    key?: true;
    storey?: boolean;
    building?: boolean;
    department?: boolean;
    types?: [mine?: string, theirs?: string];
    area?: number;
    isPart?: true;
  }
  function evidenceOf(mine: string, theirs: string, { number, key, types = [], area = 10, isPart, ...agreed }: Given) {
    const [wanted] = wantedOf([room(mine, 10, { type: types[0] && 't' })], {
      types: [{ id: 't', kind: 'space', name: types[0] ?? 't' }],
    });
    const [offered] = offeredOf([space('1', area, { name: theirs, type: types[1], partOf: isPart && space('whole') })]);
    const shared = {
      keysOf: (side: unknown) => ['1', side === wanted ? 'a' : 'b'],
      isUnique: () => number === 'unique',
      isConfirmed: number === 'confirmed',
    };
    const places = {
      storey: () => agreed.storey,
      building: () => agreed.building,
      department: () => agreed.department,
      keys: [],
    };
    const found = evidenceFor(wanted, offered, {
      numbers: number && shared,
      keys: key && shared,
      places,
    } satisfies Grounds);
    return found && [Number(found.weight.toFixed(2)), found.by, found.doubt].filter(Boolean).join(' | ');
  }

  test.each<[string, string, Given, string | undefined]>([
    ['Office', 'Offices', {}, '100 | name'],
    ['Office', 'Offfice', {}, '90 | name'],
    ['WC', 'Toilet', {}, '75 | name'],
    ['Office', "Director's office", {}, '35 | name'],
    ['Office 1', 'Office 1', {}, '106 | name'],
    ['Office 1', 'Office 2', {}, '94 | name'],
    ['Office 1', 'Office', { isPart: true }, '98 | name'],
    ['Office', 'Office 1', { types: ['Office'] }, '103 | name'],
    ['Zorb', 'Office', { types: ['Office'] }, '25 | type'],
    ['Office', 'Zorb', { types: [undefined, 'Office'] }, '25 | type'],
    ['Zorb', 'Quix', { types: ['Office', 'Office'], number: 'shared' }, '175 | number, type'],
    ['Zorb', 'Quix', { types: ['Office', 'Kitchen'] }, undefined],
    [
      'Office',
      'Office',
      { number: 'shared', storey: true, building: true, department: true },
      '298 | number, name, storey, building, department',
    ],
    ['Office', 'Office', { number: 'shared', storey: false }, '84 | name'],
    ['Office', 'Office', { number: 'unique', storey: false }, '234 | number, name'],
    ['Office', 'Office', { number: 'shared', building: false }, '4.2 | name | the space is in another building'],
    ['Office', 'Office', { department: false }, '4.2 | name | the space is in another department'],
    ['Office', 'Office', { number: 'shared', department: false }, '234 | number, name'],
    ['Office', 'Kitchen', { number: 'confirmed' }, undefined],
    ['Office', 'Kitchen', { key: true }, '400 | id'],
    ['Office', 'Zorb', { number: 'shared' }, '1.5 | number | they have nothing in common except their number'],
    ['Office', 'Zorb', { number: 'confirmed' }, '30 | number'],
    ['Kitchenette', 'Kitchen', { number: 'shared' }, '40 | number'],
    ['Kitchenette', 'Kitchen', { area: 15 }, '0.5 | their names are only similar'],
    ['Kitchenette', 'Kitchen', { area: 0 }, '0.5 | their names are only similar'],
    ['Kitchenette', 'Kitchen', { area: 15.1 }, undefined],
    ['Kitchenette', 'Kitchen', { area: 6.6 }, undefined],
    ['Zorb', 'Жщюя', {}, '0.05 | their names are in different scripts, and one is not known'],
    ['Zorb', 'Жщюя', { types: ['Office', 'Office'] }, '25 | type'],
    ['Zorb', '', {}, undefined],
  ])('for %s being %s, with %j, is %s', (mine, theirs, given, expected) => {
    expect(evidenceOf(mine, theirs, given)).toBe(expected);
  });
});

describe('the assignment', () => {
  const placesOfSpaces = ({ rooms }: ReturnType<typeof checked>) =>
    rooms.map((each) => each.space?.globalId.slice(1) ?? '-').join(' ');

  test.each<[string, string, Draft | undefined, string]>([
    ['the nearest area', '- Office 11; - Office 10.2; - Office 9.7', undefined, '1'],
    ['the nearest that is wrong', '- Office 30; - Office 12; - Office 5', undefined, '1'],
    ['an unknown area before a wrong one', '- Office 11; - Office', undefined, '1'],
    ['one that fits before an unknown one', '- Office; - Office 90', { minimum: 10 }, '1'],
    ['one at its minimum before a nearer one', '- Office 11; - Office 12', { minimum: 12 }, '1'],
    ['one at its maximum before a nearer one', '- Office 9; - Office 8', { maximum: 8 }, '1'],
  ])('takes for a room of 10 m² %s', (_, spaces, bounds, expected) => {
    const brief = { environments: roomsIn('- Office 10'), needs: bounds ? [bounded('0', 'area', bounds)] : [] };
    expect(placesOfSpaces(checked(brief, spacesIn(spaces)))).toBe(expected);
  });

  test("goes by ufpor's own ids first: the GlobalId, then a property, then the number that it made up", () => {
    const brief = { environments: [room('a', 9, { number: undefined, name: 'Office' })] };
    const spaces = [
      space('Office', 9),
      space('R-CA97', 9, { name: 'Sauna' }),
      space('Gym', 9, having({ ID: idOf('a') })),
      space('Hall', 9, { globalId: idOf('a') }),
    ];
    const taken = (count: number, matches?: Match[]) =>
      checked(brief, spaces.slice(0, count), { matches }).rooms.map(
        (each) => `${each.space?.name} by ${each.matchedBy}`,
      );
    expect([4, 3, 2, 1].flatMap((count) => taken(count))).toEqual([
      'Hall by id',
      'Gym by id',
      'Sauna by id',
      'Office by name',
    ]);
    const word = (name: string, same: boolean, line = 'a') => ({ room: line, space: { name }, same });
    expect(taken(4, [word('Hall', false), word('Sauna', true, 'other')])).toEqual(['Gym by id']);
    expect(taken(4, [word('Gym', true), word('Sauna', true), word('Gone', true)])).toEqual(['Sauna by your word']);
  });

  // With 501 on each side there are more pairs than one assignment weighs. The fillers have nothing in common.
  function pairsAmongMany(rooms: string, spaces: string) {
    const [wanted, offered] = [wantedOf(roomsIn(rooms)), offeredOf(spacesIn(spaces))];
    const [otherRoom, otherSpace] = [wantedOf(roomsIn('- Zorb'))[0], offeredOf(spacesIn('- Quix'))[0]];
    const many = <T>(side: T) => Array.from({ length: 501 }, () => ({ ...side }));
    const grounds = {
      numbers: numberingOf(wanted, offered, 'numbers'),
      places: placesOf(wanted, offered),
      fits: () => true,
      isRuledOut: () => false,
    };
    const pairs = assign([...wanted, ...many(otherRoom)], [...offered, ...many(otherSpace)], grounds);
    return wanted
      .map(
        (each) =>
          pairs
            .filter((pair) => pair.wanted === each)
            .map((pair) => pair.offered.space.globalId.slice(1))
            .join() || '-',
      )
      .join(' ');
  }

  test.each([
    ['number and kind', '1 Office 9; 2 Office 20', '2 Office 9; 1 Office 20', '1 0'],
    ['letters', '- Blip 9; - Flum 9', '- Flum 9; - Blip 9', '1 0'],
    ['kind', '- WC; - Office', '- Büro; - Toilet', '1 0'],
    ['number alone', '1 Blip; 2 Flum', '2 -; 1 -', '1 0'],
    ['what is in doubt, last', '1 Blip', '1 Flum', '0'],
    ['names before what is in doubt', '- Kitchenette; - Kitchen', '- Kitchen', '- 0'],
  ])('sorts a very large building by %s', (_, rooms, spaces, expected) => {
    expect(pairsAmongMany(rooms, spaces)).toBe(expected);
  });

  test.each([
    ['spaces', [10, 20], [30, 20, 10, 5], '10→10 20→20'],
    ['rooms', [30, 20, 10, 5], [20, 10], '10→10 20→20'],
    ['neither', [30, 10], [5, 40], '10→5 30→40'],
  ])('pairs very many namesakes in the order of their areas, with %s to spare', (_, rooms, spaces, expected) => {
    const wanted = wantedOf(rooms.map((area) => room(`${area}`, area, { name: 'Office', quantity: 260 })));
    const offered = offeredOf(spaces.flatMap((area) => Array.from({ length: 260 }, () => space('Office', area))));
    const pairs = assign(wanted, offered, {
      places: placesOf(wanted, offered),
      fits: (a, b) => a.areaM2 === b.areaM2,
      isRuledOut: () => false,
    });
    expect(pairs.map((pair) => `${pair.wanted.areaM2}→${pair.offered.areaM2}`)).toEqual(
      expected.split(' ').flatMap((pair) => Array(260).fill(pair)),
    );
  });
});

describe("a user's word", () => {
  const brief = {
    environments: [
      ...['A', 'B'].flatMap((id) => [
        department(id),
        room(`store ${id}`, 5, { name: 'Store', number: `${id}1`, parent: id }),
      ]),
      room('tea', 8, { name: 'Kitchenette', number: undefined, quantity: 3 }),
    ],
  };
  const spaces = spacesIn('A1 Store 5; B1 Store 5; 3 Kitchenette 8; 4 Kitchen 8');
  const saying = (text: string) =>
    matchesSaid(text, modelFrom(brief), { spaces, isFurnished: false }, checked(brief, spaces).rooms);
  const reference = (at: number) => ({ globalId: `g${at}`, number: spaces[at].number, name: spaces[at].name });

  test.each([
    ['tea=g3', 'tea', 3, true],
    [' b1 = a1 ', 'store B', 0, true],
    ['Kitchenette=Kitchen', 'tea', 3, true],
    ['A/Store= none', 'store A', 0, false],
    ['tea=none', 'tea', 3, false],
  ])('%s is understood', (text, line, at, same) => {
    expect(saying(text)).toEqual([{ room: line, space: reference(at), same }]);
  });

  test.each([
    ['tea', 'it lacks a room or a space'],
    ['tea= ', 'it lacks a room or a space'],
    [' =3', 'it lacks a room or a space'],
    ['Store=3', 'several rooms are called "Store". Give the number, or DEPARTMENT/NAME'],
    ['a=b=3', 'the program has no room "a=b"'],
    ['tea=Store', 'several spaces are called "Store". Give the GlobalId'],
    ['tea=9', 'the model has no space "9"'],
  ])('%s is refused', (text, problem) => {
    expect(() => saying(text)).toThrow(`The match "${text}" cannot be settled: ${problem}.`);
  });

  test('is stored, and a broken file is refused with the reason', () => {
    const matches = [{ room: 'tea', space: reference(3), same: true }];
    expect(parseMatches('m.json', `\ufeff${writeMatches(matches)}`)).toEqual(matches);
    expect(writeMatches([])).toBe('{\n  "formatVersion": 1,\n  "matches": []\n}\n');
    expect(() => parseMatches('m.json', '{')).toThrow(/^m.json is not a list of settled matches: .*JSON/);
    expect(() => parseMatches('m.json', '{"formatVersion":1,"matches":[{}]}')).toThrow(
      'm.json is not a list of settled matches: matches.0.room: Invalid',
    );
    expect(() => parseMatches('m.json', '{"formatVersion":9}')).toThrow(/^m.json .*9/);
  });

  test.each<[string, Match, boolean, boolean]>([
    ['the same pair', { room: 'a', space: { globalId: 'g' }, same: false }, true, false],
    ['the same pair without a GlobalId', { room: 'a', space: { number: '1', name: 'LAB' }, same: true }, false, false],
    ['a namesake', { room: 'a', space: { globalId: 'h', number: '1', name: 'Lab' }, same: true }, false, true],
    ['another space', { room: 'a', space: { number: '2', name: 'Lab' }, same: true }, true, true],
    ['the space being another room', { room: 'b', space: { globalId: 'g' }, same: true }, true, false],
    ['that too, where it was ruled out', { room: 'b', space: { globalId: 'g' }, same: true }, false, true],
    ['the space not being another room', { room: 'b', space: { globalId: 'g' }, same: false }, true, true],
  ])('is kept or replaced after one about %s', (_, later, same, isKept) => {
    const earlier = { room: 'a', space: { globalId: 'g', number: '1', name: 'Lab' }, same };
    const unrelated = { room: 'z', space: { globalId: 'z' }, same };
    expect(withMatches([earlier], [unrelated, later])).toEqual([...(isKept ? [earlier] : []), unrelated, later]);
  });

  test.each<[Match['space'], string | undefined]>([
    [{ globalId: 'g1', number: 'A1', name: 'STORE' }, 'g1'],
    [{ globalId: 'g3', number: 'B1', name: 'Store' }, 'g1'],
    [{ globalId: 'x', number: '9', name: 'kitchen' }, 'g3'],
    [{ globalId: 'x', number: '9', name: 'Store' }, undefined],
    [{ globalId: 'g3', number: '4', name: 'Sauna' }, undefined],
    [{ globalId: 'g4' }, 'g4'],
    [{ number: '5' }, 'g4'],
    [{ number: '6' }, undefined],
  ])('about %j finds %s in a later model', (given, globalId) => {
    expect(spaceFinder([...spaces, space('4', 9, { number: '5', name: undefined })])(given)?.globalId).toBe(globalId);
  });
});
