import {
  COUNTED,
  confirmed,
  counted,
  type Given,
  guess,
  HEADING,
  many,
  PLAIN,
  PRODUCTS,
  person,
  plainWith,
  products,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

/** A column right beside the areas, or one further away. Each room has 10 m². */
const near = (title: string, ...cells: (number | string)[]) =>
  `Room | Area | ${title}\n${many(cells.length, (at) => `R${at} | 10 | ${cells[at]}`)}`;
const far = (title: string, ...cells: (number | string)[]) =>
  `Room | Area | | ${title}\n${many(cells.length, (at) => `R${at} | 10 | | ${cells[at]}`)}`;
const summed = (sheet: string) => confirmed(`${sheet}\nTotal | 30`, PLAIN, TOTAL);
const OF_ALL = 'fields: { name: Room, totalArea: Area }';

testKind('count-column', {
  asks: [
    [
      'a column of quantities',
      person(counted('Lab | 2 | 30\nHall | | 5')),
      `
      count-column at B1 about Qty (reported as column-suspect)
      Each row was counted as one room, although "Qty" (column B) could be a quantity. Is it?
      no: No, each row is one room → 2/35
      set fields.quantity: { value: 1 }
      yes: "Qty" (column B) is, and the area is that of one room → 3/65
      set fields.quantity: { header: Qty, optional: true, blank: 1 }
      yes-all: "Qty" (column B) is, and the area is that of all → 3/35
      set fields.quantity: { header: Qty, optional: true, blank: 1 }
      set fields.totalArea: Area
      remove fields.unitArea`,
    ],
    [
      'a column beside the totals of lines',
      person(counted('Lab | 2 | 30'), OF_ALL),
      `
      count-column at B1 about Qty
      Each row was counted as one room, although "Qty" (column B) could be a quantity. Is it?
      no: No, each row is one room → 1/30
      yes: "Qty" (column B) is, and the area is that of one room → 2/60
      set fields.quantity: { header: Qty, optional: true, blank: 1 }
      set fields.unitArea: Area
      remove fields.totalArea
      yes-all: "Qty" (column B) is, and the area is that of all → 2/30
      set fields.quantity: { header: Qty, optional: true, blank: 1 }`,
    ],
    [
      'a column for each storey',
      confirmed('Room | Area | Ground floor | First floor\nLab | 10 | 2 | 3\nHall | 5 | 2 | 3\nWard | 1 | 1'),
      `
      count-column at C1 about Ground floor, First floor
      Each row was counted as one room, although "Ground floor" (column C) could be a quantity. Is it?
      no: No, each row is one room → 3/16
      storeys: The columns of the storeys add up to it, and the area is that of one room → 11/76
      set fields.quantity: { add: [ { header: Ground floor, optional: true, blank: 0 }, { header: First floor, optional: true, blank: 0 } ] }
      storeys-all: The columns of the storeys add up to it, and the area is that of all → 11/16
      set fields.quantity: { add: [ { header: Ground floor, optional: true, blank: 0 }, { header: First floor, optional: true, blank: 0 } ] }
      set fields.totalArea: Area
      remove fields.unitArea
      yes: "Ground floor" (column C) is, and the area is that of one room → 5/31
      set fields.quantity: { header: Ground floor, optional: true, blank: 1 }
      yes-all: "Ground floor" (column C) is, and the area is that of all → 5/16
      set fields.quantity: { header: Ground floor, optional: true, blank: 1 }
      set fields.totalArea: Area
      remove fields.unitArea
      d: "First floor" (column D) is, and the area is that of one room → 7/46
      set fields.quantity: { header: First floor, optional: true, blank: 1 }
      d-all: "First floor" (column D) is, and the area is that of all → 7/16
      set fields.quantity: { header: First floor, optional: true, blank: 1 }
      set fields.totalArea: Area
      remove fields.unitArea
      likely storeys: The sum of "Ground floor" (column C) and the other storeys was taken for the quantity.`,
    ],
  ],
  finds: [
    ['a guess of one room to a row', guess(near('Qty', 2), plainWith('quantity: { value: 1 }')), 'Qty'],
    ['small numbers that come again', confirmed(far('Z', 4, 4, 9)), 'Z'],
    ['larger numbers right beside the areas', confirmed(near('Z', 60, 50, 7)), 'Z'],
    ['numbers there that rise, but not in each line', confirmed(near('Z', 7, 7, 9)), 'Z'],
    ['small numbers there, whatever the total', summed(near('Z', 2, 1, 1)), 'Z'],
    ['a header that speaks of a quantity', summed(far('Qty per lab', 70, 80, 90)), 'Qty per lab'],
    ['a single word of its own', confirmed(far('Widgets', 2, 1, 1)), 'Widgets'],
  ],
  spares: [
    ['a table with quantities', guess('Room | N | Area | Qty\nLab | 2 | 30 | 3', plainWith('quantity: N'))],
    ['a table without areas', person(near('Qty', 2), 'fields: { name: Room }')],
    ['rows that are merged into one', person(near('Qty', 2), `distinct: name, ${PLAIN}`)],
    [
      'a total beside the area of one room',
      person('Room | Area | Qty | Total\nLab | 30 | 2 | 60', plainWith('totalArea: Total')),
    ],
    ["another header under a person's mapping", person(near('Z', 2, 1, 1))],
    ['ones', confirmed(near('Qty', 1, 1))],
    ['fractions', confirmed(near('Qty', 2, 1.5))],
    ['words', confirmed(near('Qty', 2, 'few', 'some'))],
    ...['Staff', 'Height', 'Cost', 'Size', 'Near', 'Equipment', 'Floors', 'Windows', 'Level', 'Lamp qty', 'Lamp1'].map(
      (title): [string, Given] => [`"${title}"`, confirmed(near(title, 2, 1, 1))],
    ),
    ['a storey beside a name of one', confirmed('Room | Area | Level | Floor\nA | 9 | 2 | Top\nB | 9 | 2 | Top')],
    ['numbers with a median of 5', confirmed(far('Z', 5, 5, 1))],
    ['small numbers that all differ', confirmed(far('Z', 3, 1, 2))],
    ['numbers with a median of 51 beside the areas', confirmed(near('Z', 60, 51, 7))],
    ['a running number', confirmed(near('Z', 1, 2, 3))],
    ['a code beside the areas', confirmed(near('Code', 60, 50, 7))],
    ['small numbers far from areas that a total confirms', summed(far('Z', 2, 1, 1))],
    ['larger numbers beside areas that a total confirms', summed(near('Z', 60, 50, 7))],
  ],
  presumes: [
    ['one storey that counts', confirmed('Room | Area | Level 1 | Level 2\nA | 9 | 2 | 1\nB | 9 | 2 | 1'), 'nothing'],
  ],
});

const PAIR = counted('Lab | 2 | 30\nHall | 1 | 5');
const COUNTED_ALL = 'fields: { name: Room, quantity: Qty, totalArea: Area }';

testKind('each-or-all', {
  asks: [
    [
      'the area of one room',
      confirmed(PAIR, COUNTED, HEADING),
      `
      each-or-all at C1 about Area
      "Area" (column C) was taken for the area of one room, with "Qty" (column B) as their number. What is it the area of?
      each: Of one room → 3/65
      all: Of all rooms of the line → 3/35
      set fields.totalArea: Area
      remove fields.unitArea
      set rows.0.when: { blank: totalArea }`,
    ],
    [
      'the area of all',
      guess(PAIR, COUNTED_ALL, TOTAL),
      `
      each-or-all at C1 about Area
      "Area" (column C) was taken for the area of all rooms of a line, with "Qty" (column B) as their number. What is it the area of?
      all: Of all rooms of the line → 3/35
      each: Of one room → 3/65
      set fields.unitArea: Area
      remove fields.totalArea`,
    ],
  ],
  finds: [
    [
      'a total beside a width alone',
      guess(
        'Room | Qty | Area | W\nLab | 2 | 30 | 3',
        'fields: { name: Room, quantity: Qty, totalArea: Area, width: W }',
      ),
      'Area',
    ],
    [
      'the area of one room beside its sides',
      guess('Room | Qty | Area | W | L\nLab | 2 | 30 | 5 | 6', plainWith('quantity: Qty, width: W, length: L')),
      'Area',
    ],
  ],
  spares: [
    ["a person's mapping", person(PAIR, COUNTED)],
    ['a table without quantities', guess(PAIR)],
    ['a table without areas', guess(PAIR, 'fields: { name: Room, quantity: Qty }')],
    ['both areas', guess(products('Lab | 2 | 30 | 60'), PRODUCTS)],
    [
      'a header that says "each"',
      guess(products('Lab | 2 | 30'), 'fields: { name: Room, quantity: Qty, unitArea: Each }'),
    ],
    [
      'a header that says "total"',
      guess(products('Lab | 2 | | 60'), 'fields: { name: Room, quantity: Qty, totalArea: Total }'),
    ],
    [
      'a total beside the sides',
      guess(
        'Room | Qty | Area | W | L\nLab | 2 | 30 | 3 | 5',
        'fields: { name: Room, quantity: Qty, totalArea: Area, width: W, length: L }',
      ),
    ],
    [
      'a standard that is looked up',
      guess(
        { Rooms: 'Room | Qty | Kind\nLab | 2 | K', Kinds: 'Key | X\nK | 30' },
        'fields: { name: Room, quantity: Qty, unitArea: { header: Kind, lookup: { sheet: Kinds, key: Key, take: X } } }',
      ),
    ],
    ['a total that confirms it', guess(`${PAIR}\nTotal | | 65`, COUNTED, TOTAL)],
  ],
});

const further = (title: string, value: number | string = 3) => `Room | Qty | Area | ${title}\nLab | 2 | 30 | ${value}`;
const FLOORS = 'Room | Area | Floors\nLab | 30 | 3\nHall | 9\nTotal | 39';

testKind('multiplier', {
  asks: [
    [
      'a number of floors',
      person('Room | Area | Floors\nLab | 30 | 3\nHall | 9'),
      `
      multiplier-floors at C1 about Floors
      The rooms were not multiplied by "Floors" (column C). Is each line built that many times?
      no: No, once → 2/39
      yes: Yes, that many times → 4/99
      set fields.quantity: { header: Floors, optional: true, blank: 1 }
      likely yes: The rooms were multiplied by "Floors" (column C).`,
    ],
    [
      'a factor that is in the totals',
      person('Room | Qty | Each | Total | Z\nLab | 2 | 30 | 180 | 3', PRODUCTS),
      `
      multiplier-z at E1 about Z
      The rooms were not multiplied by "Z" (column E). Is each line built that many times?
      no: No, once → 2/60
      yes: Yes, that many times → 6/180
      set fields.quantity: { multiply: [ { blank: 1, header: Qty }, { header: Z, optional: true, blank: 1 } ] }`,
    ],
    [
      'a new factor that is not',
      confirmed('Room | Qty | Each | Total | Factor\nLab | 2 | 30 | 60 | 3', PRODUCTS),
      `
      multiplier-factor at E1 about Factor
      The rooms were not multiplied by "Factor" (column E). Is each line built that many times?
      no: No, once → 2/60
      yes: Yes, that many times → 6/180
      set fields.quantity: { multiply: [ { blank: 1, header: Qty }, { header: Factor, optional: true, blank: 1 } ] }
      set fields.totalArea: { multiply: [ Total, { header: Factor, optional: true, blank: 1 } ] }`,
    ],
  ],
  finds: [
    ['new floors, whatever the total', confirmed(FLOORS, PLAIN, TOTAL), 'Floors'],
    ['a new count', confirmed(further('Count'), COUNTED), 'Count'],
  ],
  spares: [
    ['floors where a total confirms the guess', guess(FLOORS, PLAIN, TOTAL)],
    ['a count that the guess has seen', guess(further('Count'), COUNTED)],
    ['a count where the rooms have none', confirmed(further('Count'))],
    ['one floor', confirmed(further('Floors', 1), COUNTED)],
    ['floors in words', confirmed(`${further('Floors')}\nA | 1 | 5 | all\nB | 1 | 5 | top`, COUNTED)],
    ...[
      'Z',
      'Floors m²',
      'Staff count',
      'Item count',
      'Lamps count',
      'Existing count',
      'Proposed count',
      'Revised count',
    ].map((title): [string, Given] => [`"${title}"`, confirmed(further(title), COUNTED)]),
  ],
});

const ownCalled = (title: string) =>
  person(`Room | ${title} | Area | Final qty\nLab | 2 | 30 | 3`, plainWith(`quantity: ${title}`));

testKind('quantity-column', {
  asks: [
    [
      'the first of two newer columns',
      person('Room | Qty | Each | Total | Revised qty | New qty\nLab | 2 | 30 | 60 | 3 | 4', PRODUCTS),
      `
      quantity-column at E1 about Revised qty
      The quantities were read from "Qty" (column B), not from "Revised qty" (column E). Which column counts?
      column-b: "Qty" (column B) → 2/60
      column-e: "Revised qty" (column E) → 3/90
      set fields.quantity: Revised qty
      remove fields.totalArea`,
    ],
  ],
  finds: [
    ['a proposed quantity', person(further('Proposed qty'), COUNTED), 'Proposed qty'],
    [
      'one beside areas that are not its own',
      person('Room | Qty | Area | New qty | Old area\nLab | 2 | 30 | 3 | 77', COUNTED),
      'New qty',
    ],
    ['one that gives a cost', person('Room | Qty | Area | New qty | Cost\nLab | 2 | 30 | 3 | 90', COUNTED), 'New qty'],
  ],
  spares: [
    ['a column beside the proposed one', ownCalled('Proposed qty')],
    ['a column beside the revised one', ownCalled('Revised qty')],
    ['a table of totals', person(further('New qty'), COUNTED_ALL)],
    ['the same quantities', person(further('New qty', 2), COUNTED)],
    ['words', person(further('New qty', 'few'), COUNTED)],
    ['a header that stands twice', person('Room | Qty | Area | New qty | Area\nLab | 2 | 30 | 3 | 7', COUNTED)],
    [
      'a column with areas of its own',
      person('Room | Qty | Area | New qty | New area | Note\nLab | 2 | 30 | 3 | 90 | Wet', COUNTED),
    ],
    ...['Count', 'Revised', 'New staff qty', 'New item qty', 'New area qty'].map((title): [string, Given] => [
      `"${title}"`,
      person(further(title), COUNTED),
    ]),
  ],
});

const countedBy = (title: string, count = 4, areas = 'unitArea: Each, totalArea: Total') =>
  guess(
    `Room | ${title} | Each | Total\nLab | ${count} | 10 | ${count * 10}`,
    `fields: { name: Room, quantity: { column: B }, ${areas} }`,
  );

testKind('quantity-meaning', {
  asks: [
    [
      'large numbers under an unknown header',
      countedBy('Z'),
      `
      quantity-meaning at B1 about Z
      "Z" (column B) was taken for the number of rooms. What does it count?
      rooms: Rooms → 4/40
      other: Something else: each line is one room → 1/40
      remove fields.quantity
      remove fields.unitArea`,
    ],
  ],
  spares: [
    ['a median of three', countedBy('Z', 3)],
    ['a confirmed draft', { ...countedBy('Z'), drafted: 'confirmed' }],
    ['a table without totals', countedBy('Z', 4, 'unitArea: Each')],
    ['a table with only totals', countedBy('Z', 4, 'totalArea: Total')],
    ...['Qty', 'Nr', 'Spaces', 'Flats', ''].map((title): [string, Given] => [`"${title}"`, countedBy(title)]),
  ],
});
