import { crc32 } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Findings } from '../../src/findings/findings.ts';
import { cellText } from '../../src/sheets/cell-text.ts';
import { deflatePiece } from '../../src/sheets/deflate.ts';
import { FittedText } from '../../src/sheets/fitted-text.ts';
import { RowWriter } from '../../src/sheets/row-writer.ts';
import { shareDeflating } from '../../src/sheets/shared-deflating.ts';
import { buildWorkbook } from '../../src/sheets/streamed-book.ts';
import { addSheet, type OutputSheet, writeTables } from '../../src/sheets/write-workbook.ts';
import { ZipWriter } from '../../src/sheets/zip-writer.ts';
import { SAVED } from '../support/programs.ts';

const gridsOf = (bytes: Buffer) =>
  Object.fromEntries(
    Object.entries(XLSX.read(bytes).Sheets).map(([name, sheet]) => [
      name,
      XLSX.utils.sheet_to_json(sheet, { header: 1 }),
    ]),
  );

async function written(sheet: Omit<OutputSheet, 'name'>, rowsPerSheet?: number) {
  const findings = new Findings();
  const to = { file: 'a.xlsx', timestamp: SAVED, findings };
  const bytes = await writeTables([{ name: 'Data', ...sheet }], to, rowsPerSheet);
  const part = (path: string) => strFromU8(unzipSync(bytes)[path]);
  return { bytes, part, messages: findings.list().map(({ message }) => message) };
}

test('a cell keeps its type, and a row has no cell where it has no value', async () => {
  const rows = [
    ['007', 7.5, true],
    [undefined, 0, false, '007'],
  ];
  const { bytes, part } = await written({ columns: ['A', 'B', 'C'].map((title) => ({ title })), rows });
  expect(gridsOf(bytes).Data.slice(1)).toEqual(rows);
  expect(part('xl/worksheets/sheet1.xml')).toMatch(
    /<\/row><row r="3"><c r="B3"><v>0<\/v><\/c><c r="C3" t="b"><v>0<\/v><\/c><c r="D3" t="s"><v>3<\/v><\/c><\/row><\/sheetData>/,
  );
});

test('a sheet has a bold, frozen header, and its columns their widths, colours and formats', async () => {
  const columns = [
    { title: 'A', fill: 'FFCC99' },
    { title: 'A title of twenty...', format: '0.0' },
    { title: 'x'.repeat(50) },
    { title: 'D', width: 5 },
  ];
  const { bytes } = await written({ columns, rows: [[1, 2, 3, 4]], tab: '112233' });
  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  const [sheet] = book.worksheets;
  const solid = (argb: string) => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } });
  expect(book).toMatchObject({ creator: 'ufpor', lastModifiedBy: 'ufpor', created: SAVED, modified: SAVED });
  expect([sheet.views, sheet.properties]).toMatchObject([
    [{ state: 'frozen', ySplit: 1 }],
    { tabColor: { argb: 'FF112233' } },
  ]);
  expect(sheet.columns.map(({ width }) => width)).toEqual([12, 23, 40, 5]);
  expect(sheet.getCell('D1').style).toMatchObject({
    font: { name: 'Calibri', size: 11, bold: true },
    fill: solid('FFD9DEE3'),
    alignment: { vertical: 'middle' },
  });
  expect([sheet.getCell('A2').fill, sheet.getCell('B2').numFmt]).toEqual([solid('FFFFCC99'), '0.0']);
  expect([sheet.getCell('B2').fill, sheet.getCell('C2').style]).toEqual([{ type: 'pattern', pattern: 'none' }, {}]);
});

test('a drop-down only warns, and goes on for 5,000 empty rows', async () => {
  const columns = [{ title: 'A' }, { title: 'Kinds', choices: 'Kinds', namedRows: 2 }];
  const { bytes, part } = await written({ columns, rows: [[1], [2]] });
  const rules = part('xl/worksheets/sheet1.xml').match(/<dataValidation .*?<\/dataValidation>/g) ?? [];
  expect(rules).toHaveLength(1);
  for (const piece of [
    'type="list"',
    'allowBlank="1"',
    'showErrorMessage="1"',
    'errorStyle="warning"',
    'error="This value is not in the list."',
    'sqref="B2:B5003"',
    '<formula1>Kinds<',
  ])
    expect(rules[0]).toContain(piece);
  expect(XLSX.read(bytes).Workbook?.Names).toMatchObject([
    { Name: 'Kinds', Ref: expect.stringMatching(/^'?Data'?!\$B\$2:\$B\$3$/) },
  ]);
});

