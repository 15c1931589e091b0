import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { DOUBT_KINDS } from '../../src/audit/kinds.ts';
import { confirmedDraft, convertBytes, mapping, xlsx, yamlOf } from '../support/convert.ts';

type Sheets = Parameters<typeof xlsx>[0];

interface Case {
  /** Or the bytes of a text file. */
  sheets: Sheets | Buffer;
  /** The keys of a person's table of spaces, or the first project of a draft. Without either, the mapping is inferred. */
  table?: string;
  first?: Sheets;
  style?: Parameters<typeof xlsx>[1];
  /** Each choice as `id rooms/area`. */
  choices: string;
}

const list = (rows: string) => `Room | Area m²\n${rows}`;
const products = (rows: string) => `Room | Qty | Each m² | Total\n${rows}`;
const PLAIN = 'fields: { name: Room, unitArea: Area m² }';
const PRODUCTS = 'fields: { name: Room, quantity: Qty, unitArea: Each m², totalArea: Total }';
const TOTALS = 'rows: [{ when: { name: Total* }, is: total }]';
const [EAST, WEST] = [list('Lab | 30\nHall | 9'), list('Ward | 40\nStore | 8')];

const CASES: [kind: string, Case][] = [
  [
    'encoding',
    {
      sheets: iconv.encode('Room,Area m2\nSalė,30\nHolas,9', 'windows-1257'),
      choices: 'windows-1257 2/39, windows-1252 2/39',
    },
  ],
  [
    'sheet-choice',
    { sheets: { A: EAST, B: WEST }, table: `sheets: { oneOf: [A, B] }, ${PLAIN}`, choices: 'a 2/39, b 2/48' },
  ],
  [
    'sheet-hidden',
    {
      sheets: { East: EAST, West: WEST },
      table: PLAIN,
      style: (_, book) => Object.assign(book.worksheets[1], { state: 'hidden' }),
      choices: 'count 4/87, leave-out 2/39',
    },
  ],
  [
    'sheet-summary',
    {
      sheets: { All: list('East | 39\nWest | 48'), East: EAST, West: WEST },
      table: PLAIN,
      choices: 'count 6/174, leave-out 4/87',
    },
  ],
  [
    'sheet-versions',
    {
      sheets: { Labs: EAST, 'Labs (2)': list('Lab | 32\nHall | 9') },
      table: PLAIN,
      choices: 'all 4/80, only-labs-2 2/41, only-labs 2/39',
    },
  ],
  [
    'sheet-versions',
    {
      sheets: { 'Option 1': EAST, 'Option 2': list('Lab | 40\nHall | 8') },
      choices: 'only-option-1 2/39, only-option-2 2/48, all 4/87',
    },
  ],
  [
    'sheet-aside',
    { sheets: { East: EAST, 'Existing rooms': WEST }, table: PLAIN, choices: 'count 4/87, leave-out 2/39' },
  ],
  [
    'sheet-unread',
    {
      sheets: { East: EAST, West: 'Space | Size (m²)\nWard | 40\nStore | 8' },
      table: PLAIN,
      choices: 'leave-out 2/39, add 4/87, instead 2/48',
    },
  ],
  [
    'sheets-added',
    {
      sheets: { East: EAST, West: WEST },
      first: EAST,
      choices: 'all 4/87, departments 4/87, only-east 2/39, only-west 2/48',
    },
  ],
  [
    'tables-added',
    {
      sheets: 'Room | Area m² | | Room | Area m²\nLab | 30 | | Lab | 40\nHall | 9 | | Hall | 8',
      choices: 'all 4/87, only-1 2/39, only-2 2/48',
    },
  ],
  [
    'table-unread',
    {
      sheets: 'Room | Area m² | | Space | Size m²\nLab | 30 | | Ward | 40\nHall | 9 | | Store | 8',
      table: PLAIN,
      choices: 'leave-out 2/39, add 4/87',
    },
  ],
  [
    'grossing-elsewhere',
    {
      sheets: `Building gross 25% | | | 32.5\n\n${products('Lab | 2 | 30 | 60\nHall | 1 | 40 | 40\nSubtotal | | | 100\nCirculation 30% | | | 30')}`,
      choices: 'leave-out 3/100, apply 3/100',
    },
  ],

  [
    'repeated-header',
    {
      sheets: ' | Existing | Proposed\nRoom | Area m² | Area m²\nLab | 30 | 35\nHall | 9 | 12',
      table: PLAIN,
      choices: 'column-b 2/39, column-c 2/47',
    },
  ],
  ['area-source', { sheets: 'Room | Min area m²\nLab | 30\nHall | 9', choices: 'yes 2/39, none 2/null' }],
  [
    'area-column',
    {
      sheets: 'Room | Area m² | Revised area m²\nLab | 30 | 35\nStore | 5 | 6',
      table: PLAIN,
      choices: 'column-b 2/35, column-c 2/41',
    },
  ],
  [
    'scenario',
    {
      sheets: 'Room | Area 2030 m² | Area 2040 m²\nLab | 30 | 35\nStore | 5 | 6',
      choices: 'area-2030-m2 2/35, area-2040-m2 2/41',
    },
  ],
  [
    'quantity-column',
    {
      sheets: 'Room | Qty | Each m² | Revised qty\nLab | 2 | 30 | 3\nHall | 1 | 9 | 1',
      first: 'Room | Qty | Each m²\nLab | 2 | 30\nHall | 1 | 9',
      choices: 'column-b 3/69, column-d 4/99',
    },
  ],
  [
    'quantity-meaning',
    {
      sheets: 'Room | Z | Each m² | Total m²\nOffice | 25 | 12 | 300\nClassroom | 8 | 60 | 480\nToilet | 12 | 5 | 60',
      choices: 'rooms 45/840, other 3/840',
    },
  ],
  [
    'count-column',
    {
      sheets: 'Room | Z | Area m²\nLab | 2 | 30\nStore | 1 | 5\nHall | 1 | 9',
      choices: 'no 3/44, yes 4/74, yes-all 4/44',
    },
  ],
  [
    'count-column',
    {
      sheets: 'Room | Qty | Area m²\nLab | 2 | 30\nStore | 1 | 5',
      table: PLAIN,
      choices: 'no 2/35, yes 3/65, yes-all 3/35',
    },
  ],
  [
    'count-column',
    {
      sheets: 'Room | Area m² | Ground floor | First floor\nOffice | 12 | 4 | 6\nHall | 20 | 1 | 2\nToilet | 5 | 1 | 2',
      choices: 'storeys 16/195, no 3/37, storeys-all 16/37, yes 6/73, yes-all 6/37, d 10/122',
    },
  ],
  [
    'count-column',
    {
      sheets:
        'Apartment | Floor | No. of Rooms | Area m²\nA1 | Ground | 2 | 56\nA2 | Ground | 3 | 78\nB1 | First | 2 | 57',
      choices: 'no 3/191, yes 7/460, yes-all 7/191',
    },
  ],
  ['each-or-all', { sheets: 'Room | Qty | Area m²\nLab | 2 | 30\nStore | 1 | 5', choices: 'each 3/65, all 3/35' }],
  [
    'each-or-all',
    {
      sheets: 'Room | Qty | Area m²\nLab | 2 | 30\nStore | 1 | 5',
      first: 'Room | Qty | Area m²\nLab | 1 | 30\nStore | 1 | 5',
      choices: 'each 3/65, all 3/35',
    },
  ],
  [
    'multiplier',
    {
      sheets: 'Room | Qty per floor | Floors | Each m²\nOffice | 10 | 5 | 12\nLobby | 1 | 1 | 80',
      choices: 'yes 51/680, no 11/200',
    },
  ],
  [
    'multiplier',
    {
      sheets: 'Room | Qty | Each m² | Total | Floors\nOffice | 10 | 12 | 600 | 5\nLobby | 1 | 80 | 80 | 1',
      table: PRODUCTS,
      choices: 'no 11/200, yes 51/680',
    },
  ],
  [
    'share',
    {
      sheets: 'Room | Area m² | Shared %\nLab | 30 | 100%\nHall | 90 | 50%\nStore | 8 | 25%',
      choices: 'no 3/128, yes 3/77',
    },
  ],
  [
    'share',
    {
      sheets: 'Raum | Fläche m² | Faktor\nWohnen | 30 | 1\nLoggia | 8 | 0.5\nBad | 6 | 1',
      choices: 'no 3/44, yes 3/40',
    },
  ],
  [
    'totals-differ',
    {
      sheets: products('Lab | 1 | 30 | 60\nHall | 1 | 9 | 27\nWard | 2 | 20 | 80'),
      table: PRODUCTS,
      choices: 'product 4/79, total 4/167, total-each 9/167',
    },
  ],
  [
    'name-column',
    {
      sheets: 'Alpha | Beta | Area m²\nLab | Wet work | 30\nHall | Arrival | 9',
      choices: 'column-a 2/39, column-b 2/39',
    },
  ],
  [
    'number-column',
    { sheets: 'Room No. | Room | Area m²\nA1 | Lab | 30\nA2 | Hall | 9', first: EAST, choices: 'no 2/39, yes 2/39' },
  ],
  [
    'grouping-column',
    {
      sheets: 'Department | Room | Area m²\nEast | Lab | 30\nWest | Hall | 9',
      table: PLAIN,
      choices: 'no 2/39, yes 2/39',
    },
  ],
  [
    'group-blank',
    {
      sheets: 'Department | Room | Area m²\nEast | Lab | 30\n | Hall | 9',
      table: 'fields: { department: Department, name: Room, unitArea: Area m² }',
      choices: 'none 2/39, same 2/39',
    },
  ],

  ['unit', { sheets: 'Room | Area\nLab | 300\nStore | 120', choices: 'ft2 2/420, m2 2/420' }],
  [
    'unit',
    {
      sheets: 'Areas in sq ft\nRoom | Area\nLab | 300\nStore | 120',
      table: 'fields: { name: Room, unitArea: Area }',
      choices: 'm2 2/420, ft2 2/420',
    },
  ],
  [
    'unit',
    {
      sheets: 'Room | Area\nLab | 30\nStore | 12',
      first: 'Areas in m²\nRoom | Area\nLab | 30\nStore | 12',
      choices: 'm2 2/42, ft2 2/42',
    },
  ],
  [
    'unit',
    {
      sheets: 'Room | Area\nLab | 300\nStore | 120',
      first: 'Room | Area\nLab | 30\nStore | 12',
      choices: 'm2 2/420, ft2 2/420',
    },
  ],
  [
    'header-unit',
    {
      sheets: 'Room | Area sf\nLab | 1000',
      table: 'fields: { name: Room, unitArea: Area* }',
      choices: 'convert 1/92.903, ft2 1/1000, m2 1/1000',
    },
  ],
  [
    'sheet-unit',
    {
      sheets: { East: 'In m²\nRoom | Area\nLab | 30', West: 'In sq ft\nRoom | Area\nWard | 1000' },
      table: 'fields: { name: Room, unitArea: Area }',
      choices: 'm2 2/1030, ft2 2/122.903',
    },
  ],
  [
    'row-unit',
    {
      sheets: 'Room | Area | Unit\nLab | 30 | m2\nHall | 1000 | sf',
      table: 'fields: { name: Room, unitArea: Area }',
      choices: 'm2 2/1030, ft2 2/122.903',
    },
  ],
  ['thousands', { sheets: 'Room | Area (x1000 sf)\nSurgery | 240\nImaging | 120', choices: 'no 2/360, yes 2/360000' }],
  ['decimal-mark', { sheets: list('Hall | 1,250'), table: PLAIN, choices: 'point 1/1250, comma 1/1.25' }],
  ['range', { sheets: list('Lab | 14-16\nHall | 9'), table: PLAIN, choices: 'low 2/23, middle 2/24, high 2/25' }],
  [
    'quantity-blank',
    {
      sheets: 'Room | Qty | Each m²\nLab | 2 | 30\nHall | | 9',
      table: 'fields: { name: Room, quantity: Qty, unitArea: Each m² }',
      choices: 'one 3/69, none 2/60',
    },
  ],

  [
    'header-swallowed',
    {
      sheets: list('Lab | 30\nHall | 9'),
      first: list(' | (net)\nLab | 30\nHall | 9'),
      choices: 'header 1/9, row 2/39',
    },
  ],
  [
    'options',
    {
      sheets: list('Option A\nHall | 300\nCafe | 85\nOption B\nHall | 250\nCafe | 95'),
      choices: 'only-option-a 2/385, all 4/730, only-option-b 2/345',
    },
  ],
  [
    'options',
    {
      sheets:
        'State | Room | Area m²\nExisting | Hall | 300\nExisting | Cafe | 85\nProposed | Hall | 350\nProposed | Cafe | 95',
      choices: 'only-proposed 2/445, all 4/830, only-existing 2/385',
    },
  ],
  [
    'block-aside',
    {
      sheets: list('Lab | 30\nHall | 9\nTotal net | 39\nOutdoor spaces\nYard | 400\nParking | 75\nTotal outdoor | 475'),
      table: `${PLAIN}, rows: [{ when: { name: Total* }, is: total }, { when: { blank: unitArea }, is: heading }]`,
      choices: 'count 4/514, leave-out 2/39',
    },
  ],
  [
    'block-aside',
    {
      sheets: 'Department | Room | Area m²\nTeaching | Lab | 30\nTeaching | Hall | 90\nExternal | Deck | 8',
      choices: 'leave-out 2/120, count 3/128',
    },
  ],
  [
    'dropped',
    {
      sheets: 'Room | Status | Area m²\nLab | New | 30\nHall | Deleted | 9\nTotal | | 39',
      table: `${PLAIN}, ${TOTALS}`,
      choices: 'count 2/39, leave-out 1/30',
    },
  ],
  [
    'dropped',
    {
      sheets: 'Room | Area m² | Include?\nLab | 30 | Y\nHall | 9 | N',
      table: PLAIN,
      choices: 'count 2/39, leave-out 1/30',
    },
  ],
  [
    'struck',
    {
      sheets: EAST,
      table: PLAIN,
      style: (sheet) => Object.assign(sheet.getCell('A3'), { font: { strike: true } }),
      choices: 'count 2/39, leave-out 1/30',
    },
  ],
  [
    'recap',
    {
      sheets: list('East\nLab | 30\nHall | 9\nWest\nWard | 40\nStore | 8\n\nOverview\nEast | 39\nWest | 48'),
      table: `${PLAIN}, rows: [{ when: { blank: unitArea }, is: heading }]`,
      choices: 'rooms 6/174, leave-out 4/87',
    },
  ],
  [
    'total-or-room',
    {
      sheets: products(
        'Lab | 2 | 30 | 60\nHall | 1 | 40 | 40\nTotal | | | 100\nCirculation 30% | | | 30\nGross area | | | 130',
      ),
      table: `${PRODUCTS}, ${TOTALS}`,
      choices: 'room 5/260, total 3/100, leave-out 3/100',
    },
  ],
  [
    'total-or-room',
    {
      sheets: list('Lab | 30\nHall | 9\nCarried forward | 39\nBrought forward | 39\nWard | 5'),
      table: PLAIN,
      choices: 'room 5/122, total 3/44',
    },
  ],
  [
    'total-blank',
    {
      sheets: products('Lab | 2 | 30 | 60\nHall | 1 | 40 |\nWard | 1 | 9 | 9\nTotal | | | 69'),
      table: `${PRODUCTS}, ${TOTALS}`,
      choices: 'count 4/109, leave-out 3/69',
    },
  ],
  [
    'multiple-of-total',
    {
      sheets: products('Bed | 12 | 19 | 228\nBath | 12 | 5 | 60\nTotal of a ward | | | 288\nAll 3 wards | | | 864'),
      table: `${PRODUCTS}, ${TOTALS}`,
      choices: 'room 25/1152, repeat 72/864, leave-out 24/288',
    },
  ],
  [
    'sum-of-neighbours',
    {
      sheets: 'No. | Room | Area m²\nA1 | Lab | 30\nA2 | Hall | 9\n | East | 39\nB1 | Ward | 20',
      table: 'fields: { number: No., name: Room, unitArea: Area m² }',
      choices: 'room 4/98, total 3/59',
    },
  ],
  [
    'below-total',
    {
      sheets: products(
        'Lab | 2 | 30 | 60\nHall | 1 | 40 | 40\nNet | | | 100\nCirculation 30% | | | 30\nGross | | | 130\nYard | 1 | 400 | 400\nShed | 2 | 5 | 10\nTotal | | | 410',
      ),
      choices: 'leave-out 3/100, count 6/510',
    },
  ],
  [
    'rows-left-out',
    {
      sheets: list('Lab | 30\nHall | 9\nTotal | 39\nAnnex | 500'),
      choices: 'leave-out 2/39, room 3/539, allowance 2/39',
    },
  ],
  [
    'thereof',
    { sheets: list('Library | 300\nof which stacks | 90'), table: PLAIN, choices: 'count 2/390, leave-out 1/300' },
  ],
  [
    'set-in',
    {
      sheets: {
        Rooms: [
          ['Room', 'Area m²'],
          ['Suite', 60],
          ['  Office', 20],
          ['  Waiting', 15],
          ['Store', 8],
        ],
      },
      choices: 'both 4/103, whole 2/68, parts 3/43',
    },
  ],
  [
    'sum-by-chance',
    {
      sheets: list('Lab | 30\n | 12\nHall | 9\nWard | 7'),
      first: list('Lab | 30\nHall | 9\n | 39'),
      choices: 'total 3/46, room 4/58',
    },
  ],
  ['land', { sheets: list('Hall | 300\nCafe | 85\nSite area | 2400'), choices: 'leave-out 2/385, count 3/2785' }],
  ['outdoors', { sheets: list('Lab | 30\nOutdoor play | 400\nStore | 8'), choices: 'count 3/438, leave-out 2/38' }],
  [
    'listed-twice',
    {
      sheets: 'No | Room | Area m²\n101 | Lobby | 45\n101 | Lobby | 45\n102 | Office | 12',
      table: 'fields: { number: No, name: Room, unitArea: Area m² }',
      choices: 'count 3/102, once 2/57',
    },
  ],
  [
    'count-in-heading',
    { sheets: list('Typical floor (x5)\nFlat | 70\nStudio | 35'), choices: 'repeat 10/525, once 2/105' },
  ],
  [
    'count-in-name',
    { sheets: list('Bay 10 x 12 | 30\nOffice (x6) | 9\n2 x Store | 4'), choices: 'each 9/92, one 3/43, all 9/43' },
  ],
  [
    'storey-range',
    { sheets: 'Level | Room | Area m²\n1 | Lobby | 90\n2-8 | Flat | 70', choices: 'all 2/160, each 8/580' },
  ],
  [
    'no-figures',
    { sheets: list('Lab | 30\nWest\nHall | 9'), first: EAST, choices: 'room 3/39, heading 2/39, note 2/39' },
  ],
  [
    'heading-or-room',
    {
      sheets: list('East\nLab | 30\nKiln\nTotal | 30'),
      first: list('East\nLab | 30\nHall | 9\nTotal | 39'),
      choices: 'heading 1/30, room 2/30',
    },
  ],
  [
    'unnamed-counted',
    { sheets: products('Lab | 2 | 30 | 60\n | 3 | 4 | 12\nHall | 1 | 9 | 9'), choices: 'room 6/81, total 3/69' },
  ],
  [
    'unnamed-left-out',
    { sheets: list('Lab | 30\n | 12\nHall | 9'), table: PLAIN, choices: 'leave-out 2/39, room 3/51, same-name 3/51' },
  ],
];

