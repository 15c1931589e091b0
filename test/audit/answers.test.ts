import { expect, test } from 'vitest';
import { confirmedDraft, convertBytes, flags, mapping, xlsx, yamlOf } from '../support/convert.ts';

const SHEETS = {
  Labs: 'Room | Area | Status\nLab | 30 |\nHall | 9 | Deleted\nStore | 5 |',
  'Labs backup': 'Room | Area | Status\nLab | 28 |\nHall | 9 |\nStore | 5 |\nSite area | 900 |',
};
const FIRMS = {
  name: 'firm.yaml',
  text: `# Our template since 2019
version: 1
name: firm
units: { area: m2 }   # always
project: { name: Test }
tables:
  - holds: spaces # one row a room
    fields:
      name: Room
      unitArea: Area
`,
};
const convert = async (options: object, sheets: Parameters<typeof xlsx>[0] = SHEETS, name = 'rooms.xlsx') =>
  convertBytes(await xlsx(sheets), { only: [], ...options }, name);
const BOTH = { 'sheet-versions-labs': 'only-labs', 'dropped-status': 'leave-out' };

test('questions come with the largest effect first', async () => {
  const { report } = await convert({ mapping: FIRMS });
  expect(report.questions.map(({ id }) => id)).toEqual(['sheet-versions-labs', 'land', 'dropped-status']);
});

test("answers amend the firm's mapping, which keeps its name, comments and layout", async () => {
  const conversion = await convert({ mapping: FIRMS, answers: BOTH });
  const { text } = yamlOf(conversion);
  const kept = text.split('\n').filter((line) => FIRMS.text.split('\n').includes(line));
  expect(kept).toEqual(FIRMS.text.split('\n').filter((line) => line !== 'version: 1'));
  expect(text).toContain('# Answer dropped-status=leave-out: "Hall" was counted');
  expect(conversion.report).toMatchObject({
    status: 'converted',
    mapping: { name: 'firm', inferred: false },
    totals: { netArea: 35 },
  });
});

test('the order of the answers does not matter, and one that another makes moot is ignored', async () => {
  const expected = yamlOf(await convert({ mapping: FIRMS, answers: BOTH }));
  const answers = { land: 'leave-out', ...Object.fromEntries(Object.entries(BOTH).reverse()) };
  expect(yamlOf(await convert({ mapping: FIRMS, answers }))).toEqual(expected);
});

test('an answer that the mapping holds already may be given again', async () => {
  const amended = yamlOf(await convert({ mapping: FIRMS, answers: BOTH }));
  expect(yamlOf(await convert({ mapping: amended, answers: BOTH }))).toEqual(amended);
});

test.each([
  [{ lnad: 'count' }, '"sheet-versions-labs=all"'],
  [{ land: 'yes' }, '"land=count", "land=leave-out"'],
])('the unknown answer %o gets a list of the right ones', async (answers, listed) => {
  const { report } = await convert({ mapping: FIRMS, answers });
  expect([report.status, flags(report)]).toEqual(['rejected', ['answer-unknown']]);
  expect(JSON.stringify([report.findings[0].message, report.findings[0].remedy])).toContain(
    JSON.stringify(listed).slice(1, -1),
  );
});

test('the decisions in force are listed with the area that each leaves out, and the line that takes it back', async () => {
  const amended = yamlOf(await convert({ mapping: FIRMS, answers: BOTH }));
  const { decisions } = (await convert({ mapping: amended })).report;
  const lineOf = (undo: string) => amended.text.split('\n')[Number(/line (\d+)/.exec(undo)[1]) - 1].trim();
  expect(decisions.map(({ areaLeftOut, undo }) => [areaLeftOut, lineOf(undo)])).toEqual([
    [42, 'sheets: { except: Labs backup }'],
    [9, '- { when: { Status: { is: Deleted, optional: true } }, is: ignore }'],
  ]);
});

