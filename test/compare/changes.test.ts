import { describe, expect, test } from 'vitest';
import { describeChanges, signedArea } from '../../src/compare/describe-changes.ts';
import { diffPrograms } from '../../src/compare/diff.ts';
import {
  adjacency,
  type Brief,
  bounded,
  building,
  type Draft,
  department,
  item,
  programOf,
  room,
  statement,
  storey,
} from '../support/programs.ts';

const diffOf = (old: Brief, next: Brief) => diffPrograms(programOf(old), programOf(next));
const details = (old: Brief, next: Brief) =>
  describeChanges(diffOf(old, next)).map(({ what, line, detail }) => `${what} ${line}: ${detail}`);

test('a diff lists the lines, the changes with their cells, and the area of each department', () => {
  const groups = [department('Clinic'), department('Wet', { parent: 'Clinic' }), department('Admin')];
  const derived = { value: 25, source: 'derived', inputs: ['B2', 'C2'] };
  const old = [room('Lab', 20, { parent: 'Wet', quantity: 2 }), room('Office', 12, { parent: 'Admin', quantity: 3 })];
  const next = [
    room('Lab', undefined, { parent: 'Wet', quantity: 2, unitArea: derived, cost: 1500 }),
    room('Porch'),
    room('Hall', 5),
  ];
  const changes = diffOf({ environments: [...groups, ...old] }, { environments: [...groups, ...next] });
  expect(changes).toEqual({
    formatVersion: 1,
    areaUnit: 'm2',
    added: [
      { name: 'Porch', department: '', quantity: 1, unitArea: null, cell: 'Porch.name' },
      { name: 'Hall', department: '', quantity: 1, unitArea: 5, cell: 'Hall.name' },
    ],
    removed: [{ name: 'Office', department: 'Admin', quantity: 3, unitArea: 12, cell: 'Office.name' }],
    changed: [
      {
        name: 'Lab',
        department: 'Clinic / Wet',
        changes: [
          { field: 'unitArea', from: 20, to: 25, oldCell: 'Lab.unitArea', newCell: 'B2' },
          { field: 'cost', from: null, to: 1500, newCell: 'Lab.cost' },
        ],
      },
    ],
    departments: [
      { name: 'Clinic', from: 40, to: 50, change: 10 },
      { name: 'No department', from: 0, to: 5, change: 5 },
      { name: 'Admin', from: 36, to: 0, change: -36 },
    ],
    netAreaChange: -21,
  });
  expect(describeChanges(changes).map(Object.values)).toEqual([
    ['Added', 'Porch', '1 × unknown area', 'Porch.name'],
    ['Added', 'Hall', '1 × 5 m²', 'Hall.name'],
    ['Removed', 'Admin / Office', '3 × 12 m²', 'Office.name'],
    ['Changed', 'Clinic / Wet / Lab', 'Unit area: 20 m² → 25 m²', 'Lab.unitArea → B2'],
    ['Changed', 'Clinic / Wet / Lab', 'Cost: none → 1,500', 'Lab.cost'],
  ]);
  expect([4, 0, -4].map((change) => signedArea(change, 'm2'))).toEqual(['+4 m²', '0 m²', '-4 m²']);
});

const AROUND = [building('Main'), storey('Ground', { parent: 'Main' }), department('Unit'), room('Hall', 50)];
const TYPES = [
  { id: 'Wet', kind: 'space' },
  { id: 'Desk', kind: 'furniture' },
];
const labWith = ({ needs, types = TYPES, project, ...rest }: Draft, areaUnit: Brief['areaUnit'] = 'm2') =>
  ({ environments: [...AROUND, room('Lab', 20, rest)], needs, types, project, areaUnit }) as Brief;
const needing = (...needs: Draft[]) => ({ needs });

