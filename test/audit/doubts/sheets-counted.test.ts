import { confirmed, type Given, guess, list, many, PLAIN, person, plainWith } from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const [EAST, WEST, NORTH] = [list('Lab | 30\nHall | 9'), list('Ward | 40\nStore | 8'), list('Gym | 100\nPool | 200')];
const hiding = (given: Given, ...hiddenSheets: string[]): Given => ({ ...given, hiddenSheets });
const from = (sheets: string) => `sheets: ${sheets}, ${PLAIN}`;
const OTHER = 'Space | Size\nShed | 5';
const OTHER_FIELDS = 'fields: { name: Space, unitArea: Size }';

testKind('sheet-choice', {
  asks: [
    [
      'the sheets of the second table',
      { sheets: { C: OTHER, A: EAST, B: WEST }, tables: [OTHER_FIELDS, from('{ oneOf: [A, B] }')] },
      `
      sheet-choice at A about A, B (this project only) (reported as sheet-assumed)
      The mapping reads one of the sheets "A" and "B", and took the first. Which is in use?
      a: "A" → 3/44
      set tables.1.sheets: A
      b: "B" → 3/53
      set tables.1.sheets: B`,
    ],
  ],
});

testKind('sheet-hidden', {
  asks: [
    [
      'one sheet',
      hiding(person({ East: EAST, West: WEST }), 'West'),
      `
      sheet-hidden at West about West (reported as sheet-hidden)
      "West" is a hidden sheet, whose rooms were counted. Do they count?
      count: They count → 4/87
      set sheets: { only: [ "*", West ] }
      leave-out: Leave them out → 2/39
      set sheets: { except: West }`,
    ],
    [
      'several sheets',
      hiding(person({ W1: EAST, W2: WEST, W3: NORTH }, from('{ only: W*, except: W9 }')), 'W2', 'W3'),
      `
      sheet-hidden at W2 about W2, W3 (reported as sheet-hidden)
      "W2" and "W3" are hidden sheets, whose rooms were counted. Do they count?
      count: They count → 6/387
      set sheets: { only: [ W*, W2, W3 ], except: [ W9 ] }
      leave-out: Leave them out → 2/39
      set sheets: { only: W*, except: [ W9, W2, W3 ] }`,
    ],
  ],
});

const withSummary = (rows: string) => person({ All: list(rows), East: EAST, West: WEST });

testKind('sheet-summary', {
  asks: [
    [
      'the names of the sheets',
      withSummary('EAST | 50\nWest | 60'),
      `
      sheet-summary-all at All about All
      The rows of "All" were counted as rooms, although they repeat the names or the sums of other sheets. Is it a summary?
      count: No, they are rooms → 6/197
      leave-out: Yes, leave it out → 4/87
      set sheets: { except: All }
      likely leave-out: "All" was left out, as a summary of other sheets.`,
    ],
  ],
  finds: [
    ['the sums of the sheets', withSummary('A | 39\nB | 48\nC | 5'), 'All'],
    ['two rows for each sheet', withSummary(many(6, () => 'East | 1')), 'All'],
  ],
  spares: [
    ['more rows than that', withSummary(many(7, () => 'East | 1'))],
    ['half of the rows', withSummary('A | 39\nB | 5')],
    ['its own name', withSummary('All | 1\nAll | 2')],
    ['sheets of one room', person({ A: list('Lab | 30'), B: list('Hall | 30') })],
    ['sheets without areas', person({ A: list('Lab\nHall'), B: list('Ward\nShed') })],
  ],
});

const besideEast = (name: string) => person({ East: EAST, [name]: WEST });

