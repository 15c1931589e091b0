import { describe, expect, test } from 'vitest';
import type { Correction } from '../../src/correct/correction.ts';
import { bundledMappings } from '../../src/mapping/bundled-mappings.ts';
import { parseRange } from '../../src/support/address.ts';
import { Session, type Taken } from '../../web/engine/session.ts';
import { convertBytes, xlsx } from '../support/convert.ts';

const range = parseRange;
const cell = (address: string) => ({ row: range(address).top, column: range(address).left });
const column = (address: string, role, sheet = 0): Correction => ({ kind: 'column', sheet, cell: cell(address), role });
const rows = (address: string, role, like?): Correction => ({
  kind: 'rows',
  sheet: 0,
  range: range(address),
  role,
  like,
});

async function open(content) {
  const isText = typeof content === 'string';
  const bytes = isText ? Buffer.from(content) : await xlsx(content);
  const input = { name: isText ? 'rooms.csv' : 'rooms.xlsx', bytes, modified: new Date(0) };
  const session = new Session(input, { ifcSchema: 'IFC4', tolerance: 5 }, await bundledMappings());
  const first = await session.show({});
  /** The view after the corrections. The mapping that is handed out must give the same program by itself. */
  async function correct(...corrections: Correction[]) {
    let taken: Taken;
    for (const correction of corrections) {
      taken = await session.correct(correction);
      expect(taken.problems).toBeUndefined();
    }
    const text = Buffer.from(await session.output('mapping.yaml', () => {})).toString();
    const { report, program } = await convertBytes(bytes, { mapping: { name: 'mapping.yaml', text }, only: [] });
    expect(report.totals).toEqual(taken.view.totals);
    expect(report.questions.map(({ id }) => id)).toEqual(taken.view.questions.map(({ id }) => id));
    const named = (kind) => program.environments.filter((each) => each.kind === kind).map(({ name }) => name.value);
    return {
      ...taken.view,
      ...taken.view.totals,
      questions: report.questions.map(({ id }) => id),
      sentence: taken.step.sentence,
      text,
      named,
    };
  }
  return { session, first, correct };
}

const LIST = `Wing,Room,Qty,Area m²,Wish m²,Status
East,Office,2,12,14,
East,Store,1,6,8,parked
West,Kitchen,1,10,11,
West,Meeting room,3,20,25,parked
West,Archive,1,9,9,
`;

describe('a column', () => {
  test('takes the place of the one that had its role', async () => {
    const view = await (await open(LIST)).correct(column('E3', 'unitArea'));
    expect(view).toMatchObject({ rooms: 8, netArea: 131, sentence: '"Wish m²" (column E) holds: area of one room.' });
    expect(view.questions).toEqual([]);
  });

  test('changes from the area of one room to that of the line', async () => {
    expect(await (await open(LIST)).correct(column('D2', 'totalArea'))).toMatchObject({
      rooms: 8,
      netArea: 57,
      questions: [],
    });
  });

  test('loses its role, and is not asked about', async () => {
    const view = await (await open(LIST)).correct(column('D2', 'unitArea'), column('C2', 'none'));
    expect(view).toMatchObject({ rooms: 5, netArea: 57, questions: [] });
  });

  test('of groups is filled down where it names each only once', async () => {
    const { correct } = await open('Room,Area m²,Where\nOffice,12,North\nStore,6,\nKitchen,10,South\nHall,30,\n');
    const view = await correct(column('C2', 'storey'));
    expect(view.named('storey')).toEqual(['North', 'South']);
    expect(view.text).toContain('fill: down');
  });

  test('gets another unit than its header says', async () => {
    const view = await (await open(LIST)).correct(column('D2', 'unitArea'), {
      kind: 'unit',
      sheet: 0,
      cell: cell('D2'),
      unit: 'ft2',
    });
    expect(view).toMatchObject({ netArea: 109, areaUnit: 'ft2', questions: [] });
  });

  test('of quantities takes along the rows that have their area in it', async () => {
    const { correct } = await open(
      'Size,Small,Large\nDesk (5sqm),4,12\nOffice (15sqm),1,2\nMeeting room (20sqm),1,3\nCommon areas,15 sqm,35 sqm\n',
    );
    expect(await correct(column('B2', 'quantity'), column('C2', 'quantity'))).toMatchObject({ netArea: 185 });
  });

  test('of names keeps its role until another has it', async () => {
    const { session } = await open(LIST);
    expect((await session.correct(column('B2', 'none'))).problems[0].message).toMatch(/The rooms need names/);
  });
});

