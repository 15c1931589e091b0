import {
  confirmed,
  type Given,
  guess,
  HEADING,
  inRow,
  list,
  NUMBERED,
  named,
  numbered,
  PLAIN,
  PRODUCTS,
  person,
  products,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const TALL = `headerRows: 2, ${PLAIN}`;

testKind('header-swallowed', {
  asks: [
    [
      'a room',
      confirmed(list('Lab | 30\nHall | 9'), TALL),
      `
      header-swallowed at A2 about Lab
      The row with "Lab" was read as a part of the header. Is it?
      header: Yes → 1/9
      row: No, the list starts with it → 2/39
      set headerRows: 1`,
    ],
  ],
  finds: [['a heading', confirmed(list('East\nHall | 9'), TALL), 'East']],
  spares: [
    ["a person's header", person(list('Lab | 30\nHall | 9'), TALL)],
    ['a row of units', confirmed(list('(name) | net\nHall | 9'), TALL)],
    ['a row with nothing under the names', confirmed(list(' | (net)\nHall | 9'), TALL)],
    ['a row that numbers the columns', confirmed(list('1 | 2\nHall | 9'), TALL)],
    [
      'a header of one row',
      confirmed('Room\nHall | 9', 'headerRows: 1, fields: { name: Room, unitArea: { column: B } }'),
    ],
    ['a table without areas', confirmed(list('East\nHall'), 'headerRows: 2, fields: { name: Room }')],
  ],
});

const drafted = (rows: string, ...rules: string[]) => confirmed(list(rows), PLAIN, ...rules, TOTAL, HEADING);

testKind('heading-or-room', {
  asks: [
    [
      'a heading over nothing',
      drafted('Lab | 30\nKiln\nTotal | 30'),
      `
      heading-or-room at A3 about Kiln
      "Kiln" stands among the rooms without figures, and was read as a heading. What is it?
      heading: A heading → 1/30
      room: A room of unknown area → 2/30
      prepend rows: { when: { name: Kiln, row: 3 }, is: line }
      note: A note → 1/30
      prepend rows: { when: { name: Kiln, row: 3 }, is: ignore }`,
    ],
    [
      'plain headings where half are bold',
      drafted('*A*\nLab | 30\nKiln\nHall | 9\n*B*\nWard | 4\nOven\nShed | 5'),
      `
      heading-or-room at A4 about Kiln, Oven
      "Kiln" and "Oven" stand among the rooms without figures, and were read as headings. What are they?
      heading: Headings → 4/48
      room: Rooms of unknown area → 6/48
      prepend rows: { when: { name: Oven, row: 8 }, is: line }
      prepend rows: { when: { name: Kiln, row: 4 }, is: line }
      note: Notes → 4/48
      prepend rows: { when: { name: Oven, row: 8 }, is: ignore }
      prepend rows: { when: { name: Kiln, row: 4 }, is: ignore }`,
    ],
  ],
  finds: [['a heading over the gross area', drafted('Lab | 30\nKiln\nGross | 40', named('Gross', 'gross')), 'Kiln']],
  spares: [
    ["a person's heading", person(list('Lab | 30\nKiln\nTotal | 30'), PLAIN, TOTAL, HEADING)],
    ['plain headings where few are bold', drafted('*A*\nLab | 30\nB\nHall | 9\nC\nWard | 4')],
    ['a heading after a gap', drafted('Lab | 30\n\nKiln\nTotal | 30')],
    ['a heading under another', drafted('*A*\nKiln\nLab | 30')],
    ['a heading with a figure', drafted('*A*\nLab | 30\nB | 9\nHall | 9', named('B', 'heading'))],
    ['a heading in the last row', drafted('Lab | 30\nKiln')],
  ],
});

testKind('no-figures', {
  asks: [
    [
      'one row',
      confirmed(list('Lab | 30\nWest\nHall | 9')),
      `
      no-figures at A3 about West
      "West" has no figures, and was counted as a room of unknown area. What is it?
      room: A room → 3/39
      heading: A heading → 2/39
      prepend rows: { when: { name: West }, is: heading }
      note: A note → 2/39
      prepend rows: { when: { name: West }, is: ignore }`,
    ],
    [
      "bold rows under a person's mapping",
      person(list('*East*\nLab | 30\n*West*\nHall | 9')),
      `
      no-figures at A2 about East, West
      "East" and "West" have no figures, and were counted as rooms of unknown area. What are they?
      room: Rooms → 4/39
      heading: Headings → 2/39
      prepend rows: { when: { name: [ East, West ] }, is: heading }
      note: Notes → 2/39
      prepend rows: { when: { name: [ East, West ] }, is: ignore }`,
    ],
  ],
  spares: [
    ["a plain row under a person's mapping", person(list('West\nHall | 9'))],
    ['a bold row over a bold one, or over none', person(list('*West*\n*Hall* | 9\n*East*'))],
    ['a room with a number', confirmed(numbered('Lab | 30 | 1\nKiln | | 2'), NUMBERED)],
    ['an area to be decided', confirmed(list('Lab | 30\nKiln | TBD'))],
    ['a list without any area', confirmed(list('Lab\nKiln'))],
    [
      'areas that stand in no column',
      confirmed('Room | W | L\nLab | 5 | 6\nKiln', 'fields: { name: Room, width: W, length: L }'),
    ],
  ],
});

const UNNAMED = 'fields: { name: { header: Room, blank: Unnamed }, unitArea: Area }';

testKind('unnamed-counted', {
  asks: [
    [
      'one row',
      guess(list('Lab | 30\n | 12'), UNNAMED),
      `
      unnamed-counted at B3 about row 3 12
      "row 3" has no name, and was counted as a room. What is it?
      room: A room → 2/42
      total: A total → 1/30
      prepend rows: { when: { blank: name, row: 3 }, is: total }
      leave-out: Something else, to be left out → 1/30
      prepend rows: { when: { blank: name, row: 3 }, is: ignore }`,
    ],
    [
      'several rows',
      guess(list('Lab | 30\n | 12\n | 5'), UNNAMED),
      `
      unnamed-counted at B3 about row 3 12, row 4 5
      "row 3" and "row 4" have no name, and were counted as rooms. What are they?
      room: Rooms → 3/47
      total: Totals → 1/30
      prepend rows: { when: { blank: name, row: 4 }, is: total }
      prepend rows: { when: { blank: name, row: 3 }, is: total }
      leave-out: Something else, to be left out → 1/30
      prepend rows: { when: { blank: name, row: 4 }, is: ignore }
      prepend rows: { when: { blank: name, row: 3 }, is: ignore }`,
    ],
  ],
  finds: [['a heading with only an area', guess(list('Lab | 30\n | 12'), UNNAMED, inRow(3, 'heading')), 'row 3 12']],
  spares: [
    ['a confirmed draft', confirmed(list('Lab | 30\n | 12'), UNNAMED)],
    ['a total', guess(list('Lab | 30\n | 30'), UNNAMED, inRow(3, 'total'))],
    [
      'a heading with a label in another column',
      guess('Wing | Room | Area\nEast | | 30\n | Lab | 30', UNNAMED, inRow(2, 'heading')),
    ],
  ],
});

testKind('unnamed-left-out', {
  asks: [
    [
      'one row',
      person(list('Lab | 30\n | 12')),
      `
      unnamed-left-out at B3 about row 3 (reported as row-unread)
      "row 3" has figures but no name, and was left out. What is it?
      leave-out: No room, to be left out → 1/30
      prepend rows: { when: { blank: name, row: 3 }, is: ignore }
      room: A room → 2/42
      set fields.name: { header: Room, blank: Unnamed }
      same-name: More of the room above → 2/42
      set fields.name: { header: Room, fill: down }`,
    ],
    [
      'several rows',
      person(list('Lab | 30\n | 12\n | 5')),
      `
      unnamed-left-out at B3 about row 3, row 4 (reported as row-unread)
      "row 3" and "row 4" have figures but no name, and were left out. What are they?
      leave-out: No rooms, to be left out → 1/30
      prepend rows: { when: { blank: name, row: 4 }, is: ignore }
      prepend rows: { when: { blank: name, row: 3 }, is: ignore }
      room: Rooms → 3/47
      set fields.name: { header: Room, blank: Unnamed }
      same-name: More of the room above → 3/47
      set fields.name: { header: Room, fill: down }`,
    ],
  ],
});

const REST = inRow('"3:9"', 'ignore');
const leaving = (rows: string) => confirmed(list(`Lab | 30\n${rows}`), PLAIN, REST);
const leavingCounted = (rows: string) => confirmed(products(`Lab | 1 | 30 | 30\n${rows}`), PRODUCTS, REST);
const grossedUp = (rows: string) =>
  confirmed(list(`Lab | 30\nWalls | 6\n${rows}`), PLAIN, named('Walls', 'allowance'), REST);
const ANNEX = list('Lab | 30\nAnnex | 500');

testKind('rows-left-out', {
  asks: [
    [
      'one row',
      leaving('Annex | 500'),
      `
      rows-left-out at A3 about Annex
      "Annex" has a number where the areas stand, and was left out. What is it?
      leave-out: No part of the program → 1/30
      room: A room → 2/530
      prepend rows: { when: { name: Annex, row: 3 }, is: line }
      allowance: Part of the gross area only → 1/30/530
      prepend rows: { when: { name: Annex, row: 3 }, is: allowance }`,
    ],
    [
      'rows below the end',
      guess(list('Lab | 30\nNotes\nAnnex | 500\nShed | 5\nSigned'), PLAIN, TOTAL, named('Notes', 'end')),
      `
      rows-left-out at A4 about Annex, Shed
      "Annex" and "Shed" have numbers where the areas stand, and were left out. What are they?
      leave-out: No part of the program → 1/30
      room: Rooms → 3/535
      set rows.1.is: ignore
      prepend rows: { when: { name: Signed, row: 6 }, is: ignore }
      prepend rows: { when: { name: [ Annex, Shed ], row: 4:5 }, is: line }
      allowance: Part of the gross area only → 1/30/535
      set rows.1.is: ignore
      prepend rows: { when: { name: Signed, row: 6 }, is: ignore }
      prepend rows: { when: { name: [ Annex, Shed ], row: 4:5 }, is: allowance }`,
    ],
  ],
  finds: [
    ['a row that a guess names', guess(ANNEX, PLAIN, named('Annex', 'ignore')), 'Annex'],
    ['a gross area beside the grossing', grossedUp('Gross | 5.5'), 'Gross'],
    ['an allowance beside the grossing', grossedUp('Circulation | 12'), 'Circulation'],
    ['a plant room with a quantity', leavingCounted('Plant | 2 | 6 | 12'), 'Plant'],
    ['a quantity with a total', leavingCounted('Zed | 2 | | 12'), 'Zed'],
    ['a bare figure that is called like a room', leavingCounted('Office | | | 12'), 'Office'],
    ['a row under another heading', leaving('Later\nAnnex | 500'), 'Annex'],
    ['a row under an outdoor area', leaving('Garden | 70\nAnnex | 500'), 'Garden, Annex'],
  ],
  spares: [
    ["a person's rule", person(ANNEX, PLAIN, REST)],
    ['a row that a confirmed draft names', confirmed(ANNEX, PLAIN, named('Annex', 'ignore'))],
    ['a row that a confirmed draft labels', confirmed(ANNEX, PLAIN, '{ when: { label: Annex }, is: ignore }')],
    ['an end that a confirmed draft names', confirmed(ANNEX, PLAIN, named('Annex', 'end'))],
    ['a struck row', guess(list('Lab | 30\n~Annex~ | 500'), PLAIN, '{ when: { struck: true }, is: ignore }')],
    ['a row without an area', leaving('Annex')],
    ['a row under another header', leaving('Item | Price\nDesk | 500')],
    ['a row whose name is merged with the one above', leaving('^ | 500')],
    [
      'a row that the total does without',
      confirmed(list('Lab | 30\nAnnex | 500\nHall | 9\nTotal | 39'), PLAIN, TOTAL, inRow(3, 'ignore')),
    ],
    ['a ratio beside the grossing', grossedUp('Gross | 5')],
    ['a gross area where nothing is grossed up', leaving('Gross | 40')],
    ...['Outdoors', 'Plot', 'Optional', 'Deleted'].map((heading): [string, Given] => [
      `a row under "${heading}"`,
      leaving(`${heading}\nShed | 4\nAnnex | 500`),
    ]),
    ['the net area again', leaving('Building | 30')],
    ['a total, a net area and a derived figure', leaving('Total | 70\nNet | 80\nArea per bed | 12')],
    ['a bare figure among quantities', leavingCounted('Zed | | | 12')],
  ],
});