test.each([
  [0, { Data: [] }],
  [2, { Data: [1, 2] }],
  [3, { Data: [1, 2], 'Data 2': [3] }],
  [5, { Data: [1, 2], 'Data 2': [3, 4], 'Data 3': [5] }],
])('%i rows, in sheets that hold a header and two', async (count, expected) => {
  const rows = Array.from({ length: count }, (_, at) => [at + 1]);
  const { bytes, part, messages } = await written({ columns: [{ title: 'N', choices: 'List' }], rows }, 3);
  const sheets = Object.entries(expected).map(([name, values]) => [name, [['N'], ...values.map((value) => [value])]]);
  expect(gridsOf(bytes)).toEqual(Object.fromEntries(sheets));
  expect(part('xl/worksheets/sheet1.xml')).toContain('sqref="A2:A3"');
  const overflow = `The sheet Data of a.xlsx needs ${count + 1} rows, more than Excel holds. It goes on in "Data 2".`;
  expect(messages).toEqual(count > 2 ? [overflow] : []);
});

describe('beyond the first thousand texts', () => {
  const distinct = (prefix: string, count: number) => Array.from({ length: count }, (_, at) => `${prefix}${at}`);

  /** The cells of these texts, after a thousand others. */
  async function cellsOf(texts: string[]) {
    const rows = [...distinct('early', 1000), ...texts].map((text) => [text]);
    const xml = (await written({ columns: [{ title: 'Text' }], rows })).part('xl/worksheets/sheet1.xml');
    const cells = [...xml.matchAll(/<c r="A\d+" (.*?)<\/c>/g)].map(([, cell]) => cell);
    expect(cells).toHaveLength(1 + rows.length);
    return cells.slice(1000);
  }
  const shared = (index: number) => `t="s"><v>${index}</v>`;
  const inline = (text: string) => `t="inlineStr"><is><t xml:space="preserve">${text}</t></is>`;

  test('a text stands in its cell until it has come eight times', async () => {
    expect(await cellsOf([' <late> & _x0041_', 'early0', ...Array(9).fill('often')])).toEqual([
      shared(1000),
      inline(' &lt;late&gt; &amp; _x005F_x0041_'),
      shared(1),
      ...Array(7).fill(inline('often')),
      shared(1001),
      shared(1001),
    ]);
  });

  test.each([
    [1999, shared(1001)],
    [2000, inline('often')],
  ])('its count after %i other texts gives %s', async (count, last) => {
    const cells = await cellsOf([...Array(7).fill('often'), ...distinct('other', count), 'often']);
    expect(cells.at(-1)).toBe(last);
  });
});

