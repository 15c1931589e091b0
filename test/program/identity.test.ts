import { expect, test } from 'vitest';
import { assignLastingIds, globalId } from '../../src/program/identity.ts';
import type { Environment, Program } from '../../src/program/schema.ts';
import { entriesOf, Tree } from '../../src/program/tree.ts';
import { entry, from, ids, item, need, place, program, type } from './build.ts';

function withLastingIds(parts: Partial<Program>): Program {
  const tree = new Tree(program(structuredClone(parts)));
  assignLastingIds(tree);
  return tree.program;
}

test('every class has its own prefix, and every link follows its entry', () => {
  const lasting = withLastingIds({
    types: [type('space', 'Wet'), type('furniture', 'Desk')],
    environments: [
      place('storey', 'L1'),
      place('zone', 'Quiet'),
      place('department', 'Labs'),
      place('suite', 'Pod', { parent: 'Labs' }),
      place('part', 'Büro', { parent: 'Pod', place: 'L1', zone: 'Quiet', type: 'Wet' }),
    ],
    people: [entry('Staff', { role: 'user' as const, environments: ['Labs', 'Pod'] })],
    activities: [entry('Work', { people: ['Staff'], needs: ['Calm'] })],
    needs: [
      need('statement', 'Calm', { askedBy: 'Staff' }),
      need('statement', 'Light', { subject: 'Labs' }),
      item('Wet', 'Desk', 2),
      need('adjacency', 'Near', { subject: 'Labs', target: 'Quiet', relation: 'near' }),
    ],
    assessments: [entry('Survey', { need: 'Calm', scale: 'ratio' as const })],
  });
  expect(entriesOf(lasting)).toMatchObject([
    { id: 'type:wet' },
    { id: 'type:desk' },
    { id: 'storey:l1' },
    { id: 'zone:quiet' },
    { id: 'department:labs' },
    { id: 'department:labs/pod', parent: 'department:labs' },
    {
      id: 'space:labs/pod/buro',
      parent: 'department:labs/pod',
      place: 'storey:l1',
      zone: 'zone:quiet',
      type: 'type:wet',
    },
    { id: 'people:staff', environments: ['department:labs', 'department:labs/pod'] },
    { id: 'activity:work', people: ['people:staff'], needs: ['need:calm'] },
    { id: 'need:calm', askedBy: 'people:staff' },
    { id: 'need:department:labs > light', subject: 'department:labs' },
    { id: 'need:type:wet > type:desk', subject: 'type:wet', type: 'type:desk' },
    { id: 'need:department:labs > zone:quiet', target: 'zone:quiet' },
    { id: 'assessment:need:calm > survey', need: 'need:calm' },
  ]);
  expect(Object.keys(lasting.types[0])).toEqual(['id', 'name', 'kind']);
});

const LONG = 'x'.repeat(80);

test.each<[string, Partial<Environment>[], string[]]>([
  ['a key before a number', [{ key: from('K1'), number: from('N1') }, { number: from('N2') }], ['k1', 'n2']],
  [
    'the name where a number is shared',
    [{ number: from('1') }, { number: from('1'), name: from('Hall') }],
    ['1 | lab', '1 | hall'],
  ],
  [
    'the place where a name is shared',
    [{ place: 'L1', type: 'Wet' }, { place: 'L2' }, {}],
    ['lab | l1', 'lab | l2', 'lab'],
  ],
  ['the type, and not a shared place', [{ place: 'L1', type: 'Wet' }, { place: 'L1' }], ['lab | wet', 'lab']],
  [
    'the description',
    [{ description: from('North') }, { description: from(`${LONG}y`) }],
    ['lab | north', `lab | ${LONG}`],
  ],
  ['the order as a last resort', [{}, {}, {}], ['lab', 'lab ~2', 'lab ~3']],
  ['the next free ordinal', [{ name: from('Lab ~2') }, {}, {}], ['lab ~2', 'lab', 'lab ~3']],
  ['no more than it needs', [{ place: 'L1' }, { name: from('Hall'), place: 'L2' }], ['lab', 'hall']],
])("a line's id takes %s", (_, lines, expected) => {
  const spaces = lines.map((rest, at) => place('space', `row ${at}`, { name: from('Lab'), ...rest }));
  const { environments } = withLastingIds({
    types: [type('space', 'Wet')],
    environments: [...spaces, place('storey', 'L1'), place('storey', 'L2')],
  });
  expect(ids(environments.slice(0, -2))).toEqual(expected.map((id) => `space:${id}`));
});

// Worked out with Python's hashlib and base64. A room keeps its GlobalId for ever, so these must never change.
test.each([
  ['lab', '0DL5pnGO20781AvpQ_uGOv'],
  ['space:lab', '0gz9DW1$20T8VzRRwL8msX'],
])('the GlobalId of %s in the project P is %s', (key, id) => expect(globalId('P', key)).toBe(id));