test('a total settles the doubts about its rows, but does not vouch for a sheet that was not read', async () => {
  const sheets = {
    Rooms: 'Room | Area m²\nLab | 30\nOutdoor play | 400\nTotal | 430',
    Annex: 'Space | Size m²\nWard | 40\nStore | 8',
  };
  const given = mapping(
    'tables: [{ holds: spaces, fields: { name: Room, unitArea: Area m² }, rows: [{ when: { name: Total }, is: total }] }]',
  );
  expect((await convert({ mapping: given }, sheets)).report.questions.map(({ kind }) => kind)).toEqual([
    'sheet-unread',
  ]);
});

test.each([
  ['firm', []],
  ['inferred', ['sheet-unread']],
])('a list of sheets in a mapping of version 1 named %s draws the questions %j', async (name, kinds) => {
  const text = FIRMS.text
    .replace('name: firm', `name: ${name}`)
    .replace('    fields:', '    sheets: East\n    fields:');
  const sheets = { East: 'Room | Area\nLab | 30', West: 'Room | Area\nWard | 40' };
  expect(
    (await convert({ mapping: { name: 'm.yaml', text } }, sheets)).report.questions.map(({ kind }) => kind),
  ).toEqual(kinds);
});

test('the option that counts in one project is asked about again in the next', async () => {
  const sheets = { 'Option A': 'Room | Area\nLab | 30', 'Option B': 'Room | Area\nLab | 40' };
  const amended = yamlOf(
    await convert({ mapping: FIRMS, answers: { 'sheet-versions-option-a': 'only-option-b' } }, sheets),
  );
  expect((await convert({ mapping: amended }, sheets)).report.status).toBe('converted');
  expect((await convert({ mapping: amended }, sheets, 'next.xlsx')).report.questions).toMatchObject([
    { kind: 'sheet-versions' },
  ]);
});

test('a tied mapping wins for its file, and is not chosen for another', async () => {
  const tied = {
    name: 'tied.yaml',
    text: FIRMS.text.replace('version: 1\nname: firm', 'version: 2\nname: tied\nfile: a.xlsx'),
  };
  const reportOf = async (name: string, options: object = { mappings: [FIRMS, tied] }) =>
    (await convert(options, 'Room | Area\nLab | 30', name)).report;
  const names = await Promise.all(
    ['a.xlsx', 'inbox/acme/a.xlsx', 'ba.xlsx'].map(async (name) => (await reportOf(name)).mapping.name),
  );
  expect(names).toEqual(['tied', 'tied', 'firm']);
  expect(flags(await reportOf('b.xlsx', { mapping: tied }))).toEqual(['mapping-tied']);
});

test('a saved mapping whose header was retyped is adapted, and keeps its answers', async () => {
  const first = await confirmedDraft(await xlsx('Room | Area (m²) | Status\nLab | 30 |\nHall | 9 |'));
  const saved = yamlOf(
    await convert(
      { mapping: first, answers: { 'dropped-status': 'leave-out' } },
      'Room | Area (m²) | Status\nLab | 30 |\nHall | 9 | Deleted',
    ),
  );
  const { report } = await convert(
    { mappings: [saved], projectId: 'x' },
    'Room | Area (sq ft) | Status\nLab | 300 |\nHall | 90 | Deleted',
  );
  expect(report).toMatchObject({ mapping: { inferred: false }, totals: { netArea: 300, areaUnit: 'ft2' } });
  expect(flags(report)).toEqual(['mapping-adapted']);
});

test('a doubt without another reading needs review until it is confirmed', async () => {
  const sheet = 'Room No | Room\nA1 | Lab\nB2 | Hall';
  expect(flags((await convert({ infer: true }, sheet)).report)).toContain('B1 reading-unclear');
  expect((await convert({ infer: true, answers: { 'area-source': 'yes' } }, sheet)).report.status).toBe('converted');
});

test('no more than five questions are open at once', async () => {
  const blocks = ['Outdoor', 'External', 'Optional', 'Deleted', 'Grounds', 'Landscape', 'Cancelled'];
  const sheet = ['Room | Area', 'Lab | 30', ...blocks.map((name, at) => `${name}\nPlace ${at} | ${11 + at}`)].join(
    '\n',
  );
  const { questions, questionsWaiting } = (await convert({ mapping: FIRMS }, sheet)).report;
  expect([questions.length, questionsWaiting]).toEqual([5, 2]);
});
