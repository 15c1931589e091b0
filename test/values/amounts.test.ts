import { describe, expect, test } from 'vitest';
import { type Amount, isNoName, parseAmount, placeholderIn, stackedFigures } from '../../src/values/amount.ts';
import { markShownBy, parseDigits } from '../../src/values/decimal-mark.ts';
import { withPlainDigits } from '../../src/values/digits.ts';

const parted = (list: string): string[] => list.split(/\|\s*/);
const loose = true;

/** The whole amount, so that a unit, a count or a doubt too many fails as well. The step is 1 unless it is given. */
const expectAmount = (text: string, { step = 1, ...rest }: Partial<Amount>) =>
  expect(parseAmount(text, '.')).toEqual({ step: expect.closeTo(step, 9), ...rest });

describe('one number', () => {
  test.each<[string, Partial<Amount>]>([
    ['007', { value: 7 }],
    ['+12', { value: 12 }],
    ['-0', { value: 0 }],
    ['-12.50', { value: -12.5, step: 0.01 }],
    ['.5', { value: 0.5, step: 0.1 }],
    ['12 345 678', { value: 12_345_678 }],
    ['0.30000000000000004', { value: 0.1 + 0.2, step: 0 }],
    ['1.5e3', { value: 1500, step: 100 }],
    ['25e-01', { value: 2.5, step: 0.1 }],
    ['12.5 %', { value: 0.125, step: 0.001, suffix: '%' }],
    ['€ 40', { value: 40, suffix: '€' }],
    ['40 €', { value: 40, suffix: '€' }],
    ['300 lux', { value: 300, suffix: 'lux' }],
    ['21°C', { value: 21, suffix: '°c' }],
    ['5 l/s (m2)', { value: 5, suffix: 'l/s (m2)' }],
    ['2 x', { value: 2, suffix: 'x' }],
    ['5 to a room', { value: 5, suffix: 'to a room' }],
    ['5 box 2', { value: 5, suffix: 'box 2' }],
    ['2 ha', { value: 2, unit: 'ha' }],
    ['3/4', { value: 0.75, step: 0.01 }],
    ['¼', { value: 0.25, step: 0.01 }],
    ['12¾', { value: 12.75, step: 0.01 }],
    ['10 1/16"', { value: 10.0625, step: 0.01, unit: 'in' }],
    ['1/2 ”', { value: 0.5, step: 0.01, unit: 'in' }],
    ["12' 6''", { value: 12.5, step: 1 / 12, unit: 'ft' }],
    ['12′6″', { value: 12.5, step: 1 / 12, unit: 'ft' }],
    ['12 ft - 10.50 in', { value: 12.875, step: 1 / 12, unit: 'ft' }],
    ["9'3", { value: 9.25, step: 1 / 12, unit: 'ft' }],
    [`1' 1 1/2"`, { value: 1.125, step: 1 / 12, unit: 'ft' }],
    [`1' 0 3/16"`, { value: 1.015625, step: 1 / 12, unit: 'ft' }],
    ['١٬٢٥٠٫٥', { value: 1250.5, step: 0.1 }],
    ['\u200f۱۲ m²', { value: 12, unit: 'm2' }],
    ['12\nm²', { value: 12, unit: 'm2' }],
    [`${' '.repeat(78)}12`, { value: 12 }],
  ])('%j is %j', expectAmount);

  test('with Arabic signs does not depend on the decimal mark', () => {
    expect(parseAmount('١٫٢٥٠', ',')?.value).toBe(1.25);
  });

  test.each(
    parted(`je 50|jeweils 50|à 50|a 50|each 50|ca 50|CA.50|c. 50|circa 50|approx. 50|approximately 50|about 50|env 50|env. 50|
      aprox 50|aprox. 50|min 50|min. 50|mind. 50|minimum 50|max 50|max. 50|maximum 50|ок 50|ок. 50|約50|约50|~50|≈ 50|±50|≥ 50|
      +/-50|+-50|<50|>= 50|50*|50 **|50+|50 ±|50 +/-|50²³|50 each|50, each|50 (each)|50 ea|50 ea.|50 apiece|50 chacun|
      50 chacune|50 elk|50 c/u|50 cada un|50 cada una|25 x 2 = 50|5x10=50`),
  )('"%s" is loosely 50', (text) => expectAmount(text, { value: 50, loose }));
});