test.each<[Draft, Draft, ...string[]]>([
  [{}, { name: 'Big lab' }, 'Renamed Big lab: Name: Lab → Big lab'],
  [{}, { name: 'LAB', key: '7' }],
  [{ key: '7' }, {}],
  [{}, { number: '2' }, 'Renumbered Lab: Number: Lab → 2'],
  [{}, { parent: 'Unit' }, 'Moved Unit / Lab: Department: none → Unit'],
  [{}, { place: 'Ground' }, 'Moved Lab: Place: none → Main / Ground'],
  [{ type: 'Wet' }, {}, 'Changed Lab: Type: Wet → none'],
  [{ description: 'Bay 1.0' }, { description: 'Bay 1' }, 'Changed Lab: Description: Bay 1.0 → Bay 1'],
  [
    {},
    { width: 4, length: 5, height: 3, headCount: 2 },
    ...['Width: none → 4', 'Length: none → 5', 'Height: none → 3', 'Head count: none → 2'].map(
      (each) => `Changed Lab: ${each}`,
    ),
  ],
  [{}, { quantity: 2 }, 'Changed Lab: Quantity: 1 → 2'],
  [{ grossing: { factor: 1.2 } }, { grossing: { factor: 1.3 } }, 'Changed Lab: Grossing "factor": 1.2 → 1.3'],
  [
    {},
    { project: { grossing: { share: 0.2, factor: 2 } } },
    'Changed Test: Grossing "share": none → 0.2',
    'Changed Test: Grossing "factor": none → 2',
  ],
  [
    {},
    needing(statement('Calm'), statement('Bright', { strength: 'optional' })),
    'Changed Test: Requirement "Calm": none → yes',
    'Changed Test: Requirement "Bright": none → optional',
  ],
  [
    needing(bounded('Lab', 'Gas', { minimum: 2 })),
    needing(bounded('Lab', 'Gas', { name: 'Gases', maximum: 2, strength: 'preferred' })),
    'Changed Lab: Requirement "Gases": at least 2 → at most 2, preferred',
  ],
  [
    needing(bounded('Lab', 'Gas', { minimum: 2, maximum: 5 })),
    needing(bounded('Lab', 'Gas', { minimum: 2, maximum: 6 })),
    'Changed Lab: Requirement "Lab Gas": at least 2, at most 5 → at least 2, at most 6',
  ],
  [
    needing(bounded('Lab', 'Gas', { minimum: 2 })),
    needing(bounded('Lab', 'Gas', { maximum: 2 })),
    'Changed Lab: Requirement "Lab Gas": at least 2 → at most 2',
  ],
  [
    needing(item('Lab', 'Desk', 2)),
    needing(item('Lab', 'Desk', 3, { id: 'more' }), item('Lab', 'Desk', 2)),
    'Changed Lab: Item "Lab Desk": 2 → 2 + 3',
  ],
  [
    needing(item('Lab', 'Desk', 2), item('Lab', 'Desk', 3, { id: 'more' })),
    needing(item('Lab', 'Desk', 3, { id: 'more' }), item('Lab', 'Desk', 2)),
  ],
  [
    {},
    needing(adjacency('Lab', 'apart', 'Hall', { distance: 5, columns: { Why: 'Noise' } })),
    'Changed Hall: Adjacency "apart Lab": none → at least 5 m, required',
    'Changed Hall: Column "apart Lab: Why": none → Noise',
  ],
  [
    needing(adjacency('Hall', 'near', 'Lab')),
    needing(adjacency('Hall', 'apart', 'Lab')),
    'Changed Hall: Adjacency "near Lab": required → none',
    'Changed Hall: Adjacency "apart Lab": none → required',
  ],
  [
    { columns: { Wet: true, Load: 0.1 + 0.2 } },
    { columns: { WET: false, Load: 0.3 } },
    'Changed Lab: Column "WET": yes → no',
  ],
  [
    { type: 'Wet', ...needing(item('Lab', 'Desk', 1, { columns: { By: 'Us' } })) },
    {
      type: 'Wet',
      types: TYPES.map((type) => ({ ...type, columns: { Colour: 'Red' } })),
      ...needing(item('Lab', 'Desk', 1, { columns: { By: 'You', by: 'Me' } })),
    },
    'Changed Lab: Column "Lab Desk: By": Us → Me + You',
    'Changed Lab: Column "Wet: Colour": none → Red',
    'Changed Lab: Column "Desk: Colour": none → Red',
  ],
])('from %j to %j', (old, next, ...expected) => {
  expect(details(labWith(old), labWith(next))).toEqual(expected);
});

test('an adjacency with a new room is a change of the old one', () => {
  const next = { environments: [room('Annex', 5), room('Lab', 20)], needs: [adjacency('Annex', 'near', 'Lab')] };
  expect(details({ environments: [room('Lab', 20)] }, next)).toEqual([
    'Added Annex: 1 × 5 m²',
    'Changed Lab: Adjacency "near Annex": none → required',
  ]);
});

