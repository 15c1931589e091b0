import { describe, expect, test } from 'vitest';
import { fold } from '../../src/support/text.ts';
import { looksLikeDate, parseDate } from '../../src/values/date.ts';
import { conceptsInHeader, isDerivedFigure, isPerPerson, isPerPersonAlone } from '../../src/values/rates.ts';
import { sizeFitOf } from '../../src/values/room-sizes.ts';
import { unitInLabel, unitNamed } from '../../src/values/unit-names.ts';
import { parseYesNo } from '../../src/values/yes-no.ts';

const parted = (list: string): string[] => list.split(/\|\s*/);

/** The judge says yes to all of the first list, and to none of the second. */
const expectOnly = (judge: (text: string) => unknown, yes: string, no: string) =>
  expect([...parted(yes), ...parted(no)].filter((text) => judge(text))).toEqual(parted(yes));

describe('dates', () => {
  test.each(['en', 'de', 'fr', 'nl', 'es', 'pt', 'it', 'sv'])('every month as %s writes it', (locale) => {
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2024, month, 5));
      const typed = date.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
      expect(parseDate(typed), typed).toBe(date.toISOString().slice(0, 10));
    }
  });

  test.each([
    ['2024-03-05T09:30:00Z', '2024-03-05'],
    ['5.3.2024 9:30 am', '2024-03-05'],
    ['2024 March 5', '2024-03-05'],
    ['July 4th 2024', '2024-07-04'],
    ['1st Mar 69', '2069-03-01'],
    ['Mar 2nd 70', '1970-03-02'],
    ['12/13/2024', '2024-12-13'],
    ['13/12/2024', '2024-12-13'],
    ['12/12/2024', '2024-12-12'],
    ['29.2.2024', '2024-02-29'],
    ['1.1.1900', '1900-01-01'],
    ['31.12.2199', '2199-12-31'],
  ])('%s is %s', (text, date) => expect(parseDate(text)).toBe(date));

  test('that are ambiguous, impossible or incomplete are none', () => {
    const texts = `12/11/2024|11/12/2024|29.2.2023|0.1.2024|31.12.1899|1.1.2200|1.2.24|March 2024|1.2.2024.5|
      5 Smarch 2024|13 14 May|2024-13-01|2024-01-366`;
    expect(parted(texts).filter(parseDate)).toEqual([]);
  });

  test('are suspected in less', () =>
    expectOnly(
      looksLikeDate,
      '1-Jan|12. Aug|Aug-12|Jan. 24|1/2/24| 01/02/2024 |5 May 2024',
      '12-abc|abc-12|112-Aug|12-Augx|xAug-12|Aug-123|Aug-1|1/2|1/2/3|101/2/24|1/2/20245|14-16|',
    ));
});

describe('units', () => {
  test.each(
    Object.entries({
      m2: `sqm|nsqm|GSM|m²|m 2|m^2|sq m|sq.mts.|square meters|square metre|mt2|mts. 2|hym2|br-m2|qm|Quadratmeter|kvm|kvadratmeter|
        vierkante meter|neliömetriä|m. kw.|metre kare|mq|metri quadrati|metros cuadrados|mètres carrés|м²|кв. м|кв. метров|平米|
        平方メートル|제곱미터|م2|متر مربع`,
      ft2: `sf|NSF|dgsf|nasf|s.f.|ft²|pi2|pies 2|sq ft|sq. feet|square foot|sft|pieds carrés|pies cuadrados|кв. футов|平方呎|
        평방피트|قدم2`,
      ha: 'ha|hectare|hectares',
      acre: 'ac|ac.|acres',
      mm: 'mm|мм|millimetres',
      cm: 'cm|см',
      m: 'm|м|meter|metres',
      ft: "ft|ft.|feet|foot|'",
      in: 'in|in.|inch|inches|"',
    }),
  )('the spellings of %s', (unit, spellings) => {
    const folded = parted(spellings).map(fold);
    expect(folded.filter((each) => unitNamed(each) !== unit)).toEqual([]);
    expect(folded.filter((each) => unitNamed(`z${each}`) ?? unitNamed(`${each}z`))).toEqual([]);
  });

  test.each([
    ['AreaSF', 'area', 'ft2'],
    ['m2 total', 'area', 'm2'],
    ['Site (ha)', 'area', 'ha'],
    ['Room2', 'area', undefined],
    ['M201', 'area', undefined],
    ['дом кв.', 'area', undefined],
    ['Height (m)', 'area', undefined],
    ['Height [cm] clear', 'length', 'cm'],
    ['Width m', 'length', 'm'],
    ['Room', 'length', undefined],
    ['Area (m2)', 'length', undefined],
  ] as const)('in the header %s, of %s: %s', (header, measure, unit) =>
    expect(unitInLabel(header, measure)).toBe(unit),
  );
});

