import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { assumedIn, revise } from '../../../src/audit/amend.ts';
import { parseMapping } from '../../../src/mapping/language/parse-mapping.ts';
import { audited, COUNTED, confirmed, counted, guess, list, many, mappingOf, person } from '../../support/audit.ts';
import { concluded, FRESH } from '../../support/concluded.ts';

const PLOT = person(list('Lab | 30\nPlot | 900'));
const EVIDENCE = '"Plot" was counted as a room, although the name suggests land.';

test('an answer with edits makes them, under a comment that says it in words', async () => {
  const { keys, comments, questions } = await concluded(PLOT, { answers: { land: 'leave-out' } });
  expect([keys.tables[0].rows, keys.settled, keys.drafted, questions]).toEqual([
    [{ when: { name: 'Plot' }, is: 'ignore' }],
    undefined,
    undefined,
    [],
  ]);
  expect(comments).toEqual([`Answer land=leave-out: ${EVIDENCE} Leave it out.`]);
});

test('an answer without edits is remembered by its subjects', async () => {
  const { keys } = await concluded(PLOT, { answers: { land: 'count' } });
  expect(keys.settled).toEqual([{ about: 'land', for: ['Plot'] }]);
});

test.each([
  [200, 200],
  [201, 1],
])('of %i subjects, %i are remembered', async (count, length) => {
  const { keys, questions } = await concluded(person(list(many(count, (at) => `Plot ${at} | 9`))), {
    answers: { land: 'count' },
  });
  expect([keys.settled[0].for.length, questions]).toEqual([length, []]);
});

test('an answer about one project is remembered with its file, beside its edits', async () => {
  const given = person({ 'Option A': list('Lab | 30'), 'Option B': list('Lab | 40') });
  const { keys } = await concluded(given, { answers: { 'sheet-versions-option-a': 'only-option-b' } });
  expect([keys.tables[0].sheets, keys.settled]).toEqual([
    { except: 'Option A' },
    [{ about: 'sheet-versions', for: ['Option A', 'Option B'], file: 'rooms.xlsx' }],
  ]);
});

test.each([
  ['about: land, for: [PLOT]', 0],
  ['about: land, for: ["*"]', 0],
  ['about: land, for: [Plot], file: rooms.xlsx', 0],
  ['about: land, for: [Plot], file: other.xlsx', 1],
  ['about: land, for: [Lab]', 1],
  ['about: outdoors, for: [Plot]', 1],
])('with { %s } settled, %i doubts are left', async (entry, count) => {
  expect((await audited({ ...PLOT, more: `settled: [{ ${entry} }]` })).doubts).toHaveLength(count);
});

test('a doubt that was answered in another way is settled as it was read, unless an answer says otherwise', async () => {
  const given = person(list('Lab | 30\nPlot | 900\nthereof yard | 5'));
  const settles = ({ kind }: { kind: string }) => kind === 'land';
  expect((await concluded(given, { settles })).questions).toEqual(['thereof: count 3/935, leave-out 2/930']);
  expect((await concluded(given, { settles, answers: { land: 'leave-out' } })).netArea).toBe(35);
});

test('a doubt that its own answer leaves standing is settled', async () => {
  const given = confirmed('Room | Area | Size\nLab | 30 | 35');
  const { keys, comments, questions } = await concluded(given, { answers: { 'area-column': 'column-c' } });
  expect([keys.tables[0].fields.unitArea, keys.settled, questions]).toEqual([
    'Size',
    [{ about: 'area-column', for: ['Size', 'Area'] }],
    [],
  ]);
  expect(comments).toHaveLength(2);
});

test.each([
  [
    PLOT,
    { land: 'yes' },
    '"land=yes" answers nothing here. The answers that can be given are "land=count", "land=leave-out".',
  ],
  [
    person(list('Lab | 30\nPlot | 900\nthereof yard | 5')),
    { thereof: 'yes' },
    '"thereof=yes" answers nothing here. The answers that can be given are "thereof=count", "thereof=leave-out".',
  ],
  [
    PLOT,
    { lnad: 'count' },
    '"lnad=count" answers nothing here. The answers that can be given are "land=count", "land=leave-out".',
  ],
  [PLOT, { land: 'count', lnad: 'count' }, '"lnad=count" answers nothing here. No question is open.'],
])('an unknown answer is refused (case %#)', async (given, answers, message) => {
  await expect(concluded(given, { answers })).rejects.toMatchObject({
    findings: [{ code: 'answer-unknown', message }],
  });
});

test('an answer that the mapping holds may be given again, but not another choice of it', async () => {
  const answers = { land: 'leave-out' };
  const { written: text } = await concluded(PLOT, { answers });
  expect((await concluded({ ...PLOT, text }, { answers })).written).toBe(text);
  await expect(concluded({ ...PLOT, text }, { answers: { land: 'count' } })).rejects.toMatchObject({
    findings: [{ code: 'answer-unknown' }],
  });
});

test('an answer about a sheet that another answer leaves out is ignored', async () => {
  const given = person({ East: list('Lab | 30'), Existing: list('Ward | 40\nPlot | 900') });
  const { netArea, comments } = await concluded(given, {
    answers: { land: 'count', 'sheet-aside-existing': 'leave-out' },
  });
  expect([netArea, comments.length]).toEqual([30, 1]);
});

// Once "Net" is a total, the annex stands below it.
const BELOW = 'Room | Area m²\nLab | 30\nHall | 9\nNet area | 39\nAnnex | 500';
const IN_METRES = 'fields: { name: Room, unitArea: Area m² }';

