import { expect, test } from 'vitest';
import { convertBytes } from '../support/convert.ts';
import { sheetsOf, shown } from '../support/sheets.ts';

const TABLE = '<table><tr><td>Room<td>Area<tr><td>Office<td>12</table>';
const EXCEL = '<meta name=Generator content="Microsoft Excel 15">';
const firstCell = async (cell: string, head = '') =>
  (await sheetsOf(`<html>${head}<table><tr>${cell}<td>next</table>`))[0].rows[0][0];

test.each([
  ['an XML declaration', `<?xml version="1.0"?><html><body>${TABLE}</body></html>`],
  ['a style in single quotes', TABLE.replace('<table', "<table style='color:red;'")],
  ['a heading first', `<h1>Clinic</h1><p>Draft</p>${TABLE}`],
  ['no end tag for its table', `<html><body>${TABLE.replace('</table>', '')}</body></html>`],
  ['a table in a comment and a script', `<!-- <Workbook> <table> -->${TABLE}<script>"<table>"</script>`],
  ['a table for its layout', `<table><tr><td>Menu<tr><td><table><tr><td>${TABLE}</table></table>`],
  ['a banner', `<table><tr><td>Clinic</table>${TABLE}`],
  ['its footer first', '<table><tfoot><tr><td>Office<td>12<tbody><tr><td>Room<td>Area</table>'],
])('a page with %s is one sheet from A1', async (_, page) => {
  const sheets = await sheetsOf(page);
  expect(sheets.map((sheet) => [sheet.name, sheet.unnamed, shown(sheet)])).toEqual([
    ['rooms', true, ['Room|Area', 'Office|12']],
  ]);
});

test.each([
  ['inside its second table', `${TABLE}<table><tr><td>Store<td>1`],
  ['after an inner table', `<table><tr><td>${TABLE}`],
  ['inside a tag', `${TABLE}<h2>First floor</h2><tab`],
  ['nowhere, but nested without end', `${'<div>'.repeat(9999)}${TABLE}`],
])('a page that is cut off %s is refused', async (_, page) => {
  expect((await convertBytes(page)).report.findings.map(({ code }) => code)).toEqual(['file-damaged']);
});

const CSS = `<style><!-- @import "a.css"; /* } */ .key, p.other { display: none } td .key.on { display: inline }
  @media print { .screen { display: none } } tr > .sum { font-weight: 700 } --></style>`;

test.each([
  ['B&uuml;ro m&sup2; &#8211; 1&nbsp;200', 'Büro m² – 1 200'],
  ['\n Kiln\n <i> room </i>', 'Kiln room'],
  ['<span style="DISPLAY: none !important">3</span>20<span hidden>1</span>', '20'],
  ['<span class=key>3</span><span class="key on">2</span><span class=screen>0</span>', '20'],
  ['120 <br> 100', '120\n100'],
  ['<p>120</p><div>100</div>', '120\n100'],
  ['<table><tr><td>120<td>100</table>', '120\n100'],
  ['<del>4</del>6', '6'],
  ['<span style="text-decoration:line-through">4</span>6', '6'],
  ['12 m<sup>2</sup>', '12 m²'],
  ['12<sup><a href="#n">1</a></sup>', '12'],
  ['&nbsp;&nbsp;Store', '  Store'],
  ['<select><option>1<option selected>2</select><input type=hidden value=9>', '2'],
])('the cell %j shows %j', async (content, value) => {
  expect((await firstCell(`<td>${content}</td>`, CSS))?.value).toBe(value);
});

test.each([
  ['<th>a', { bold: true }],
  ['<th style="font-weight:normal">a', undefined],
  ['<td class=sum>a', { bold: true }],
  ['<td><strong>a</strong> <b>b</b>', { bold: true }],
  ['<td><b>a</b> b', undefined],
  ['<td><s>a</s>', { struck: true }],
  ['<td style="padding:0 0 0 20pt">a', { indent: 2 }],
  ['<td><div style="margin-left:12px">a</div>', { indent: 1 }],
])('%s has the style %j', async (cell, style) => {
  expect((await firstCell(cell, CSS))?.style).toEqual(style);
});