test('measures that were retyped in feet may be off by a quarter of a percent, and other numbers not at all', () => {
  const lab = (areaUnit: Brief['areaUnit'], area: number, side: number, cost: number): Brief => ({
    areaUnit,
    environments: [
      room('Lab', area, { width: side, length: side, height: side, cost, grossing: { allowance: area } }),
      room('Hall'),
    ],
    needs: [bounded('Lab', 'area', { minimum: area }), adjacency('Lab', 'near', 'Hall', { distance: side })],
  });
  const fieldsOf = (next: Brief) =>
    diffOf(lab('m2', 92.90304, 3.048, 1000), next).changed.flatMap(({ changes }) => changes.map(({ field }) => field));
  expect(fieldsOf(lab('ft2', 998, 10.02, 1001))).toEqual(['cost']);
  expect(fieldsOf(lab('ft2', 997, 10.03, 1000)).join(' ')).toBe(
    'width length height unitArea grossing requirement adjacency',
  );
});

test.each([
  [[1, 2, 3], [1, 2, 3], 0],
  [[1, 2], [1, 2], 2],
  [[1, 2, 4], [1, 2, 3], 2],
  [[1, 2, 3], [1, 2, 4], 2],
])('a column of %j, and then of %j in reversed rows, changes %i lines', (old, next, count) => {
  const names = ['Lab', 'Hall', 'Store'].slice(0, old.length);
  const brief = (order: string[], values: number[]) => ({
    environments: order.map((id, at) => room(id, 9, { columns: { Row: values[at] } })),
  });
  expect(diffOf(brief(names, old), brief(names.toReversed(), next)).changed).toHaveLength(count);
});

