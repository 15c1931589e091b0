import {
  COUNTED,
  counted,
  HEADING,
  inRow,
  list,
  NUMBERED,
  named,
  numbered,
  PLAIN,
  person,
  plainWith,
  TOTAL,
} from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

testKind('land', {
  asks: [
    [
      'one row',
      person(list('Lab | 30\nSite area | 900')),
      `
      land at A3 about Site area
      "Site area" was counted as a room, although the name suggests land. Does it count?
      count: It counts → 2/930
      leave-out: Leave it out → 1/30
      prepend rows: { when: { name: Site area }, is: ignore }
      likely leave-out: "Site area" was left out, since the name suggests land.`,
    ],
    [
      'several rows',
      person(list('Plot | 500\nLab | 30\nSite area | 900')),
      `
      land at A2 about Plot, Site area
      "Plot" and "Site area" were counted as rooms, although the name suggests land. Do they count?
      count: They count → 3/1430
      leave-out: Leave them out → 1/30
      prepend rows: { when: { name: [ Plot, Site area ] }, is: ignore }
      likely leave-out: "Plot" and "Site area" were left out, since the name suggests land.`,
    ],
  ],
  finds: [
    [
      'a row that a rule takes by its looks alone',
      person(list('Lab | 30\n*Plot* | 900'), PLAIN, '{ when: { bold: true }, is: line }'),
      'Plot',
    ],
  ],
  spares: [
    ['land without an area', person(list('Lab | 30\nPlot'))],
    ['land that a total takes in', person(list('Lab | 30\nPlot | 900\nTotal | 930'), PLAIN, TOTAL)],
    ['a row that a rule names as a room', person(list('Lab | 30\nPlot | 900'), PLAIN, named('Plot', 'line'))],
    ['a row that a rule places as a room', person(list('Lab | 30\nPlot | 900'), PLAIN, inRow(3, 'line'))],
    [
      'a row that a rule labels as a room',
      person(list('Lab | 30\nPlot | 900'), PLAIN, '{ when: { label: Plot }, is: line }'),
    ],
  ],
});

testKind('outdoors', {
  asks: [
    [
      'one row',
      person(list('Lab | 30\nPlayground | 400')),
      `
      outdoors at A3 about Playground
      "Playground" was added to the total, although it seems to be outdoors. Does it count?
      count: It counts → 2/430
      leave-out: Leave it out → 1/30
      prepend rows: { when: { name: Playground }, is: ignore }`,
    ],
    [
      'several rows',
      person(list('Lab | 30\nHall | 9\nPlayground | 400\nGarden | 50')),
      `
      outdoors at A4 about Playground, Garden
      "Playground" and "Garden" were added to the total, although they seem to be outdoors. Do they count?
      count: They count → 4/489
      leave-out: Leave them out → 2/39
      prepend rows: { when: { name: [ Playground, Garden ] }, is: ignore }`,
    ],
  ],
  finds: [['an area as large as the median', person(list('Lab | 30\nGarden | 20\nHall | 9')), 'Garden']],
  spares: [
    ['an area below the median', person(list('Lab | 30\nGarden | 19\nHall | 20'))],
    ['an outdoor store', person(list('Lab | 30\nOutdoor store | 400'))],
    ['a list without areas', person(list('Lab\nGarden'))],
    ['a block that has a question of its own', person(list('Lab | 30\nOutdoors\nGarden | 400'), PLAIN, HEADING)],
  ],
});

testKind('thereof', {
  asks: [
    [
      'one row',
      person(list('Hall | 300\nof which stage | 90')),
      `
      thereof at A3 about of which stage
      "of which stage" was added to the total, although it reads like a part of the row above. Is its area in that row already?
      count: No, it counts → 2/390
      leave-out: Yes, leave it out → 1/300
      prepend rows: { when: { name: of which stage }, is: ignore }
      likely leave-out: "of which stage" was left out, as a part of the row above.`,
    ],
    [
      'several rows',
      person(list('Hall | 300\nthereof bar | 90\nthereof pit | 10')),
      `
      thereof at A3 about thereof bar, thereof pit
      "thereof bar" and "thereof pit" were added to the total, although they read like parts of the row above. Is their area in that row already?
      count: No, they count → 3/400
      leave-out: Yes, leave them out → 1/300
      prepend rows: { when: { name: [ thereof bar, thereof pit ] }, is: ignore }
      likely leave-out: "thereof bar" and "thereof pit" were left out, as parts of the row above.`,
    ],
  ],
  spares: [['a part without an area', person(list('Hall | 300\nof which stage'))]],
});

