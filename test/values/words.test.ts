import { describe, expect, test } from 'vitest';
import { inPlainLetters, scriptAt } from '../../src/values/lexicon/letters.ts';
import { formsOf } from '../../src/values/lexicon/notation.ts';
import { Dictionary } from '../../src/values/lexicon/rooms/dictionary.ts';
import type { Language } from '../../src/values/lexicon/rooms/language.ts';
import { tokensOf } from '../../src/values/lexicon/rooms/tokens.ts';
import { conceptsIn, isJust } from '../../src/values/vocabulary.ts';
import { abbreviates, isMistyped, stemOf } from '../../src/values/words.ts';

test('stems', () => {
  const stems = {
    ...{ buero: 'buro', kueche: 'kuche', flaeche: 'flache', lobbies: 'lobby', ties: 'tie', diesel: 'diesel' },
    ...{ benches: 'bench', boxes: 'box', dishes: 'dish', offices: 'office', labs: 'lab', class: 'class' },
    ...{ gas: 'gas', chest: 'chest', desk: 'desk', policiesx: 'policiesx' },
  };
  expect(Object.keys(stems).map(stemOf)).toEqual(Object.values(stems));
});

test.each([
  ['lab', 'laboratory', true],
  ['offi', 'office', true],
  ['strg', 'storage', true],
  ['mtg', 'meeting', true],
  ['strg', 'storages', true],
  ['degt', 'degagement', true],
  ['la', 'laboratory', false],
  ['lab', 'lab', false],
  ['lab', 'slab', false],
  ['sgtr', 'storage', false],
  ['degm', 'degagement', false],
  ['dagt', 'degagement', false],
  ['stge', 'storage', false],
  ['sre', 'storage', false],
])('"%s" is short for "%s": %s', (short, long, answer) => expect(abbreviates(short, long)).toBe(answer));

test.each([
  ['store', 'stoer', true],
  ['store', 'sotre', true],
  ['store', 'stor', true],
  ['store', 'sore', true],
  ['store', 'stare', true],
  ['laboratory', 'labratry', true],
  ['hall', 'halt', false],
  ['store', 'tsore', false],
  ['store', 'shore', false],
  ['store', 'stair', false],
  ['store', 'serot', false],
  ['reception', 'recpton', false],
  ['laboratory', 'labrtry', false],
])('"%s" and "%s" differ by a slip: %s', (one, other, answer) => {
  expect([isMistyped(one, other), isMistyped(other, one)]).toEqual([answer, answer]);
});

describe('letters', () => {
  test('that writers swap are one', () => {
    expect(
      ['KIŞI ılık', 'Łódź', 'أإآةىیک', 'بـَت', 'البيت والباب بالباب للباب', 'مالية الى'].map(inPlainLetters),
    ).toEqual([...['kisi ilik', 'lodz', 'اااهييك', 'بت', 'بيت باب باب باب', 'ماليه الي']]);
  });

  test.each([
    ['alphabet', [0x61, 0x7a, 0xdf, 0x17f, 0x430, 0x45f]],
    ['arabic', [0x621, 0x64a]],
    ['han', [0x3040, 0x9fff]],
    ['hangul', [0xac00, 0xd7a3]],
    [undefined, [0x60, 0x7b, 0xde, 0xf7, 0x180, 0x42f, 0x460, 0x620, 0x64b, 0x303f, 0xa000, 0xabff, 0xd7a4]],
  ])('of the script %s', (script, codes) => {
    expect(codes.map((code) => scriptAt(String.fromCharCode(code), 0))).toEqual(codes.map(() => script));
  });
});

