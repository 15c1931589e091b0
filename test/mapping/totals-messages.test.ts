import { describe, expect, test } from 'vitest';
import { reconciled, schedule } from '../support/reconciled.ts';

const plain = (rows: string, fields: string, more = '') =>
  reconciled(rows, `tables: [{ holds: spaces, fields: { name: Room, ${fields} }, ${more} }]`);
const TOTAL = 'rows: [{ when: { name: Total* }, is: total }]';

describe('a wrong total names its rows', () => {
  test.each([
    ['a|1|10; Total|||7', 'D3 "Total" says 7 m², but row 2 gives 10 m².'],
    ['a|2|10; b|1|5; Total|7', 'B4 "Total" says 7, but rows 2-3 add up to 3.'],
    ['Floor 1|||7; Floor 2; a|1|10', 'D2 "Floor 1" says 7 m², but it has no lines, which gives 0 m².'],
    [
      `${'a|1|10; Sub; '.repeat(8)}Total|||7`,
      'D18 "Total" says 7 m², but rows 2, 4, 6, 8, 10, 12, 14, 16 add up to 80 m².',
    ],
    [`${'a|1|10; Sub; '.repeat(9)}Total|||7`, 'D20 "Total" says 7 m², but the lines in rows 2-18 add up to 90 m².'],
  ])('%#', async (rows, message) => {
    expect((await schedule(rows)).messages).toEqual([message]);
  });

  test('but not where they are columns, or on other sheets', async () => {
    const turned = await plain('Room|a|b|Total; Area|10|20|10', 'unitArea: Area', `layout: columns, ${TOTAL}`);
    expect(turned.messages).toEqual(['D2 "Total" says 10 m², but its lines add up to 30 m².']);
    const { messages } = await reconciled(
      { One: 'Room|Area; a|10', Rooms: 'Room|Area; b|20; Total|7' },
      'tables: [{ holds: spaces, fields: { name: Room, unitArea: Area }, rows: [{ when: { name: Total }, is: total, of: program }] }]',
    );
    expect(messages).toEqual(['B3 "Total" says 7 m², but its lines add up to 30 m².']);
  });

  test('also without a label, and for people', async () => {
    const rule = 'rows: [{ when: { blank: name }, is: total }]';
    expect(
      (await plain('Room|Area|People; a|10|3; b|5|4; |15|9', 'unitArea: Area, headCount: People', rule)).messages,
    ).toEqual(['C4 The total says 9, but rows 2-3 add up to 7.']);
  });
});

describe('the cause of a wrong total', () => {
  const LINES = 'a|1|10; b|1|20; none|0|5; c|1|45';
  const SUBTOTALS = 'a|1|10; b|1|15; Sub|2||25; c|1|40; d|1|2; Sub|2||42';

  test.each<[string, (string | undefined)[]]>([
    [`${LINES}; Total|||=SUM(D2:D2) is 10`, ['Its formula leaves out rows 3, 5.']],
    [`${LINES}; Total|||=D2+D5 is 55`, ['Its formula leaves out row 3.']],
    [`${LINES}; Total|=SUM(B2:B4) is 2`, ['Its formula leaves out row 5.']],
    [`${LINES}; Total|||=SUM(D2:D5) is 55`, ['The difference is row 3.']],
    [`${LINES}; Total|||55`, ['The difference is row 3.']],
    ['a|1|10; b|1|20.5; c|1|45.5; Total|||55', ['The difference is row 3.']],
    ['a|1|10; b|1|20.4; c|1|45.6; Total|||55', [undefined]],
    ['a|1|10; b|1|10; c|1|45; Total|||55', [undefined]],
    [`${LINES}; Total|||0`, [undefined]],
    [`${LINES}; Factor|||2; Gross|||110`, [undefined]],
    [`${SUBTOTALS}; Total|||134`, ['It counts the subtotal in rows 4, 7 twice.']],
    [`${SUBTOTALS}; Total|||109`, ['It counts the subtotal in row 7 twice.']],
    [`${SUBTOTALS}; Total|||=SUM(D2:D8) is 134`, ['It counts the subtotal in rows 4, 7 twice.']],
    [`${SUBTOTALS}; Total|||=SUM(D2:D6) is 109`, [undefined]],
    ['a|1|10; Sub|||10; b|1|10; Sub|||10; Total|||30', ['It counts the subtotal in row 3 twice.']],
    [`Total|||92; ${SUBTOTALS}`, [undefined]],
    ['a|1|10|13; b|1|20|20; Total|||33', [undefined, 'The difference is that of D2.']],
    ['a|1|10|13; b|1|20|20; Total|5||30', [undefined, undefined]],
    ['a|1|10|13; b|1|20|20; Total|||27', [undefined, undefined]],
  ])('%s', async (rows, causes) => {
    const { stated } = await schedule(rows);
    expect(stated.filter(({ basis }) => basis).map(({ cause }) => cause)).toEqual(causes);
  });

  test('may be on another sheet', async () => {
    const { messages } = await reconciled(
      { Rooms: 'Unit|Room|Area; Labs|a|100; Labs|Total|103', List: 'Department|Net; Labs|100; Total|103' },
      `tables: [{ holds: spaces, fields: { department: Unit, name: Room, unitArea: Area }, ${TOTAL} },
        { holds: summary, fields: { name: Department, totalArea: Net }, ${TOTAL} }]`,
    );
    expect(messages[1]).toBe(
      'List!B3 "Total" says 103 m², but row 2 gives 100 m². The difference is that of Rooms!C3.',
    );
  });

  test('is looked for only 200 times in a table', async () => {
    const { stated } = await schedule(`${'a|1|10; b|1|1; Sub|||10; '.repeat(201)}c|1|1`);
    expect(stated.map(({ cause }) => cause !== undefined)).toEqual([...Array(200).fill(true), false]);
  });
});