describe('several numbers', () => {
  test.each<[string, Partial<Amount>]>([
    ['4@20', { value: 20, count: 4 }],
    ['4 at 20.5 m²', { value: 20.5, step: 0.1, count: 4, unit: 'm2' }],
    ['4 à 20', { value: 20, count: 4 }],
    ['1.5+2+3', { value: 6.5, step: 0.1, loose }],
    ['10 m² + 5', { value: 15, unit: 'm2', loose }],
    ['50 cm + 2 m', { value: 2.5, unit: 'm', loose }],
    ['10-15%', { value: 0.1, upTo: 0.15, step: 0.01, suffix: '%' }],
    ['10% - 15%', { value: 0.1, upTo: 0.15, step: 0.01, suffix: '%' }],
    ['300-500 lux', { value: 300, upTo: 500, suffix: 'lux' }],
    ['10 m² - 12.5', { value: 10, upTo: 12.5, step: 0.1, unit: 'm2' }],
    ['3x4', { value: 12, step: 0.01, sides: [3, 4], loose }],
    ['3mx4m', { value: 12, step: 0.01, sides: [3, 4], unit: 'm2', loose }],
    ['4 rooms x 20 m²', { value: 20, count: 4, unit: 'm2' }],
    ['3 m * 4', { value: 12, step: 0.01, sides: [3, 4], unit: 'm2', loose }],
    ['3 m by 50 cm', { value: 1.5, step: 0.01, sides: [3, 0.5], unit: 'm2', loose }],
    ['24 x 36 in', { value: 6, step: 0.01, sides: [2, 3], unit: 'ft2', loose }],
    ['14-16 x 2', { value: 14, upTo: 16, count: 2 }],
    ['14.5 - 16.5 m² x 2', { value: 14.5, step: 0.1, upTo: 16.5, count: 2, unit: 'm2' }],
    ['12 m²\n8 m²', { value: 20, unit: 'm2', loose }],
    ['12\n8\n5', { value: 25, loose }],
    ['100 m²\n(1,076 SF)', { value: 100, unit: 'm2' }],
    // The two may differ by a step and a fiftieth, and 1,108 SF are 102.94 m².
    ['100 m²\n 1,108 SF ', { value: 100, unit: 'm2' }],
    ['2 x\n20 m²', { value: 20, count: 2, unit: 'm2' }],
    ['2 @ \n20 m²', { value: 20, count: 2, unit: 'm2' }],
    ['2\n@ 20 m²', { value: 20, count: 2, unit: 'm2' }],
    ['2\n x 20 m²', { value: 20, count: 2, unit: 'm2' }],
  ])('%j are %j', expectAmount);

  test.each(parted('14~16|14 〜 16|14..16|14 ... 16|14 bis 16|14 tot 16|14 til 16|14 till 16'))(
    '%s is a range',
    (text) => expectAmount(text, { value: 14, upTo: 16 }),
  );
});

test.each([
  ...parted(`a50|a lot|x 50|я 50|No. 5|3/3|5/4|1/5|1/2 x|#1/2|#9'6"|9'6" tall|5 #|5 kg #|5 averyveryverylongword|(5)|5 =|= 5|
    2 or 3|3 x 4 x 2|14-14|10-12-14|5 m + 5 m²|4 m @ 20|20 m² x 2.5|20 m² x 4 m|20 m² x 4 lux|3 x 4 lux|1 + 2 x 3|1 + 2-3|
    1 + 2 to 3|14-16 @ 2|2 x 14-16|1 + a|15 max 20 m²|300 lux 20 m²|12①`),
  '100 m²\n1,110 SF',
  '100 m²\n1,040 SF',
  '12 m²\n250 lux',
  '12\nrooms of 250',
  'about\n12 m²\n5',
  `${' '.repeat(79)}12`,
  `12\n${' '.repeat(196)}8`,
])('%j is no amount', (text) => expect(parseAmount(text, '.')).toBeUndefined());

