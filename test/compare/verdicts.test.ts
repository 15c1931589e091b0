import { describe, expect, test } from 'vitest';
import { uncheckable } from '../../src/compare/check.ts';
import { judge } from '../../src/compare/checks/result.ts';
import type { Boundary, Furnishing, Property, Space } from '../../src/design/design.ts';
import {
  adjacency,
  type Brief,
  bounded,
  type Draft,
  department,
  inCell,
  item,
  room,
  statement,
  storey,
} from '../support/programs.ts';
import { checked, drawnAt, having, said, space } from './spaces.ts';

/** A room and a space whose names are only alike, so that their match is in doubt. */
const [KITCHENETTE, KITCHEN] = [room('Kitchenette', 8, { number: undefined }), space('Kitchen', 8)];

test.each([
  [undefined, { status: 'unknown' }],
  [99.998, { status: 'violated' }],
  [99.9995, { status: 'satisfied', atBound: true }],
  [100.002, { status: 'satisfied' }],
  [200.001, { status: 'satisfied', atBound: true }],
  [200.003, { status: 'violated' }],
])('%s, where 100 to 200 is asked for, may be off by a hundred-thousandth', (found, verdict) => {
  expect(judge(found, { minimum: 100, maximum: 200 })).toEqual(verdict);
});

test('a check gives every result, room and department whole', () => {
  const environments = [
    storey('Ground'),
    department('Clinic'),
    room('Office', 20, { number: '1', parent: 'Clinic', place: 'Ground', quantity: inCell('C2', 2), height: 3 }),
    { ...KITCHENETTE, place: 'Ground' },
  ];
  const first = { name: 'First', elevation: 3 };
  const compliance = checked({ environments }, [
    space('1', 21, { name: 'Office', height: 2.5, heightFrom: 'its body', storey: first }),
    KITCHEN,
    space('Sauna', 9, { storey: { name: 'Ground', elevation: 0 } }),
  ]);
  const id = expect.stringMatching(/^[\da-f-]{36}$/);
  const office = { id, subject: '1', globalId: 'g1' };
  const kitchenette = { id, subject: 'Kitchenette', status: 'unknown', source: 'Kitchenette.name' };
  const roomOfOffice = {
    room: 'Office',
    number: '1',
    name: 'Office',
    department: 'Clinic',
    storey: 'Ground',
    programmed: 20,
  };
  expect(compliance).toEqual({
    formatVersion: 1,
    status: 'violated',
    areaUnit: 'm2',
    counts: { violated: 3, unknown: 2, manual: 1, satisfied: 1 },
    results: [
      {
        id,
        kind: 'count',
        subject: '1',
        status: 'violated',
        required: '2',
        found: '1',
        source: 'Rooms!C2',
        globalIds: ['g1'],
        message: 'Office: the program has 2 rooms, and the model 1.',
      },
      {
        ...office,
        kind: 'storey',
        status: 'manual',
        required: 'Ground',
        found: 'First',
        source: 'Office.name',
        message: 'Office: the program has it on the storey "Ground", and the model on "First".',
      },
      {
        ...kitchenette,
        kind: 'count',
        required: '1',
        found: '0',
        message: 'Kitchenette: the program has 1 room, and the model 0, or 1 with the matches in doubt.',
      },
      {
        ...kitchenette,
        kind: 'match',
        globalId: 'gKitchen',
        message: 'Kitchenette may be the space Kitchen "Kitchen", but their names are only similar.',
      },
      {
        ...office,
        kind: 'area',
        status: 'satisfied',
        atBound: true,
        required: '19 m² to 21 m²',
        found: '21 m², by its quantities',
        source: 'Office.unitArea',
        message: 'Office: the area must be 19 m² to 21 m²; it is 21 m², by its quantities.',
      },
      {
        ...office,
        kind: 'height',
        status: 'violated',
        required: 'at least 3 m',
        found: '2.5 m, by its body',
        source: 'Office.height',
        message: 'Office: the height must be at least 3 m; it is 2.5 m, by its body.',
      },
      {
        id,
        kind: 'area',
        subject: 'Clinic',
        status: 'violated',
        required: '38 m² to 42 m²',
        found: '21 m²',
        source: 'Clinic.name',
        globalIds: ['g1'],
        message: 'Clinic: the area must be 38 m² to 42 m²; it is 21 m².',
      },
    ],
    rooms: [
      {
        ...roomOfOffice,
        designed: 21,
        status: 'violated',
        matchedBy: 'number, name',
        space: { globalId: 'g1', number: '1', name: 'Office', storey: 'First' },
      },
      { ...roomOfOffice, status: 'missing' },
      {
        room: 'Kitchenette',
        name: 'Kitchenette',
        storey: 'Ground',
        programmed: 8,
        status: 'doubtful',
        doubt: 'their names are only similar',
        space: { globalId: 'gKitchen', number: 'Kitchen', name: 'Kitchen' },
      },
    ],
    departments: [
      { name: 'Clinic', programmed: 40, designed: 21 },
      { name: 'No department', programmed: 8, designed: null },
    ],
    unprogrammed: [{ number: 'Sauna', name: 'Sauna', areaM2: 9, globalId: 'gSauna' }],
    findings: [],
    questions: [],
    questionsWaiting: 0,
  });
});

