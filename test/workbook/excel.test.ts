import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import { styledXls, styledXlsb, xlsFormula } from '../support/binary.ts';
import { xlsx } from '../support/convert.ts';
import { agileEncrypted, BUILT_IN, rc4Encrypted, standardEncrypted } from '../support/encrypted.ts';
import { edited, SHEET_PARTS, savedAs, zipOf } from '../support/forms.ts';

const firstSheet = async (bytes: Uint8Array) => (await readWorkbook(bytes, 'a')).sheets[0];
const valuesOf = async (bytes: Uint8Array) =>
  (await firstSheet(bytes)).rows.map((cells) => cells.map((cell) => cell?.value));
const withSheet = async (content: string, from?: Buffer) =>
  edited(from ?? (await xlsx('x')), SHEET_PARTS, () => `<worksheet>${content}</worksheet>`);
const withCells = (cells: string, from?: Buffer) => withSheet(`<sheetData><row>${cells}</row></sheetData>`, from);

describe('.xlsx', () => {
  test('struck runs and raised marks are no part of a shared string', async () => {
    const raised = (text: string) => ({ text, font: { vertAlign: 'superscript' as const } });
    const texts = [
      [{ text: '4', font: { strike: true } }, { text: '6' }],
      [{ text: '12' }, raised('1')],
      [{ text: '12 m' }, raised('2')],
    ];
    expect(await valuesOf(await xlsx({ Rooms: [texts.map((richText) => ({ richText }))] }))).toEqual([
      ['6', '12', '12 m²'],
    ]);
  });

  test.each([
    ['<r><t>4</t></r><r><rPr><b/></rPr><t>6</t></r>', '6', undefined],
    ['<r><t>4</t></r><r><rPr><strike val="0"/></rPr><t>6</t></r>', '6', undefined],
    ['<r><t>4</t></r><r><rPr><strike/></rPr><t>6</t></r>', '46', true],
    ['<r><t>4</t></r><r><t>6</t></r>', '46', true],
  ])('a run is struck with its cell unless it has its own font: %s', async (runs, value, struck) => {
    const book = await xlsx('x', (sheet) => Object.assign(sheet.getCell('A1'), { font: { strike: true } }));
    const [[cell]] = (await firstSheet(await withCells(`<c s="1" t="inlineStr"><is>${runs}</is></c>`, book))).rows;
    expect([cell.value, cell.style.struck]).toEqual([value, struck]);
  });

  test('a row of no height and a column of no width are hidden, and empty rows have no state', async () => {
    const rows = ['', 'ht="0"', 'ht="0.75"', 'ht="0.0"', ''].map((size, index) =>
      `<row r="${index + 1}" ${size}><c r="A${index + 1}"><v>1</v></c></row>`.replace(' >', '>'),
    );
    const sheet = await firstSheet(
      await withSheet(`<cols><col min="1" max="1"/><col min="2" max="3" width="0"/></cols>
        <sheetData>${rows.join('')}<row r="1048576" hidden="1" ht="9"><c s="0"/></row></sheetData>`),
    );
    expect([[...sheet.rowStates.keys()], [...sheet.hiddenColumns], sheet.rows.length]).toEqual([[1, 3], [1, 2], 5]);
  });

  test('the anchor of a check box is no row', async () => {
    const bytes = await withSheet(`<sheetData><row><c><v>1</v></c></row><row r="1048576" ht="12"/></sheetData>
      <controls><anchor><from><xdr:col>4</xdr:col><xdr:row>0</xdr:row></from></anchor></controls>`);
    expect(await valuesOf(bytes)).toEqual([[1]]);
  });

  test.each([
    ['<c t="str"><f>B</f><v>0</v></c>', [{ formula: 'A' }, { formula: 'B' }]],
    ['<c><f>B</f></c>', [{ formula: 'A' }, { formula: 'B' }]],
    ['<c s="1"><f>B</f><v>0</v></c>', [{ formula: 'A' }, { formula: 'B' }]],
    ['<c><f>B</f><v>5</v></c>', [0, 5]],
  ])('a stored 0 is a result only if the writer calculated: beside %s', async (cell, values) => {
    const book = await xlsx({ Rooms: [[new Date(0)]] }, (_, { calcProperties }) =>
      Object.assign(calcProperties, { fullCalcOnLoad: true }),
    );
    expect(await valuesOf(await withCells(`<c><f>A</f><v>0</v></c>${cell}`, book))).toEqual([values]);
  });

  const either = (requires: string, choice: string, fallback: string) =>
    `<mc:AlternateContent><mc:Choice Requires="${requires}">${choice}</mc:Choice>
      <mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

  test('a style with an alternative is one style', async () => {
    const formats = `<xf/>${either('hs', '<xf numFmtId="14"/>', '<xf numFmtId="14"/>')}<xf numFmtId="2"/>`;
    const bytes = edited(
      await withCells('<c s="2"><v>48</v></c>'),
      /styles/,
      () => `<s><cellXfs>${formats}</cellXfs></s>`,
    );
    expect((await firstSheet(bytes)).rows[0][0]).toEqual({ value: 48, style: { format: '0.00' } });
  });

  test('of alternatives, the one counts that Excel would take', async () => {
    const cell = (at: string, value: number) => `<c r="${at}"><v>${value}</v></c>`;
    const nested = either('x14', cell('B1', 3), cell('B1', 4));
    const cells = either('x14', cell('A1', 1), cell('A1', 2)) + either('hs', cell('D1', 9), nested) + cell('C1', 5);
    expect(await valuesOf(await withCells(cells))).toEqual([[1, 3, 5]]);
  });
});

describe.each([
  ['.xls', async () => styledXls()],
  ['.xlsb', styledXlsb],
])('%s', (_, styled) => {
  test('cells keep their fonts, indents and formats, and lose struck runs and raised marks', async () => {
    expect((await firstSheet(await styled())).rows[0]).toEqual([
      { value: 'Wing', style: { bold: true, indent: 2 } },
      { value: 12.5, style: { struck: true, format: '0.00' } },
      { value: '6', style: { format: '0.00' } },
      { value: '12', style: {} },
    ]);
  });

  test('sheets keep their outline and what they hide', async () => {
    const [sheet, old] = (await readWorkbook(await styled(), 'a')).sheets;
    expect(Object.fromEntries(sheet.rowStates)).toEqual({ 1: { hidden: true, outlineLevel: 2 }, 2: { hidden: true } });
    expect([[...sheet.hiddenColumns], sheet.hidden, old.hidden]).toEqual([[1, 2], false, true]);
  });
});

test.each([
  [0, { formula: '2*3' }],
  [6, 6],
])('an .xls that asks to be calculated and stores %s', async (stored, value) => {
  expect((await valuesOf(styledXls(xlsFormula(stored))))[3]).toEqual([value]);
});

test('a stray part does not make an .xlsb another format', async () => {
  const bytes = zipOf({ ...unzipSync(await styledXlsb()), 'objectdata.xml': '<a/>' });
  expect((await valuesOf(bytes))[0]).toEqual(['Wing', 12.5, '6', '12']);
});

// Long enough to need several keys.
const ROOMS = Array.from({ length: 200 }, (_, index) => [`Room ${index}`, index + 0.5]);

describe.each<[string, (book: Buffer, password: string) => Buffer]>([
  ['.xlsx under agile encryption', agileEncrypted],
  ['.xlsx as Excel 2010 encrypts it', (book, password) => agileEncrypted(book, password, { name: 'SHA1', bits: 128 })],
  ['.xlsx under standard encryption', standardEncrypted],
  ['.xlsb under agile encryption', (book, password) => agileEncrypted(savedAs(book, 'xlsb'), password)],
  ['.xls under RC4', (book, password) => rc4Encrypted(savedAs(book, 'biff8'), password)],
  ['.xls under CryptoAPI, 40 bits', (book, password) => rc4Encrypted(savedAs(book, 'biff8'), password, 40)],
  ['.xls under CryptoAPI, 128 bits', (book, password) => rc4Encrypted(savedAs(book, 'biff8'), password, 128)],
])('%s', (_, encrypted) => {
  test("opens with Excel's built-in password", async () => {
    expect(await valuesOf(encrypted(await xlsx({ Rooms: ROOMS }), BUILT_IN))).toEqual(ROOMS);
  });

  test('is refused with another password', async () => {
    await expect(firstSheet(encrypted(await xlsx('x'), 'secret'))).rejects.toThrow('protected by a password');
  });
});

test('a file that asks for billions of rounds of hashing is refused at once', async () => {
  const bytes = agileEncrypted(await xlsx('x'), BUILT_IN, { declaredSpins: 4e9 });
  await expect(firstSheet(bytes)).rejects.toThrow('protected by a password');
});

test('an empty workbook under the built-in password is refused as empty', async () => {
  const bytes = agileEncrypted(await xlsx({ Rooms: [] }), BUILT_IN);
  await expect(firstSheet(bytes)).rejects.toThrow(/is empty.*built-in password/);
});