describe('a row', () => {
  test('is left out alone', async () => {
    const view = await (await open(LIST)).correct(column('D2', 'unitArea'), rows('B3', 'ignore'));
    expect(view).toMatchObject({ rooms: 7, netArea: 103, sentence: 'Row 3 ("Store"): left out.', questions: [] });
  });

  test('is left out with all that have the same text in a column', async () => {
    const { session, correct } = await open(LIST);
    await correct(column('D2', 'unitArea'));
    expect(session.selection(0, range('F3')).rows.alike).toContainEqual({
      like: 'cell',
      text: 'with "parked" in column F',
      count: 2,
    });
    expect(await correct(rows('F3', 'ignore', 'cell'))).toMatchObject({ rooms: 4, netArea: 43, questions: [] });
  });

  test('becomes a storey with all that look like it', async () => {
    const { session, correct } = await open('Room,Area m²\nRed,\nOffice,12\nStore,6\nBlue,\nKitchen,10\nHall,30\n');
    expect(session.selection(0, range('A2')).rows.alike).toMatchObject([{ like: 'look', count: 2 }]);
    const view = await correct(rows('A2', 'storey', 'look'));
    expect([view.named('storey'), view.named('department'), view.netArea]).toEqual([['Red', 'Blue'], [], 58]);
  });

  test('below the end of the table is counted', async () => {
    const { first, correct } = await open('Room,Area m²\nOffice,12\nStore,6\nHall,31\nTotal,49\nShed,5\nNote,2\n');
    expect(first.totals.rooms).toBe(3);
    expect(await correct(rows('A6', 'line'))).toMatchObject({ rooms: 4, netArea: 54 });
  });
});

describe('a table', () => {
  test('is held to a range, and keeps its header', async () => {
    const view = await (await open(LIST)).correct(column('D2', 'unitArea'), {
      kind: 'range',
      sheet: 0,
      range: range('A3:F5'),
    });
    expect(view.named('space')).toEqual(['Store', 'Kitchen', 'Meeting room']);
  });

  test('that was held to a range does not cut the next project short', async () => {
    const list = 'Room,Area m²\nOffice,12\nStore,6\nHall,31\n';
    const { text, netArea, status } = await (await open(`${list}Garage,20\n`)).correct({
      kind: 'range',
      sheet: 0,
      range: range('A1:B4'),
    });
    const { report } = await convertBytes(`${list}Kitchen,10\n`, { mapping: { name: 'mapping.yaml', text }, only: [] });
    expect([status, netArea, report.totals.netArea]).toEqual(['converted', 49, 59]);
  });

  test('gets another header', async () => {
    const { correct } = await open('Room,Area m²\nPlot,900\nYard,300\nSpace,Size m²\nOffice,12\nStore,6\n');
    const view = await correct({ kind: 'header', sheet: 0, row: 3 });
    expect([view.named('space'), view.netArea]).toEqual([['Office', 'Store'], 18]);
  });

  const SHEETS = {
    North: [
      ['Room', 'Area m²'],
      ['Office', 12],
      ['Store', 6],
    ],
    South: [
      ['Room', 'Area m²'],
      ['Kitchen', 10],
      ['Hall', 30],
      ['Lobby', 7],
    ],
  };

  test('on one of several sheets gets a range of its own', async () => {
    const view = await (await open(SHEETS)).correct({ kind: 'range', sheet: 1, range: range('A1:B3') });
    expect(view.named('space').toSorted()).toEqual(['Hall', 'Kitchen', 'Office', 'Store']);
  });

  test('goes with its sheet, and comes back with it', async () => {
    const { session, correct } = await open(SHEETS);
    expect(await correct({ kind: 'sheet', sheet: 1, isRead: false })).toMatchObject({ netArea: 18, questions: [] });
    expect((await session.correct({ kind: 'sheet', sheet: 0, isRead: false })).problems).toHaveLength(1);
    expect(await correct({ kind: 'sheet', sheet: 1, isRead: true })).toMatchObject({ netArea: 65 });
  });
});