test.each([
  [true, 'y|Yes|TRUE|x|j|ja|oui|sí|sim|да|是|有|はい|네|유|있음|1|✔|✔\ufe0f|☑|●|•'],
  [false, 'n|No|false|nein|nee|nej|nei|non|não|ne|нет|否|無|无|いいえ|아니요|무|없음|0|-|☐|✗|×'],
])('the words for %s count only alone', (answer, words) => {
  expect(parted(words).filter((word) => parseYesNo(word) !== answer)).toEqual([]);
  const inLongerTexts = parted(words).flatMap((word) => [`q${word}`, `${word}q`]);
  expect(inLongerTexts.filter((text) => parseYesNo(text) !== undefined)).toEqual([]);
});

describe('rates', () => {
  test('an area for each person', () =>
    expectOnly(
      isPerPerson,
      'm² / pupil|SF/seat|Area per child|m² je Pers.|m² pr. person|Area / room / beds|SF (per staff)',
      'Pupils|Area / room|Area per floor|Super staff|m² / personalty|m² / campers|per',
    ));

  test('a cell that says nothing else', () =>
    expectOnly(isPerPersonAlone, 'per person|/ seat', 'Cafeteria (15 sf / pupil)|per room|person'));

  test.each([
    ['Area / room', 'area each indoor name'],
    ['Area / floor', 'area storey'],
    ['Cost / room', 'indoor name other'],
    ['Name / room area', 'area indoor name'],
    ['Room area', 'area indoor name'],
  ])('the header %s speaks of %s', (header, concepts) => {
    expect([...conceptsInHeader(header)].sort().join(' ')).toBe(concepts);
  });

  test('a figure that is worked out from the totals', () =>
    expectOnly(
      isDerivedFigure,
      'Net area per bed|Average size|Net/gross|Net : gross|Net area:|Net area /|Share in %|Area per office|Area / office',
      'Net area|Paper|Meanwhile|Office per person|Kitchen / dining|Phase 1/2|Phase A/2|1/a',
    ));
});

describe('how well sizes fit their rooms', () => {
  // An office usually has 6 to 40 m², and counts half from 4 to 60.
  test.each([
    [3.9, 0],
    [4, 0.5],
    [5.9, 0.5],
    [6, 1],
    [40, 1],
    [40.1, 0.5],
    [60, 0.5],
    [60.1, 0],
  ])('an office of %d m² fits by %d', (size, fit) => expect(sizeFitOf([{ name: 'Office', size }]).m2).toBe(fit));

  test('is the mean over the rooms of a known kind, in each unit', () => {
    const offices = [12, 50, 120, 300].map((size) => ({ name: 'Office', size }));
    expect(sizeFitOf([...offices, { name: 'Xyzzy', size: 20 }])).toEqual({ known: 4, m2: 1.5 / 4, ft2: 2.5 / 4 });
    expect(sizeFitOf([])).toEqual({ known: 0, m2: 0, ft2: 0 });
  });
});
