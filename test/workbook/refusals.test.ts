import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { convertBytes, flags, read, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { edited, SHEET_PARTS, savedAs, zipOf } from '../support/forms.ts';

const hospital = readFileSync('samples/hospital.xlsx');

function compoundFile(stream: string): Buffer {
  const container = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(container, stream, Buffer.from('0123456789'));
  return Buffer.from(XLSX.CFB.write(container, { type: 'buffer' }));
}

/** Sets a field of every compressed entry in a zip's directory. */
function declaring(zip: Buffer, offset: number, value: number): Buffer {
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf('PK\x01\x02'); at >= 0; at = copy.indexOf('PK\x01\x02', at + 4)) {
    if (copy.readUInt16LE(at + 10) === 8) copy.writeUInt32LE(value, at + offset);
  }
  return copy;
}

const [CHECKSUM, UNPACKED_SIZE] = [16, 24];

test.each<[string, () => Buffer | string | Promise<Buffer>, string, RegExp]>([
  ['no bytes', () => '', 'file-empty', /empty/],
  ['only delimiters', () => ',,\n,,\n', 'file-empty', /empty/],
  ['a workbook without cells', () => xlsx({ Rooms: [] }), 'file-empty', /empty/],
  ['an encrypted workbook', () => compoundFile('EncryptedPackage'), 'file-protected', /password/],
  [
    'an encrypted .ods',
    () =>
      edited(savedAs(hospital, 'ods'), /manifest\.xml/, (xml) =>
        xml.replace('</manifest:manifest>', '<manifest:encryption-data/>$&'),
      ),
    'file-protected',
    /password/,
  ],
  ['a PDF', () => '%PDF-1.7\n', 'file-unsupported', /a PDF/],
  ['an image', () => Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'file-unsupported', /an image/],
  ['a Word document', () => compoundFile('WordDocument'), 'file-unsupported', /document/],
  [
    'other binary data',
    () => Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37) % 256)),
    'file-unsupported',
    /unknown kind/,
  ],
  [
    'a zip with a PDF in it',
    () => zipOf({ 'a.csv': 'a,b', 'b.pdf': '%PDF-1.7' }),
    'file-unsupported',
    /^b\.pdf: .* a PDF/,
  ],
  ['half an .xlsx', () => hospital.subarray(0, hospital.length / 2), 'file-damaged', /cut off/],
  ['half an .xls', () => savedAs(hospital, 'biff8').subarray(0, 6000), 'file-damaged', /cut off/],
  ['half of Excel 2003 XML', () => savedAs(hospital, 'xlml').subarray(0, 20_000), 'file-damaged', /cut off/],
  ['half a page', () => '<html><table><tr><td>Room</td></tr><tr><td>Off', 'file-damaged', /cut off/],
  [
    'half of an Access export',
    () => '<?xml version="1.0"?><dataroot><Rooms><Room>A</Room></Rooms>',
    'file-damaged',
    /cut off/,
  ],
  ['a wrong checksum', () => declaring(hospital, CHECKSUM, 1), 'file-damaged', /checksum/],
  ['a zip that understates its size', () => declaring(hospital, UNPACKED_SIZE, 10), 'file-damaged', /too many bytes/],
  ['an open quotation mark', () => 'Room,Area\n"Office,12\nLab,30\n', 'A2 quote-unclosed', /quotation/],
  ['a file over 100 MB', () => Buffer.alloc(101 << 20, 'a'), 'limit-exceeded', /100 MB/],
  ['a zip over 1 GB unpacked', () => declaring(hospital, UNPACKED_SIZE, 300 << 20), 'limit-exceeded', /1 GB unpacked/],
  [
    '501 sheets',
    () =>
      Buffer.from(
        zipSync(Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.csv`, Buffer.from('a')]))),
      ),
    'limit-exceeded',
    /500 sheets/,
  ],
  ['over 5 million cells of text', () => `${'1,'.repeat(999)}1\n`.repeat(5001), 'limit-exceeded', /5 million/],
  ['a page of over 2 million cells', () => `<table>${'<td>1'.repeat(2_000_001)}`, 'limit-exceeded', /2 million/],
  [
    'a cell of .ods repeated a billion times',
    () =>
      edited(savedAs(hospital, 'ods'), /content\.xml/, (xml) =>
        xml.replace(
          /<table:table-row[^>]*>\s*<table:table-cell /,
          '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" ',
        ),
      ),
    'limit-exceeded',
    /5 million/,
  ],
])('%s is refused with its cause', async (_, bytes, code, message) => {
  const { report, files } = await convertBytes(await bytes());
  expect([report.status, flags(report)]).toEqual(['rejected', [code]]);
  expect(report.findings[0].message).toMatch(message);
  expect(files.every(({ name }) => name.startsWith('report.'))).toBe(true);
});

test('the limits on rooms and on nesting are named', async () => {
  const rooms = await read(
    'Room | Qty\nSeat | 100001',
    'tables: [{ holds: spaces, fields: { name: Room, quantity: Qty } }]',
  );
  expect(rooms.report.findings.map(({ message }) => message)).toEqual(['This is past the limit of 100,000 rooms.']);
  const chain = Array.from({ length: 40 }, (_, index) => `R${index + 1} | ${index ? `R${index}` : ''}`).join('\n');
  const nested = await read(`Room | In\n${chain}`, 'tables: [{ holds: spaces, fields: { name: Room, parent: In } }]');
  expect(nested.report.findings.map(({ message }) => message)).toEqual([
    'This is past the limit of 32 levels of nesting.',
  ]);
});

describe.each(['xlsx', 'biff8', 'xlsb', 'ods', 'xlml'] as const)('a damaged %s', (format) => {
  const whole = format === 'xlsx' ? hospital : savedAs(hospital, format);
  const position = fc.nat(whole.length - 1);

  test('that is cut off is refused, or gives the right area', () =>
    fc.assert(
      fc.asyncProperty(position, async (length) => {
        const { report } = await convertBytes(whole.subarray(0, length), { only: [] });
        if (report.status === 'converted') expect(report.totals.netArea).toBe(19_442.5);
        else expect(report.findings[0].severity).toBe('error');
      }),
      { numRuns: cases({ quick: 5, all: 20 }) },
    ));

  test('with changed bytes ends in a result or a refusal', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 8 }), async (changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at] = byte;
        expect((await convertBytes(bytes, { only: [] })).report.status).toMatch(/converted|needs-review|rejected/);
      }),
      { numRuns: cases({ quick: 6, all: 30 }) },
    ));
});

test('a sheet with changed XML ends in a result or a refusal', () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(),
      fc.nat(30),
      fc.constantFrom('', '<', '"', '9999999', '-1', '</c>', '<c>', 'ZZZZ', '&'),
      async (at, length, text) => {
        const bytes = edited(
          hospital,
          SHEET_PARTS,
          (xml) => xml.slice(0, at % xml.length) + text + xml.slice((at % xml.length) + length),
        );
        expect((await convertBytes(bytes, { only: ['program.ifc'] })).report.status).toMatch(
          /converted|needs-review|rejected/,
        );
      },
    ),
    { numRuns: cases({ quick: 12, all: 60 }) },
  ));