describe('the figures of a total row', () => {
  test.each<[string, object]>([
    ['Total|3|30|50', { B4: 3, D4: 50 }],
    ['Total||30', {}],
    ['Total|of 3 rooms||50 m²', { D4: 50 }],
    ['Total|||~50', { D4: 50 }],
  ])('%s', async (row, expected) => {
    const { computed, flags } = await schedule(`a|2|20; b|1|10; ${row}`);
    expect([computed, flags.filter((flag) => !flag.endsWith('approximate'))]).toEqual([expected, []]);
  });

  test('are read wherever its rule points', async () => {
    const rule = '{ when: { name: Mine }, is: total, fields: { unitArea: { column: E } } }';
    expect((await schedule('a|2|20; Mine||||ca. 40', rule)).computed).toEqual({ E3: 40 });
  });

  test('confirm lines only by an area above 0', async () => {
    expect((await schedule('a|0|20; Sub|||0; b|2|5; Sub|2')).confirmed).toEqual([]);
  });

  test.each([
    // Each row may be 0.05 off, and nine such errors add up to at most 2 × √9 × 0.05. The total may be 0.05 off itself.
    ["a|1|'10.1; ".repeat(9), '91.2', 'total-rounded'],
    ["a|1|'10.1; ".repeat(9), '91.3', 'total-mismatch'],
    ["a|10|'10.1; ", '101.5', 'total-rounded'],
    ["a|10|'10.1; ", '101.6', 'total-mismatch'],
    ["a|1||'10.1; b|1||'10.1; ", '20.3', 'total-rounded'],
    ['a|1|10.1; b|1|10.1; ', '20.3', 'total-mismatch'],
  ])('may be off by the rounding of %s: %s', async (rows, total, code) => {
    expect((await schedule(`${rows}Total|||'${total}`)).flags).toEqual([expect.stringContaining(code)]);
  });

  test('may not be off in a count', async () => {
    expect((await schedule("a|30|'10.1; Total|31")).flags).toEqual(['B3 count-mismatch']);
  });

  test.each([
    ['a|1|1,250; b|1|12; Total|||1,262', []],
    ['a|1||1,250; b|1||12; Total|||1,262', []],
    ['a|1|1,250; b|1|2,500; Total|||3750', []],
    ['a|1|1,250; Total|||1250', ['C2 number-ambiguous']],
    ['a|1|1,250; b|1|12; Total|||1200', ['C2 number-ambiguous', 'D4 total-mismatch']],
    ['a|1||1,250; b|1||2,500; c|0|0|0; Total|||3,750', ['D2 number-ambiguous']],
  ])('settle a decimal mark if they add up with a plain number: %s', async (rows, flags) => {
    expect((await schedule(rows)).flags).toEqual(flags);
  });
});

