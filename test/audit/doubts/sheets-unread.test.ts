import type { Finalist } from '../../../src/audit/reading.ts';
import { confirmed, guess, list, named, PLAIN, person } from '../../support/audit.ts';
import { testKind } from '../../support/doubts.ts';

const [EAST, WEST] = [list('Lab | 30\nHall | 9'), list('Ward | 40\nStore | 8')];
const FOREIGN = 'Space | Size m²\nWard | 40\nStore | 8';
const from = (sheets: string) => `sheets: ${sheets}, ${PLAIN}`;
const OTHER_FIGURES = { East: EAST, All: 'Space | Size m²\nEast | 50' };

testKind('sheet-unread', {
  asks: [
    [
      'a sheet with other headers',
      person({ East: EAST, West: FOREIGN }),
      `
      sheet-unread-west at West!A2 about West
      The sheet "West" has names with areas, and was left out. Does it belong to the program?
      leave-out: No, leave it out → 2/39
      add: Yes, add it → 4/87
      insert at 1 of tables: { holds: spaces, sheets: West, optional: true, fields: { name: Space, unitArea: Size m² } }
      instead: Yes, in place of "East" → 2/48
      set sheets: { except: East }
      set optional: true
      insert at 1 of tables: { holds: spaces, sheets: West, optional: true, fields: { name: Space, unitArea: Size m² } }`,
    ],
    [
      'sheets with the same headers',
      confirmed({ East: EAST, West: WEST, North: list('Gym | 100') }, from('East')),
      `
      sheet-unread-west at West!A2 about West, North
      The sheets "West" and "North" have names with areas, and were left out. Do they belong to the program?
      leave-out: No, leave them out → 2/39
      add: Yes, add them → 5/187
      set sheets: [ East, West, North ]
      instead: Yes, in place of "East" → 3/148
      set sheets: { only: [ East, West, North ], except: East }`,
    ],
  ],
  finds: [
    [
      'each layout by itself',
      confirmed({ East: EAST, West: FOREIGN, North: list('Gym | 100') }, from('East')),
      'West; North',
    ],
    ['standards beside a guess', guess({ East: EAST, Standards: FOREIGN }), 'Standards'],
    ['standards with the headers of the rooms', confirmed({ East: EAST, Standards: WEST }, from('East')), 'Standards'],
    ['the departments with other figures beside a guess', guess(OTHER_FIGURES), 'All'],
    ['a sheet that only a guess leaves out', guess({ East: EAST, West: WEST }, from('{ except: West }')), 'West'],
    [
      'a sheet that was left out for another file',
      {
        ...confirmed({ East: EAST, West: WEST }, from('{ except: West }')),
        more: 'settled: [{ about: sheet-versions, for: [East, WEST], file: other.xlsx }]',
      },
      'West',
    ],
    [
      'a sheet that one of two tables could take',
      { sheets: { East: EAST, West: FOREIGN }, tables: [PLAIN, `optional: true, ${from('Annex')}`] },
      'West',
    ],
  ],
  spares: [
    ['standards', person({ East: EAST, Standards: FOREIGN })],
    ['the departments with other figures', person(OTHER_FIGURES)],
    ['rooms that were read', guess({ East: EAST, Some: 'Space | Size m²\nLab | 30' })],
    ['a hidden sheet', { ...person({ East: EAST, West: FOREIGN }), hiddenSheets: ['West'] }],
    ['a sheet that a person does not list', person({ East: EAST, West: WEST }, from('East'))],
    ['a sheet that a confirmed draft excepts', confirmed({ East: EAST, West: WEST }, from('{ except: West }'))],
    [
      'a sheet that an answer about this file excepts',
      {
        ...guess({ East: EAST, West: WEST }, from('{ except: West }')),
        more: 'settled: [{ about: sheet-versions, for: [East, WEST], file: rooms.xlsx }, { about: land, for: [Plot] }]',
      },
    ],
    ['a version', confirmed({ East: EAST, Backup: list('Lab | 35\nHall | 7') }, from('East'))],
    [
      'a sheet that the mapping offers as a choice',
      confirmed({ East: EAST, West: WEST }, from('{ oneOf: [East, West] }')),
    ],
  ],
});

const RIGHT = 'Room | Area | | Space | Size m²\nLab | 30 | | Ward | 40\nHall | 9 | | Store | 8';
const [ABOVE, BELOW] = [`${FOREIGN}\n\nProgram\n${EAST}`, `${EAST}\n\n${FOREIGN}`];
const FIELDS = 'fields: { name: Space, unitArea: Size m² }';
const asked = (cell: string, side: string, edits: string) => `
      table-unread-${cell.toLowerCase()}-rooms at ${cell} about Ward
      On "Rooms", a table with "Ward" and "Store" stands ${side} the one that was read, and was left out. Does it belong to the program?
      leave-out: No, leave it out → 2/39
      add: Yes, add it → 4/87
      ${edits}`;
const adding = (range: string, rules = '') =>
  `insert at 1 of tables: { holds: spaces, sheets: Rooms, optional: true, range: ${range}, ${FIELDS}${rules} }`;

