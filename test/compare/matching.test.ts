import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDesign } from '../../src/compare/check.ts';
import type { Space } from '../../src/design/design.ts';
import { readProgram } from '../../src/stages/read-program.ts';
import { MODIFIED, mapping } from '../support/convert.ts';

const optional = (header: string) => `{ header: ${header}, optional: true }`;
const MAPPING = mapping(`
  units: { area: m2 }
  tables:
    - holds: spaces
      fields:
        { name: Room, unitArea: Area, number: ${optional('No')}, quantity: ${optional('Qty')}, type: ${optional('Type')},
          storey: ${optional('Level')}, building: ${optional('Building')}, department: ${optional('Dept')} }`);

/** Spaces are written `number, name, area, storey, zone`, and a storey may be `building/storey`. */
function spacesIn(text: string): Space[] {
  const storeys = new Map();
  return text.split(/;\s*/).map((line, at) => {
    const [number, name, area, place, zone] = line.split(/,\s*/).map((part) => part || undefined);
    const [storey, building] = place?.split('/').reverse() ?? [];
    if (place && !storeys.has(place)) storeys.set(place, { name: storey, building, elevation: 3 * storeys.size });
    const groups = zone ? [zone] : [];
    const rest = { groups, properties: new Map(), boundaries: [], contents: [], neighbours: new Map() };
    return { globalId: `g${at}`, number, name, areaM2: Number(area), storey: storeys.get(place), ...rest };
  });
}

async function checked(program: string, spaces: string | Space[], matches = []) {
  const input = { name: 'rooms.csv', bytes: Buffer.from(program.replace(/;\s*/g, '\n')), modified: MODIFIED };
  const design = { spaces: typeof spaces === 'string' ? spacesIn(spaces) : spaces, isFurnished: false };
  return checkDesign(await readProgram(input, { mapping: MAPPING }, []), design, { matches });
}

/** For each room, the place of its space in the model's list, with `?` for a doubt, or `-`. */
const pairing = ({ rooms }) =>
  rooms.map(({ space, doubt }) => (space ? space.globalId.slice(1) + (doubt ? '?' : '') : '-')).join(' ');

test.each([
  [
    'another numbering is passed over',
    'No,Room,Area; 1,Bedroom,20; 2,Corridor,10; 3,Bath,8',
    '1,Corridor,20; 2,Bath,10; 3,Bedroom,8',
    '2 0 1',
  ],
  [
    'so is one that is shifted',
    'No,Room,Area; 1,Office,12; 2,Office,20; 3,Office,30; 4,Store,5',
    '1,Lobby,9; 2,Office,12; 3,Office,20; 4,Office,30; 5,Store,5',
    '1 2 3 4',
  ],
  [
    'a shared number beats an area that fits',
    'No,Room,Area; 1,Office,12; 2,Office,20',
    '001,Office,20; 002,Office,12',
    '0 1',
  ],
  [
    'also with a prefix and dots',
    'No,Room,Area; 101,Office,12; 102,Office,20',
    'R-1.01,Office,20; R-1.02,Office,12',
    '0 1',
  ],
  ['and where 1.10 became 1.1', 'No,Room,Area; 1.1,Office,12; 1.2,Office,20', '1.10,Office,20; 1.20,Office,12', '0 1'],
  ['and inside the name', 'No,Room,Area; 101,Office,12; 102,Office,20', '101 Office,,20; 102 Office,,12', '0 1'],
  [
    'numbers start again on each storey',
    'Level,No,Room,Area; Ground,01,Office,12; First,01,Office,20',
    '01,Office,20,EG; 01,Office,12,1. OG',
    '0 1',
  ],
  [
    'and in each building',
    'Building,No,Room,Area; Block A,1,Office,12; Block B,1,Office,20',
    '1,Office,12,Haus B/EG; 1,Office,20,Haus A/EG',
    '1 0',
  ],
  [
    'the ground floor may be level 1',
    'Level,Room,Area; Ground,Store,5; First,Store,9',
    ',Store,9,Level 1; ,Store,5,Level 2',
    '0 1',
  ],
  [
    'a department tells namesakes apart',
    'Dept,Room,Area; Admin,Store,5; Clinic,Store,9',
    ',Store,5,,Clinic; ,Storage,9,,Administration',
    '1 0',
  ],
  ['a label does', 'Room,Area; Bedroom 1,10; Bedroom 2,14', ',Bedroom 2,10; ,Bedroom 1,14', '1 0'],
  ['equal matches pair by area', 'Room,Area; Bath,6; Bath,4', ',Bathroom 1,4; ,Bathroom 2,6; ,Bathroom 3,5', '1 0'],
  [
    'a worse match is not taken for its area',
    'Room,Area; Office,20',
    ",Director's office,20; ,Office,9; ,Store,20",
    '1',
  ],
  [
    'it is one assignment',
    'Room,Area; Meeting room,20; Large meeting room,20',
    ',Large meeting,20; ,Small meeting,20',
    '1 0',
  ],
  [
    'the second room of 201 is not room 12',
    'No,Room,Qty,Area; 102,Study,1,10; 201,Office,2,12',
    'G.12,Study,10; G.15,Office,12; G.16,Office,12',
    '0 1 2',
  ],
  ['an empty name matches nothing', 'Room,Area; Pool,20', '7,,20', '-'],
  ['but its number does', 'No,Room,Area; 7,Pool,20', '7,,20', '0'],
  [
    'a number does not make a corridor a sauna',
    'No,Room,Area; 1,Lobby,9; 2,Store,5; 3,Office,9; 4,Sauna,20',
    '1,Lobby,9; 2,Store,5; 3,Office,9; 4,Corridor,20',
    '0 1 2 -',
  ],
  [
    'a confirmed numbering carries unknown names',
    'No,Room,Area; 1,Lobby,9; 2,Store,5; 3,Ms Smith,12',
    '1,Lobby,9; 2,Store,5; 3,Office,8',
    '0 1 2',
  ],
  ['an unconfirmed one leaves a doubt', 'No,Room,Area; 3,Ms Smith,12', '3,Office,12', '0?'],
  ['a type stands in for a name', 'Room,Type,Area; Ms Smith,Office,12', ',Office,12', '0'],
  ['an unknown name in another script is a doubt', 'Room,Area; Winter garden,8', ',Оранжерея,9', '0?'],
  ['kindred names are a doubt', 'Room,Area; Kitchenette,8', ',Kitchen,9', '0?'],
  ['unless the areas are far apart too', 'Room,Area; Kitchenette,8', ',Kitchen,40', '-'],
  [
    'so is another department',
    'Dept,Room,Area; Admin,Store,5; Clinic,Office,9',
    ',Store,5,,Clinic; ,Office,9,,Clinic',
    '0? 1',
  ],
])('%s', async (_, program, spaces, expected) => {
  expect(pairing(await checked(program, spaces))).toBe(expected);
});

