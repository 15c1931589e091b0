import { expect, test } from 'vitest';
import { effectOf, fingerprintOf, type Weighed, weighDoubts } from '../../../src/audit/questions.ts';
import {
  audited,
  COUNTED,
  confirmed,
  counted,
  editText,
  type Given,
  guess,
  HEADING,
  list,
  many,
  NUMBERED,
  numbered,
  PLAIN,
  person,
  plainWith,
} from '../../support/audit.ts';
import { concluded, FRESH, finalist } from '../../support/concluded.ts';

const PLOT = person(list('Lab | 30\nPlot | 900'));

test('a question, and the finding that goes with it', async () => {
  const { review, findings, written, asked } = await concluded(PLOT);
  const totals = {
    areaUnit: 'm2',
    roomsWithoutArea: 0,
    areaBasis: 'net',
    grossArea: null,
    adjacencies: 0,
    items: 0,
    scenario: expect.any(String),
  };
  const message = '"Plot" was counted as a room, although the name suggests land.';
  const place = { sheet: 'Rooms', cell: 'A3' };
  const choices = [
    { id: 'count', text: 'It counts', totals: { ...totals, rooms: 2, netArea: 930 } },
    { id: 'leave-out', text: 'Leave it out', totals: { ...totals, rooms: 1, netArea: 30 } },
  ];
  expect(review).toEqual({
    questions: [{ id: 'land', kind: 'land', text: `${message} Does it count?`, ...place, choices }],
    questionsWaiting: 0,
    decisions: [],
  });
  const remedy = 'Answer the question "land". If this is right, that is `--answer land=count`.';
  expect(findings).toEqual([
    { code: 'reading-assumed', severity: 'error', ...place, message, remedy, kind: 'land', question: 'land' },
  ]);
  expect([written, asked.map(({ subjects }) => subjects)]).toEqual([undefined, [['Plot']]]);
});

test('the totals of the choices are in the unit of the results', async () => {
  const given = {
    ...person(list('Lab | 1000\nPlot | 9000')),
    units: '{ area: ft2 }',
    more: 'project: { name: Test, factor: 2 }',
  };
  expect((await concluded(given, { units: 'm2' })).questions).toEqual([
    'land: count 2/929.0304/1858.0608, leave-out 1/92.903/185.8061',
  ]);
});

test('a finding that reports the doubt already is linked to its question, and no other is', async () => {
  const { flags, findings } = await concluded(person(list('Lab | 30\n~Hall~ | 9\nWard | 14-16')));
  expect(flags.toSorted()).toEqual(['A3 row-struck struck', 'B4 range-assumed range']);
  expect(findings.map(({ kind }) => kind).sort()).toEqual(['range', 'struck']);
});

test('the five largest doubts are asked, and the others wait', async () => {
  const names = ['Outdoor', 'External', 'Optional', 'Deleted', 'Grounds', 'Landscape', 'Cancelled'];
  const sheet = list(`Lab | 300\n${many(7, (at) => `${names[at]}\nR${at} | ${11 + at}`)}`);
  const { review } = await concluded(person(sheet, PLAIN, HEADING));
  expect(review.questions.map(({ id }) => id)).toEqual(
    ['cancelled', 'landscape', 'grounds', 'deleted', 'optional'].map((name) => `block-aside-${name}`),
  );
  expect(review.questionsWaiting).toBe(2);
});

test('a question has at most six choices', async () => {
  const { questions } = await concluded(
    person(list(many(7, (at) => `Option ${at}\nHall | ${10 ** at}`)), PLAIN, HEADING),
  );
  expect(questions).toEqual([
    'options: all 7/1111111, only-option-0 1/1, only-option-1 1/10, only-option-2 1/100, only-option-3 1/1000, only-option-4 1/10000',
  ]);
});

test('of choices that give the same program, the first is offered', async () => {
  expect((await concluded(person(list('Lab | 30\nNet area | 12')))).questions).toEqual([
    'total-or-room: room 2/42, total 1/30',
  ]);
});

test('a doubt whose choices all give the same program is dropped', async () => {
  const given = confirmed(counted('Lab | 1 | 30'), COUNTED);
  expect((await audited(given)).doubts.map(({ id }) => id)).toEqual(['each-or-all']);
  expect(await concluded(given)).toMatchObject({ questions: [], flags: [] });
});

test('a doubt whose other choice leaves no room is unclear', async () => {
  const { questions, findings } = await concluded(person(list('Plot | 900')));
  expect([questions, findings]).toMatchObject([
    [],
    [{ code: 'reading-unclear', kind: 'land', cell: 'A2', remedy: expect.stringContaining('`--answer land=count`') }],
  ]);
});

test('but not if a finding reports it already', async () => {
  expect((await concluded(person(list('~Lab~ | 30')))).flags).toEqual(['A2 row-struck']);
});

const twice = (count: number) =>
  person(numbered(many(count, (at) => `R${at} | 5 | ${at}\nR${at} | 5 | ${at}`)), NUMBERED);

test.each([
  [60, ['count', 'once']],
  [61, ['count']],
])('with a rule for each of %i rows, the choices are %j', async (count, ids) => {
  const { doubts } = await audited(twice(count));
  expect(doubts.map(({ choices }) => choices.map(({ id }) => id))).toEqual([ids]);
});