testKind('struck', {
  asks: [
    [
      'one row',
      person(list('Lab | 30\n~Hall~ | 9')),
      `
      struck at A3 about Hall (reported as row-struck)
      "Hall" is struck through, and was counted. Do such rooms count?
      count: They count → 2/39
      append rows: { when: { struck: true }, is: line }
      leave-out: Leave them out → 1/30
      append rows: { when: { struck: true }, is: ignore }`,
    ],
    [
      'several rows',
      person(list('~Ward~ | 4\nLab | 30\n~Hall~ | 9')),
      `
      struck at A2 about Ward, Hall (reported as row-struck)
      "Ward" and "Hall" are struck through, and were counted. Do such rooms count?
      count: They count → 3/43
      append rows: { when: { struck: true }, is: line }
      leave-out: Leave them out → 1/30
      append rows: { when: { struck: true }, is: ignore }`,
    ],
  ],
  finds: [
    ['the row on its own sheet only', person({ East: list('Lab | 30'), West: list('~Hall~ | 9') }), 'Hall'],
    ['no row that has another finding', person(list('Lab | 14-16\n~Hall~ | 9')), 'Hall'],
    [
      'a row whose finding is kept an error',
      { ...person(list('~Hall~ | 9')), more: 'severities: { row-struck: error }' },
      'Hall',
    ],
  ],
  spares: [
    [
      'a finding that the mapping plays down',
      { ...person(list('~Hall~ | 9')), more: 'severities: { row-struck: warning }' },
    ],
  ],
});

const marked = (title: string, text: string, rest = '') =>
  `Room | Area | ${title}\nLab | 30\nHall | 9 | ${text}${rest}`;
const SUMMED = '\nTotal | 39';

testKind('dropped', {
  asks: [
    [
      'one row',
      person(marked('Status', 'Deleted')),
      `
      dropped-status at A3 about Status: Deleted
      "Hall" was counted, although "Status" (column C) says "Deleted". Do such rooms count?
      count: They count → 2/39
      leave-out: Leave them out → 1/30
      prepend rows: { when: { Status: { is: Deleted, optional: true } }, is: ignore }
      likely leave-out: "Hall" was left out, since "Status" (column C) says "Deleted".`,
    ],
    [
      'several rows, under a header in lower case',
      person(marked('state', 'Deleted', '\nWard | 4 | Optional')),
      `
      dropped-state at A3 about state: Deleted, state: Optional
      "Hall" and "Ward" were counted, although "state" (column C) says "Deleted" and "Optional". Do such rooms count?
      count: They count → 3/43
      leave-out: Leave them out → 1/30
      prepend rows: { when: { State: { is: [ Deleted, Optional ], optional: true } }, is: ignore }
      likely leave-out: "Hall" and "Ward" were left out, since "state" (column C) says "Deleted" and "Optional".`,
    ],
  ],
  finds: [
    ['a yes under "Deleted?"', person(marked('Deleted?', 'yes', '\nWard | 4 | no')), 'Deleted?: yes'],
    ['a no under "In scope (Y/N)"', person(marked('In scope (Y/N)', 'N', '\nWard | 4 | Y')), 'In scope (Y/N): N'],
    ['a 0 under "Included"', person(marked('Included', '0', '\nWard | 4 | 1')), 'Included: 0'],
    ['a room without an area', person(marked('Status', '', '\nWard | | Deleted')), 'Status: Deleted'],
    ['a name that says it', person(list('Lab | 30\nHall (deleted) | 9')), 'Room: Hall (deleted)'],
    [
      'a remark of 59 characters',
      person(marked('Note', 'Deleted '.padEnd(59, 'x'))),
      `Note: ${'Deleted '.padEnd(59, 'x')}`,
    ],
    [
      'a status, whatever the total',
      person(marked('Status', 'Deleted in May', SUMMED), PLAIN, TOTAL),
      'Status: Deleted in May',
    ],
    ['a yes, whatever the total', person(marked('Deleted', 'yes', SUMMED), PLAIN, TOTAL), 'Deleted: yes'],
    ['a no, whatever the total', person(marked('Included', 'no', SUMMED), PLAIN, TOTAL), 'Included: no'],
  ],
  spares: [
    ['a remark of 60 characters', person(marked('Note', 'Deleted '.padEnd(60, 'x')))],
    ['a passing mention that a total takes in', person(marked('Note', 'Sink removed', SUMMED), PLAIN, TOTAL)],
    ['"Optional" outside a column of states', person(marked('Daylight', 'Optional'))],
    ['another status', person(marked('Status', 'New'))],
    ['a no under another header', person(marked('Daylight', 'no'))],
    ['a yes in a column that the mapping reads', person(marked('Deleted', 'yes'), plainWith('description: Deleted'))],
    ['a word in a column of numbers', person(marked('Sinks', 'removed', '\nWard | 4 | 2'))],
    ['a name without an area', person(list('Lab | 30\nHall (deleted)'))],
    ['a quantity of none', person('Room | Qty | Area | Status\nLab | 1 | 30\nHall | 0 | 9 | Deleted', COUNTED)],
    ['a row that a rule names as a room', person(marked('Status', 'Deleted'), PLAIN, named('Hall', 'line'))],
  ],
  presumes: [
    ['a passing mention', person(marked('Note', 'Sink removed')), 'nothing'],
    ['a remark that says nothing else', person(marked('Note', 'Deleted', '\nWard | 4 | Sink removed')), 'likely'],
  ],
});