test.each<[string, string[] | undefined]>([
  [' 12 m²  \n\n  8 m²\n3 ', ['12 m²', '8 m²', '3']],
  ['12 m²\n8 SF', undefined],
  ['12 m²\n8 lux', undefined],
  ['12\nmore', undefined],
  ['12\n', undefined],
  ['12', undefined],
])('the figures stacked in %j', (text, lines) => expect(stackedFigures(text)).toEqual(lines));

describe('placeholders', () => {
  const WORDS = {
    none: `-|--|./.|ー|NA|n.a.|N/ A|n. a|none|nil|pm|p.m.|pour mémoire|by others|nvt|n.v.t|n.v.t.|entfällt|not applicable|
      not required|not used|нет|なし|无`,
    unknown: `?|???|tba|T.B.C.|tbd|unknown|NULL|NaN|varies|as req|as reqd|as req'd|as required by code|as needed|
      to be confirmed|offen|Not Placed|Not Enclosed|Redundant Room|未定|待定`,
    included: `inc|incl|(inkl. Flur)|included|including stairs|inclus|incluido|enthalten|see above|in below total|shared|(shared)`,
  };

  test.each(Object.entries(WORDS))('for %s', (placeholder, words) => {
    expect(parted(words).filter((word) => placeholderIn(word) !== placeholder)).toEqual([]);
    expect(parted(words).filter((word) => placeholderIn(`5 ${word}`))).toEqual([]);
  });

  test('are whole texts', () => {
    expect(parted('|nave|-5|tbd 5|? 5|incubator|shared office|as requested|to be').filter(placeholderIn)).toEqual([]);
  });

  test('for a name', () => {
    const missing = ['NULL', 'null', 'NaN', 'nan', '-', ' — ', '  NULL '];
    expect([...missing, 'Nan', 'a-', '-a', 'x NULL', '', '  NULL  '].filter(isNoName)).toEqual(missing);
  });
});

test.each([
  ['1,250', ',', 1.25, 0.001],
  ['1.250', ',', 1250, 1],
  ['1.250', '.', 1.25, 0.001],
  ['1,234,567.89', ',', 1_234_567.89, 0.01],
  ['12,34,567', ',', 1_234_567, 1],
  ['1234,567', '.', 1234.567, 0.001],
  ['5.', '.', 5, 1],
] as const)('the digits %s, where the mark is "%s", are %d', (digits, mark, value, step) => {
  expect(parseDigits(digits, mark)).toEqual({ value, step: expect.closeTo(step, 9) });
});

test.each([
  ['12', undefined],
  ['12.5', '.'],
  ['12,5 m²', ','],
  ['1,250', 'either'],
  ['1,250,000', '.'],
  ['1234.567', '.'],
  ['1,250 + 2,5', ','],
  ['1.2.3', undefined],
  ['１２，５', ','],
  ['१२.५', '.'],
])('%s shows the decimal mark to be %s', (text, mark) => expect(markShownBy(text)).toBe(mark));

test('the digits of every script become 0 to 9', () => {
  for (const script of 'arab arabext deva beng gujr tamldec thai laoo mymr khmr fullwide'.split(' ')) {
    const typed = (1_234_567_890).toLocaleString('en', { numberingSystem: script, useGrouping: false });
    expect(withPlainDigits(`\u202b${typed} 7m\u202c`), script).toBe('1234567890 7m');
  }
  expect(withPlainDigits('༣')).toBe('༣');
});