testKind('table-unread', {
  asks: [
    ['a table to the right', person(RIGHT), asked('D2', 'to the right of', `set range: A:C\n${adding('"D:"')}`)],
    [
      'a table to the left',
      person('Space | Size m² | | Room | Area\nWard | 40 | | Lab | 30\nStore | 8 | | Hall | 9'),
      asked('A2', 'to the left of', `set range: "D:"\n${adding('A:C')}`),
    ],
    [
      'a table above',
      person(ABOVE),
      asked('A2', 'above', adding('1:5', ', rows: [ { when: { name: Program }, is: end } ]')),
    ],
    ['a table below', confirmed(BELOW, `range: "1:3", ${PLAIN}`), asked('A6', 'below', adding('"4:"'))],
    [
      "a table beside a draft's range",
      confirmed(RIGHT, `range: "A:B", ${PLAIN}`),
      asked('D2', 'to the right of', adding('"D:"')),
    ],
  ],
  finds: [
    ['a table below the end', person(BELOW, PLAIN, named('Space', 'end')), 'Ward'],
    ['a table beside one that starts after a text', person(`Program\n${RIGHT}`, `after: Program, ${PLAIN}`), 'Ward'],
  ],
  spares: [
    ["what lies outside a person's range", person(BELOW, `range: "1:3", ${PLAIN}`)],
    ['what lies above the text that a person starts after', person(ABOVE, `after: Program, ${PLAIN}`)],
    ['the same rooms again', person('Room | Area | | Space | Size m²\nLab | 30 | | Hall | 9\nHall | 9 | | Lab | 30')],
  ],
});

const GROSSED = list('Lab | 100\nWalls | 20');
const noted = (note: string) => guess(`${note}\n\n${GROSSED}`, PLAIN, named('Walls', 'allowance'));
const applying = (label: string, gross: number, edit: string, place = 'A1', before = '1/100/120') => `
      grossing-elsewhere at ${place} about ${label}
      "${label}" stands outside the list of rooms, and was not applied to the gross area. Does it apply to the whole program?
      leave-out: No, leave it out → ${before}
      apply: Yes, apply it → 1/100/${gross}
      ${edit}`;

testKind('grossing-elsewhere', {
  asks: [
    [
      'a percentage in a label',
      noted('Gross 12.5 % | 15'),
      applying(
        'Gross 12.5 %',
        135,
        String.raw`set project.markup: { find: Gross * %, extract: "/(\\d[\\d.,]* ?%)/", sheet: Rooms, optional: true }`,
      ),
    ],
    [
      'a percentage beside a label',
      noted('Circulation | 25%'),
      applying('Circulation', 150, 'set project.markup: { beside: Circulation, sheet: Rooms, optional: true }'),
    ],
    [
      'a factor on a summary',
      guess({ East: list('Lab | 100'), All: 'Space | Size m²\nLab | 100\n\nGrossing factor | 1.5' }),
      applying(
        'Grossing factor',
        150,
        'set project.factor: { beside: Grossing factor, sheet: All, optional: true }',
        'All!A4',
        '1/100',
      ),
    ],
  ],
  finds: [['every such note', noted('Gross 10% | 12\nFactor | 1.2'), 'Gross 10%, Factor']],
  spares: [
    ['a confirmed draft', { ...noted('Factor | 1.2'), drafted: 'confirmed' }],
    ['a project with a factor', { ...noted('Factor | 1.2'), more: 'project: { name: Test, factor: 1.3 }' }],
    ['a project with a markup', { ...noted('Factor | 1.2'), more: 'project: { name: Test, markup: 30% }' }],
    ['a sheet that grosses nothing up', guess(`Factor | 1.2\n\n${EAST}`)],
    ['a sheet that is no summary', guess({ East: EAST, West: `${FOREIGN}\n\nFactor | 1.5` })],
    ['an area', noted('Gross | 150')],
    ['a label without a figure', noted('Gross 10%')],
    ['another label', noted('Scale | 1.2')],
  ],
});

const finalist = (text: string, unitArea: string): Finalist => ({
  text,
  written: { units: { area: 'm2' }, tables: [{ holds: 'spaces', fields: { name: 'Room', unitArea } }] },
  proposed: 1,
  score: 1,
  points: [],
  print: unitArea,
  isRival: true,
});
const FINALISTS = [finalist('Areas in B', 'Area'), finalist('Areas in C', 'X'), finalist('Areas in B', 'Y')];
const RIVALS = 'Room | Area | X | Y\nLab | 30 | 40 | 50';
const replacing = (unitArea: string) => `set units: { area: m2 }
      set areaBasis: null
      set scenarios: null
      set scenario: null
      set tables: [ { holds: spaces, fields: { name: Room, unitArea: ${unitArea} } } ]`;

testKind('reading', {
  asks: [
    [
      'rivals',
      { ...guess(RIVALS), finalists: FINALISTS },
      `
      reading at A2 about *
      The file can be read in more than one way. Which is the program?
      1: Areas in B → 1/30
      2: Areas in C → 1/40
      ${replacing('X')}
      3: Areas in B, but other rows as totals or left out → 1/50
      ${replacing('Y')}`,
    ],
  ],
  spares: [
    ['a draft without a rival', { ...guess(RIVALS), finalists: FINALISTS.slice(0, 1) }],
    ['a confirmed draft', { ...confirmed(RIVALS), finalists: FINALISTS }],
  ],
});