const YARD = 'Outdoors\nYard | 400';

testKind('block-aside', {
  asks: [
    [
      'a block under a heading',
      person(list(`Lab | 30\n${YARD}\nShed | 5`), PLAIN, HEADING),
      `
      block-aside-outdoors at A4 about Outdoors
      "Yard" and "Shed" of "Outdoors" went into the total, although that name suggests outdoor areas. Does this block count?
      count: It counts → 3/435
      leave-out: Leave it out → 1/30
      prepend rows: { when: { underHeading: Outdoors }, is: ignore }
      likely leave-out: "Yard" and "Shed" of "Outdoors" were left out, since that name suggests outdoor areas.`,
    ],
    [
      'a department',
      person(marked('Zone', 'Wish list', '\nSpa | 5 | Wish list')),
      `
      block-aside-wish-list at A3 about Wish list
      "Hall" and "Spa" of "Wish list" went into the total, although that name suggests optional rooms. Does this block count?
      count: It counts → 3/44
      leave-out: Leave it out → 1/30
      prepend rows: { when: { Zone: { is: Wish list, optional: true } }, is: ignore }
      likely leave-out: "Hall" and "Spa" of "Wish list" were left out, since that name suggests optional rooms.`,
    ],
  ],
  spares: [
    ['a block that a total adds to others', person(list(`Lab | 30\n${YARD}\nTotal | 430`), PLAIN, TOTAL, HEADING)],
  ],
  presumes: [
    ['a block below the total', person(list(`Lab | 30\nHall | 9\nTotal | 39\n${YARD}`), PLAIN, TOTAL, HEADING), 'sure'],
    [
      'a block below the total of one department',
      person(list(`A\nWard | 5\nB\nLab | 30\nHall | 9\nSubtotal | 39\n${YARD}`), PLAIN, TOTAL, HEADING),
      'likely',
    ],
    [
      'a block below a total that was not read',
      person(list(`Lab | 30\nTotal | 30\n${YARD}`), PLAIN, named('Total', 'ignore'), HEADING),
      'sure',
    ],
    [
      'rooms between that total and the block',
      person(list(`Lab | 30\nTotal | 30\nHall | 9\n${YARD}`), PLAIN, named('Total', 'ignore'), HEADING),
      'likely',
    ],
    [
      'a block below a note',
      person(list(`Lab | 30\nNote | 30\n${YARD}`), PLAIN, named('Note', 'ignore'), HEADING),
      'likely',
    ],
    ['a block below a wrong total', person(list(`Lab | 30\nTotal | 77\n${YARD}`), PLAIN, TOTAL, HEADING), 'likely'],
    ['the first block', person(list(`${YARD}\nInside\nLab | 30`), PLAIN, HEADING), 'likely'],
  ],
});