async function mappingOf({ table, first }: Case) {
  if (first) return { mapping: await confirmedDraft(await xlsx(first)) };
  return table ? { mapping: mapping(`tables: [{ holds: spaces, ${table} }]`) } : { infer: true };
}

test.each(CASES)('%s is asked, and each answer gives the totals that it promised (case %#)', async (kind, given) => {
  const bytes = Buffer.isBuffer(given.sheets) ? given.sheets : await xlsx(given.sheets, given.style);
  const options = { ...(await mappingOf(given)), only: [] };
  const { report } = await convertBytes(bytes, options);
  const [question] = report.questions;
  const choices = question?.choices.map(({ id, totals }) => `${id} ${totals.rooms}/${totals.netArea}`).join(', ');
  expect([report.status, report.questions.map((each) => each.kind), choices]).toEqual([
    'needs-review',
    [kind],
    given.choices,
  ]);
  expect(report.findings).toContainEqual(expect.objectContaining({ kind, question: question.id, severity: 'error' }));

  for (const choice of question.choices) {
    const answered = await convertBytes(bytes, { ...options, answers: { [question.id]: choice.id } });
    const again = await convertBytes(bytes, { mapping: yamlOf(answered), only: [] });
    expect(answered.report.totals).toEqual(choice.totals);
    expect(again.program).toEqual(answered.program);
    for (const { report: after } of [answered, again]) {
      expect([...after.questions.map(({ id }) => id), ...after.findings.map((each) => each.question)]).not.toContain(
        question.id,
      );
    }
  }
});

test('every kind of doubt has a case', () => {
  // Rival readings come from inference, and are tested with it.
  expect(new Set(['reading', ...CASES.map(([kind]) => kind)])).toEqual(new Set(DOUBT_KINDS.map(({ name }) => name)));
});