describe('a total that no rule took', () => {
  const unruled = (rows: string, more = '') =>
    plain(
      `Room|Qty|Each|Total; ${rows}`,
      'quantity: { header: Qty, blank: 1 }, unitArea: Each, totalArea: Total',
      more,
    );

  test.each([
    ['a|1|10; Summe||7', ['C3']],
    ['a|1|10; Summe||0', []],
    ['a|1|10; All|||=SUM(D2:D2) is 10', ['D3']],
    ['a|1|10; b|||=SUM(C2:D2) is 10; c|||=SUM(D2:E2) is 10; d|||=D2+C2 is 10; e|||=D2*2 is 20', []],
    ['a|1|5; b|2|10; c|1|1; Total labs|||21', ['D5']],
    ['a|1|5; b|2|10; c|1|1; Total labs|||22; Total joint clinic|||11', []],
    ['a|1|5; Total labs|||5; b|1|7; Total of both|||12', ['D3', 'D5']],
    ['a|1|5; Total labs||5|5', ['D3']],
    ['a|1|5; Total joint clinic|1|5|5', []],
    ['a|1|5; Total labs|1|5', ['C3']],
    ['a|1|5; b|||5', []],
  ])('%s is found at %j', async (rows, cells) => {
    expect((await unruled(rows)).flags).toEqual(cells.map((cell) => `${cell} total-as-room`));
  });

  test('is named with its area', async () => {
    expect((await unruled('a|1|10; Sum|||10')).messages).toEqual([
      'D3 "Sum" was counted as a room, but its 10 m² is the sum of other rows.',
    ]);
  });

  test('is a room if a rule says so, or if it has parts', async () => {
    expect((await unruled('a|1|10; Sum|||10', 'rows: [{ when: { name: Sum }, is: line }]')).flags).toEqual([]);
    const parts = 'rows: [{ when: { name: x }, is: part }]';
    expect((await unruled('flat|||=SUM(D3:D3) is 10; x|||10', parts)).flags).toEqual([]);
  });
});

describe('a column of quantities that is not read', () => {
  const ROWS = 'Room|Area|Qty|Total; a|10|1; b|10|2';

  test('is reported', async () => {
    expect((await plain(ROWS, 'unitArea: Area')).messages).toEqual([
      'C1 The column "Qty" looks like a quantity, but each line was counted once.',
    ]);
  });

  test.each([
    ['it has only ones and blanks', 'Room|Area|Qty; a|10|1; b|10', 'unitArea: Area', ''],
    ['it counts something else', 'Room|Area|Qty of desks; a|10|2', 'unitArea: Area', ''],
    ['another field has it', ROWS, 'unitArea: Area, headCount: Qty', ''],
    ['the mapping gives a quantity', ROWS, 'unitArea: Area, quantity: { value: 1 }', ''],
    ['the lines have totals', ROWS, 'unitArea: Area, totalArea: Total', ''],
    ['the lines have no areas', ROWS, 'description: Area', ''],
    ['rows of one name are one line', ROWS, 'unitArea: Area', 'distinct: name'],
  ])('is no fault if %s', async (_, rows, fields, more) => {
    expect((await plain(rows, fields, more)).flags).toEqual([]);
  });
});

describe('in two scenarios', () => {
  const both = (rows: string) =>
    reconciled(
      `|Today||Planned; Room|Qty|Area|Qty|Area; ${rows}`,
      `scenarios: [{ name: Today, time: present }, { name: Planned }]\ntables: [{ holds: spaces,
        fields: { name: Room, quantity: Qty, unitArea: Area }, rows: [{ when: { name: Total }, is: total },
        { when: { name: Add }, is: markup }, { when: { name: Gross }, is: gross }, { when: { name: Dept* }, is: heading }] }]`,
    );

  test('each has its own totals and causes', async () => {
    expect((await both('a|1|10|2|10; b|1|5|1|7; Total||18||30')).messages).toEqual([
      'C5 "Total" (Today) says 18 m², but rows 3-4 add up to 15 m².',
      'E5 "Total" (Planned) says 30 m², but rows 3-4 add up to 27 m².',
    ]);
  });

  test('percentages may compound in one and not in the other', async () => {
    expect(await both('a|1|100|1|100; Add|20%||50%; Add|10%||20%; Gross||130||180')).toMatchObject({
      steps: ['a markup 0.3', 'a markup 0.5', 'a markup 0.2'],
      flags: [],
    });
  });

  test('a heading is a room only where it has an area', async () => {
    const { model } = await both('Dept A||||40; Dept B; a|1|10|1|10');
    const sums = (scenario: string) => [model.sum('quantity', scenario), model.sum('netArea', scenario)];
    expect([sums('Today'), sums('Planned')]).toEqual([
      [1, 10],
      [2, 50],
    ]);
  });

  test('a total that no rule took is found in the exported one', async () => {
    expect((await both('a|1|10|1|20; Sum|1|10|1|20')).flags).toEqual(['E4 total-as-room']);
  });
});

test.each([
  ['a|1|10; Old|||5; b|1|20; Total|||35', 'It includes row 3, which the mapping leaves out.'],
  ['Old|||4; Old|||5; a|1|10; b|1|20; Total|||39', 'It includes rows 2-3, which the mapping leaves out.'],
])('a total that takes in ignored rows names them: %s', async (rows, cause) => {
  const { messages } = await schedule(rows, '{ when: { name: Old }, is: ignore }');
  expect(messages).toEqual([expect.stringContaining(cause)]);
});
