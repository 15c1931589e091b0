import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { presume } from '../../../src/audit/presume.ts';
import { confirmDraft } from '../../../src/audit/remember.ts';
import {
  audited,
  type Given,
  guess,
  HEADING,
  inRow,
  list,
  many,
  person,
  plainWith,
  TOTAL,
} from '../../support/audit.ts';
import { concluded, FRESH } from '../../support/concluded.ts';

const IN_METRES = 'fields: { name: Room, unitArea: Area m² }';
const draft = (rows: string, ...rules: string[]) => guess(`Room | Area m²\n${rows}`, IN_METRES, ...rules);
const PLOT = draft('Lab | 30\nPlot | 900');

test('a fresh draft takes the likelier choice, and asks about it with that choice first', async () => {
  const { questions, review, comments, keys, flags } = await concluded(PLOT, FRESH);
  const reason = '"Plot" was left out, since the name suggests land.';
  expect([questions, review.questions[0].text]).toEqual([
    ['land: leave-out 1/30, count 2/930'],
    `${reason} Does it count?`,
  ]);
  expect([comments, keys.drafted, flags]).toEqual([
    [`Assumed land=leave-out: ${reason}`],
    'unconfirmed',
    ['A3 reading-assumed land'],
  ]);
});

test('a presumed choice gets a finding of its own, since it has taken away the one that reported the doubt', async () => {
  const { flags, questions } = await concluded(draft('Lab | 30\nHall | 9\nTotal | 39'), FRESH);
  expect([flags, questions]).toEqual([['A4 reading-assumed total-or-room'], ['total-or-room: total 2/39, room 3/78']]);
});

test('an answer takes the place of the presumed choice', async () => {
  const { netArea, questions, keys } = await concluded(PLOT, { ...FRESH, answers: { land: 'count' } });
  expect([netArea, questions, keys.drafted]).toEqual([930, [], 'confirmed']);
});

test('a draft that comes back with an assumed choice needs review, and is not confirmed', async () => {
  const { written: text = '' } = await concluded(PLOT, FRESH);
  const { findings, keys } = await concluded({ ...PLOT, text }, { isNew: true });
  expect([findings, keys.drafted]).toMatchObject([
    [{ code: 'draft-unanswered', message: expect.stringContaining('`land=leave-out`') }],
    'unconfirmed',
  ]);
  expect((await concluded({ ...PLOT, text: text.replace('unconfirmed', 'confirmed') })).flags).toEqual([]);
});

test('a choice that makes the totals agree is proven, and not asked about', async () => {
  const { comments, questions, netArea } = await concluded(
    draft('Lab | 30\nHall | 9\nGarden | 400\nTotal | 39', TOTAL),
    FRESH,
  );
  expect([questions, netArea]).toEqual([[], 39]);
  expect(comments).toEqual([
    'Proven outdoors=leave-out: "Garden" was added to the total, although it seems to be outdoors. Leave it out.',
  ]);
});

test.each([
  [
    'a choice that leaves them wrong is not presumed',
    'Lab | 30\nGarden | 400\nTotal | 77',
    ['outdoors: count 2/430, leave-out 1/30'],
  ],
  [
    'a likely choice is presumed though they stay wrong',
    'Lab | 30\nPlot | 400\nTotal | 77',
    ['land: leave-out 1/30, count 2/430'],
  ],
])('where the totals differ, %s', async (_, rows, questions) => {
  expect((await concluded(draft(rows, TOTAL), FRESH)).questions).toEqual(questions);
});

test('leaving out a total that differs proves nothing', async () => {
  const { questions } = await concluded(draft('Lab | 30\nWard | 12', inRow(3, 'total')), FRESH);
  expect(questions).toEqual(['sum-by-chance: total 1/30, room 2/42']);
});

test('no choice is presumed that would spoil a total', async () => {
  const given = guess('Room | Area m² | Status\nLab | 30\nHall | 9 | Deleted\nTotal | 39', IN_METRES, TOTAL);
  expect((await concluded(given, FRESH)).questions).toEqual(['dropped-status: count 2/39, leave-out 1/30']);
});

test('no choice is presumed that would leave no room, and such a draft is not confirmed', async () => {
  const { netArea, keys } = await concluded(draft('Plot | 900'), FRESH);
  expect([netArea, keys.drafted]).toEqual([900, 'unconfirmed']);
});

test('a choice that is sure is not asked about', async () => {
  const { questions, comments } = await concluded(
    draft('Lab | 30\nHall | 9\nTotal | 39\nOutdoors\nYard | 400', TOTAL, HEADING),
    FRESH,
  );
  expect([questions, comments]).toEqual([
    [],
    [
      'Proven block-aside-outdoors=leave-out: "Yard" of "Outdoors" was left out, since that name suggests outdoor areas.',
    ],
  ]);
});

test('at most six choices are presumed', async () => {
  const names = ['Outdoor', 'External', 'Optional', 'Deleted', 'Grounds', 'Landscape', 'Cancelled'];
  const { first, bench } = await audited(
    draft(`Lab | 300\n${many(7, (at) => `${names[at]}\nR${at} | ${11 + at}`)}`, HEADING),
  );
  const { presumptions } = await presume(first, {}, bench);
  expect(presumptions.map(({ doubt }) => doubt.cause)).toEqual(names.slice(0, 6));
});

const confirming = async (given: Given) => (await concluded(given, { isNew: true })).keys;

test('a confirmed draft remembers the columns that it saw and did not need', async () => {
  const given = guess(
    'Room | Area m² | Finish | Same | Empty | Sink\nLab | 30 | Tile | x | | y | a\nHall | 9 | Wood | x | | n | b',
    IN_METRES,
  );
  const known = { ...given, more: 'settled: [{ about: other-columns, for: [SINK] }, { about: land, for: [Finish] }]' };
  expect(await confirming(given)).toMatchObject({
    drafted: 'confirmed',
    units: { area: 'm2' },
    settled: [{ about: 'other-columns', for: ['Finish', 'Sink'] }],
  });
  expect((await confirming(known)).settled.slice(2)).toEqual([{ about: 'other-columns', for: ['Finish'] }]);
});

test('and the sheets with other headers that only repeat its rooms', async () => {
  const sheets = {
    A: 'Room | Area m²\nLab | 30\nHall | 9',
    B: 'Space | Size m²\nLab | 30',
    C: 'Room | Area m²\nAaa | 39',
  };
  const { settled, units } = await confirming(guess(sheets, `sheets: A, ${IN_METRES}`));
  expect([settled, units]).toEqual([[{ about: 'sheet-unread', for: ['B'] }], { area: 'm2' }]);
});

test('a confirmed draft remembers the note that gave its unit', async () => {
  expect((await confirming(guess(`In m²\n${list('Lab | 30')}`))).units).toEqual({ area: 'm2', note: 'In m²' });
});

test('or else the size of the usual room', async () => {
  expect((await confirming(guess(list(many(6, () => 'Office | 12'))))).units).toEqual({ area: 'm2', usualRoom: 12 });
});

test("a person's mapping does not become a draft", async () => {
  expect((await confirming(person(list('Lab | 30')))).drafted).toBeUndefined();
});

test.each([
  ['', [{ about: 'sheets-added', for: ['*'] }]],
  ['department: { sheetName: true }', undefined],
])('a confirmed draft with the further fields "%s" remembers of two sheets %j', async (fields, settled) => {
  const { first, bench } = await audited(guess({ A: list('Lab | 30'), B: list('Hall | 9') }, plainWith(fields)));
  expect(parse(confirmDraft(first.evidence, bench).text).settled).toEqual(settled);
});
