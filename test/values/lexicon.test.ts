import { expect, test } from 'vitest';
import { CONCEPTS, type Concept } from '../../src/values/lexicon/concepts.ts';
import { LANGUAGES } from '../../src/values/lexicon/languages.ts';
import { formsOf } from '../../src/values/lexicon/notation.ts';
import { unitInLabel } from '../../src/values/unit-names.ts';
import { conceptsIn, isJust, mentions } from '../../src/values/vocabulary.ts';
import { parseYesNo } from '../../src/values/yes-no.ts';

test.each(Object.entries(LANGUAGES))('%s has words for every concept, and each matches itself', (_, words) => {
  for (const concept of CONCEPTS) {
    const texts = formsOf(words[concept]).map(({ text }) => text);
    expect(
      texts.filter((text) => !text || /[()[\]|?\\~^_*+]/.test(text)),
      concept,
    ).toEqual([]);
    expect(
      texts.filter((text) => !isJust(text, concept)),
      concept,
    ).toEqual([]);
  }
});

/** Headers, each with all the concepts that it has. */
const HEADERS: Record<string, Record<string, string>> = {
  ENGLISH: {
    Particulars: 'name',
    TotalSqFt: 'total area',
    'Clg Ht': 'height',
    Beds: 'people',
    'm³': 'other',
    V12: 'alternative',
  },
  GERMAN: { Raumbezeichnung: 'name', Gesamtfläche: 'total area', 'Anz.': 'quantity' },
  FRENCH: { Entité: 'department', 'Surface utile': 'area net', 'Sous-total': 'total' },
  DUTCH: { Ruimtenaam: 'name', Vloeroppervlakte: 'area', Aantal: 'quantity' },
  SPANISH: { 'Sup. útil': 'area net', Ocupación: 'people', 'Cant.': 'quantity' },
  PORTUGUESE: { Ambiente: 'name', 'Área unitária': 'area each', 'Pé-direito': 'height' },
  ITALIAN: { 'Q.tà': 'quantity', 'Superficie lorda': 'area gross' },
  SWEDISH: { Verksamhet: 'name', Yta: 'area', Takhöjd: 'height' },
  NORWEGIAN: { Romnavn: 'name', Nettoareal: 'net area', Antall: 'quantity' },
  DANISH: { 'Samlet areal': 'area total', Bemærkninger: 'remark' },
  FINNISH: { 'Pinta-ala yht.': 'area total', Lkm: 'quantity' },
  RUSSIAN: { 'Наименование помещения': 'name', 'Кол-во': 'quantity', Площадь: 'area' },
  JAPANESE: { 室名: 'name', 延床面積: 'gross area', '合　計': 'total', 計: 'total' },
  CHINESE: { 房间名称: 'name', 单间使用面积: 'each net area', 小计: 'total' },
  KOREAN: {
    실명: 'name',
    '면 적(㎡)': 'area',
    개소: 'quantity',
    '1층 계': 'storey total',
    '소 계': 'total',
    층별: 'storey',
  },
  POLISH: { 'Pow. użytkowa': 'area net', OGÓŁEM: 'total', Ilość: 'quantity' },
  CZECH: { 'Název místnosti': 'name', 'Plocha celkem': 'area total' },
  TURKISH: { 'MAHAL ADI': 'name', 'Toplam Alanı': 'total area', 'KİŞİ SAYISI': 'people person quantity' },
  INDONESIAN: { 'Nama Ruang': 'name', Luas: 'area', Jumlah: 'quantity total', Kapasitas: 'people' },
  ARABIC: {
    'اسم الفراغ': 'name',
    'المساحة الإجمالية': 'area total',
    'المساحه الاجماليه': 'area total',
    العـــدد: 'quantity',
  },
};

test.each(Object.keys(LANGUAGES))('headers in %s', (language) => {
  expect(HEADERS).toHaveProperty(language);
  for (const [header, concepts] of Object.entries(HEADERS[language] ?? {}))
    expect([...conceptsIn(header)].sort(), header).toEqual(concepts.split(' ').sort());
});

test.each<[string, Concept]>([
  ['계단', 'total'],
  ['기계실', 'total'],
  ['설계', 'total'],
  ['종합계획실', 'total'],
  ['실험', 'name'],
  ['会計', 'total'],
  ['متعدد', 'quantity'],
  ['Summer house', 'total'],
  ['Report room', 'carried'],
  ['Office M301', 'other'],
  ['Year 7 area', 'other'],
  ['Data', 'other'],
])('%s has no word for %s', (text, concept) => {
  expect(mentions(text, concept)).toBe(false);
});

test('a word alone may end in a full stop, but be no part of a compound', () => {
  expect(['Total.', 'Total area', 'Zwischensumme'].map((text) => isJust(text, 'total'))).toEqual([true, false, false]);
});

test.each([
  [
    'm2',
    [
      'Площадь, кв.м',
      '면적(평방미터)',
      'المساحة (م²)',
      'المساحة بالمتر المربع',
      'Pow. mkw',
      'Metrekare',
      'Sq. Mtr',
      'sq mts',
    ],
  ],
  ['ft2', ['Area s.f', 'Sqft', '平方英尺', 'قدم مربع']],
  [undefined, ['رقم 2', 'Объем 2']],
])('spellings of %s', (unit, headers) => {
  for (const header of headers) expect(unitInLabel(header, 'area'), header).toBe(unit);
});

test('yes and no', () => {
  for (const word of ['Kyllä', 'Tak', 'Ano', 'Evet', 'Ya', '예', 'نعم']) expect(parseYesNo(word), word).toBe(true);
  for (const word of ['Ei', 'Nie', 'Hayır', 'HAYIR', 'Tidak', '아니오', 'لا'])
    expect(parseYesNo(word), word).toBe(false);
});
