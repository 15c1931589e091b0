import { expect, test } from 'vitest';
import { displayedText } from '../../src/workbook/display.ts';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import { read, xlsx } from '../support/convert.ts';
import { edited, prefixed, SHEET_PARTS, savedAs } from '../support/forms.ts';

const PLAIN = 'tables: [{ holds: spaces, fields: { name: Room, unitArea: Area } }]';
const firstSheet = async (bytes: Uint8Array) => (await readWorkbook(bytes, 'a.xlsx')).sheets[0];
const withCells = async (cells: string) =>
  edited(await xlsx('x'), SHEET_PARTS, (xml) =>
    xml.replace(/<sheetData>.*<\/sheetData>/, `<sheetData><row>${cells}</row></sheetData>`),
  );

test('cells keep their style, and the sheet its outline and what it hides', async () => {
  const bytes = await xlsx({ Rooms: 'a | b\nc', Old: 'x' }, (sheet, book) => {
    sheet.getCell('A1').style = { font: { bold: true, strike: true }, alignment: { indent: 2 } };
    Object.assign(sheet.getRow(2), { hidden: true, outlineLevel: 2 });
    sheet.getColumn(2).hidden = true;
    book.worksheets[1].state = 'veryHidden';
  });
  const [sheet, old] = (await readWorkbook(bytes, 'a.xlsx')).sheets;
  expect(sheet.rows[0][0].style).toEqual({ bold: true, struck: true, indent: 2 });
  expect([[...sheet.rowStates], [...sheet.hiddenColumns], sheet.hidden, old.hidden]).toEqual([
    [[1, { hidden: true, outlineLevel: 2 }]],
    [1],
    false,
    true,
  ]);
});

test.each([false, true])('a date is the same day with date1904 %s', async (date1904) => {
  const bytes = await xlsx({ Rooms: [[new Date('2021-03-04T10:10:10Z')]] }, (_, book) =>
    Object.assign(book.properties, { date1904 }),
  );
  expect((await firstSheet(bytes)).rows[0][0].value).toEqual({ date: '2021-03-04T10:10:10' });
});

test('an empty cell still counts for the position of a cell without a reference', async () => {
  const sheet = await firstSheet(await withCells('<c r="A1" s="0"/><c r="B1" s="0"/><c><v>7</v></c>'));
  expect(Object.keys(sheet.rows[0])).toEqual(['2']);
});

test('a shared formula is moved to each of its cells', async () => {
  const sheet = await firstSheet(
    await withCells(
      '<c><f t="shared" si="0" ref="A1:B1">SUM(A2:A$9)+$C2&amp;"A1"</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c>',
    ),
  );
  expect(sheet.rows[0][1].formula).toBe('SUM(B2:B$9)+$C2&"A1"');
});

test('escapes and characters beyond the basic plane are decoded, and phonetic guides dropped', async () => {
  const sheet = await firstSheet(
    await withCells('<c t="inlineStr"><is><t>&#x1F9CA;&amp;lt;_x000A__x005F_x000A_</t><rPh><t>ア</t></rPh></is></c>'),
  );
  expect(sheet.rows[0][0].value).toBe('🧊&lt;\n_x000A_');
});

test('no XML entity is expanded', async () => {
  const declared = '<!DOCTYPE worksheet [<!ENTITY big "boom"><!ENTITY file SYSTEM "package.json">]><worksheet';
  const bytes = edited(await withCells('<c t="inlineStr"><is><t>&big;&file;</t></is></c>'), SHEET_PARTS, (xml) =>
    xml.replace('<worksheet', declared),
  );
  const outcome = await firstSheet(bytes).then(
    (sheet) => sheet.rows[0][0].value,
    (refusal) => refusal.findings[0].code,
  );
  expect(['&big;&file;', 'file-damaged']).toContain(outcome);
});

test('a link out of the workbook is not followed', async () => {
  const bytes = edited(await xlsx('a'), /workbook\.xml\.rels/, (xml) =>
    xml.replace('Target="worksheets/sheet1.xml"', 'Target="package.json" TargetMode="External"'),
  );
  await expect(firstSheet(bytes)).rejects.toThrow('its sheet "Rooms" is missing');
});

test.each(['xlsx', 'biff8', 'xlsb', 'ods'] as const)(
  'room numbers stay as they are shown: 1.10 and 007, in %s',
  async (format) => {
    const bytes = await xlsx('No | Room | Area\n1.1 | A | 1\n1.1 | B | 1\n7 | C | 1', (sheet) => {
      sheet.getCell('A3').numFmt = '0.00';
      sheet.getCell('A4').numFmt = '000';
    });
    const { model, flags } = await read(
      format === 'xlsx' ? bytes : savedAs(bytes, format),
      'tables: [{ holds: spaces, fields: { number: No, name: Room, unitArea: Area } }]',
    );
    expect([model.rooms.map(({ number }) => number), flags]).toEqual([['1.1', '1.10', '007'], []]);
  },
);