test("plain rows and exceljs's own can take turns, also in a sheet without a header", async () => {
  const bytes = await buildWorkbook(SAVED, (book) => {
    for (const sheet of [
      Object.assign(book.addWorksheet('Bare'), { columns: [{ width: 30 }] }),
      addSheet(book, { columns: [{ title: 'H' }] }, 'Headed'),
    ]) {
      const writer = new RowWriter(sheet);
      writer.startRow(1);
      writer.addCell(0, 'plain', '');
      writer.addCell(1, undefined, writer.styleOf({ numFmt: '0.0' }));
      writer.endRow();
      const row = writer.fullRow(2);
      row.getCell(1).value = 'full';
      row.commit();
      sheet.commit();
    }
  });
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(bytes);
  for (const [at, sheet] of worksheets.entries()) {
    expect(['A2', 'B2', 'A3'].map((cell) => sheet.getCell(cell).value)).toEqual(['plain', null, 'full']);
    expect([sheet.getCell('B2').numFmt, sheet.getColumn(1).width, sheet.properties.tabColor]).toEqual([
      '0.0',
      [30, 12][at],
      undefined,
    ]);
    const xml = strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${at + 1}.xml`]);
    expect(xml.match(/<cols>|<sheetData>|<row r="[23]"/g)).toEqual([
      '<cols>',
      '<sheetData>',
      '<row r="2"',
      '<row r="3"',
    ]);
  }
});

test.each([
  ['tab\tand\nline é', 'tab\tand\nline é'],
  ['a\rb\x1f\x7f\uffff', 'a_x000D_b_x001F__x007F__xFFFF_'],
  ['_x00e9_ _x00_ _xGGGG_ a_b', '_x005F_x00e9_ _x00_ _xGGGG_ a_b'],
])('the text %j is stored as %j', (text, stored) => {
  expect(cellText(text)).toBe(stored);
});

test('a cell holds 32,767 characters', () => {
  expect([32_767, 32_768].map((length) => cellText('x'.repeat(length)).slice(32_765))).toEqual(['xx', 'x…']);
});

test('a zip holds its parts whole, under plain paths, with the date of 1 January 1980', async () => {
  const zip = new ZipWriter();
  const part = zip.open('/a/b.txt');
  for (const piece of ['é', 'x'.repeat(600_000), Uint8Array.of(65)]) part.write(piece);
  part.end();
  zip.add('c/d.txt', 'd');
  const bytes = await zip.finish();
  const parts = Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]);
  expect(parts).toEqual([
    ['a/b.txt', `é${'x'.repeat(600_000)}A`],
    ['c/d.txt', 'd'],
  ]);
  // The time, and then the date as 0 years, month 1 and day 1 in 7, 4 and 5 bits.
  expect([bytes.readUInt16LE(10), bytes.readUInt16LE(12)]).toEqual([0, 0b0000000_0001_00001]);
});

test('a second core is offered each full piece of half a megabyte but the last, and may decline it', async () => {
  const offered: number[] = [];
  const zipped = () => {
    const zip = new ZipWriter();
    const part = zip.open('a.txt');
    for (const letter of 'abcde') part.write(letter.repeat(2 ** 18));
    part.end();
    return zip.finish();
  };
  const alone = await zipped();
  onTestFinished(() => shareDeflating(undefined));
  shareDeflating((piece) =>
    offered.push(piece.length) === 1 ? Promise.resolve(deflatePiece(piece, false)) : undefined,
  );
  expect([(await zipped()).equals(alone), offered]).toEqual([true, [2 ** 19, 2 ** 19]]);
  // The header gives the method, 8, and the directory the checksum and the size.
  const [entry, text] = [alone.lastIndexOf('PK\x01\x02'), [...'abcde'].map((each) => each.repeat(2 ** 18)).join('')];
  expect([alone.readUInt16LE(8), alone.readUInt32LE(entry + 16), alone.readUInt32LE(entry + 24)]).toEqual([
    8,
    crc32(text),
    text.length,
  ]);
});

describe('fitted text', () => {
  const fitting = () => {
    const findings = new Findings();
    const said = () => findings.list().map(({ cell, message }) => `${cell} ${message}`);
    return { fitted: new FittedText('a.xlsx', findings), said };
  };

  test('is cut only when it is too long', () => {
    const { fitted, said } = fitting();
    expect([fitted.cut('abcd', 4), fitted.cut('abcde', 4, { cell: 'A2' })]).toEqual(['abcd', 'abc…']);
    expect(said()).toEqual(['A2 a.xlsx cannot hold "abcde" as it is, and says "abc…".']);
  });

  test('has a placeholder where it is missing', () => {
    const { fitted, said } = fitting();
    expect(['Lab', undefined].map((text) => fitted.required(text, 'None', 'a name', 'name'))).toEqual(['Lab', 'None']);
    expect(said()).toEqual(['undefined a.xlsx needs a name, which the source lacks. It says "None".']);
  });

  test('gets more of the hash of its id until it is unique', () => {
    // The SHA-256 of "abc" starts with ba7816.
    const { fitted, said } = fitting();
    const nameOf = fitted.keys(10);
    const names = ['Lab', 'LAB', 'Lab', '0123456789', '0123456789x'].map((text) => nameOf(text, 'abc'));
    expect(names).toEqual(['Lab', 'LAB ~ba78', 'Lab ~ba781', '0123456789', '012… ~ba78']);
    expect(said()).toHaveLength(3);
  });
});
