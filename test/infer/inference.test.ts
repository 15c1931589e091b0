import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ufpor } from '../support/cli.ts';
import { convertBytes, convertFile, fileOf, flags, temporaryFolder, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { render, template } from './templates.ts';

const INFER = { infer: true, projectId: 'x', only: ['mapping.yaml' as const] };
const inferred = async (sheets: Parameters<typeof xlsx>[0]) => {
  const conversion = await convertBytes(await xlsx(sheets), INFER);
  const { report } = conversion;
  return { ...report, flags: flags(report), text: report.totals ? fileOf(conversion, 'mapping.yaml').toString() : '' };
};

const TEMPLATES = cases({ quick: 40, all: 300 });

test(`of ${TEMPLATES} generated templates in 12 languages, none is silently wrong and nearly all are right`, async () => {
  let [right, trusted] = [0, 0];
  await fc.assert(
    fc.asyncProperty(template, async (plan) => {
      const { bytes, totals } = await render(plan);
      const { report } = await convertBytes(bytes, INFER);
      if (report.status === 'converted') expect(report.totals).toMatchObject(totals);
      right += Number(report.totals?.netArea === totals.netArea && report.totals.rooms === totals.rooms);
      trusted += Number(report.status === 'converted');
    }),
    { numRuns: TEMPLATES, endOnFailure: true },
  );
  expect(right / TEMPLATES).toBeGreaterThanOrEqual(0.98);
  expect(trusted / TEMPLATES).toBeGreaterThanOrEqual(0.95);
});

test('converting with the draft gives the same program', () =>
  fc.assert(
    fc.asyncProperty(template, async (plan) => {
      const { bytes } = await render(plan);
      const first = await convertBytes(bytes, INFER);
      const mapping = { name: 'mapping.yaml', text: fileOf(first, 'mapping.yaml').toString() };
      expect((await convertBytes(bytes, { mapping, projectId: 'x', only: [] })).program).toEqual(first.program);
    }),
    { numRuns: 20 },
  ));

test("the draft fits the template's next project", async () => {
  const header = 'Room | Qty | Each (m²) | Total (m²)';
  const { text } = await inferred(
    `${header}\nLabs\nLab | 2 | 30 | 60\nStore | 1 | 5 | 5\nSubtotal Labs | | | 65\nAdmin\nOffice | 3 | 10 | 30\nHall | 1 | 9 | 9\nSubtotal Admin | | | 39\nTotal | | | 104`,
  );
  const next = await xlsx(
    `Another job\n\n${header}\nWards\nBedroom | 8 | 20 | 160\nSubtotal Wards | | | 160\nTotal | | | 160`,
  );
  const { report } = await convertBytes(next, { mapping: { name: 'm.yaml', text }, projectId: 'x', only: [] });
  expect(report).toMatchObject({ findings: [], totals: { rooms: 8, netArea: 160 } });
});

test.each([
  ['hospital.xlsx', 102, 19_442.5],
  ['law-office.xlsx', 100, 9200],
  ['art-school.xml', 8, 6400],
  ['art-school-rooms.xlsx', 8, 6400],
])('the sample %s is read without its mapping', async (name, rooms, netArea) => {
  expect((await convertFile(`samples/${name}`, INFER)).report).toMatchObject({
    mapping: { inferred: true },
    totals: { rooms, netArea },
  });
});

describe('one plain table is converted', () => {
  test.each([
    [
      'with a room named like a total',
      'Room | Qty | Each (m²) | Total\nLab | 2 | 30 | 60\nTotal joint clinic | 1 | 60 | 60',
      3,
      120,
    ],
    ['with areas in both units', 'Room | Area (m²) | Area (ft²)\nLab | 24 | 258\nStore | 36 | 388', 2, 60],
    ['with room numbers', 'No. | Room | Area (m²)\n1 | Lab | 30\n2 | Store | 5\n3 | Hall | 9', 3, 44],
    ['with shares of the whole', 'Room | Area m² | Share\nLab | 30 | 75%\nStore | 10 | 25%', 2, 40],
    ['with efficiencies', 'Room | Area m² | Efficiency\nLab | 30 | 0.8\nStore | 10 | 0.9', 2, 40],
    ['with a small outdoor store', 'Room | Area m²\nLab | 30\nHall | 90\nOutdoor store | 4', 3, 124],
    ['with costs', 'Room | Cost | Area (sf) | Cost per SF\nLab | 90000 | 300 | 300\nStore | 5000 | 50 | 100', 2, 350],
    [
      'with people and a rate',
      'Room | Occupants | m² per person | Area m²\nClass | 25 | 2.4 | 60\nLibrary | 40 | 3 | 120',
      2,
      180,
    ],
  ])('%s', async (_, sheet, rooms, netArea) => {
    expect(await inferred(sheet)).toMatchObject({ totals: { rooms, netArea }, flags: [] });
  });
});

test.each([
  [
    'lack a number',
    'No. | Room | Area m²\nA1 | Lab | 30\nA2 | Hall | 9\n | Level 1 | 39\nB1 | Ward | 20\nB2 | Store | 5\n | Level 2 | 25',
  ],
  [
    'repeat their heading',
    'Room | Area m²\nEast\nLab | 30\nHall | 9\nEast | 39\nWest\nWard | 20\nStore | 5\nWest | 25',
  ],
  [
    'repeat their department',
    'Department | Room | Area m²\nEast | Lab | 30\nEast | Hall | 9\nEast | East | 39\nWest | Ward | 20\nWest | Store | 5\nWest | West | 25',
  ],
])('subtotals that only %s are no rooms', async (_, sheet) => {
  expect(await inferred(sheet)).toMatchObject({ totals: { rooms: 4, netArea: 64 }, flags: [] });
});

test('rooms that add up by chance stay rooms', async () => {
  const sheet = 'Room | Area m²\nLab | 10\nHall | 10\nWard | 20\nStore | 6\nToilet | 6\nOffice | 12';
  expect(await inferred(sheet)).toMatchObject({ totals: { rooms: 6, netArea: 64 }, flags: [] });
});

test('a short list of rooms of round sizes is never silently taken for headings and totals', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(5, 10, 15, 20, 30), { minLength: 2, maxLength: 9 }), async (areas) => {
      const csv = ['Room,Area m²', ...areas.map((area, at) => `Studio ${'ABCDEFGHI'[at]},${area}`)].join('\n');
      const { status, totals } = (await convertBytes(csv, INFER)).report;
      if (status === 'converted') expect(totals.rooms).toBe(areas.length);
    }),
    { numRuns: cases({ quick: 60, all: 400 }), examples: [[[30, 5, 10, 15]]] },
  ));

