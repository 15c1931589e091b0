import { expect, test } from 'vitest';
import { nothingToReview, reviewSchema } from '../../../src/audit/review.ts';
import { type Given, guess, list, mappingOf, named, PLAIN, person, placeText, TOTAL } from '../../support/audit.ts';
import { concluded, FRESH } from '../../support/concluded.ts';

async function decisionsIn(...call: Parameters<typeof concluded>) {
  const { decisions } = (await concluded(...call)).review;
  return decisions.map((each) => [placeText(each), each.text, each.areaLeftOut, each.undo]);
}

const EAST = list('Lab | 30\nHall | 9');
const FOREIGN = 'Space | Size m²\nWard | 40\nStore | 8';
const HEAD = 'version: 2\nname: test\nunits: { area: m2 }\nproject: { name: Test }\n';
/** The first of these keys stands in line 8. */
const withKeys = (sheets: Given['sheets'], ...keys: string[]): Given => ({
  ...person(sheets),
  text: `${HEAD}tables:\n  - holds: spaces\n    ${[PLAIN, ...keys].join('\n    ')}\n`,
});

test.each([
  [
    'a sheet',
    withKeys({ A: EAST, B: FOREIGN }, 'sheets: A'),
    [['B!A2', 'The sheet "B" is left out.', 48, 'Change `sheets` in line 8 of test.yaml so that it takes this sheet.']],
  ],
  [
    'a copy with the same headers',
    withKeys({ A: EAST, B: EAST }, 'sheets: A'),
    [['B!A2', 'The sheet "B" is left out.', 39, 'Change `sheets` in line 8 of test.yaml so that it takes this sheet.']],
  ],
  [
    'a sheet of the second table',
    {
      sheets: { A: EAST, B: FOREIGN, C: 'Space | Size m²\nGym | 70' },
      tables: [`sheets: A, ${PLAIN}`, 'sheets: B, fields: { name: Space, unitArea: Size m² }'],
    },
    [['C!A2', 'The sheet "C" is left out.', 70, 'Change `sheets` in line 7 of test.yaml so that it takes this sheet.']],
  ],
  ['a sheet that only repeats rooms', withKeys({ A: EAST, B: 'Space | Size m²\nLab | 30' }, 'sheets: A'), []],
  ['nothing on purpose', withKeys({ A: EAST, B: FOREIGN }), []],
  [
    'a table outside the range',
    withKeys(`${EAST}\n\n${FOREIGN}`, 'range: "1:3"'),
    [['A6', 'A table on the sheet "Rooms" is left out.', 48, 'Widen or remove `range` in line 8 of test.yaml.']],
  ],
  [
    'a table above the start',
    withKeys(`${FOREIGN}\n\nProgram\n${EAST}`, 'after: Program'),
    [['A2', 'A table on the sheet "Rooms" is left out.', 48, 'Widen or remove `after` in line 8 of test.yaml.']],
  ],
  [
    'rows, the most area first',
    withKeys(
      `${EAST}\nShed | 5\nNote\nEnd\nYard | 400\nShed | 70\n | 1`,
      'rows:',
      `  - ${named('[Shed, Note]', 'ignore')}`,
      `  - ${named('End', 'end')}`,
    ),
    [
      ['A7', '"Yard", "Shed" and "B9" are left out.', 471, 'Delete the rule in line 10 of test.yaml.'],
      ['A4', '"Shed" is left out.', 5, 'Delete the rule in line 9 of test.yaml.'],
    ],
  ],
  [
    'rows after the end on another sheet',
    withKeys(
      { A: `${EAST}\nEnd`, B: list('Gym | 70\nShed | 5') },
      'rows:',
      `  - ${named('Shed', 'ignore')}`,
      `  - ${named('End', 'end')}`,
    ),
    [['B!A3', '"Shed" is left out.', 5, 'Delete the rule in line 9 of test.yaml.']],
  ],
  ['a row without a name, and a total', person(`${EAST}\n | 5\nTotal | 39`, PLAIN, TOTAL), []],
  [
    'sheets that a person has settled',
    {
      ...person({ A: EAST, B: FOREIGN, C: FOREIGN }),
      more: 'settled:\n  - { about: land, for: [Lab] }\n  - { about: sheet-unread, for: [B, C] }',
    },
    [['', '"B" and "C" are left out.', 96, 'Delete line 9 of test.yaml, and the question is asked again.']],
  ],
  [
    'one such sheet',
    { ...person({ A: EAST, B: FOREIGN }), more: 'settled: [{ about: sheet-unread, for: [B] }]' },
    [['', '"B" is left out.', 48, 'Delete line 7 of test.yaml, and the question is asked again.']],
  ],
  [
    'no area, by an entry that a person wrote',
    { ...person(`${EAST}\nPlot | 900`), more: 'settled: [{ about: land, for: [Plot] }]' },
    [],
  ],
] as [string, Given, unknown[]][])('the decisions of a mapping that leaves out %s', async (_, given, decisions) => {
  expect(await decisionsIn(given)).toEqual(decisions);
});

