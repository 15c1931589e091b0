import iconv from 'iconv-lite';
import { readWorkbook } from '../../../src/workbook/read-workbook.ts';
import {
  COUNTED,
  confirmed,
  counted,
  type Given,
  guess,
  list,
  PRODUCTS,
  person,
  plainWith,
  products,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const inBaltic = (csv: string, given: Given): Given => ({
  ...given,
  read: (options) => readWorkbook(iconv.encode(csv, 'windows-1257'), 'rooms.csv', options),
});

testKind('encoding', {
  asks: [
    [
      'a name, rather than a remark before it',
      inBaltic('Room,Area,Note\nHolas,9,Salė A\nSalė,30,', person('')),
      `
      encoding at rooms!A3
      The file does not say how its text is encoded, and its bytes can be read in several ways. Which of these is written right?
      windows-1257: "Salė" (Baltic) → 2/39
      set encoding: windows-1257
      windows-1252: "Salë" (Western) → 2/39
      set encoding: windows-1252`,
    ],
    [
      'words that the mapping has too',
      inBaltic('Room,Area,Salė\nHolas,9,Salė\nBaras,30,x', {
        ...person('', plainWith('description: salė'), '{ when: { Salė: [Salė, y], bold: false }, is: ignore }'),
        more: 'file: Salė\ndescription: Café',
      }),
      `
      encoding at rooms!C1
      The file does not say how its text is encoded, and its bytes can be read in several ways. Which of these is written right?
      windows-1257: "Salė" (Baltic) → 1/30
      set encoding: windows-1257
      windows-1252: "Salë" (Western) → 1/30
      set encoding: windows-1252
      set fields.description: Salë
      set rows.0.when: { Salë: [ Salë, y ], bold: false }`,
    ],
  ],
  spares: [['plain letters', inBaltic('Room,Area\nHall,30', person(''))]],
});

testKind('decimal-mark', {
  asks: [
    [
      'a comma',
      person(list('Hall | 1,250')),
      `
      decimal-mark at B2 (reported as number-ambiguous)
      The sign in "1,250" was taken to group thousands. What stands before the decimals in this file?
      point: A point: 1.250 is one and a quarter → 1/1250
      set decimal: .
      comma: A comma: 1,250 is one and a quarter → 1/1.25
      set decimal: ","`,
    ],
    [
      'a point',
      person(list('Hall | 1.250')),
      `
      decimal-mark at B2 (reported as number-ambiguous)
      The sign in "1.250" was taken to group thousands. What stands before the decimals in this file?
      comma: A comma: 1,250 is one and a quarter → 1/1250
      set decimal: ","
      point: A point: 1.250 is one and a quarter → 1/1.25
      set decimal: .`,
    ],
  ],
});

testKind('range', {
  asks: [
    [
      'a quantity and an area',
      person(counted('Hall | 1 | 9\nLab | 2-4 | 14-16'), COUNTED),
      `
      range at B3 (reported as range-assumed)
      Of ranges such as "2-4", the lower end was counted. Which number counts?
      low: The lower end → 3/37
      set fields.quantity: { header: Qty, pick: low }
      set fields.unitArea: { header: Area, pick: low }
      middle: The middle → 4/54
      set fields.quantity: { header: Qty, pick: middle }
      set fields.unitArea: { header: Area, pick: middle }
      high: The upper end → 5/73
      set fields.quantity: { header: Qty, pick: high }
      set fields.unitArea: { header: Area, pick: high }`,
    ],
  ],
  finds: [
    [
      'the total of a line',
      person(counted('Hall | 1\nLab | 2 | 14-16'), 'fields: { name: Room, quantity: Qty, totalArea: Area }'),
      'C3',
    ],
  ],
});

const ONE_FOR_BLANK = plainWith('quantity: { header: Qty, blank: 1 }');
const BLANK = counted('Lab | 2 | 30\nHall | | 9');

testKind('quantity-blank', {
  asks: [
    [
      'one row, whatever the total',
      person(`${BLANK}\nTotal | | 69`, COUNTED, TOTAL),
      `
      quantity-blank at A3 about Qty (reported as quantity-missing)
      "Hall" has an area but no quantity, and was counted once. What does a blank in "Qty" (column B) mean?
      one: One room → 3/69
      set fields.quantity: { header: Qty, blank: 1 }
      none: No room → 2/60
      set fields.quantity: { header: Qty, blank: 0 }`,
    ],
    [
      'a guess',
      guess(`${BLANK}\nWard | | 4\nKiln`, ONE_FOR_BLANK),
      `
      quantity-blank at A3 about Qty
      "Hall" and "Ward" have an area but no quantity, and were counted once. What does a blank in "Qty" (column B) mean?
      one: One room → 5/73
      none: No room → 2/60
      set fields.quantity: { header: Qty, blank: 0 }`,
    ],
  ],
  spares: [
    ['a confirmed draft', confirmed(BLANK, ONE_FOR_BLANK)],
    ['a blank that stands for two', guess(BLANK, plainWith('quantity: { header: Qty, blank: 2 }'))],
    ['a guess that a total confirms', guess(`${BLANK}\nTotal | | 69`, ONE_FOR_BLANK, TOTAL)],
    [
      'a line with a total of its own',
      guess(products('Hall | | 9 | 9'), PRODUCTS.replace('Qty', '{ header: Qty, blank: 1 }')),
    ],
  ],
});

const headed = (title: string) => guess(`Room | ${title}\nLab | 24`, 'fields: { name: Room, unitArea: Area* }');

testKind('thousands', {
  asks: [
    [
      'a header that says so',
      headed('Area x1000'),
      `
      thousands at B1 about Area x1000
      "Area x1000" (column B) was read as it stands. Is it in thousands?
      no: No, as it stands → 1/24
      yes: Yes, in thousands → 1/24000
      set fields.unitArea: { multiply: [ Area*, 1000 ] }`,
    ],
  ],
  finds: ["Area '000", 'Area (000s)', 'Area 1,000', 'Area 1 000', 'Area in Thousands'].map((title) => [
    `"${title}"`,
    headed(title),
    title,
  ]),
  spares: [
    ['a year', headed('Area 2000')],
    ['another scale', headed('Area 2,000')],
    ['a confirmed draft', { ...headed('Area x1000'), drafted: 'confirmed' }],
  ],
});