test('an answer to a question that another answer raises is applied after it', async () => {
  const answers = { 'below-total': 'leave-out', 'total-or-room': 'total' };
  expect((await concluded(person(BELOW, IN_METRES), { answers })).netArea).toBe(39);
});

test('an answer is ignored if its question came of a presumed choice that another answer takes back', async () => {
  const given = guess(BELOW, IN_METRES);
  expect((await concluded(given, FRESH)).review.questions.map(({ id }) => id)).toContain('below-total');
  const { netArea, questions, written } = await concluded(given, {
    ...FRESH,
    answers: { 'below-total': 'leave-out', 'total-or-room': 'room' },
  });
  expect([netArea, questions.map((each) => each.split(':')[0])]).toEqual([578, []]);
  expect(written).not.toContain('below-total');
});

test("but it is unknown under a person's mapping, for which nothing was presumed", async () => {
  const answers = { 'below-total': 'leave-out', 'total-or-room': 'room' };
  await expect(concluded(person(BELOW, IN_METRES), { answers })).rejects.toMatchObject({
    findings: [{ code: 'answer-unknown' }],
  });
});

test('an answer is ignored if its question would have come in another order of the answers', async () => {
  const given = person({ East: 'Room | Area m²\nGym | 70', Existing: BELOW }, IN_METRES);
  const answers = { 'below-total': 'leave-out', 'total-or-room': 'total', 'sheet-aside-existing': 'leave-out' };
  expect((await concluded(given, { answers })).netArea).toBe(70);
});

test('the assumed choices of a draft are read from its comments', () => {
  const text =
    '# Assumed land=leave-out: It is land.\n  # Assumed unit=m2:\n# Answer range=low: Low.\n# Assumed by us: x=y: z';
  expect([...assumedIn(text)]).toEqual([
    ['land=leave-out', 'It is land.'],
    ['unit=m2', ''],
  ]);
});

const TABLE = { holds: 'spaces', fields: { name: 'Room', unitArea: 'Area' } };
const BASE = {
  name: 'base.yaml',
  text: JSON.stringify({ version: 2, name: 'base', units: { area: 'ft2' }, tables: [TABLE] }),
};
const CHILD = { name: 'child.yaml', text: 'version: 2\nname: child\nextends: base\n' };
const OPTIONAL = { set: ['tables', 0, 'optional'], to: true };

test.each([
  ['firm', undefined],
  ['inferred', 'confirmed'],
])('a mapping of version 1 named %s is raised to version 2', (name, drafted) => {
  const mapping = parseMapping({
    name: 'old.yaml',
    text: `version: 1\nname: ${name}\ntables: [${JSON.stringify(TABLE)}]`,
  });
  const revised = revise(mapping, [], { bundled: [] });
  expect([revised.name, parse(revised.text)]).toEqual(['old.yaml', { version: 2, name, drafted, tables: [TABLE] }]);
});

test("an amended mapping takes in all of a base that is the firm's own", () => {
  const { text } = revise(parseMapping(CHILD, [BASE]), [OPTIONAL], { bundled: [{ ...BASE, name: 'other.yaml' }] });
  expect(parse(text)).toEqual({
    version: 2,
    name: 'child',
    units: { area: 'ft2' },
    tables: [{ ...TABLE, optional: true }],
  });
  expect(text.match(/# .*/g)).toEqual(Array(2).fill('# Copied from "base", so that this mapping can be used alone.'));
});

test.each([
  [OPTIONAL, { tables: [{ ...TABLE, optional: true }] }],
  [{ insert: ['tables'], item: TABLE }, { tables: [TABLE, TABLE] }],
  [{ remove: ['units', 'note'] }, { units: { area: 'ft2' } }],
])('it goes on extending a bundled base, and takes in only what %j edits', (edit, copied) => {
  const { text } = revise(parseMapping(CHILD, [BASE]), [edit], { bundled: [{ ...BASE, name: 'other.yaml' }, BASE] });
  expect(parse(text)).toEqual({ version: 2, name: 'child', extends: 'base', ...copied });
});

test('only in version 1 does the name "inferred" mark a draft', async () => {
  const text = mappingOf(PLOT).text.replace('name: test', 'name: inferred');
  const isDrafted = async (text: string) => (await audited({ ...PLOT, text })).evidence.isDrafted;
  expect([await isDrafted(text), await isDrafted(text.replace('version: 2', 'version: 1'))]).toEqual([false, true]);
});

test('a sheet that was skipped for a missing header is excepted when it is left out', async () => {
  const given = person(
    { East: counted('Lab | 1 | 30'), West: 'Room | Qty | Size m²\nWard | 2 | 40\nStore | 1 | 8' },
    COUNTED,
  );
  const { findings } = await concluded(given);
  expect(findings).toMatchObject([{ code: 'sheet-skipped', question: 'sheet-unread-west' }]);
  const { keys, flags } = await concluded(given, { answers: { 'sheet-unread-west': 'leave-out' } });
  expect([keys.tables[0].sheets, flags]).toEqual([{ except: 'West' }, ['West sheet-unread']]);
});

test('a mapping without units is asked for them, and takes the answer', async () => {
  const text = mappingOf(PLOT).text.replace('units: { area: m2 }\n', '');
  const { keys } = await concluded({ ...person(list('Lab | 300')), text }, { answers: { unit: 'ft2' } });
  expect(keys.units).toEqual({ area: 'ft2', usualRoom: 300 });
});