test('the area that is left out is in the unit of the results', async () => {
  const given = { ...person(list('Lab | 300\nShed | 1000'), PLAIN, named('Shed', 'ignore')), units: '{ area: ft2 }' };
  expect((await decisionsIn(given, { units: 'm2' }))[0][2]).toBe(92.903);
});

test.each([
  [
    'count',
    [
      '',
      '"Plot" was counted as a room, although the name suggests land. It counts.',
      0,
      'Delete line 10 of mapping.yaml, and the question is asked again.',
    ],
  ],
  ['leave-out', ['A4', '"Plot" is left out.', 900, 'Delete the rule in line 10 of mapping.yaml.']],
])('the answer %s is listed once, with its line in the amended mapping', async (land, decision) => {
  expect(await decisionsIn(withKeys(`${EAST}\nPlot | 900`), { answers: { land } })).toEqual([decision]);
});

test('any other answer is listed by its comment, with every line that it wrote', async () => {
  const lines = [
    '# Answer a=b: Both.',
    'decimal: "."',
    '# A remark: not an answer',
    'description: Ours',
    'tables:',
    '  - holds: spaces',
    '    # Assumed c=d: One.',
    `    ${PLAIN}`,
    '    # Answer a=b: Both.',
    '    headerRows: 1',
    '    # Answer e=f: Listed with the sheet.',
    '    sheets: Rooms',
    '    # Answer e=f: Listed with the sheet.',
    '    optional: true',
  ];
  expect(await decisionsIn({ ...person(EAST), text: (HEAD + lines.join('\n')).replaceAll('\n', '\r\n') })).toEqual([
    ['', 'Both.', 0, 'Change or delete lines 6 and 14 of test.yaml.'],
    ['', 'One.', 0, 'Change or delete line 12 of test.yaml.'],
  ]);
});

test('a decision of a base is found in the base', async () => {
  const base = { ...mappingOf(person('', PLAIN, named('Hall', 'ignore'))), name: 'base.yaml' };
  const given = { ...person(EAST), text: 'version: 2\nname: child\nextends: base', bundled: [base] };
  expect((await decisionsIn(given, { isNew: true }))[0][3]).toBe('Delete the rule in line 6 of base.yaml.');
});

test('a review passes its schema whole, and a report without one has nothing to review', async () => {
  const { review } = await concluded(guess(list('Lab | 30\nPlot | 900')), FRESH);
  expect([review.questions.length > 0, review.decisions.length > 0, reviewSchema.parse(review)]).toEqual([
    true,
    true,
    review,
  ]);
  const nothing = { questions: [], questionsWaiting: 0, decisions: [] };
  expect([reviewSchema.parse({}), nothingToReview()]).toEqual([nothing, nothing]);
});
