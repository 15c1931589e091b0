import { expect, test } from 'vitest';
import { diff } from '../../src/index.ts';
import { read } from '../support/convert.ts';

const MAPPING = 'tables: [{ holds: spaces, fields: { number: No, department: Unit, name: Room, unitArea: Area } }]';

async function diffOf(old: string, next: string, header = 'No | Unit | Room | Area', mapping = MAPPING) {
  const programOf = async (rows: string) => (await read(`${header}\n${rows.replaceAll('; ', '\n')}`, mapping)).program;
  return diff(await programOf(old), await programOf(next));
}

async function summary(...given: Parameters<typeof diffOf>) {
  const { added, removed, changed } = await diffOf(...given);
  return [
    ...added.map(({ name }) => `+${name}`),
    ...removed.map(({ name }) => `-${name}`),
    ...changed.flatMap(({ name, changes }) => changes.map(({ field, from, to }) => `${name} ${field} ${from}>${to}`)),
  ];
}

test.each([
  ['moved and renumbered', '1|A|Lab|30', '7|B|Lab|30', ['Lab number 1>7', 'Lab department A>B']],
  [
    'moved, renumbered and resized',
    '1|A|Lab|30',
    '7|B|Lab|32',
    ['Lab number 1>7', 'Lab unitArea 30>32', 'Lab department A>B'],
  ],
  ['replaced by a namesake elsewhere', '1|A|Store|5', '7|B|Store|40', ['+Store', '-Store']],
  ['gone, and its number is given to another', '1|A|Office|12', '1|A|Kitchen|30', ['+Kitchen', '-Office']],
  ['gone, and its number is used elsewhere', '1|A|Office|12', '1|B|Kitchen|12', ['+Kitchen', '-Office']],
  [
    'renumbered, and its number is given to another',
    '1|A|Office|12',
    '1|A|Store|12; 2|A|Office|12',
    ['+Store', 'Office number 1>2'],
  ],
  [
    'given the number of one that is gone',
    '1|A|Office|12; 2|A|Store|12',
    '1|A|Store|12',
    ['-Office', 'Store number 2>1'],
  ],
  [
    'swapping numbers with another',
    '1|A|Office|12; 2|A|Lab|30',
    '2|A|Office|12; 1|A|Lab|30',
    ['Office number 1>2', 'Lab number 2>1'],
  ],
  ['renamed', '1|A|Office|12', '1|A|Store|12', ['Store name Office>Store']],
  [
    'renamed and resized',
    '1|A|Office|12',
    '1|A|Head office|20',
    ['Head office name Office>Head office', 'Head office unitArea 12>20'],
  ],
  ['one of two that could have moved', '1|A|WC|4; 2|B|WC|4', '7|C|WC|4', ['+WC', '-WC', '-WC']],
])('a room that is %s', async (_, old, next, expected) => {
  const others = '; 90|A|Hall|50; 91|B|Foyer|60';
  expect(await summary(old + others, next + others)).toEqual(expected);
});

test('an id beside the number decides alone', async () => {
  const given = ['Id | No | Unit | Room | Area', MAPPING.replace('number:', 'id: Id, number:')] as const;
  expect(await summary('x|1|A|Office|12', 'x|1|A|Kitchen|30', ...given)).toEqual([
    'Kitchen name Office>Kitchen',
    'Kitchen unitArea 12>30',
  ]);
  expect(await summary('x|1|A|Office|12', 'y|2|A|Office|12', ...given)).toEqual(['+Office', '-Office']);
});

test('columns that the mapping does not name are compared, with their cells', async () => {
  const header = 'No | Unit | Room | Area | Finish | Sockets';
  const { changed } = await diffOf('1|A|Lab|30|Vinyl|4; 2|A|WC|4|Tile|', '2|A|WC|4|Tile|1; 1|A|Lab|30|Resin|4', header);
  expect(changed.map(({ changes }) => changes)).toEqual([
    [{ field: 'column', about: 'Sockets', from: null, to: 1, newCell: 'Rooms!F2' }],
    [{ field: 'column', about: 'Finish', from: 'Vinyl', to: 'Resin', oldCell: 'Rooms!E2', newCell: 'Rooms!E3' }],
  ]);
});

test('a column that counts the rows does not make another order a change', async () => {
  const [old, next] = ['1|7|A|Lab|30; 2|8|A|WC|4; 3|9|A|Hall|9', '1|9|A|Hall|9; 2|7|A|Lab|30; 3|8|A|WC|4'];
  expect(await summary(old, next, 'Line | No | Unit | Room | Area')).toEqual([]);
});
