import { describe, expect, test } from 'vitest';
import { reconciled, schedule } from '../support/reconciled.ts';

// The lines a, b, c, d and e have 1, 2, 4, 8 and 16 tens of square metres, so a sum tells which of them it covers.
const [a, b, c, d, e] = ['a|1|10', 'b|1|20', 'c|1|40', 'd|1|80', 'e|1|160'];

describe('a total that adds up covers', () => {
  test.each<[string, string, string[]]>([
    ['the lines since the last total', `${a}; Sub|||10; ${b}; ${c}; Sub|||60; ${d}`, ['a', 'b c']],
    ['the group that is open', `Labs; ${a}; Wards; ${b}; ${c}; Sub|||60; Plant; ${d}`, ['b c']],
    ['the outer group', `Wing A; ${a}; Wing B; Labs; ${b}; Wards; ${c}; Sub|||60; Wing C; ${d}`, ['b c']],
    ['a storey', `Floor 1; ${a}; Floor 2; ${b}; ${c}; Sub|||60; Floor 3; ${d}`, ['b c']],
    [
      'several subtotals',
      `${a}; Sub|||10; ${b}; Sub|||20; ${c}; Sub|||40; Sub|||60; ${d}; Sub|||80; Sub|||150; ${e}`,
      ['a', 'b', 'c', 'b c', 'd', 'a b c d'],
    ],
    [
      'all above it, past many subtotals',
      `${`${a}; Sub|||10; `.repeat(7)}Sub|||70; ${b}`,
      [...'aaaaaaa', 'a a a a a a a'],
    ],
    ['the whole table, from its top', `Total|||30; ${a}; ${b}`, ['a b']],
    ['the whole table, at its end', `${a}; Sub|||10; ${b}; Sub|||20; Total|||30`, ['a', 'b', 'a b']],
    ['the last group, if its label comes again', `${a}; Total|||10; ${b}; Total|||20`, ['a', 'b']],
    ['the last group, if a line has come since', `${a}; Total one|||10; ${b}; Total two|||20`, ['a', 'b']],
    ['the last group, if a total follows', `${a}; Sub|||10; ${b}; Sub 2|||20; Total|||30`, ['a', 'b', 'a b']],
    ['the group that it names', `Labs; ${a}; Day care; ${b}; Plant; ${c}; Total of day-care rooms|||20`, ['b']],
    ['the longest name in it', `Care; ${a}; Day care; ${a}; ${b}; Plant; ${c}; Total day care|||30`, ['a b']],
    ['the named group, though the last has its area', `Labs; ${b}; Plant; x|1|20; Total labs|||20; Rest; ${c}`, ['b']],
    [
      'the open one of two groups of its name',
      `Wing A; Labs; ${b}; Wing B; Labs; x|1|20; Total labs|||20; Rest; ${c}`,
      ['x'],
    ],
    ['no group with a name of two letters', `IT; ${b}; Plant; x|1|20; Total IT|||20; Rest; ${c}`, ['x']],
    [
      'the last group, if that label comes again',
      `Labs; ${b}; Total labs|||20; Plant; x|1|20; Total labs|||20`,
      ['b', 'x'],
    ],
    [
      'subtotals that name their groups',
      `${a}; Sub|||10; Labs; ${b}; Total labs|||20; Plant; ${c}; Total plant|||40; Sub|||60; Rest; ${d}`,
      ['a', 'b', 'c', 'b c'],
    ],
    ['a line of parts once', `flat|1|30; - x|1|10; - y|1|20; ${c}; Total|||70`, ['flat - x - y c']],
  ])('%s', async (_, rows, confirmed) => {
    expect(await schedule(rows)).toMatchObject({ confirmed, flags: [] });
  });

  test('the whole program, if the table is only a part of it', async () => {
    const tables = `tables: [{ holds: spaces, fields: { name: Room, unitArea: Area }, rows: [{ when: { name: Total }, is: total }] }]`;
    const sheets = (total: number) => ({ One: 'Room|Area; a|10', Rooms: `Room|Area; b|20; Total|${total}` });
    expect(await reconciled(sheets(30), tables)).toMatchObject({ confirmed: ['a b'], flags: [] });
    // A wrong one is compared with its own table, even where the program comes closer.
    expect((await reconciled(sheets(29), tables)).computed).toEqual({ B3: 20 });
  });

  test('a zone', async () => {
    const rows = `Zone 1; ${a}; Zone 2; ${b}; ${c}; Sub|||60; Zone 3; ${d}`;
    const zone = '{ when: { name: Zone* }, is: heading, sets: zone }';
    expect(await schedule(rows, zone)).toMatchObject({ confirmed: ['b c'], flags: [] });
  });
});