test('prefixed XML is read by local names', async () => {
  expect((await read(prefixed(await xlsx('Room | Area\nOffice | 12')), PLAIN)).lines).toEqual(['Office 1×12']);
});

test('a drop-down on whole columns and formatted empty rows add no cells', async () => {
  const empty = Array.from(
    { length: 50_000 },
    (_, index) => `<row r="${index + 3}" s="0" customFormat="1"><c r="A${index + 3}" s="0"/></row>`,
  ).join('');
  const validation =
    '<dataValidations><dataValidation type="list" sqref="A1:XFD1048576"><formula1>"a,b"</formula1></dataValidation></dataValidations>';
  const sheet = await firstSheet(
    edited(await xlsx('Room | Area\nOffice | 12'), SHEET_PARTS, (xml) =>
      xml.replace('</sheetData>', `${empty}</sheetData>${validation}`),
    ),
  );
  expect([sheet.rows.length, sheet.rowStates.size]).toEqual([2, 0]);
});

test('zero, blank, an error and a formula without a result stay distinct', async () => {
  const sheet = await firstSheet(
    await withCells(
      '<c><f>1-1</f><v>0</v></c><c/><c t="e"><f>X</f><v>#REF!</v></c><c><f>A1+1</f></c><c t="str"><f>""</f><v></v></c>',
    ),
  );
  expect(Array.from(sheet.rows[0], (cell) => cell?.value)).toEqual([
    0,
    undefined,
    { error: '#REF!' },
    { formula: 'A1+1' },
  ]);
});

test('an error and a formula without a result are findings, never 0', async () => {
  const { lines, flags } = await read(
    {
      Rooms: [
        ['Room', 'Area'],
        ['A', { error: '#REF!' }],
        ['B', { formula: 'B4*2' }],
        ['C', 5],
      ],
    },
    PLAIN,
  );
  expect(lines).toEqual(['A 1×?', 'B 1×?', 'C 1×5']);
  expect(flags).toEqual(['B2 cell-error', 'B3 formula-uncalculated', 'A2 area-missing', 'A3 area-missing']);
});

test('the 0 that a program stores for a formula that it cannot calculate is no result', async () => {
  const stored = await withCells('<c><f>2*3</f><v>0</v></c>');
  const sheet = await firstSheet(
    edited(stored, /workbook\.xml$/, (xml) => xml.replace('<calcPr', '<calcPr fullCalcOnLoad="1"')),
  );
  expect(sheet.rows[0][0].value).toEqual({ formula: '2*3' });
});

test('rich text is one text, a merged label covers its range, and a merged number counts once', async () => {
  const bytes = await xlsx('Department | Room | Area\nFood | Kitchen | 30\n | Servery |', (sheet) => {
    sheet.getCell('B2').value = { richText: [{ text: 'Kit', font: { bold: true } }, { text: 'chen' }] };
    for (const range of ['A2:A3', 'C2:C3', 'E5:F9']) sheet.mergeCells(range);
  });
  const { lines, flags } = await read(
    bytes,
    'tables: [{ holds: spaces, fields: { department: Department, name: Room, unitArea: Area } }]',
  );
  expect([lines, flags]).toEqual([['Food/Kitchen 1×30', 'Food/Servery 1×0'], ['C2 number-merged']]);
});

test('decimal commas do not win the guess of the delimiter', async () => {
  expect((await read(Buffer.from('Room;Area\nOffice;12,5\nLab;30,0\n'), PLAIN)).lines).toEqual([
    'Office 1×12.5',
    'Lab 1×30',
  ]);
});

test('cells of delimited text stay text', async () => {
  const sheet = await firstSheet(Buffer.from('1.10,007,="0042",1E5,TRUE\n'));
  expect(sheet.rows[0].map(displayedText)).toEqual(['1.10', '007', '0042', '1E5', 'TRUE']);
});

test('what looks like a cell in a comment or in text is none', async () => {
  const fake = '<c r="C1"><v>9</v></c>';
  const sheet = await firstSheet(
    await withCells(
      `<c r="A1"><v>1</v></c><!-- ${fake} --><c r="B1" t="inlineStr"><is><t><![CDATA[${fake}]]></t></is></c>`,
    ),
  );
  expect(sheet.rows[0].map(({ value }) => value)).toEqual([1, fake]);
});
