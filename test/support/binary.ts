import { unzipSync } from 'fflate';
import { xlsx } from './convert.ts';
import { compound, longs, shorts, wide } from './encrypted.ts';
import { savedAs, zipOf } from './forms.ts';

// SheetJS writes no fonts, so these workbooks are put together record by record. Both hold the same:
//   A1 "Wing", bold and indented by 2    B1 12.5 as 0.00, struck    C1 "46", the 4 struck    D1 "121", the last 1 raised
//   A2 in a hidden row at level 2        A3 in a row of no height   B is hidden, and C has no width
// A second sheet is hidden.

const bytes = (...values: number[]) => Buffer.from(values);
const double = (value: number) => Buffer.from(Float64Array.of(value).buffer);

const biff = (type: number, ...fields: Buffer[]) => {
  const data = Buffer.concat(fields);
  return Buffer.concat([shorts(type, data.length), data]);
};
const bof = (kind: number) => biff(0x809, shorts(0x600, kind, 0, 0), longs(0, 0));
const EOF = biff(0x0a);

/** The formula `2*3` with a stored result, marked to be calculated on loading. */
export const xlsFormula = (result: number): Buffer =>
  biff(0x06, shorts(3, 0, 0), double(result), shorts(2), longs(0), shorts(7), bytes(0x1e, 2, 0, 0x1e, 3, 0, 0x05));

export function styledXls(...moreCells: Buffer[]): Buffer {
  const font = (flags = 0, weight = 400, script = 0) =>
    biff(0x31, shorts(200, flags, 0, weight, script, 0, 0), bytes(1, 0, 65));
  const xf = (fontIndex: number, format = 0, indent = 0) =>
    biff(0xe0, shorts(fontIndex, format, 0, 1, indent), Buffer.alloc(10));
  const text = (row: number, column: number, format: number, index: number) =>
    biff(0xfd, shorts(row, column, format), longs(index));
  const dimensions = biff(0x200, longs(0, 4), shorts(0, 4, 0));
  const rooms = Buffer.concat([
    bof(0x10),
    biff(0x7d, shorts(1, 1, 2000, 0, 1, 0)),
    biff(0x7d, shorts(2, 2, 0, 0, 0, 0)),
    dimensions,
    biff(0x208, shorts(1, 0, 1, 255, 0, 0, 0x122, 0)),
    biff(0x208, shorts(2, 0, 1, 0, 0, 0, 0x140, 0)),
    text(0, 0, 1, 0),
    biff(0xbd, shorts(0, 1, 2), longs((1250 << 2) | 3), shorts(1)),
    text(0, 2, 2, 1),
    text(0, 3, 0, 2),
    text(1, 0, 0, 0),
    text(2, 0, 0, 0),
    ...moreCells,
    // An embedded chart, with a cell of its own.
    bof(0x20),
    biff(0x203, shorts(0, 0, 2), double(1)),
    EOF,
    EOF,
  ]);
  const globals = (length: number) =>
    Buffer.concat([
      bof(5),
      // There is no font 4, so the raised one is 5.
      ...[font(), font(0, 700), font(8), font(), font(0, 400, 1)],
      ...[xf(0), xf(1, 0, 2), xf(2, 2)],
      biff(0x85, longs(length), bytes(0, 0, 1, 0, 65)),
      biff(0x85, longs(length + rooms.length), bytes(1, 0, 1, 0, 66)),
      // "Wing" goes on in the next record, in wide characters.
      biff(0xfc, longs(3, 3), shorts(4), bytes(0), Buffer.from('Wi')),
      biff(0x3c, bytes(1), wide('ng'), shorts(2), bytes(8), shorts(1), Buffer.from('46'), shorts(1, 0)),
      biff(0x3c, shorts(3), bytes(9), shorts(1), wide('121'), shorts(2, 5)),
      EOF,
    ]);
  return compound({ Workbook: Buffer.concat([globals(globals(0).length), rooms, bof(0x10), dimensions, EOF]) });
}

const brt = (type: number, ...fields: Buffer[]) => {
  const data = Buffer.concat(fields);
  return Buffer.concat([type < 128 ? bytes(type) : bytes((type & 127) | 128, type >> 7), bytes(data.length), data]);
};
const counted = (text: string) => Buffer.concat([longs(text.length), wide(text)]);

export async function styledXlsb(): Promise<Buffer> {
  const font = (flags = 0, weight = 400, script = 0) =>
    brt(43, shorts(200, flags, weight, script), Buffer.alloc(13), counted('A'));
  const xf = (fontIndex: number, format = 0, indent = 0) =>
    brt(47, shorts(0, format, fontIndex, 0, 0), bytes(0, indent), longs(0));
  const row = (index: number, height: number, flags: number) =>
    brt(0, longs(index, 0), shorts(height), bytes(0, flags, 0), longs(0));
  const parts = unzipSync(savedAs(await xlsx({ A: 'x', B: 'x' }), 'xlsb'));
  const types = Buffer.from(parts['[Content_Types].xml']).toString();
  const links = Buffer.from(parts['xl/_rels/workbook.bin.rels']).toString();
  const sharedStrings = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings';
  return zipOf({
    ...parts,
    '[Content_Types].xml': types.replace(
      '</Types>',
      '<Override PartName="/xl/strings.bin" ContentType="application/vnd.ms-excel.sharedStrings"/>$&',
    ),
    'xl/_rels/workbook.bin.rels': links.replace(
      '</Relationships>',
      `<Relationship Id="s" Type="${sharedStrings}" Target="strings.bin"/>$&`,
    ),
    'xl/workbook.bin': Buffer.concat([
      brt(156, longs(0, 1), counted('rId1'), counted('A')),
      brt(156, longs(1, 2), counted('rId2'), counted('B')),
    ]),
    'xl/styles.bin': Buffer.concat([
      ...[font(), font(0, 700), font(8), font(0, 400, 1)],
      ...[brt(626, longs(1)), xf(1), brt(627)],
      ...[brt(617, longs(3)), xf(0), xf(1, 0, 2), xf(2, 2), brt(618)],
    ]),
    'xl/strings.bin': Buffer.concat([
      brt(19, bytes(0), counted('Wing')),
      brt(19, bytes(1), counted('46'), longs(1), shorts(1, 0)),
      brt(19, bytes(1), counted('121'), longs(1), shorts(2, 3)),
    ]),
    'xl/worksheets/sheet1.bin': Buffer.concat([
      brt(60, longs(1, 1, 2000, 0), shorts(1)),
      brt(60, longs(2, 2, 0, 0), shorts(0)),
      ...[row(0, 300, 0), brt(7, longs(0, 1, 0)), brt(5, longs(1, 2), double(12.5))],
      ...[brt(7, longs(2, 2, 1)), brt(18, longs(0, 2))],
      ...[row(1, 300, 0x12), brt(7, longs(0, 0, 0)), row(2, 0, 0x20), brt(7, longs(0, 0, 0))],
    ]),
  });
}