const headed = (rows: string) => person(list(rows), PLAIN, TOTAL, HEADING);
const secondCalled = (name: string) => headed(`Option A\nHall | 300\n${name}\nCafe | 95`);

testKind('options', {
  asks: [
    [
      'headings',
      headed('Option A\nHall | 300\nOption B\nGym | 250\nCafe | 95'),
      `
      options at A5 about Option A, Option B
      "Option A" and "Option B" were added up, although they seem to be alternatives. Which of them counts?
      all: All of them, added up → 3/645
      only-option-a: Only "Option A" → 1/300
      prepend rows: { when: { name: [ Option B, Gym, Cafe ], row: 4:6 }, is: ignore }
      only-option-b: Only "Option B" → 2/345
      prepend rows: { when: { name: [ Option A, Hall ], row: 2:3 }, is: ignore }
      likely only-option-a: "Option A" and "Option B" seem to be alternatives, and only "Option A" was counted.`,
    ],
    [
      'a column',
      person('Room | Area | State\nHall | 300 | Existing\nHALL | 350 | Proposed\nCafe | 9 | Shared'),
      `
      options-state at A3 about Existing, Proposed
      "Existing" and "Proposed" were added up, although they seem to be alternatives. Which of them counts?
      all: All of them, added up → 3/659
      only-existing: Only "Existing" → 2/309
      prepend rows: { when: { name: HALL, row: 3 }, is: ignore }
      only-proposed: Only "Proposed" → 2/359
      prepend rows: { when: { name: Hall, row: 2 }, is: ignore }
      likely only-proposed: "Existing" and "Proposed" seem to be alternatives, and only "Proposed" was counted.`,
    ],
  ],
  finds: [
    [
      'options with departments under them',
      headed('Option A\nEast\nHall | 300\nOption B\nEast\nGym | 250'),
      'Option A, Option B',
    ],
    [
      'options with totals of their own',
      headed('Option A\nHall | 300\nTotal option A | 300\nOption B\nGym | 250\nTotal option B | 250'),
      'Option A, Option B',
    ],
    ['two of three rooms again', headed('Existing\nA | 1\nB | 2\nC | 4\nNew\nA | 8\nB | 9'), 'Existing, New'],
    [
      'a third block with another name',
      headed('Option A\nA | 1\nOption A\nB | 2\nOption B\nC | 4'),
      'Option A, Option B',
    ],
    ['a name of 59 characters', secondCalled('Option '.padEnd(59, 'x')), `Option A, ${'Option '.padEnd(59, 'x')}`],
  ],
  spares: [
    ['a name of 60 characters', secondCalled('Option '.padEnd(60, 'x'))],
    ['a single option', secondCalled('West')],
    ['one option twice', secondCalled('Option A')],
    ['an option beside other rooms that exist', secondCalled('Existing')],
    ['an option without rooms', headed('Option A\nHall | 300\nOption B')],
    ['half of the rooms again', headed('Existing\nA | 1\nB | 2\nNew\nA | 8\nC | 9')],
    ['the same rooms in a later department', headed('Existing\nA | 1\nNew\nC | 9\nWest\nA | 8')],
    ['options that a total adds up', headed('Option A\nHall | 300\nOption B\nGym | 250\nTotal | 550')],
    ['rooms that are called options', person(list('Option A | 5\nHall | 300\nOption B | 6\nGym | 250'))],
    [
      'such rooms with a quantity of none',
      person(counted('Option A | 0 | 5\nHall | 1 | 300\nOption B | 0 | 6\nGym | 1 | 250'), COUNTED),
    ],
  ],
});