test("Excel's own page keeps its values, formats and clipped texts", async () => {
  const css = String.raw`<style>td {padding-left:1px; mso-number-format:General}
    .xl1 {mso-number-format:"\#\,\#\#0\\ \0022SF\0022\;\@"} .xl2 {padding-left:24px; mso-char-indent-count:2}</style>`;
  const [sheet] = await sheetsOf(`<html>${EXCEL}${css}<table><tr>
    <td class=xl2>Pottery st<span style='display:none'>udio</span><td class=xl1 x:num="1204.4" x:fmla="=C1*2">1,204 SF
    <td x:num="1250">1.250<td x:num="30">30 SF<td colspan=2 style='mso-ignore:colspan'>A long note</table>`);
  expect(sheet.rows[0]).toEqual([
    { value: 'Pottery studio', style: { indent: 2 } },
    { value: 1204.4, style: { format: '#,##0\\ "SF";@' }, formula: 'C1*2' },
    { value: 1250, text: '1.250' },
    { value: '30 SF' },
    { value: 'A long note' },
  ]);
  expect(sheet.merges).toEqual([]);
});

test('spans move the cells beside and below them, within their section', async () => {
  const [sheet] = await sheetsOf(
    '<table><thead><tr><td rowspan=9>a<td colspan=2>b<td>c<tr><td>d<tbody><tr><td>e</table>',
  );
  expect(shown(sheet)).toEqual(['a|b||c', '|d', 'e']);
  expect(sheet.merges).toEqual([
    { top: 0, left: 0, bottom: 1, right: 0 },
    { top: 0, left: 1, bottom: 0, right: 2 },
  ]);
});

test.each([
  ['cells', '<tr><td>a<td hidden>old<td>new<tr hidden><td>b<td hidden>1<td>2', ['a|old|new', 'b|1|2'], [1]],
  [
    'a col',
    '<col><col style="display:none"><tr><td>a<td>old<td>new<tr hidden><td>b<td>1<td>2',
    ['a|old|new', 'b|1|2'],
    [1],
  ],
  ['cells that do not line up', '<tr><td>a<td>new<tr hidden><td>b<td hidden>1<td>2', ['a|new', 'b|2'], []],
])('a hidden row, and hiding by %s', async (_, rows, texts, columns) => {
  const [sheet] = await sheetsOf(`<table>${rows}</table>`);
  expect([shown(sheet), [...sheet.hiddenColumns], [...sheet.rowStates]]).toEqual([
    texts,
    columns,
    [[1, { hidden: true }]],
  ]);
});

test.each([
  [`<h1>Clinic</h1><h2>East<br>wing</h2>${TABLE}<p><b>West</b></p>${TABLE}${TABLE}`, ['East wing', 'West', 'Sheet3']],
  [`${TABLE.replace('<tr>', '<caption>East</caption><tr>')}<table><tr><td>West</table>${TABLE}`, ['East', 'West']],
  [`<h1>A</h1><h2>Level 1</h2>${TABLE}<h1>B</h1><h2>Level 1</h2>${TABLE}`, ['A, Level 1', 'B, Level 1']],
])('the tables of %s are named %j', async (page, names) => {
  expect((await sheetsOf(page)).map(({ name }) => name)).toEqual(names);
});

test('other text stands above its table, and a hidden table is a hidden sheet', async () => {
  const sheets = await sheetsOf(`<h2>East</h2><p>Areas in sq ft.</p>${TABLE}<div hidden><h2>Old</h2>${TABLE}</div>`);
  expect(sheets.map((sheet) => [sheet.name, sheet.hidden, shown(sheet)])).toEqual([
    ['East', false, ['Areas in sq ft.', '', 'Room|Area', 'Office|12']],
    ['Old', true, ['Room|Area', 'Office|12']],
  ]);
});