test('a check of nothing is unchecked, and one of what cannot be read is rejected', () => {
  const empty = {
    formatVersion: 1,
    counts: { violated: 0, unknown: 0, manual: 0, satisfied: 0 },
    results: [],
    rooms: [],
    departments: [],
    unprogrammed: [],
    findings: [],
    questions: [],
    questionsWaiting: 0,
  };
  expect(checked({}, [])).toEqual({ ...empty, status: 'unchecked', areaUnit: 'm2' });
  expect(uncheckable([])).toEqual({ ...empty, status: 'rejected' });
});

test('each result has an id of its own, which holds for another model and beside other needs', () => {
  const environments = [
    department('Unit'),
    room('Lab', 20, { parent: 'Unit', height: 3, quantity: 2 }),
    room('Hall', 9),
  ];
  const needs = [statement('Calm'), bounded('Lab', 'height', { maximum: 4 }), adjacency('Hall', 'near', 'Lab')];
  const idsOf = (brief: Brief, area: number) =>
    checked(brief, [space('Lab', area), space('Lab-2', area, { name: 'Lab' })]).results.map(({ id }) => id);
  const ids = idsOf({ environments, needs }, 20);
  expect(new Set(ids).size).toBe(11);
  const more = [statement('Bright'), adjacency('Lab', 'apart', 'Hall'), ...needs];
  const later = idsOf({ environments: [room('New', 5), ...environments], needs: more }, 5);
  expect([later[1], later[2], later.at(-4), later.at(-1)]).toEqual([ids[0], ids[1], ids.at(-4), ids.at(-1)]);
});

