import {
  COUNTED,
  confirmed,
  counted,
  guess,
  HEADING,
  inRow,
  list,
  many,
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

const summed = (rows: string, ...rules: string[]) => person(list(rows), PLAIN, ...rules, TOTAL, HEADING);
const CLOSED = 'Lab | 30\nHall | 9\nTotal | 39';
const TWO_BLOCKS = 'A\nLab | 30\nB\nHall | 9';

testKind('below-total', {
  asks: [
    [
      'one row',
      summed(`${CLOSED}\nAnnex | 500`),
      `
      below-total at A5 about Annex
      "Annex" was counted, although it stands below the total of the table. Does it count?
      count: It counts → 3/539
      leave-out: Leave it out → 2/39
      prepend rows: { when: { name: Annex, row: 5 }, is: ignore }
      likely leave-out: "Annex" stands below the total of the table, and was left out.`,
    ],
    [
      'several rows',
      summed(`${CLOSED}\nAnnex | 500\nShed | 5`),
      `
      below-total at A5 about Annex, Shed
      "Annex" and "Shed" were counted, although they stand below the total of the table. Do they count?
      count: They count → 4/544
      leave-out: Leave them out → 2/39
      prepend rows: { when: { name: [ Annex, Shed ], row: 5:6 }, is: ignore }
      likely leave-out: "Annex" and "Shed" stand below the total of the table, and were left out.`,
    ],
  ],
  finds: [
    ['a row below the gross area', summed('Lab | 30\nGross | 40\nAnnex | 500', named('Gross', 'gross')), 'Annex'],
    ['a row below the total of two blocks', summed(`${TWO_BLOCKS}\nTotal | 39\nMore\nAnnex | 500`), 'Annex'],
    [
      'a block with only its own subtotal',
      summed(`${TWO_BLOCKS}\nTotal | 39\nC\nAnnex | 500\nShed | 5\nSubtotal | 505`),
      'Annex, Shed',
    ],
    [
      'a room that is a multiple of the total',
      person(counted('Lab | 1 | 30\nHall | 1 | 9\nTotal | | 39\nAnnex | 2 | 39'), COUNTED, TOTAL),
      'Annex',
    ],
    ['a room as large as the total', summed(`${CLOSED}\nAnnex | 39`), 'Annex'],
  ],
  spares: [
    ['rows below a subtotal', summed('Lab | 30\nHall | 9\nSubtotal | 39\nAnnex | 500')],
    ['rows below the total of the first heading', summed(`A\n${CLOSED}\nB\nAnnex | 500`)],
    ['rows between two totals', summed(`${CLOSED}\nAnnex | 500\nShed | 5\nTotal | 505`)],
    ['rows below a total without a name', summed('Lab | 30\nHall | 9\n | 39\nAnnex | 500', inRow(4, 'total'))],
    ['rows below the total of the second block', summed(`${TWO_BLOCKS}\nWard | 4\nTotal | 13\nC\nAnnex | 500`)],
    ['rows below a wrong total', summed('Lab | 30\nHall | 9\nTotal | 50\nAnnex | 500')],
    ['rows below a gross area at the top', summed('Gross | 40\nLab | 30', named('Gross', 'gross'))],
    [
      'rows below a total of what follows',
      summed('Lab | 30\nTotal | 39\nHall | 30\nWard | 9', '{ when: { name: Total }, is: total, of: below }'),
    ],
    ['rows on the next sheet', person({ East: list(CLOSED), West: list('Annex | 500') }, PLAIN, TOTAL)],
    ['a block that has a question of its own', summed(`${CLOSED}\nOutdoors\nYard | 500`)],
    ['a row that reads like the gross area', summed(`${CLOSED}\nGross area | 50`)],
    ['a multiple of the total', summed(`${CLOSED}\nWards | 78`)],
    ['a row that a rule names as a room', summed(`${CLOSED}\nAnnex | 500`, named('Annex', 'line'))],
  ],
});

const DEPARTMENTS = 'East\nLab | 30\nHall | 9\nWest\nWard | 40\nStore | 8';

testKind('recap', {
  asks: [
    [
      'an overview, with its title and its total',
      person(
        list(`${DEPARTMENTS}\nNote\n\nOverview\nBy wing\nEast | 39\nWest | 48\nTotal | 87\n\nTotal | 87`),
        PLAIN,
        TOTAL,
        named('Note', 'ignore'),
        HEADING,
      ),
      `
      recap at A12 about East 39, West 48
      "East" and "West" were counted as rooms, although they have the names and the sums of departments. Are they an overview?
      rooms: No, they are rooms → 6/174
      leave-out: Yes, leave it out → 4/87
      prepend rows: { when: { name: [ Overview, By wing, East, West, Total ], row: 10:14 }, is: ignore }
      sure leave-out: "East" and "West" were left out, as an overview of the departments.`,
    ],
    [
      'an overview between a total and a room',
      summed(`${DEPARTMENTS}\nTotal | 87\nEast | 39\nWest | 48\nShed | 5`),
      `
      recap at A9 about East 39, West 48
      "East" and "West" were counted as rooms, although they have the names and the sums of departments. Are they an overview?
      rooms: No, they are rooms → 7/179
      leave-out: Yes, leave it out → 5/92
      prepend rows: { when: { name: [ East, West ], row: 9:10 }, is: ignore }
      sure leave-out: "East" and "West" were left out, as an overview of the departments.`,
    ],
  ],
  finds: [['an overview at the top', summed(`EAST | 39\nWEST | 48\n${DEPARTMENTS}`), 'EAST 39, WEST 48']],
  spares: [
    ['a single row that agrees', summed(`East | 39\nWest | 50\n${DEPARTMENTS}`)],
    ['rows that stand apart', summed(`East | 39\nShed | 5\nWest | 48\n${DEPARTMENTS}`)],
    ['one department', summed('East | 39\nEast | 39\nEast\nLab | 30\nHall | 9')],
    ['departments of one room with its name', person('Room | Area | Zone\nGym | 39 | Gym\nPool | 48 | Pool')],
    ['rows that a rule places as rooms', summed(`East | 39\nWest | 48\n${DEPARTMENTS}`, inRow('"2:3"', 'line'))],
  ],
});

testKind('total-or-room', {
  asks: [
    [
      'one row',
      person(list(CLOSED)),
      `
      total-or-room at A4 about Total (reported as total-as-room)
      "Total" was counted as a room, although it reads like a total or an allowance. What is it?
      room: A room → 3/78
      prepend rows: { when: { name: Total }, is: line }
      total: A total or an allowance, as named → 2/39
      prepend rows: { when: { name: Total }, is: total }
      leave-out: Something else, to be left out → 2/39
      prepend rows: { when: { name: Total }, is: ignore }
      likely total: "Total" was taken for a total or an allowance, and not counted.`,
    ],
    [
      'several rows',
      summed(`${CLOSED}\nCirculation | 11\nGross area | 50`),
      `
      total-or-room at A5 about Circulation, Gross area
      "Circulation" and "Gross area" were counted as rooms, although they read like totals or allowances. What are they?
      room: Rooms → 4/100
      prepend rows: { when: { name: [ Circulation, Gross area ] }, is: line }
      total: Totals and allowances, as named → 2/39/50
      prepend rows: { when: { name: Circulation }, is: allowance }
      prepend rows: { when: { name: Gross area }, is: gross }
      leave-out: Something else, to be left out → 2/39
      prepend rows: { when: { name: [ Circulation, Gross area ] }, is: ignore }
      likely total: "Circulation" and "Gross area" were taken for totals or allowances, and not counted.`,
    ],
    [
      'a formula that sums the column',
      person(list('Lab | 30\nHall | 9\nEast | =SUM(B2:B3) is 39')),
      `
      total-or-room at A4 about East (reported as total-as-room)
      "East" was counted as a room, although it reads like a total or an allowance. What is it?
      room: A room → 3/78
      prepend rows: { when: { name: East }, is: line }
      total: A total or an allowance, as named → 2/39
      prepend rows: { when: { name: East }, is: total }
      leave-out: Something else, to be left out → 2/39
      prepend rows: { when: { name: East }, is: ignore }
      likely total: "East" was taken for a total or an allowance, and not counted.`,
    ],
  ],
  finds: [
    ['a net area', summed('Lab | 30\nNet area | 12'), 'Net area'],
    ['an allowance, whatever the total', summed('Lab | 30\nCirculation 30% | 9\nTotal | 39'), 'Circulation 30%'],
  ],
  spares: [
    ['a room that a total adds to others', summed('Lab | 30\nNet area | 12\nTotal | 42')],
    ['a row without figures', person(list('Lab | 30\nNet area'))],
  ],
});

const ONE_BLANK = 'Lab | 2 | 30 | 60\nHall | 1 | 40';

testKind('total-blank', {
  asks: [
    [
      'one row',
      confirmed(products(ONE_BLANK), PRODUCTS),
      `
      total-blank at A3 about Hall
      "Hall" has no total, unlike the other lines, and was counted all the same. Does a line without a total count?
      count: It counts → 3/100
      leave-out: Leave it out → 2/60
      append rows: { when: { blank: totalArea, filled: unitArea }, is: ignore }`,
    ],
    [
      'several rows',
      person(products(`${ONE_BLANK}\nWard | 1 | 9 | 9\nShed | 1 | 5\nTotal | | | 69`), PRODUCTS, TOTAL),
      `
      total-blank at A3 about Hall, Shed
      "Hall" and "Shed" have no total, unlike the other lines, and were counted all the same. Does a line without a total count?
      count: It counts → 5/114
      leave-out: Leave it out → 3/69
      append rows: { when: { blank: totalArea, filled: unitArea }, is: ignore }`,
    ],
  ],
  spares: [
    ["a person's mapping where no total differs", person(products(ONE_BLANK), PRODUCTS)],
    ['a column that is mostly blank', confirmed(products(`${ONE_BLANK}\nShed | 1 | 5`), PRODUCTS)],
    ['a column with a word in place of a total', confirmed(products(`${ONE_BLANK} | see plan`), PRODUCTS)],
    ['a line without any area', confirmed(products('Lab | 2 | 30 | 60\nHall | 1'), PRODUCTS)],
  ],
});

const THREE = 'Lab | 30\nHall | 9\nWard | 4';
const TWO = 'Lab | 30\nHall | 9';

testKind('sum-of-neighbours', {
  asks: [
    [
      'a row below its block',
      person(list(`${TWO}\n*East* | 39`)),
      `
      sum-of-neighbours at A4 about East 39
      "East" was counted as a room, although the area is the sum of the rows next to it. What is it?
      room: A room → 3/78
      total: A total → 2/39
      prepend rows: { when: { name: East, row: 4 }, is: total }
      likely total: "East" was taken for the total of the rows next to it.`,
    ],
    [
      'rows above their blocks',
      person(list(`*East* | 39\n${TWO}\n*West* | 12\nWard | 4\nShed | 8`)),
      `
      sum-of-neighbours at A2 about East 39, West 12
      "East" and "West" were counted as rooms, although the area is the sum of the rows next to them. What are they?
      room: Rooms → 6/102
      total: Totals → 4/51
      prepend rows: { when: { name: West, row: 5 }, is: heading }
      prepend rows: { when: { name: East, row: 2 }, is: heading }
      likely total: "East" and "West" were taken for the totals of the rows next to them.`,
    ],
  ],
  finds: [
    ['the sum of a whole block of three areas', person(list(`${THREE}\nEast | 43`)), 'East 43'],
    ['a row without a number', person(numbered('Lab | 30 | 1\nHall | 9 | 2\nEast | 39'), NUMBERED), 'East 39'],
    ['a row without a quantity', person(counted('Lab | 1 | 30\nHall | 1 | 9\nEast | | 39'), COUNTED), 'East 39'],
    [
      'a row that sums the quantities too',
      person(products('Lab | 1 | 30 | 30\nHall | 1 | 9 | 9\n*East* | 2 | | 39'), PRODUCTS),
      'East 39',
    ],
    ['a row named like its heading', summed(`EAST\n${TWO}\nEast | 39`), 'East 39'],
    [
      'a row named like a text of its block',
      person('Room | Area | Wing\nLab | 30 | East\nHall | 9 | EAST\nEast | 39'),
      'East 39',
    ],
    ['a sum with a floating error', person(list('Lab | 0.1\nHall | 0.7\n*East* | 0.8')), 'East 0.8'],
    ['the sum of 200 rows', person(list(`${many(200, () => 'Cell | 2')}\n*East* | 400`)), 'East 400'],
  ],
  spares: [
    ['the sum of 201 rows', person(list(`${many(201, () => 'Cell | 2')}\n*East* | 402`))],
    ['a sum of two different areas', person(list(`${TWO}\nWard | 9\nEast | 48`))],
    ['the sum of a part of a block', person(list(`Shed | 5\n${THREE}\nEast | 43`))],
    ['a sum that is a little out', person(list(`${TWO}\n*East* | 39.01`))],
    ['the area of one neighbour', person(list('Lab | 30\n*East* | 30\nShed | 50'))],
    ['a bold row among bold rows', person(list('*Lab* | 30\nHall | 9\n*East* | 39'))],
    ['a row under another heading', summed(`West\n${TWO}\nEast | 39`)],
    ['a row named like a room above', person(list(`East | 5\n${TWO}\nEast | 39`))],
    ['a bold room with a quantity', person(counted('Lab | 1 | 30\nHall | 1 | 9\n*East* | 1 | 39'), COUNTED)],
    ['several rooms in one line', person(counted('Lab | 1 | 30\nHall | 1 | 9\nWard | 1 | 5\nEast | 2 | 22'), COUNTED)],
    ['a formula, which is reported as a total', person(list(`${THREE}\nEast | =SUM(B2:B4) is 43`))],
    ['a row that reads like a total', person(list(`${THREE}\nNet area | 43`))],
  ],
  presumes: [
    ['a row that is not bold', person(list(`${THREE}\nEast | 43`)), 'nothing'],
    ['a row below a bold one', person(list('Lab | 30\nHall | 9\n*Ward* | 4\n*East* | 43')), 'nothing'],
    [
      'a room with a quantity',
      person(counted('Lab | 1 | 30\nHall | 1 | 9\nWard | 1 | 4\n*East* | 1 | 43'), COUNTED),
      'nothing',
    ],
    ['two rows of which one is bold', summed(`${THREE}\nEast | 43\nB\n${TWO}\n*West* | 39`), 'nothing'],
  ],
});

const takenFor = (role: string, row: string, below = 'Hall | 9') =>
  confirmed(list(`Lab | 30\n${row}\n${below}`), PLAIN, inRow(3, role));
const headingOf = (area: number, rows: string) => guess(list(`East | ${area}\n${rows}`), PLAIN, inRow(2, 'heading'));

testKind('sum-by-chance', {
  asks: [
    [
      'one row',
      takenFor('total', 'Ward | 12'),
      `
      sum-by-chance at A3 about Ward 12
      "Ward" was taken for a sum of other rows, and not counted. What is it?
      total: A sum → 2/39
      room: A room → 3/51
      prepend rows: { when: { name: Ward, row: 3 }, is: line }`,
    ],
    [
      'several rows, one without a name',
      confirmed(list('Lab | 30\nWard | 12\n | 5'), PLAIN, inRow('"3:4"', 'total')),
      `
      sum-by-chance at A3 about Ward 12, row 4 5
      "Ward" and "row 4" were taken for sums of other rows, and not counted. What are they?
      total: Sums → 1/30
      room: Rooms → 3/47
      prepend rows: { when: { blank: name, row: 4 }, is: line }
      prepend rows: { when: { name: Ward, row: 3 }, is: line }
      set fields.name: { header: Room, blank: Unnamed }`,
    ],
  ],
  finds: [
    ['a heading whose figure is no sum', takenFor('heading', 'Ward | 12'), 'Ward 12'],
    ['capitals among capitals', takenFor('total', 'WARD | 12', 'HALL | 9'), 'WARD 12'],
    ['a formula that sums nothing', takenFor('total', 'Ward | =3*4 is 12'), 'Ward 12'],
    ['a guessed heading over four different areas', headingOf(48, `${THREE}\nShed | 5`), 'East 48'],
  ],
  spares: [
    ['a guessed heading over five different areas', headingOf(54, `${THREE}\nShed | 5\nBay | 6`)],
    ['a confirmed heading that adds up', { ...headingOf(39, TWO), drafted: 'confirmed' }],
    [
      'a guessed heading in a table of products',
      guess(counted('East | | 39\nLab | 1 | 30\nHall | | 9'), COUNTED, inRow(2, 'heading')),
    ],
    ['a guessed total that adds up', guess(list(`${TWO}\nEast | 39`), PLAIN, inRow(4, 'total'))],
    ["a person's rule", { ...takenFor('total', 'Ward | 12'), drafted: undefined }],
    ['a heading without a figure', takenFor('heading', 'Ward')],
    [
      'a label outside the column of names',
      confirmed('Wing | Room | Area\n | Lab | 30\nEast | | 12', PLAIN, inRow(3, 'total')),
    ],
    ['a bold row', takenFor('total', '*Ward* | 12')],
    ['a row in capitals', takenFor('total', 'WARD | 12')],
    ['a row with others set in under it', takenFor('heading', 'Ward | 12', '»Hall | 9')],
    ['a total by its name', takenFor('total', 'Total | 12')],
    ['a net area', takenFor('total', 'Net | 12')],
    ['a gross area', takenFor('total', 'Gross | 12')],
    ['a formula that sums', takenFor('total', 'Ward | =SUM(F1:F2) is 12')],
  ],
});