testKind('sheet-aside', {
  asks: [
    ['backup', 'an earlier version'],
    ['deleted', 'rooms that were dropped'],
    ['existing', 'rooms that exist already'],
    ['outdoors', 'outdoor areas'],
    ['plot', 'land'],
    ['optional', 'optional rooms'],
    ['alternative', 'an alternative'],
    ['examples', 'a reference'],
  ].map(([name, suggests]) => [
    `"${name}"`,
    besideEast(name),
    `
      sheet-aside-${name} at ${name} about ${name}
      The sheet "${name}" was added to the others, although its name suggests ${suggests}. Does it count?
      count: It counts → 4/87
      leave-out: Leave it out → 2/39
      set sheets: { except: ${name} }
      likely leave-out: The sheet "${name}" was left out, since its name suggests ${suggests}.`,
  ]),
  spares: [
    ['a plain name', besideEast('West')],
    ['the only sheet', person({ Existing: EAST })],
    ['a sheet that the mapping names', person({ East: EAST, Existing: WEST }, from('[East, Existing]'))],
    ['a hidden sheet', hiding(besideEast('Existing'), 'Existing')],
    ['a version of another sheet', person({ East: EAST, Backup: EAST })],
  ],
});

const LONGER = `${EAST}\nShed | 1`;

testKind('sheet-versions', {
  asks: [
    [
      'three options',
      person({ 'Option A': EAST, 'Option B': `${WEST}\nShed | 1`, 'Option C': NORTH }),
      `
      sheet-versions-option-a at Option C about Option A, Option B, Option C (this project only)
      The sheets "Option A", "Option B" and "Option C" seem to be versions of one list, and "Option A", "Option B" and "Option C" were added up. Which of them count?
      all: All of them, added up → 7/388
      without-option-b: All but "Option B" → 4/339
      set sheets: { except: Option B }
      only-option-c: Only "Option C" → 2/300
      set sheets: { except: [ Option A, Option B ] }
      only-option-b: Only "Option B" → 3/49
      set sheets: { except: [ Option A, Option C ] }
      only-option-a: Only "Option A" → 2/39
      set sheets: { except: [ Option B, Option C ] }
      all6: All of them, added up → 7/388`,
    ],
    [
      'a copy that was not read',
      confirmed({ Backup: LONGER, Labs: EAST, Old: 'Notes' }, from('Labs')),
      `
      sheet-versions-backup at Labs about Backup, Labs
      The sheets "Backup" and "Labs" seem to be versions of one list, and only "Labs" was read. Which of them count?
      only-labs: Only "Labs" → 2/39
      only-labs2: Only "Labs" → 2/39
      only-labs3: Only "Labs" → 2/39
      only-backup: Only "Backup" → 3/40
      set sheets: { only: [ Labs, Backup ], except: Labs }
      all: All of them, added up → 5/79
      set sheets: [ Labs, Backup ]`,
    ],
  ],
  finds: [
    [
      'two groups',
      person({ East: EAST, West: WEST, 'East old': EAST, 'West old': WEST }),
      'East, East old; West, West old',
    ],
    [
      'a copy of two sheets together',
      person({ East: EAST, West: WEST, Backup: `${EAST}\nWard | 4\nStore | 2` }),
      'East, West, Backup',
    ],
    [
      'a hidden copy that the mapping names',
      hiding(person({ East: EAST, Backup: EAST }, from('["*", Backup]')), 'Backup'),
      'East, Backup',
    ],
  ],
  spares: [
    ['a hidden copy', hiding(person({ East: EAST, Backup: EAST }), 'Backup')],
    [
      'sheets of which the mapping reads one',
      confirmed({ East: EAST, Backup: EAST }, from('{ oneOf: [East, Backup] }')),
    ],
    ['versions of which none is read', confirmed({ West: WEST, East: EAST, Backup: EAST }, from('West'))],
  ],
});

const TWO_TABLES = [PLAIN, OTHER_FIELDS];
const BY_SHEET = plainWith('department: { sheetName: true }');