describe('areas and heights', () => {
  test.each<[Draft, Draft | undefined, number | undefined, string[]]>([
    [{}, undefined, undefined, ['unknown 19 m² to 21 m²; the model does not say.']],
    [{}, { minimum: 15 }, 90, ['satisfied at least 15 m²; it is 90 m²']],
    [{}, { maximum: 15 }, 20, ['violated at most 15 m²; it is 20 m²']],
    [{}, { exactly: 40 }, 20, ['violated 38 m² to 42 m²; it is 20 m²']],
    [{ quantity: 0.5 }, undefined, 10, ['satisfied 9.5 m² to 10.5 m²; it is 10 m²']],
    [{ unitArea: undefined }, undefined, 10, []],
  ])('a room of 20 m² with %j and the bounds %j, built with %s', (rest, bounds, area, expected) => {
    const brief = { environments: [room('Lab', 20, rest)], needs: bounds ? [bounded('Lab', 'area', bounds)] : [] };
    const lines = said(checked(brief, [space('Lab', area)]), 'area');
    expect(lines.map((line) => line.replace('Lab: the area must be ', '').replace(', by its quantities.', ''))).toEqual(
      expected,
    );
  });

  test('are compared in the units of the program', () => {
    const brief: Brief = {
      areaUnit: 'ft2',
      environments: [
        room('Lab', 100, { height: 10 }),
        room('Hall', undefined, { height: 9 }),
        room('Bay', undefined, { height: 0 }),
      ],
      needs: [bounded('Lab', 'area', { minimum: 100 }), bounded('Lab', 'height', { maximum: 9 })],
    };
    const compliance = checked(brief, [
      space('Lab', 9.290304, { height: 3.048, heightFrom: 'its body' }),
      space('Hall'),
      space('Bay'),
    ]);
    expect(said(compliance, 'area', 'height')).toEqual([
      'satisfied= Lab: the area must be at least 100 ft²; it is 100 ft², by its quantities.',
      'satisfied= Lab: the height must be at least 10 ft; it is 10 ft, by its body.',
      'unknown Hall: the height must be at least 9 ft; the model does not say.',
      'violated Lab: the height must be at most 9 ft; it is 10 ft, by its body.',
    ]);
    expect(compliance.results.find(({ kind }) => kind === 'area')?.source).toBe('Lab area.name');
    expect(compliance.rooms.map(({ status }) => status)).toEqual(['violated', 'unknown', 'satisfied']);
  });

  test('of groups add up the rooms that have a programmed area, and each bound is reported once', () => {
    const brief = {
      environments: [
        storey('Ground'),
        department('Unit', { place: 'Ground' }),
        department('Wet', { parent: 'Unit' }),
        { id: 'Suite', kind: 'suite', parent: 'Unit' },
        department('Empty'),
        room('Lab', 30, { parent: 'Wet', type: 'Standard' }),
        room('Hall', 10, { parent: 'Suite' }),
        room('Porch', undefined, { parent: 'Suite' }),
      ],
      types: [{ id: 'Standard', kind: 'space' }],
      needs: [
        bounded('Standard', 'area', { minimum: 1 }),
        bounded('Wet', 'area', { maximum: 25 }),
        bounded('Suite', 'area', { minimum: 11, maximum: 13 }),
        bounded('Ground', 'area', { exactly: 100 }),
        bounded(undefined, 'area', { minimum: 40 }),
      ],
    };
    const spaces = [space('Lab', 28), space('Hall', 12), space('Porch', 50)];
    expect(said(checked(brief, spaces), 'area').slice(2)).toEqual([
      'satisfied Unit: the area must be 38 m² to 42 m²; it is 40 m².',
      'violated Unit / Wet: the area must be at most 25 m²; it is 28 m².',
      'satisfied Unit / Suite: the area must be 11 m² to 13 m²; it is 12 m².',
      'violated Ground: the area must be 95 m² to 105 m²; it is 40 m².',
      'satisfied= Test: the area must be at least 40 m²; it is 40 m².',
    ]);
    expect(said(checked(brief, [space('Lab')]), 'area').at(-1)).toBe(
      'unknown Test: the area must be at least 40 m²; the area of some rooms is unknown.',
    );
  });
});

