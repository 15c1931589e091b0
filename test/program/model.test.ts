import { describe, expect, test } from 'vitest';
import { areaBoundsOf } from '../../src/program/area-bounds.ts';
import { describeNeed } from '../../src/program/describe-need.ts';
import type { Environment, Need, Type } from '../../src/program/schema.ts';
import { entry, environment, from, ids, item, modelOf, need, place, space, type } from './build.ts';

const bound = (subject: string, property: string, values: Record<string, unknown>): Need =>
  need('property', `${subject} ${property}`, {
    subject,
    property,
    ...Object.fromEntries(Object.entries(values).map(([field, value]) => [field, from(value)])),
  });

test('a project goes by its name, else its number, else its id', () => {
  const projects = [{ name: from('Clinic'), number: from('24') }, { number: from('24') }, {}];
  expect(projects.map((facts) => modelOf([], { project: { id: 'P', ...facts } }).name)).toEqual(['Clinic', '24', 'P']);
});

test('a room belongs to its line, groups, places, zone and types', () => {
  const model = modelOf(
    [
      place('building', 'east'),
      place('storey', 'L1', { parent: 'east' }),
      place('zone', 'quiet'),
      place('department', 'labs', { place: 'L1' }),
      space('lab', 2, 1, { parent: 'labs', type: 'wet lab' }),
      space('store', 1, 1, { parent: 'labs' }),
      space('chapel', 4, 1, { zone: 'quiet' }),
    ],
    { types: [type('space', 'any lab'), type('space', 'wet lab', { parent: 'any lab' })] },
  );
  const homes = ['lab', 'labs', 'L1', 'east', 'quiet', 'wet lab', 'any lab', 'nowhere', undefined];
  expect(homes.map((id) => model.roomsOf(id).length)).toEqual([2, 3, 3, 3, 4, 2, 2, 0, 0]);
  expect(model.pathOf(environment(model, 'lab'))).toEqual(['labs', 'lab']);
});

test("a line's own needs replace those of its type on the same topic", () => {
  const model = modelOf([space('lab', 1, 1, { type: 'T' }), space('store', 1, 1)], {
    types: [type('space', 'T')],
    people: [entry('staff', { role: 'user' as const })],
    needs: [
      ...[bound('T', 'height', {}), bound('T', 'width', {}), item('T', 'desk'), item('T', 'chair')],
      ...[bound('lab', 'height', {}), item('lab', 'desk')],
      ...['T', 'lab', 'staff', undefined].map((subject) => need('statement', `${subject} wish`, { subject })),
    ],
  });
  expect(ids(model.needsOf(environment(model, 'lab')))).toEqual([
    ...['lab height', 'lab has desk', 'lab wish'],
    ...['T width', 'T has chair', 'T wish'],
  ]);
  expect(model.needsOf(environment(model, 'store'))).toEqual([]);
  expect(ids(model.projectNeeds())).toEqual(['staff wish', 'undefined wish']);
});

describe('the items of a room', () => {
  const itemsWith = (needs: Need[]) => {
    const types = [type('space', 'bay'), ...['desk', 'chair', 'lamp'].map((id) => type('furniture', id))];
    const model = modelOf([space('office', 1, 1)], { types, needs });
    return model.itemsOf(environment(model, 'office')).map((each) => `${each.quantity ?? '?'} ${each.type.id}`);
  };

  test.each<[string, Need[], string[]]>([
    ['are none without needs', [], []],
    ['are not its other needs', [bound('office', 'height', {}), item('office', 'lost', 1)], []],
    ['include what an item is made of', [item('office', 'desk', 2), item('desk', 'lamp', 3)], ['2 desk', '6 lamp']],
    ['leave out a type of space', [item('office', 'bay', 4), item('bay', 'chair', 2)], ['8 chair']],
    ['take an uncounted holder once', [item('office', 'desk'), item('desk', 'lamp', 3)], ['? desk', '3 lamp']],
    ['add up', [item('office', 'chair', 1), item('office', 'bay', 4), item('bay', 'chair', 2)], ['9 chair']],
    ['stay uncounted', [item('office', 'chair'), item('office', 'bay', 4), item('bay', 'chair')], ['? chair']],
    [
      'add up those that are counted',
      [item('office', 'chair'), item('office', 'chair'), item('office', 'chair', 2)],
      ['2 chair'],
    ],
  ])('%s', (_, needs, items) => expect(itemsWith(needs)).toEqual(items));
});

test.each<[Partial<Environment>, Record<string, unknown> | undefined, number | undefined]>([
  [{ height: from(3) }, { minimum: 2.5 }, 3],
  [{}, { minimum: 2.5, exactly: 2.7 }, 2.5],
  [{}, { exactly: 2.7 }, 2.7],
  [{}, { exactly: 'lofty' }, undefined],
  [{}, { maximum: 4 }, undefined],
  [{}, undefined, undefined],
])('a line with %j that needs %j is %s high', (rest, needed, height) => {
  const line = space('lab', 1, 1, rest);
  const others = [need('statement', 'wish', { subject: 'lab' }), bound('lab', 'width', { minimum: 9 })];
  const needs = [...others, ...(needed ? [bound('lab', 'height', needed)] : [])];
  expect(modelOf([line], { needs }).heightOf(line)).toBe(height);
});

