import { describe, expect, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { displayedText } from '../../src/workbook/display.ts';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import { type AccessTable, accessDatabase, DELETED, MOVED } from '../support/access.ts';

const ROOMS: AccessTable = {
  name: 'Rooms',
  columns: { Room: 'text', 'Area m2': 'double' },
  slots: [
    ['Office', 12],
    ['Lab', 9.375],
  ],
};

async function read(bytes: Buffer) {
  const { sheets, remarks } = await readWorkbook(bytes, 'rooms');
  const records = sheets.map(({ name, rows }) => [name, rows.slice(1).map((row) => row.map((cell) => cell?.value))]);
  return { tables: Object.fromEntries(records), remarks: remarks.map(({ code, message }) => [code, message]) };
}

describe('a database', () => {
  test('has the records that moved, and not those that were deleted', async () => {
    const slots = [
      ['Office', 12],
      { flags: DELETED, values: ['Deleted in place', 1] },
      { flags: MOVED, movedTo: 3 },
      { flags: DELETED, values: ['Moved', 2] },
      { flags: MOVED | DELETED, movedTo: 5 },
      { flags: DELETED, values: ['Moved, then deleted', 3] },
      { flags: MOVED, movedTo: 7 },
      { flags: MOVED | DELETED, movedTo: 8 },
      { flags: DELETED, values: ['Moved twice', 4] },
    ];
    const bytes = accessDatabase([{ ...ROOMS, slots }]);
    expect(await read(bytes)).toEqual({
      tables: {
        Rooms: [
          ['Office', 12],
          ['Moved', 2],
          ['Moved twice', 4],
        ],
      },
      remarks: [],
    });
    expect(bytes.equals(accessDatabase([{ ...ROOMS, slots }]))).toBe(true);
  });

  test('that is encoded says when it gives more records than it counts', async () => {
    const slots = [...ROOMS.slots, { flags: DELETED, values: ['Deleted', 1] }];
    expect((await read(accessDatabase([ROOMS], [], true))).remarks).toEqual([]);
    expect((await read(accessDatabase([{ ...ROOMS, slots }], [], true))).remarks).toEqual([
      ['records-deleted', 'The table counts 2 records, but 3 were read. Some may be deleted ones.'],
    ]);
  });

  test('has no deleted table, and no deleted link', async () => {
    const bytes = accessDatabase([{ ...ROOMS, name: '~TMPCLP1' }, ROOMS], [{ name: '~TMPCLP2', database: 'old.mdb' }]);
    expect(await read(bytes)).toEqual({ tables: { Rooms: ROOMS.slots }, remarks: [] });
  });

  test.each([
    [{ database: 'P:\\Annex_be.accdb' }, 'P:\\Annex_be.accdb'],
    [{ database: 'P:\\Lists', connect: 'Text;HDR=YES', foreignName: 'annex#csv' }, 'P:\\Lists\\annex.csv'],
    [{ type: 4, connect: 'DSN=Estates;UID=ann;PWD=secret' }, 'Estates'],
  ])('names where a linked table is: %j', async (link, source) => {
    const links = [{ name: 'Annex', ...link }];
    const { report } = await convert(
      { name: 'a.accdb', modified: new Date(0), bytes: accessDatabase([ROOMS], links) },
      { only: [] },
    );
    expect(report.status).toBe('needs-review');
    expect(report.findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'table-linked', message: `The table "Annex" was not read: it is a link to ${source}.` },
    ]);
    await expect(read(accessDatabase([], links))).rejects.toMatchObject({
      findings: [{ code: 'tables-elsewhere', message: expect.stringContaining(`links to ${source}.`) }],
    });
  });

  test.each([
    ['<div>Needs <strong>north light</strong> &amp; a&nbsp;sink</div>', 'Needs north light & a sink'],
    ['<div>120</div>\r\n\r\n<div>100<br>80</div>', '120\n100\n80'],
    ['<ul>\r\n <li>Sink</li>\r\n <li><font color=red>Kiln\r\nvent</font></li></ul>', 'Sink\nKiln vent'],
    ['<div><s>4</s>6</div>', '6'],
    ['Typed\r\nbefore, < 5', 'Typed\nbefore, < 5'],
  ])('shows the rich text %j without its markup, and plain text as it is', async (html, text) => {
    const properties = { Rich: { TextFormat: 1 }, Plain: { TextFormat: 0 } };
    const notes: AccessTable = {
      name: 'Notes',
      columns: { Rich: 'memo', Plain: 'memo' },
      slots: [[html, html]],
      properties,
    };
    expect((await read(accessDatabase([notes]))).tables.Notes).toEqual([[text, html]]);
  });

  test('tells of a field with several values, not of an attachment, and does not guess a calculated one', async () => {
    const table: AccessTable = {
      name: 'Rooms',
      columns: { Total: 'double', Users: 'complex', Photos: 'complex' },
      slots: [[5, 1, 1]],
      properties: { Total: { Expression: '[A]*[B]' }, Users: { AllowMultipleValues: 1 } },
    };
    expect(await read(accessDatabase([table]))).toEqual({
      tables: { Rooms: [[{ error: '#CALCULATED!' }]] },
      remarks: [['field-multivalued', 'The field "Users" can hold several values in a record, and was not read.']],
    });
  });
});