describe('a property', () => {
  const verdictOn = (property: string, asked: Draft, given: Partial<Space>, areaUnit: Brief['areaUnit'] = 'm2') => {
    const brief = { areaUnit, environments: [room('Lab')], needs: [bounded('Lab', property, asked)] };
    const { status, found } = checked(brief, [space('Lab', 9, given)]).results[1];
    return `${status} ${found}`;
  };
  const BAND = { minimum: 18, maximum: 24 };

  test.each<[Draft, Property, string]>([
    [{ exactly: 5 }, 5, 'satisfied 5'],
    [{ exactly: 5 }, 6, 'violated 6'],
    [{ exactly: 5 }, 4, 'violated 4'],
    [{ minimum: 2.2 }, '2.500 bar', 'satisfied 2.500 bar'],
    [{ maximum: 5 }, 'plenty', 'unknown plenty'],
    [{ exactly: true }, 'Yes', 'satisfied Yes'],
    [{ exactly: true }, false, 'violated no'],
    [{ exactly: false }, 'perhaps', 'unknown perhaps'],
    [{ exactly: 'Oak' }, 'OAK', 'satisfied OAK'],
    [{ exactly: 'Oak' }, 'Ash', 'violated Ash'],
    [{ exactly: 'ja' }, true, 'satisfied yes'],
    [{ exactly: 'ja' }, false, 'violated no'],
    [{ oneOf: ['Oak', 'Ash'] }, 'ash', 'satisfied ash'],
    [{ oneOf: ['Oak', 'Ash'] }, 'Elm', 'violated Elm'],
    [{}, 'Elm', 'manual Elm'],
    [{ exactly: 'Oak' }, ['Elm', 'Oak'], 'satisfied Elm, Oak'],
    [{ exactly: 'Oak' }, ['Elm', 'Ash'], 'violated Elm, Ash'],
    [{ exactly: 'Oak' }, [], 'unknown undefined'],
    [{ minimum: 5 }, [6, 4], 'violated 6, 4'],
    [{ maximum: 5 }, [4, 6], 'violated 4, 6'],
    [BAND, { lower: 19, upper: 23 }, 'satisfied 19 to 23'],
    [BAND, { lower: 19, upper: 25 }, 'violated 19 to 25'],
    [BAND, { lower: 19 }, 'unknown at least 19'],
    [BAND, { upper: 23 }, 'unknown at most 23'],
    [BAND, { setPoint: 20 }, 'satisfied set to 20'],
    [BAND, { lower: 17, setPoint: 20 }, 'violated at least 17, set to 20'],
    [{ minimum: 18 }, { lower: 19 }, 'satisfied at least 19'],
    [{ maximum: 24 }, { upper: 23 }, 'satisfied at most 23'],
    [{ exactly: 20 }, { lower: 19, upper: 23 }, 'satisfied 19 to 23'],
    [{ exactly: 24 }, { lower: 19, upper: 23 }, 'violated 19 to 23'],
    [{ exactly: 20 }, { lower: 19, setPoint: 21 }, 'violated at least 19, set to 21'],
    [{ exactly: 21 }, { lower: 19, setPoint: 21 }, 'satisfied at least 19, set to 21'],
    [{ exactly: 'Oak' }, {}, 'unknown undefined'],
  ])('that must be %j and is %j is %s', (asked, value, expected) => {
    expect(verdictOn('Thing', asked, having({ Thing: value }))).toBe(expected);
  });

  test.each<[string, Draft, Partial<Space>, string]>([
    ['temperature', BAND, having({ SpaceTemperatureMin: 293.15, TemperatureMax: 25 }), 'violated 20 to 25'],
    ['temperature', BAND, having({ Temperature: { lower: 292.15, upper: 200 } }), 'violated 19 to 200'],
    ['temperature', { ...BAND, unit: '°c' }, having({ SpaceTemperature: [293.15] }), 'satisfied 20 °c'],
    ['temperature', { ...BAND, unit: '°F' }, having({ SpaceTemperature: 20 }), 'unknown undefined'],
    ['humidity', { maximum: 60 }, having({ SpaceHumidity: 0.5, Humidity: 50 }), 'satisfied 50'],
    ['humidity', { maximum: 60 }, having({ Humidity: 1 }), 'violated 100'],
    ['illuminance', { maximum: 300 }, having({ Illuminance: [1, 300] }), 'satisfied 1, 300'],
    ['width', { minimum: 4 }, { ...drawnAt(0, 5, 3), heightFrom: 'its body' }, 'violated 3 m'],
    ['length', { minimum: 4 }, drawnAt(0, 5, 3), 'satisfied 5 m'],
    ['width', { minimum: 4 }, having({ Width: 4.5 }), 'satisfied 4.5 m'],
    ['height', { minimum: 3 }, having({ Height: 4, MinimumHeadroom: 4 }), 'unknown undefined'],
    ['height', { minimum: 3 }, { height: 4 }, 'satisfied 4 m'],
  ])('%s %j is found under its standard names, or measured: case %#', (property, asked, given, expected) => {
    expect(verdictOn(property, asked, given)).toBe(expected);
  });

  test('of a type or a group holds for each room, unless its line states it anew', () => {
    const brief = {
      environments: [
        department('Unit'),
        ...['Lab', 'Hall', 'Sauna'].map((id) => room(id, undefined, { type: 'Wet', parent: 'Unit' })),
      ],
      types: [{ id: 'Wet', kind: 'space' }],
      needs: [bounded('Wet', 'airChanges', { minimum: 6 }), bounded('Hall', 'airChanges', { minimum: 2 })],
    };
    const compliance = checked(
      brief,
      ['Lab', 'Hall'].map((id) => space(id, 9, having({ 'Air changes': 4 }))),
    );
    expect(said(compliance, 'property')).toEqual([
      'violated Lab: the air changes must be at least 6; it is 4.',
      'unknown Sauna: the air changes must be at least 6; the room has no sure match.',
      'satisfied Hall: the air changes must be at least 2; it is 4.',
    ]);
  });

  test.each<[Boundary['kind'][], string]>([
    [[], 'unknown the model does not say.'],
    [['wall', 'ramp'], 'satisfied it is without a stair.'],
    [['stair', 'ramp'], 'satisfied it is by a stair and a ramp.'],
    [['wall', 'stair'], 'violated it is by a stair only.'],
  ])('of being accessible, beside %j', (kinds, expected) => {
    const brief = {
      environments: ['Lab', 'Hall', 'Sauna'].map((id) => room(id)),
      needs: [
        ...['Lab', 'Sauna'].map((id) => bounded(id, 'accessible', { exactly: true })),
        bounded('Lab', 'public', { exactly: true }),
        bounded('Hall', 'accessible', { exactly: false }),
      ],
    };
    const compliance = checked(brief, [
      space('Lab', 9, { boundaries: kinds.map((kind) => ({ kind })) }),
      space('Hall'),
    ]);
    expect(said(compliance, 'access')).toEqual([
      expected.replace(' ', ' Lab: the way in must be level, or have a ramp beside any stair; '),
    ]);
  });
});