describe('a total that does not add up is compared with', () => {
  test.each<[string, string, object]>([
    ['the closest of its scopes', `Labs; ${a}; Wards; ${c}; Sub|||41; Rest; ${d}`, { D6: 40 }],
    ['a wider one, if that is closer', `Labs; ${a}; Wards; ${c}; Sub|||49; Rest; ${d}`, { D6: 50 }],
    ['the table, if it is the only total and the last row', `Labs; ${a}; Wards; ${c}; Total|||40`, { D6: 50 }],
    ['the table, if it ends a run of totals', `${a}; Sub|||10; ${c}; Sub|||40; Total|||40`, { D3: 10, D5: 40, D6: 50 }],
    ['the group that it names', `Labs; ${a}; Wards; ${c}; Total labs|||11`, { D6: 10 }],
    [
      'the lines alone, not the parts of the last',
      `${a}; flat|1|60; - x|1|20; - y|1|40; Sub|||60; ${d}`,
      { C3: 60, D6: 70 },
    ],
    ['the scope of its area, not of its count', `Labs; ${a}; Wards; ${c}; Sub|2||40; Rest; ${d}`, { D6: 40, B6: 1 }],
    ['the scope of its count, if it has no area', `Labs; ${a}; Wards; ${c}; Sub|1; Rest; ${d}`, { B6: 1 }],
    ['a far scope', `${`${a}; Sub|||10; `.repeat(7)}Sub|||69; ${b}`, expect.objectContaining({ D16: 70 })],
  ])('%s', async (_, rows, computed) => {
    expect((await schedule(rows)).computed).toEqual(computed);
  });
});

test.each([
  ['group', 40],
  ['table', 310],
  ['program', 310],
  ['below', 80],
])('a rule may say that a total is of the %s', async (of, sum) => {
  const rows = `Wing A; ${a}; Wing B; ${b}; Labs; ${c}; Here|||30; ${d}; Here|||; ${e}`;
  expect((await schedule(rows, `{ when: { name: Here }, is: total, of: ${of} }`)).computed).toEqual({ D8: sum });
});

describe('a heading', () => {
  test('states the sums of its lines, down to the next heading of its level', async () => {
    expect(await schedule(`Wing A|3||70; Labs|||30; ${a}; ${b}; Wards|||40; ${c}; Wing B||80; ${d}`)).toMatchObject({
      computed: { D2: 70, B2: 3, D3: 30, D6: 40, C8: 80 },
      confirmed: ['a b c', 'a b', 'c', 'd'],
      flags: [],
    });
  });

  test('that comes again states the sum of the lines that follow it', async () => {
    expect(await schedule(`Labs|||10; ${a}; Labs|||60; ${b}; ${c}`)).toMatchObject({
      computed: { D2: 10, D4: 60 },
      flags: [],
    });
  });

  test('with an area and no lines is one room, but not if it is a storey or has groups', async () => {
    const { model, computed } = await schedule(`Floor 1|||7; Floor 2; Plant|||100; Empty|||0; Wing A|||5; Labs`);
    expect(model.rooms.map(({ line, area }) => [line.name.value, area])).toEqual([['Plant', 100]]);
    expect(computed).toEqual({ D2: 0, D5: 0, D6: 0 });
  });

  test.each<[string, string, Record<string, number>]>([
    ['the heading around it', `Wing A|||110; Labs; ${a}; Plant|||100; Wing B|||20; ${b}`, { D2: 110, D6: 20 }],
    ['the total below it', `Labs; ${a}; Plant|||100; Sub|||110; Wards; ${b}; Sub|||20`, { D5: 110, D8: 20 }],
    ['a total further down', `Plant|||100; Labs; ${a}; Sub|||110; Wards; ${b}`, { D5: 110 }],
    ['no total of the next group alone', `Plant|||100; Labs; ${a}; Sub|||10; Wards; ${b}`, { D5: 10 }],
  ])('with an area and no lines counts in %s', async (_, rows, computed) => {
    expect(await schedule(rows)).toMatchObject({ computed, flags: [] });
  });

  test('with an area and no lines is grossed up with the lines around it', async () => {
    const { totals } = await schedule(`Wing A; Labs; ${a}; Plant|||100; Factor|||1.5; Wing B; ${b}`);
    expect([totals.netArea, totals.grossArea]).toEqual([130, 185]);
  });
});