test('a doubt that has no other choice is unclear', async () => {
  const { first, bench } = await audited(twice(61));
  expect((await weighDoubts(first, bench)).unclear.map(({ id }) => id)).toEqual(['listed-twice']);
});

test.each([
  [400_000, 2, 0],
  [400_001, 1, 1],
])('with %i rows, %i doubts are weighed and %i wait', async (length, weighed, unweighed) => {
  const { first, bench } = await audited(person(list('Lab | 30\nPlot | 900\nthereof yard | 5')));
  // Only the number of rows matters here, so none is read.
  first.evidence.trace.rows.length = length;
  const weighing = await weighDoubts(first, bench);
  expect([weighing.questions.length, weighing.unweighed]).toEqual([weighed, unweighed]);
});

test('one cause in two tables is one question, whose choices edit both', async () => {
  const sheets = { A: list('Lab | 30\nPlot | 900'), B: 'Space | Size\nSite area | 70' };
  const { doubts } = await audited({ sheets, tables: [PLAIN, 'fields: { name: Space, unitArea: Size }'] });
  expect(doubts.map(({ subjects, choices }) => [subjects, choices[1].edits?.map(editText)])).toEqual([
    [
      ['Plot', 'Site area'],
      [
        'prepend rows: { when: { name: Plot }, is: ignore }',
        'prepend tables.1.rows: { when: { name: Site area }, is: ignore }',
      ],
    ],
  ]);
});

test('a choice whose name gives no id gets its number', async () => {
  const { doubts } = await audited(
    person({ '+': list('Lab | 30'), '%': list('Hall | 9') }, `sheets: { oneOf: ["+", "%"] }, ${PLAIN}`),
  );
  expect(doubts[0].choices.map(({ id }) => id)).toEqual(['1', '2']);
});

const FIELDS = plainWith('quantity: Qty, number: No, department: Wing, storey: Level');
const ROOMS = 'Room | Qty | Area | No | Wing | Level\nLab | 2 | 30 | A1 | East | Low\nHall | 1 | 9';
const printOf = async (given: Given) => fingerprintOf((await audited(given)).evidence.model);

test('readings have the same fingerprint only if they give the same rooms, in whatever order', async () => {
  const base = person(ROOMS, FIELDS);
  const changed = ['Lab', '2', '30', 'A1', 'East', 'Low'].map((cell) => person(ROOMS.replace(cell, '7'), FIELDS));
  const others = [
    { units: '{ area: ft2 }' },
    { more: 'areaBasis: gross' },
    { more: 'project: { name: Test, factor: 2 }' },
  ];
  const prints = await Promise.all([base, ...changed, ...others.map((other) => ({ ...base, ...other }))].map(printOf));
  expect(new Set(prints).size).toBe(10);
  const [header, lab, hall] = ROOMS.split('\n');
  expect(await printOf(person([header, hall, lab].join('\n'), FIELDS))).toBe(prints[0]);
});

test('a block that is repeated has the fingerprint of its rooms that many times', async () => {
  const repeated = person(
    counted('East\nLab | 2 | 30'),
    COUNTED,
    '{ when: { blank: unitArea }, is: heading, fields: { repeat: 3 } }',
  );
  expect(await printOf(repeated)).toBe(await printOf(person(counted('East\nLab | 6 | 30'), COUNTED, HEADING)));
});

const totals = (rooms: number, netArea: number | null, grossArea: number | null = null, areaUnit = 'm2') => ({
  totals: { rooms, netArea, grossArea, areaUnit },
});

test.each([
  ['the net area', [totals(4, 100, 200), totals(4, 50, 200)], 0.5],
  ['the gross area', [totals(4, 100, 200), totals(4, 100, 300)], 0.0005],
  ['the rooms', [totals(4, 100), totals(6, 100)], 0.0000005],
  ['the largest of the choices', [totals(4, 100), totals(4, 90), totals(4, 130)], 0.3003],
  ['another unit', [totals(4, 100), totals(4, 100, null, 'ft2')], 0.90709696 * 1.001],
  ['areas where there were none', [totals(4, null), totals(4, 30)], 30.03],
])('the effect of %s', (_, choices, effect) => {
  expect(effectOf({ choices } as Weighed)).toBeCloseTo(effect, 10);
});

test('a rival reading is offered unless it is unlikely, or a choice of another question', async () => {
  const keys = (unitArea: string) => `fields: { name: Room, unitArea: ${unitArea} }`;
  const sheet = 'Room | Area m² | Size m² | X | Y\nLab | 30 | 40 | 50.5 | 60.5';
  const rival = async (unitArea: string, isRival = true) =>
    finalist({
      text: unitArea,
      isRival,
      print: await printOf(guess(sheet, keys(unitArea))),
      written: { units: { area: 'm2' }, tables: [{ holds: 'spaces', fields: { name: 'Room', unitArea } }] },
    });
  const finalists = [finalist(), await rival('Size m²'), await rival('X'), await rival('Y', false)];
  expect((await concluded(guess(sheet, keys('Area m²')), { ...FRESH, finalists })).questions).toEqual([
    'reading: 1 1/30, 2 1/50.5',
    'area-column: column-b 1/30, column-c 1/40',
  ]);
});