describe('the notation of the lexicon', () => {
  test.each([
    ['Büro  wc', 'buro,wc'],
    ['(sub|grand)?total', 'subtotal,grandtotal,total'],
    ['(big|top)s', 'bigs,tops'],
    ['[db]?gsf', 'dgsf,bgsf,gsf'],
    ['v[12]', 'v1,v2'],
    ['colou?r', 'colour,color'],
    ['add_on', 'add on,add-on,addon'],
    ['합계 合計 小合計 2階', '합계,합 계,合計,合 計,小合計,2階'],
  ])('%s spells %s', (words, texts) => {
    expect(formsOf(words).map(({ text }) => text)).toEqual(texts.split(','));
  });

  test.each([
    ['sum', 'sum', 'alphabet', 'alphabet', false],
    ['~sum', 'sum', undefined, 'alphabet', false],
    ['sum~', 'sum', 'alphabet', undefined, false],
    ['^sum$', 'sum', 'alphabet', 'alphabet', true],
    ['م3', 'م3', 'arabic', 'arabic', false],
    ['##', '##', 'alphabet', 'alphabet', false],
    ['%', '%', undefined, undefined, false],
    ['計', '計', undefined, undefined, false],
    ['~計', '計', undefined, 'han', false],
    ['計~', '計', 'han', undefined, false],
    ['계', '계', 'hangul', 'hangul', false],
    ['총합계', '총합계', undefined, undefined, false],
  ])('%s says what may stand beside it', (word, text, notAfter, notBefore, isAlone) => {
    expect(formsOf(word)).toEqual([{ text, notAfter, notBefore, isAlone }]);
  });

  test.each([
    ['Year', 'other'],
    ['Year x', ''],
    ['x year', ''],
    ['xqty', ''],
    ['qtyx', ''],
    ['2qty2', 'quantity'],
    ['m3 x', 'other'],
    ['m31', ''],
    ['5%', 'other'],
    ['qty面積', 'quantity area'],
    ['面積qty', 'area quantity'],
  ])('"%s" speaks of "%s"', (text, concepts) => expect([...conceptsIn(text)].join(' ')).toBe(concepts));

  test('a word is not alone after another, or before any other sign', () => {
    expect(['x total', 'totals', 'total!', 'total.x'].map((text) => isJust(text, 'total'))).toEqual([
      false,
      true,
      false,
      false,
    ]);
  });
});

test.each([
  ['Sala de la música 12', 'sala musica'],
  ["Salle d'eau du chef", 'salle eau chef'],
  ['Store for kitchen - dry; cold: big (new) a/b, c-e', 'store , kitchen , dry , cold , big , new a , b , c e'],
  ['a with b of c incl e near f für g mit h', 'a , b , c , e , f , g , h'],
  ['Straße ışık łódź møde præst', 'strasse isik lodz mode praest'],
  ['会議室A Зал', '会議室 a зал'],
  ['المكتبـة أإآ مَبنى', 'مكتبه ااا مبني'],
  ['101', ''],
])('the tokens of "%s"', (text, tokens) => expect(tokensOf(text)).toEqual(tokens.split(' ').filter(Boolean)));

describe('a dictionary', () => {
  const first = {
    head: 'last',
    endings: '>s, y>ies',
    rooms: { lobby: 'lobby', server: 'it', office: '?den', store: '-bay, -室', loading: '-loadbay, goods in yard' },
    others: 'chair',
  } as Language;
  const second = { head: 'first', rooms: { hall: 'lobby, dens, a/b-c' } } as Language;
  const dictionary = () => new Dictionary([first, second]);

  test('knows words with their endings, and prefers listed words and earlier languages', () => {
    const kinds = {
      ...{ lobby: 'lobby', lobbies: 'lobby', it: 'server', bays: 'store', dens: 'hall', 'a b c': 'hall' },
      ...{ its: undefined, deies: undefined, '': undefined },
    };
    expect(Object.keys(kinds).map((word) => dictionary().get(word)?.kind)).toEqual(Object.values(kinds));
    expect(['den', 'chair'].map((word) => dictionary().get(word))).toEqual([
      { kind: 'office', mark: '?', head: 'last', language: first },
      { kind: undefined, mark: '', head: 'last', language: first },
    ]);
    expect(dictionary().get('a b c')?.mark).toBe('');
  });

  test('knows how phrases start', () => {
    const starts = ['goods', 'goods in', 'goods in yard', 'good', 'in', 'lobby', 'lobb'];
    expect(starts.filter((words) => dictionary().startsPhrase(words))).toEqual(['goods', 'goods in']);
  });

  test('finds the longest end of a compound', () => {
    const words = ['sickbay', 'unloadbay', 'sickbays', '準備室', 'subway', 'garden'];
    expect(words.map((word) => dictionary().endOf(word)?.[0])).toEqual([
      'bay',
      'loadbay',
      'bays',
      '室',
      undefined,
      undefined,
    ]);
  });
});
