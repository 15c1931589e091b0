import { describe, expect, test } from 'vitest';
import { isItem, parseItemName } from '../../src/values/item-names.ts';
import { compareNames, type NameLikeness, namesAgree } from '../../src/values/name-likeness.ts';
import { roomKindOf } from '../../src/values/room-kinds.ts';
import { parseRoomName } from '../../src/values/room-names.ts';

describe('the name of a room', () => {
  test.each<[string, string | undefined, string, string, object]>([
    // Its kind, the stems of its words, its label and its qualifiers.
    ['Staff WC 02', 'toilet', 'wc', '2', { users: ['staff'] }],
    ['Office 100 B', 'office', 'office', '100 b', {}],
    ['Office 007/0', 'office', 'office', '7 0', {}],
    ['Office III iv VII', 'office', 'office', 'iii iv vii', {}],
    ["Director's office", 'office', 'director office', '', {}],
    ['W.C 1', 'toilet', 'wc', '1', {}],
    ['W.C.', 'toilet', 'wc', '', {}],
    ['WC M/F', 'toilet', 'wc', '', { sex: ['female', 'male'] }],
    ['Office M', 'office', 'office', 'm', {}],
    ['Meeting M 3', 'meeting', 'meeting', '3', { size: ['medium'] }],
    ['Ladies', 'toilet', 'lady', '', { sex: ['female'] }],
    ['Sluice', 'dirtyUtility', 'sluice', '', { cleanliness: ['dirty'] }],
    ['Store, linen', 'linen', 'linen', '', {}],
    ['Linen closet', 'linen', 'linen', '', {}],
    ['Archive office', 'office', 'archive office', '', {}],
    ['Kitchen store', 'store', 'kitchen store', '', {}],
    ['Patiententoilette', 'toilet', 'toilette', '', { users: ['patients'] }],
    ['Besuchern WC', 'toilet', 'wc', '', { users: ['visitors'] }],
    ['Xyzzy area type A', undefined, 'xyzzy', 'a', {}],
    ['Constructor', undefined, 'constructor', '', {}],
    ['Copy', 'copy', 'copy', '', {}],
  ])('%s', (text, kind, stems, label, qualifiers) => {
    const name = parseRoomName(text);
    const found = [
      name.kind,
      name.words.map(({ stem }) => stem).join(' '),
      name.label,
      Object.fromEntries(name.qualifiers),
    ];
    expect(found).toEqual([kind, stems, label, qualifiers]);
  });

  test('keeps a known phrase as one word, and also its single words', () => {
    expect(parseRoomName('Nurse station room 2')).toMatchObject({
      letters: 'nursestation',
      words: [{ stem: 'nurse station', kind: 'nurseStation' }],
      singleWords: [{ stem: 'nurse' }, { stem: 'station' }],
    });
    expect(parseRoomName('X-ray').label).toBe('');
  });

  test('may be bare, or a list', () => {
    const names = ['Room 12', '12', 'Xyzzy room', 'Copy & print', 'Copy and print', 'Bad mit WC', 'Sandpit', 'Andes'];
    expect(names.filter((text) => parseRoomName(text).isBare)).toEqual(['Room 12']);
    expect(names.filter((text) => parseRoomName(text).isList)).toEqual([
      'Copy & print',
      'Copy and print',
      'Bad mit WC',
    ]);
  });

  test.each([
    ['Office hall', 'office'],
    ['Hall office', 'office'],
    ['Office, store', 'office'],
    ['Room, kitchen store', 'store'],
    ['Kitchen store, office', 'store'],
    ['Copy', undefined],
    ['Large copy', undefined],
    ['Room copy', 'room'],
    ['Xyzzy hall', undefined],
    ['Mainly hall', undefined],
    ['Großes Bad', 'bathroom'],
    ['Klein Bad', 'bathroom'],
    ['Chair store', 'store'],
    ['Kopierraum', 'copy'],
    ['Möbellagerraum', 'store'],
    [`${'x'.repeat(113)} office`, 'office'],
    [`${'x'.repeat(114)} office`, undefined],
  ])('"%s" is of the kind %s', (text, kind) => expect(roomKindOf(text)?.kind).toBe(kind));
});