test('a first room whose area is an error is no part of the header', async () => {
  const { report } = await convertBytes('Room,Area m²\nLab,#REF!\nHall,90\nStore,8', INFER);
  expect([report.totals.rooms, flags(report)]).toEqual([3, ['B2 cell-error', 'A2 area-missing']]);
});

test('a room that is listed twice needs review', async () => {
  const sheet =
    'Room No | Room | Area m² | Finish\n101 | Lobby | 45 | Paint\n101 | Lobby | 45 | Tile\n102 | Office | 12 | Paint';
  expect((await inferred(sheet)).flags).toEqual(['B3 reading-assumed', 'A3 number-duplicate']);
});

test('rooms that are set in under a room that is not their sum need review', async () => {
  const { report } = await convertBytes('Room,Area m²\nSuite,60\n  Office,20\n  Waiting,15\nStore,8', INFER);
  expect(flags(report)).toEqual(['A2 reading-assumed']);
});

test('what stands between the net and the gross total is no net area', async () => {
  const sheet =
    'Room | Qty | Each m² | Total\nClass | 10 | 90 | 900\nGym | 1 | 600 | 600\nNet subtotal | | | 1500\nMechanical | | | 120\nToilets | | | 80\nTotal gross | | | 1700';
  expect(await inferred(sheet)).toMatchObject({ totals: { rooms: 11, netArea: 1500, grossArea: 1700 }, flags: [] });
});

test('totals settle whether an area is that of one room or of all', async () => {
  const sheet = (total: number) => `Room | Qty | Area (m²)\nLab | 2 | 30\nStore | 3 | 6\nTotal | | ${total}`;
  expect(await inferred(sheet(78))).toMatchObject({ totals: { rooms: 5, netArea: 78 }, flags: [] });
  expect(await inferred(sheet(36))).toMatchObject({ totals: { rooms: 5, netArea: 36 }, flags: [] });
});