describe('a file that was rejected', () => {
  const CODES = 'k,p,w\nA1,7,0.5\nB2,7,0.75\nC3,7,1.25\n';
  const header: Correction = { kind: 'header', sheet: 0, row: 0 };
  const unit: Correction = { kind: 'unit', sheet: 0, cell: cell('C2'), unit: 'm2' };

  test.each([
    ['its header', [header, column('C2', 'unitArea'), unit]],
    ['its names', [column('A2', 'name'), column('C2', 'unitArea'), header, unit]],
    ['its areas', [column('C2', 'unitArea'), header, unit]],
    ['its range', [{ kind: 'range', sheet: 0, range: range('A2:C4') }, column('C2', 'unitArea'), unit]],
  ])('is mapped from nothing, starting with %s', async (_, corrections) => {
    const { first, correct } = await open(CODES);
    expect(first.status).toBe('rejected');
    const view = await correct(...corrections);
    expect([view.named('space'), view.netArea]).toEqual([['A1', 'B2', 'C3'], 2.5]);
  });
});

test("a saved mapping leaves out this project's name and number", async () => {
  const { session, correct } = await open(LIST);
  const view = await correct({ kind: 'project', name: 'Annex: #2', number: '2417.10' });
  expect(view.project).toEqual({ name: 'Annex: #2', number: '2417.10' });
  expect(session.template('Ours').text).not.toMatch(/Annex|2417/);
});

test('what a draft assumed stays open after a correction, until it is confirmed', async () => {
  const { first, correct } = await open(
    'Room,Qty,Area m²\nOffice,2,12\nStore,1,6\nHall,1,31\nNet total,,70\nLobby,1,9\nTerrace,1,20\n',
  );
  const view = await correct({ kind: 'project', name: 'Annex', number: '' }, { kind: 'header', sheet: 0, row: 0 });
  expect(view.questions.length + view.assumptions.length).toBe(first.questions.length);
  expect(view.assumptions).not.toEqual([]);
  const confirmed = await correct(...view.assumptions.map(({ answer }): Correction => ({ kind: 'confirm', answer })));
  expect(confirmed).toMatchObject({ assumptions: [], netArea: first.totals.netArea });
});

test.each([
  ['version: 2\nsce|', 'scenarios'],
  ['tables:\n  - holds: spaces\n    fields:\n      uni|', 'unitArea'],
  ['tables:\n  - holds: spaces\n    fields:\n      unitArea: |', 'Wish m²'],
  ['tables:\n  - holds: spaces\n    rows:\n      - { when: { bold: true }, is: | }', 'heading'],
  ['tables:\n  - holds: spaces\n    rows:\n      - { when: { bo| }, is: total }', 'bold'],
  ['tables:\n  - holds: spaces\n    sheets: |', 'rooms'],
])('%j is completed with %s', async (typed, wanted) => {
  const to = typed.indexOf('|');
  const from = typed.slice(0, to).search(/\w*$/);
  const { session } = await open(LIST);
  expect(session.completions(typed.replace('|', ''), from, to).map(({ label }) => label)).toContain(wanted);
});