describe('items', () => {
  const thing = (name: string, rest: Partial<Furnishing> = {}): Furnishing => ({ names: [name], ...rest });
  const sized = (...size: number[]) => thing('Desk', { size });
  const DESK = { id: 'Desk', width: 1.6, length: 0.8, height: 0.7 };

  test.each<[Draft, number | undefined, Furnishing[], string]>([
    [{ id: 'Desk' }, undefined, [thing('Desk'), thing('Chair')], 'satisfied 1'],
    [{ id: 'Desk' }, 2, [thing('Desk'), { names: ['Desk lamp', 'Desk'] }], 'violated 1'],
    [{ id: 'Desk' }, 1, [{ names: ['X-100', 'Desk'] }], 'satisfied 1'],
    [{ id: 'Desk', key: 'F12' }, 1, [{ names: ['Thing', 'f12'] }, thing('Chair')], 'satisfied 1'],
    [{ id: 'Shower' }, 1, [thing('Shower', { isFabric: true })], 'violated 0'],
    [{ id: 'Handrail' }, 1, [thing('Handrail', { isFabric: true })], 'satisfied 1'],
    [{ id: 'Zorb' }, 1, [thing('Zorb', { isFabric: true })], 'satisfied 1'],
    [{ id: 'Coffee table' }, 2, [thing('Coffee table'), thing('Table')], 'unknown 1, and 1 more that may be one'],
    [{ id: 'Coffee table' }, 3, [thing('Coffee table'), thing('Table')], 'violated 1, and 1 more that may be one'],
    [{ id: 'Coffee table' }, 1, [thing('Coffee table'), thing('Table')], 'satisfied 1, and 1 more that may be one'],
    [DESK, 1, [sized(0.796, 1.596, 0.696)], 'satisfied 1'],
    [DESK, 1, [sized(0.79, 2, 1), sized(1, 1.59, 1), sized(1, 2, 0.69)], 'violated 0, and 3 too small'],
    [{ id: 'Desk', height: 0.7 }, 1, [thing('Desk')], 'unknown 0, and 1 more that may be one'],
    [{ id: 'Bedroom', kind: 'space' }, 1, [], 'unknown undefined'],
  ])('%j × %s among %j', (type, quantity, contents, expected) => {
    const brief = {
      environments: [room('Lab')],
      types: [{ kind: 'furniture', ...type }],
      needs: [item('Lab', String(type.id), quantity)],
    };
    const { status, found } = checked(brief, [space('Lab', 9, { contents })]).results[1];
    expect(`${status} ${found}`).toBe(expected);
  });

  const types = ['Table', 'Coffee table', 'Chair'].map((id) => ({ id, kind: 'furniture' }));

  test('that one need takes do not count for a more general one', () => {
    const needs = [
      item('Lab', 'Table', 3),
      item('Lab', 'Coffee table', 2),
      item('Lab', 'Chair'),
      statement('Calm', { subject: 'Lab' }),
    ];
    const found = (...names: string[]) =>
      checked({ environments: [room('Lab')], types, needs }, [
        space('Lab', 9, { contents: names.map((name) => thing(name)) }),
      ])
        .results.slice(1, 4)
        .map((result) => result.found?.[0]);
    expect(found('Coffee table', 'Coffee table', 'Coffee table', 'Chair')).toEqual(['1', '3', '1']);
    expect(found('Coffee table', 'Table', 'Table')).toEqual(['2', '1', '0']);
  });

  test('of a line are in each room, and those of a department in all of them together', () => {
    const brief = {
      environments: [
        department('Unit'),
        room('Lab', 9, { parent: 'Unit', quantity: 2 }),
        { ...KITCHENETTE, parent: 'Unit' },
      ],
      types,
      needs: [item('Lab', 'Chair'), item('Unit', 'Chair', 3)],
    };
    const spaces = [
      space('Lab', 9, { contents: [thing('Chair'), thing('Chair')] }),
      space('Lab-2', 9, { name: 'Lab' }),
    ];
    const asked = 'Lab: the number of "Chair" must be at least';
    expect(said(checked(brief, spaces), 'item')).toEqual([
      `satisfied ${asked} 1; it is 2.`,
      `violated ${asked} 1; it is 0.`,
      `violated ${asked} 3; it is 2.`,
    ]);
    const statuses = (...given: Parameters<typeof checked>) =>
      said(checked(...given), 'item').map((line) => line.split(' ')[0]);
    expect(statuses(brief, [...spaces, KITCHEN])).toEqual(['satisfied', 'violated', 'unknown']);
    expect([statuses(brief, spaces, { isFurnished: false }), statuses(brief, [])]).toEqual(
      Array(2).fill(Array(3).fill('unknown')),
    );
  });
});

