import { readdirSync, readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { formatCell } from '../../src/support/address.ts';
import { displayedText } from '../../src/workbook/display.ts';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import { convertBytes, mapping, rows, xlsx } from '../support/convert.ts';
import { edited, prefixed, SHEET_PARTS, savedAs, zipOf } from '../support/forms.ts';

const hospital = readFileSync('samples/hospital.xlsx');

describe('the hospital sample gives the same totals', () => {
  const strict = (xml: string) =>
    xml
      .replaceAll(
        'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
        'http://purl.oclc.org/ooxml/spreadsheetml/main',
      )
      .replaceAll(
        'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
        'http://purl.oclc.org/ooxml/officeDocument/relationships',
      );
  const tables = () => {
    const { Sheets, SheetNames } = XLSX.read(hospital, { cellNF: true });
    return zipOf(
      Object.fromEntries(
        SheetNames.map((name) => [`export/${name}.csv`, XLSX.utils.sheet_to_csv(Sheets[name], { rawNumbers: true })]),
      ),
    );
  };

  test.each<[string, () => Buffer]>([
    ['with prefixed XML', () => prefixed(hospital)],
    ['as Strict XML', () => edited(hospital, /\.(xml|rels)$/, strict)],
    ['with inline strings', () => savedAs(hospital, 'xlsx')],
    ['as .xlsm', () => savedAs(hospital, 'xlsm')],
    ['as .xlsb', () => savedAs(hospital, 'xlsb')],
    ['as Excel 97', () => savedAs(hospital, 'biff8')],
    ['as Excel 95', () => savedAs(hospital, 'biff5')],
    ['as .ods', () => savedAs(hospital, 'ods')],
    ['as Excel 2003 XML', () => savedAs(hospital, 'xlml')],
    ['as a zip of exported tables', tables],
  ])('%s, whatever the file is called', async (_, bytes) => {
    const { report } = await convertBytes(bytes(), { only: [] }, 'program.dat');
    expect(report).toMatchObject({
      status: 'converted',
      totals: { rooms: 102, netArea: 19_442.5, grossArea: 30_397.4 },
    });
  });
});

describe('one table gives the same totals through one mapping', () => {
  const TABLE = rows(`
    Room | Qty | Area
    Café | 2 | 12.5
    Hall, large | 1 | 1204.25
    Total | 3 |`);
  const options = {
    only: [],
    mapping: mapping(
      'tables: [{ holds: spaces, sheets: Rooms, fields: { name: Room, quantity: Qty, unitArea: Area }, rows: [{ when: { name: Total }, is: total }] }]',
    ),
  };
  const text = (delimiter: string, end = '\r\n') =>
    TABLE.map(
      (row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + end,
    ).join('');
  const records = TABLE.slice(1).map(
    ([room, qty, area]) => `<Rooms><Room>${room}</Room><Qty>${qty}</Qty>${area ? `<Area>${area}</Area>` : ''}</Rooms>`,
  );
  const rule = '-----------------------------\r\n';

  test.each<[string, () => string | Buffer | Promise<Buffer>]>([
    [
      '.xlsx without cell references',
      async () =>
        edited(await xlsx({ Rooms: TABLE }), SHEET_PARTS, (xml) => xml.replace(/(<(?:c|row)) r="\w+"/g, '$1')),
    ],
    ['HTML', async () => savedAs(await xlsx({ Rooms: TABLE }), 'html')],
    ["Access's XML export", () => `<?xml version="1.0" encoding="UTF-8"?><dataroot>${records.join('')}</dataroot>`],
    [
      "Access's text export",
      () => TABLE.map((row) => row.map((cell) => (typeof cell === 'string' ? `"${cell}"` : cell)).join()).join('\r\n'),
    ],
    [
      "Access's formatted text export",
      () =>
        rule +
        TABLE.map((row) => `| ${row.map((cell) => String(cell ?? '').padEnd(12)).join(' | ')} |\r\n${rule}`).join(''),
    ],
    ...[',', ';', '\t', '|'].map((delimiter): [string, () => string] => [
      `text split by ${JSON.stringify(delimiter)}`,
      () => text(delimiter),
    ]),
    ['text with Mac line ends', () => text(',', '\r')],
    ['text with mixed line ends', () => text(',').replace('\r\n', '\n')],
    ['text with a sep= line', () => `sep=^\r\n${text('^')}`],
    ['text under titles with commas', () => `Clinic, phase 2\nRevised June 29, 2010\n\n${text(';')}`],
    ['text with ragged rows', () => text(',').replace('3,\r\n', '3\r\n').replace('12.5', '12.5,,')],
    ['text with decimal commas', () => text(';').replace('12.5', '12,5').replace('1204.25', '1.204,25')],
    ...['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) =>
      [true, false].map((addBOM): [string, () => Buffer] => [
        `${encoding} ${addBOM ? 'with' : 'without'} a mark`,
        () => iconv.encode(text('\t'), encoding, { addBOM }),
      ]),
    ),
  ])('%s', async (_, bytes) => {
    const { report, program } = await convertBytes(await bytes(), options, 'export.xls');
    expect(report).toMatchObject({ findings: [], totals: { rooms: 3, netArea: 1229.25 } });
    expect(program.environments.map(({ name }) => name.value)).toEqual(['Café', 'Hall, large']);
  });

  test('a mapping can fix the encoding and the delimiter', async () => {
    const fixed = mapping(
      'encoding: cp437\ndelimiter: "~"\ntables: [{ holds: spaces, fields: { name: Room, unitArea: Area } }]',
    );
    const { program } = await convertBytes(iconv.encode('Room~Area\nCafé, bar~12\n', 'cp437'), {
      mapping: fixed,
      only: [],
    });
    expect(program.environments[0].name.value).toBe('Café, bar');
  });
});

test.each([
  ['windows-1252', 'Bürofläche m²;Teeküche'],
  ['windows-1252', 'première;Salle d’été'],
  ['windows-1252', 'Møterom;Kjøkken på taket'],
  ['windows-1252', 'Baño;Recepción'],
  ['windows-1250', 'Kancelář;Šatna žáků'],
  ['windows-1250', 'Łazienka;Pokój gości'],
  ['windows-1250', 'Tárgyaló;Előtér'],
  ['windows-1251', 'Кабинет;Площадь'],
  ['shift_jis', '会議室;ロビー'],
  ['shift_jis', '室名;面積'],
])('text in %s is recognised from "%s"', async (encoding, line) => {
  const { sheets, assumedEncoding } = await readWorkbook(iconv.encode(`${line}\r\na;1\r\n`, encoding), 'a.csv');
  expect([assumedEncoding, sheets[0].rows[0].map((cell) => cell?.value).join(';')]).toEqual([encoding, line]);
});

test('UTF-8 with one stray byte is still UTF-8', async () => {
  const { sheets } = await readWorkbook(Buffer.concat([Buffer.from('Büro,m²,Café,'), Buffer.from([0xa0])]), 'a.csv');
  expect(sheets[0].rows[0].map(displayedText)).toEqual(['Büro', 'm²', 'Café', '\ufffd']);
});

test.each(readdirSync('samples').filter((name) => name.endsWith('.xlsx')))(
  'our reader agrees with SheetJS on %s',
  async (name) => {
    const bytes = readFileSync(`samples/${name}`);
    const theirs = XLSX.read(bytes, { cellDates: true, UTC: true });
    const { sheets } = await readWorkbook(bytes, name);
    expect(sheets.map((sheet) => sheet.name)).toEqual(theirs.SheetNames);
    for (const sheet of sheets) {
      const ours = sheet.rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => [
          [formatCell({ row, column }), [cell.value, displayedText(cell), cell.formula]],
        ]),
      );
      const cells = Object.entries<XLSX.CellObject>(theirs.Sheets[sheet.name]).filter(
        ([, cell]) => cell.v !== undefined,
      );
      const expected = cells.map(([address, { v, w, f }]) => [
        address,
        [v instanceof Date ? { date: v.toISOString().slice(0, 19) } : v, w, f],
      ]);
      expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(expected));
      expect(sheet.merges.length).toBe(theirs.Sheets[sheet.name]['!merges']?.length ?? 0);
    }
  },
);