testKind('sheets-added', {
  asks: [
    [
      'a second sheet',
      confirmed({ East: EAST, 'Level 2': WEST }),
      `
      sheets-added at Level 2 about *
      The sheets "East" and "Level 2" were added up, and no total says that they belong together. Do they?
      all: Yes, add them up → 4/87
      departments: Yes, and each sheet is a department → 4/87
      set fields.department: { sheetName: true }
      only-east: Only "East" counts → 2/39
      set sheets: { except: Level 2 }
      only-level-2: Only "Level 2" counts → 2/48
      set sheets: { except: East }`,
    ],
    [
      'storeys',
      confirmed({ 'Level 1': EAST, 'Level 2': WEST }, plainWith('storey: { value: Low }')),
      `
      sheets-added at Level 2 about *
      The sheets "Level 1" and "Level 2" were added up, and no total says that they belong together. Do they?
      all: Yes, add them up → 4/87
      storeys: Yes, and each sheet is a storey → 4/87
      set fields.storey: { sheetName: true }
      only-level-1: Only "Level 1" counts → 2/39
      set sheets: { except: Level 2 }
      only-level-2: Only "Level 2" counts → 2/48
      set sheets: { except: Level 1 }`,
    ],
    [
      'two layouts',
      { ...guess({ A: EAST, B: OTHER }), tables: [plainWith('department: [{ value: X }]'), OTHER_FIELDS] },
      `
      sheets-added at B about *
      The sheets "A" and "B" were added up, and no total says that they belong together. Do they?
      all: Yes, add them up → 3/44
      departments: Yes, and each sheet is a department → 3/44
      set fields.department: [ { sheetName: true }, { value: X } ]
      set tables.1.fields.department: { sheetName: true }
      only-a: Only "A" counts → 2/39
      set tables.1.sheets: { except: B }
      set tables.1.optional: true
      only-b: Only "B" counts → 1/5
      set sheets: { except: A }
      set optional: true`,
    ],
    [
      'sheets without names of their own',
      guess({ Sheet1: EAST, West: WEST }, BY_SHEET),
      `
      sheets-added at West about *
      The sheets "Sheet1" and "West" were added up, and no total says that they belong together. Do they?
      all: Yes, add them up → 4/87
      only-sheet1: Only "Sheet1" counts → 2/39
      set sheets: { except: West }
      only-west: Only "West" counts → 2/48
      set sheets: { except: Sheet1 }`,
    ],
  ],
  finds: [
    ['a sheet beside two versions', confirmed({ East: EAST, Backup: EAST, West: WEST }), '*'],
    ['a second sheet in one of two tables', { ...confirmed({ A: EAST, B: OTHER, C: WEST }), tables: TWO_TABLES }, '*'],
  ],
  spares: [
    ["a person's mapping", person({ East: EAST, West: WEST })],
    ['one sheet', guess({ Sheet1: EAST })],
    ['sheets that are departments', guess({ East: EAST, West: WEST }, BY_SHEET)],
    ['two confirmed layouts', { ...confirmed({ A: EAST, B: OTHER }), tables: TWO_TABLES }],
    [
      'sheets that a summary adds up',
      guess({ Sheet1: EAST, Sheet2: WEST, All: 'Wing | Area m²\nSheet1 | 39\nSheet2 | 48' }, BY_SHEET),
    ],
    ['two versions', confirmed({ East: EAST, Backup: EAST })],
  ],
});

const sideBySide = (right: string, title = 'Area'): Given => ({
  drafted: 'unconfirmed',
  sheets: `Room | Area | | Room | ${title}\nLab | 30 | | ${right}`,
  tables: [`range: "A:B", ${PLAIN}`, `range: "D:E", fields: { name: Room, unitArea: ${title} }`],
});

testKind('tables-added', {
  asks: [
    [
      'the same rooms twice',
      sideBySide('LAB | 40'),
      `
      tables-added-rooms at D2 about *
      The tables on "Rooms" were added up, and no total says that they belong together. Do they?
      all: Yes, add them up → 2/70
      only-1: Only the table that starts with "Lab" in A2 → 1/30
      remove tables.1
      only-2: Only the table that starts with "LAB" in D2 → 1/40
      remove tables.0`,
    ],
  ],
  finds: [
    ['other rooms under another header', sideBySide('Ward | 40', 'Size'), '*'],
    ['one name in five that comes again', sideBySide('Lab | 40\nA | 1 | | B | 2\nC | 3'), '*'],
  ],
  spares: [
    ['one name in six that comes again', sideBySide('Lab | 40\nA | 1 | | B | 2\nC | 3 | | D | 4')],
    ['a confirmed draft', { ...sideBySide('Lab | 40'), drafted: 'confirmed' }],
    ['tables on two sheets', { ...guess({ A: EAST, B: OTHER }), tables: TWO_TABLES }],
  ],
});