describe('an adjacency', () => {
  const sharing = (...kinds: Boundary['kind'][]) => ({
    boundaries: kinds.map((kind) => ({ kind, element: kind.charCodeAt(0) })),
  });
  const [LAB, DRAWN_LAB] = [space('Lab', 9, sharing('door', 'wall', 'opening')), space('Lab', 9, drawnAt(0))];
  const hall = (rest?: Partial<Space>) => space('Hall', 9, rest);
  const otherHall = (rest?: Partial<Space>) => space('Hall-2', 9, { name: 'Hall', ...rest });

  test.each<[string, number | undefined, Space[], string]>([
    [
      'near',
      undefined,
      [LAB, hall(sharing('wall')), otherHall(sharing('door'))],
      'satisfied beside Hall; they share a door.',
    ],
    ['near', undefined, [LAB, hall(sharing('opening')), otherHall()], 'satisfied beside Hall; they share an opening.'],
    ['apart', undefined, [LAB, hall(sharing('wall'))], 'violated apart from Hall; they share a wall.'],
    ['near', undefined, [DRAWN_LAB, hall(drawnAt(4))], 'satisfied beside Hall; they share a side.'],
    [
      'near',
      undefined,
      [DRAWN_LAB, hall(drawnAt(9)), space('Sauna', 9, drawnAt(4))],
      'violated beside Hall; they share no door, opening or wall.',
    ],
    [
      'apart',
      undefined,
      [DRAWN_LAB, hall(drawnAt(9))],
      'satisfied apart from Hall; they share no door, opening or wall.',
    ],
    ['near', undefined, [DRAWN_LAB, hall()], 'unknown beside Hall; the model does not say.'],
    ['apart', undefined, [DRAWN_LAB], 'unknown apart from Hall; a room is missing.'],
    ['near', 5, [DRAWN_LAB, hall(drawnAt(9)), otherHall()], 'satisfied= within 5 m of Hall; they are 5 m apart.'],
    ['near', 5, [DRAWN_LAB, hall(drawnAt(9.126))], 'violated within 5 m of Hall; they are 5.13 m apart.'],
    ['near', 5, [DRAWN_LAB, hall(drawnAt(10)), otherHall()], 'unknown within 5 m of Hall; the model does not say.'],
    ['near', 5, [LAB, hall()], 'unknown within 5 m of Hall; the model does not say.'],
    ['apart', 5, [DRAWN_LAB, hall(drawnAt(8)), otherHall()], 'violated at least 5 m from Hall; they are 4 m apart.'],
    ['apart', 5, [DRAWN_LAB, hall(drawnAt(10))], 'satisfied at least 5 m from Hall; they are 6 m apart.'],
  ])('%s, by %s m: case %#', (relation, distance, spaces, expected) => {
    const brief = {
      environments: [room('Lab'), room('Hall', undefined, { quantity: 2 })],
      needs: [adjacency('Lab', relation, 'Hall', { distance })],
    };
    expect(said(checked(brief, spaces), 'adjacency')).toEqual([expected.replace(' ', ' Lab must be ')]);
  });

  test('names the space that decides it, waits for a match in doubt, and is nothing without rooms', () => {
    const brief: Brief = {
      areaUnit: 'ft2',
      environments: [
        department('Unit'),
        room('Lab', undefined, { parent: 'Unit' }),
        room('Hall', undefined, { quantity: 2, number: 'H' }),
        { ...KITCHENETTE, unitArea: 86 },
        room('Sauna', 9, { quantity: 0 }),
      ],
      needs: [
        adjacency('Hall', 'near', 'Lab', { distance: 20 }),
        adjacency('Lab', 'near', 'Kitchenette'),
        adjacency('Unit', 'near', 'Lab'),
        adjacency('Lab', 'near', 'Sauna'),
      ],
    };
    const { results } = checked(brief, [
      DRAWN_LAB,
      hall({ number: 'H', ...drawnAt(30) }),
      otherHall({ number: 'H-2', ...drawnAt(7.048) }),
      KITCHEN,
    ]);
    expect(results.filter(({ kind }) => kind === 'adjacency')).toMatchObject([
      {
        subject: 'H',
        required: 'within 20 ft of Lab',
        found: 'they are 10 ft apart',
        globalId: 'gHall-2',
        source: 'Hall near Lab.name',
      },
      { globalId: 'gLab', message: 'Lab must be beside Kitchenette; the match of a room is in doubt.' },
      { subject: 'Unit', message: 'Unit must be beside Lab; a room is missing.' },
    ]);
  });
});