test('scenarios, adjacencies, items and standards are found', async () => {
  const scenarios = await inferred(
    ' | Existing | | | Proposed\nRoom | Qty | Each m² | Total | Qty | Each m² | Total\nLab | 2 | 20 | 40 | 3 | 30 | 90\nHall | 2 | 9 | 18 | 2 | 12 | 24',
  );
  expect(scenarios).toMatchObject({ totals: { scenario: 'Proposed', netArea: 114 }, flags: [] });

  const linked = await inferred({
    Rooms: 'Room No | Room | Area m² | Adjacent to\nA1 | Lab | 30 | A3\nA2 | Hall | 9 |\nA3 | Store | 5 |',
    Matrix: ' | Lab | Hall | Store\nLab | | 1 | 0\nHall | 1 | | 0\nStore | 0 | 0 |',
    Items: 'Room No | Item | Qty\nA1 | Bench | 4\nA1 | Sink | 1\nA3 | Shelf | 2',
  });
  expect(linked).toMatchObject({ totals: { netArea: 44, adjacencies: 2, items: 7 }, flags: [] });

  const joined = await inferred({
    Rooms: 'Room | Type | Qty\nDean | OF | 1\nStaff | OF | 4\nSeminar | CL | 2',
    Standards: 'Code | Name | Area m²\nOF | Office | 12\nCL | Classroom | 60',
  });
  expect(joined).toMatchObject({ status: 'needs-review', totals: { rooms: 7, netArea: 180 } });
});

test.each([
  ['an invoice', 'Item | Qty | Unit price | Total\nPaper | 2 | 5 | 10\nInk | 3 | 20 | 60\nTotal | | | 70'],
  ['a list of people', 'Name | Phone | Age\nAlex | 555 | 31\nSam | 556 | 44'],
  ['prose', 'Dear reader\nThis is a letter'],
])('%s is rejected', async (_, sheet) => {
  expect(await inferred(sheet)).toMatchObject({ status: 'rejected', flags: ['mapping-missing'] });
});

test('suggest prints the draft', async () => {
  const path = join(temporaryFolder(), 'rooms.csv');
  writeFileSync(path, 'Room,Area (m²)\nLab,30\n');
  const { code, stdout } = await ufpor(['suggest', path]);
  expect([code, stdout]).toEqual([
    0,
    expect.stringContaining('    fields:\n      name: Room\n      unitArea: Area (m²)\n'),
  ]);
});

test.each([
  [
    'percentages that are each of the net',
    'Room | Qty | Each m² | Total\nLab | 10 | 80 | 800\nHall | 1 | 200 | 200\nNet area | | | 1000\nCirculation | | 22% | 220\nPlant | | 3% | 30\nWalls | | 5% | 50',
    { netArea: 1000, grossArea: 1300 },
  ],
  [
    'a row of which, that the total leaves out',
    'Raum | Fläche m²\nFoyer | 120\nSaal | 300\ndavon Bühne | 60\nBüro | 20\nSumme | 440',
    { rooms: 3, netArea: 440 },
  ],
  [
    'flats that go by codes',
    'Unit Type | Qty | Unit SF | Total SF\nS1 | 10 | 500 | 5000\nA1 | 16 | 700 | 11200\nTotal | 26 | | 16200',
    { rooms: 26, netArea: 16_200 },
  ],
  [
    'totals with a unit and no label',
    'Name | Area\nLiving | 35.2\nKitchen | 14.1\n | 49.3 m²\nBedroom | 20\nBath | 8.1\n | 28.1 m²\n | 77.4 m²',
    { rooms: 4, netArea: 77.4 },
  ],
  [
    'the factors of a summary',
    {
      Summary:
        'Department | NSF | Grossing Factor | DGSF\nAdmin | 900 | 1.25 | 1125\nLabs | 2200 | 1.5 | 3300\nTotal DGSF | 3100 | | 4425\nBuilding Grossing Factor | | | 1.2\nTotal BGSF | | | 5310',
      Admin: 'Room | Qty | NSF | Total NSF\nOffice | 5 | 120 | 600\nConference | 1 | 300 | 300\nTotal | | | 900',
      Labs: 'Room | Qty | NSF | Total NSF\nWet lab | 3 | 600 | 1800\nCulture | 2 | 200 | 400\nTotal | | | 2200',
    },
    { netArea: 3100, grossArea: 5310 },
  ],
])('it reads %s', async (_, sheets, totals) => {
  expect(await inferred(sheets)).toMatchObject({ totals, flags: [] });
});

test('grossing in a summary above the table needs review', async () => {
  const sheet =
    'Building gross 25% | | | 32.5\n\nRoom | Qty | Each m² | Total\nLab | 2 | 30 | 60\nHall | 1 | 40 | 40\nSubtotal | | | 100\nCirculation 30% | | | 30';
  expect((await inferred(sheet)).flags).toEqual(['A1 reading-assumed', 'D1 row-outside']);
});

test('the project takes its number from the title block', async () => {
  const bytes = await xlsx('Client: | Council | Job no. | 2417\n\nRoom | Area m²\nLab | 30\nHall | 9');
  expect((await convertBytes(bytes, { only: [] })).program.project.id).toBe('2417');
});
