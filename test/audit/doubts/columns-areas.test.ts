import {
  COUNTED,
  confirmed,
  type Given,
  guess,
  many,
  PLAIN,
  PRODUCTS,
  person,
  plainWith,
  products,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const beside = (title: string, lab: number | string = 35, hall: number | string = 12) =>
  `Room | Area | ${title}\nLab | 30 | ${lab}\nHall | 10 | ${hall}`;
const readFrom = (title: string) => `fields: { name: Room, unitArea: ${title} }`;
const tenRooms = (filled: number) =>
  `Room | Area | Size\n${many(10, (at) => `R${at} | 30 | ${at < filled ? 35 : ''}`)}`;

testKind('area-column', {
  asks: [
    [
      'a newer column',
      person(beside('Revised area')),
      `
      area-column at B1 about Area, Revised area
      The areas were read from "Area" (column B), not from "Revised area" (column C). Which column has the programmed areas?
      column-b: "Area" (column B) → 2/40
      column-c: "Revised area" (column C) → 2/47
      set fields.unitArea: Revised area
      remove fields.totalArea`,
    ],
    [
      'a column beside quantities',
      confirmed('Room | Qty | Area | Size\nLab | 2 | 30 | 36', COUNTED),
      `
      area-column at C1 about Area, Size
      The areas were read from "Area" (column C), not from "Size" (column D). Which column has the programmed areas?
      column-c: "Area" (column C) → 2/60
      column-d: "Size" (column D), for one room → 2/72
      set fields.unitArea: Size
      remove fields.totalArea
      column-d-all: "Size" (column D), for all rooms of a line → 2/36
      remove fields.unitArea
      set fields.totalArea: Size`,
    ],
    [
      'a product with factors of its own',
      person('Room | Area | N | New size | New area\nLab | 30 | 2 | 20 | 40\nHall | 10 | 3 | 7 | 21'),
      `
      area-column at B1 about Area, New size, New area
      The areas were read from "Area" (column B), not from "New size" (column D). Which column has the programmed areas?
      column-b: "Area" (column B) → 2/40
      column-e: "New area" (column E) → 5/61
      set fields.quantity: N
      set fields.unitArea: New size
      set fields.totalArea: New area`,
    ],
  ],
  finds: [
    ['a proposed column', person(beside('Proposed area')), 'Area, Proposed area'],
    ['a revised column of small figures', person(beside('Revised area', 2, 1)), 'Area, Revised area'],
    ['a proposed column of small figures', person(beside('Proposed area', 2, 1)), 'Area, Proposed area'],
    [
      'any column where the one that was read is hidden',
      { ...person(beside('Size')), hiddenColumns: [1] },
      'Area, Size',
    ],
    ['a hidden column beside a hidden one', { ...person(beside('Size')), hiddenColumns: [1, 2] }, 'Area, Size'],
    [
      'one existing area beside another',
      confirmed('Room | Current area | Existing area\nLab | 30 | 35', readFrom('Current area')),
      'Current area, Existing area',
    ],
    ['figures just over three tenths as large', confirmed('Room | Area | Size\nLab | 10 | 3.2'), 'Area, Size'],
    ['a column that is filled in three of ten lines', confirmed(tenRooms(3)), 'Area, Size'],
    [
      'figures like those of one room',
      confirmed('Room | Qty | Each | Total | Size\nLab | 9 | 30 | 270 | 36', PRODUCTS),
      'Total, Size',
    ],
  ],
  spares: [
    ["any other column under a person's mapping", person(beside('Size'))],
    [
      'a revised column beside the proposed one',
      person('Room | Proposed area | Revised area\nLab | 30 | 35', readFrom('Proposed area')),
    ],
    [
      'a proposed column beside the revised one',
      person('Room | Proposed area | Revised area\nLab | 30 | 35', readFrom('Revised area')),
    ],
    ['a hidden column', { ...confirmed(beside('Size')), hiddenColumns: [2] }],
    ...['Gross area', 'Min area', 'Existing area', 'Sockets'].map((title): [string, Given] => [
      `"${title}"`,
      confirmed(beside(title)),
    ]),
    ['the same areas again', confirmed(beside('Size', 30, 10))],
    ['figures three tenths as large', confirmed('Room | Area | Size\nLab | 10 | 3')],
    ['a column that is filled in two of ten lines', confirmed(tenRooms(2))],
    ['a column of zeros', confirmed(beside('Revised area', 0, 0))],
    ['a header that stands twice', confirmed(beside('Area'))],
    [
      'a column that the draft has seen',
      { ...confirmed(beside('Size')), more: 'settled: [{ about: other-columns, for: [Size] }]' },
    ],
  ],
});

const SIDES = 'fields: { name: Room, width: W, length: L }';
const adding = (a: string, b: string) =>
  guess(`Room | ${a} | ${b}\nLab | 30 | 5`, readFrom(`{ add: [{ header: ${a} }, { header: ${b} }] }`));
const titled = (title: string) => guess(`Room | ${title}\nLab | 30`, readFrom(title));

testKind('area-source', {
  asks: [
    [
      'a column that is not called an area',
      guess('Room | X | Y | Note\nLab | 30 | 7 | Wet', readFrom('X')),
      `
      area-source at B1 about *
      "X" (column B) was taken for the programmed area. Is that right?
      yes: Yes → 1/30
      none: No, the list has no areas → 1/null
      remove fields.unitArea
      remove fields.totalArea
      remove fields.width
      remove fields.length
      column-c: No, the areas are in "Y" (column C) → 1/7
      set fields.unitArea: Y
      remove fields.totalArea`,
    ],
    [
      'a list without areas',
      guess('No | Room\nA | Lab', 'fields: { name: Room }'),
      `
      area-source at B1 about *
      No areas were found, and the rooms were read from "Room" (column B). Is that right?
      yes: Yes → 1/null`,
    ],
    [
      'sides',
      guess('Room | W | L\nLab | 5 | 6\nHall', SIDES),
      `
      area-source at B1 about *
      Each area was taken as width times length. Is that right?
      yes: Yes → 2/30
      none: No, the list has no areas → 2/null
      remove fields.unitArea
      remove fields.totalArea
      remove fields.width
      remove fields.length`,
    ],
    [
      'a sum of columns',
      adding('Inside', 'Outside'),
      `
      area-source at A1 about *
      The areas of several columns were added up. Is that right?
      yes: Yes → 1/35
      none: No, the list has no areas → 1/null
      remove fields.unitArea
      remove fields.totalArea
      remove fields.width
      remove fields.length`,
    ],
  ],
  finds: [
    ['a minimum', titled('Min area'), '*'],
    ['an existing area', titled('Existing area'), '*'],
    [
      'a sum of columns without headers',
      guess('Room\nLab | 30 | 5', readFrom('{ add: [{ column: B }, { column: C }] }')),
      '*',
    ],
    ['a product of columns that are not called areas', guess(products('Lab | 2 | 30 | 60'), PRODUCTS), '*'],
    ['such a column, whatever the total', guess('Room | X\nLab | 30\nTotal | 30', readFrom('X'), TOTAL), '*'],
  ],
  spares: [
    ['a column that is called an area', titled('Area')],
    ['a confirmed draft', { ...titled('X'), drafted: 'confirmed' }],
    ['a note that names the unit', guess('In m²\nRoom | X\nLab | 30', readFrom('X'))],
    ['a total beside the area of one room', guess('Room | Area | X\nLab | 30 | 30', plainWith('totalArea: X'))],
    ['numbered classes of area', adding('NUF 1', 'NUF 12')],
    [
      'a standard that is looked up',
      guess(
        { Rooms: 'Room | Kind\nLab | K', Kinds: 'Key | X\nK | 30' },
        readFrom('{ header: Kind, lookup: { sheet: Kinds, key: Key, take: X } }'),
      ),
    ],
  ],
});

const PLANS = ' | Today | 2030 | 2040\nRoom | Area | Area | Area\nLab | 20 | 30 | 40';
const TODAY = '{ name: Today, time: present }';
const BOTH = `scenarios: [${TODAY}, { name: 2030 }, { name: 2040 }]`;

testKind('scenario', {
  asks: [
    [
      'two plans',
      { ...guess(PLANS), more: BOTH },
      `
      scenario at D2 about *
      The rooms were taken from "2040", not from "Today" and "2030". Which is the program?
      2040: "2040" → 1/40
      today: "Today" → 1/20
      set scenario: Today
      2030: "2030" → 1/30
      set scenario: "2030"`,
    ],
  ],
  spares: [
    ['a confirmed draft', { ...confirmed(PLANS), more: BOTH }],
    ['one plan beside the present', { ...guess(PLANS), more: `scenarios: [${TODAY}, { name: 2030 }]` }],
  ],
});

testKind('repeated-header', {
  asks: [
    [
      'two sets of figures',
      person(
        ' | Old | < | New | <\nRoom | Qty | Area | Qty | AREA\nLab | 1 | 30 | 2 | 35',
        'fields: { name: Room, quantity: { header: Qty, blank: 1 }, unitArea: Area }',
      ),
      `
      repeated-header at E2 (reported as column-ambiguous)
      More than one column is headed "Area", and the first was read. Which has the program?
      column-c: "Old Area" (column C) → 1/30
      set fields.quantity: { header: Qty, under: Old, blank: 1 }
      set fields.unitArea: { header: Area, under: Old }
      column-e: "New AREA" (column E) → 2/70
      set fields.quantity: { header: Qty, under: New, blank: 1 }
      set fields.unitArea: { header: AREA, under: New }`,
    ],
    [
      'a header without a heading',
      person(beside('Area')),
      `
      repeated-header at C1 (reported as column-ambiguous)
      More than one column is headed "Area", and the first was read. Which has the program?
      column-b: "Area" (column B) → 2/40
      set fields.unitArea: { column: B }
      column-c: "Area" (column C) → 2/47
      set fields.unitArea: { column: C }`,
    ],
  ],
  spares: [['a column that the mapping gives by its letter', person(beside('Area'), readFrom('{ column: C }'))]],
});

const SHARED = 'Room | Qty | Each | Total | Share';

testKind('share', {
  asks: [
    [
      'fractions',
      person(beside('Factor', 1, 0.5)),
      `
      share-factor at C1 about Factor
      The areas were not multiplied by "Factor" (column C). Does only that part of each room count?
      no: No, all of it → 2/40
      yes: Yes, only that part → 2/35
      set fields.unitArea: { multiply: [ Area, { header: Factor, optional: true, blank: 1 } ] }`,
    ],
    [
      'percentages',
      person(`${SHARED}\nLab | 2 | 30 | 60 | 50`, PRODUCTS),
      `
      share-share at E1 about Share
      The areas were not multiplied by "Share" (column E). Does only that part of each room count?
      no: No, all of it → 2/60
      yes: Yes, only that part → 2/30
      set fields.unitArea: { multiply: [ Each, { divide: [ { header: Share, optional: true, blank: 100 }, 100 ] } ] }
      set fields.totalArea: { multiply: [ Total, { divide: [ { header: Share, optional: true, blank: 100 }, 100 ] } ] }`,
    ],
    [
      'percentages that are in the totals',
      person(`${SHARED}\nLab | 2 | 30 | 30 | 50\nHall | 1 | 9 | 9`, PRODUCTS),
      `
      share-share at E1 about Share
      The areas were not multiplied by "Share" (column E). Does only that part of each room count?
      no: No, all of it → 3/69
      yes: Yes, only that part → 3/39
      set fields.unitArea: { multiply: [ Each, { divide: [ { header: Share, optional: true, blank: 100 }, 100 ] } ] }`,
    ],
  ],
  finds: [
    ['shares that miss the whole by 4%', person(beside('Share', 70, 26)), 'Share'],
    ['shares that add up, with a blank', person(`${beside('Share', 75, 25)}\nWard | 4`), 'Share'],
  ],
  spares: [
    ['shares of the whole program', person(beside('Share', 73, 25))],
    ['all or nothing', person(`${beside('Share', 1, 0)}\nWard | 4 | 1`)],
    ['more than the whole', person(beside('Share', 150, 50))],
    ['an efficiency', person(beside('Efficiency', 0.8, 0.6))],
    ['another header', person(beside('Daylight', 1, 0.5))],
    ['a shared area', person(beside('Shared area', 20, 5))],
    ['a column of words', person(`${beside('Share', 'with B', 'with C')}\nWard | 4 | 50`)],
    ['areas that a total confirms', person(`${beside('Share', 1, 0.5)}\nTotal | 40`, PLAIN, TOTAL)],
  ],
});

const WRONG = 'A | 1 | 30 | 60\nB | 1 | 9 | 27';
const differing = (rows: string) => person(products(`${WRONG}\n${rows}`), PRODUCTS);
const right = (count: number) => many(count, (at) => `R${at} | 1 | 5 | 5`);

testKind('totals-differ', {
  asks: [
    [
      'three lines',
      differing('C | 2 | 20 | 80'),
      `
      totals-differ at D1 about Total
      In many lines "Total" (column D) is not "Qty" (column B) times "Each" (column C). That product was counted. Which is right?
      product: The product → 4/79
      total: The total, for as many rooms as the quantity says → 4/167
      remove fields.unitArea
      total-each: The total, for as many rooms as fit into it → 9/167
      remove fields.quantity`,
    ],
  ],
  finds: [
    ['a fifth of the lines', differing(`C | 2 | 20 | 80\n${right(12)}`), 'Total'],
    ['a total that is just too small', differing('C | 1 | 100 | 97.9'), 'Total'],
  ],
  spares: [
    ['less than a fifth of the lines', differing(`C | 2 | 20 | 80\n${right(13)}`)],
    ['a third line that is out by 1 and 1%', differing('C | 1 | 100 | 102')],
    ['a third line without a total', differing('C | 1 | 100')],
    [
      'a quantity that stands in no column',
      person(products(`${WRONG}\nC | 1 | 20 | 80`), PRODUCTS.replace('Qty', '1')),
    ],
  ],
});