describe('an XML export', () => {
  const xml = (records: string, schema = '') => Buffer.from(`<root>${schema}<dataroot>${records}</dataroot></root>`);
  const column = (texts: string[]) => texts.map((text) => `<Rooms><F>${text}</F></Rooms>`).join('');
  const declared = (type: string, inner = '') =>
    `<xsd:schema><xsd:element name="Rooms"><xsd:element name="F" od:jetType="${type}">${inner}</xsd:element></xsd:element></xsd:schema>`;

  test.each([
    [['48', '9.375', '1.5E-02'], '', [48, 9.375, 0.015]],
    [['007', '1.5'], '', ['007', '1.5']],
    [['1.9', '1.10'], '', ['1.9', '1.10']],
    [['1.125', '12,5'], '', ['1.125', '12,5']],
    [['1.101', '1.102'], declared('text'), ['1.101', '1.102']],
    [['9.500'], declared('decimal'), [9.5]],
  ])('reads %j by the kind of its field', async (texts, schema, values) => {
    const [{ rows }] = (await readWorkbook(xml(column(texts), schema), 'rooms')).sheets;
    expect(rows.slice(1).map(([cell]) => cell.value)).toEqual(values);
    expect(rows.slice(1).map(([cell]) => displayedText(cell))).toEqual(texts);
  });

  test('never takes 9.375 for 9375', async () => {
    const records = ROOMS.slots.map(
      (slot) => `<Rooms><Room>${slot[0]}</Room><Area_x0020_m2>${slot[1]}</Area_x0020_m2></Rooms>`,
    );
    const { report } = await convert(
      { name: 'a.xml', modified: new Date(0), bytes: xml(records.join('')) },
      { only: [] },
    );
    expect([report.status, report.totals.netArea]).toEqual(['converted', 21.375]);
  });

  test('loses the markup of rich text, unless its schema calls the field plain', async () => {
    const records = column(['&lt;div&gt;A &amp;amp; B&lt;/div&gt;']);
    const plain = declared('memo', '<od:fieldProperty name="TextFormat" type="2" value="0"/>');
    expect((await read(xml(records))).tables.Rooms).toEqual([['A & B']]);
    expect((await read(xml(records, plain))).tables.Rooms).toEqual([['<div>A &amp; B</div>']]);
  });

  test('gives several values a line each, keeps nested records apart, and has no deleted table', async () => {
    const users = '<Users><Value>Staff</Value></Users>\n<Users><Value>Pupils</Value></Users>';
    const nested = '<Needs><Value>300</Value><Unit>lux</Unit></Needs>';
    const deleted = '<_x007E_TMPCLP1><Room>Old</Room></_x007E_TMPCLP1>';
    expect((await read(xml(`<Rooms><Room>Lab</Room>${users}${nested}</Rooms>${deleted}`))).tables).toEqual({
      Rooms: [['Lab', 'Staff\nPupils']],
      Needs: [['300', 'lux']],
    });
  });
});