test.each<[Record<string, unknown> | undefined, number | undefined, number | undefined, object | undefined]>([
  [undefined, 100, undefined, { minimum: 95, maximum: 105, stated: false }],
  [undefined, 100, 0.25, { minimum: 75, maximum: 125, stated: false }],
  [{ exactly: 200 }, 100, 0.25, { minimum: 150, maximum: 250, stated: false }],
  [{ exactly: 'ample' }, 100, 0.25, { minimum: 75, maximum: 125, stated: false }],
  [{ minimum: 90 }, 100, undefined, { minimum: 90, stated: true }],
  [{ maximum: 120 }, 100, undefined, { maximum: 120, stated: true }],
  [{ minimum: 90, maximum: 120 }, undefined, undefined, { minimum: 90, maximum: 120, stated: true }],
  [undefined, undefined, undefined, undefined],
  [undefined, 0, undefined, undefined],
])('the bounds of a need for %j, an area of %s and a tolerance of %s', (needed, area, tolerance, bounds) => {
  const line = space('lab', 1, 1);
  const model = modelOf([line], { needs: needed ? [bound('lab', 'area', needed)] : [] });
  expect(areaBoundsOf(model, line, area, tolerance)).toEqual(bounds);
});

test.each<[Partial<Environment>, Partial<Type>, string]>([
  [{ classification: from('13-1'), type: 'T' }, { classification: from('13-2') }, '13-1'],
  [{ type: 'T' }, { classification: from('13-2') }, '13-2'],
  [{ type: 'T', category: from('Wet') }, {}, 'T'],
  [{ category: from('Wet') }, {}, 'Wet'],
  [{}, {}, 'lab'],
])('the function of a line with %j and a type with %j is %s', (ofLine, ofType, use) => {
  const line = space('lab', 1, 1, ofLine);
  expect(modelOf([line], { types: [type('space', 'T', ofType)] }).functionOf(line)).toBe(use);
});

test('a line is shown with its outermost department, unless that is the only one', () => {
  const departmentsIn = (...environments: Environment[]) => {
    const model = modelOf(environments);
    return model.lines().map((line) => model.departmentOf(line)?.id);
  };
  const hospital = [
    place('department', 'all'),
    place('department', 'wards', { parent: 'all' }),
    place('suite', 'pod', { parent: 'wards' }),
    space('bed', 1, 1, { parent: 'pod' }),
  ];
  const plant = space('plant', 1, 1, { kind: 'department', parent: 'all' });
  expect(departmentsIn(...hospital)).toEqual(['wards']);
  expect(departmentsIn(...hospital, plant)).toEqual(['wards', 'plant']);
  expect(departmentsIn(...hospital, space('loose', 1, 1))).toEqual(['all', undefined]);
  const ward = [place('department', 'east', { parent: 'wards' }), space('day', 1, 1, { parent: 'east' })];
  expect(departmentsIn(...hospital, plant, ...ward)).toEqual(['wards', 'plant', 'wards']);
});

test.each<[Need, string, string?]>([
  [
    bound('x', 'area', { minimum: 12, maximum: 1500 }),
    'at least 12 m², at most 1,500 m²',
    'at least 12 ft², at most 1,500 ft²',
  ],
  [bound('x', 'height', { exactly: 2.7 }), '2.7 m', '2.7 ft'],
  [{ ...bound('x', 'illuminance', { minimum: 300 }), unit: 'lux' } as Need, 'at least 300 lux'],
  [bound('x', 'sockets', { exactly: 4 }), '4'],
  [bound('x', 'outlook', { exactly: true }), 'yes'],
  [bound('x', 'outlook', { exactly: false }), 'no'],
  [bound('x', 'height', { exactly: 'lofty' }), 'lofty'],
  [bound('x', 'floorCovering', { oneOf: ['cork', 'oak'] }), 'one of cork, oak'],
  [item('x', 'chair', 1200), '1,200'],
  [item('x', 'chair'), ''],
  [need('document', 'd', { location: from('brief.pdf') }), 'brief.pdf'],
  [
    need('adjacency', 'a', { relation: 'near', distance: from(20), weight: from(3) }),
    'within 20 m, weight 3',
    'within 20 ft, weight 3',
  ],
  [need('adjacency', 'a', { relation: 'apart', distance: from(20) }), 'at least 20 m', 'at least 20 ft'],
  [need('adjacency', 'a', { relation: 'near' }), ''],
  [need('statement', 's'), ''],
])('need %# is worded "$1"', (each, metric, imperial = metric) => {
  expect([describeNeed(each, 'm2'), describeNeed(each, 'ft2')]).toEqual([metric, imperial]);
});