test('a goal is as good as its worst part, and what no model shows is for a person to judge', () => {
  const brief = {
    environments: [room('Lab', 20), room('Sauna', 9, { quantity: 0 })],
    types: [{ id: 'Desk', kind: 'furniture' }],
    needs: [
      statement('Roomy', { subject: 'Lab' }),
      bounded('Lab', 'area', { parent: 'Roomy', minimum: 30 }),
      statement('Calm', { parent: 'Roomy' }),
      statement('Warm'),
      statement('Cosy', { parent: 'Warm', strength: 'optional' }),
      bounded('Sauna', 'temperature', { parent: 'Warm', minimum: 80 }),
      bounded('Desk', 'area', { id: 'Large', minimum: 1 }),
      { id: 'Code', kind: 'document', location: 'code.pdf' },
    ],
    assessments: [
      { id: 'a', need: 'Calm', verdict: 'satisfied', assessor: 'Ann' },
      { id: 'b', need: 'Calm' },
      { id: 'c', need: 'Cosy', verdict: 'violated' },
    ],
  };
  const results = checked(brief, [space('Lab', 20)]).results.slice(2);
  expect(results.map(({ kind, subject, status, message }) => `${kind} ${subject} ${status} ${message}`)).toEqual([
    'goal Lab violated "Roomy" is violated, as the worst of its 2 parts.',
    'statement Test satisfied "Calm" is judged satisfied by Ann.',
    'statement Test manual "Warm" is for a person to judge.',
    'statement Test violated "Cosy" is judged violated.',
    'statement Desk manual "Large" is for a person to judge.',
    'document Test manual "Code" is for a person to judge.',
  ]);
  expect(results[1]).toMatchObject({ required: 'Calm', found: 'judged satisfied by Ann', source: 'Calm.name' });
});
