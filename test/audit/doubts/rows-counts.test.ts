import {
  COUNTED,
  confirmed,
  counted,
  guess,
  HEADING,
  list,
  named,
  PLAIN,
  PRODUCTS,
  person,
  plainWith,
  products,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

testKind('count-in-heading', {
  asks: [
    [
      'one heading',
      person(list('Floor (x2)\nFlat | 70\nStudio | 35\nRoof\nPlant | 9'), PLAIN, HEADING),
      `
      count-in-heading at A2 about Floor (x2)
      "Floor (x2)" has a count, but the rooms under it were counted once. Are they built that many times?
      once: No, once → 3/114
      repeat: Yes, that many times → 5/219
      prepend rows: { when: { name: [ Flat, Studio ], row: 3:4 }, is: line, fields: { quantity: 2 } }
      likely repeat: "Floor (x2)" has a count, and the rooms under it were counted that many times.`,
    ],
    [
      'several headings',
      person(products('Low (x2)\nFlat | 2 | 70 | 140\nTop (x3)\nLoft | 1 | 90 | 90'), PRODUCTS, HEADING),
      `
      count-in-heading at A2 about Low (x2), Top (x3)
      "Low (x2)" and "Top (x3)" have a count, but the rooms under them were counted once. Are they built that many times?
      once: No, once → 3/230
      repeat: Yes, that many times → 7/550
      prepend rows: { when: { name: Flat, row: 3 }, is: line, fields: { quantity: { multiply: [ Qty, 2 ] }, totalArea: { multiply: [ Total, 2 ] } } }
      prepend rows: { when: { name: Loft, row: 5 }, is: line, fields: { quantity: { multiply: [ Qty, 3 ] }, totalArea: { multiply: [ Total, 3 ] } } }
      likely repeat: "Low (x2)" and "Top (x3)" have a count, and the rooms under them were counted that many times.`,
    ],
  ],
  spares: [
    ['a count of one', person(list('Floor (x1)\nFlat | 70'), PLAIN, HEADING)],
    ['a count in the name of a room', person(list('Floor (x2) | 5\nFlat | 70'))],
    [
      'a heading that repeats already',
      person(list('Floor (x2)\nFlat | 70'), PLAIN, '{ when: { blank: unitArea }, is: heading, fields: { repeat: 2 } }'),
    ],
    [
      'a table with a row that repeats',
      person(counted('Floor (x2)\nFlat | 1 | 70\nTimes | 2'), COUNTED, named('Times', 'repeat'), HEADING),
    ],
    [
      'rooms that a total adds to others',
      person(list('Lab | 9\nFloor (x2)\nFlat | 70\nTotal | 79'), PLAIN, TOTAL, HEADING),
    ],
  ],
});

testKind('count-in-name', {
  asks: [
    [
      'one row',
      person(list('Lab | 30\nOffice (x2) | 12')),
      String.raw`
      count-in-name at A3 about Office (x2)
      "Office (x2)" was counted once, although its name has a count. What does the count mean?
      one: Nothing: it is one room → 2/42
      each: That many rooms, each of this area → 3/54
      prepend rows: { when: { name: Office (x2) }, is: line, fields: { quantity: { header: Room, extract: "/(\\d+)(?: ?[x×](?:[ )]|$)|\\)?$)/" }, unitArea: { header: Area }, totalArea: { value: "-" } } }
      all: That many rooms, which share this area → 3/42
      prepend rows: { when: { name: Office (x2) }, is: line, fields: { quantity: { header: Room, extract: "/(\\d+)(?: ?[x×](?:[ )]|$)|\\)?$)/" }, unitArea: { value: "-" }, totalArea: { header: Area } } }
      likely each: "Office (x2)" was counted as often as the name says.`,
    ],
    [
      'several rows',
      person(list('3 x Lab | 30\nWC x2 | 4')),
      String.raw`
      count-in-name at A2 about 3 x Lab, WC x2
      "3 x Lab" and "WC x2" were counted once, although their names have a count. What does the count mean?
      one: Nothing: it is one room → 2/34
      each: That many rooms, each of this area → 5/98
      prepend rows: { when: { name: [ 3 x Lab, WC x2 ] }, is: line, fields: { quantity: { header: Room, extract: "/(\\d+)(?: ?[x×](?:[ )]|$)|\\)?$)/" }, unitArea: { header: Area }, totalArea: { value: "-" } } }
      all: That many rooms, which share this area → 5/34
      prepend rows: { when: { name: [ 3 x Lab, WC x2 ] }, is: line, fields: { quantity: { header: Room, extract: "/(\\d+)(?: ?[x×](?:[ )]|$)|\\)?$)/" }, unitArea: { value: "-" }, totalArea: { header: Area } } }
      likely each: "3 x Lab" and "WC x2" were counted as often as the name says.`,
    ],
  ],
  finds: [
    ['a quantity of one', person(counted('Office (x2) | 1 | 12'), COUNTED), 'Office (x2)'],
    ['a number in brackets', guess(list('Aule (5) | 50\nLab | 30')), 'Aule (5)'],
    ['no such number beside a plain count', guess(list('Aule (5) | 50\nLab (x2) | 30')), 'Lab (x2)'],
  ],
  spares: [
    ['a quantity of its own', person(counted('Office (x2) | 2 | 12'), COUNTED)],
    ['a number in brackets, once the draft is confirmed', confirmed(list('Aule (5) | 50'))],
    ['a number in brackets beside quantities', guess(counted('Aule (5) | 1 | 50'), COUNTED)],
    ['a series in brackets', guess(list('Aula (1) | 50\nAula (2) | 50'))],
  ],
  presumes: [['a number in brackets', guess(list('Aule (5) | 50')), 'nothing']],
});

const onLevels = (rows: string) => person(`Room | Area | Level\n${rows}`, plainWith('storey: Level'));

testKind('storey-range', {
  asks: [
    [
      'one row',
      onLevels('Lobby | 90 | 1\nFlat | 70 | L2-L3'),
      `
      storey-range at A3 about Flat
      "Flat" stands on several storeys, and was counted once. Are the figures those of one storey?
      all: No, of all of them together → 2/160
      each: Yes, of each storey → 3/230
      prepend rows: { when: { name: Flat, row: 3 }, is: line, fields: { quantity: 2 } }`,
    ],
    [
      'several rows',
      onLevels('Flat | 70 | 2-4\nLoft | 90 | 5 to 6'),
      `
      storey-range at A2 about Flat, Loft
      "Flat" and "Loft" stand on several storeys, and were counted once. Are the figures those of one storey?
      all: No, of all of them together → 2/160
      each: Yes, of each storey → 5/390
      prepend rows: { when: { name: Flat, row: 2 }, is: line, fields: { quantity: 3 } }
      prepend rows: { when: { name: Loft, row: 3 }, is: line, fields: { quantity: 2 } }`,
    ],
  ],
  spares: [['a column that is not read as storeys', person('Room | Area | Level\nFlat | 70 | 2-4')]],
});

const WARD = 'Bed | 2 | 20 | 40\nTotal | | | 40';

testKind('multiple-of-total', {
  asks: [
    [
      'one row',
      person(products(`${WARD}\nWards | | | 80`), PRODUCTS, TOTAL),
      `
      multiple-of-total at A4 about Wards 80
      "Wards" was counted as a room, although the area is a multiple of the total above. What is it?
      room: A room → 3/120
      repeat: The rooms above, built that many times → 4/80
      prepend rows: { when: { name: Wards, row: 4 }, is: repeat, fields: { repeat: 2 } }
      leave-out: Something else, to be left out → 2/40
      prepend rows: { when: { name: Wards, row: 4 }, is: ignore }`,
    ],
    [
      'several rows',
      person(list('A\nBed | 40\nTotal | 40\nWards | 80\nB\nDesk | 7\nTotal | 7\nPods | 21'), PLAIN, TOTAL, HEADING),
      `
      multiple-of-total at A5 about Wards 80, Pods 21
      "Wards" and "Pods" were counted as rooms, although the area is a multiple of the total above. What are they?
      room: Rooms → 4/148
      repeat: The rooms above, built that many times → 5/101
      prepend rows: { when: { name: Wards, row: 5 }, is: repeat, fields: { repeat: 2 } }
      prepend rows: { when: { name: Pods, row: 9 }, is: repeat, fields: { repeat: 3 } }
      leave-out: Something else, to be left out → 2/47
      prepend rows: { when: { name: Pods, row: 9 }, is: ignore }
      prepend rows: { when: { name: Wards, row: 5 }, is: ignore }`,
    ],
  ],
  spares: [
    ['the same area as the total', person(products(`${WARD}\nWards | | | 40`), PRODUCTS, TOTAL)],
    ['a room with a quantity and an area of one', person(products(`${WARD}\nWards | 1 | 80 | 80`), PRODUCTS, TOTAL)],
    [
      'a row that a rule names as a room',
      person(products(`${WARD}\nWards | | | 80`), PRODUCTS, TOTAL, named('Wards', 'line')),
    ],
  ],
});
