import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { headerMatcher } from '../../src/mapping/language/pattern.ts';
import { formatNumber } from '../../src/support/text.ts';
import { parseAmount, placeholderIn } from '../../src/values/amount.ts';
import { parseDate } from '../../src/values/date.ts';
import { markShownBy } from '../../src/values/decimal-mark.ts';
import { unitInLabel } from '../../src/values/unit-names.ts';
import { parseYesNo } from '../../src/values/yes-no.ts';

test.each<[string, object]>([
  ['1,250', { value: 1250 }],
  ['1.250,5', { value: 1250.5 }],
  ['1 250', { value: 1250 }],
  ['1\u202f250,5', { value: 1250.5 }],
  ["1'250", { value: 1250 }],
  ['1’250.5', { value: 1250.5 }],
  ['1,23,456', { value: 123_456 }],
  ['0,125', { value: 0.125 }],
  ['１２．５', { value: 12.5 }],
  ['1.2E+03', { value: 1200 }],
  ['−4', { value: -4 }],
  ['2½', { value: 2.5 }],
  ['120 SF', { value: 120, unit: 'ft2' }],
  ['120 sq. ft.', { value: 120, unit: 'ft2' }],
  ['12 m²', { value: 12, unit: 'm2' }],
  ['12㎡', { value: 12, unit: 'm2' }],
  [`9'-6"`, { value: 9.5, unit: 'ft' }],
  [`9' 4 1/2"`, { value: 9.375, unit: 'ft' }],
  ["40'", { value: 40, unit: 'ft' }],
  ['2700 mm', { value: 2700, unit: 'mm' }],
  ['35%', { value: 0.35, suffix: '%' }],
  ['$1,200', { value: 1200, suffix: '$' }],
  ['ca. 50', { value: 50, loose: true }],
  ['120¹', { value: 120, loose: true }],
  ['14-16', { value: 14, upTo: 16 }],
  ['14 – 16 m²', { value: 14, upTo: 16, unit: 'm2' }],
  ['2 to 3', { value: 2, upTo: 3 }],
  ['18 + 1', { value: 19, loose: true }],
  ['20 m² x 2', { value: 20, count: 2, unit: 'm2' }],
  ['4 @ 540 sqft', { value: 540, count: 4, unit: 'ft2' }],
  ['2 x 20 m²', { value: 20, count: 2, unit: 'm2' }],
  [`12' x 10'`, { value: 120, sides: [12, 10], unit: 'ft2' }],
  ['3000 × 4000 mm', { value: 12, sides: [3, 4], unit: 'm2' }],
])('%s is %j', (text, amount) => {
  expect(parseAmount(text, '.')).toMatchObject(amount);
});

test.each([
  '',
  '.',
  'abc',
  '12 34',
  '1,2,3',
  '1.2.3',
  '16-14',
  '4 (min - 8)',
  '4 @ 10 + 5',
  '3 x 4 x 5',
  '③',
  '12/08/2020',
  '2 to'.repeat(30),
])('"%s" is no amount', (text) => {
  expect(parseAmount(text, '.')).toBeUndefined();
});

describe('for any number', () => {
  const cents = fc.nat(999_999_999);
  const locales = fc.constantFrom<[string, '.' | ',']>(
    ['en-US', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
    ['de-CH', '.'],
    ['en-IN', '.'],
    ['ru-RU', ','],
  );

  test("a locale's spelling reads back, with any unit and padding", () =>
    fc.assert(
      fc.property(cents, locales, fc.constantFrom('', ' m²', 'sqft', '\u00a0SF'), (amount, [locale, mark], unit) => {
        expect(parseAmount(` ${(amount / 100).toLocaleString(locale)}${unit} `, mark)?.value).toBe(amount / 100);
      }),
      { numRuns: 1000 },
    ));

  test('the mark matters exactly where the text is said to depend on it', () =>
    fc.assert(
      fc.property(fc.stringMatching(/^\d{1,4}([.,]\d{1,4}){0,2}$/), (text) => {
        expect(parseAmount(text, '.')?.value !== parseAmount(text, ',')?.value).toBe(markShownBy(text) === 'either');
      }),
      { numRuns: 2000 },
    ));

  test('any text gives a finite amount or none', () =>
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...`0123456789.,'" -+x@%/em²`) }), (text) => {
        expect(Number.isFinite(parseAmount(text, ',')?.value ?? 0)).toBe(true);
      }),
      { numRuns: 3000 },
    ));
});

test('placeholders, marks and dates', () => {
  expect(['TBD', '?', 'n/a', '–', '___', 'incl.', 'Included in lobby', '12'].map(placeholderIn)).toEqual([
    'unknown',
    'unknown',
    'none',
    'none',
    'none',
    'included',
    'included',
    undefined,
  ]);
  expect(['Yes', 'x', '✓', '■', 'ja', 'N', 'FALSE', '-', 'maybe'].map(parseYesNo)).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    undefined,
  ]);
  const spellings = [
    '2010-06-29',
    '29.06.2010',
    '6/29/2010',
    '29/6/2010',
    'June 29, 2010',
    '29th of June 2010',
    '29-Jun-10',
    '29 juin 2010',
    '2010年6月29日',
  ];
  expect(new Set(spellings.map(parseDate))).toEqual(new Set(['2010-06-29']));
  expect(['01/02/2024', '30.02.2024', 'soon'].map(parseDate)).toEqual([undefined, undefined, undefined]);
});

test('units in headers', () => {
  const headers = ['Area (sq. m)', 'Fläche [m²]', '室面積 [㎡]', 'Total NSF', 'Net Square Footage', 'Area', 'Transfer'];
  expect(headers.map((header) => unitInLabel(header, 'area'))).toEqual([
    'm2',
    'm2',
    'm2',
    'ft2',
    'ft2',
    undefined,
    undefined,
  ]);
  expect(['Height (mm)', 'Height ft', 'Items in room'].map((header) => unitInLabel(header, 'length'))).toEqual([
    'mm',
    'ft',
    undefined,
  ]);
});

test.each(['FLÄCHE NETTO', 'flache netto', ' Fläche\r\n netto: ', 'Fla\u0308che\u00a0netto', 'Flächenetto'])(
  'the header %j is "Fläche netto"',
  (text) => {
    expect(headerMatcher('Fläche netto')(text)).toBe(true);
  },
);

test('numbers are shown as Intl would show them', () =>
  fc.assert(
    fc.property(fc.integer({ min: -1e12, max: 1e12 }), (thousandths) => {
      expect(formatNumber(thousandths / 1000)).toBe((thousandths / 1000).toLocaleString('en-US'));
    }),
  ));