describe('lines are followed', () => {
  /** A line is `id, name, area` and then `field=value`. It has a number if its id starts with a digit. */
  const briefOf = (text: string): Brief => ({
    environments: [
      ...['A', 'B'].map((id) => department(id)),
      ...['G', 'F'].map((id) => storey(id)),
      ...text.split('; ').map((line) => {
        const [id, name, area, ...rest] = line.split(', ');
        const fields = Object.fromEntries(rest.map((each) => each.split('=')));
        return room(id, Number(area), { name, number: /^\d+/.exec(id)?.[0], parent: 'A', ...fields });
      }),
    ],
  });
  /** For each new line, the place of its old one, or `+`. Every line has another cost, which tells. */
  function originsOf(old: string, next: string): string {
    const [before, after] = [briefOf(old), briefOf(next)];
    const costs = (brief: Brief, first: number) =>
      brief.environments?.slice(4).map((line, at) => Object.assign(line, { cost: first + at }));
    costs(before, 0);
    const changes = costs(after, 100) && diffOf(before, after).changed.flatMap((line) => line.changes);
    return next
      .split('; ')
      .map((_, at) => changes?.find(({ to }) => to === 100 + at)?.from ?? '+')
      .join(' ');
  }

  test.each([
    ['by their figures where they share a key', 'x, Bay, 4; x ~2, Bay, 9', 'x, Bay, 9; x ~2, Bay, 4', '1 0'],
    [
      'also past the ninth',
      'x | a, Bay, 4; x | b, Bay, 4; x | b ~10, Bay, 9',
      'x | b ~11, Bay, 4; x | b, Bay, 9',
      '1 2',
    ],
    ['by their ids where the figures changed', 'x, Bay, 4; x ~2, Bay, 9', 'x ~2, Bay, 5; x, Bay, 8', '1 0'],
    [
      'by number, name and figures',
      '1 | a, Bay, 4; 1 | b, Bay, 9; 2, Bay, 9',
      '2 | c, Bay, 4; 1 | c, Bay, 9; 1 | d, Bay, 4',
      '2 1 0',
    ],
    ['by number and name', '1, Bay, 4; 2, Bay, 9', '2 | a ~2, Bay, 4; 1 ~2, Bay, 9', '1 0'],
    [
      'by a lasting id, and by figures where that is shared',
      '1, Lab, 4, key=k; 1 ~2, WC, 9, key=k',
      '1, Hall, 9, key=K, parent=B; 1 ~2, Gym, 50, key=k',
      '1 0',
    ],
    [
      'by their remarks when renumbered',
      '1, Bay, 4, description=n; 2, Bay, 4, description=s',
      '3, Bay, 4, description=s; 4, Bay, 4, description=n',
      '1 0',
    ],
    [
      'by their storeys',
      '1, Bay, 4, place=G; 2, Bay, 4, place=F',
      '3, Bay, 4, place=F, description=n; 4, Bay, 4, place=G, description=n',
      '1 0',
    ],
    [
      'by their departments',
      '1, Bay, 4; 2, Bay, 4, parent=B',
      '3, Bay, 4.001, parent=B, place=G; 4, Bay, 4, place=G',
      '1 0',
    ],
    [
      'when one of two namesakes gains a number',
      'x, Bay, 4; y, Bay, 4, parent=B',
      '1, Bay, 40; y, Bay, 4, parent=B',
      '0 1',
    ],
    [
      'but not when it changes number and size',
      '2, Bay, 4; y, Bay, 4, parent=B',
      '1, Bay, 40; y, Bay, 4, parent=B',
      '+ 1',
    ],
    ['nor when two could be it', 'x, Bay, 4; y, Bay, 5', '1, Bay, 40; 2, Bay, 50', '+ +'],
    ['by a name that no other has, in its department', '2, Bay, 4', '1, Bay, 40', '0'],
    [
      'by their remarks when moved',
      'x, Bay, 4, description=n; y, Bay, 4, description=s',
      'z, Bay, 4, description=s, parent=B',
      '1',
    ],
    ['in order when all moved', 'x, Bay, 4; y, Bay, 4', 'v, Bay, 4, parent=B; w, Bay, 4, parent=B', '0 1'],
    ['when moved and a quarter smaller', '1, Bay, 40', '2, Bay, 30, parent=B', '0'],
    ['but not when smaller still', '1, Bay, 40', '2, Bay, 29, parent=B', '+'],
    ['nor without a number', 'x, Bay, 40', 'y, Bay, 39, parent=B', '+'],
    [
      'by their figures when renamed under one number',
      '1, Office, 4; 1 ~2, Store, 9',
      '1, Kitchen, 9; 1 ~2, Toilet, 4',
      '1 0',
    ],
    ['when renamed without a number', 'x, Office, 4', 'y, Kitchen, 4', '0'],
    ['but not in another department', 'x, Office, 4', 'y, Kitchen, 4, parent=B', '+'],
    ['nor when two could be it', 'x, Office, 4; y, Store, 4', 'v, Kitchen, 4; w, Toilet, 4', '+ +'],
    ['when respelt', '1, Zorba, 4', '1, Zorbo, 40, parent=B', '0'],
    ['but not with more letters changed', '1, Zorb, 4', '1, Zarb, 40, parent=B', '+'],
    ['when a word is dropped', '1, Big zorb, 4', '1, Zorb, 40, parent=B', '0'],
    ['but not when one is exchanged', '1, Big zorb, 4', '1, Small zorb, 40, parent=B', '+'],
    ['under an unknown name, with the same area', '1, Office, 200', '1, Zorb, 199, parent=B', '0'],
    ['or with a like one in the same department', '1, Zorb, 40', '1, Office, 32', '0'],
    ['but not with a like one elsewhere', '1, Zorb, 40', '1, Office, 32, parent=B', '+'],
    ['nor with an unlike one', '1, Zorb, 40', '1, Office, 10', '+'],
    ['under a name that only says room', '1, Room, 40', '1, Office, 32', '0'],
    ['as the same kind, in the same department', '1, WC, 4', '1, Toilet, 40', '0'],
    ['or of a like size', '1, WC, 4', '1, Toilet, 5, parent=B', '0'],
    ['but not with neither', '1, WC, 4', '1, Toilet, 40, parent=B', '+'],
    ['nor as another kind of a like size', '1, Office, 40', '1, Kitchen, 39', '+'],
  ])('%s', (_, old, next, expected) => {
    expect(originsOf(old, next)).toBe(expected);
  });

  test('but a line is never a group, and a renamed group keeps its facts', () => {
    const withGroup = (name: string, factor: number) => ({
      environments: [department('1', { name, grossing: { factor } }), room('Lab', 9, { parent: '1' })],
    });
    expect(details(withGroup('Office', 2), withGroup('Kitchen', 3))).toEqual([
      'Changed Kitchen: Grossing "factor": 2 → 3',
      'Moved Kitchen / Lab: Department: Office → Kitchen',
    ]);
    expect(
      details(
        { environments: [department('1', { name: 'Office', quantity: 1, unitArea: 5 })] },
        withGroup('Office', 2),
      ),
    ).toEqual(['Added Office / Lab: 1 × 9 m²', 'Removed Office: 1 × 5 m²']);
  });
});
