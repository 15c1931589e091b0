import { expect, test } from 'vitest';
import { checkDesign } from '../../src/compare/check.ts';
import { type Match, withMatches } from '../../src/compare/matching/settled.ts';
import type { Space } from '../../src/design/design.ts';
import { readProgram } from '../../src/stages/read-program.ts';
import { MODIFIED, mapping } from '../support/convert.ts';

const MAPPING = mapping(`
  units: { area: m2 }
  tables:
    - holds: spaces
      fields: { name: Room, quantity: Qty, unitArea: Area, department: Dept }`);

const space = (globalId: string, name: string, more: Partial<Space> = {}): Space => ({
  globalId,
  name,
  areaM2: 10,
  groups: [],
  properties: new Map(),
  boundaries: [],
  contents: [],
  ...more,
});

async function checked(rows: string[], spaces: Space[], matches: Match[] = []) {
  const bytes = Buffer.from(['Dept,Room,Qty,Area', ...rows].join('\n'));
  const reading = await readProgram({ name: 'rooms.csv', bytes, modified: MODIFIED }, { mapping: MAPPING }, []);
  return checkDesign(reading, { spaces, isFurnished: false }, { matches });
}

test.each([
  ['one name and no number', { name: 'Office' }],
  ['one name and one number, on two storeys', { name: 'Office', number: '01' }],
  ['neither a name nor a number', {}],
])('settling a space keeps what was settled about another that has %s', (_, label) => {
  const first = { room: 'director', space: { globalId: 'a', ...label }, same: true };
  const second = { room: 'deputy', space: { globalId: 'b', ...label }, same: true };
  expect(withMatches([first], [second])).toEqual([first, second]);
});

test('spaces without GlobalIds are told apart by their numbers and names', () => {
  const said = (room: string, number: string) => ({ room, space: { number, name: 'Office' }, same: true });
  expect(withMatches([said('a', '1'), said('b', '2')], [said('c', '2')])).toEqual([said('a', '1'), said('c', '2')]);
});

test('a later no beats an earlier yes, although an export has changed the GlobalId in between', async () => {
  const [rows, spaces] = [['A,Office,1,10'], [space('new', 'Office')]];
  const [{ room }] = (await checked(rows, spaces)).rooms;
  const said = (globalId: string, same: boolean) => [{ room, space: { globalId, name: 'Office' }, same }];
  const statusAfter = async (earlier: Match[], later: Match[]) =>
    (await checked(rows, spaces, withMatches(earlier, later))).rooms[0].status;
  expect(await statusAfter(said('old', true), said('new', false))).toBe('missing');
  expect(await statusAfter(said('old', false), said('new', true))).toBe('satisfied');
});

test('matches in doubt are no violations in a building that is too large for one assignment', async () => {
  const offices = Array.from({ length: 501 }, (_, at) => space(`g${at}`, 'Office', { groups: ['Sales'] }));
  const spaces = [...offices, space('store', 'Store', { groups: ['Sales'] })];
  const { status, counts, rooms, unprogrammed } = await checked(['Finance,Office,501,10', 'Sales,Store,1,10'], spaces);
  expect([status, counts.violated, unprogrammed.length]).toEqual(['doubtful', 0, 0]);
  expect(rooms.filter(({ doubt }) => doubt === 'the space is in another department')).toHaveLength(501);
});