describe('two names of rooms', () => {
  test('agree down to one that says more', () => {
    const all = 'same respelt synonym narrower kindred silent unrelated different'.split(' ') as NameLikeness[];
    expect(all.filter(namesAgree)).toEqual(['same', 'respelt', 'synonym', 'narrower']);
  });

  test.each([
    ['Room 1', 'Raum 2', 'synonym'],
    ['Xyzzy plugh', 'Plugh xyzzy', 'same'],
    ['Xyzzy plugh', 'Plugh xyzy', 'respelt'],
    ['Xyzzy office', 'Xyzzy Büro', 'synonym'],
    ['Xyzzy', 'Xyzzy plugh', 'narrower'],
    ['Xyzzy', 'Xyzzy xyzzy', 'narrower'],
    ['Xyzzy', 'Large xyzzy', 'narrower'],
    ['Large office', 'Large staff office', 'narrower'],
    ['WC male/female', 'WC male', 'narrower'],
    ['Xyzzy plugh', 'Xyzzy frob', 'kindred'],
    ['Large office', 'Staff office', 'kindred'],
    ['Xyzzy office', 'Plugh office', 'kindred'],
    ['Xyzzy plugh', 'Xyzzy office', 'kindred'],
    ['Art room', 'Classroom', 'different'],
    ['Xyzzy office', 'Xyzzy kitchen', 'different'],
    ['Large staff WC', 'Small staff WC', 'different'],
    ['Xyzzy', 'Plugh', 'unrelated'],
    ['Large xyzzy', 'Large plugh', 'unrelated'],
  ])('"%s" and "%s" are %s', (one, other, likeness) => {
    const [a, b] = [parseRoomName(one), parseRoomName(other)];
    expect([compareNames(a, b), compareNames(b, a)]).toEqual([likeness, likeness]);
  });
});

describe('the name of an item', () => {
  test.each([
    // The thing, and the words that are left.
    ['Table-Coffee:Oak 120', 'table', 'coffee oak'],
    ['Swivel chairs', 'chair', 'office'],
    ['Wash hand basin', 'basin', ''],
    ['Esstisch', 'table', 'dining'],
    ['Eßtisch', 'table', 'dining'],
    ['Besprechungstisch', 'table', 'meeting'],
    ['Eckschreibtisch', 'desk', 'eck'],
    ['Bigsofa', 'sofa', 'big'],
    ['Mysofa', undefined, 'mysofa'],
    ['Ribbed', undefined, 'ribbed'],
    [
      'Adjustable daylight handrail loveseat rearrange jetwasher',
      undefined,
      'adjustable daylight handrail loveseat rearrange jetwasher',
    ],
    ['Piano bench', 'bench', 'piano'],
    ['Piano_Bench', 'piano', 'bench'],
    ['Piano (bench)', 'piano', 'bench'],
    ['Piano with bench', 'piano', 'with bench'],
    ['Cabinet 12drawers', 'cabinet', 'drawer'],
    ['Cabinet 3 drawer', 'cabinet', 'drawer'],
    ['Xyzzy:Oak:Bench', 'bench', 'xyzzy oak'],
    ['Desk light', 'lamp', 'office'],
    ['Light desk', 'desk', 'light'],
    ['120', undefined, ''],
  ])('%s', (text, thing, words) => {
    const name = parseItemName(text);
    expect([name.thing, name.words.join(' ')]).toEqual([thing, words]);
  });

  test.each([
    ['Walnut table', 'Table-Walnutt', 'yes'],
    ['Walnut table', 'Table-Wal round', 'yes'],
    ['Walnut round table', 'Table-Walnut', 'maybe'],
    ['Walnut table', 'Table-Dining', 'maybe'],
    ['Walnut dining table', 'Table-Dining', 'maybe'],
    ['Dining table', 'Table-Oak', 'maybe'],
    ['Walnut dining table', 'Table-Oak-Coffee', 'no'],
    ['Centrifuge', 'Centrifgue', 'yes'],
    ['Ice maker', 'Icemaker', 'yes'],
    ['Ice maker', 'Maker of ice', 'yes'],
    ['Ice maker', 'Coffee maker', 'no'],
    ['Centrifuge', 'Centrifuge bench', 'yes'],
    ['Centrifuge', 'Centrifuge cover', 'no'],
    ['Piano', 'Piano bench', 'no'],
    ['120', 'Centrifuge', 'no'],
  ])('for "%s", "%s" is a %s', (wanted, item, answer) => {
    expect(isItem(parseItemName(wanted), parseItemName(item))).toBe(answer);
  });
});
