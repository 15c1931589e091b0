import { expect, test } from 'vitest';
import { convertBytes } from '../support/convert.ts';
import { zipOf } from '../support/forms.ts';
import { sheetsOf, shown } from '../support/sheets.ts';

const TYPE = 'application/vnd.oasis.opendocument.spreadsheet';
const body = (tables: string, styles: string) =>
  `<office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body>`;
const ods = (tables: string, styles = '', named = '') =>
  zipOf({
    'META-INF/manifest.xml': `<manifest media-type="${TYPE}"/>`,
    'styles.xml': `<office:document-styles><office:styles>${named}</office:styles></office:document-styles>`,
    'content.xml': `<office:document-content>${body(tables, styles)}</office:document-content>`,
  });
const table = (rows: string, attributes = 'table:name="Rooms"') => `<table:table ${attributes}>${rows}</table:table>`;
const row = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const cell = (content: string, attributes = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
const p = (content: string) => `<text:p>${content}</text:p>`;
const text = (content: string, attributes = '') => cell(p(content), `office:value-type="string" ${attributes}`);
const float = (value: number) => `office:value-type="float" office:value="${value}"`;
const style = (name: string, family: string, properties: string, attributes = '') =>
  `<style:style style:name="${name}" style:family="${family}" ${attributes}>${properties}</style:style>`;
const span = (name: string, content: string) => `<text:span text:style-name="${name}">${content}</text:span>`;
const STRUCK = '<style:text-properties style:text-line-through-style="solid"/>';
const SPANS =
  style('struck', 'text', STRUCK) + style('raised', 'text', '<style:text-properties style:text-position="33% 58%"/>');

test.each<[string, string, unknown]>([
  ['a picture', cell(`${p('Kiln')}<draw:frame><draw:image><text:p/></draw:image></draw:frame>`), 'Kiln'],
  ['a callout', cell(`<draw:custom-shape>${p('Check')}</draw:custom-shape>${p('Kiln')}`), 'Kiln'],
  ['a comment', cell(`<office:annotation><dc:date>2020</dc:date>${p('Why?')}</office:annotation>${p('Kiln')}`), 'Kiln'],
  ['a frame inside its text', text(`Ki<draw:frame><svg:title>Logo</svg:title></draw:frame>ln`), 'Kiln'],
  ['lines and spaces', cell(p('<text:s text:c="2"/>a &amp; b') + p('c<text:line-break/>d')), '  a & b\nc\nd'],
  ['a struck figure', text(`${span('struck', '4')}6`), '6'],
  ['a footnote mark', text(`12${span('raised', '1')}`), '12'],
  ['a number without text', cell('', float(48)), 48],
  ['text in an attribute', cell('', 'office:value-type="string" office:string-value="Kiln"'), 'Kiln'],
  ["Excel's error", cell(p('#DIV/0!'), 'office:value-type="error"'), { error: '#DIV/0!' }],
  [
    "LibreOffice's error",
    cell(p('#REF!'), 'calcext:value-type="error" office:value-type="string"'),
    { error: '#REF!' },
  ],
  ["OpenOffice's error", cell(p('Err:502'), `${float(0)} table:formula="of:=f()"`), { error: 'Err:502' }],
  ['a date', cell('', 'office:value-type="date" office:date-value="2010-06-29"'), { date: '2010-06-29T00:00:00' }],
  ['a time', cell('', 'office:value-type="time" office:time-value="PT12H30M00S"'), { date: '1899-12-31T12:30:00' }],
  ['a truth value', cell('', 'office:value-type="boolean" office:boolean-value="false"'), false],
  ['no result', cell('', 'table:formula="of:=SUM([.B2:.B9])"'), { formula: 'SUM(B2:B9)' }],
  ['an empty result', cell('<text:p/>', 'table:formula="of:=T(1)"'), undefined],
])('a cell of .ods with %s', async (_, xml, value) => {
  const [sheet] = await sheetsOf(ods(table(row(xml + text('next'))), SPANS));
  expect([sheet.rows[0][0]?.value, sheet.rows[0][1]?.value]).toEqual([value, 'next']);
});

test('a formula is written as Excel would', async () => {
  const formula = `of:=SUM([.$B$2:.B4];[$'No. 1'.A1:.A2];[Annex.C3])&amp;&quot;[.a];&quot;`;
  const [sheet] = await sheetsOf(ods(table(row(cell('', `${float(1)} table:formula="${formula}"`)))));
  expect(sheet.rows[0][0]?.formula).toBe(`SUM($B$2:B4,'No. 1'!A1:A2,Annex!C3)&"[.a];"`);
});

const digits = (attributes = '') => `<number:number number:min-integer-digits="1" ${attributes}/>`;
const TWO = 'number:decimal-places="2"';

test.each([
  ['number', digits(), 12.5, '12.5'],
  ['number', `${digits(`${TWO} number:grouping="true"`)}<number:text> m²</number:text>`, 1204.5, '1,204.50 m²'],
  ['number', `${digits()}<number:text> SF</number:text>`, 30, '30 SF'],
  ['number', '<number:number number:min-integer-digits="3" number:decimal-places="0"/>', 7, '007'],
  ['number', digits(`${TWO} number:display-factor="1000000"`), 12_500_000, '12.50'],
  [
    'number',
    `<number:text>-</number:text>${digits()}<style:map style:condition="value()&gt;=0" style:apply-style-name="P"/>`,
    3,
    '3.00',
  ],
  [
    'number',
    '<number:number number:min-integer-digits="3"><number:embedded-text number:position="2">-</number:embedded-text></number:number>',
    101,
    '1-01',
  ],
  ['percentage', `${digits('number:decimal-places="0"')}<number:text> %</number:text>`, 0.35, '35 %'],
  ['date', '<number:day/><number:text>.</number:text><number:month number:style="long"/>', 40_358, '29.06'],
])('the %s style %s shows %d as %s', async (kind, parts, value, expected) => {
  const named = `<number:${kind}-style style:name="N">${parts}</number:${kind}-style>
    <number:number-style style:name="P">${digits(TWO)}</number:number-style>`;
  const styles = style('c', 'table-cell', '', 'style:data-style-name="N"');
  const [sheet] = await sheetsOf(ods(table(row(cell('', `${float(value)} table:style-name="c"`))), styles, named));
  expect(shown(sheet)).toEqual([expected]);
});

test('a cell has its own style, else that of its row, else that of its column, with what each inherits', async () => {
  const margin = (length: string) => `<style:paragraph-properties fo:margin-left="${length}"/>`;
  const named = style('Heading', 'table-cell', '<style:text-properties fo:font-weight="bold"/>');
  const styles =
    style('in', 'table-cell', margin('0.25cm'), 'style:parent-style-name="Heading"') +
    style('further', 'table-cell', margin('0.5cm')) +
    style('gone', 'table-cell', STRUCK, 'style:parent-style-name="gone"');
  const rows =
    '<table:table-column table:default-cell-style-name="in"/>' +
    row(text('a')) +
    row(cell('', float(1)), 'table:default-cell-style-name="gone"') +
    row(text('c', 'table:style-name="further"'), 'table:default-cell-style-name="gone"') +
    row(text('d', 'table:style-name="gone"'));
  const [sheet] = await sheetsOf(ods(table(rows), styles, named));
  expect(sheet.rows.map(([first]) => first?.style)).toEqual([
    { bold: true, indent: 1 },
    { struck: true },
    { indent: 2 },
    { struck: true },
  ]);
});

test('repeats, merges, groups and what is hidden', async () => {
  const rows =
    '<table:table-column/><table:table-column table:visibility="collapse" table:number-columns-repeated="2"/>' +
    row(
      `${text('a', 'table:number-columns-spanned="2"')}<table:covered-table-cell>${p('old')}</table:covered-table-cell>${text('b')}`,
    ) +
    `<table:table-row-group>${row(text('c', 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"')}</table:table-row-group>` +
    row(text('d'), 'table:visibility="filter"') +
    row(
      cell('', 'table:number-columns-repeated="16384"'),
      'table:number-rows-repeated="1048000" table:visibility="collapse"',
    );
  const off = style('off', 'table', '<style:table-properties table:display="false"/>');
  const others =
    table(row(text('x')), 'table:name="Old" table:style-name="off"') +
    table(row(text('y')), `table:name="'file:///a.ods'#B"`);
  const sheets = await sheetsOf(ods(table(rows) + others, off));
  expect(sheets.map(({ name, hidden }) => [name, hidden])).toEqual([
    ['Rooms', false],
    ['Old', true],
  ]);
  expect(shown(sheets[0])).toEqual(['a||b', 'c|c', 'c|c', 'd']);
  expect(sheets[0].merges).toEqual([{ top: 0, left: 0, bottom: 0, right: 1 }]);
  expect([...sheets[0].hiddenColumns]).toEqual([1, 2]);
  const grouped = { hidden: false, outlineLevel: 1 };
  expect([...sheets[0].rowStates]).toEqual([
    [1, grouped],
    [2, grouped],
    [3, { hidden: true }],
  ]);
});

test('a flat .fods converts', async () => {
  const rows =
    row(text('Room') + text('Area (m²)')) +
    row(text('Office') + cell('', float(12))) +
    row(text('Store') + cell('', float(8)));
  const flat = `<?xml version="1.0"?><office:document office:mimetype="${TYPE}">${body(table(rows), '')}</office:document>`;
  expect((await convertBytes(flat, { only: [] })).report.totals).toMatchObject({ rooms: 2, netArea: 20 });
});

test.each([
  ['LibreOffice/7.4', 0],
  ['ODFPY/1.4', { formula: 'B1' }],
])('where %s stores 0 for every formula, the result is %j', async (generator, value) => {
  const meta = `<office:meta><meta:generator>${generator}</meta:generator></office:meta>`;
  const rows = row(cell(p('0'), `${float(0)} table:formula="of:=[.B1]"`));
  const [sheet] = await sheetsOf(
    `<office:document office:mimetype="${TYPE}">${meta}${body(table(rows), '')}</office:document>`,
  );
  expect(sheet.rows[0][0]?.value).toEqual(value);
});