test('an area plan and a share of a room are no rooms, but a part with a name of its own is', async () => {
  const [plan, office, half, teaPoint] = spacesIn('1,Office,12; 1,Office,9; 2,Office,12; 3,Tea point,4');
  const spaces = [{ ...plan, isAreaPlan: true }, office, { ...half, partOf: office }, { ...teaPoint, partOf: office }];
  expect(pairing(await checked('Room,Qty,Area; Office,2,12; Tea point,1,4', spaces))).toBe('1 - 3');
});

test('a room on another storey is matched and remarked on', async () => {
  const { status, results } = await checked(
    'Level,Room,Area; Ground,Lobby,9; Ground,Store,5',
    ',Lobby,9,Ground Floor; ,Store,5,First Floor',
  );
  expect(status).toBe('satisfied');
  expect(results.filter(({ kind }) => kind === 'storey')).toMatchObject([
    { status: 'manual', subject: 'Store', required: 'Ground', found: 'First Floor' },
  ]);
});

const [PROGRAM, DESIGN] = ['Dept,Room,Area; Staff,Kitchenette,8; Staff,Office,12', '1,Kitchen,6; 2,Office,12'];

test('a doubt is neither a violation nor a pass, for its room or its department', async () => {
  const { status, results, unprogrammed } = await checked(PROGRAM, DESIGN);
  expect([status, unprogrammed]).toEqual(['doubtful', []]);
  expect(results.map((each) => `${each.kind} ${each.subject} ${each.status}`)).toEqual([
    'count Kitchenette unknown',
    'match Kitchenette unknown',
    'count Office satisfied',
    'area 2 satisfied',
    'area Staff unknown',
  ]);
});

test('a settled match holds for a model with other ids and numbers, but not for a space that became another room', async () => {
  const [{ room, space }] = (await checked(PROGRAM, DESIGN)).rooms;
  const next = (same: boolean, design: string) => checked(PROGRAM, design, [{ room, space, same }]);
  expect((await next(true, DESIGN)).rooms[0]).toMatchObject({
    status: 'violated',
    designed: 6,
    matchedBy: 'your word',
  });
  expect(pairing(await next(true, '7,Office,12; 8,Kitchen,8'))).toBe('1 0');
  expect(pairing(await next(false, '7,Office,12; 8,Kitchen,8'))).toBe('- 0');
  expect(pairing(await next(true, '1,Shower,8; 2,Office,12'))).toBe('- 1');
});

test("the order of the model's spaces changes no verdict", async () => {
  const program = 'Room,Qty,Area; Office,2,12; Office,1,20; Store,2,5; Staff WC,1,4; WC,1,3';
  const spaces = spacesIn(',Office,12; ,Office 2,20; ,Office,9; ,Storage,5; ,WC,4; ,Personal-WC,3; ,Lobby,12');
  const designed = async (order: Space[]) =>
    (await checked(program, order)).rooms.map((each) => each.designed ?? 0).sort();
  const expected = [0, 12, 20, 3, 4, 5, 9];
  const orders = fc.shuffledSubarray(spaces, { minLength: spaces.length });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => void expect(await designed(order)).toEqual(expected)),
    { numRuns: 20 },
  );
});

test('a building too large for one assignment is matched as well', async () => {
  const many = (count: number, line: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join(';');
  const program = `Dept,Room,Qty,Area; A,Office,700,12; A,Office,300,20; ${many(20, (at) => `Ward ${at},Store,1,${5 + at}`)}; A,Kitchenette,1,8`;
  const spaces = [
    many(1400, (at) => `${at},Office ${at},${[8, 12, 12, 20][at % 4]}`),
    many(20, (at) => `,Storage,${at === 3 ? 5 : at === 0 ? 8 : 5 + at},,Ward ${at}`),
    ',Kitchen,8',
  ];
  const { rooms } = await checked(program, spaces.join(';'));
  expect(
    rooms.filter(({ status }) => status !== 'satisfied').map(({ department, status }) => `${department} ${status}`),
  ).toEqual(['Ward 0 violated', 'Ward 3 violated', 'A doubtful']);
});