test('a factor counts once for a department that has a group and then lines of its own', async () => {
  const rows = `Wing A; Labs; ${a}; Wing A; ${b}; Factor|||1.5; Wing B; ${c}`;
  const { steps, totals } = await schedule(rows);
  expect([steps, totals.grossArea]).toEqual([['Wing A factor 1.5'], 85]);
});

test('a total that is off only by rounding confirms its lines', async () => {
  expect((await schedule("a|1|'10.3; b|1|'10.3; Sub|||'20.5")).confirmed).toEqual(['a b']);
});

test('the area of a total decides what it covers, whatever its count says', async () => {
  const { computed } = await schedule(`Labs; x|100|0.01; Wards; ${b}; Sub|101||20; Plant; ${d}`);
  expect(computed).toEqual({ D6: 20, B6: 1 });
});

describe('a repeat row', () => {
  test.each<[string, string, string[], number]>([
    ['the department above it', `Hall; ${a}; Pod; ${b}; ${c}; Times|3`, ['Hall/a 1', 'Pod/b 3', 'Pod/c 3'], 190],
    [
      'what the total above it covers',
      `Labs; ${a}; Pod; ${b}; Sub|||30; Times|2; Rest; ${c}`,
      ['Times/Labs/a 2', 'Times/Pod/b 2', 'Rest/c 1'],
      100,
    ],
    [
      'the lines since the last total',
      `Pod; ${a}; Sub|||10; ${b}; ${c}; Times|2; ${d}`,
      ['Pod/a 1', 'Pod/Times/b 2', 'Pod/Times/c 2', 'Pod/d 1'],
      210,
    ],
    ['a single line', `${a}; Times|2; ${b}`, ['Times/a 2', 'b 1'], 40],
    ['all lines', `${a}; ${b}; Times|2`, ['Times/a 2', 'Times/b 2'], 60],
    ['a block that repeats already', `Pod; ${a}; Times|2; Times again|3`, ['Times again/Pod/a 6'], 60],
  ])('repeats %s', async (_, rows, lines, netArea) => {
    const { model, totals, flags } = await schedule(rows);
    const rooms = model.lines().map((line) => `${model.pathOf(line).join('/')} ${model.roomsOf(line.id).length}`);
    expect([rooms, totals.netArea, flags]).toEqual([lines, netArea, []]);
  });

  test('has its area checked, and needs its number', async () => {
    expect((await schedule(`Pod; ${a}; Times|3||40`)).messages).toEqual([
      'D4 "Pod" says 40 m², but the repeated lines give 30 m².',
    ]);
    expect((await schedule(`Pod; ${a}; Times`)).messages).toEqual([
      'A4 This row should give a number of repeats, but has no number.',
    ]);
    expect((await schedule('Pod; a|0|10; Times')).flags).toEqual([]);
  });

  test('leaves a total free to be of one block or of all, and its count unchecked', async () => {
    const after = async (total: string) => (await schedule(`Pod; ${b}; Times|3; ${total}`)).computed;
    expect(await after('Total|1||20')).toEqual({ D5: 20, B5: 1 });
    expect(await after('Total|3||60')).toEqual({ D5: 60, B5: 3 });
    expect(await after('Total|2||40')).toEqual({ D5: 60 });
    expect((await schedule(`flat|1|30; - x|1|10; - y|1|20; ${c}; Total|2||70`)).flags).toEqual([]);
  });
});

test('a repeat row covers its own department, although the next heading follows at once', async () => {
  const { totals } = await schedule(`Hall; ${a}; Pod; ${b}; Times|3; Rest; ${c}`);
  expect(totals.netArea).toBe(110);
});

test('a factor counts once for a line that is made of parts', async () => {
  const { totals } = await schedule(`Labs; Flat|1|30; - x|1|10; - y|1|20; ${c}; Factor|||2; Rest; ${d}`);
  expect([totals.netArea, totals.grossArea]).toEqual([150, 220]);
});

test('a net total is allowed no rounding for the factors of its lines', async () => {
  const { flags } = await schedule(`${a}; ${b}; Factor|||1.5; Factor|||1.2; Factor|||1.1; Total|||31`);
  expect(flags).toEqual(['D7 total-mismatch']);
});