testKind('listed-twice', {
  asks: [
    [
      'one row',
      person(numbered('Lab | 30 | 101\nLab | 30 | 101\nHall | 9 | 102'), NUMBERED),
      `
      listed-twice at A3 about Lab 30
      "Lab" was counted again, although an earlier row has the same number, name and area. Is it the same room?
      count: No, each row is a room → 3/69
      once: Yes, count it once → 2/39
      prepend rows: { when: { name: Lab, row: 3 }, is: ignore }`,
    ],
    [
      'several rows',
      person(numbered('Lab | 30 | 1\nLab | 30 | 1\nHall | 9 | 2\nHall | 9 | 2'), NUMBERED),
      `
      listed-twice at A3 about Lab 30, Hall 9
      "Lab" and "Hall" were counted again, although an earlier row has the same number, name and area. Is it the same room?
      count: No, each row is a room → 4/78
      once: Yes, count it once → 2/39
      prepend rows: { when: { name: Hall, row: 5 }, is: ignore }
      prepend rows: { when: { name: Lab, row: 3 }, is: ignore }`,
    ],
  ],
  spares: [
    [
      'another number, name or area',
      person(numbered('Lab | 30 | 1\nLab | 30 | 2\nHall | 30 | 1\nLab | 31 | 1'), NUMBERED),
    ],
    ['rooms without numbers', person(numbered('Lab | 30\nLab | 30'), NUMBERED)],
    ['rooms without areas', person(numbered('Lab | | 1\nLab | | 1'), NUMBERED)],
    ['another sheet', person({ East: numbered('Lab | 30 | 1'), West: numbered('Lab | 30 | 1') }, NUMBERED)],
    ['rows that a total adds up', person(numbered('Lab | 30 | 1\nLab | 30 | 1\nTotal | 60'), NUMBERED, TOTAL)],
  ],
});

testKind('set-in', {
  asks: [
    [
      'one room',
      person(list('Suite | 60\n»Office | 20\n»Desk | 15\nStore | 8')),
      `
      set-in at A2 about Suite
      "Suite" was counted, and so were the rows that are set in under it. Which of them count?
      both: All of them → 4/103
      whole: Only the upper row → 2/68
      prepend rows: { when: { name: [ Office, Desk ], row: 3:4 }, is: ignore }
      parts: Only the rows that are set in → 3/43
      prepend rows: { when: { name: Suite, row: 2 }, is: ignore }`,
    ],
    [
      'several rooms',
      person(list('Suite | 60\n»Office | 20\nFlat | 50\n»Bath | 5')),
      `
      set-in at A2 about Suite, Flat
      "Suite" and "Flat" were counted, and so were the rows that are set in under them. Which of them count?
      both: All of them → 4/135
      whole: Only the upper rows → 2/110
      prepend rows: { when: { name: Bath, row: 5 }, is: ignore }
      prepend rows: { when: { name: Office, row: 3 }, is: ignore }
      parts: Only the rows that are set in → 2/25
      prepend rows: { when: { name: Flat, row: 4 }, is: ignore }
      prepend rows: { when: { name: Suite, row: 2 }, is: ignore }`,
    ],
  ],
  finds: [
    ['dashes', person(list('Suite | 60\n- Office | 20\n- Desk | 5\nFlat | 50\n•Bath | 5')), 'Suite, Flat'],
    ['blanks before a longer number', person(numbered('Suite | 60 | A1\n__Office | 20 | A1a'), NUMBERED), 'Suite'],
    ['blanks under a room without a number', person(numbered('Suite | 60\n__Office | 20 | A1'), NUMBERED), 'Suite'],
    ['an indent, whatever the numbers', person(numbered('Suite | 60 | A1\n»Office | 20 | A2'), NUMBERED), 'Suite'],
  ],
  spares: [
    ['blanks before a number of the same length', person(numbered('Suite | 60 | A1\n__Office | 20 | A2'), NUMBERED)],
    ['a dash within a name or before a number', person(list('Suite | 60\nX-ray | 20\n-1 Store | 5'))],
    ['an upper row without an area', person(list('Suite\n»Office | 20'))],
    ['a total that is set in', person(list('Suite | 60\n»Total | 20'), PLAIN, TOTAL)],
    ['a mapping that nests', person(list('Suite | 60\n»Office | 20'), `nesting: outline, ${PLAIN}`)],
  ],
});
