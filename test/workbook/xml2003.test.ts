import { expect, test } from 'vitest';
import { sheetsOf, shown } from '../support/sheets.ts';

const workbook = (table: string, styles = '', options = '') => `
  <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
  <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>${styles}</Styles>
  <Worksheet ss:Name="R&amp;D"><Table>${table}</Table><WorksheetOptions>${options}</WorksheetOptions></Worksheet></Workbook>`;
const data = (content: string | number, type = 'String') => `<ss:Data ss:Type="${type}">${content}</ss:Data>`;
const cell = (content: string, attributes = '') => `<Cell ${attributes}>${content}</Cell>`;

test.each<[string, string, unknown]>([
  ['CDATA', data('<![CDATA[Store <b> &amp;]]>'), 'Store <b> &amp;'],
  ['two lines', data('120&#10;100'), '120\n100'],
  ['a comment', `${data('Kiln')}<Comment>${data('Why?')}</Comment>`, 'Kiln'],
  ['a struck figure', data('<S>4</S><Font>6</Font>'), '6'],
  ['raised marks', data('12 m<Sup>2</Sup> <Sup>a</Sup>'), '12 m² '],
  ['a number', data(9.375, 'Number'), 9.375],
  ['text that is called a number', data('TBD', 'Number'), 'TBD'],
  ['a date', data('2010-06-29T00:00:00.000', 'DateTime'), { date: '2010-06-29T00:00:00' }],
  ['a truth value', data(1, 'Boolean'), true],
  ['an error', data('#REF!', 'Error'), { error: '#REF!' }],
])('a cell of Excel 2003 XML with %s', async (_, content, value) => {
  const [sheet] = await sheetsOf(workbook(`<Row>${cell(content)}</Row>`));
  expect(sheet.rows[0][0]?.value).toEqual(value);
});

test('indexes, merges and what is hidden', async () => {
  const table = `<Column ss:Index="2" ss:Span="1" ss:Hidden="1"/><Column/><Column ss:Hidden="1"/>
    <Row>${cell(data('a'), 'ss:MergeAcross="1" ss:MergeDown="1"')}${cell(data('b'))}</Row><Row ss:Span="1"/>
    <Row ss:Hidden="1">${cell(data('c'), 'ss:Index="2"')}</Row><Row ss:Index="6">${cell(data('d'))}</Row>`;
  const [sheet] = await sheetsOf(workbook(table, '', '<Visible>SheetHidden</Visible>'));
  expect(shown(sheet)).toEqual(['a||b', '', '', '|c', '', 'd']);
  expect(sheet).toMatchObject({ name: 'R&D', hidden: true, merges: [{ top: 0, left: 0, bottom: 1, right: 1 }] });
  expect([[...sheet.hiddenColumns], [...sheet.rowStates]]).toEqual([[1, 2, 4], [[3, { hidden: true }]]]);
});

test('styles come from the cell, its row or its column, and from their parents', async () => {
  const styles = `<Style ss:ID="a"><Font ss:Bold="1"/><NumberFormat ss:Format="Fixed"/></Style>
    <Style ss:ID="b" ss:Parent="a"><Alignment ss:Indent="2"/><NumberFormat ss:Format="0 &quot;SF&quot;"/></Style>
    <Style ss:ID="c"><Font ss:StrikeThrough="1"/></Style>`;
  const table = `<Column ss:StyleID="a"/><Row>${cell(data(1, 'Number'))}</Row>
    <Row ss:StyleID="c">${cell(data('x'))}${cell(data(2, 'Number'), 'ss:StyleID="b"')}${cell(data('<S>4</S>6'))}</Row>`;
  const [sheet] = await sheetsOf(workbook(table, styles));
  expect(shown(sheet)).toEqual(['1.00', 'x|2 SF|6']);
  expect(sheet.rows[1].map((each) => each?.style)).toEqual([
    { struck: true },
    { bold: true, indent: 2, format: '0 "SF"' },
    {},
  ]);
});

test.each([
  ['=SUM(R[-3]C:R[-1]C)', 'SUM(B2:B4)'],
  ['=ROUND(RC[-1]*R1C3,0)', 'ROUND(A5*$C$1,0)'],
  ["='RC 1'!R2C&amp;&quot;RC&quot;", `'RC 1'!B$2&"RC"`],
])('the formula %s in B5 is %s, and has no result', async (written, formula) => {
  const [sheet] = await sheetsOf(workbook(`<Row ss:Index="5"><Cell ss:Index="2" ss:Formula="${written}"/></Row>`));
  expect(sheet.rows[4][1]).toEqual({ value: { formula }, formula });
});

test.each([
  [0, { formula: 'C1' }],
  [5, 0],
])('beside a result of %d, a stored 0 is %j', async (other, value) => {
  const cells = [0, other].map((result) => cell(data(result, 'Number'), 'ss:Formula="=RC[2]"'));
  const [sheet] = await sheetsOf(workbook(`<Row>${cells.join('')}</Row>`));
  expect(sheet.rows[0][0]?.value).toEqual(value);
});
